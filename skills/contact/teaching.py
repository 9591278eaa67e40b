"""Being shown a motion and repeating it, and what an arm finds out about itself."""

from collections.abc import Generator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...configs.schemas.arm_notes import NAME
from ...core.arrays import Floats
from ...core.errors import ThymosError, suggest
from ...hal.bodies.arm_messages import Follow, Slacken
from ...hal.bodies.leg_messages import GRAVITY
from ..body import Body
from .endings import Refusal
from .gripping import EMPTY
from .skill import ArmSkill, Attempt, within

if TYPE_CHECKING:
    from .arm import Arm, Moves
    from .planning.scene import PlanningScene

LIMBERING = 0.25  # rad
TURNS = 1.3  # rad by which the wrist's joints go each way, to calibrate
JOINS_ON = 0.015  # rad from a path's start, within which the controller takes it up
FINGERS_TAKE = 0.8  # s to open or close
UNWEIGHED = 1e-3  # kg, the payload of a thing that has not been lifted


def motion_name(name: str) -> str:
    if not NAME.fullmatch(name):
        raise ThymosError(f'the name of a motion has up to 64 letters, digits, - and _, but is "{name}".')
    return name


def keep_motion(arm: "Arm", name: str, poses: Floats, grips: Floats | None = None) -> None:
    """`grips` tells for each pose whether the fingers were closed, and whether they held something."""
    arm.notes.keep(f"deviation.{name}", None)
    arm.notes.keep(f"grips.{name}", None)
    arm.notes.keep(f"motion.{name}", {"poses": poses})
    if grips is not None and arm.config.tool.gripper:
        arm.notes.keep(f"grips.{name}", {"fingers": grips})


def _limber_up(arm: "Arm") -> "Moves":
    """Move about a little, once in a life, so that the arm knows its own weight."""
    if not arm.limbered:
        yield from arm.go(lambda scene: arm.planner.tour(scene, np.full(len(scene.pose), LIMBERING), 5))
        arm.limbered = True


class Guide(ArmSkill):
    """Go slack for a time, so that a hand can lead the arm, and keep the motion under a name."""

    def __init__(self, motion: str = "taught", seconds: float = 10.0) -> None:
        self._name = motion_name(motion)
        self._seconds = within("seconds", seconds, 0.1, 3600)
        self._poses: list[Floats] = []
        self._left = self._seconds

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        yield from _limber_up(arm)
        arm.start(Slacken())
        arm.tell("The arm is slack: lead it by hand.")
        while self._left > 0:
            before = body.clock.now
            yield from arm.step()
            self._poses.append(arm.state.angles)
            self._left -= body.clock.now - before
        arm.start(None)
        poses = np.array(self._poses)
        self._poses = []
        self._left = self._seconds
        moved = np.flatnonzero(abs(np.diff(poses, axis=0)).max(axis=1) > 1e-3)
        if not len(moved):
            raise Refusal("nobody moved the arm")
        keep_motion(arm, self._name, poses[moved[0] : moved[-1] + 2])


class _Stretch(NamedTuple):
    """A part of a motion in which the fingers stay as they are. `closed` is None if they are no part of the motion."""

    poses: Floats
    closed: bool | None = None
    holds: bool = False


