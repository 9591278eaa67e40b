"""What an arm has run into, and a guess at how far that extends."""

import math
from collections.abc import Callable

import numpy as np

from ....core.arrays import Flags, Floats
from ....core.clock import Clock
from ....core.geometry import Pose
from ....perception.contact.hit_link import Blow
from .ball_tree import balls_at
from .scene import RememberedHit, from_map, to_map, turn_about_z

LASTS = 180.0  # s
SAME_PLACE = 0.1  # m
MOST_HITS = 12
SLOWEST = 0.005  # m/s; what met a part that was slower than this came to the arm, and will go again
CORE = 0.03  # m; the radius of the ball that stands for a hit, and of those of a guess
GUESS_SPACING = 0.04  # m
LEAST_STANDING = 0.1  # m; a guess of this size or more goes down to the floor


class HitMemory:
    """The places on the map at which an arm has lately run into something."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._hits: list[tuple[float, RememberedHit]] = []

    @property
    def hits(self) -> tuple[RememberedHit, ...]:
        return tuple(hit for time, hit in self._hits if self._clock.now - time < LASTS)

    def add(self, blow: Blow, base: Pose) -> None:
        """Remember a blow, if the arm's own motion brought it about."""
        if (speed := math.hypot(*blow.velocity)) < SLOWEST:
            return
        point = to_map(base, blow.point)
        again = any(math.dist(point, hit.point) < SAME_PLACE for hit in self.hits)
        turn = turn_about_z(base.yaw)
        hit = RememberedHit(
            point, turn @ blow.normal, turn @ blow.velocity / speed, blow.link, blow.angles, blow.speeds, again
        )
        self._hits = [*self._hits[1 - MOST_HITS :], (self._clock.now, hit)]

    def forget(self, is_free: Callable[[Floats], Flags], base: Pose) -> None:
        """Drop each hit round which all is seen to be free. `is_free` takes points in the robot's frame."""
        around = 2 * CORE * np.vstack([np.zeros(3), np.eye(3), -np.eye(3)])
        self._hits = [(time, hit) for time, hit in self._hits if not is_free(core_of(hit, base)[:3] + around).all()]


def core_of(hit: RememberedHit, base: Pose) -> Floats:
    """The ball just behind the point of contact, in the robot's frame."""
    return np.append(from_map(base, hit.point + CORE * hit.into), CORE)


def guess_at(hit: RememberedHit, base: Pose, size: float) -> Floats:
    """Balls that fill the space behind the contact, for `size` [m] sideways and upwards.

    One touch says nothing of a thing's extent. Most things stand on something, so a large guess reaches the floor.
    """
    core = core_of(hit, base)
    steps = GUESS_SPACING * np.arange(-int(size / GUESS_SPACING), int(size / GUESS_SPACING) + 1)
    heights = np.arange(steps[-1], -core[2], -GUESS_SPACING) if size >= LEAST_STANDING else steps
    offsets = np.stack(np.meshgrid(steps, steps, heights), axis=-1).reshape(-1, 3)
    ways = np.array([hit.into, hit.heading]) @ turn_about_z(base.yaw)  # friction and edges make `into` unsure
    behind = (offsets @ ways.T).max(axis=1) > -CORE / 2
    return balls_at(core[:3] + offsets[behind & (np.hypot(*offsets.T[:2]) <= size)], CORE)
