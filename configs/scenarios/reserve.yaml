# At its reserve the robot goes home to charge, and turns requests down.
format: 1
start: [6.8, 7.0, 0.0]
battery: 0.19
duration: 3min
events:
  - {at: 5s, say: go to the kitchen}
expect:
  collisions: 0
  reach: {at: [0.45, 3.2], within: 0.05}
  lowest_battery: 0.16
  said: reserve
