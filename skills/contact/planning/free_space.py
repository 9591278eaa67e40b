"""The poses that one move may pass through, which is all that a path planner needs to know of the arm."""

import math
from functools import cache

import numpy as np

from ....core.arrays import Floats
from .collision import CollisionChecker
from .scene import Cuboid

CHECK_EVERY = 0.03  # m that a part can move, at the very most
MOST_TILT = math.radians(15)
WIDENING = 0.1  # m of berth that is gained for a metre of travel from either end
LIMIT_ROOM = 0.03  # rad
NO_NEARER = 1e-4  # m


class FreeSpace:
    """The poses that a move from `start` to `goal` may pass through, in the scene that a checker has staged.

    Obstacles are given a `berth` [m], which narrows towards both ends. A held thing tilts no more than `MOST_TILT`, or
    than it does at either end. A planner gives up after `budget` checks, so its answer never depends on time.

    Attributes:
        levers: For each joint, the metres that a radian counts as.
        low, high: The joints' limits [rad].
    """

    def __init__(
        self,
        checker: CollisionChecker,
        start: Floats,
        goal: Floats,
        held: Cuboid | None = None,
        berth: float = 0.0,
        budget: int = 0,
    ) -> None:
        self.checker = checker
        self.start = start
        self.goal = goal
        self.levers = checker.levers
        low, high = checker.dynamics.arm.limits
        self.low = np.minimum.reduce([low + LIMIT_ROOM, start, goal])
        self.high = np.maximum.reduce([high - LIMIT_ROOM, start, goal])
        self._held = held
        self._berth = berth
        self._last_check = checker.checks + budget
        self._most_tilt = MOST_TILT
        for pose in (start, goal):
            checker.dynamics.place(pose)
            self._most_tilt = max(self._most_tilt, checker.tilt() + 0.01)

    @property
    def exhausted(self) -> bool:
        return self.checker.checks >= self._last_check

    def distance(self, one: Floats, other: Floats) -> Floats:
        """A measure [m] of how far the arm moves. Either may be many poses."""
        return np.sqrt((((one - other) * self.levers) ** 2).sum(axis=-1))

    def clear(self, start: Floats, end: Floats) -> bool:
        """Whether the joints can go straight. An arm that starts too near something may move, if it gets no nearer."""
        count = 2 + int(abs(end - start) @ self.levers / CHECK_EVERY)
        poses = start + np.outer(np.arange(count) / (count - 1), end - start)
        berths = self.berth_at(poses).tolist()
        depth = self.checker.depth
        allowed = depth(start, berths[0])
        for index in range(1, count) if allowed > 0 else _coarse_to_fine(count):
            found = depth(poses[index], berths[index])
            if found > allowed + (NO_NEARER if allowed > 0 else 0.0) or self.checker.tilt() > self._most_tilt:
                return False
            allowed = min(allowed, found)
        return True

    def berth_at(self, poses: Floats) -> Floats:
        from_ends = np.minimum(self.distance(poses, self.start), self.distance(poses, self.goal))
        return np.minimum(self._berth, WIDENING * from_ends)

    def admitted(self, pose: Floats) -> Floats:
        """A pose near this one that is within the limits, and holds the thing well within its tilt."""
        pose = pose.clip(self.low, self.high)
        return righted(self.checker, pose, self._held, self._most_tilt - 0.8 * MOST_TILT) if self._held else pose


def righted(checker: CollisionChecker, pose: Floats, held: Cuboid, tilt: float) -> Floats:
    """By Newton's method, with the least motion, until a held thing leans by about `tilt` [rad] or less."""
    dynamics = checker.dynamics
    low, high = dynamics.arm.limits
    for _ in range(6):
        dynamics.place(pose)
        x, y, z = (dynamics.frame @ held.frame[:, 2]).tolist()
        if (excess := math.atan2(math.hypot(x, y), z) - tilt) < 0.01:
            break
        turning = dynamics.jacobian[3:5] / checker.levers
        turn = np.array([y, -x]) * min(excess, 1.0) / max(math.hypot(x, y), 1e-9)
        change = np.linalg.solve(turning @ turning.T + 0.01 * np.eye(2), turn) @ turning / checker.levers
        pose = (pose + change).clip(low + LIMIT_ROOM, high - LIMIT_ROOM)
    return pose


@cache
def _coarse_to_fine(count: int) -> list[int]:
    """The last index, and then the others from 1 by halving, so that a collision is found early."""
    return [count - 1, *sorted(range(1, count - 1), key=lambda index: -(index & -index))]
