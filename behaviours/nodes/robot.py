"""Leaves that ask about the body, or start one of its skills."""

import math
from collections.abc import Generator
from typing import Annotated, Literal, NewType

from ...configs.reading.fields import Place
from ...core.errors import ThymosError
from ...dialogue.generation.phrasebook import LineName, Phrasebook
from ...perception.beliefs import Beliefs
from ...perception.scene.floor_classifier import FloorKind
from ...skills import ApproachPerson, Charge, Dance, Dock, FindPerson, FollowPerson, GoTo, Listen, Outcome, Say, Undock
from ...skills.body import Body
from ...skills.errands.escorting import FollowCompanion
from ...skills.errands.meeting import MeetPerson
from ...skills.navigation.align import AlignToView, Method, TeachView
from ...skills.navigation.explore import Explore
from ...skills.navigation.moves import Sidestep
from ...skills.navigation.pose_check import is_within
from ...skills.navigation.relocalise import Relocalise
from ...skills.skill import Skill
from ..engine.declaration import node
from ..engine.ports import InOut

NODE_GROUP = "Robot"

PlaceName = NewType("PlaceName", str)
Who = Annotated[str, "A name, or looks such as the waving person in the hall. Left out, anyone."]

ALREADY_THERE = 1.0  # m


@node(one_of=["place", "x y", "goal"])
def go_to(
    place: Annotated[PlaceName | None, "A place, a room or a piece of furniture."] = None,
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
def teach_view(view: Annotated[str, "The view's name."] = "taught") -> TeachView:
    """Keeps what the camera sees now, for AlignToView. Fails if that has too little detail."""
    return TeachView(view)


@node
def align_to_view(
    view: Annotated[str, "The view's name."] = "taught",
    tolerance: Annotated[float, "How near is near enough, in metres."] = 0.02,
    yaw_tolerance: Annotated[float, "The same for the heading, in radians."] = 0.035,
    method: Annotated[Method, "How the pictures are registered."] = "ecc",
) -> AlignToView:
    """From nearby, moves to the pose at which TeachView kept a view."""
    return AlignToView(view, tolerance, yaw_tolerance, method)


@node
def sidestep(ahead: Annotated[float, "Metres."] = 0.0, left: Annotated[float, "Metres."] = 0.0) -> Sidestep:
    """Walks any way without turning."""
    return Sidestep(ahead, left)


@node(needs=["legs"])
def is_ground(beliefs: Beliefs, kind: Annotated[Literal["firm", "rough", "slippery"], "Which kind."]) -> bool:
    """Whether the ground felt like this in the last few steps."""
    return beliefs.footing is not None and beliefs.footing.ground == kind


@node(needs=["depth_camera"])
def is_floor_ahead(beliefs: Beliefs, kind: Annotated[FloorKind, "Which kind."] = "clear") -> bool:
    """Whether the nearest metre of floor in the depth camera's view looks like this. Never so with no fresh picture."""
    return beliefs.floor.kind_ahead(beliefs.time) == kind


@node
def undock() -> Undock:
    """Backs off the dock. GoTo does this by itself."""
    return Undock()


@node(needs=["base"])
def patrol(
    places: Annotated[list[PlaceName], "Names, parted by ;."],
    next: Annotated[InOut[int], "Which is next, from 0. Left out, the node remembers that by itself."],
) -> Generator[GoTo, Outcome, Outcome]:
    """Visits each place once, and keeps its place if halted. It skips any that it cannot reach, and then fails."""
    missed = []
    for index in range(next.get(0), len(places)):
        if not (outcome := (yield GoTo(places[index]))):
            missed.append(outcome.reason)
        next.set(index + 1)
    next.set(0)
    return Outcome(not missed, "; ".join(missed))


@node
def next_place(body: Body, place: Annotated[InOut[str], "The last place, which is replaced by the next."]) -> bool:
    """Names each of the world's places in turn, passing over one where the robot is. Fails if there is no other."""
    names = list(body.site.places)
    first = names.index(last) + 1 if (last := place.get("")) in names else 0
    for name in names[first:] + names[:first]:
        if body.beliefs.pose.distance_to(body.site.places[name].point) > ALREADY_THERE:
            place.set(name)
            return True
    return False


@node
def explore() -> Explore:
    """Drives to the frontiers of the map that the robot is building, until none is left."""
    return Explore()


@node
def relocalise() -> Relocalise:
    """Looks round, and wanders if need be, until a lost robot knows where it is. GoTo does this by itself."""
    return Relocalise()


@node
def is_lost(beliefs: Beliefs) -> bool:
    """Whether the scans have stopped fitting the map."""
    return beliefs.lost


@node(needs=["base"])
def is_pose_within(
    body: Body,
    distance: Annotated[float, "Metres."] = 0.25,
    angle: Annotated[float | None, "Radians, for the heading. Left out, any."] = None,
    place: Annotated[PlaceName | None, "Of this place. Left out, of where the robot believes itself to be."] = None,
    goal: Annotated[Place | None, "Or of x;y or x;y;yaw."] = None,
) -> bool:
    """Whether every pose that the sensors allow is so near. Never so while the robot is lost."""
    return is_within(body, distance, angle, goal or place)


@node(needs=["base", "person_detector"])
def follow_person(
    distance: Annotated[float, "Metres to keep behind them."] = 1.2,
    seconds: Annotated[float | None, "For how long; by default, until halted."] = None,
    who: Who = "",
    to: Annotated[str, "Where they are going. It then succeeds only there."] = "",
) -> Generator[Skill, Outcome, Outcome]:
    """Follows the nearest person, and fails if they are lost. Given `who` or `to`, it asks them to lead the way."""
    seconds = math.inf if seconds is None else seconds
    if not (who or to):
        return (yield FollowPerson(distance, seconds))
    return (yield MeetPerson(who or "someone")) and (yield FollowCompanion(to, distance, seconds))


@node
def charge(
    until: Annotated[float, "The level to reach, from 0 to 1."] = 0.95,
    patience: Annotated[float, "Seconds to wait for power before it fails."] = 5.0,
) -> Charge:
    """Stands still while the battery charges."""
    return Charge(until, patience)


@node(needs=["base", "person_detector"])
def find_person(who: Who = "") -> Generator[Skill, Outcome, Outcome]:
    """Looks round, then goes from place to place, until someone is in sight. A name it confirms by asking."""
    return (yield MeetPerson(who, approaches=False) if who else FindPerson())


@node(needs=["base", "person_detector"])
def approach_person(
    distance: Annotated[float, "Where to stop, in metres from them."] = 1.1, who: Who = ""
) -> Generator[Skill, Outcome, Outcome]:
    """Goes up to the nearest person in sight, or searches for `who`, and faces them from the front."""
    return (yield MeetPerson(who, distance=distance) if who else ApproachPerson(distance))


@node(needs=["voice"], one_of=["text", "line"])
def say(
    phrasebook: Phrasebook,
    text: Annotated[str | None, "The very words."] = None,
    line: Annotated[LineName | None, "One of the personality's lines, which it words to suit its mood."] = None,
    sung: Annotated[bool, "Sing it."] = False,
    about: Annotated[str | None, "What fills the blank {about} in the line."] = None,
    to: Annotated[str, "Someone to find first, by name or by their looks."] = "",
) -> Generator[Skill, Outcome, Outcome]:
    """Says something, and succeeds when the words are over. Words for someone who is not found are not said."""
    if line and phrasebook.leaves_unsaid(line):
        return Outcome(True)
    if (words := phrasebook.line(line, about=about or "") if line else text) is None:
        raise ThymosError("it has nothing to say: its ports read entries that nothing has written.")
    if to and not (outcome := (yield MeetPerson(to))):
        return outcome
    return (yield Say(words, sung))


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
def was_knocked_off_dock(beliefs: Beliefs) -> bool:
    """Whether the dock's power went a few seconds ago, while the robot stood still."""
    return beliefs.power.is_knocked_off


@node
def is_overheated(beliefs: Beliefs) -> bool:
    """Whether the motors are at their `hot` temperature or above."""
    return beliefs.overheated


@node(needs=["person_detector"])
def is_person_near(beliefs: Beliefs, within: Annotated[float, "Metres."] = 2.5) -> bool:
    """Whether someone was seen nearby in the last few seconds."""
    return any(beliefs.pose.distance_to(person.point) <= within for person in beliefs.people)
