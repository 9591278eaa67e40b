"""Talk about company and routines."""
