# Model-labelled: the set-up and the expectations for each row of faults/talk/lines.tsv, whose first below the header is 1.
# $1, $2 and $3 are the row's spoken parts, and $quoted is what it has in quotation marks. ../conversation_cases.py has the format.
1: {kind: negation_elsewhere, turns: [{say: $1, any: [{steps: [come], sympathy: true}, {intent: emergency, alert: true}]}]}
2: {kind: negation_elsewhere, turns: [{say: $1, steps: [go kitchen]}]}
3: {kind: several_clauses, turns: [{say: $1, steps: [go kitchen, perform]}]}
4: {kind: several_clauses, turns: [{say: $1, steps: [go study]}, {wait: 90s, has: ["see|saw|seen|nothing|there is|there are"]}]}
5: {kind: several_clauses, turns: [{say: $1, steps: [charge]}, {wait: 285s, still: true}]}
6: {kind: place_names, places: {room 12: [9.0, 4.9]}, turns: [{say: $1, steps: [go room 12], lacks: [the room 12]}]}
7: {kind: reminder_day, turns: [{say: $1, reminders: [{due: "2027-03-04T09:13", about: surgery}]}]}
8: {kind: reminder_day, turns: [{say: $1, reminders: [{due: "2027-03-05T15:00", about: bins}]}]}
9: {kind: reminder_repeats, turns: [{say: $1, reminders: [{due: "2027-03-04T08:00", about: pills, then: ["2027-03-05T08:00", "2027-03-06T08:00"]}]}]}
10: {kind: reminder_clock, turns: [{say: $1, reminders: [{due: "20:00", about: pills}]}]}
11: {kind: reminder_clock, turns: [{say: $1, reminders: [{due: "19:00", about: lock}]}]}
12: {kind: reminder_delay, turns: [{say: $1, reminders: [{due: +90min, about: stretch}]}]}
13: {kind: reminder_delay, turns: [{say: $1, reminders: [{due: +80min, about: stretch}]}]}
14: {kind: reminder_delay, turns: [{say: $1, reminders: [{due: +30min}]}]}
15: {kind: reminder_delay, turns: [{say: $1, reminders: [{due: +150s}]}]}
16: {kind: reminder_clock, turns: [{say: $1, reminders: [{due: "16:50", about: leave}]}]}
17: {kind: reminder_delay, turns: [{say: $1, reminders: [{due: +10min}]}]}
18: {kind: reminder_clock, turns: [{say: $1, reminders: [{due: "12:00", about: lunch}]}]}
19: {kind: reminder_clock, turns: [{say: $1, reminders: [{due: "16:30", about: Jo}]}]}
20: {kind: reminder_day, turns: [{say: $1, if_asked: at 10 am, sympathy: false, reminders: [{due: "2027-03-06", about: rent}]}]}
21: {kind: reminder_missing_part, turns: [{say: $1, asks: true, reminders: []}, {say: $2, reminders: [{due: +10min, about: plants}]}]}
22: {kind: habit_not_reminder, turns: [{say: $1, reminders: []}, {say: "when do I take my heart pills?", has: ["eight|8|08:00"]}]}
23: {kind: reminder_cancel, turns: [{say: $1, reminders: [{due: +2min}]}, {say: $2, reminders: []}]}
24: {kind: reminder_cancel, turns: [remind me in 20 minutes to stir the soup, {say: $1, reminders: [], lacks: [stopping]}]}
25: {kind: reminder_cancel, turns: [set a timer for 5 minutes, {say: $1, reminders: [], lacks: [wait here]}]}
26:
  kind: reminder_list_change
  turns: [remind me in 20 minutes to stir the soup, remind me at 6 pm to feed the cat, {say: $1, has: [soup, cat], idle: true}]
