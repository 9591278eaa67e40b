# Clearpath's TurtleBot 4 Standard, on Humble or later. docs/hardware.md explains each key.
# The OAK-D gives no depth until its `i_pipeline_type` is RGBD. Without it, the robot has no fallback for its lidar.
# Set the Create 3's `safety_override` to backup_only, or a refused reverse is taken for dead encoders. With `power_saver`
# on, the lidar stops on the dock, and the robot says that it is holding still until it has undocked.
format: 1
name: turtlebot4
base:
  radius: 0.175
  max_speed: 0.3          # m/s, with the Create 3's own safety on
  max_turn: 1.9           # rad/s
  max_accel: 0.9
  max_turn_accel: 3.0
  odometry_noise: 0.02
lidar: {rays: 720, range: 12.0, rate: 7, noise: 0.01, height: 0.193}
depth_camera: {fov: 1.25, range: 6.0, rate: 10, height: 0.244}
camera: {width: 250, height: 250, fov: 0.94, mount: 0.244, rate: 0}
imu: {noise: 0.005, bias: 0.005}
battery: {capacity: 26, lasts_idle: 4h, lasts_driving: 150min, charges_in: 150min}
person_detector: {from_sensors: true}
voice: true               # on thymos/speech
ros:
  scan: {mount: [-0.04, 0.0, 1.5708]}   # on a Lite: [0.004, 0.0, 1.5708]
  imu: {mount: [0.0, 0.0, 0.0]}
  camera: oakd/rgb/preview/image_raw
  depth: {topic: oakd/stereo/image_raw, mount: [-0.06, 0.0, 0.0]}
  dock: {action: dock, type: irobot_create_msgs/action/Dock}
  undock: {action: undock, type: irobot_create_msgs/action/Undock}
