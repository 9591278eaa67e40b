"""The event and the exceptions by which an arm's work ends early."""

from dataclasses import dataclass

from ...core.events import Notice
from ..cause import Cause


@dataclass(frozen=True)
class ArmHit(Notice):
    """The event of an arm breaking off what it was doing. `link` is the one that was most likely hit."""

    link: str


class BrokenOff(Exception):
    """The exception for a motion that was cut short by a stop or an impact, and may be tried again."""


class Refusal(Exception):
    """The exception for something that the arm cannot do. The text is the reason."""

    def __init__(self, reason: str, cause: Cause | None = None) -> None:
        super().__init__(reason)
        self.cause = cause
