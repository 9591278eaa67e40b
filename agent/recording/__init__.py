"""A life as messages: taking them, keeping them in MCAP, and reading them back."""
