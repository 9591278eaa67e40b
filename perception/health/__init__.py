"""Noticing a sensor that has failed, and choosing the best mode that still works."""