class Replay(ArmSkill):
    """Repeat a motion that `Guide` or `Teleoperate` kept.

    With `learn` it raises no alarm, and keeps whatever the joints felt. Later replays expect the same.
    """

    def __init__(self, motion: str = "taught", pace: float = 1.0, learn: bool = False) -> None:
        self._name = motion_name(motion)
        self._pace = within("pace", pace, 0.1, 3)
        self._learn = learn
        self._felt: list[Floats | None] = []  # in each stretch that is over; after a stop it goes on from the next

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        stretches = self._stretches(arm)
        arm.surface = None
        for index in range(len(self._felt), len(stretches)):
            yield from self._set_fingers(arm, stretches[index], is_first=index == 0)
            self._felt.append((yield from self._repeat(arm, stretches, index)))
        if arm.orders.payload == UNWEIGHED:
            yield from arm.wait(0.4)
            arm.order(payload=UNWEIGHED + max(0.0, -float(arm.state.force[2]) / GRAVITY))
        felt = [one for one in self._felt if one is not None]
        self._felt = []
        if felt:
            arm.notes.keep(f"deviation.{self._name}", {"torques": np.vstack(felt)})

    def _stretches(self, arm: "Arm") -> list[_Stretch]:
        name = self._name
        notes = arm.notes
        if (motion := notes.get(f"motion.{name}")) is None:
            raise Refusal(f'no motion called "{name}" was taught. {suggest(name, notes.motions(), "motions")}'.strip())
        poses = motion["poses"]
        if (grips := notes.get(f"grips.{name}")) is None:
            return [_Stretch(poses)]
        if len(grips["fingers"]) != len(poses):
            raise Refusal(f'the grips of the motion "{name}" are those of another. Teach it again')
        closed, holds = grips["fingers"].T
        parts = np.split(np.arange(len(poses)), 1 + np.flatnonzero(np.diff(closed)))
        return [_Stretch(poses[rows], bool(closed[rows[0]]), bool(holds[rows].any())) for rows in parts]

    def _set_fingers(self, arm: "Arm", stretch: _Stretch, is_first: bool) -> "Moves":
        if stretch.closed is None:
            return
        if is_first and arm.orders.payload and not stretch.holds:
            raise Refusal("it holds something, and the motion was shown with empty fingers")
        most = arm.config.max_force
        if stretch.closed != arm.orders.gripping:
            arm.expect(-most, most, most)
            arm.order(gripping=stretch.closed, opening=None, payload=0.0)
            arm.held = None
            yield from arm.wait(FINGERS_TAKE)
        if stretch.holds and arm.state.opening < EMPTY:
            raise Refusal("the fingers hold nothing, where they held something when the motion was shown")
        if stretch.holds and arm.orders.payload <= UNWEIGHED:
            arm.expect(-most, most, most)
            arm.order(payload=UNWEIGHED)

    def _repeat(self, arm: "Arm", stretches: list[_Stretch], index: int) -> Generator[None, None, Floats | None]:
        """Gives what the joints felt, if it is learning."""
        plans = yield from arm.plan(partial(self._plan, arm, stretches, index))
        there, paths = plans[: -len(stretches)], plans[-len(stretches) :]
        follow = Follow(paths[index], self._learn)
        if not self._learn and (learned := arm.notes.get(f"deviation.{self._name}")):
            ends = np.cumsum([0, *(Follow(path).ticks for path in paths)])
            if abs(ends[-1] / len(learned["torques"]) - 1) > 0.12:
                raise Refusal("what it feels was learned at another pace. Learn it again at this one")
            first, last = ends[index : index + 2] * len(learned["torques"]) // ends[-1]
            follow = follow._replace(deviation=learned["torques"][first:last])
        for way in there:
            yield from arm.do(Follow(way))
        yield from arm.wait(0.2)
        yield from arm.do(follow)
        return arm.state.deviation

    def _plan(self, arm: "Arm", stretches: list[_Stretch], index: int, scene: "PlanningScene") -> list[Floats]:
        """The way to the start of one stretch, unless the last has ended there, and then a path for every stretch."""
        from ...hal.bodies.arm_dynamics import Dynamics  # they need MuJoCo, which is slow to import
        from .trajectory_timing import as_recorded

        poses = stretches[index].poses
        if len(stretches) == 1:
            return arm.planner.repeat(scene, poses, self._pace)
        dynamics = Dynamics(arm.model)
        there = [] if abs(scene.pose - poses[0]).max() < JOINS_ON else arm.planner.to_pose(scene, poses[0])
        return [*there, *(as_recorded(dynamics, one.poses, scene.payload, self._pace) for one in stretches)]


class CalibrateForceSensor(ArmSkill):
    """Turn the tool this way and that, and find the sensor's bias and the tool's mass and centre."""

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if arm.orders.payload:
            raise Refusal("it holds something, which would be taken for a part of the tool")
        spreads = np.append(np.full(len(arm.model.joints) - 3, 0.1), [TURNS] * 3)
        frames = []
        readings = []
        for path in (yield from arm.plan(lambda scene: arm.planner.tour(scene, spreads, 7))):
            yield from arm.do(Follow(path))
            readings.append((yield from arm.read_sensor(0.5)))
            frames.append(arm.state.frame)
        _, mass, centre = arm.calibrate(np.array(frames), np.array(readings))
        return f"the tool weighs {mass:.4f} kg, with its centre at {', '.join(f'{1000 * x:.1f}' for x in centre)} mm"


class LearnThresholds(ArmSkill):
    """Move about with no alarm, and set the thresholds over what the joints felt. Someone must watch."""

    def __init__(self, moves: int = 12) -> None:
        self._moves = int(within("moves", moves, 2, 200))

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        peaks = spreads = np.zeros(len(arm.model.joints))
        for path in (yield from arm.plan(lambda scene: arm.planner.tour(scene, spreads + 0.6, self._moves))):
            yield from arm.do(Follow(path, records=True))
            peaks = np.maximum(peaks, arm.state.peaks)
        arm.limbered = True
        return f"the thresholds are {', '.join(f'{torque:.2f}' for torque in arm.set_thresholds(peaks))} N m"
