"""What an arm's depth camera makes of the space that the arm works in: obstacles, surfaces, things and free spots."""
