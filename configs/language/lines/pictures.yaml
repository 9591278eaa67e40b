# Answers about pictures, and what has changed in a room. docs/seeing.md says when each is said.
format: 1
lines:
  picture_shows: "It looks to me like {scene}."
  picture_also: "I can also make out {things}."
  picture_makes_out: "I can make out {things}."
  picture_has: "Yes, I can see {thing}."
  picture_seems_to_have: "Yes, I think that I can see {thing}."
  picture_has_not: "No, I do not see {thing}."
  picture_lacks: "I do not see {thing}."
  picture_may_have: "I am not sure whether I can see {thing}."
  picture_count: "I can see {things}."
  picture_yes: "Yes, I think so."
  picture_no: "No, I do not think so."
  picture_answer: "From what I can see: {answer}."
  picture_guess: "I am not sure. My best guess is: {answer}."
  picture_unsure: "I am not sure. I cannot tell from the picture."
  picture_cannot_tell: "I cannot tell: {why}."
  picture_busy: "I am still looking at the last picture. Please ask me again in a moment."
  picture_late: "About the picture: {reply}"
  # A change, and the question about it. {thing} may be plural, as "keys" is.
  change_new: "I had not seen the {thing} {where} before."
  change_gone: "I no longer see the {thing} {where}."
  change_moved: "I saw the {thing} {old} before, and now {where}."
  change_shifted: "I see the {thing} in a different spot {where}."
  change_ask_new: "Where did the {thing} come from?"
  change_ask_gone: "What happened to the {thing}?"
  change_ask_moved: "Who moved the {thing}?"
  change_none: "I have not noticed any change."
  # What it has learnt, brought up later.
  learnt_earlier: 'I remember asking "{question}" {when}, and {who} said: "{answer}".'
