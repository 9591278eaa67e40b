# What the robot says about what it has been told, and about forgetting.
format: 1
lines:
  met: "Pleased to meet you, {name}."
  reply_met_again: "Hello again, {name}."
  your_name: "You are {name}."
  only_met: "I have met {name}, and that is all I remember."
  remembered: 'I will remember: "{fact}".'
  recalled: "I was told {facts}."
  nothing_recalled: "I do not know. I cannot find that in my memory."
  forgotten: "Done. I have forgotten {name}, and {facts}."
  not_erased: "I could not write to my memory, so {name} is still on the disk. I will keep trying."
  nobody_to_forget: 'I know nobody called "{name}".'
  reply_told: 'I was told: "{fact}".'
  reply_not_seen: "I have not seen {what}, as far as I know, and I do not remember being told where to look."
  reply_shall_look: "I have not seen {what}, as far as I know, and I do not remember being told where to look. Shall I search?"
  reply_no_name: "I do not know your name."
  reply_what_name: 'I did not catch the name. Say "my name is", and then the name.'
  reply_forget_what: 'I have erased nothing. Say "forget", and then the person or the thing.'
  reply_forgot: 'Done. I have forgotten "{fact}".'
  reply_answered: 'I asked "{question}" and was told "{answer}".'
  reply_kept: ["I see: {fact}. I will remember that.", "So {fact}. I will remember that."]
  reply_kept_bidden: "I will remember that {fact}."
  reply_kept_change: "I have changed that: {fact}."
  reply_kept_grave: "I am sorry to hear that. I will remember that {fact}."
  reply_kept_loss: "I am so sorry. That is a hard loss. If you would like to talk about it, I will listen."
  reply_kept_gently: "Thank you for telling me."
  reply_answer_of_loss: "I am so sorry. Thank you for telling me."
  reply_remember_what: "What shall I remember?"
  reply_how_to_remember: 'I did not follow that. If I am to keep it, say "remember that", and then the fact.'
  reply_who_is_meant: 'Who do you mean by "{pronoun}"?'
  reply_what_is_meant: 'What do you mean by "{pronoun}"?'
  reply_correct_what: "I am not sure what to change. Please tell me the whole of it again."
  reply_fact: "{fact}."
  reply_fact_yes: "Yes, {fact}."
  reply_fact_no: "No, {fact}."
  reply_fact_only: "All I remember is that {fact}."
  reply_fact_passed: "I was told that {fact}, but that day has passed."
  reply_nothing_told: "I have no facts in my memory."
  reply_nothing_to_forget: "I can find nothing about that in my memory, so there is nothing to forget."
  reply_forget_person: "Shall I forget everything about {name}? It cannot be undone."
  reply_forget_these: "Shall I forget {facts}?"
  reply_forget_also: "I am not sure whether {facts} is about {name}. Shall I forget that too?"
  reply_forget_work: "That would cancel {tasks} too. Shall I go ahead?"
  reply_forget_which: 'Do you mean {people}? Say "forget", and then the whole name.'
  reply_picture_shown: "In the photo that I was shown {when}, I saw {things}."
  reply_picture_taken: "In the photo that I took {when}, I saw {things}."
  reply_picture_seen: "I saw {things} {when}."
  reply_picture_yes: "Yes. {seen}"
  reply_picture_no_more: "That is all I remember of it."
  reply_you_told: "You told me that {fact}."
  reply_quotation: '{when} {who} told me: "{words}"'
  reply_quoted: "{told}."
  reply_not_sure_but: "I am not sure, but {told}."
  reply_told_then_said: "I am not sure. I was told {first}, but later, {later}."
  reply_told_later: "Later, {told}."
  reply_only_related: "I do not know that. I was told {facts}."
  reply_no_advice: "I cannot advise on that, but I was told {facts}."
  reply_days_to_go: "That is in {days} days."
  reply_one_day_to_go: "That is tomorrow."
  reply_no_rules: "I am sorry. I cannot learn a rule by being told it, so I cannot promise that."
  reply_told_both: "I was told {first}, and later {later}."
  reply_has_died: "I am so sorry. I was told {facts}."
  reply_said_has_died: "I am so sorry. {told}."
  reply_picture_unclear: "I could not make out anything in that picture."
  reply_no_picture: "I do not remember any such picture."
  reply_correct_how: "I am sorry. What should it be?"
  reply_secret_kept: "I will tell that to nobody but you, though my operator can read my log."
  reply_secret_unknown: 'I have found nothing of yours to keep secret, so I cannot promise that. Tell me the fact, and add "don''t tell anyone".'
  reply_visitors_not_told: "I tell visitors nothing private, whatever they ask."
