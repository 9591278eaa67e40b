# What the robot says about keeping its distance, and about the routines that it has learnt.
format: 1
lines:
  fond_greeting: ["You are always so kind to me.", "I do enjoy your company.", "Seeing you brightens my day."]
  rebuff_taken: ["Of course. Another time.", "Sorry. I will leave it for now."]
  keeping_distance: 'I will leave you in peace {when}, except for reminders, tasks and calls for help. To end that, say "you can come back".'
  keeping_distance_from: "I will leave {who} in peace {when}, except for reminders, tasks and calls for help."
  keeping_distance_unstored: "I will leave you in peace {when}, but I could not store that, and may forget it if I am switched off."
  distance_lifted: ["Thank you. I will come and see you again.", "I am glad. I will look in on you again."]
  distance_lifted_unstored: "I will come and see you again, but I could not store that, and may forget it if I am switched off."
  was_not_keeping_distance: "Thank you. I had no request to keep away then."
  distant_as_asked: 'I was asked to keep my distance {when}. To end that, say "you can come back".'
  distant_as_learnt: 'My company has seldom seemed welcome at this hour. If I have that wrong, say "you can come back".'
  not_distant: "I am not keeping away from you. I come when I want company and have no work to do."
  routine_unknown: "I have not seen enough of {who} to tell that yet."
  routine_in: "I usually find {who} at home {when} {days}."
  routine_out: "I seldom find {who} at home {when} {days}."
  routine_empty: "I seldom find anyone at home {when} {days}."
  routine_welcome: "My company has mostly been welcome to {who} {when} {days}."
  routine_unwelcome: "My company has seldom been welcome to {who} {when} {days}."
  routine_rooms: "I have mostly seen {who} in {rooms} {days}."
  routine_distance: "I was asked to leave {who} in peace {when}."
  routine_sure: "I am fairly sure of that, from several days, but I know only the hours in which I have looked."
  routine_unsure: "I am not sure of that, as I have seen it only a few times."
