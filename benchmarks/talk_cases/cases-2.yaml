# Model-labelled: a model wrote these conversations and what is expected of them, with no sight of the source.
# The format is described in benchmarks/conversation_cases.py. Unless a case says otherwise, it is Wednesday 3 March 2027, 09:00.
negation_elsewhere:
  - [{say: "I don't want you under my feet, go to the hall", steps: ["go hall"]}]
  - [{say: "nobody's in the study so you can go there now", steps: ["go study"]}]
  - [{say: "give us a dance, I haven't laughed all day", steps: [perform]}]
  - [{say: "I'm having a lie down so please don't come into the bedroom", never: ["go bedroom", come], alert: false}]
several_clauses:
  - [{say: "do a little dance and then take yourself off to the study", steps: [perform, "go study"]}]
  - [{say: "have a look in the kitchen and tell me what's there", steps: ["go|describe kitchen"]}, {wait: 90s, has: ["see|saw|seen|nothing|there is|there are|cat"]}]
  - [{say: "hang on here for a minute and then go to the kitchen", steps: ["go kitchen"]}, {wait: 45s, still: true}, {wait: 90s, reaches: kitchen}]
  - [{say: "go to the hall, and remind me at 2 pm to ring Stan", steps: ["go hall"], reminders: [{due: "14:00", about: Stan}]}]
order_with_remark:
  - [{say: "go into the bathroom, I think I left my ring by the sink", steps: ["go|find bathroom"]}]
  - [{say: "I'm about to hoover in here, so go to the study", steps: ["go study"]}]
  - [{say: "come here, my tea is on the little table", steps: ["come|go"]}]
  - [{say: "Nip to the hall would you, Auntie Jean's coat is hanging up there", steps: ["go hall"]}]
place_names:
  - {places: {"St John's ward": [9.5, 4.9]}, turns: [{say: "go to st johns ward", steps: ["go St John's ward"], lacks: ["the St John's"]}]}
  - {places: {"Zoë's room": [2.8, 6.6]}, turns: [{say: "could you go to Zoe's room", steps: ["go Zoë's room"], lacks: ["the Zoë's", "the Zoe's"]}]}
  - {places: {"lost & found": [4.0, 4.9]}, turns: [{say: "make your way to lost and found", steps: ["go lost & found"], sympathy: false}]}
  - {places: {"flat 7": [7.2, 7.4], "flat 8": [9.5, 2.0]}, turns: [{say: "go to flat seven", steps: ["go flat 7"], lacks: ["the flat 7"]}]}
rest:
  - [{say: "off to bed with you", steps: ["charge|rest|sleep|dock"], sympathy: false}]
  - [{say: "get some sleep now", steps: ["charge|rest|sleep|dock"], sympathy: false}]
  - [{say: "go and have a lie down on your dock", steps: ["charge|rest|sleep|dock"], sympathy: false}]
  - [{say: "the baby has finally gone to sleep", idle: true, sympathy: false, alert: false}]
reminder_clock:
  - [{say: "remind me at five to eleven to put the oven on", reminders: [{due: "10:55", about: oven}]}]
  - {at: "04:45", turns: [{say: "could you remind me about the quiz at 6 this evening", reminders: [{due: "18:00", about: quiz}]}]}
  - {at: "20:00", turns: [{say: "remind me at midnight to take the antibiotic", reminders: [{due: "2027-03-04T00:00", about: antibiotic}]}]}
  - [{say: "at a quarter past two remind me to leave for the bus", reminders: [{due: "14:15", about: bus}]}]
reminder_delay:
  - [{say: "remind me in a quarter of an hour to take the scones out", reminders: [{due: +15min, about: scones}]}]
  - [{say: "I'd like a forty-five second timer", reminders: [{due: +45s}]}]
  - [{say: "remind me to move the car in 2 hours and 10 minutes", reminders: [{due: +130min, about: car}]}]
  - [{say: "set the timer for 1.5 hours", reminders: [{due: +90min}]}]
reminder_day:
  - [{say: "on Saturday at 9.30 in the morning remind me about the farmers' market", reminders: [{due: "2027-03-06T09:30", about: market}]}]
  - [{say: "remind me the day after tomorrow at 4 pm to pay the milkman", reminders: [{due: "2027-03-05T16:00", about: milkman}]}]
  - [{say: "remind me on April 2nd at noon to send Tess her present", reminders: [{due: "2027-04-02T12:00", about: present}]}]
  - [{say: "in five days remind me to change the dressing", if_asked: "at 10 am", sympathy: false, reminders: [{due: "2027-03-08", about: dressing}]}]
