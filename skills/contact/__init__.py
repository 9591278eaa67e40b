"""What an arm can do, and the controller under it."""
