"""Learning a policy. Only `dueling_dqn`, `learning_curve` and `environment` need the `train` extra."""
