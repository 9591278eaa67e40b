"""What the robot owes people: tasks, their queue and their times, the nodes that do them, and alerts."""
