"""The simulators `flat` and `mujoco`, and what they share: the floor, people, the battery, sensors and faults."""
