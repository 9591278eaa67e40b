"""What people touch: the `thymos` command. It holds no robot logic."""

__all__: list[str] = []
