"""What the robot remembers of itself and of people, and the SQLite file that keeps it."""
