# A terrace and a walled garden of 8 x 6 m, for legs: an uneven lawn, a rockery, a mound, and a bed too high to climb.
format: 1
map: map.yaml
terrain: {image: ground.png, bounds: [3.2, 0.0, 8.0, 6.0], height: 0.3}
places:
  terrace: [1.7, 3.0]
  rockery: [5.0, 1.4]
  lawn: [6.6, 2.6]
  mound: [6.6, 4.6]
dock: [0.55, 1.2, 3.14159]
door: [0.5, 4.2]
people:
  - {name: Ada, visits: [terrace, lawn], answers: 0.85, praises: 0.6}
  - {name: Ben, visits: [terrace, mound], answers: 0.65, praises: 0.35}
