"""Living with people: learning the household from what the robot senses and hears, and acting on it."""
