"""The simulated world that both simulators share: the floor, people, the battery, sensors and faults."""
