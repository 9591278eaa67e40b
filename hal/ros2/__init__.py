"""The `ros2` backend, the bridge that serves a simulated robot to it, and the doctor."""
