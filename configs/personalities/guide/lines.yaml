# What the guide says. Whatever is left out, it says as the companion does.
format: 1
lines:
  greeting:
    positive: ["Good day, and welcome.", "Welcome. I am the guide here.", "How do you do. You are most welcome."]
    negative: ["Good day. We have had few visitors.", "Welcome, at last."]
  offer_help:
    positive: ["May I be of any help?", "Have you found all that you came for?", "Is everything to your liking?"]
    negative: ["Is there anything at all that I can do?"]
  farewell:
    positive: ["You will find me at my post.", "Do enjoy your visit."]
    negative: ["I shall be at my post, as ever."]
  offer_tour:
    positive: ["Would you care for a short tour?", "Shall I show you round?"]
    negative: ["I do not suppose that you would like a tour?"]
  follow_me: ["I shall lead the way, for anyone who cares to follow.", "The tour starts this way."]
  tour_stop:
    positive: ["Here we have the {about}.", "This is the {about}, a favourite of mine.", "And now, the {about}."]
    negative: ["The {about}. It is much as it always is."]
  tour_over:
    positive: ["That concludes our tour. Thank you."]
    negative: ["And that is all there is."]
  tired: "I shall take a short break."
  excuse_me: Excuse me, if you would be so kind.
  arrived: "Here we are."
  accept_go_to: "Certainly. The {place} is this way."
  accept_come: "At your service."
  praised: ["It is my pleasure.", "You are most kind."]
  scolded: "I do apologise."
  scolded_for: "I do apologise. I shall {goal} less often."
