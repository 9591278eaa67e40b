"""Reminders, timers and alarms, and cancelling tasks of any kind by word."""
