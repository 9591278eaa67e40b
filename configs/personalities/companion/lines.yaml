# What every personality says, whatever its voice. A line has one wording or several, and may have others for a negative mood.
format: 1
lines:
  ask_to_be_charged: "I cannot get to a charger by myself. Please charge me."
  excuse_me: Excuse me, I would like to get past.
  mind_out: Mind out, please. I am moving, and cannot see that way.
  arm_hit:
    positive: ["Oh! Something touched my arm. I have stopped.", "Sorry! I bumped my arm. I will wait until it is clear."]
    negative: ["Ouch. Something hit my arm. I have stopped."]

  # Replies. The words in braces are filled in.
  accept_stop: "Stopping. I will wait here."
  accept_resume: "Carrying on."
  request_failed: "Sorry, I could not do that."
  busy: "Sorry, not now: {why}."
  unable: "Sorry, that is not something I do."
  paused: 'I am paused. Say "carry on" first.'
  latched: "My emergency stop is on. The operator has to release it. Please ask again then."
  unknown_place: 'I do not know a place called "{place}". I know: {places}.'
  which_place: 'I do not know "{place}". If you mean the {guess}, please ask again.'
  not_understood:  # in full once a day
    - 'I did not understand that. I know "go to" a place, "come here", "charge", "stop", "carry on", "why", "well done", "bad robot", "find" someone, "where is", "remind me", "cancel my task", "remember that" and "forget me". If you need help, say "help".'
    - '{puzzled} If you need help, say "help".'
  scolded: "I am sorry."
  scolded_for: "I am sorry. I will {goal} less often."
  must: "I am sorry, but I have to do that to keep going."
  not_stored: "I could not write that to my memory, so it may not outlast a restart."
  accept_intent: "I will see to it."
  accept_steps: "I will {deed}."
  steps_queued: "I will {deed}, as soon as I can. For now, {why}."
  cannot_not_understood: 'I do not know how to do this: "{deed}".'
  cannot_no_action: "I cannot {deed}: that is not something I do."
  cannot_lacks_part: "I cannot {deed}: I am not equipped for that."
  cannot_carry: "I cannot {deed}: I have no gripper or tray to fetch things with."
  cannot_refused: "I cannot {deed}: {why}"
  request_finished: "That is done."
  request_interrupted: "I am sorry, I have had to leave off. I will go on with it afterwards."
  task_queued: "I will see to it as soon as I can. For now, {why}."
  task_answer: "The answer was: {answer}."
  task_refused: "Sorry, I cannot take that on: {why}"
  task_finished: 'That is done: "{words}".'
  task_helped: "I got stuck, and someone helped me with my arm."
  task_failed: 'Sorry, I could not do this: "{words}".'
  task_cancelled: 'I will not do this after all: "{words}". {why}'
  task_missed: 'I am sorry, I missed this: "{words}". {why}'
  task_called_off: "I have cancelled {tasks}."
  nothing_to_call_off: "I have nothing of yours to cancel."
  going_on: 'In a few seconds I will go on with "{words}".'
  moving_again: "In a few seconds I will move again."
  pardon: ["Sorry, I did not catch that.", "Pardon?"]
  are_you: "Hello. Are you {name}?"
  your_question: "What is your question?"
  was_it_done: 'I was interrupted during "{key}", and I do not know whether it was done. Was it? Please say yes or no.'

  # Answers. None of these is ever restyled.
  reply_no_models: "I have no language models, so I will keep to my own lines."
  reply_nothing_heard: "I did not catch anything."
  reply_too_long: "That is more than I can take in at once. Could you say it in a sentence or two?"
  reply_not_english: "I am sorry, I understand only English."
  reply_to_answer: "{i_see}"
  reply_unclear: "{puzzled}"
  reply_nothing_changed: "I did not follow that, and have changed nothing. Please say the whole of it again, as it should be."
  reply_strange: "I did not understand that. I speak only English. Could you put it another way?"
  reply_cannot: 'I am sorry, I do not know how to do that. Ask me "what can you do?"'
  reply_cannot_tell: "I cannot tell. I have no way to sense that."
  reply_sum: "That is {result}."
  reply_no_sum: "I cannot work that out."
  reply_only_opposite: "I cannot do that. I only know how to do the opposite."
  reply_condolence: "I am so sorry for your loss."
  reply_sympathy: ["I am sorry to hear that.", "That sounds hard. I am listening.", "I am so sorry.", "That must be hard."]
  reply_consoling: ["Thank you for telling me. I am listening.", "I see. Say as much as you like.", "I am listening. Take your time.",
    "Go on, if it helps. I am listening."]
  reply_confirm: "Do you want me to {deed}?"
  reply_own_way: 'I choose my own way, which may not be "{route}".'
  reply_do_the_rest: "Shall I still {deed}?"
  reply_will_not: "All right, I will not."
  reply_which_one: "Which one: {places}?"
  reply_where_to: "Where to? I know: {places}."
  reply_battery: "My battery is at {level}."
  reply_battery_charging: "My battery is at {level}, and charging."
  reply_no_battery: "I have no battery."
  reply_where: "I am in the {place}."
  reply_where_about: "I am about {distance} from the {place}."
  reply_lost: "I am not sure where I am."
  reply_mood: "My mood is {mood}. {need}"
  reply_why_mood: "My mood is {mood}. It follows my needs, and how things have been going. {need}"
  reply_abilities: "I can {deeds}. I can also remember things, remind you, chat, and tell you {subjects}."
  reply_private: 'I keep what you tell me, and a log of what is said, on this computer. Say "forget me", and I erase what I know of you.'
  reply_not_private: 'I keep what you tell me, and a log of what is said. Some of what you say goes to {services}. Say "forget me", and I erase what I keep.'
  reply_furniture: "The {furniture} is in the {room}."
  reply_time: "It is {time}."
  reply_time_there: "It is {time} in {place}."
  reply_time_here: "I do not know the time in {place}. Here it is {time}."
  reply_date: "{day} {date}."
  reply_days_ahead: "That is in {days} days."
  reply_team_name: "I belong to no team, so I have no team's name to give."
  reply_team_country: "I belong to no team, so I have no team's country to give."
  reply_team_affiliation: "I belong to no team, so I have no affiliation."
  reply_not_aloud: "That is personal, so I will not answer it here."
  reply_only_answering: "I am only answering a question just now. Please ask me that again afterwards."
  reply_way: "From {start}, the {place} is about {distance} away{through}."
  reply_there: "That is where we are: the {place}."
  reply_no_way: "I know of no way to the {place}."
  reply_off_map: "That is not on my map. I know: {places}."
  reply_places: "I know: {places}."
  reply_switched_off: "I do not know. I do not have {service} turned on."
  reply_no_service: "I could not get an answer from {service}: {why}."
  reply_not_found: '{service} has nothing on "{about}".'
  reply_weather_now: "In {place} it is {degrees}, with {sky}. Today: {low} to {high}{rain}."
  reply_weather_then: "{day} in {place}: {sky}, {low} to {high}{rain}."
  reply_lookup: "Wikipedia says: {text}"
  reply_related: "Related to {about}: {topics}."
  reply_about_what: "About what?"
  reply_news: "The headlines: {headlines}."
  reply_playing: "Playing {title}."
  reply_music_stopped: "The music is off."
  reply_tracks: "I have: {titles}."
  reply_no_track: 'I have nothing called "{about}". I have: {titles}.'
  reply_no_music: "I have been given no music to play."
  reply_no_player: "I cannot play it: {why}."
  reply_looking: "Let me look."
  reply_asking_service: "Let me check."
  reply_no_camera: "I have no camera."
  reply_cannot_see: "I cannot see: {why}."
  reply_see: "I can see {things}."
  reply_see_nothing: "I see nothing that I recognise from here."
  reply_saw: "I noticed {things} earlier. {question}"
  reply_photo: "I have taken a photo, and saved it as {file}."
  reply_photo_unsaved: "I have nowhere to keep a photo, since I was started with no state folder."
  reply_loading: "My language models are still loading. Please say that again in a moment."
  mode_stopped: "I am holding still, because {why}."
  mode_depth_camera: "I am going slowly, because {why}."
  mode_saving_energy: "I am saving energy, because {why}."
  mode_normal: "I am back to normal."
  reply_halted: "I have stopped."
  reply_latched: "Emergency stop. Nothing moves until the operator releases it."
  reply_released: "My emergency stop is off."
