"""Numbers and times as people say them: the grammar, and the moments that its phrases come to."""
