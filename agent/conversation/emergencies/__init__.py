"""What the robot does about a call for help."""
