"""What people can mean about company and routines. None of it is for visitors."""

from dataclasses import dataclass
from typing import Literal

from ....configs.schemas.routines import WeeklyHours
from ..meanings import Personal

RoutineTopic = Literal["in", "out", "where", "company", "all"]


@dataclass(frozen=True)
class AskForDistance(Personal):
    """Do not come for company: for some `seconds` from now, which may be infinite, or else in some `hours`.

    Unless the time `is_stated`, it is the usual one. With `is_for_all`, they speak for the household, and
    with `who`, for that person.
    """

    heard_as = "chat"

    seconds: float | None = None
    hours: tuple[WeeklyHours, ...] = ()
    is_stated: bool = True
    is_for_all: bool = False
    who: str = ""


@dataclass(frozen=True)
class WelcomeBack(Personal):
    """Take back a request for distance: in some `hours`, or else altogether.

    If the robot `is_called`, it is to come now, and only a request for the present is taken back.
    """

    heard_as = "chat"

    hours: tuple[WeeklyHours, ...] = ()
    is_called: bool = False


@dataclass(frozen=True)
class AskWhyDistant(Personal):
    """Why does the robot keep away from the speaker?"""

    heard_as = "chat"


@dataclass(frozen=True)
class Rebuff(Personal):
    """This approach is unwelcome: for what the robot is doing if it `is_of_the_deed`, and else for the hour."""

    heard_as = "chat"

    is_of_the_deed: bool = False


@dataclass(frozen=True)
class AskRoutine(Personal):
    """What has the robot learnt of someone? `who` is "me" for the speaker, and empty for anyone.

    `hours` are those that the question is about, if it names any.
    """

    words: str
    who: str
    about: RoutineTopic
    hours: tuple[WeeklyHours, ...] = ()
