# Carried to another room in the middle of an errand, the robot finds itself and finishes it.
format: 1
duration: 80s
events:
  - {at: 0s, say: go to the kitchen}
  - {at: 8s, carry: [3.3, 7.0, 2.0]}
expect:
  collisions: 0
  reach: {place: kitchen, within: 0.3}
