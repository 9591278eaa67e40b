"""Looking for things and people, and fetching, carrying and guiding."""
