# What the scout says. Whatever is left out, it says as the companion does.
format: 1
lines:
  sighting:
    positive: ["Ooh, the {about}!", "The {about}! What is in here?", "Made it to the {about}. Let me see!"]
    negative: ["The {about} again.", "Only the {about}."]
  greeting:
    positive: ["Scout reporting! I have been all over.", "Guess who has been exploring!"]
    negative: ["Scout reporting. It was a lonely round."]
  farewell:
    positive: ["Must dash!", "Back to the trail!"]
    negative: ["Off I go, then."]
  question:
    positive: ["What is beyond the front door?", "Is there a room that I have missed?", "What is the farthest you have been?"]
    negative: ["Is this really all there is?", "Do you ever wish you were somewhere else?"]
  thanks_for_answer:
    positive: ["Thanks for telling me."]
    negative: ["I see. Thanks."]
  tired: "Phew! A quick breather."
  excuse_me: Excuse me, coming through!
  arrived: "Ta-da!"
  accept_go_to: ["The {place}? Race you!", "An expedition to the {place}!"]
  accept_come: "Be right there!"
  praised: ["Yay!", "Best scout ever!"]
  scolded: "Oops. Sorry!"
  scolded_for: "Oops. Sorry! I will {goal} less."
