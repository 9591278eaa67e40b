"""Setting, listing, changing and cancelling reminders."""
