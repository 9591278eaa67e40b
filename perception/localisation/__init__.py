"""Where the robot is and how it moves: odometry, filters, and matching scans to the map."""
