# A round indoor rover. docs/robots-and-worlds.md explains each key.
format: 1
name: rover
base:
  radius: 0.18
  max_speed: 0.5          # m/s
  max_turn: 1.5           # rad/s
  max_accel: 1.0          # m/s^2
  max_turn_accel: 4.0     # rad/s^2
  odometry_noise: 0.02
lidar: {rays: 360, fov: 6.2832, range: 8.0, rate: 10, noise: 0.01, height: 0.18}
imu: {noise: 0.005, bias: 0.002}
bumper: true
battery: {lasts_idle: 4h, lasts_driving: 2h, charges_in: 45min}
motors: {ambient: 22, hot: 60, limit: 75, full_load_rise: 60, time_constant: 10min}
beacon: {range: 1.5, noise: 0.02}
person_detector: {fov: 1.6, range: 6.0, noise: 0.05, misses: 0.1, describes: true}
camera: {width: 640, height: 480, rate: 0}   # it takes a photo only when one is wanted
voice: true
localisation: map
