"""The event by which the memory tells whatever else holds people's words to let go of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...core.events import Event
from .mentions import concerns


@dataclass(frozen=True)
class Forgot(Event):
    """Someone or something has been forgotten. `subjects` are first names and facts, and are never printed."""

    subjects: Sequence[str] = field(repr=False)

    def covers(self, text: str) -> bool:
        """Whether this text, or the name of its speaker, is to go too."""
        return any(concerns(text, subject) for subject in self.subjects)

    def __str__(self) -> str:
        return "forgets what it was asked to"