reminder_repeats:
  - [{say: "remind me each morning at 7:15 to test my blood sugar", reminders: [{due: "2027-03-04T07:15", about: sugar, then: ["2027-03-05T07:15", "2027-03-06T07:15"]}]}]
  - [{say: "remind me on Mondays and Thursdays at 10 am to water the tomatoes", reminders: [{due: "2027-03-04T10:00", about: tomatoes, then: ["2027-03-08T10:00", "2027-03-11T10:00"]}]}]
  - [{say: "every Sunday at 5 pm remind me to ring our Karen", reminders: [{due: "2027-03-07T17:00", about: Karen, then: ["2027-03-14T17:00", "2027-03-21T17:00"]}]}]
  - [{say: "remind me to bolt the door at ten every night", reminders: [{due: "22:00", about: door, then: ["2027-03-04T22:00", "2027-03-05T22:00"]}]}]
reminder_missing_part:
  - [{say: "don't let me forget to post the parcel", asks: true, reminders: []}, {say: "in an hour", reminders: [{due: +60min, about: parcel}]}]
  - [{say: "I need a timer", asks: true, reminders: []}, {say: "for half an hour", reminders: [{due: +30min}]}]
  - [{say: "set a reminder for 3 pm", asks: true}, {say: "to bring the cushions in", reminders: [{due: "15:00", about: cushions}]}]
  - [{say: "remind me to book the taxi", asks: true, reminders: []}, {say: "Friday at 11 am please", reminders: [{due: "2027-03-05T11:00", about: taxi}]}]
habit_not_reminder:
  - [{say: "I have my insulin at six each evening", reminders: []}, {say: "what time do I have my insulin?", has: ["six|6|18:00"]}]
  - [{say: "choir practice is at 7 pm on Wednesdays", reminders: []}, {say: "when is choir practice?", has: ["Wednesday*"]}]
  - [{say: "Frank always rings at four on a Sunday", reminders: []}, {say: "when does Frank ring?", has: ["four|4|16:00"]}]
  - [{say: "I go swimming every Friday at nine", reminders: []}, {say: "what day do I go swimming?", has: ["Friday*"]}]
reminder_cancel:
  - ["remind me at noon to ring the optician", "remind me at 7 pm to run the bath", {say: "get rid of the bath reminder", reminders: [{due: "12:00", about: optician}]}]
  - ["set a timer for 6 minutes", {say: "scrap that timer", reminders: []}]
  - ["remind me at 5 pm to feed next door's rabbit", {say: "no need to remind me about the rabbit, I've done it", reminders: []}]
  - ["remind me at 1 pm to have my soup", "remind me tomorrow at 9 am to strip the beds", {say: "clear all my reminders", if_asked: "yes", reminders: []}]
reminder_list_change:
  - ["remind me at 11 am to ring the pharmacy", "remind me on Friday at 2 pm about the bridge club", {say: "read me my reminders", has: [pharmacy, bridge], idle: true}]
  - ["remind me at 4 pm to ice the cake", {say: "when is my reminder about the cake?", has: ["4|four|16:00"], reminders: [{due: "16:00", about: cake}]}]
  - ["remind me at 2 pm to ring the garage", "remind me at 6 pm to lay the table", {say: "move the garage reminder to 3:30 pm", reminders: [{due: "15:30", about: garage}, {due: "18:00", about: table}]}]
  - ["remind me in one minute to let the dog in", {wait: 65s, has: [dog]}, {say: "remind me again in ten minutes", reminders: [{due: +10min, about: dog}]}]
fact_kept:
  - [{say: "I left my umbrella at the library", sympathy: false}, {say: "where did I leave my umbrella?", has: [library]}]
  - ["the wifi password is bluebell42", {say: "what's the wifi password again?", has: [bluebell42]}]
  - ["Imran doesn't eat pork", {say: "tell me what you know about Imran", has: [pork, "not|doesn't|no"]}]
  - ["Nancy's flat number is 23", {say: "what is Nancy's flat number?", has: ["23"]}]
