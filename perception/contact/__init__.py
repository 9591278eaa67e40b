"""What an arm feels: its speeds, what hits it and where, and the force at its tool."""
