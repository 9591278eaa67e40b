"""What is round the robot: obstacles, people, and the objects in a picture."""