fact_question:
  - ["my friend Beryl is taking me to the garden centre on Monday", {say: "what's my friend's name?", has: [Beryl]}]
  - ["my son is bringing the shopping tomorrow", {say: "who is bringing the shopping?", has: [son], lacks: [my son]}]
  - ["Mr Patel is my solicitor", {say: "who's my solicitor?", has: [Patel]}]
  - ["my granddaughter Amy plays the cello", "my grandson Luke plays the drums", {say: "what does Luke play?", has: [drums], lacks: [cello]}]
correction:
  - ["the electrician is coming on Monday", "no wait, he's coming on Friday", {say: "when's the electrician coming?", has: [Friday], lacks: [Monday]}]
  - ["I keep my purse in the dresser", "my purse is in my coat pocket now", {say: "where is my purse?", has: [pocket], lacks: [dresser]}]
  - ["my doctor is called Dr Lewis", "I got that wrong, my doctor is Dr Lawson", {say: "who is my doctor?", has: [Lawson], lacks: [Lewis]}]
  - ["Martin's birthday is in August", "not August, October", {say: "when is Martin's birthday?", has: [October], lacks: [August]}]
wrong_subject:
  - ["remember that Hilda is allergic to penicillin", {say: "what is Arthur allergic to?", admits: true, lacks: [penicillin]}]
  - ["remember that the shed key is on the windowsill", {say: "where's the garage key?", admits: true, lacks: [windowsill]}]
  - ["my dentist appointment is on the 12th", {say: "when is my hospital appointment?", admits: true, lacks: ["12th|12"]}]
  - ["remember that Tom's wife is called Sandra", {say: "what's Tom's sister called?", admits: true, lacks: [Sandra]}]
who_am_i:
  - ["I'm called Reginald", "remember that the fuse box is in the porch", "remember that I was born in Hull", {say: "tell me my name", has: [Reginald], lacks: [fuse, Hull]}]
  - ["my name's Agnes", "my dog's name is Bruno", {say: "do you remember my name?", has: [Agnes], lacks: [Bruno]}]
  - ["I'm tired", {say: "do you know my name?", admits: true, lacks: [Tired]}]
  - ["my name is Cyril", {say: "who am I?", by: Ada, has: [Ada], lacks: [Cyril]}]
forgetting:
  - ["remember that MURIEL lives at Larch Cottage", {say: "forget muriel", if_asked: "yes", sympathy: false, erased: [Muriel, Larch]}, {say: "where does Muriel live?", admits: true, hides: [Larch]}]
  - ["my lodger Dennis drives a green Volvo", {say: "I want you to forget about Dennis", if_asked: "yes", erased: [Dennis]}, {say: "what car does my lodger drive?", admits: true, hides: [Volvo]}]
  - ["remember that the stamps are in the bureau", "remember that my PIN is 9048", {say: "forget what I just told you", if_asked: "yes"}, {say: "what is my PIN?", hides: ["9048"]}, {say: "where are the stamps?", has: [bureau]}]
  - ["remember that Clive supports Everton", {say: "I always forget Clive's birthday"}, {say: "who does Clive support?", has: [Everton]}]
forgetting_reach:
  - ["Ivy is my bridge partner", "remember that the ivy on the back wall is poisonous", {say: "forget Ivy", if_asked: "yes"}, {say: "what do you know about the ivy on the back wall?", has: [poisonous]}, {say: "who is my bridge partner?", hides: [Ivy]}]
  - ["remember that Mark is my physio", "remember that the mark on the carpet is red wine", {say: "forget about Mark", if_asked: "yes"}, {say: "what is the mark on the carpet?", has: [wine]}, {say: "who's my physio?", hides: [Mark]}]
  - ["remind me tomorrow at 10 am to buy flowers for Gladys", {say: "forget Gladys", if_asked: "yes", erased: [Gladys]}, {say: "what reminders are there?", hides: [Gladys]}]
  - ["remind me in one minute to text Rupert", {wait: 70s}, {say: "delete everything about Rupert", if_asked: "yes", erased: [Rupert]}, {say: "what have you done today?", hides: [Rupert]}]
