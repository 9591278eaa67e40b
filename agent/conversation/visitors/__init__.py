"""Receiving visitors: their names, business and messages, and their questions about the household."""
