"""Learning a goal policy. Only `dueling` and `curve` need torch or matplotlib, and `environment` needs gymnasium."""
