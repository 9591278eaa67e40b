"""A call for help as a task: its record, its alerts, and the search for whoever called."""
