"""What the robot does about each meaning. A handler gets a typed meaning, and never parses the words again."""
