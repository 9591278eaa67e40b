"""The `mujoco` backend: full physics, for legs, arms, uneven ground and a camera."""
