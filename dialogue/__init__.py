"""Words in, words out."""

__all__: list[str] = []
