"""A life on the disk: the CSV trace, and messages that are kept in MCAP and read back."""
