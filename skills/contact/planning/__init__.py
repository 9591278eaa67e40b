"""Planning an arm's moves: inverse kinematics, collision checks, path planners, and the memory of what it has hit."""
