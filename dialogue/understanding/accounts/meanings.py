"""What people can mean when they ask the robot to account for itself. None of it is for visitors."""

from dataclasses import dataclass

from ..meanings import Personal
from .periods import Period


@dataclass(frozen=True)
class AskAccount(Personal):
    """The base of the questions about what the robot has done and seen."""

    heard_as = "status"


@dataclass(frozen=True)
class AskDeeds(AskAccount):
    """What it did in a period, or with None, what it did last."""

    period: Period | None


@dataclass(frozen=True)
class AskDeliveries(AskAccount):
    """What things it has carried, and to whom."""

    period: Period


@dataclass(frozen=True)
class AskPlacesVisited(AskAccount):
    """Where it has been."""

    period: Period


@dataclass(frozen=True)
class AskWhetherDone(AskAccount):
    """Whether, when, or why not, it did one thing.

    Attributes:
        actions: The built-in actions that the verb may stand for.
        verb: In its plain form, or empty if any will do. Duties, goals and a personality's actions are known by it.
        keys: The key words of the rest.
        place: Where to, if it was asked about going somewhere.
        is_for_speaker: The words had "me".
        is_yes_or_no: False if it asks when, or why not.
        of_another: The whole question, if it is about someone else's deed, of which the robot may have been told.
    """

    actions: frozenset[str]
    verb: str
    keys: frozenset[str]
    period: Period | None = None
    place: str | None = None
    is_for_speaker: bool = False
    is_yes_or_no: bool = True
    of_another: str = ""


@dataclass(frozen=True)
class AskProgress(AskAccount):
    """Whether it has finished what it was last asked to do."""


@dataclass(frozen=True)
class AskWorkList(AskAccount):
    """What it has yet to do."""


@dataclass(frozen=True)
class AskWhyFailed(AskAccount):
    """Why the last task that went wrong did so."""


@dataclass(frozen=True)
class AskWhoIsAbout(AskAccount):
    """Who is at a place, or with None anywhere: now, or else in a period. With `spoke`, only who spoke to it."""

    heard_as = "recall"

    place: str | None = None
    period: Period | None = None
    spoke: bool = False


@dataclass(frozen=True)
class AskLastSeen(AskAccount):
    """When it last saw a person or a thing. `sought` is the phrase for them, and `words` the whole question.

    One that `is_about_now` asks whether they are in, and one with a `place` whether they have been there.
    """

    heard_as = "recall"

    sought: str
    is_person: bool
    words: str
    period: Period | None = None
    is_about_now: bool = False
    place: str | None = None


@dataclass(frozen=True)
class AskCarried(AskAccount):
    """What it is carrying."""


@dataclass(frozen=True)
class AskHolder(AskAccount):
    """Who has a thing. `words` are the whole question. With `asks_robot`, it is whether the robot has."""

    heard_as = "recall"

    sought: str
    words: str
    asks_robot: bool = False


@dataclass(frozen=True)
class AskRequests(AskAccount):
    """What it was asked to do in a period, or with None, last. `by` is the phrase for who asked: "I", or "anyone"."""

    by: str
    period: Period | None


@dataclass(frozen=True)
class AskDelay(AskAccount):
    """How long the speaker's task will take, or with `asks_why`, why it is not done yet."""

    asks_why: bool


@dataclass(frozen=True)
class AskAboutEvents(AskAccount):
    """The base of the questions about what others have said and done, which it may also have been told.

    Attributes:
        words: The whole question.
        who: The phrase for the person, which may be a pronoun. It is empty for anyone.
        period: None for as far back as the diary goes, with the latest first in mind.
    """

    heard_as = "recall"

    words: str
    who: str = ""
    period: Period | None = None


@dataclass(frozen=True)
class AskHelpCalls(AskAboutEvents):
    """Who has called for help, and what came of it."""


@dataclass(frozen=True)
class AskWhatHappened(AskAboutEvents):
    """What has happened to someone, or to anyone in the house."""


@dataclass(frozen=True)
class AskWhatWasSaid(AskAboutEvents):
    """What someone said, wanted or answered."""


@dataclass(frozen=True)
class AskVisitors(AskAboutEvents):
    """Who has visited. With `is_of_delivery`, only with a parcel or the like."""

    is_of_delivery: bool = False


@dataclass(frozen=True)
class AskEnquiries(AskAboutEvents):
    """Whether a visitor has asked about someone: `who`, or if that is empty, the speaker."""


@dataclass(frozen=True)
class AskMessages(AskAboutEvents):
    """The messages from `who`. They are for `to`, or if that is empty, for the speaker."""

    to: str = ""
