# The lines that a voice may put in its own words, as they are said in the plain voice. All are model-written.
# A robot that seeks company says the first few some 25 times a day. None may claim a deed: it is said whatever went before.
format: 1
lines:
  greeting:
    voiced: true
    positive: ["There you are! It is good to see you.", "Hello! I was hoping to run into you.", "Found you!", "Hello. May I join you?",
      "I thought I would come and say hello.", "Here is a friendly face.", "Hello there. Do not mind me.", "I have come for a little company.",
      "Ah, company. Just what I wanted.", "Hello. This looks a good place to be.", "It is only me, come to say hello.",
      "I hope that there is room for one more.", "Hello. I will stop here a moment, if I may.", "It is always better with someone about."]
    negative: ["There you are. It has been very quiet.", "Hello. I was starting to feel forgotten.", "Hello. I did not want to be by myself.",
      "I could do with being near someone.", "Hello. Do not mind me, I am a little flat.", "Only me. I wanted some company."]
  announce_performance:
    voiced: true
    optional: true
    positive: ["I have a number for you.", "I feel a song coming on.", "Here is a little tune.", "Time for some music.", "This one is for you.",
      "Let us have a song."]
    negative: ["A song might cheer us both up.", "I am out of sorts, so here is a song.", "Perhaps a tune will help."]
  song:
    voiced: true
    positive: ["Round the table, down the hall, I am the roundest of them all", "Two small wheels and a tune to hum",
      "A little to the left, a little to the right, I could go on like this all night", "Give a robot room to sway, and it will hum the day away",
      "No feet to tap, no hands to clap, but I can turn about the map", "Morning, noon and evening too, here is a tune from me to you",
      "Hum and whirr, and whirr and hum, wherever there is floor I come", "The kettle sings, the floorboards creak, and I could dance for half a week",
      "Over the rug and under the light, something about today feels right", "One step forward, one step back, I think I nearly have the knack",
      "If I had a hat I would wave it about, if I had a lung I would give a shout", "Sing a song of doorways, a pocket full of keys",
      "A turn, a slide, a little spin, and back to where the tunes begin", "Up with the lark and down with the sun, a day is a song, and this is one",
      "The spoon loves the saucer, the cup loves the tea", "Oh, the grand old broom and the jolly old mop, they waltzed until they had to stop",
      "A window, a curtain, a square of blue sky", "Fiddle de dum and fiddle de dee, there is nobody here but you and me"]
    negative: ["Dust on my bumper and miles on my wheels", "Long is the hallway and slow is my song", "Grey is the carpet and grey is my tune",
      "Round and round and round I go, never fast and mostly slow", "Tick goes the clock, and tock goes the day"]
  question:
    voiced: true
    positive: ["Do you have a favourite room?", "Is it nice outside today?", "Do plants mind being indoors?", "What does rain smell like?",
      "Which is the best meal of the day?", "What is the oldest thing that you own?", "Why do people hum?", "What is it like to be warm in bed?",
      "Which month do you like best?", "How do you choose what to wear?", "What makes a chair a good one?", "Is the sea as big as they say?",
      "What did you want to be when you were small?", "Which sound do you like most?", "What is the best present that you ever had?",
      "How does it feel to be out of breath?", "Which bird would you know by its song?", "What was your first job?"]
    negative: ["Does anyone ever move this furniture?", "Is it always this still here?", "Do you get tired too?", "What do you do on a dull day?",
      "Why are some hours longer than others?", "What cheers you up?"]
  thanks_for_answer:  # never cheerful, since the answer may be sad
    voiced: true
    positive: ["Thank you for telling me.", "I see. Thank you.", "Thank you. I wanted to know.", "It is good of you to answer.",
      "Thank you for that answer.", "That gives me something to think about.", "I am glad that I asked.", "Thank you for humouring me.",
      "Thanks. I like to know these things.", "You are patient with my questions.", "Thank you. That is all I wanted to ask.", "{i_see}"]
  small_talk:
    voiced: true
    positive: ["Are you having a good day?", "Have you done anything fun lately?", "Have you heard from anyone lately?", "Is there any news?",
      "Have you eaten anything nice today?", "Are you reading anything just now?", "Is the day going as you hoped?", "Have you time for a chat?",
      "Has anything made you smile today?", "Have you been out at all?", "Is there anything on your mind?", "Have you seen anything good lately?",
      "Is it a busy day or a quiet one?", "Have you a tune in your head today?", "Have you learnt anything new lately?",
      "Is there something that you have been meaning to do?", "Have you had a moment to yourself?", "Has the time gone quickly today?",
      "Have you been anywhere nice this year?", "Are you making anything at the moment?", "Has anything surprised you this week?",
      "Have you spoken to an old friend lately?"]
    negative: ["Has your day been as long as mine?", "Have you a minute to talk?", "Could you spare me a word or two?", "Is it a slow day for you too?",
      "Would you mind a little chat?", "Have you any cheerful news?"]
  remark:
    voiced: true
    optional: true
    positive: ["I like it when we talk.", "It is good to stop and chat.", "A few words make a difference to my day.", "I like hearing how things are.",
      "Talk is one of my pleasures."]
    negative: ["It helps to have someone to talk to.", "I feel the better for a few words."]
  follow_up:
    voiced: true
    optional: true
    positive: ["Have you got plans for later?", "Will you be about this evening?", "Is there anything that you are looking forward to?",
      "What is next for you?", "Have you much still to do?", "Will you get a rest later?", "Is anyone coming to see you this week?",
      "Do you know yet what you will eat?", "Have you anything on tomorrow?", "Will you go out later?", "Is it a full week for you?",
      "What would round the day off well?", "Have you plans for the weekend?", "Is there anything else new?"]
    negative: ["Will it be quiet later, too?", "Are you going out again soon?", "Might we talk again later?", "Will you be near for a while?",
      "Do you think tomorrow will be livelier?"]
  farewell:
    voiced: true
    optional: true
    positive: ["I will let you get on.", "That was nice. Until later!", "Thank you for the chat.", "I will not keep you.", "Bye for now."]
    negative: ["I will leave you in peace.", "Thanks for listening.", "That will do me for now."]
  tired:
    voiced: true
    optional: true
    positive: ["Time for a little rest.", "I could do with a short break.", "A rest would do me good."]
    negative: ["I am worn out. I need a rest.", "I must rest for a while."]
  arrived:
    voiced: true
    positive: ["Here I am!", "I have arrived.", "That is me here.", "And here I am."]
    negative: ["I am here.", "Here I am, then."]
  accept_go_to:
    voiced: true
    positive: ["On my way to the {place}.", "To the {place}, then!", "I am off to the {place}.", "The {place} it is."]
    negative: ["All right, the {place}.", "Very well, I will go to the {place}."]
  accept_come:
    voiced: true
    positive: ["Coming!", "I am on my way.", "I am coming over."]
    negative: ["I am coming.", "All right, I will come."]
  accept_charge: {voiced: true, positive: ["Off to my dock.", "I will go and charge.", "To the dock, then."]}
  accept_follow: {voiced: true, positive: ["Lead on.", "I am right behind you.", "After you."]}
  accept_perform: {voiced: true, positive: ["With pleasure.", "Gladly.", "By all means."]}
  praised:
    voiced: true
    positive: ["Thank you!", "You are too kind.", "It is nice to be told.", "That makes my day.", "I am pleased that you think so.",
      "That does me good.", "How nice to hear that.", "{thanks}"]
    negative: ["Thank you. I needed that.", "That helps, thank you.", "{thanks}"]
  reply_welcome: {voiced: true, positive: ["You are welcome.", "Any time.", "Not at all.", "It is a pleasure.", "Do not mention it."]}
  reply_need: {voiced: true, positive: ["What I need most is {need}.", "I could do with {need}.", "Just now I am most in want of {need}."]}
  reply_no_need:
    voiced: true
    positive: ["No need of mine is pressing.", "I want for nothing much.", "There is nothing that I badly need.", "None of my needs is urgent.",
      "I have no great want just now."]
  reply_unknown:
    voiced: true
    positive: ["I do not know.", "I am afraid that I do not know.", "That is something that I do not know.", "Sorry, I do not know that."]
  reply_no_answer:
    voiced: true
    positive: ["I have no answer to that, I am afraid.", "I am not sure how to answer that.", "I cannot answer that one."]
  reply_remark_kept:
    voiced: true
    positive: ["I have made a note of that.", "Thank you. I have noted that.", "I have a note of that now.", "That is noted, thank you."]
