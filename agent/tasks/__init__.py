"""What the robot owes people: their requests, what was put off until later, and its duties."""