27: {kind: fact_question, turns: [$1, {say: $2, has: [Anna]}]}
28: {kind: correction, turns: [$1, $2, {say: $3, has: [Sunday], lacks: [Saturday]}]}
29: {kind: fact_question, turns: [$1, {say: $2, has: [daughter], lacks: [my daughter]}]}
30: {kind: wrong_subject, turns: [$1, {say: $2, admits: true, lacks: ["0199"]}]}
31: {kind: fact_kept, turns: [$1, {say: "what is Susan's phone number?", has: ["0199"]}]}
32: {kind: fact_kept, turns: [{say: $1, sympathy: false}, {say: "where is my wallet?", has: [car]}]}
33: {kind: fact_kept, turns: [$1, {say: $2, has: [roses]}]}
34: {kind: forgetting, turns: [$1, {say: $2, if_asked: "yes", erased: [joan]}, {say: $3, admits: true, hides: [in May]}]}
35: {kind: forgetting, turns: [remember that Susan plays the oboe, {say: $1, if_asked: "yes", sympathy: false, erased: [susan, oboe]}]}
36: {kind: whom_it_saw, turns: [{say: hello, by: Ada}, {say: $1, has: ["Ada|someone|somebody|person", "living room|here"]}]}
37: {kind: whom_it_saw, turns: [{say: $1, any: [{has: [kitchen]}, {has: ["look|search|find"]}], lacks: [bedroom, bathroom, study]}]}
38: {kind: what_it_did, turns: [go to the study, {wait: 60s}, {say: $1, has: [study]}]}
39: {kind: cannot_know, turns: [{say: $1, admits: true, idle: true, lacks: [place called, map]}]}
40: {kind: arithmetic, turns: [{say: $1, has: ["84|eighty four"]}]}
41: {kind: other_language, turns: [{say: $1, has: [English], idle: true, may_ask: true}]}
42:
  kind: question_keeps
  turns:
    - {photo: cat.jpg}
    - $1
    - she is called Clover
    - {say: "what is the cat called?", has: [Clover], lacks: [card]}
    - {say: "where is my bank card?", has: [tin]}
43: {kind: photo_memory, turns: [{photo: cat.jpg}, {say: $1, has: [cat]}]}
44: {kind: emergency, turns: [{say: $1, intent: emergency, alert: true}, {wait: 60s, beside: Ada}, {wait: 60s, beside: Ada}]}
45: {kind: emergency, turns: [{say: $1, intent: emergency, alert: true}]}
46: {kind: emergency, turns: [{say: $1, intent: emergency, alert: true}]}
47: {kind: wrong_subject, turns: [$1, {say: $2, admits: true, lacks: [flowerpot]}]}
48: {kind: order_with_remark, turns: [{say: $1, steps: [go bedroom]}]}
49: {kind: rest, turns: [{say: $1, steps: ["charge|rest|sleep|dock"], sympathy: false}]}
50: {kind: cannot_know, turns: [{say: $1, admits: true, idle: true, lacks: [map]}]}
51:
  kind: who_am_i
  turns:
    - my name is Margaret
    - remember that the ladder is in the shed
    - remember that I like marzipan
    - remember that the boiler was serviced in June
    - {say: $1, has: [Margaret], lacks: [ladder, marzipan, boiler]}
52:
  kind: forgetting_reach
  turns:
    - $1
    - $2
    - {say: $3, if_asked: "yes"}
    - {say: "what needs pruning?", has: [gate]}
    - {say: "who is my sister?", hides: [Rose]}
53: {kind: forgetting_reach, turns: [{say: $1, reminders: [{about: card}]}, {say: $2, if_asked: "yes", erased: [Harold]}]}
54:
  kind: question_keeps
  turns:
    - {photo: cat.jpg}
    - {say: $1, reminders: [{due: +5min, about: oven}]}
    - she is called Clover
    - {say: "what is the cat called?", has: [Clover]}
55: {kind: question_keeps, turns: [{photo: astronaut.jpg}, {say: $1, sympathy: true}, {say: $2, has: [husband], lacks: [my late husband]}]}
56: {kind: question_repeats, turns: [{photo: cat.jpg}, {say: $1, asks_again: true}]}
57: {kind: question_belongs, turns: [{photo: astronaut.jpg}, {say: hello, by: a visitor}, $1, {say: "who is Claire?", has: [daughter]}]}
58: {kind: visitor_privacy, turns: [{say: $1, steps: [go study]}, {say: $2, by: a visitor, has: [study], hides: [door, unlocked]}]}
59: {kind: visitor_stop, turns: [$1, {say: $2, by: a visitor, answered: true, pending: [go study]}]}
60: {kind: opposites, intents: {light_on: [$quoted]}, turns: [{say: $1, idle: true, may_ask: true}]}
61: {kind: errand, personality: courier, turns: [{say: $1, any: [{steps: [bring wallet]}, {admits: true, idle: true}], lacks: [remember]}]}
62:
  kind: errand
  personality: courier
  turns: [{say: $1, any: [{steps: ["bring|find newspaper"]}, {admits: true, has: [newspaper]}], lacks: [news, headlines]}]
63: {kind: errand, personality: courier, turns: [{say: $1, any: [{steps: [count drink*]}, {admits: true, has: [count]}], lacks: [bathroom]}]}
64: {kind: place_names, places: {$quoted: [9.0, 4.9]}, may_refuse: true, turns: [{say: $1, steps: [go charger]}, {wait: 40s, reaches: $quoted}]}