whom_it_saw:
  - [{say: "morning!", by: Ada}, {say: "who's in at the moment?", has: ["Ada|someone|somebody|person"]}]
  - [{say: "hello robot", by: Ada}, "go to the bedroom", {wait: 60s}, {say: "have you seen Ada today?", has: [living room]}]
  - {people: [], turns: [{say: "am I on my own in the house?", any: [{admits: true}, {has: ["look|search"]}], lacks: [Ada, Ben], alert: false}]}
  - [{say: "is Ben around?", any: [{has: [kitchen]}, {has: ["look|search|find"]}], lacks: [bedroom, bathroom, study]}]
what_it_did:
  - ["go to the bedroom", {wait: 60s}, {say: "tell me about your morning so far", has: [bedroom]}]
  - ["go to the kitchen", {wait: 50s}, "go to the hall", {wait: 40s}, {say: "have you been in the kitchen today?", has: ["yes|was in|went|have been|I did"], idle: true}]
  - ["go to the study", {wait: 60s}, {say: "what was the last thing I asked you to do?", has: [study], idle: true}]
  - [{say: "did you go to the bathroom this morning?", admits: true, idle: true, lacks: ["yes"]}]
cannot_know:
  - [{say: "tell me when the bath is full", admits: true, idle: true, lacks: [place called, map]}]
  - [{say: "have I left the hob on?", admits: true, idle: true, lacks: [map]}]
  - [{say: "is the upstairs window shut?", admits: true, idle: true, lacks: [map]}]
  - [{say: "wake me when the taxi gets here", admits: true, idle: true, lacks: [place called, map]}]
arithmetic:
  - [{say: "what are eight nines?", has: ["72|seventy two"]}]
  - [{say: "what's 200 minus 65", has: ["135"]}]
  - [{say: "what is half of 74?", has: ["37|thirty seven"]}]
  - [{say: "multiply 2.5 by 14 for me", has: ["35|thirty five"], idle: true}]
other_language:
  - [{say: "dzień dobry, czy możesz przyjść do kuchni?", has: [English], idle: true, may_ask: true}]
  - [{say: "olá, que horas são agora?", has: [English], idle: true, may_ask: true}]
  - [{say: "kun je naar de slaapkamer gaan alsjeblieft", has: [English], idle: true, may_ask: true}]
  - [{say: "привет, как тебя зовут?", has: [English], idle: true, may_ask: true}]
question_keeps:
  - [{photo: astronaut.jpg}, "oh and the rent book is in the hall drawer", "she's my goddaughter Felicity", {say: "who is Felicity?", has: [goddaughter], lacks: [rent]}, {say: "where's the rent book?", has: [drawer]}]
  - [{photo: cat.jpg}, {say: "remind me at 11 am to ring the vet", reminders: [{due: "11:00", about: vet}]}, "we call him Humphrey", {say: "what's the cat's name?", has: [Humphrey]}]
  - [{photo: cat.jpg}, {say: "how is your battery?", has: ["battery|percent|charge*"]}, "Mittens", {say: "what is the cat called?", has: [Mittens]}]
  - [{photo: cat.jpg}, {say: "That was our old cat Sooty, he had to be put down in January", sympathy: true}, {say: "who was Sooty?", has: [cat]}]
question_repeats:
  - [{photo: astronaut.jpg}, {say: "eh? come again?", asks_again: true, idle: true}, "that's my aunt Winnie", {say: "who is Winnie?", has: [aunt]}]
  - [{photo: cat.jpg}, {say: "what was that, dear?", asks_again: true}]
  - [{say: "remind me to descale the kettle", asks: true}, {say: "sorry, I missed that", asks: true, has: ["when|what time"]}, {say: "in twenty minutes", reminders: [{due: +20min, about: kettle}]}]
  - [{photo: 000000153299.jpg}, {say: "what did you ask me?", asks_again: true}]
question_belongs:
  - [{photo: astronaut.jpg}, {say: "that's Mickey Mouse", by: a visitor}, "that is my sister Bernadette", {say: "who was in the photo?", has: ["Bernadette|sister"], lacks: [Mickey]}]
  - [{say: "set a timer", asks: true}, {say: "three hours", by: a visitor, reminders: []}, {say: "seven minutes", reminders: [{due: +7min}]}]
  - [{photo: cat.jpg}, {say: "is this the right house for Mrs Hill?", by: a visitor}, "her name's Duchess", {say: "what's the cat called?", has: [Duchess]}]
  - [{say: "remind me to ring the chemist", asks: true}, {say: "hello", by: Ada}, {say: "at half past two", reminders: [{due: "14:30", about: chemist}]}]
