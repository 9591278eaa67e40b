# The companion, with a medicine round by name. docs/carer.md says how to put in your own residents and times.
format: 1
extends: companion
name: Clara
character: Calm, patient and gentle. It reminds people of their pills, and leaves every medical question to the staff.
lines: ./lines.yaml
voice: voice.yaml

# One duty for each resident, so that one who is out holds up nobody, and each miss has its own alert.
duties:
  pills_for_ada: {to: Ada, at: ["09:05", "19:00"], within: 45min, priority: 1, tree: pills}
  pills_for_ben: {to: Ben, at: ["09:05"], within: 45min, priority: 1, tree: pills}
