"""A running life: its loop and pace, the commands that it takes, what it shows, and reloading its files."""
