# What the robot says to visitors.
format: 1
lines:
  paused_for_visitor: "I have been paused, and a visitor cannot end that."
  stopped_for_visitor: "I have been told to stop, and a visitor cannot undo that."
  stopping_briefly: 'Stopping. I will wait for {seconds} seconds, or until you say "carry on".'
  stopping_for_now: 'Stopping. I have other work, and will go on with it in {seconds} seconds, or when you say "carry on".'
  not_yours_to_cancel: "You have not asked me to, and I cannot take back anything that others ask."
  not_allowed_for_visitors: "I am sorry, I do not do that for visitors."
  not_for_visitors: "I am sorry, I do not share private matters with visitors, but I can take a message."
  no_people_for_visitors: "I am sorry, I do not find, count or describe people for visitors."
  abilities_for_visitors: "I can {deeds}. I can also chat, and tell you {subjects}."
  privacy_for_visitors: "I keep a log of what is said, which my operator can read. Other visitors cannot see it."
  privacy_for_visitors_online: "I keep a log of what is said, which my operator can read. Some of what you say goes to {services}."
  no_memory_for_visitors: "I am sorry, visitors cannot change what I remember, but I can take a message."
  no_answer_for_visitors: "I am sorry, I cannot help with that one."
  same_for_all_visitors: "I cannot check who a visitor is, so the rule is the same for everyone. I can take a message."
  not_mine_to_allow: "I am sorry, that is for the household to say, and not for me."

  hello_visitor: "Hello, {name}."
  offer_to_visitor: "How can I help?"
  noted_visit: "Thank you. I have made a note of your visit, and can take a message."
  noted_call: "Thank you. I cannot say who is in, but I have made a note of your visit, and can take a message."
  noted_delivery: "Thank you. I cannot sign for a delivery or say where to leave it, but I have made a note of it."
  noted_plan: "Thank you. I have made a note of that for the household."
  very_well: ["Very well.", "All right."]
  visitors_name: "You told me that you are {name}."
  visitor_not_named: "I do not have your name."
  what_message: "Of course. What is the message?"
  message_kept: 'I have your message{to}: "{words}". I will give it when I am asked for messages.'
  message_is_kept: "I have your message, and will give it when I am asked for messages."
  no_room_for_message: "I am sorry, I have no room to note that just now. Please try again in ten minutes."
  first_name_stays: "I cannot check who a visitor is, so I will keep the name that you gave first, and note this one."
  visitors_other_name: "I am {name}"
  no_secrets_for_visitors: "I am sorry, I cannot keep what a visitor says from the household."
  cannot_confirm_for_visitors: "I am sorry, I cannot say whether that is so."
