# A six-legged robot for rough ground. docs/walking.md explains each key.
format: 1
name: hexapod
legs:
  model: hexapod.xml
  height: 0.17            # m, of the torso
  max_torque: 6.0         # N m, stalled
  max_joint_speed: 6.6    # rad/s, with no load
base:                     # in `mujoco` the outline is measured from the model, and the speeds are upper limits
  radius: 0.33
  max_speed: 0.18         # m/s
  max_turn: 0.6           # rad/s
  max_accel: 0.6          # m/s^2
  max_turn_accel: 2.0     # rad/s^2
  odometry_noise: 0.05
height_map: {reach: 1.6, cell: 0.02, rate: 5, noise: 0.003}
lidar: {rays: 360, fov: 6.2832, range: 8.0, rate: 10, noise: 0.01, height: 0.29}
imu: {noise: 0.005, bias: 0.002}
camera: {width: 320, height: 240, fov: 1.2, rate: 0.2}
bumper: true
battery: {capacity: 100, lasts_idle: 8h, lasts_driving: 2h, charges_in: 45min}
motors: {ambient: 22, hot: 60, limit: 75, full_load_rise: 60, time_constant: 10min}
beacon: {range: 1.5, noise: 0.02}
person_detector: {fov: 1.6, range: 6.0, noise: 0.05, misses: 0.1}
voice: true
localisation: map
