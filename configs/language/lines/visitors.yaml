# What the robot says to visitors.
format: 1
lines:
  paused_for_visitor: "I have been paused, and a visitor cannot end that."
  stopped_for_visitor: "I have been told to stop, and a visitor cannot undo that."
  stopping_briefly: 'Stopping. I will wait for {seconds} seconds, or until you say "carry on".'
  stopping_for_now: 'Stopping. I have other work, and will go on with it in {seconds} seconds, or when you say "carry on".'
  not_yours_to_cancel: "You have not asked me to, and I cannot take back anything that others ask."
  not_allowed_for_visitors: "I am sorry, I do not do that for visitors."
  not_for_visitors: "I am sorry, I neither keep nor give out personal things on this page."
  no_people_for_visitors: "I am sorry, I do not find, count or describe people for visitors."
  abilities_for_visitors: "I can {deeds}. I can also chat, and tell you {subjects}."
  privacy_for_visitors: "I keep a log of what is said, which my operator can read. Other visitors cannot see it."
  privacy_for_visitors_online: "I keep a log of what is said, which my operator can read. Some of what you say goes to {services}."
  account_not_for_visitors: "I am sorry, I do not tell visitors what I have done or whom I have seen."
