format: 1
name: Zoë
extends: companion
robot: robot.yaml
plugins: [nodes.py]
lines: lines.yaml
quiet_hours: ["22:00", "07:00"]
duties:
  pills: {at: ["09:30", "19:00"], remind: It is time for your pills.}
needs:
  vigilance: {desired: [0.0, 0.5], rises_in: 2h, start: 0.7}
  belonging: {desired: [0.1, 0.5]}
goals:
  rounds: {tree: trees/rounds.xml, meets: vigilance, relief: 0.5}
