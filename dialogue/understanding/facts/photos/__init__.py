"""Questions about earlier pictures, and answers to the robot's own questions about them."""
