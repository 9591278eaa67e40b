"""Facts as people tell them, and questions about them."""
