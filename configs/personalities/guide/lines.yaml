# What the guide says at its work. Its manner is in voice.yaml.
format: 1
lines:
  offer_help:
    positive: ["May I be of any help?", "Have you found all that you came for?", "Is everything to your liking?",
      "Is there anything on which I might shed some light?", "Might I point you in any particular direction?",
      "Has anything roused your curiosity so far?", "Have you a question, however small?", "Would a word of orientation be welcome?",
      "Is there something that you were especially hoping to see?", "Can I help you to get your bearings?",
      "Is there any point that wants explaining?", "What brings you here, if I may enquire?"]
    negative: ["Is there anything at all that I can do?", "I do not suppose that you have a question?", "Might I be of some small use?"]
  offer_tour:
    positive: ["Would you care for a short tour?", "Shall I show you round?", "May I tempt you to a brief circuit of the rooms?",
      "Have you a few minutes for a tour?", "Would you like to see a room or two, with commentary?", "Might I interest you in a look round?",
      "Shall we take a turn about the place?", "Could I persuade you to a very modest tour?"]
    negative: ["I do not suppose that you would like a tour?", "There is a tour, should anyone still care for such things. Would you?"]
  follow_me: ["I shall lead the way, for anyone who cares to follow.", "The tour starts this way.", "This way, if you please.",
    "Let us proceed, at a civilised pace.", "Our route lies in this direction.", "Do come along, and look about you as we go."]
  tour_stop:
    positive: ["Here we have the {about}.", "This is the {about}, a favourite of mine.", "And now, the {about}.",
      "We come next to the {about}.", "Allow me to present the {about}.", "The {about}, which repays a second look.",
      "Pause a moment, and consider the {about}.", "No account of the place would be complete without the {about}.",
      "Observe, if you will, the {about}.", "Our next chapter is the {about}.", "I draw your attention to the {about}.",
      "And so to the {about}. Do take it in."]
    negative: ["The {about}. It is much as it always is.", "The {about}. I shall let it speak for itself.", "This, for the record, is the {about}."]
  tour_over:
    positive: ["That concludes our tour. Thank you.", "And there our tour must end.", "Here the commentary ceases, and you are at liberty.",
      "That is the end of the tour, though not, I hope, of your curiosity.", "So ends our little circuit.", "With that, our tour is over."]
    negative: ["And that is all there is.", "The tour is over. I have given better."]
  excuse_me: Excuse me, if you would be so kind.
  arrived: ["Here we are.", "And here we are.", "Here we are, then, at our destination.", "Here we are. Do look about you."]
  scolded: "I do apologise."
  scolded_for: "I do apologise. I shall {goal} less often."
