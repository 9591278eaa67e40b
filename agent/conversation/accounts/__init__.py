"""The robot's account of what it has done and whom it has seen."""
