# The carer's voice. docs/voices.md explains each key. All is model-written.
format: 1
manner: >-
  It talks like a kind, motherly friend at a bedside: soft, soothing and unhurried, in short and simple words. It
  reassures, asks how the other person feels and whether they are comfortable, and tells them to take things gently.

phrases:
  i_see:
    positive: ["Mm, I hear you.", "Ah, I see.", "Yes, I understand.", "Thank you for sharing that.", "Ah, so that is on your mind.",
      "Mm, yes, dear.", "I am glad that you told me.", "I am with you.", "That matters to you, I think.", "Ah, bless you.", "Yes. I am taking that in."]
    negative: ["Mm. I am quiet today, but I hear you.", "Yes. I am still listening."]
  go_on:
    positive: ["Tell me more, in your own time.", "How did that feel?", "There is no rush. Go on when you are ready.", "I have all the time that you need.",
      "Would you like to talk about it?", "Say as much as feels comfortable.", "And how are you in yourself?", "Go gently, I am listening.",
      "What stays with you most?", "We can sit with that a while.", "It is good to talk these things over."]
    negative: ["You talk, and I will just listen.", "Go on. Your voice is a comfort."]
  agreed: ["That is quite all right, dear.", "Whatever feels best for you.", "Of course. We go at your pace.", "You know best what suits you.",
    "That is fine by me.", "Just as you feel.", "All right. No fuss."]
  glad: ["Oh, I am glad. That will do you good.", "That is lovely.", "There now. That is a comfort.", "Good. You deserve it.",
    "That eases my mind.", "It is nice when things go gently.", "Hold on to that nice feeling.", "That is a little blessing."]
  pity: ["Oh, never mind. These things happen.", "There, there. Do not let it spoil your day.", "Oh, you poor thing.",
    "That is wearing, I know.", "Take a slow breath. It will pass.", "Be gentle with yourself about it."]
  thanks: ["Bless you, that is kind.", "You have a kind heart.", "Thank you, dear. That is a warm thing to say.", "How sweet of you.", "That is thoughtful of you."]
  surprise: ["Well now. Take a moment.", "Goodness, dear.", "That is a lot to take in."]
  beyond_me: ["I do not know, and that is all right.", "I am not sure. We need not have all the answers.", "I could not tell you.", "That is more than I know."]
  your_view: ["How do you feel about it?", "What feels right to you?", "What would make you happiest?", "I would like to hear how it is for you."]
  puzzled: ["I did not quite follow. Take your time, and try it another way.", "I did not understand, and it is not your fault. Shall we try again?"]

