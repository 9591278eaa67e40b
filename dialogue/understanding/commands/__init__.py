"""English commands into steps."""
