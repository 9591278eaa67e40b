"""What a shape is given to work on."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....configs.schemas.arm_moves import MoveShape
from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from .limits import Curve
from .quintic import quintic_time

CHORD = 0.05  # rad; a curve is tested as straight pieces of about this length
JOINT_ROOM = 0.02  # rad that a curve keeps from each joint's limits

ClearTest = Callable[[Floats, Floats], bool]  # whether the arm may go straight from one pose to another


class Shaping(NamedTuple):
    """How a skill wants its moves shaped.

    Attributes:
        shape: With none, it is the robot file's.
        slack: How far the tool may be tilted from the way that it points at each waypoint [rad].
        seconds: The least that a move is to take.
        report: Is given a sentence when a move does not get its shape. It is called in the planner's thread.
    """

    shape: MoveShape | None = None
    slack: float = 0.0
    seconds: float = 0.0
    report: Callable[[str], None] | None = None


class Unshaped(Exception):
    """The exception for a move that cannot have the shape that was asked for. The text is the reason."""


class MoveLeg(NamedTuple):
    """A part of a move, from one waypoint to the next, with the seconds that the quintic would take over it."""

    start: Floats
    end: Floats
    seconds: float


class JointMove(NamedTuple):
    """A move that is to be shaped. The straight lines between its `waypoints`, a row each, are clear."""

    dynamics: Dynamics
    waypoints: Floats
    payload: float
    clear: ClearTest
    shaping: Shaping

    def legs(self) -> list[MoveLeg]:
        """If the move is to take longer than it must, each leg is stretched alike."""
        ends = list(pairwise(self.waypoints))
        times = [quintic_time(self.dynamics, start, end, self.payload) for start, end in ends]
        stretch = max(1.0, self.shaping.seconds / sum(times))
        return [MoveLeg(start, end, stretch * seconds) for (start, end), seconds in zip(ends, times, strict=True)]

    def allows(self, curve: Curve, first: float = 0.0, last: float = 1.0) -> bool:
        """Whether a curve is clear, and within the joints' limits, between two shares of its time."""
        poses = curve(np.linspace(first, last, 200), 0)
        low, high = self.dynamics.arm.limits
        low = np.minimum(low + JOINT_ROOM, self.waypoints.min(axis=0))
        high = np.maximum(high - JOINT_ROOM, self.waypoints.max(axis=0))
        if ((poses < low - 1e-6) | (poses > high + 1e-6)).any():
            return False
        travelled = np.cumsum(abs(np.diff(poses, axis=0, prepend=poses[:1])).max(axis=1))
        corners = np.unique(travelled // CHORD, return_index=True)[1]
        return all(self.clear(start, end) for start, end in pairwise([*poses[corners], poses[-1]]))

    def report(self, sentence: str) -> None:
        if self.shaping.report:
            self.shaping.report(sentence)
