"""A chat model of the user's choice: asking it, with tools, and deciding which of its words may be spoken."""
