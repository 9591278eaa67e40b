"""A bound on the pose: the set of all poses that the readings allow, if no error is larger than it is said to be."""

import math

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose, wrap
from ...core.small_vectors import Triple
from . import set_membership

ANYWHERE = 100.0  # m along a direction that a fix says nothing of


class PoseBound:
    """An ellipsoid of poses on the map that holds the true one. All `errors` are semi-axes [m, m, rad].

    Attributes:
        restarts: How many times it has been given up. A copy from before then does not hold the pose.
    """

    def __init__(self, pose: Pose, errors: Triple) -> None:
        self._centre = np.array(pose, np.float64)
        self._shape = np.diag(np.square(errors))
        self.restarts = 0

    @property
    def size(self) -> float:
        """A measure [m^2] by which two bounds are compared."""
        return set_membership.size(self._shape)

    def copy(self) -> "PoseBound":
        twin = object.__new__(PoseBound)
        twin._centre = self._centre.copy()
        twin._shape = self._shape.copy()
        twin.restarts = self.restarts
        return twin

    def distance_from(self, pose: Pose) -> float:
        """The most [m] that the true position can be from this one."""
        return pose.distance_to(self._centre.tolist()) + set_membership.reach(self._shape)

    def angle_from(self, pose: Pose) -> float:
        """The most [rad] that the true heading can differ from this one."""
        return min(math.pi, abs(wrap(pose.yaw - float(self._centre[2]))) + math.sqrt(self._shape[2, 2]))

    def move(self, step: Pose, errors: Triple) -> None:
        """By a step in the robot's frame."""
        set_membership.predict(self._centre, self._shape, (step.x, step.y, step.yaw), errors)

    def fix(self, values: tuple[float, ...], errors: tuple[float, ...], free: float | None = None) -> None:
        """Take in (x, y) or (x, y, yaw). `free` is a direction on the map along which it says nothing.

        If the set has no such pose, some error was larger than its bound, and the set starts again from the fix.
        """
        x, y, yaw = self._centre.tolist()
        has_yaw = len(values) == 3
        innovation = (values[0] - x, values[1] - y, wrap(values[2] - yaw) if has_yaw else 0.0)
        if has_yaw and self._shape[2, 2] > (math.pi / 2) ** 2:  # the heading may have gone round either way
            self.put(values, errors)
        elif not set_membership.correct(self._centre, self._shape, innovation, _limits(errors, free)):
            before = set_membership.reach(self._shape) + math.hypot(*innovation[:2])
            self.put(values, errors)
            if free is not None:
                set_membership.widen(self._shape, free, (before, 0.0, 0.0))

    def put(self, values: tuple[float, ...], errors: tuple[float, ...]) -> None:
        """Start again from a position or a pose."""
        if len(values) == 2:  # the factor makes the ellipsoid hold every pair of a position and a heading
            errors = tuple(math.sqrt(2) * error for error in (*errors, math.sqrt(self._shape[2, 2])))
        self.restarts += 1
        self._centre[: len(values)] = values
        self._shape = np.diag(np.square(errors) + 1e-8)


def _limits(errors: tuple[float, ...], free: float | None) -> Floats:
    along = 1 / (errors[0] ** 2 + 1e-8) if free is None else 1 / ANYWHERE**2
    across = 1 / (errors[1] ** 2 + 1e-8)
    cos, sin = math.cos(free or 0.0), math.sin(free or 0.0)
    limits = np.zeros((3, 3))
    limits[0, 0] = cos * cos * along + sin * sin * across
    limits[1, 1] = sin * sin * along + cos * cos * across
    limits[0, 1] = limits[1, 0] = cos * sin * (along - across)
    limits[2, 2] = 1 / (errors[2] ** 2 + 1e-8) if len(errors) == 3 else 0.0
    return limits
