"""The `mujoco` backend: full physics, for legs, uneven ground and a camera."""
