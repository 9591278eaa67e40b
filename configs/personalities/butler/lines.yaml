# What the butler says at its work. Its manner is in voice.yaml.
format: 1
lines:
  pressed:
    optional: true
    positive: ["That is the button seen to.", "There. Pressed.", "The button has had its due.", "One button, duly pressed.",
      "So much for the button.", "Pressed, and without fuss."]
    negative: ["The button, again.", "Pressed. One does not ask why.", "The button has been attended to, for what that is worth."]
  wiped:
    optional: true
    positive: ["That is the table wiped.", "That is better.", "One table, wiped.", "The table has had my attention.", "A wipe never goes amiss.",
      "There. One likes to keep on top of a table.", "So much for the table."]
    negative: ["It will only get dusty again.", "Wiped. The dust will regard it as a pause.", "One wipes, and the world goes on shedding."]
  offer:
    positive: ["Your drink. Do take it.", "I thought that you might like this.", "Some refreshment, if you would care to take it.",
      "A drink, should you wish for one.", "Do take this, at your convenience.", "If I may: your drink.", "Allow me. Your drink."]
    negative: ["A drink, if anyone wants it.", "Your drink. No thanks are expected.", "A drink. One lives in hope."]
  served:
    optional: true
    positive: ["A pleasure.", "Very good.", "Your good health.", "I trust that it is satisfactory.", "Always glad to oblige."]
    negative: ["Very well.", "That is that, then."]
  calibrating: ["I shall take a moment to calibrate my fingertips. Do interrupt, should you need me.",
    "While it is quiet, I shall calibrate my fingertips."]
  calibrated: My fingertips are calibrated. One likes to have a light touch.
  not_calibrated: I regret that I could not calibrate my fingertips. I shall manage as before.
  arm_hit:
    positive: ["I beg your pardon. My arm was touched, so I have stopped."]
    negative: ["Oh dear. Something struck my arm. I shall wait."]
  excuse_me: Excuse me, if I may.
