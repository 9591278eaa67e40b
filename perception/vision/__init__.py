"""Where the robot is by its camera: from a printed marker, or from a picture that it was taught. It needs OpenCV."""
