"""Walking on six legs: a controller that turns the base's velocity into steps, 100 times a second."""
