"""Requests about reminders, timers and alarms."""
