# What the butler says. Whatever is left out, it says as the companion does.
format: 1
lines:
  pressed:
    positive: ["That is the button seen to.", "There. Pressed."]
    negative: ["The button, again."]
  wiped:
    positive: ["Spotless.", "That is better."]
    negative: ["It will only get dusty again."]
  offer:
    positive: ["Your drink. Do take it.", "I thought that you might like this."]
    negative: ["A drink, if anyone wants it."]
  served:
    positive: ["A pleasure.", "Very good."]
    negative: ["Very well."]
  arm_hit:
    positive: ["I beg your pardon. My arm was touched, so I have stopped."]
    negative: ["Oh dear. Something struck my arm. I shall wait."]
  excuse_me: Excuse me, if I may.
