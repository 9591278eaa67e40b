# What the planner builds errands from, besides each action that has effects. No task asks for these by name.
format: 1
actions:
  meet:
    about: Find a person, and go up to them.
    with: {who: person}
    effects: at(who)
    takes: 10s
    tree: meet.xml
  pick_up:
    about: Look for a thing on a spot, and get it on board.
    with: {what: thing, from: place}
    requires: at(from), on(what, from), hand_empty
    effects: holding(what), has_room(from), not on(what, from), not hand_empty
    takes: 10s
    tree: pick_up.xml
  put_down:
    about: Put a thing on a free part of a spot.
    with: {what: thing, "on": place}
    requires: at(on), holding(what), has_room(on)
    effects: on(what, on), hand_empty, not holding(what), not has_room(on)
    takes: 10s
    tree: put_down.xml
  hand_over:
    about: Give a thing to a person.
    with: {what: thing, to: person}
    requires: at(to), holding(what)
    effects: with(what, to), hand_empty, not holding(what)
    takes: 300s                          # so that nobody is handed what is merely in the way
    tree: hand_over.xml
  take_from:
    about: Ask a person for a thing.
    with: {what: thing, from: person}
    requires: at(from), with(what, from), hand_empty
    effects: holding(what), not with(what, from), not hand_empty
    takes: 10s
    tree: take_from.xml
