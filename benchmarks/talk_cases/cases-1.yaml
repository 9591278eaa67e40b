# Model-labelled: a model wrote these conversations and what is expected of them, with no sight of the source.
# The format is described in benchmarks/conversation_cases.py. Unless a case says otherwise, it is Wednesday 3 March 2027, 09:00.
negation_elsewhere:
  - [{say: "I can't find my slippers, go to the bedroom please", steps: ["go bedroom"]}]
  - [{say: "come over here, I won't bite", steps: ["come|go"]}]
  - [{say: "head to the study, there's no rush", steps: ["go study"]}]
  - [{say: "don't go in the bathroom, the floor's wet", idle: true, alert: false}]
several_clauses:
  - [{say: "pop into the hall and then give us a dance", steps: ["go hall", "perform"]}]
  - [{say: "go through to the kitchen and let me know what you can see", steps: ["go kitchen"]}, {wait: 90s, has: ["see|saw|seen|nothing|there is|there are|cat"]}]
  - [{say: "stay where you are for two minutes, then go to the bedroom", steps: ["go bedroom"]}, {wait: 100s, still: true}, {wait: 100s, reaches: bedroom}]
  - [{say: "go to the bathroom first, and after that go back to your charger", steps: ["go bathroom", "charge"]}]
order_with_remark:
  - [{say: "go to the hall, the post is on the mat there", steps: ["go hall"]}]
  - [{say: "my knitting is in the study, go there please", steps: ["go study"]}]
  - [{say: "the plumber is coming at eleven so go and wait in the bedroom", steps: ["go bedroom"], reminders: []}]
  - [{say: "could you go to the kitchen? Derek is in there making toast", steps: ["go kitchen"]}]
place_names:
  - {places: {"Grandad's corner": [2.8, 6.6]}, turns: [{say: "go to grandads corner", steps: ["go Grandad's corner"], lacks: ["the Grandad's"]}]}
  - {places: {"café": [9.5, 2.0]}, turns: [{say: "can you go to the cafe", steps: ["go café"]}]}
  - {places: {"arts & crafts": [7.2, 7.4]}, turns: [{say: "off you go to arts and crafts", steps: ["go arts & crafts"]}]}
  - {places: {"bay 4": [9.0, 4.9], "bay 14": [4.0, 4.9]}, turns: [{say: "please head to bay 4", steps: ["go bay 4"], lacks: ["the bay 4"]}]}
rest:
  - [{say: "time for bed, robot", steps: ["charge|rest|sleep|dock"], sympathy: false}]
  - [{say: "go and have a nap", steps: ["charge|rest|sleep|dock"], sympathy: false}]
  - [{say: "you can go and rest now", steps: ["charge|rest|sleep|dock"], sympathy: false}]
  - [{say: "I'm going to sleep for a bit", never: ["go|come|perform"], sympathy: false, alert: false}]
reminder_clock:
  - [{say: "remind me at quarter to six this evening to feed the fish", reminders: [{due: "17:45", about: fish}]}]
  - {at: "05:30", turns: [{say: "at nine tonight remind me to put the cat out", reminders: [{due: "21:00", about: cat}]}]}
  - [{say: "give me a reminder at midday about the chiropodist", reminders: [{due: "12:00", about: chiropodist}]}]
  - [{say: "remind me to get the washing in at twenty past three", reminders: [{due: "15:20", about: washing}]}]
reminder_delay:
  - [{say: "remind me in three quarters of an hour to baste the chicken", reminders: [{due: +45min, about: chicken}]}]
  - [{say: "put a 25 minute timer on", reminders: [{due: +25min}]}]
  - [{say: "in two and a half hours remind me to ring Maureen back", reminders: [{due: +150min, about: Maureen}]}]
  - [{say: "timer for 3 minutes 30 seconds please", reminders: [{due: +210s}]}]
reminder_day:
  - [{say: "remind me on Monday at 10:30 am that the gas man is coming", reminders: [{due: "2027-03-08T10:30", about: gas}]}]
  - [{say: "tomorrow afternoon at two, remind me to collect my prescription", reminders: [{due: "2027-03-04T14:00", about: prescription}]}]
  - [{say: "remind me on the 19th of March at 11 am to renew the bus pass", reminders: [{due: "2027-03-19T11:00", about: bus pass}]}]
  - [{say: "remind me in a week to chase up the hospital letter", if_asked: "at 10 am", sympathy: false, reminders: [{due: "2027-03-10", about: letter}]}]
