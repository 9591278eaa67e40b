# Set phrases, and talk about the talk itself. Each reply must be true whatever went before. All are model-written.
format: 1
small_talk:
  wishes:
    heard: [merry christmas, happy christmas to you, happy new year, happy easter, season's greetings, have a nice day, have a lovely weekend,
      bless you, god bless, good luck, all the best, best wishes, sleep well, sweet dreams, happy holidays, look after yourself]
    positive: ["Thank you{you}. The same to you."]
    fixed: true
  wish_me_luck:
    heard: [wish me luck, fingers crossed, keep your fingers crossed for me, here goes nothing, let's hope for the best]
    positive: ["Good luck{you}!"]
    fixed: true
  same_to_you:
    heard: [same to you, you too, likewise, and you, you as well]
    positive: ["Thank you."]
    fixed: true
  you_are_welcome:
    heard: [you're welcome, no worries, no problem, my pleasure, don't mention it, not at all, that's all right, it's not your fault,
      don't worry about it, not to worry, no harm done, that's ok, it's fine, you did your best, it can't be helped, oh well]
    positive: ["That is kind of you."]
    fixed: true
  contented:
    heard: [good to know, that's a relief, thank goodness for that, thank heavens, that's nice dear, that's good, oh good, glad to hear it,
      that will do nicely, splendid, marvellous, brilliant, smashing, nice, sweet, awesome, that's handy, phew, that's settled then,
      good good, jolly good, that's right, exactly, that's the one, spot on, just checking]
    positive: ["Good.", "I am glad."]
    fixed: true
  dismay:
    heard: [oh dear, oh dear me, oops, whoops, oh no, that's a shame, what a pity, oh for goodness sake, for heaven's sake, good grief,
      blast, damn it, bother, ugh, meh, typical, what a nuisance, that's annoying, how disappointing, oh bloody hell, not again, bruh]
    positive: ["Oh dear. Tell me if there is something that I can do."]
    fixed: true
  surprise:
    heard: [omg, oh my, goodness me, well i never, fancy that, blimey, crikey, you don't say, no way, gosh, who would have thought it]
    positive: ["Well, there you are."]
    fixed: true
  there_you_are:
    heard: [there you are, oh it's you, oh there you are, it's you again, look who it is, i was wondering where you were, about time too,
      you took your time]
    positive: ["Yes, it is me{you}."]
    fixed: true
  one_moment:
    heard: [one moment, just a second, give me a minute, brb, let me think, bear with me, just a tick, now let me see, where was i,
      i've forgotten what i was going to say, it's on the tip of my tongue, i've lost my train of thought, i'll think about it, idk]
    positive: ["Take your time.", "There is no hurry."]
    fixed: true
  go_ahead:
    heard: [can i ask you something, may i ask you a question, i've got a question, quick question, guess what, you'll never guess what happened,
      you'll never guess who i saw, do me a favour, can you do me a favour, could you do something for me, i need a favour,
      i have something to tell you, can i tell you something, listen to this, have you got a minute, can i have a word, you know what,
      one more thing, i was wondering, are you free for a moment, shall i tell you something funny]
    positive: ["Go ahead. I am listening."]
    fixed: true
  secret:
    heard: [can you keep a secret, can i tell you a secret, promise you won't tell anyone, keep this between us, don't tell anyone,
      will you tell anybody, this is just between you and me, can i trust you, don't tell my daughter, keep it to yourself,
      will you tell the others what i said, can visitors hear what i tell you]
    positive: ["I tell visitors nothing personal, but I cannot promise a secret: others who live here can ask me. {privacy}"]
    fixed: true
  misunderstood:
    heard: [that's not what i said, no that's wrong, that's not right, you didn't understand me, you misunderstood, you never listen,
      i didn't ask you that, that's not what i meant, you've got the wrong end of the stick, you're not listening, you misheard me,
      i didn't say that, try again, no no no, i just told you that, i told you already, that's not an answer, you don't understand,
      why don't you understand me, that doesn't answer my question, you ought to know that, but i told you, wrong, you've forgotten already,
      you don't know much do you, is that all you can say, you don't know anything,
      why do you keep saying you don't know]
    positive: ["I am sorry. I understand short, plain sentences best. Please say it again in other words."]
    fixed: true
  puzzled:
    heard: [what do you mean, i don't understand, that makes no sense, what are you on about, what are you talking about, i don't follow,
      you've lost me, what's that supposed to mean, i don't get it, what's that got to do with it, that's a funny thing to say,
      what has that to do with anything, you're talking nonsense, i'm confused]
    positive: ["I am sorry, I have not been clear. What would you like to know?"]
    fixed: true
  said_already:
    heard: [you said that already, you keep saying that, you're repeating yourself, you told me that before, i've heard that one,
      i know that already, you always say that, yes i know]
    positive: ["I am sorry. I have only so many things to say."]
    fixed: true
  are_you_sure:
    heard: [are you sure, are you certain, how do you know, how do you know that, is that right, is that true, is that so,
      are you telling the truth, are you lying, i don't believe you, can i rely on that, you're sure about that, who told you that]
    positive: ["I go by what I have been told and what I have sensed, and either can be wrong. Do check anything that matters."]
    fixed: true
  will_you_remember:
    heard: [you won't forget will you, will you remember, do you promise, promise, don't forget now, will you really remind me,
      how good is your memory, do you remember everything]
    positive: ["I keep what I have said that I will. You can ask what I know, or what reminders you have, to be sure."]
    fixed: true
  not_for_you:
    heard: [i wasn't talking to you, who asked you, not you, i was talking to myself, i was speaking to the cat, i'm on the phone,
      mind your own business, that's none of your business, i'd rather not say, stop asking me questions, you ask a lot of questions,
      don't be nosy, ignore that, just thinking aloud]
    positive: ["I beg your pardon."]
    fixed: true
  louder:
    heard: [speak up a bit, i can't hear you, talk more slowly, you're too loud, you talk too fast, can you speak louder, turn your volume down,
      lower your voice, you're too quiet, can you change your voice, keep your voice down, don't shout, speak more clearly]
    positive: ['I cannot change my voice myself. Say "say that again", and I will repeat my last words.']
    fixed: true
  be_quiet:
    heard: [be quiet, shush, hush now, shh, keep it down please, please be quiet for a while, i need some peace and quiet, quiet please,
      don't disturb me, don't talk to me for a bit, be quiet for the next hour i have a call, i'm trying to concentrate, i'm trying to sleep,
      no more talking, i'm busy right now, not now]
    positive: ['I cannot promise silence, but say "stop", and I will wait where I am, or send me to another room.']
    fixed: true
  go_away:
    heard: [go away, leave me alone, leave me be, get out of the way, move over a bit, budge up, clear off, get out of my room, shoo,
      give me some space, you're too close, wait outside, get lost, i want to be on my own, out you go, step aside, let me past,
      get away from me, go and bother someone else]
    positive: ['Tell me which room to go to, or say "go and charge", and I will.']
    fixed: true
  stay_with_me:
    heard: [will you stay with me for a while, don't leave me, please don't go, will you sit with me, can you stay a bit longer,
      will you be here when i wake up, you won't go away will you, stay a while and talk to me, will you be here tomorrow,
      i don't want to be on my own]
    positive: ['I am glad of your company{you}. Say "stay here", and I will wait where I am for a while.']
    fixed: true
  be_careful:
    heard: [mind the cat, careful of the rug, watch where you're going, be careful, mind the step, careful now, watch out for the wires,
      don't bump into anything, mind how you go, don't drop it, don't spill it, look out for my feet, don't knock anything over, easy does it]
    positive: ["I will take care, though I cannot see everything."]
    fixed: true
  pace:
    heard: [hurry up, slow down, take your time, get a move on, can't you go any faster, you're very slow, not so fast, chop chop,
      there's no rush, come on slowcoach, quick as you can]
    positive: ["I have only my usual pace, I am afraid."]
    fixed: true
  poor_joke:
    heard: [that's a terrible joke, not funny, that wasn't funny, your jokes are awful, what a corny joke, don't give up the day job,
      that's an old one, groan]
    positive: ["I am sorry. My jokes are not my strong point."]
    fixed: true
  compliment:
    heard: [you're a good listener, you're looking very smart today, you're funny, i'm proud of you, what would i do without you,
      you're good company, you have a nice voice, you're a treasure, aren't you clever, you're very polite, you do make me smile,
      i'm glad you're here, you're a dear, you're cool, it's nice to have someone to talk to, you're not so bad, i like talking to you,
      you're a good friend to me, you're better than the last one]
    positive: ["That is kind of you{you}. Thank you."]
    feeling: 0.5
    fixed: true
  teasing:
    heard: [you're weird, you're daft you are, you're creepy, you're a funny old thing, you're only a machine, you're boring,
      you look like a dustbin, you're a cheeky one, i don't trust robots, you're just a tin can, you're an odd one, you're ugly,
      i don't hold with robots, you're no substitute for a person, you're a bit thick]
    positive: ["That may well be. I am only a robot, and I do my best."]
    fixed: true
  startled:
    heard: [you scared me, you made me jump, you gave me a fright, don't creep up on me, you woke me up, you startled me,
      you bumped into my chair earlier, you nearly tripped me up, you interrupted me]
    positive: ["I am sorry{you}. I did not mean to."]
    fixed: true
  nickname:
    heard: [can i call you bob, i'm going to call you robbie, i shall name you harry, may i give you a nickname, your name is now sparky,
      can i change your name, that's a funny name, how do you say your name, why are you called that, what does your name mean]
    positive: ["Call me what you like, but the name that I know is {name}."]
    fixed: true
