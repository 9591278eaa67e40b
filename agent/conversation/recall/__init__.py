"""Keeping facts, answering from memory, and forgetting."""
