"""Speech as sound: recognising it, making it, and WAV files."""
