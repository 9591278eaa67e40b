"""The shapes that a move of an arm can have. `trajectory_timing.through` chooses among them."""
