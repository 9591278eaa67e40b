"""Leaves that ask about the body, or start one of its skills."""

from typing import Annotated, NewType

from ..configs.fields import Place
from ..core.errors import ThymosError
from ..dialogue.phrasebook import LineName, Phrasebook
from ..perception.beliefs import Beliefs
from ..skills import ApproachPerson, Charge, Dance, Dock, FindPerson, GoTo, Listen, Say
from .declaration import node

PlaceName = NewType("PlaceName", str)


@node(one_of=["place", "x y", "goal"])
def go_to(
    place: Annotated[PlaceName | None, "A place that the world names."] = None,
    x: Annotated[float | None, "Metres, on the map."] = None,
    y: Annotated[float | None, "Metres, on the map."] = None,
    yaw: Annotated[float | None, "The way to face on arrival, in radians."] = None,
    goal: Annotated[Place | None, "x;y or x;y;yaw."] = None,
    tolerance: Annotated[float, "How near is near enough, in metres."] = 0.2,
) -> GoTo:
    """Drives somewhere, round whatever is in the way."""
    if x is not None and y is not None:
        goal = Place(x, y)
    if (target := goal or place) is None:
        raise ThymosError("it has nowhere to go: its ports read entries that nothing has written.")
    return GoTo(target, tolerance, yaw)


@node
def dock() -> Dock:
    """Drives onto the dock, and succeeds once the battery is charging."""
    return Dock()


@node
def charge(
    until: Annotated[float, "The level to reach, from 0 to 1."] = 0.95,
    patience: Annotated[float, "Seconds to wait for power before it fails."] = 5.0,
) -> Charge:
    """Stands still while the battery charges."""
    return Charge(until, patience)


@node
def find_person() -> FindPerson:
    """Looks round, then goes from place to place, until someone is in sight."""
    return FindPerson()


@node
def approach_person(distance: Annotated[float, "Where to stop, in metres from them."] = 1.1) -> ApproachPerson:
    """Goes up to the nearest person in sight, and faces them."""
    return ApproachPerson(distance)


@node(one_of=["text", "line"])
def say(
    phrasebook: Phrasebook,
    text: Annotated[str | None, "The very words."] = None,
    line: Annotated[LineName | None, "One of the personality's lines, which it words to suit its mood."] = None,
    sung: Annotated[bool, "Sing it."] = False,
) -> Say:
    """Says something, and succeeds when the words are over."""
    if (words := phrasebook.line(line) if line else text) is None:
        raise ThymosError("it has nothing to say: its ports read entries that nothing has written.")
    return Say(words, sung)


@node
def listen(seconds: Annotated[float, "How long to wait."] = 6.0) -> Listen:
    """Succeeds when someone speaks, and fails if nobody does."""
    return Listen(seconds)


@node
def dance(seconds: Annotated[float, "For at least how long."] = 8.0) -> Dance:
    """Sways on the spot."""
    return Dance(seconds)


@node
def is_battery_low(beliefs: Beliefs, below: Annotated[float, "The level, from 0 to 1."] = 0.2) -> bool:
    """Whether the battery is under a level. Never so on a robot with no battery."""
    return beliefs.battery < below


@node
def is_charging(beliefs: Beliefs) -> bool:
    """Whether the dock is giving power."""
    return beliefs.charging


@node
def is_overheated(beliefs: Beliefs) -> bool:
    """Whether the motors are at their `hot` temperature or above."""
    return beliefs.overheated


@node(needs=["person_detector"])
def is_person_near(beliefs: Beliefs, within: Annotated[float, "Metres."] = 2.5) -> bool:
    """Whether someone was seen nearby in the last few seconds."""
    return any(beliefs.pose.distance_to(person.point) <= within for person in beliefs.people)
