"""The one reader of users' files: text, YAML and images, into checked values that know their file and line."""
