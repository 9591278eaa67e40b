# The robot drops what it is doing when asked to go somewhere.
format: 1
duration: 70s
events:
  - {at: 10s, say: go to the kitchen}
expect:
  collisions: 0
  reach: {place: kitchen, within: 0.3, by: 70s}
  said: kitchen
