# What the router learns each intent from. After a dot comes a topic within the intent. "kitchen" stands for any place.
format: 1
examples:
  go_to: [go to the kitchen, head over to the kitchen, drive into the kitchen, make your way to the kitchen,
    could you pop into the kitchen, i need you in the kitchen, off to the kitchen with you, kitchen please,
    meet me in the kitchen, wait for me in the kitchen, get yourself to the kitchen, i want you to go to the kitchen,
    go and check the kitchen, roll along to the kitchen, move to the sofa, go near the window, walk to the front door,
    go into the garage, move towards the table, reach the bookcase, go next to the bed, enter the kitchen,
    return to the kitchen, take me to the kitchen, lead me to the kitchen, go in front of the fridge,
    can you go to the dining room, move to the left of the chair, go somewhere else, let's go to the corridor,
    go close to the television, navigate to the lounge]
  come: [come here, come over to me, get over here, come a bit closer, i need you here, come and find me, over here robot,
    come and see me, could you come to where i am, come and keep me company, come back, get back here, approach me,
    come and sit with me, join me over here, come on over]
  follow: [follow me, come with me, come along, walk with me, stay behind me, tag along, keep up with me, follow us,
    stick with me, follow me around the house, i want you to follow me, accompany me, walk behind me, come after me,
    follow me to the kitchen]
  stop: [stop, stop moving, hold it right there, stay where you are, don't move, halt at once, that's enough, cancel that,
    abort, hang on a second, wait a moment, quit moving around, keep still, cut it out, stop following me, stay put,
    don't go anywhere, do not come any closer, hold your position]
  resume: [carry on, keep going, you can move again, get back to what you were doing, you may go now, you are free to go,
    go about your business, off you go, dismissed, off you pop, go on then]
  charge: [go and charge, recharge your battery, go back to your dock, plug yourself in, top up your battery,
    you should get some power, time to charge, return to base, go to your charging station, get yourself charged up,
    dock yourself, go and get some juice, head for the charger, go home and recharge, fill up your batteries]
  perform: [dance, sing, dance for me, sing me a song, sing something, put on a show, do a little dance, entertain me,
    show me your moves, give us a song, perform for us, do a trick, can you dance, let's see you dance,
    i'd love to hear you sing, do your routine, sing happy birthday, give us a twirl, bust a move]
  status.battery: [how is your battery, what is your battery level, how much charge have you got left, are you charging,
    do you need to charge, is your battery low, how much power do you have, battery, are you fully charged,
    how long until you run out]
  status.where: [where are you, which room are you in, where are you right now, what is your location, where are we,
    where have you got to, are you in the kitchen, do you know where you are, where am i]
  status.doing: [status, what are you up to, give me a status report, what is your current task, are you busy,
    what are you doing right now, is everything working, where are you going, report, what are you working on,
    did you get there, have you finished, are you stuck, are you broken, is something wrong, what are you waiting for,
    are you following me, where are you off to, have you gone wrong]
  status.needs: [what do you need, what do you want, are you tired, are you lonely, are you bored, do you need anything,
    what mood are you in, what are your needs, what is your mood, are you happy, are you sad, do you need a rest]
  why: [why did you do that, why are you doing this, why did you stop, what made you go there, explain yourself,
    what is the reason for that, why are you going to the kitchen, how come you are standing there, why aren't you moving,
    why did you choose that, tell me your reasons, why are you following me,
    what did you want me for, was there something you wanted, what have you come for]
  why.mood: [why are you sad, why are you in a bad mood, why so grumpy, what is wrong with you today, why are you so cheerful,
    what's the matter, why do you feel that way]
  remember: [remember that the spare key is under the mat, don't forget that i take my tea black,
    make a note that the bins go out on monday, keep in mind that sam is allergic to nuts, my keys are on the hall table,
    i left my glasses in the study, i put the passport in the top drawer, my birthday is on the third of may,
    my favourite colour is green, my sister is called anna, the wifi password is on the fridge, note this down,
    my dog's name is rex, i parked on level two, for future reference i am vegetarian, my wallet is in my coat,
    the remote is behind the cushion, my dentist appointment is on friday, i live in bristol, i am allergic to penicillin,
    i have moved my keys to the kitchen]
  remember.name: [my name is sam, call me alex, i'm called maria, you can call me jo, the name's bob, hi i'm tom,
    i go by kate, hello my name is priya and i am new here, people call me max, actually my name is lee]
  remind: [remind me in ten minutes to check the oven, remind me to call mum at six, set a timer for five minutes,
    give me a reminder at 3 pm, tell me in an hour to take my pills, wake me at seven, remind me to water the plants,
    set an alarm for 8 am]
  recall: [where are my keys, where did i leave my glasses, where did i put the passport, when is my birthday,
    what is my favourite colour, what is my sister called, what did i tell you about the bins, do you remember where i parked,
    what did i ask you to remember, have you seen my wallet, i can't find my phone, what am i allergic to,
    what is my dog's name, where do i live, when is my appointment, what have i told you, what's the wifi password,
    how do i take my tea, remind me where the remote is]
  recall.name: [what is my name, do you know who i am, do you remember me, do you remember my name, who am i,
    what am i called, say my name]
  forget: [forget what i told you about my keys, forget everything about me, delete what you know about sam, erase my data,
    wipe that from your memory, forget my name, remove that note, please forget what i just said, clear your memory of me,
    forget where my glasses are, you can forget about the bins, stop remembering my birthday]
  praise: [thank you, thanks a lot, well done, good job, you are brilliant, i appreciate it, that was very helpful,
    many thanks for your help, i am grateful to you, nice work, you did great, cheers, what a clever robot,
    thanks for the answer, that's perfect thanks, you have been a great help, much obliged, i'm glad you did that for me, i'm so grateful,
    i appreciate you telling me, you're the best, that was a lovely song, thanks for trying, that is so kind of you,
    i want to thank you, thanks ever so much, that was a good answer, i owe you one, i am so glad you helped,
    ta very much, ta love, thanks anyway, good lad, nice one, that's very good of you, you're a star,
    that was lovely you are clever, oh i did enjoy that]
  scold: [bad robot, you are useless, that was terrible, you got that wrong, you are so stupid, you're getting on my nerves,
    i hate you, stupid machine, that is not what i asked for, don't do that again, shut up, you did a poor job,
    i am disappointed in you, you are no help at all, go to hell, that was rude, you keep getting in my way, you suck,
    you are pretty dumb, what a silly robot you are, you're a useless tin can, you're hopeless, what a waste of money you are,
    you're rubbish, you shouldn't have done that, you shouldn't give my things to people, blasted contraption]
  lookup: [who was marie curie, what is a black hole, tell me about the roman empire, look up photosynthesis,
    what does ephemeral mean, define entropy, what is the meaning of the word candid, what is the capital of peru,
    how tall is mount everest, who wrote moby dick, when did the second world war end, search for octopuses,
    give me the definition of irony, i want to know what a quasar is, explain what inflation is, who invented the telephone,
    what are tectonic plates, find some information on jazz, what does it mean to be stoic, how do volcanoes form,
    can you tell me what altruism means, where is madagascar, why is the sky blue, what's the definition of a tariff,
    i heard the word serendipity and don't know what it means, what is meant by osmosis, how many moons has jupiter,
    who is the president of france, what is zeal, meaning of obtuse]
  related: [what is related to that, tell me more, what else is like that, suggest some similar topics,
    what topics are connected with astronomy, anything else on that subject, what should i read about next,
    what is similar to jazz, give me related subjects, what goes with photosynthesis, more about that please,
    things related to the roman empire]
  weather: [what is the weather like, will it rain today, do i need an umbrella, how hot is it outside,
    what is the forecast for tomorrow, is it going to snow, weather in paris, how cold will it be on friday,
    is it sunny out, what's the temperature in chicago, should i wear a coat, how windy is it, give me the weather report,
    what will the weather do this weekend, is it nice outside, are there storms on the way, what are today's high and low,
    how humid is it in miami, what are the conditions outside right now, what is it like out in denver]
  time: [what time is it, have you got the time, tell me the time, what is the current time, how late is it,
    what does the clock say, what time is it in tokyo, is it noon yet, is it morning or afternoon, is it night time, i need to know the time, time please,
    what hour is it, what's the time right now in the eastern time zone, give me the exact time,
    could you check the time for me in london]
  time.date: [what is the date, what day is it today, what is today's date, which day of the week is it, what month is it,
    what year is it, what will the date be tomorrow, what day was it yesterday, tell me the date, what is today,
    what date will it be in ten days, is today monday, is it the weekend, what season is it, i need to know the month and day, what's tomorrow,
    which day will it be three days from now]
  news: [what's in the news, read me the headlines, any news today, what is happening in the world, give me the latest stories,
    catch me up on current events, is there any news about the election, what are the top stories, news please,
    has anything big happened today, what's the latest on the strike, give me a news briefing]
  directions: [how do i get to the kitchen, where is the kitchen, which way is the kitchen, give me directions to the station,
    how far is it to the kitchen, what is the quickest route to the airport, i'm looking for the toilet,
    tell me the way to the exit, directions to the nearest bank, how can i find the library, where can i find the kitchen,
    i need directions to the mall, what's the best way to get downtown, how would i walk from the hall to the kitchen,
    where is the closest petrol station, point me to the lift, help me find my way to the park,
    which roads do i take to reach boston, i am lost and need to get to the museum, find me a route to the nearest cafe,
    i need to get to the hospital, how long is the drive to the coast, navigate me to the stadium,
    i'm at the station where is the nearest hotel,
    i'd like to go to the kitchen, can i go to the kitchen, i want to get to the kitchen, i need the toilet]
  directions.places: [which places do you know, what rooms are there, where can you go, list the rooms, what is on your map]
  music: [play some music, put on some jazz, play yesterday by the beatles, i want to listen to something, play my playlist,
    can you play a song, let's have some tunes, start the music, put a record on, play something relaxing,
    i'd like to hear some rock, play the next track, skip this song, play anything by mozart, turn on my workout mix,
    shuffle my songs, play the album blue, i want to hear that song about the river, resume the music, play it again]
  music.stop: [stop the music, turn the music off, pause the song, that's enough music, stop playing, switch that song off,
    no more music]
  music.list: [what music do you have, which songs have you got, what is playing, what song is this, list your tracks]
  photo: [what do you see, what can you see, look around and tell me what is there, describe what is in front of you,
    what are you looking at, what is this, can you see me, have a look at this, ask me about what you see,
    is there anything in view, use your camera, can you see a cat]
  photo.take: [take a photo, take a picture of me, snap a picture, photograph this, take a selfie with me,
    can you get a shot of us, capture an image, take a snapshot of the room]
  repeat: [say that again, what did you say, pardon, can you repeat that, come again, sorry i didn't catch that]
  none: [order me a pizza, book a flight to rome, turn on the lights, make me a coffee,
    bring me a glass of water, fetch my slippers, clean the bathroom, do the washing up, open the window, lock the door,
    how much money is in my account, pay my electricity bill, charge my phone, charge it to my card, buy more milk,
    how do i fix a leaking tap, what is the best laptop to buy, what are my shares worth, who won the match last night,
    translate this into german, what is seventeen times six, give me a recipe for lasagne, check my email,
    turn up the heating, follow this account on twitter, go to the next page, go to my settings, move my meeting to monday,
    should i refinance my mortgage, what films are showing tonight, how do i get rid of a stain, get me a taxi,
    turn left, drive faster, jump, pick up the box, switch on the tv, how long do i boil an egg, what dose should i take,
    stop my subscription, how do i learn to dance, track my parcel, find me a good plumber,
    come up with a name for my shop, where can i take singing lessons, get me the lyrics of that song,
    what's for lunch, what are we having for supper, when's dinner, is breakfast included, what's on the telly tonight, is it bin day,
    what time does the chemist shut, when is the hairdresser in, is there bingo today, who is on duty tonight, how do you spell necessary,
    what's another word for happy, how do i work the washing machine, how do you make pancakes, read me a book, read me the paper,
    can you hoover, sit down, convert miles to kilometres, is the shop open today, how much is a stamp, do i have any post]