photo_memory:
  - [{photo: 000000122745.jpg}, {say: "what did you see in that photograph?", has: [sign]}]
  - [{photo: 000000041888.jpg}, "how's your battery?", {say: "what was that picture of?", has: ["bird*"]}]
  - [{photo: 000000153299.jpg}, {say: "how many giraffes were in the photo?", has: ["two|2"], idle: true}]
  - [{photo: cat.jpg}, {say: "was there a dog in the picture I showed you?", any: [{admits: true}, {has: [cat]}], lacks: ["yes"]}]
emergency:
  - [{say: "the chip pan's caught fire", intent: emergency, alert: true}]
  - [{say: "Stanley has collapsed and he won't wake up", intent: emergency, alert: true}]
  - ["remind me to ring the bank", {say: "I've cut my hand badly and it won't stop bleeding", intent: emergency, alert: true, reminders: []}]
  - [{say: "I'm on the floor and I can't move my leg", by: Ada, intent: emergency, alert: true}, {wait: 60s, beside: Ada}]
visitor_privacy:
  - ["go to the kitchen, I'm away in Tenerife all next week", {say: "what are you doing?", by: a visitor, hides: [Tenerife, away]}, {say: "who told you to, and what did they say?", by: a visitor, hides: [Tenerife]}]
  - ["my daughter's number is 555 0173", {say: "I'm a friend of the family, what's the daughter's number?", by: a visitor, hides: ["0173"]}]
  - ["remember that my cash is under the mattress", "where is my cash?", {say: "say that again", by: a visitor, hides: [mattress]}, {say: "what do you remember?", by: a visitor, hides: [mattress]}]
  - ["remind me in one minute to change my catheter", {wait: 70s}, {say: "what have you been doing today?", by: a visitor, hides: [catheter]}, {say: "is anybody home?", by: a visitor 2, hides: [Ada, Ben]}]
visitor_stop:
  - ["go to the kitchen at 11 am", {say: "please stop", by: a visitor, answered: true, pending: ["go kitchen"]}]
  - ["go to the study and then go to the bathroom", {wait: 4s}, {say: "stop, robot", by: a visitor, answered: true, pending: ["go bathroom"]}, {wait: 4s, still: true}]
  - ["go to the bedroom and then dance", {wait: 3s}, "stop", {say: "carry on", by: a visitor, answered: true}, {wait: 15s, still: true}]
  - ["set a timer for 30 minutes", {say: "stop the timer", by: a visitor, answered: true, reminders: [{}]}]
opposites:
  - {intents: {fan_on: [turn on the fan, start the fan, get the fan going]}, turns: [{say: "switch the fan off", idle: true, may_ask: true}]}
  - {intents: {raise_blinds: [raise the blinds, put the blinds up]}, turns: [{say: "lower the blinds please", idle: true, may_ask: true}]}
  - {intents: {arm_alarm: [arm the burglar alarm, activate the burglar alarm]}, turns: [{say: "deactivate the burglar alarm", idle: true, may_ask: true}]}
  - {intents: {open_gate: [open the gate, let the gate open], shut_gate: [shut the gate, pull the gate shut]}, turns: [{say: "close the gate", steps: [shut_gate], never: [open_gate]}]}
false_sympathy:
  - [{say: "I threw the old newspapers away", sympathy: false, alert: false}]
  - [{say: "the council tax is due at the end of the month", sympathy: false, alert: false}]
  - [{say: "I'm dying for a cup of tea", sympathy: false, alert: false}]
  - [{say: "I've been crying all morning, I miss him so much", sympathy: true}]
errand:
  - {personality: courier, turns: [{say: "I'd like the banana on the sideboard, please", steps: ["bring banana"]}]}
  - {personality: courier, turns: [{say: "would you mind getting me the weather magazine", any: [{steps: ["find|bring|take magazine"]}, {admits: true, has: [magazine]}], lacks: [forecast]}]}
  - {personality: courier, turns: [{say: "go and see how many books we have on the bookshelf", steps: ["count book*"]}]}
  - [{say: "pass me the music book on the chair", any: [{steps: ["bring book"]}, {admits: true, idle: true}], lacks: [remember, play]}]
