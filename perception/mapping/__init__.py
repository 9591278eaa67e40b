"""What the floor is like: building a map, and judging the terrain and the ground."""