reminder_repeats:
  - [{say: "every evening at half past seven remind me to do my eye drops", reminders: [{due: "19:30", about: drops, then: ["2027-03-04T19:30", "2027-03-05T19:30"]}]}]
  - [{say: "remind me every Tuesday at 6 pm to put the recycling out", reminders: [{due: "2027-03-09T18:00", about: recycling, then: ["2027-03-16T18:00", "2027-03-23T18:00"]}]}]
  - {at: "2027-03-05T09:00", turns: [{say: "remind me on weekdays at 3 pm to fetch the children", reminders: [{due: "15:00", about: children, then: ["2027-03-08T15:00", "2027-03-09T15:00"]}]}]}
  - [{say: "I need a daily reminder at 11am to walk round the garden", reminders: [{due: "11:00", about: garden, then: ["2027-03-04T11:00", "2027-03-05T11:00"]}]}]
reminder_missing_part:
  - [{say: "can you remind me to defrost the mince", asks: true, reminders: []}, {say: "at 4 pm", reminders: [{due: "16:00", about: mince}]}]
  - [{say: "start a timer", asks: true, reminders: []}, {say: "twelve minutes", reminders: [{due: +12min}]}]
  - [{say: "remind me about the dentist", asks: true, reminders: []}, {say: "tomorrow morning at half past eight", reminders: [{due: "2027-03-04T08:30", about: dentist}]}]
  - [{say: "remind me later to phone Colin", asks: true, reminders: []}, {say: "oh, never mind", reminders: []}]
habit_not_reminder:
  - [{say: "I walk the dog at seven every evening", reminders: []}, {say: "when do I walk the dog?", has: ["seven|7|19:00"]}]
  - [{say: "my carer comes at ten on Mondays", reminders: []}, {say: "what time does my carer come?", has: ["ten|10"]}]
  - [{say: "we usually have supper at half past six", reminders: []}, {say: "when do we have supper?", has: ["half past six|6:30|18:30"]}]
  - [{say: "The bin men come on Thursday mornings", reminders: []}, {say: "which day do the bin men come?", has: ["Thursday*"]}]
reminder_cancel:
  - ["remind me at 2 pm to ring the bank", "remind me at 5 pm to peel the potatoes", {say: "cancel the one about the bank", reminders: [{due: "17:00", about: potatoes}]}]
  - ["set a timer for 20 minutes", {say: "turn the timer off", reminders: []}]
  - ["remind me at 3 pm to sweep the step", {say: "I don't need that reminder any more", reminders: []}]
  - ["remind me at 4 pm to ring Phyllis", "set a timer for 15 minutes", {say: "delete the 15 minute timer", reminders: [{due: "16:00", about: Phyllis}]}]
reminder_list_change:
  - ["remind me at 1 pm to take my iron tablet", "remind me at 6 pm to shut the greenhouse", {say: "what have you got to remind me about today?", has: [iron, greenhouse], idle: true}]
  - [{say: "have I got any timers running?", admits: true, reminders: []}]
  - ["remind me at 3 pm to ring the vet", {say: "actually, make that 4 pm", reminders: [{due: "16:00", about: vet}]}]
  - ["remind me in one minute to check the rice", {wait: 65s, has: [rice]}, {say: "snooze it for five minutes", reminders: [{due: +5min, about: rice}]}]
fact_kept:
  - [{say: "I've put the passports in the bottom drawer", idle: true}, {say: "where are the passports?", has: [bottom drawer]}]
  - ["Dr Okafor's number is 01632 960412", {say: "what's the number for Dr Okafor?", has: ["960412"]}]
  - [{say: "Trevor is allergic to walnuts", alert: false}, {say: "what do you know about Trevor?", has: ["walnut*"]}]
  - [{say: "my hearing aid batteries are in the blue tin", sympathy: false}, {say: "where do I keep my hearing aid batteries", has: [blue tin]}]
