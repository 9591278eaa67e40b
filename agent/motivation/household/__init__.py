"""What the robot learns of the people it lives with: their hours, their rooms and their tastes."""