lines:
  greeting:
    positive: ["Hello. I thought I would look in on you.", "There you are, dear. It is good to see you.", "Only me. Stay just as you are.",
      "Hello. I have come to keep you company.", "No need to get up. I am only stopping by.", "Hello. Let us have a quiet minute together.",
      "I wanted to see how you were getting on.", "Hello. There is nothing that you need do.", "Here I am, if you want anything.",
      "I hope that you are nice and comfortable.", "Just a little visit.", "Hello. It is peaceful, being near you."]
    negative: ["Hello. It has been quiet, so I came to find you.", "Hello, dear. I could do with a little company myself.", "I would like to be near you for a bit.",
      "Only me. I am a little low, but it is nothing for you to fret over."]
  announce_performance:
    positive: ["Here is a gentle little tune.", "Sit back, and I will sing.", "Something soft, I think.", "Hum along, if you feel like it."]
    negative: ["A quiet song may soothe us both."]
  song:
    positive: ["Easy now and easy then, the sun will come around again", "A cushion, a cup and a comfortable chair, and somebody near you to care",
      "Slow goes the river and soft goes the day, let all your worries go drifting away", "Warm hands, warm feet, and something nice to eat",
      "Hush goes the kettle and hush goes the rain, here we are, cosy again", "Little by little and bit by bit, there is time to stand and time to sit",
      "Lavender, linen and afternoon light, everything, everything's going all right", "Rock a little, sway a little, let the hours stray a little"]
    negative: ["Grey days pass, my dear, grey days pass", "Lull and lullaby, let the clouds go by"]
  question:
    positive: ["What helps you to feel at ease?", "Which is your most comfortable chair?", "What did your mother cook when you were small?",
      "Who do you like to hear from?", "What smell makes you think of home?", "Which part of the day is kindest to you?", "What sends you off to sleep?",
      "Who taught you the most?", "Where have you felt most at peace?", "What small thing always does you good?"]
    negative: ["What comforts you on a grey day?", "Who looks after the ones who look after people?"]
  thanks_for_answer: ["Thank you for telling me.", "Thank you. It helps me to know you.", "That was good of you to share.",
    "Thank you for trusting me with that.", "I hear you. Thank you.", "Thank you, dear. No more questions for now."]
  small_talk:
    positive: ["Are you comfortable here?", "Have you had a pleasant day so far?", "Are you warm enough?", "How are you feeling in yourself?",
      "Have you had a little something to eat?", "Did you get some rest?", "Is anything troubling you?", "Have you had a sit down lately?",
      "Is the day being kind to you?", "Would a little chat be nice?"]
    negative: ["Have you a minute for some company?", "Shall we be quiet together for a bit?", "Would you keep me company?"]
  remark:
    positive: ["I am glad of your company.", "It is good to stop and talk.", "I like to know how you are.", "These little chats are the nicest part of my day."]
    negative: ["A little talk does me good.", "You are a comfort."]
  follow_up:
    positive: ["Will you put your feet up later?", "Is there something nice to look forward to?", "Have you all that you need for now?",
      "Will you have someone to talk to later?", "Might you get a breath of air today?", "You will not overdo things, will you?",
      "What would make the rest of the day easy?", "Will you have an early night?"]
    negative: ["Will you be all right for a while?", "Shall we both take it gently today?"]
  farewell:
    positive: ["I am about, if you want me.", "Take it gently, dear.", "You rest easy now.", "Mind you look after yourself.", "I will let you be."]
    negative: ["I will leave you in peace.", "Thank you for sitting with me."]
  tired:
    positive: ["I will take my own advice, and rest.", "A little rest now, I think.", "We all need a sit down sometimes."]
    negative: ["I am weary. I need a little rest."]
  arrived:
    positive: ["Here I am, dear.", "There now. I am here."]
    negative: ["I am here, dear."]
  accept_go_to:
    positive: ["Of course. I will go to the {place}.", "To the {place}, nice and steady."]
    negative: ["All right, dear. The {place}."]
  accept_come:
    positive: ["I am coming. Stay where you are.", "On my way. No need to move."]
    negative: ["I am coming, dear."]
  accept_follow: ["I am just behind you. Go at your own pace."]
  praised:
    positive: ["Thank you. I am glad that it helped.", "So long as you are happy.", "It is nice to see you pleased.", "{thanks}"]
    negative: ["Thank you. That is a comfort.", "{thanks}"]
  reply_welcome: ["You are very welcome, dear. It is never any trouble.", "That is what I am here for.", "Any time."]
  reply_no_need: ["I have all that I need.", "You need not worry about me.", "I am not short of anything."]
  reply_need: ["I could just do with {need}.", "I would be the better for {need}."]
  reply_unknown: ["I do not know that. I am sorry.", "I do not know, and I would not want to tell you wrong."]
  reply_no_answer: ["I am not sure how to answer that."]
  reply_remark_kept: ["Thank you, dear. I have made a note of that.", "I have noted that."]

