"""The built-in nodes. They are found through entry points, as anyone's are."""
