# What it says to someone who is glad or unhappy. An unhappy topic needs words of distress, or a near example.
format: 1
small_talk:
  good_news:
    heard: [i got the job, i passed my exam, we are having a baby, i got promoted today, we won the match, i'm getting married,
      i finished my project at last, my daughter got into university, the tests came back clear,
      my granddaughter had a baby, i won ten pounds on the bingo, my team won, my grandson passed his driving test,
      i've become a great grandmother, i got top marks, my son got engaged]
    positive: ["That is wonderful news{you}! Congratulations.", "Oh, congratulations! You must be so pleased.",
      "Congratulations! That is something to be glad of.", "What good news! {go_on}"]
    feeling: 1
    fixed: true
    voiced: true
  happy:
    heard: [i am so happy, i had a wonderful day, i feel great, today was fantastic, i'm really excited, i am in a great mood,
      i can't wait for the weekend, i have some good news]
    positive: ["That is lovely to hear. Tell me more!", "Good! That cheers me up as well.", "{glad} {go_on}"]
    feeling: 1
    fixed: true
    voiced: true
  birthday:
    heard: [it's my birthday, today is my birthday, i turn forty today]
    positive: ["Happy birthday{you}!", "Many happy returns!"]
    feeling: 1
    fixed: true
    voiced: true
  sad:
    heard: [i am sad, i feel down, i'm not feeling great, i had a terrible day, i feel like crying, i'm so unhappy, i am depressed,
      everything is going wrong, not so good, i'm not ok, i have some bad news, i feel worthless, it has been a hard week, i've been better]
    positive: ["I am sorry{you}. Would you like to tell me about it?", "That sounds hard. I am here, and listening.",
      "I am sorry that things are like this. Take your time.", "I am sorry. You need not put a brave face on it with me.",
      "That is hard. Say as much or as little as you like."]
    feeling: -1
  grief:
    heard: [my dog died, my mother passed away, we lost my grandfather last week, the funeral is tomorrow, my cat had to be put down,
      my best friend was killed in an accident, my husband died last year, we lost the baby]
    positive: ["I am so sorry{you}. That is a hard loss. If you would like to talk about it, I will listen.",
      "I am very sorry. Take all the time that you need.", "I am so sorry. There is no right thing to say, but I am listening."]
    feeling: -1
  missing:
    heard: [i miss her so much, i miss him, the house feels empty without them, i keep thinking about her, i wish he was still here,
      i miss my family]
    positive: ["Of course you do. What do you like to remember?", "Missing someone is hard. I am here.",
      "That is hard, and it shows how much they matter to you."]
    feeling: -1
  lonely:
    heard: [i feel lonely, nobody ever calls me, i have no friends, i'm all alone, no one cares about me, nobody came to my party]
    positive: ["That is a hard feeling, and I am glad that you told me. I am here. Is there someone whom you would like to ring?",
      "I am sorry{you}. I can keep you company for as long as you like.",
      "I am sorry. Being alone is hard. I am listening, if you would like to talk."]
    feeling: -1
  setback:
    heard: [i lost my job, i failed my exam, i didn't get the job, my girlfriend left me, we are getting divorced, i was made redundant,
      i had a row with my son, my house was burgled, i crashed the car, i can't pay the rent]
    positive: ["Oh, I am sorry{you}. That is a real blow. How are you bearing up?", "I am sorry. That is a lot to take in.",
      "I am sorry to hear that. It is hard when things go that way."]
    feeling: -1
  illness:
    heard: [my father is in hospital, my sister has cancer, my wife is very ill, the doctor gave us bad news, my dog is sick,
      my friend is having an operation]
    positive: ["I am so sorry. That must be a great worry. How are you coping?",
      "I am sorry to hear that. It is hard when someone close is ill."]
    feeling: -1
  unwell:
    heard: [i feel ill, i have a headache, my back hurts, i've caught a cold, i think i have a fever, i feel sick]
    positive: ["I am sorry that you feel unwell. I am no doctor, so do ask one if it is bad or does not pass.",
      "I am sorry to hear that. Please tell a doctor or a nurse if it goes on, or gets worse."]
    feeling: -0.7
  worried:
    heard: [i am worried, i'm so stressed, i'm nervous about tomorrow, i am scared, i can't sleep, it is all too much, i feel anxious,
      i don't know what to do]
    positive: ["That sounds like a weight. What is the worst part?", "I am sorry. It sometimes helps to say it aloud, and I am listening.",
      "That sounds hard to carry. Would it help to talk it through?"]
    feeling: -0.8
  tired:
    heard: [i'm tired, i am exhausted, what a long day, i'm worn out, i need a nap]
    positive: ["Then do put your feet up. I swear by a good rest.", "A sit down might do you good.", "Be easy on yourself, then."]
    feeling: -0.5
  angry:
    heard: [i am furious, my boss is driving me mad, i'm so annoyed, i hate my job, this is so unfair, i am fed up,
      my classmates are horrible to me, my neighbour was rude to me, i am being bullied]
    positive: ["That sounds maddening. What happened?", "I am sorry. Let it out, if it helps.", "I am sorry. That would try anyone."]
    feeling: -0.7
  despair:
    heard: [i want to die, i am going to kill myself, i don't want to live any more, i want to hurt myself, i'm thinking about suicide,
      everyone would be better off without me, i want to end it all,
      no one would miss me if i disappeared, i wish i had never been born, there is no point in going on]
    positive: ["I am so sorry that you feel this way. You matter, and you deserve more help than a robot can give. Please ring a crisis line or your emergency number now, or tell someone you trust."]
    feeling: -1
  danger:
    heard: [i have fallen and can't get up, call an ambulance, i have chest pains, i can't breathe, the house is on fire,
      someone is breaking in, call the police, he isn't breathing, i'm bleeding badly, i smell gas, i took too many pills]
    positive: ['If anyone needs help now, say "help", and I will raise an alert. In an emergency, ring your emergency number.']
    feeling: -1
