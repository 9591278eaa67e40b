"""A person at the arm's controls: their orders, the delay on them, their gestures, and asking them for help."""
