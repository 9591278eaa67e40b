# What the carer says at its work. Its manner is in voice.yaml.
format: 1
lines:
  # The round's words are the same in every mood, and on every round. {about} is the resident's name.
  pills_due: "{about}, it is time for your pills."
  pills_wait: "There is no hurry, {about}. I will ask again in a minute."
  pills_taken: "Thank you, {about}. I have noted your answer."
  pills_reported: "I will let the staff know."
  excuse_me: Excuse me. There is no hurry, but I would like to get past.
