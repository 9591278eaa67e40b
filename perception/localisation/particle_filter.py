"""A particle filter on the map, which knows when it is lost. It works in the grid's own frame."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.geometry import Points, Pose, clamp, wrap
from ...core.grid import Grid
from .scan_matching import agreement, misfits, refine

PARTICLES = 200
MOST_PARTICLES = 4000  # after a long step, which spreads them wide
BEAMS = 60
EVIDENCE = 40.0  # a scan counts as this many independent returns, since its errors are not independent
FEWEST_RETURNS = 15


def thinned(points: Points, most: int) -> Points:
    return np.ascontiguousarray(points[:: max(1, math.ceil(len(points) / most))])


def contradicts(on: float, through: float) -> bool:
    """Whether a scan's agreement with the map says that the pose is wrong."""
    return (through > 0.3 and on < 0.55) or (through > 0.1 and on < 0.35) or on < 0.15


@njit("f8[:, ::1](f8[:, ::1], UniTuple(f8, 3), f8[:, ::1], f8, f8)", cache=True)
def _moved(particles: Floats, motion: tuple[float, ...], draws: Floats, shift: float, swing: float) -> Floats:
    """One for each row of standard normal draws."""
    moved = np.empty_like(draws)
    for k in range(len(draws)):
        source = k % len(particles)
        ahead, left, yaw = motion[0] + shift * draws[k, 0], motion[1] + shift * draws[k, 1], particles[source, 2]
        moved[k, 0] = particles[source, 0] + (math.cos(yaw) * ahead - math.sin(yaw) * left)
        moved[k, 1] = particles[source, 1] + (math.sin(yaw) * ahead + math.cos(yaw) * left)
        moved[k, 2] = yaw + (motion[2] + swing * draws[k, 2])
    return moved


@njit("UniTuple(f8, 3)(f8[:, ::1], f8[::1], f8, f8[:, ::1])", cache=True)
def _resample(particles: Floats, misfit: Floats, draw: float, chosen: Floats) -> tuple[float, float, float]:
    """Fill `chosen` by low-variance resampling. Gives the weighted mean of the particles near the best."""
    best = misfit.argmin()
    weights, source = np.exp(-EVIDENCE * (misfit - misfit[best])), 0
    sums = weights.cumsum()
    for k in range(len(chosen)):
        while source + 1 < len(sums) and sums[source] < (k + draw) / len(chosen) * sums[-1]:
            source += 1
        for axis in range(3):
            chosen[k, axis] = particles[source, axis]
    x = y = yaw = total = 0.0
    for k in range(len(particles)):
        apart = (particles[k, 0] - particles[best, 0]) ** 2 + (particles[k, 1] - particles[best, 1]) ** 2
        weight = weights[k] * (apart < 0.3**2 and abs(particles[k, 2] - particles[best, 2]) < 0.2)
        x, y, yaw = x + weight * particles[k, 0], y + weight * particles[k, 1], yaw + weight * particles[k, 2]
        total += weight
    return x / total, y / total, yaw / total


class ParticleFilter:
    """A particle filter for the robot's pose on a map.

    `noise` is the odometry's error, as a share of the motion.
    """

    def __init__(self, grid: Grid, start: Pose, noise: float, random: np.random.Generator) -> None:
        self._field = grid.surfaces.metres
        self._size = grid.resolution
        self._origin = grid.origin
        self._noise = noise
        self._random = random
        self._particles = np.empty((0, 3))
        self.put(start)

    def put(self, pose: Pose) -> None:
        self._particles = np.array(self._origin.inward(*pose)) + self._random.normal(0, 0.03, (PARTICLES, 3))

    def update(self, motion: Pose, points: Points) -> tuple[Pose, float, float]:
        """Move by a step in the robot's frame and weigh by a scan. Gives the pose on the map, and its `agreement`."""
        distance = math.hypot(motion.x, motion.y)
        turn = abs(motion.yaw)
        shift = 0.01 + self._noise * (distance + 0.3 * turn)
        swing = 0.005 + self._noise * (turn + 0.7 * distance)
        count = int(clamp(PARTICLES * (shift / 0.04) * (swing / 0.03), PARTICLES, MOST_PARTICLES))
        draws = self._random.standard_normal((count, 3))
        particles = _moved(self._particles, tuple(map(float, motion)), draws, shift, swing)
        misfit = misfits(self._field, self._size, particles, thinned(points, BEAMS), 0.08 + 0.5 * shift)
        mean = _resample(particles, misfit, self._random.random(), self._particles)
        fine = thinned(points, 180)
        pose = refine(self._field, self._size, mean, fine, 0.1 + shift, 1.0)
        self._particles[: PARTICLES // 10] = pose  # the fitted pose is the best proposal that there is
        return self._origin.outward(pose[0], pose[1], wrap(pose[2])), *agreement(self._field, self._size, pose, fine)
