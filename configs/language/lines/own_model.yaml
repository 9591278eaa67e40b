# What the robot says for itself while the personality's own model runs it. docs/own-model.md says when.
format: 1
lines:
  model_will: "I will {deed}."
  model_left_undone: "I have left this undone: {deed}."
  model_could_not: "There is a part of that which I could not work out how to do, and I have not done it."
  model_did_nothing: "I have not done or checked anything about that."
  model_did_no_more: "That is all that I have done."
  model_broke_off: "Sorry, I have lost the thread. If there was more to do, please ask me again."
  model_broke_off_early: "Sorry, I have lost the thread, and I have done nothing about that."
  model_gave_up: "This is taking a long time, so I will do nothing more after the task in hand."
  model_plan_lapsed: "Sorry, I no longer have that plan. Please ask me again."
