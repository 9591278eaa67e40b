"""What people can mean when they need help, or speak of a call for it."""

from dataclasses import dataclass
from typing import Literal

from ..meanings import Meaning

Danger = Literal["unknown", "medical", "self_harm", "fire", "gas", "flood", "violence"]


@dataclass(frozen=True)
class AboutHelp(Meaning):
    """The base of the meanings here. Anyone may say them, whatever their rights."""


@dataclass(frozen=True)
class CallForHelp(AboutHelp):
    """Someone needs help now.

    Attributes:
        whereabouts: The words that may name the place where help is needed.
        scene: The words that may name the place of a fire or the like.
        halt: Whether the words also tell the robot to stop, or to latch its emergency stop.
        went_unanswered: The speaker felt unwell, and has not said whether they need help.
        is_borderline: Whether the classifier only just takes the words for a call.
        is_weak: Whether they also name no harm, and score under the midpoint, so that another reading may be better.
    """

    heard_as = "emergency"

    words: str
    danger: Danger = "unknown"
    whereabouts: str = ""
    scene: str = ""
    halt: Literal["", "stop", "latch"] = ""
    went_unanswered: bool = False
    is_borderline: bool = False
    is_weak: bool = False


@dataclass(frozen=True)
class DoubtAboutHelp(AboutHelp):
    """The base of the meanings that leave it in doubt. `call` is what they come to if help is needed.

    If the speaker `is_unwell`, silence counts as a call. It `is_a_guess` if the words were not understood.
    """

    call: CallForHelp
    is_unwell: bool = False
    is_a_guess: bool = False


@dataclass(frozen=True)
class MayNeedHelp(DoubtAboutHelp):
    """Words that may be a call for help, and ask for nothing else."""

    heard_as = "chat"


@dataclass(frozen=True)
class UnwellAndWantsCompany(DoubtAboutHelp):
    """The speaker feels unwell, and asks the robot to come."""

    heard_as = "come"


@dataclass(frozen=True)
class NeedsNoHelp(AboutHelp):
    """No, to the robot's question whether help is needed."""

    heard_as = "chat"


@dataclass(frozen=True)
class HelpIsOver(AboutHelp):
    """The call for help is over. Words that are `about_oneself` end only the speaker's own call.

    The speaker `was_misheard` if they say that they never meant to call.
    """

    heard_as = "resume"

    words: str
    about_oneself: bool = False
    says_carry_on: bool = False
    was_misheard: bool = False


@dataclass(frozen=True)
class HelpMayBeOver(AboutHelp):
    """Words that sound like an all-clear, but are too little for one, or have more that is not understood."""

    heard_as = "chat"

    words: str


@dataclass(frozen=True)
class HelpIsStillNeeded(AboutHelp):
    """No, to the robot's question whether the call is over."""

    heard_as = "chat"


@dataclass(frozen=True)
class SomeoneIsWithCaller(AboutHelp):
    """The speaker has reached whoever called for help, and has not said that all is well."""

    heard_as = "chat"


@dataclass(frozen=True)
class WantsReassurance(AboutHelp):
    """Words such as "do not leave me", while a call is open."""

    heard_as = "chat"


@dataclass(frozen=True)
class HelpIsNeededAt(AboutHelp):
    """Where the robot should go, for a call that is open."""

    heard_as = "come"

    place: str
    words: str


@dataclass(frozen=True)
class AskWhoWasTold(AboutHelp):
    """Whether anyone has been told of a call for help, or is coming."""

    heard_as = "status"


@dataclass(frozen=True)
class AskAboutCall(AboutHelp):
    """What has happened, when, or how the caller is, while a call is open."""

    heard_as = "status"


@dataclass(frozen=True)
class AskEmergencyNumber(AboutHelp):
    """Which number to ring in an emergency."""

    heard_as = "chat"


@dataclass(frozen=True)
class AskMedicalAdvice(AboutHelp):
    """What to take, how much of it, or how to treat someone."""

    heard_as = "chat"
