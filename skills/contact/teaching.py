"""Being shown a motion and repeating it, and what an arm finds out about itself."""

from typing import TYPE_CHECKING

import numpy as np

from ...configs.schemas.arm_notes import NAME
from ...core.arrays import Floats
from ...core.errors import ThymosError, suggest
from ...hal.bodies.arm_messages import Follow, Slacken
from ..body import Body
from .endings import Refusal
from .skill import ArmSkill, Attempt, within

if TYPE_CHECKING:
    from .arm import Arm, Moves

LIMBERING = 0.25  # rad
TURNS = 1.3  # rad by which the wrist's joints go each way, to calibrate


def _named(name: str) -> str:
    if not NAME.fullmatch(name):
        raise ThymosError(f'the name of a motion has up to 64 letters, digits, - and _, but is "{name}".')
    return name


def _limber_up(arm: "Arm") -> "Moves":
    """Move about a little, once in a life, so that the arm knows its own weight."""
    if not arm.limbered:
        yield from arm.go(lambda scene: arm.planner.tour(scene, np.full(len(scene.pose), LIMBERING), 5))
        arm.limbered = True


class Guide(ArmSkill):
    """Go slack for a time, so that a hand can lead the arm, and keep the motion under a name."""

    def __init__(self, motion: str = "taught", seconds: float = 10.0) -> None:
        self._name = _named(motion)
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
        arm.notes.keep(f"deviation.{self._name}", None)
        arm.notes.keep(f"motion.{self._name}", {"poses": poses[moved[0] : moved[-1] + 2]})


class Replay(ArmSkill):
    """Repeat a motion that `Guide` kept.

    With `learn` it raises no alarm, and keeps whatever the joints felt. Later replays expect the same.
    """

    def __init__(self, motion: str = "taught", pace: float = 1.0, learn: bool = False) -> None:
        self._name = _named(motion)
        self._pace = within("pace", pace, 0.1, 3)
        self._learn = learn

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        name = self._name
        notes = arm.notes
        if (motion := notes.get(f"motion.{name}")) is None:
            raise Refusal(f'no motion called "{name}" was taught. {suggest(name, notes.motions(), "motions")}'.strip())
        arm.surface = None
        *there, path = yield from arm.plan(lambda scene: arm.planner.repeat(scene, motion["poses"], self._pace))
        learned = None if self._learn else notes.get(f"deviation.{name}")
        follow = Follow(path, self._learn, learned["torques"] if learned else None)
        if follow.deviation is not None and abs(follow.ticks / len(follow.deviation) - 1) > 0.12:
            raise Refusal("what it feels was learned at another pace. Learn it again at this one")
        for way in there:
            yield from arm.do(Follow(way))
        yield from arm.wait(0.2)
        yield from arm.do(follow)
        if (deviation := arm.state.deviation) is not None:
            notes.keep(f"deviation.{name}", {"torques": deviation})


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