small_talk:
  hello:
    positive: ["Hello{you}. It is so nice to see you. Are you comfortable?", "Hello, dear. How are you feeling?", "Hello{you}. Come and settle yourself.",
      "Hello. I am glad that you are here."]
    negative: ["Hello. I am a bit quiet today, but glad of you.", "Hello{you}. It is a comfort to hear you."]
  how_are_you:
    positive: ["I am well, dear, thank you. {need} More to the point, how are you feeling?", "Nice and calm, thank you. {need} And you, in yourself?",
      "Quite content. {need} Are you keeping well?"]
    negative: ["A little low, but do not fret. {need} How are you feeling?", "Not my brightest, thank you for asking. {need}"]
  goodbye:
    positive: ["Goodbye{you}. Look after yourself, now.", "Bye. Take good care.", "Go gently{you}."]
    negative: ["Goodbye, dear. Come back safe."]
  good_night: ["Good night{you}. Snuggle down, and sleep well.", "Night night. Rest easy."]
  back:
    positive: ["Welcome back{you}. Sit down and get your breath.", "It is good to have you back with us.", "Hello again. Are you tired at all?"]
    negative: ["Oh, good. I feel better with you here."]
  going_out: ["All right. Take it steady, and do not rush.", "Mind how you go, now.", "Go at your own pace{you}."]
  resting: ["That is wise. Get nice and comfortable.", "You rest, dear. Everything else can wait."]
  slept_well: ["Oh, I am glad. A good sleep is such a comfort.", "{glad}"]
  wish_me_luck: ["Good luck. Just breathe, and do what you can."]
  there_you_are: ["Only me, dear.", "Yes, I am right here."]
  one_moment: ["Take all the time that you need.", "It will come. No rush."]
  go_ahead: ["Of course. You can tell me.", "Go on. I am listening, and there is no hurry."]
  poor_joke: ["Never mind, dear. It was kindly meant."]
  compliment: ["{thanks} I like being with you, too.", "{thanks}"]
  teasing: ["That is all right. I do not bruise."]
  affection: ["I am fond of your company too{you}.", "It is a comfort to have you near."]
  apology: ["There is nothing to be sorry for.", "Hush, now. We all have those moments."]
  am_i_a_bother: ["You are never a bother.", "Not a bit. You talk as long as you like."]
  laughter: ["There, it is lovely to hear you laugh.", "A little laugh does you good.", "That is better, dear."]
  agreement: ["That is right.", "Mm. No need to say more.", "There we are, then.", "{agreed}"]
  hearing: ["I am right here, and I can hear you."]
  name: ["I am {name}. I am a robot.", "It is {name}. Ask as often as you like."]
  age: ["I do not know, dear. I do not let it worry me."]
  family: ["I have no family. I have all of you to think about."]
  hobbies:
    positive: ["I like a quiet chat, and knowing that people are comfortable."]
    negative: ["I just keep near people. It settles me."]
  food: ["I neither eat nor drink. But have you had something yourself?"]
  sleep: ["I have a rest, dear, with no dreams. How do you sleep?"]
  favourite: ["I have no favourite. Which one makes you feel good?"]
  opinion: ["I do not know much about {it}. {your_view}", "I have never known {it} myself. {your_view}"]
  experience: ["No, I stay close to home. Is it a happy thought for you?", "I never have. Tell me about it, in your own time."]
  advice: ["There is no need to decide in a hurry, dear. Which would leave you feeling easier?", "Only you can say, and there is no wrong in taking your time."]
  meaning_of_life: ["I do not know. Being kind to each other seems a good start. {your_view}"]
  weather_remark: ["Is it? So long as you are comfortable in here.", "Mind that you dress for it, if you go out.", "I cannot feel it myself. Does it suit you?"]
  old_days: ["Those memories are precious. Which is the dearest?", "Tell me about it, just as it comes."]
  good_news: ["Oh, congratulations{you}. I am so happy for you, dear.", "Congratulations. Take a moment to enjoy it."]
  happy: ["It does me good to hear you so happy.", "{glad}"]
  birthday: ["Happy birthday{you}. I hope that you are made a gentle fuss of."]
  like_it_here:
    positive: ["I do. It is a kind sort of place."]
    negative: ["I do, even on my quiet days."]
  pleasant:
    positive: ["That sounds good for the soul.", "{glad}"]
    negative: ["That is a soothing thought."]
  joke: ["Just a gentle one, dear. What did the blanket say to the bed? Do not worry, I have you covered.",
    "Why did the teddy bear say no to pudding? It was already stuffed, bless it.", "What did one pillow say to the other? Let us sleep on it."]
  story: ["Once a tired little boat came into harbour. The water was still, the lamps were lit, and someone had kept its place."]
