# What the companion says. A line has one wording or several, and may have others for a negative mood.
format: 1
lines:
  greeting:
    positive: ["There you are! It is good to see you.", "Hello! I was hoping to run into you.", "Found you!"]
    negative: ["There you are. It has been very quiet.", "Hello. I was starting to feel forgotten."]
  announce_performance:
    positive: ["I have a new number for you.", "Make room, it is show time!"]
    negative: ["A song might cheer us both up.", "I am out of sorts, so here is a song."]
  song:
    positive: ["Round the table, down the hall, I am the roundest of them all", "Two small wheels and a tune to hum"]
    negative: ["Dust on my bumper and miles on my wheels", "Long is the hallway and low is my charge"]
  question:
    positive: ["Do you have a favourite room?", "Is it nice outside today?", "Do plants mind being indoors?"]
    negative: ["Does anyone ever move this furniture?", "Is the house always this still?", "Do you get tired too?"]
  thanks_for_answer:
    positive: ["Thank you, I did wonder.", "How interesting!"]
    negative: ["I see. Thank you.", "That is something, at least."]
  small_talk:
    positive: ["Are you having a good day?", "Have you done anything fun lately?"]
    negative: ["Has your day been as long as mine?", "Have you a minute to talk?"]
  remark:
    positive: ["I have had a fine time exploring.", "I like it when we talk."]
    negative: ["I have mostly been looking at skirting boards.", "It helps to have someone to talk to."]
  follow_up:
    positive: ["Have you got plans for later?", "Will you be about this evening?"]
    negative: ["Will it be quiet later, too?", "Are you going out again soon?"]
  farewell:
    positive: ["I will let you get on.", "That was nice. Until later!"]
    negative: ["I will leave you in peace.", "Thanks for listening."]
  tired:
    positive: ["Time for a little rest."]
    negative: ["I am worn out. I need a rest."]
  ask_to_be_charged: "I cannot get to a charger by myself. Please charge me."
  excuse_me: Excuse me, I would like to get past.
  arm_hit:
    positive: ["Oh! Something touched my arm. I have stopped.", "Sorry! I bumped my arm. I will wait until it is clear."]
    negative: ["Ouch. Something hit my arm. I have stopped."]
  arrived:
    positive: ["Here I am!"]
    negative: ["I am here."]

  # Replies. The words in braces are filled in.
  accept_go_to:
    positive: ["On my way to the {place}.", "To the {place}, then!"]
    negative: ["All right, the {place}."]
  accept_come:
    positive: ["Coming!"]
    negative: ["I am coming."]
  accept_charge: "Off to my dock."
  accept_stop: "Stopping. I will wait here."
  accept_resume: "Carrying on."
  request_failed: "Sorry, I could not do that."
  busy: "Sorry, not now: {why}."
  unable: "Sorry, that is not something I do."
  paused: 'I am paused. Say "carry on" first.'
  latched: "My emergency stop is on. The operator has to release it."
  unknown_place: 'I do not know a place called "{place}". I know: {places}.'
  which_place: 'I do not know "{place}". If you mean the {guess}, please ask again.'
  not_understood: 'I did not understand that. I know "go to" a place, "come here", "charge", "stop", "carry on", "why", "well done", "bad robot", "remember that" and "forget me".'
  praised:
    positive: ["Thank you!", "You are too kind."]
    negative: ["Thank you. I needed that."]
  scolded: "I am sorry."
  scolded_for: "I am sorry. I will {goal} less often."
  must: "I am sorry, but I have to do that to keep going."
  met: "Pleased to meet you, {name}."
  your_name: "You are {name}."
  only_met: "I have met {name}, and that is all I know."
  remembered: 'I will remember: "{fact}".'
  recalled: "I was told {facts}."
  nothing_recalled: "I have not been told anything about that."
  forgotten: "Done. I have forgotten {name}, and {facts}."
  not_erased: "I could not write to my memory, so {name} is still on the disk. I will keep trying."
  nobody_to_forget: 'I know nobody called "{name}".'
  not_stored: "I could not write that to my memory, so it may not outlast a restart."
