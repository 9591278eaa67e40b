"""Readings into beliefs."""

__all__: list[str] = []
