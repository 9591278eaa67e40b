# The flat of `home`, with two residents who keep to routines and have tastes. docs/household.md tells what is learnt.
format: 1
extends: home
people:
  - name: Edith
    wears: green cardigan
    visits: [living room, kitchen]
    goes_out: 0
    away: [{hours: ["10:00", "12:30"], days: weekdays}]
    routine:
      - {at: kitchen, hours: ["07:00", "09:00"]}
      - {at: study, hours: ["13:30", "16:00"]}
      - {at: bedroom, hours: ["21:00", "07:00"]}
    welcomes: [["07:00", "10:00"], ["16:00", "21:00"]]
    answers: 0.9
  - name: Tom
    wears: blue sweater
    visits: [living room, kitchen, study]
    goes_out: 0
    away:
      - {hours: ["08:30", "17:30"], days: weekdays}
      - {hours: ["14:00", "17:00"], days: saturday}
    routine:
      - {at: bathroom, hours: ["07:00", "07:30"]}
      - {at: kitchen, hours: ["18:00", "19:00"]}
      - {at: bedroom, hours: ["22:30", "07:00"]}
    welcomes: [["18:00", "22:00"], {hours: ["10:00", "18:00"], days: weekends}]
    dislikes: songs
