# The built-in actions. They are declared as a personality's own are, and one of its own with the same name replaces one here.
format: 1
actions:
  go:
    about: Go to a place.
    with: {to: {type: place, about: Where to go.}}
    tree: go.xml
  say:
    about: Say something.
    with:
      text: {about: The very words.}
      to: &listener {type: person, default: "", about: "A person to find first, or a place to go to. Left out, it speaks where it is."}
    tree: say.xml
  ask:
    about: Ask a question. The reply becomes the task's answer.
    with:
      text: {about: The question.}
      to: *listener
      expect: {default: "", about: "yes_no, number, or choices parted by ;. Left out, any answer will do."}
    tree: ask.xml
  remind:
    about: Remind someone of something.
    with:
      text: {about: What to remind them of.}
      to: *listener
    tree: remind.xml
  wait:
    about: Stay still for a time.
    with: {seconds: {type: seconds, max: 86400, about: For how long.}}
    tree: wait.xml
  come:
    about: Go up to the nearest person.
    tree: come.xml
  follow:
    about: Follow someone for a time.
    with:
      what: {type: person, default: "", about: "Whom. Left out, the nearest person."}
      seconds: {type: seconds, default: 300, max: 86400, about: For how long.}
    tree: follow.xml
  charge:
    about: Go to the dock, and charge until the battery is full.
    tree: recharge.xml
  perform:
    about: Sing and dance.
    tree: sing.xml
  turn:
    about: Turn on the spot.
    with: {degrees: {type: float, default: 180, min: -720, max: 720, about: Left is positive.}}
    phrases: [turn around, turn round, "turn {degrees} degrees"]
    tree: turn.xml
