"""A particle filter on the map, which knows when it is lost. It works in the grid's own frame."""

import math

import numpy as np

from ..core.geometry import Points, Pose, wrap
from ..core.grid import Grid
from .matching import agreement, misfits, refine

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


class ParticleFilter:
    """`noise` is the odometry's error, as a share of the motion."""

    def __init__(self, grid: Grid, start: Pose, noise: float, random: np.random.Generator) -> None:
        self._field, self._size, self._origin = grid.surfaces.metres, grid.resolution, grid.origin
        self._noise, self._random = noise, random
        self._particles = np.empty((0, 3))
        self.put(start)

    def put(self, pose: Pose) -> None:
        self._particles = np.array(self._origin.inward(*pose)) + self._random.normal(0, 0.03, (PARTICLES, 3))

    def update(self, motion: Pose, points: Points) -> tuple[Pose, float, float]:
        """Move by a step in the robot's frame and weigh by a scan. Gives the pose on the map, and its `agreement`."""
        distance, turn = math.hypot(motion.x, motion.y), abs(motion.yaw)
        shift, swing = 0.01 + self._noise * (distance + 0.3 * turn), 0.005 + self._noise * (turn + 0.7 * distance)
        count = int(np.clip(PARTICLES * (shift / 0.04) * (swing / 0.03), PARTICLES, MOST_PARTICLES))
        particles = self._particles[np.arange(count) % len(self._particles)]
        step = np.array(motion) + self._random.normal(0, 1, (count, 3)) * (shift, shift, swing)
        cos, sin = np.cos(particles[:, 2]), np.sin(particles[:, 2])
        particles += np.column_stack(
            [cos * step[:, 0] - sin * step[:, 1], sin * step[:, 0] + cos * step[:, 1], step[:, 2]]
        )
        misfit = misfits(self._field, self._size, particles, thinned(points, BEAMS), 0.08 + 0.5 * shift)
        weights = np.exp(-EVIDENCE * (misfit - misfit.min()))
        marks = (np.arange(PARTICLES) + self._random.random()) / PARTICLES * weights.sum()  # low-variance resampling
        self._particles = particles[np.minimum(np.searchsorted(weights.cumsum(), marks), count - 1)]
        best = particles[weights.argmax()]
        near = weights * (np.hypot(*(particles[:, :2] - best[:2]).T) < 0.3) * (np.abs(particles[:, 2] - best[2]) < 0.2)
        x, y, yaw = (near @ particles / near.sum()).tolist()
        fine = thinned(points, 180)
        pose = refine(self._field, self._size, (x, y, yaw), fine, 0.1 + shift, 1.0)
        self._particles[: PARTICLES // 10] = pose  # the fitted pose is the best proposal that there is
        return self._origin.outward(pose[0], pose[1], wrap(pose[2])), *agreement(self._field, self._size, pose, fine)
