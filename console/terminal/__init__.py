"""The terminal: the keyboard, the screen, signals, and speaking aloud."""