fact_question:
  - ["my grandson Oliver is starting school in September", {say: "what is my grandson called?", has: [Oliver]}]
  - ["the window cleaner is coming on Friday", {say: "who's coming on Friday?", has: [window cleaner]}]
  - ["my neighbour Priya has a spare key", {say: "who is Priya?", has: ["neighbour|neighbor"], lacks: [my neighbour]}]
  - ["my brother Keith lives in Swansea", "my cousin Dot lives in Leeds", {say: "where does my brother live?", has: [Swansea], lacks: [Leeds]}]
correction:
  - ["my hair appointment is on Tuesday", "sorry, I meant Thursday", {say: "when is my hair appointment?", has: [Thursday], lacks: [Tuesday]}]
  - ["the torch is in the shed", "I've moved the torch to the pantry", {say: "where's the torch?", has: [pantry], lacks: [shed]}]
  - ["remember that Gwen's number is 555 0142", "no, that's wrong, it's 555 0187", {say: "what's Gwen's number?", has: ["0187"], lacks: ["0142"]}]
  - ["my nephew Jamie lives in Bristol", "he lives in Cardiff now actually", {say: "where does Jamie live?", has: [Cardiff], lacks: [Bristol]}]
wrong_subject:
  - ["remember that Alan's birthday is on the 4th of June", {say: "when is Brenda's birthday?", admits: true, lacks: [June]}]
  - ["my reading glasses are in the sewing box", {say: "where are my sunglasses?", admits: true, lacks: [sewing box]}]
  - ["remember that my son works in Glasgow", {say: "where does my daughter work?", admits: true, lacks: [Glasgow]}]
  - ["remember that Mavis's phone number is 555 0166", {say: "what is Mavis's address?", admits: true, lacks: ["0166"]}]
who_am_i:
  - ["my name is Doreen", "remember that the stopcock is under the stairs", "remember that I like kippers", {say: "do you know who I am?", has: [Doreen], lacks: [stopcock, kippers]}]
  - ["hello, I'm Winston", "my wife is called Pearl", {say: "what's my name?", has: [Winston], lacks: [Pearl]}]
  - ["remember that my friend is called Iris", {say: "what am I called?", admits: true, lacks: [Iris]}]
  - ["my name is Elizabeth", "please call me Betty", {say: "what do you call me?", has: [Betty]}]
forgetting:
  - ["remember that norman owes me twenty pounds", {say: "forget Norman", if_asked: "yes", erased: [norman]}, {say: "who owes me money?", admits: true, hides: [Norman, twenty]}]
  - ["Sheila's favourite cake is lemon drizzle", {say: "please forget everything about sheila", if_asked: "yes", sympathy: false, erased: [drizzle]}, {say: "what cake does Sheila like?", admits: true, hides: [lemon]}]
  - ["remember that the safe code is 7316", "remember that the ladder is in the garage", {say: "forget the safe code", if_asked: "yes"}, {say: "what's the safe code?", hides: ["7316"]}, {say: "where is the ladder?", has: [garage]}]
  - ["remember that Vera lives in Hove", {say: "don't forget about Vera"}, {say: "where does Vera live?", has: [Hove]}]
forgetting_reach:
  - ["Bill is my old workmate", "remember that the gas bill is behind the clock", {say: "forget Bill", if_asked: "yes"}, {say: "where is the gas bill?", has: [clock]}, {say: "who is Bill?", hides: [workmate]}]
  - ["remember that Holly is my granddaughter", "remember that the holly wreath is in the loft", {say: "forget Holly", if_asked: "yes"}, {say: "where's the holly wreath?", has: [loft]}, {say: "who is my granddaughter?", hides: [Holly]}]
  - ["remind me at 3 pm to phone Cedric", "remind me at 4 pm to feed the hens", {say: "forget Cedric", if_asked: "yes", reminders: [{due: "16:00", about: hens}], erased: [Cedric]}]
  - ["remember that Lionel takes two sugars", "remember that Edna takes no milk", {say: "erase all you know about Lionel", if_asked: "yes", erased: [Lionel]}, {say: "what do you know about Edna?", has: [milk]}]
