"""The personality's own chat model, and the tools by which it runs the robot."""
