"""The robot interface, the safety governor, and the backends.

Nothing here is public yet: the interface still has to take legs, arms and hardware.
"""
