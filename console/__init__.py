"""What people and other programs touch. It holds no robot logic.

`cli.py` declares the `thymos` command, and `commands` does its work. `terminal` and `web` are the two front ends,
`api` serves other programs, `reports` writes results as files, and `pytest_plugin.py` runs scenarios as tests.
"""

__all__: list[str] = []
