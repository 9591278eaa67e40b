"""Words in and out. They pass one way: heard, interpreted, checked for permission, handled, and replied to."""
