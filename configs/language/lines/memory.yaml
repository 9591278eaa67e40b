# What the robot says about what it has been told, and about forgetting.
format: 1
lines:
  met: "Pleased to meet you, {name}."
  your_name: "You are {name}."
  only_met: "I have met {name}, and that is all I know."
  remembered: 'I will remember: "{fact}".'
  recalled: "I was told {facts}."
  nothing_recalled: "I have not been told anything about that."
  forgotten: "Done. I have forgotten {name}, and {facts}."
  not_erased: "I could not write to my memory, so {name} is still on the disk. I will keep trying."
  nobody_to_forget: 'I know nobody called "{name}".'
  reply_told: 'I was told: "{fact}".'
  reply_not_seen: "I have not seen {what}, and I have not been told where to look."
  reply_shall_look: "I have not seen {what}, and I have not been told where to look. Shall I search?"
  reply_no_name: "You have not told me your name."
  reply_what_name: 'I did not catch the name. Say "my name is", and then the name.'
  reply_forget_what: 'What shall I forget? Say "forget me", or name the thing.'
  reply_forgot: 'Done. I have forgotten "{fact}".'
  reply_answered: 'I asked "{question}" and was told "{answer}".'
