"""The process that runs the language and vision models, and how the loop calls it."""
