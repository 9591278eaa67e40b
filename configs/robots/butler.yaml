# A rover that carries a light arm with a gripper. docs/arms.md explains each key.
format: 1
extends: rover
name: butler
base: {radius: 0.25, max_speed: 0.4, max_turn: 1.2, max_accel: 0.6, max_turn_accel: 3.0}
battery: {capacity: 300}
thing_detector: {fov: 1.4, range: 2.5, height: 1.5, noise: 0.01, misses: 0.1, mistakes: 0.05}
recogniser: {range: 3.0, mistakes: 0.05}
arm:
  model: butler.xml
  mount: [0.0, 0.0, 0.1]
  home: [0.0, 1.92, -0.61, 0.0, -1.31, 0.0]   # folded within the base's outline
  max_torque: [40, 60, 40, 12, 12, 8]         # N m
  camera: {mount: [0.15, 0.0, 1.5, 0.0, 0.98, 0.0], post: [-0.22, 0.0]}   # it looks down past the stowed arm
  highest: 0.95                               # m, of a top that it works on
  friction: 0.15
  max_force: 40
  tool:
    gripper: true
    length: 0.14
    mass: 0.35
    opening: 0.11
    payload: 1.5
    fingertips: {stud: [-0.06, 0.21, 0.19]}   # docs/grip.md
    really: {bias: [1.2, -0.8, 2.1, 0.02, -0.01, 0.01]}
