"""From words to a meaning: fixed phrases, the router, and the slots in a sentence."""
