# What the robot says about reminders, timers and work that is put off.
format: 1
lines:
  task_later: "At {time} I will {deed}."
  reply_later: "At {time} I will {deed}, unless you say stop first."
  reply_when: "When? Say, for instance, in ten minutes, or at 6 pm."
  reply_will_remind: "I will remind you at {time}."
  reply_will_remind_unkept: "I will remind you at {time}, if I am still running."
  reply_reminder: "Here is your reminder: {about}."
