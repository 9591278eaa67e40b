"""How an arm's work ends early."""

from dataclasses import dataclass

from ...core.events import Notice


@dataclass(frozen=True)
class ArmHit(Notice):
    """The arm has broken off what it was doing. `link` is the one that was most likely hit."""

    link: str


class BrokenOff(Exception):
    """A motion was cut short by a stop or an impact, and may be tried again."""


class Refusal(Exception):
    """The arm cannot do what was asked. The text is the reason."""