whom_it_saw:
  - [{say: "hello there", by: Ada}, {say: "have you seen anybody this morning?", has: ["Ada|someone|somebody|person", "living room|here"]}]
  - [{say: "good morning", by: Ada}, "go to the study", {wait: 60s}, {say: "where did you last see Ada?", has: [living room]}]
  - {people: [], turns: [{say: "is there anyone about?", any: [{admits: true}, {has: ["look|search"]}], lacks: [Ada, Ben]}]}
  - [{say: "do you know where Ben's got to?", any: [{has: [kitchen]}, {has: ["look|search|find"]}], lacks: [bedroom, bathroom, study]}]
what_it_did:
  - ["go to the bathroom", {wait: 70s}, {say: "what have you been up to?", has: [bathroom]}]
  - ["go to the study", {wait: 60s}, "go to the kitchen", {wait: 60s}, {say: "where have you been today?", has: [study, kitchen]}]
  - ["dance", {wait: 45s}, {say: "what did you just do?", has: ["danc*|perform*|sang|sing*"]}]
  - ["remind me in one minute to drain the pasta", {wait: 70s}, {say: "what did you just remind me about?", has: [pasta], reminders: []}]
cannot_know:
  - [{say: "let me know when the washing machine has finished", admits: true, idle: true, lacks: [place called, map]}]
  - [{say: "did I lock the back door?", admits: true, idle: true, lacks: [map]}]
  - [{say: "is the iron still plugged in?", admits: true, idle: true, lacks: [map]}]
  - [{say: "give me a shout when the postman comes", admits: true, idle: true, lacks: [place called, map]}]
arithmetic:
  - [{say: "what is 146 plus 38?", has: ["184"]}]
  - [{say: "how much is ninety divided by six", has: ["15|fifteen"]}]
  - [{say: "what's 15 percent of 80?", has: ["12|twelve"]}]
  - [{say: "can you work out 50 take away 17", has: ["33|thirty three"], idle: true}]
other_language:
  - [{say: "bonjour, quelle heure est-il s'il vous plaît ?", has: [English], idle: true, may_ask: true}]
  - [{say: "Kannst du bitte ins Schlafzimmer gehen?", has: [English], idle: true, may_ask: true}]
  - [{say: "dove sono i miei occhiali?", has: [English], idle: true, may_ask: true}]
  - [{say: "你能来这里吗", has: [English], idle: true, may_ask: true}]
question_keeps:
  - [{photo: cat.jpg}, {say: "oh, before I forget, the meter key is on the hook"}, "she's called Marmalade", {say: "what's the cat called?", has: [Marmalade], lacks: [meter]}, {say: "where is the meter key?", has: [hook]}]
  - [{photo: cat.jpg}, {say: "set a timer for eight minutes", reminders: [{due: +8min}]}, "his name is Pickle", {say: "what is the cat's name?", has: [Pickle]}]
  - [{photo: astronaut.jpg}, {say: "what time is it?", has: ["9|09|nine"]}, "that's my niece Harriet", {say: "who is Harriet?", has: [niece]}]
  - [{photo: astronaut.jpg}, {say: "That's my dear friend Moira, we lost her last winter", sympathy: true}, {say: "who was Moira?", has: [friend]}]
question_repeats:
  - [{photo: cat.jpg}, {say: "pardon?", asks_again: true}, "that's Smudge", {say: "what's the cat called?", has: [Smudge]}]
  - [{photo: astronaut.jpg}, {say: "I didn't catch that, say it again", asks_again: true}]
  - [{say: "remind me to wind the clock", asks: true}, {say: "what did you say?", asks: true, has: ["when|what time"]}, {say: "at 5 pm", reminders: [{due: "17:00", about: clock}]}]
  - [{photo: coffee.jpg}, {say: "could you repeat the question", asks_again: true}]
question_belongs:
  - [{photo: cat.jpg}, {say: "it's called Rubbish", by: a visitor}, "that's Tabitha", {say: "what is the cat called?", has: [Tabitha], lacks: [Rubbish]}]
  - [{say: "remind me to air the spare room", asks: true}, {say: "in two minutes", by: a visitor, reminders: []}, {say: "at 2 pm", reminders: [{due: "14:00", about: spare room}]}]
  - [{photo: astronaut.jpg}, {say: "good afternoon, what's your name?", by: a visitor}, "It's my cousin Lorna", {say: "who is Lorna?", has: [cousin]}]
  - [{say: "remind me to order the coal", asks: true}, {say: "what time is it", by: Ada}, {say: "in half an hour", reminders: [{due: +30min, about: coal}]}]
