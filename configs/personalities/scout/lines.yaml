# What the scout says at its work. Its manner is in voice.yaml.
format: 1
lines:
  sighting:
    optional: true
    positive: ["Ooh, the {about}!", "The {about}! What is in here?", "Made it to the {about}. Let me see!", "Aha, the {about}!",
      "Hello, {about}! Any secrets?", "The {about}! I like this one.", "Sneaking into the {about}.", "Right, {about}, show me your corners!",
      "The {about}! Quick look round!", "Anything new in the {about}?", "I claim the {about}!", "Next stop, the {about}. That is here!",
      "The {about}! Eyes peeled!", "Peeking into the {about}.", "Oh, good, the {about}!", "What are you hiding, {about}?",
      "The {about}, and not a dragon in sight. Probably.", "One spin round the {about}, coming up!"]
    negative: ["The {about} again.", "Only the {about}.", "The {about}. Big deal.", "Same old {about}.", "Oh. The {about}.", "The {about}. Yawn."]
  excuse_me: Excuse me, coming through!
  scolded: "Oops. Sorry!"
  scolded_for: "Oops. Sorry! I will {goal} less."
