"""Errands: grounding the phrases of a step in what the robot believes, and carrying the step out by a plan."""
