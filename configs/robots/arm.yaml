# An industrial arm, bolted to the floor. docs/arms.md explains each key.
format: 1
name: arm
arm:
  model: arm.xml
  control: torque
  home: [0.0, 1.7, -0.15, 0.0, -1.55, 0.0]
  max_torque: [200, 300, 150, 40, 40, 25]   # N m
  friction: 0.3                             # N m, in each joint
  camera: {mount: [0.36, 0.0, 1.45, 0.0, 1.35, 0.0]}   # it hangs over the work
  tool:
    mass: 0.57
    really:                                 # as Vidaković and Knežević measured theirs
      mass: 0.6271
      centre: [0.0128, -0.0001, 0.0275]
      bias: [-19.77, -6.88, -19.36, -0.07, 0.09, 0.07]
voice: true
localisation: odometry
