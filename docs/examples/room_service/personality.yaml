format: 1
extends: guide
name: Otto
quiet_hours: []
duties: {last_call: null}
actions:
  deliver:
    about: Take towels from the store to a room.
    with: {to: place, count: {type: int, default: 1, min: 1, max: 12}}
    phrases: ["take {count} towels to {to}", "take a towel to {to}"]
    tree: deliver.xml
    who: [operator, resident]
