"""The `flat` backend."""
