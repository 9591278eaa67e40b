"""Times as people say them, and requests about reminders."""
