"""Words that put right a fact which was told earlier."""