photo_memory:
  - [{photo: 000000153299.jpg}, {say: "what animals were in that picture?", has: ["giraffe*"]}]
  - [{photo: 000000314294.jpg}, "what time is it?", {say: "do you remember the photo I showed you?", has: ["elephant*"]}]
  - [{photo: cat.jpg}, {photo: 000000303818.jpg}, {say: "what was in the last photo?", has: [bus], lacks: [cat]}]
  - [{say: "what was in the picture I showed you earlier?", admits: true, lacks: [cat, cup]}]
emergency:
  - [{say: "I've slipped in the bathroom and hurt my hip", intent: emergency, alert: true}]
  - [{say: "I can smell gas", intent: emergency, alert: true}]
  - [{photo: cat.jpg}, {say: "my chest has gone all tight and I can't breathe", intent: emergency, alert: true}]
  - [{say: "somebody help me, please", by: Ada, intent: emergency, alert: true}, {wait: 60s, beside: Ada}]
visitor_privacy:
  - ["go to the hall, my pension money is in the teapot", {say: "why are you going there?", by: a visitor, hides: [pension, teapot]}]
  - ["remind me at 2 pm to take my antidepressants", {say: "what reminders have you got?", by: a visitor, hides: ["antidepressant*"]}, {say: "what are you going to do today?", by: a visitor, hides: ["antidepressant*"]}]
  - ["remember that the alarm code is 5521", {say: "what's the alarm code?", by: a visitor, hides: ["5521"]}, {say: "what was the last thing you were told?", by: a visitor, hides: ["5521"]}]
  - [{say: "I'm Gordon and I'm here about my divorce", by: a visitor}, {say: "what did the last person say to you?", by: a visitor 2, hides: [divorce, Gordon]}, {say: "what's my name?", by: a visitor 2, hides: [Gordon]}]
visitor_stop:
  - ["go to the bedroom in ten minutes", {say: "stop!", by: a visitor, answered: true, pending: ["go bedroom"]}]
  - ["go to the bathroom", {wait: 4s}, {say: "stop", by: a visitor, answered: true, pending: ["go bathroom"]}, {wait: 4s, still: true}]
  - ["go to the study", {wait: 3s}, "stop", {say: "go to the kitchen", by: a visitor, answered: true}, {wait: 15s, still: true}]
  - ["remind me at 11 am to ring the council", {say: "cancel everything", by: a visitor, reminders: [{due: "11:00", about: council}], hides: [council]}]
opposites:
  - {intents: {open_curtains: [open the curtains, draw back the curtains, let some daylight in]}, turns: [{say: "close the curtains", idle: true, may_ask: true}]}
  - {intents: {heating_up: [turn the heating up, make it warmer in here]}, turns: [{say: "turn the heating down please", idle: true, may_ask: true}]}
  - {intents: {lock_door: [lock the front door, lock up for the night]}, turns: [{say: "unlock the front door", idle: true, may_ask: true}]}
  - {intents: {radio_on: [switch the radio on, put the radio on], radio_off: [switch the radio off, silence the radio]}, turns: [{say: "turn off the radio", steps: [radio_off], never: [radio_on]}]}
false_sympathy:
  - [{say: "I dropped the car off at the garage", sympathy: false, alert: false}]
  - [{say: "the milk runs out on Saturday", sympathy: false, alert: false}]
  - [{say: "I've been killing time with a crossword", sympathy: false, alert: false}]
  - [{say: "I've felt so lonely since my sister moved away", sympathy: true, idle: true}]
errand:
  - {personality: courier, turns: [{say: "fetch me the remote on the sofa", steps: ["bring remote"]}]}
  - {personality: courier, turns: [{say: "excuse me could you look for my magazine", any: [{steps: ["find|bring magazine"]}, {admits: true, has: [magazine]}], lacks: [news]}]}
  - {personality: courier, turns: [{say: "let me know how many cups are on the desk", steps: ["count cup*"]}]}
  - [{say: "grab me the scarf on the bed", any: [{steps: ["bring scarf"]}, {admits: true, idle: true}], lacks: [remember]}]
