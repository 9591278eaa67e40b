"""Poses that put an arm's tool at a point, within the joints' limits."""

import math
from collections.abc import Iterator

import numpy as np
from scipy.optimize import differential_evolution, least_squares
from scipy.spatial.transform import Rotation

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from .analytic_ik import AnalyticIk

ROOM = 0.03  # rad that is kept from each limit
EXACT = 1e-10
AIM = 0.3  # m that a unit of error in the tool's axis counts as
SPINS = 12  # attitudes about the tool's axis that the closed form is tried at
RESTARTS = 12
_ACROSS = np.array([0.0, 1.0, 0.0])  # the way that the fingers close, in the tool's frame


class Ik:
    """A solver of an arm's inverse kinematics, in closed form where it can and numerically otherwise.

    The tool's spin about its own axis is left free.
    """

    def __init__(self, dynamics: Dynamics) -> None:
        self._dynamics = dynamics
        self.analytic = AnalyticIk.of(dynamics)
        self._low, self._high = dynamics.arm.limits + np.array([[ROOM], [-ROOM]])
        joints = np.vstack([dynamics.data.xanchor, dynamics.point])
        self._root = joints[0].copy()
        self._span = np.linalg.norm(np.diff(joints, axis=0), axis=1).sum()

    def poses(
        self, point: Floats, axis: Floats | None, near: Floats, across: Floats | None = None, thorough: bool = True
    ) -> Iterator[Floats]:
        """The nearest come first. With no `axis`, the tool may point any way. The fingers close along `across`.

        Unless it is `thorough`, the numerical solver gives up soon.
        """
        if math.dist(point, self._root) > self._span:
            return
        if self.analytic and axis is not None:
            frames = self._frames(axis, near, across)
            found = [self._within(pose, near) for frame in frames for pose in self.analytic.solve(point, frame)]
            yield from sorted((pose for pose in found if pose is not None), key=lambda pose: ((pose - near) ** 2).sum())
            return
        for pose in self._numerical(point, axis, near, thorough):
            yield pose if across is None else self.spun(pose, _ACROSS, across, math.pi)

    def _frames(self, axis: Floats, near: Floats, across: Floats | None) -> Floats:
        """The tool's attitudes that are tried."""
        if across is not None and (size := np.linalg.norm(x := np.cross(across, axis))) > 1e-6:
            frame = np.column_stack([x / size, np.cross(axis, x / size), axis])
            return np.array([frame, frame * (-1, -1, 1)])
        self._dynamics.place(near)
        frame = self._dynamics.frame
        aimed = Rotation.align_vectors([axis], [frame[:, 2]])[0] * Rotation.from_matrix(frame)
        return (Rotation.from_rotvec(np.outer(np.arange(SPINS) * math.tau / SPINS, axis)) * aimed).as_matrix()

    def _numerical(self, point: Floats, axis: Floats | None, near: Floats, thorough: bool) -> Iterator[Floats]:
        random = np.random.default_rng(0)
        home = self._dynamics.arm.home
        solved = False
        for start in (near, home, *(random.normal(near, 1.0) for _ in range(RESTARTS if thorough else 2))):
            if (pose := self.descend(point, axis, start)) is not None:
                solved = True
                pose = self._within(pose, near)
                yield from () if pose is None else (pose,)
        if thorough and not solved and (pose := self.descend(point, axis, self._evolve(point, axis))) is not None:
            yield pose

    def spun(self, pose: Floats, own: Floats, towards: Floats, period: float = math.tau) -> Floats:
        """With a direction in the tool's frame turned `towards` another, if the last joint only spins the tool.

        Spins that are a `period` [rad] apart are as good as each other.
        """
        dynamics = self._dynamics
        pose = pose.copy()
        dynamics.place(pose)
        x, y, z = dynamics.frame.T
        motion = dynamics.jacobian[:, -1]
        if abs(sign := motion[3:] @ z) < 0.999 or abs(motion[:3]).max() > 1e-4:
            return pose
        spin = math.remainder(math.atan2(towards @ y, towards @ x) - math.atan2(own[1], own[0]), math.tau)
        options = pose[-1] + np.sign(sign) * spin + period * np.arange(-2, 3)
        options = options[(options >= self._low[-1]) & (options <= self._high[-1])]
        pose[-1] = min(options, key=lambda angle: abs(angle - pose[-1]), default=pose[-1])
        return pose

    def descend(self, point: Floats, axis: Floats | None, start: Floats) -> Floats | None:
        """The pose that least squares leads to from a start, if it is exact."""
        dynamics = self._dynamics

        def slopes(pose: Floats) -> Floats:
            dynamics.place(pose)
            turning = AIM * np.cross(dynamics.jacobian[3:].T, dynamics.frame[:, 2]).T
            weight = 0.0 if axis is None else 1.0
            return np.vstack([dynamics.jacobian[:3], weight * turning, 1e-6 * np.eye(len(pose))])

        def misses(pose: Floats) -> Floats:
            return np.append(self._miss(pose, point, axis), np.zeros(len(pose)))

        start = start.clip(self._low + 1e-6, self._high - 1e-6)
        bounds = (self._low, self._high)
        limits = {"xtol": 1e-14, "ftol": 1e-5, "gtol": 1e-15, "max_nfev": 60}
        found = least_squares(misses, start, slopes, bounds, "dogbox", **limits)  # pyright: ignore[reportArgumentType]
        return found.x if abs(found.fun).max() < EXACT else None

    def _evolve(self, point: Floats, axis: Floats | None) -> Floats:
        """After Nguyen and Bui: a search of the whole range, for where no descent leads."""

        def miss(pose: Floats) -> float:
            return math.hypot(*self._miss(pose, point, axis))

        bounds = list(zip(np.maximum(self._low, -math.tau), np.minimum(self._high, math.tau), strict=True))
        return differential_evolution(miss, bounds, maxiter=80, popsize=8, atol=1e-3, polish=False, rng=0).x  # pyright: ignore

    def _miss(self, pose: Floats, point: Floats, axis: Floats | None) -> Floats:
        self._dynamics.place(pose)
        astray = np.zeros(3) if axis is None else AIM * (self._dynamics.frame[:, 2] - axis)
        return np.append(self._dynamics.point - point, astray)

    def _within(self, pose: Floats, near: Floats) -> Floats | None:
        """By whole turns of each joint, as near as its limits allow."""
        pose = pose - math.tau * np.round((pose - near) / math.tau)
        pose = pose + math.tau * (pose < self._low - 1e-9) - math.tau * (pose > self._high + 1e-9)
        return pose if ((pose >= self._low - 1e-9) & (pose <= self._high + 1e-9)).all() else None
