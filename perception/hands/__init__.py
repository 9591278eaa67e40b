"""Hands as a tracker gives them, 21 landmarks each, and the signs that they show."""
