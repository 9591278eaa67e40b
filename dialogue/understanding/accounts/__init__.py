"""The parts of questions about what the robot has done and seen."""
