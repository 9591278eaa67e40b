"""The people of a simulated world: how they walk, what they understand, what they do when asked, and how they look."""
