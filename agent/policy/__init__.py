"""Which goal to pursue next: the learned policy, the baselines, and the reason that is given for a choice."""
