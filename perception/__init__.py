"""Turning sensors' readings into beliefs: the robot's pose, its health, its map and its surroundings."""

__all__: list[str] = []
