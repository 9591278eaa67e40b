"""The `weighted_sum` avoider: keep moving, in the direction that scores best on four weighted criteria.

It is that of the paper on hybrid navigation (see docs/methods.md).
"""

import math

import numpy as np

from ...configs.schemas.robot import Base
from ...core.geometry import Points, clamp
from ...perception.scene.movers import closest_approach
from .rollouts import HEADING_GAIN

WEIGHTS = (0.2, 0.55, 0.15, 0.1)  # free range, distance from movers, nearness to the path, time to turn
DEAD_ZONE = 0.15  # m round the robot, within which it stops and turns left
STRIDE = 1.0  # m to the point at which a direction is compared with the path
FAR = 2.0  # m; more room than this is worth no more
HORIZON = 3.0  # s


def steer(points: Points, movers: Points, path: Points, speed: float, fov: float, base: Base) -> tuple[float, float]:
    """A speed and a turn rate. Returns, movers and the path ahead are in the robot's frame."""
    radius = base.outer_radius
    others = movers.tolist()
    if any(x > 0 and math.hypot(x, y) < radius + r + DEAD_ZONE for x, y, _, _, r in others):
        return 0.0, base.max_turn
    offsets = np.linspace(-min(fov, math.pi) / 2, min(fov, math.pi) / 2, 37)
    cos, sin = np.cos(offsets), np.sin(offsets)
    ahead, aside = points[:, :1] * cos + points[:, 1:] * sin, points[:, 1:] * cos - points[:, :1] * sin
    free = np.where((ahead > 0) & (np.abs(aside) < radius + 0.05), ahead - radius, FAR).min(axis=0, initial=FAR)
    passing = np.array(
        [
            min(
                (
                    closest_approach(x, y, vx - speed * c, vy - speed * s, HORIZON) - radius - r
                    for x, y, vx, vy, r in others
                ),
                default=FAR,
            )
            for c, s in zip(cos.tolist(), sin.tolist(), strict=True)
        ]
    )
    astray = np.hypot(path[:, :1] - STRIDE * cos, path[:, 1:] - STRIDE * sin).min(axis=0) + 0.3
    turning = np.abs(offsets) / base.max_turn + 0.5
    free = free.clip(1e-3, FAR)
    passing = passing.clip(1e-3, FAR)
    scores = np.dot(
        WEIGHTS, [free / free.max(), passing / passing.max(), astray.min() / astray, turning.min() / turning]
    )
    offset = float(offsets[scores.argmax()])
    return speed * max(0.2, math.cos(offset)), clamp(HEADING_GAIN * offset, -base.max_turn, base.max_turn)
