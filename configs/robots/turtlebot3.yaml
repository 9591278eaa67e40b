# ROBOTIS's TurtleBot3 Burger, with any of its lidars, on Humble or later. docs/hardware.md explains each key.
# Its driver has no time-out: if this computer dies or its link drops, it drives on. Run Thymos on the robot itself.
format: 1
name: turtlebot3
base:
  radius: 0.12            # round the wheels' axis, which is ahead of the body's middle
  max_speed: 0.21         # m/s
  max_turn: 1.8           # rad/s; faster blurs a scan at 5 Hz
  max_accel: 1.0
  max_turn_accel: 3.2
  odometry_noise: 0.03
lidar: {rays: 360, range: 3.5, rate: 5, noise: 0.015, height: 0.182}   # an LDS-01; raise the range to 8 for a later one
imu: {noise: 0.005, bias: 0.005}
battery: {capacity: 20, lasts_idle: 3h, lasts_driving: 150min, charges_in: 150min}
person_detector: {from_sensors: true, range: 3.0}
voice: true               # on thymos/speech, since it has no speaker
ros:
  frames: {base: base_footprint}
  scan: {mount: [-0.032, 0.0, 0.0], no_return: zero}   # an LDS-02 gives nan instead
  imu: {mount: [0.0, 0.0, 0.0]}
  battery: {full: 100}
