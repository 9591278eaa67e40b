"""Leaves that ask about an arm, or start one of its skills."""

from typing import Annotated

from ...configs.reading.fields import Place
from ...configs.schemas.arm_moves import MoveShape
from ...core.errors import suggest
from ...perception.beliefs import Beliefs
from ...skills import (
    CalibrateFingertips,
    CalibrateForceSensor,
    Comply,
    Guide,
    HandOver,
    LearnThresholds,
    Outcome,
    PickUp,
    Press,
    PutDown,
    Reach,
    Replay,
    Stow,
    Teleoperate,
    Wipe,
)
from ...skills.body import Body
from ...skills.contact.fingertip_upkeep import is_calibration_due
from ...skills.contact.skill import DOWN, Frame
from ..engine.declaration import node
from ..engine.ports import Out
from ..engine.values import Xyz

NODE_GROUP = "Robot"

At = Annotated[Xyz, "x;y;z in metres, with z up from the floor."]
Into = Annotated[Xyz, "The way into the surface, along which the tool points."]
Force = Annotated[float, "Newtons."]
Search = Annotated[float, "How many metres the surface may be from there, either way. A camera adds 0.06."]
InFrame = Annotated[Frame, "What points and directions are given in."]
Motion = Annotated[str, "The motion's name."]
Shaped = Annotated[MoveShape | None, "How its moves are shaped; by default, as the robot file says."]

_DOWN = Xyz(*DOWN)


@node
def reach(
    at: At,
    direction: Annotated[Xyz | None, "Where the tool is to point; by default, as it does now if it can."] = None,
    frame: InFrame = "map",
    via: Annotated[list[Xyz] | None, "Points to pass on the way, as x;y;z;x;y;z and so on."] = None,
    shape: Shaped = None,
    slack: Annotated[float, "Radians by which `minimum_energy` may tilt the tool from its direction."] = 0.0,
    seconds: Annotated[float, "The least that the move is to take."] = 0.0,
) -> Reach:
    """Puts the tool at a point."""
    return Reach(at, direction, frame, via=via or (), shape=shape, slack=slack, seconds=seconds)


@node
def stow(shape: Shaped = None) -> Stow:
    """Folds the arm to its home pose. Driving does this by itself."""
    return Stow().shaped(shape)


@node
def press(
    at: At,
    direction: Into = _DOWN,
    force: Force = 10.0,
    seconds: Annotated[float, "How long to hold the force."] = 1.0,
    search: Search = 0.02,
    frame: InFrame = "map",
) -> Press:
    """Looks and feels for a surface, holds a force on it, and backs off."""
    return Press(at, direction, force, seconds, search, frame)


@node
def wipe(
    at: At,
    along: Annotated[Xyz, "One stroke, as x;y;z in metres from there."],
    direction: Into = _DOWN,
    force: Force = 10.0,
    strokes: Annotated[int, "To and fro are two."] = 2,
    speed: Annotated[float, "Metres a second."] = 0.05,
    search: Search = 0.02,
    frame: InFrame = "map",
) -> Wipe:
    """Presses, and rubs to and fro. It follows a slope."""
    return Wipe(at, along, direction, force, strokes, speed, search, frame)


@node
def comply(
    mass: Annotated[float, "Kilograms."] = 5.0,
    stiffness: Annotated[float, "N/m."] = 500.0,
    damping: Annotated[float | None, "N s/m; by default, enough that it does not swing."] = None,
    seconds: Annotated[float, "For how long."] = 5.0,
    at: Annotated[Xyz | None, "The spring's anchor; by default, where the tool is."] = None,
    frame: InFrame = "map",
) -> Comply:
    """Makes the tool a mass on a spring and a damper."""
    return Comply(mass, stiffness, damping, seconds, at, frame)


@node
def pick_up(at: At, frame: InFrame = "map", shape: Shaped = None) -> PickUp:
    """Closes the fingers on a thing from above, with their tips at a point, and lifts and weighs it."""
    return PickUp(at, frame).shaped(shape)


