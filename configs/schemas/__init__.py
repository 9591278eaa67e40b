"""The keys of each kind of user's file, with their defaults and checks."""
