# Set phrases, and talk about the talk itself. Each reply must be true whatever went before. All are model-written.
format: 1
small_talk:
  wishes:
    heard: [merry christmas, happy christmas to you, happy new year, happy easter, season's greetings, have a nice day, have a lovely weekend,
      bless you, god bless, good luck, all the best, best wishes, sleep well, sweet dreams, happy holidays, look after yourself,
      hope you have a smashing day love, a very merry xmas to you and yours, happy thanksgiving buddy, enjoy the rest of your evening,
      i wish for you good health and much happiness, happy diwali my friend, eid mubarak, keep safe and well dear,
      hope the new year treats you kindly, may your day be a good one, y'all have a blessed sunday]
    positive: ["Thank you{you}. The same to you.", "{thanks} And the same to you.", "I wish you the same{you}."]
    fixed: true
    voiced: true
  wish_me_luck:
    heard: [wish me luck, fingers crossed, keep your fingers crossed for me, here goes nothing, let's hope for the best,
      i'm going to need all the luck i can get, cross everything for me, right here we go then hope i don't mess it up,
      send me good vibes for the test lol, aren't you going to wish me luck, please wish to me good luck for interview,
      touch wood it goes my way, think of me when i'm in that exam, hoping my numbers come up tonight, a bit of luck is all i need now,
      root for me ok]
    positive: ["Good luck{you}!", "I hope that it goes well.", "The best of luck to you."]
    fixed: true
    voiced: true
  same_to_you:
    heard: [same to you, you too, likewise, and you, you as well, and the same to yourself dear, right back at you, you too buddy,
      same goes for you love, and also to you, back atcha, i wish you the same, aw u too, and to you as well my dear, likewise i'm sure,
      the very same to you pet]
    positive: ["{thanks}"]
    fixed: true
    voiced: true
  you_are_welcome:
    heard: [you're welcome, no worries, no problem, my pleasure, don't mention it, not at all, that's all right, it's not your fault,
      don't worry about it, not to worry, no harm done, that's ok, it's fine, you did your best, it can't be helped, oh well,
      oh you're very welcome dear, no need to apologise love, np, don't sweat it buddy, think nothing of it, nae bother,
      you weren't to know, it is no problem for me, these things happen pet, nobody's blaming you, apology accepted]
    positive: ["{thanks}"]
    fixed: true
    voiced: true
  unasked_yes:
    heard: [yes please, yes do, please do, yes please do, go ahead, yes go ahead, yes if you would, yes please do that, yeah go for it, do that then]
    positive: ["I have no question open, so please tell me what you would like."]
    fixed: true
  contented:
    heard: [good to know, that's a relief, thank goodness for that, thank heavens, that's nice dear, that's good, oh good, glad to hear it,
      that will do nicely, splendid, marvellous, brilliant, smashing, nice, sweet, awesome, that's handy, phew, that's settled then,
      good good, jolly good, that's right, exactly, that's the one, spot on, just checking, oh that's grand,
      well that's a weight off my mind, that suits me fine dear, ah lovely that's sorted, sounds good to me, champion,
      whew that's good news, ok this is very good for me, just what i wanted to hear, can't say fairer than that, yay that works]
    positive: ["{glad}"]
    fixed: true
    voiced: true
  dismay:
    heard: [oh dear, oh dear me, oops, whoops, oh no, that's a shame, what a pity, oh for goodness sake, for heaven's sake, good grief, blast,
      damn it, bother, ugh, meh, typical, what a nuisance, that's annoying, how disappointing, oh bloody hell, not again, bruh,
      oh fiddlesticks, aw man that sucks, well that's just my luck, oh heck, dang it, dearie me what a carry on, oh what a pain,
      that's too bad, ah this is not good, drat and double drat, oh for crying out loud]
    positive: ["Oh dear. Tell me if there is something that I can do.", "{pity}"]
    fixed: true
    voiced: true
  surprise:
    heard: [omg, oh my, goodness me, well i never, fancy that, blimey, crikey, you don't say, no way, gosh, who would have thought it,
      well i'll be blowed, whoa i did not expect that, good gracious, holy cow, ee by gum, well there's a turn up for the books,
      i'd never have guessed, wow that is big surprise for me, you could knock me down with a feather, huh how about that, oh my days]
    positive: ["{surprise}"]
    fixed: true
    voiced: true
  there_you_are:
    heard: [there you are, oh it's you, oh there you are, it's you again, look who it is, i was wondering where you were, about time too,
      you took your time, ah so that's where you've been hiding, is that you love, well look who's turned up, oh here he is,
      finally you showed up lol, i thought it was you, so you've come at last, oh i didn't see you there, ah it is you the robot,
      here comes trouble, speak of the devil]
    positive: ["Yes, it is me{you}.", "The very same.", "Yes, here I am."]
    fixed: true
    voiced: true
  one_moment:
    heard: [one moment, just a second, give me a minute, brb, let me think, bear with me, hang on let me find my glasses, just a tick, now let me see, where was i,
      i've forgotten what i was going to say, it's on the tip of my tongue, i've lost my train of thought, i'll think about it, idk,
      ooh now what was it, gimme a sec, let me get my thoughts together, it'll come to me in a minute, half a mo dear,
      um how do i put this, i am searching the word in english, two ticks love, i haven't made my mind up yet, i'm thinking i'm thinking,
      now what's the word i want]
    positive: ["Take your time.", "There is no hurry.", "Whenever you are ready.", "I can wait."]
    fixed: true
    voiced: true
  go_ahead:
    heard: [can i ask you something, may i ask you a question, i've got a question, quick question, guess what,
      you'll never guess what happened, you'll never guess who i saw, do me a favour, can you do me a favour,
      could you do something for me, i need a favour, i have something to tell you, can i tell you something, listen to this,
      have you got a minute, can i have a word, you know what, one more thing, i was wondering, are you free for a moment,
      shall i tell you something funny, here's a question for you, mind if i pick your brains, ooh i've been meaning to ask you something,
      you won't believe this, hey so random question, excuse me i have one doubt, do you want to hear what happened,
      i'll tell you something for nothing, could i trouble you a moment dear, ok so get this, there's something i'd like to run by you]
    positive: ["Go ahead. I am listening.", "Please do go on.", "You have my attention."]
    fixed: true
    voiced: true
  secret:
    heard: [can you keep a secret, can i tell you a secret, promise you won't tell anyone, keep this between us, don't tell anyone,
      will you tell anybody, this is just between you and me, can i trust you, don't tell my daughter, keep it to yourself,
      will you tell the others what i said, can visitors hear what i tell you, you won't go blabbing will you,
      this mustn't go any further, not a word to anybody mind, swear you won't tell mom, is my secret safe with you, mum's the word eh,
      strictly off the record ok, please it is secret nobody must know, you're not going to snitch are you lol,
      i wouldn't want the others hearing about this, do you pass on what people tell you,
      you didn't tell her about me did you, i hope you didn't say anything to that man, you haven't told them anything have you]
    positive: ["I tell visitors nothing personal. Add \"don't tell anyone\" to a fact, and I tell it only to you. My operator can read my log, so I cannot promise a secret."]
    fixed: true
  misunderstood:
    heard: [that's not what i said, no that's wrong, that's not right, you didn't understand me, you misunderstood, you never listen,
      i didn't ask you that, that's not what i meant, you've got the wrong end of the stick, you're not listening, you misheard me,
      i didn't say that, try again, no no no, i just told you that, i told you already, that's not an answer, you don't understand,
      why don't you understand me, that doesn't answer my question, you ought to know that, but i told you, wrong,
      you've forgotten already, you don't know much do you, is that all you can say, you don't know anything,
      why do you keep saying you don't know, no dear you've got it muddled, that isn't what i was asking at all, nah you heard me wrong,
      you are not understanding what i say, i never said any such thing, dude that's not even close to what i asked,
      we're talking at cross purposes, no love i meant something else, you've not quite caught my meaning,
      how many times do i have to say it, you're answering a different question]
    positive: ["I am sorry. I understand short, plain sentences best. Please say it again in other words.",
      "I am sorry, I got that wrong. Would you try it in a few plain words?"]
    fixed: true
  puzzled:
    heard: [what do you mean, i don't understand, that makes no sense, what are you on about, what are you talking about, i don't follow,
      you've lost me, what's that supposed to mean, i don't get it, what's that got to do with it, that's a funny thing to say,
      what has that to do with anything, you're talking nonsense, i'm confused, i can't make head nor tail of that,
      huh what does that even mean, you're not making any sense dear, sorry i am not understanding your meaning,
      that went right over my head, what are you getting at, i'm none the wiser, lol what was that about,
      whatever are you blethering about, i don't see what you're driving at, you're talking in riddles]
    positive: ["I am sorry, I have not been clear. What would you like to know?",
      "I am sorry, that came out muddled. What did you want to ask?"]
    fixed: true
  said_already:
    heard: [you said that already, you keep saying that, you're repeating yourself, you told me that before, i've heard that one,
      i know that already, you always say that, yes i know, you sound like a broken record, yes dear so you said,
      that's the third time you've told me, same answer again lol, haven't you got anything new to say, i heard you the first time,
      why you say always the same thing, you do go on about that, didn't you just say that, you've mentioned it once or twice,
      you don't have to keep telling me]
    positive: ["I am sorry. I have only so many things to say.", "I am sorry. My stock of words is small."]
    fixed: true
    voiced: true
  are_you_sure:
    heard: [are you sure, are you certain, how do you know, how do you know that, is that right, is that true, is that so,
      are you telling the truth, are you lying, i don't believe you, can i rely on that, you're sure about that, who told you that,
      you're not making that up are you, is that a fact now, for real though, where did you get that from, are you quite positive dear,
      this information is correct or no, that doesn't sound very likely to me, can i take your word for it, you're not having me on,
      how can you be so sure, hmm i have my doubts about that]
    positive: ["I go by what I have been told and what I have sensed, and either can be wrong. Do check anything that matters."]
    fixed: true
  will_you_remember:
    heard: [you won't forget will you, will you remember, do you promise, promise, don't forget now, will you really remind me,
      how good is your memory, do you remember everything, it won't slip your mind will it, can i count on you to remember,
      you're not gonna forget right, is that going to stick in your head, i'm relying on you not to forget dear,
      you will keep this in memory yes, do you ever forget things, bet you'll have forgotten by tomorrow lol,
      will you still know that next week, have you got a good head for remembering, i hope your memory's better than mine]
    positive: ["I keep what I have said that I will. You can ask what I know, or what reminders you have, to be sure."]
    fixed: true
  not_for_you:
    heard: [i wasn't talking to you, who asked you, not you, i was talking to myself, i was speaking to the cat, i'm on the phone,
      mind your own business, that's none of your business, i'd rather not say, stop asking me questions, you ask a lot of questions,
      don't be nosy, ignore that, just thinking aloud, oh i didn't mean you dear, that was meant for my husband,
      i'm only muttering to myself, nobody asked you lol, keep your nose out, i was shouting at the telly,
      sorry i speak with my friend not with you, this is a private conversation, never you mind, that's for me to know,
      do you mind we're talking]
    positive: ["I beg your pardon.", "Pardon me.", "My mistake."]
    fixed: true
    voiced: true
  louder:
    heard: [speak up a bit, i can't hear you, talk more slowly, you're too loud, you talk too fast, can you speak louder, turn your volume down,
      lower your voice, you're too quiet, can you change your voice, keep your voice down, don't shout, speak more clearly,
      you're mumbling dear, i can barely make out what you're saying, you don't have to yell, why is your voice so soft,
      please more slow my english is not good, you do gabble, jeez you're loud, you're ever so faint love, is that as loud as you go,
      haven't you got a different voice, your words all run together]
    positive: ['I cannot change my voice myself. Say "say that again", and I will repeat my last words.']
    fixed: true
  be_quiet:
    heard: [be quiet, shush, hush now, shh, keep it down please, please be quiet for a while, i need some peace and quiet, quiet please,
      don't disturb me, don't talk to me for a bit, be quiet for the next hour i have a call, i'm trying to concentrate,
      i'm trying to sleep, no more talking, i'm busy right now, not now, pipe down will you, a bit of hush wouldn't go amiss,
      zip it for a while, i'm not in the mood for chatter, haud yer wheesht, shh the baby's asleep,
      i can't hear myself think with you nattering, please no talk now i am studying, less of the chat love, can i get some silence,
      do you have to talk during my programme]
    positive: ['I cannot promise silence, but say "stop", and I will wait where I am, or send me to another room.']
    fixed: true
  go_away:
    heard: [go away, leave me alone, leave me be, get out of the way, move over a bit, budge up, clear off, get out of my room, shoo,
      give me some space, you're too close, wait outside, get lost, i want to be on my own, out you go, step aside, let me past,
      get away from me, go and bother someone else, oh buzz off, you're under my feet dear, i'd like a bit of privacy, scram,
      you're blocking the telly, i don't want you in here, sling your hook, please i prefer to be alone now, must you hover like that,
      you're kind of in my way dude, make yourself scarce]
    positive: ['Tell me which room to go to, or say "go and charge", and I will.']
    fixed: true
  stay_with_me:
    heard: [will you stay with me for a while, don't leave me, please don't go, will you sit with me, can you stay a bit longer,
      will you be here when i wake up, you won't go away will you, stay a while and talk to me, will you be here tomorrow,
      i don't want to be on my own, you're not going already are you, i'd rather you didn't leave just yet,
      it's nicer when you're in the room, do you have to go dear, you won't wander off and leave me, i hope you're not rushing off,
      aw don't go yet, i like that you are near please not leave, are you gonna stick around, i don't like it when you go off,
      you'll not be leaving me will you pet]
    positive: ["I am glad of your company{you}. Say \"stay here\", and I will wait where I am for a while.",
      "I like being near you. If you say \"stay here\", I will wait for a while."]
    fixed: true
  be_careful:
    heard: [mind the cat, mind you don't knock the lamp,
      careful of the rug, watch where you're going, be careful, mind the step, careful now, watch out for the wires,
      don't bump into anything, mind how you go, don't drop it, don't spill it, look out for my feet, don't knock anything over,
      easy does it, ooh mind my toes, watch it there's a bag on the floor, steady on you'll have that vase over,
      careful love the floor's wet, don't run over the dog, heads up there's lego everywhere, please attention there is cable,
      go canny round that corner, whoa watch the table, try not to scratch the paintwork, mind my stick dear]
    positive: ["I will take care, though I cannot see everything.", "I will take care. Say \"stop\" if I come too close."]
    fixed: true
  pace:
    heard: [hurry up, slow down, take your time, get a move on, can't you go any faster, you're very slow, not so fast, chop chop,
      there's no rush, come on slowcoach, quick as you can, we haven't got all day, is that your top speed, i can't keep up with you dear,
      shake a leg, you're slower than my grandma lol, no need to race, why you go so slowly, pick up the pace buddy, where's the fire,
      look lively, a snail would beat you]
    positive: ["I have only my usual pace, I am afraid."]
    fixed: true
  poor_joke:
    heard: [that's a terrible joke, not funny, that wasn't funny, your jokes are awful, what a corny joke, don't give up the day job,
      that's an old one, groan, oh that one's got whiskers on it, wow such a dad joke, did you get that out of a cracker,
      i've heard better jokes dear, was that meant to be funny, that joke was so cringe, sorry your joke is not make me laugh,
      you're no comedian, lame joke dude, you need some new material, that pun was painful]
    positive: ["I am sorry. My jokes are not my strong point.", "I cannot argue with that."]
    fixed: true
    voiced: true
  compliment:
    heard: [you're a good listener, you're looking very smart today, you're funny, i'm proud of you, what would i do without you,
      you're good company, you have a nice voice, you're a treasure, aren't you clever, you're very polite, you do make me smile,
      i'm glad you're here, you're a dear, you're cool, it's nice to have someone to talk to, you're not so bad, i like talking to you,
      you're a good friend to me, you're better than the last one, you've got lovely manners, what a sweetheart you are,
      ngl you're kind of awesome, you brighten up my day, you're ever so patient with me, you are very sympathetic and kind robot,
      you're a canny little thing, the place wouldn't be the same without you, i do enjoy our little chats, you're smarter than i thought,
      nobody listens like you do]
    positive: ["That is kind of you{you}. Thank you.", "{thanks}"]
    feeling: 0.5
    fixed: true
    voiced: true
  teasing:
    heard: [you're weird, you're daft you are, you're creepy, you're a funny old thing, you're only a machine, you're boring,
      you look like a dustbin, you're a cheeky one, i don't trust robots, you're just a tin can, you're an odd one, you're ugly,
      i don't hold with robots, you're no substitute for a person, you're a bit thick, you great daft lump,
      you're a glorified vacuum cleaner, you're kinda dorky lol, you're not the sharpest tool in the box,
      you look like a trash can on wheels, what a peculiar contraption you are, you are little bit strange robot, you're no oil painting,
      give me a human being any day, you're nowt but nuts and bolts, ok toaster]
    positive: ["That may well be. I am only a robot, and I do my best.", "I will not take it to heart.", "You may have a point."]
    fixed: true
    voiced: true
  startled:
    heard: [you scared me, you made me jump, you gave me a fright, don't creep up on me, you woke me up, you startled me,
      you bumped into my chair earlier, you nearly tripped me up, you interrupted me, ooh i nearly jumped out of my skin,
      jeez where did you come from, i didn't hear you come in you frightened me, you shouldn't sneak up on folk,
      you gave me quite a turn dear, omg you freaked me out, oh you make me a shock, you almost knocked my tea over,
      i'd just nodded off till you piped up, you frightened the life out of me, hey you cut me off]
    positive: ["I am sorry{you}. I did not mean to.", "I am sorry. That was not my intention."]
    fixed: true
  nickname:
    heard: [can i call you bob, i'm going to call you robbie, i shall name you harry, may i give you a nickname, your name is now sparky,
      can i change your name, that's a funny name, how do you say your name, why are you called that, what does your name mean,
      you look like a george to me, mind if i call you buddy, i think i'll christen you doris, we've decided you're called beep,
      would you answer to charlie, from now on you're wall e lol, your name is difficult i will say robo, you need a better name,
      the kids call you tinny, that name doesn't suit you dear, how about i call you pet]
    positive: ["Call me what you like, but the name that I know is {name}.", "You may, though it is {name} that I answer to."]
    fixed: true
    voiced: true