@node
def put_down(at: At, frame: InFrame = "map", shape: Shaped = None) -> PutDown:
    """Lowers what is held until it stands, with the fingers' tips near a point, and lets go."""
    return PutDown(at, frame).shaped(shape)


@node
def hand_over(
    at: Annotated[Xyz | None, "Where to hold it; by default, straight ahead."] = None,
    pull: Annotated[float, "The newtons at which it lets go."] = 4.0,
    seconds: Annotated[float, "How long to wait before it fails."] = 20.0,
    frame: InFrame = "map",
    shape: Shaped = None,
) -> HandOver:
    """Holds out what is held, and lets go when someone pulls."""
    return HandOver(at, pull, seconds, frame).shaped(shape)


@node
def guide(motion: Motion = "taught", seconds: Annotated[float, "For how long."] = 10.0) -> Guide:
    """Lets a hand lead the arm, and keeps the motion."""
    return Guide(motion, seconds)


@node
def replay(
    motion: Motion = "taught",
    pace: Annotated[float, "1 is as it was taught."] = 1.0,
    learn: Annotated[bool, "Raise no alarm, and expect what is felt on later replays. Someone must watch."] = False,
) -> Replay:
    """Repeats a motion that Guide or Teleoperate kept."""
    return Replay(motion, pace, learn)


@node
def teleoperate(
    motion: Annotated[str, "The name under which to keep the motion, if any."] = "",
    wait: Annotated[float, "The seconds that it waits for a first order."] = 60.0,
    speed: Annotated[float | None, "Metres a second with no delay; by default 0.06, or less if it is heavy."] = None,
    force: Annotated[float | None, "The newtons at which the guard holds; by default, half of `max_force`."] = None,
    adapt: Annotated[bool, "Be slower and softer the later the orders are."] = True,
    why: Annotated[str, "What the operator is shown."] = "",
) -> Teleoperate:
    """Lets the operator move the tool. Succeeds when they say that it is done, and fails if they give up."""
    return Teleoperate(motion, wait, speed, force, adapt, why)


@node
def calibrate_force_sensor() -> CalibrateForceSensor:
    """Turns the tool about, to find the sensor's bias and the tool's mass and centre."""
    return CalibrateForceSensor()


@node
def calibrate_fingertips(
    grid: Annotated[int, "The points along each side of a fingertip, from 2 to 5."] = 3,
    slants: Annotated[int, "The presses aslant at each point, from 2 to 60."] = 2,
    again: Annotated[bool, "If false, it succeeds at once when they are calibrated already."] = True,
) -> CalibrateFingertips:
    """Presses each fingertip onto the robot's stud, and fits its signals to the force at the wrist."""
    return CalibrateFingertips(grid, slants, again)


@node
def learn_thresholds(moves: Annotated[int, "How many to make."] = 12) -> LearnThresholds:
    """Moves about with no alarm, and sets the collision thresholds over what it felt. Someone must watch."""
    return LearnThresholds(moves)


@node
def find_spot(
    body: Body,
    spot: Annotated[str, "One of the world's `spots`."],
    at: Annotated[Out[Xyz], "The point for the tool."],
    stand: Annotated[Out[Place], "Where the robot stands to reach it."],
) -> Outcome:
    """Looks up a spot to work at. Fails if the world has none of that name."""
    if (found := body.site.spots.get(spot)) is None:
        return Outcome(False, f'there is no spot called "{spot}". {suggest(spot, body.site.spots, "spots")}')
    at.set(Xyz(*found.at))
    stand.set(found.stand)
    return Outcome(True)


@node(needs=["arm"])
def is_arm_hit(beliefs: Beliefs) -> bool:
    """Whether the arm's collision alarm is on. It stays on for 0.3 s after the contact."""
    return beliefs.arm is not None and beliefs.arm.alarm


@node(needs=["gripper"])
def is_holding(body: Body) -> bool:
    """Whether the gripper holds something."""
    return body.arm is not None and body.arm.orders.payload > 0


@node
def is_fingertip_calibration_due(body: Body) -> bool:
    """Whether the gripper is empty, and has fingertips that have a stud and have never been calibrated."""
    return body.arm is not None and is_calibration_due(body.arm.config.tool, body.arm.orders)
