"""Checking scenarios, playing their events, and judging them, in one process or many."""
