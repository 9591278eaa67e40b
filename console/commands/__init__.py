"""The work of each `thymos` command, a file for each. `cli.py` declares their flags."""
