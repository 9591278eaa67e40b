# The built-in actions. They are declared as a personality's own are, and one of its own with the same name replaces one here.
format: 1
actions:
  go:
    about: Go to a place, a room or a piece of furniture.
    with: {to: {type: place, about: Where to go.}}
    effects: at(to)
    takes: 3s
    tree: go.xml
  bring:
    about: Fetch a thing, and take it to a person or a spot.
    with:
      what: &thing {type: thing, about: "Such as the cola, something to drink, or two red cups."}
      from: &source {default: "", about: "Where it should be, or who has it. Left out, the robot searches."}
      to: {default: me, about: "A person, a piece of furniture or a room."}
    tree: bring.xml
  take:
    about: Find a thing, pick it up and hold it.
    with: {what: *thing, from: *source}
    tree: take.xml
  put:
    about: Put a thing somewhere. It is fetched first, if need be.
    with:
      what: *thing
      to: {about: "A piece of furniture or a room; or down, here, back or away."}
    tree: put.xml
  find:
    about: Search for a thing or a person. The task's answer is where.
    with:
      what: {about: "A thing, a name, or a person's looks."}
      in: {default: "", about: Where to look first.}
    tree: find.xml
  count:
    about: Count things or people. The number is the task's answer.
    with:
      what: {about: "Such as drinks, or people wearing red shirts."}
      in: &where {default: "", about: "A room or a piece of furniture. Left out, everywhere."}
      to: &told {default: me, about: Whom to tell.}
    tree: count.xml
  describe:
    about: Go and look, and tell what was seen. That is the task's answer.
    with:
      what: {about: "Such as things, the heaviest drink, the person, or the name of the person."}
      in: *where
      to: *told
    tree: describe.xml
  guide:
    about: Show someone the way.
    with:
      what: {about: "A name, or a person's looks."}
      from: {default: "", about: Where to find them.}
      to: {type: place, about: Where to take them.}
    tree: guide.xml
  say:
    about: Say something.
    with:
      text: {about: The very words.}
      to: &listener {type: person, default: "", about: "A person to find first, by name or by their looks, or a place to go to. Left out, it speaks where it is."}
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
  tell:
    about: Tell someone the robot's own answer to a question.
    with:
      about: {about: "The question, such as what time is it."}
      to: *listener
    tree: tell.xml
  answer:
    about: Ask someone for their question, and answer it.
    with: {to: *listener}
    tree: answer.xml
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
      from: {default: "", about: Where to find them.}
      to: {type: place, default: "", about: Where they are going.}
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
