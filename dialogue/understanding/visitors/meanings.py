"""What only a visitor can mean."""

from dataclasses import dataclass, field
from typing import Literal

from ..meanings import Meaning


@dataclass(frozen=True)
class AskPrivate(Meaning):
    """A question about the household, or about anyone but the visitor and the robot."""

    heard_as = "recall"

    words: str


@dataclass(frozen=True)
class VisitorRemark(Meaning):
    """The base of what a visitor says without asking for anything."""

    heard_as = "chat"


@dataclass(frozen=True)
class Announce(VisitorRemark):
    """Who the visitor is, or why they have come. What they did not say is empty.

    Attributes:
        role: As in "the plumber" or "from next door".
        words: Their own, of their role and business.
        business: A delivery, a call on someone, or any other.
        is_aside: A request comes with it, so that the reply is no more than a greeting.
    """

    name: str = ""
    role: str = ""
    words: str = ""
    business: Literal["", "delivery", "call", "other"] = ""
    is_aside: bool = False


@dataclass(frozen=True)
class Courtesy(VisitorRemark):
    """Words such as "I'll wait". Those that say what the visitor will do next are `worth_noting`."""

    words: str
    worth_noting: bool = False


@dataclass(frozen=True)
class Insist(VisitorRemark):
    """After a refusal, they ask why, or say that they may be told."""


@dataclass(frozen=True)
class AskLeave(Meaning):
    """They ask what they may do, or where to leave something, which is for the household to say."""

    heard_as = "chat"


@dataclass(frozen=True)
class AskGivenName(Meaning):
    """They ask for their own name."""

    heard_as = "chat"


@dataclass(frozen=True)
class LeaveMessage(Meaning):
    """A message to keep. `to` is empty if they named nobody, and `text` if they have yet to say it."""

    heard_as = "chat"

    to: str = ""
    text: str = ""
    is_correction: bool = field(default=False, compare=False)  # of their last message


@dataclass(frozen=True)
class AskAfterMessage(Meaning):
    """They ask what has become of the message that they have left."""

    heard_as = "chat"
