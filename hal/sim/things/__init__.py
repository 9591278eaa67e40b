"""Loose things in a simulated world: where they lie, how a robot sees them, and how it carries them."""
