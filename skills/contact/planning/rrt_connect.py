"""A sampling path planner: RRT-Connect, which grows a tree from each end until they meet."""

import numpy as np

from ....core.arrays import Floats
from .free_space import FreeSpace

STEP = 0.2  # m, by the space's measure
FIRST_SPREAD, WIDEST_SPREAD = 0.3, 1.8  # rad, of samples about the straight way
WIDENS_OVER = 150  # samples


class _Tree:
    """Poses that are joined to a root by clear, straight moves."""

    def __init__(self, space: FreeSpace, root: Floats) -> None:
        self._space = space
        self.poses = root[None]
        self._parents = [-1]

    def nearest(self, pose: Floats) -> int:
        return int(self._space.distance(self.poses, pose).argmin())

    def extend(self, node: int, target: Floats) -> bool:
        """Add a pose that is a step nearer to the target, or is the target, if the way is clear."""
        space = self._space
        start = self.poses[node]
        distance = space.distance(start, target)
        pose = target
        if distance > STEP:
            pose = space.admitted(start + (target - start) * STEP / distance)
            if space.distance(pose, target) > distance - STEP / 4:
                return False
        if not space.clear(start, pose):
            return False
        self.poses = np.vstack([self.poses, pose])
        self._parents.append(node)
        return True

    def connect(self, target: Floats) -> bool:
        node = self.nearest(target)
        while self.extend(node, target):
            node = len(self.poses) - 1
            if np.array_equal(self.poses[node], target):
                return True
        return False

    def way_back(self) -> list[Floats]:
        """From the newest pose to the root."""
        way = []
        node = len(self.poses) - 1
        while node >= 0:
            way.append(self.poses[node])
            node = self._parents[node]
        return way


def rrt_connect(space: FreeSpace, random: np.random.Generator) -> list[Floats] | None:
    """Waypoints from the start to the goal, or None if the two trees have not met within the space's budget.

    Samples begin near the straight way and spread out, so that a short detour is found before a long one.
    """
    from_start, from_goal = _Tree(space, space.start), _Tree(space, space.goal)
    growing, other = from_start, from_goal
    samples = 0
    while not space.exhausted and samples < 20 * WIDENS_OVER:
        spread = np.interp(samples, [0, WIDENS_OVER], [FIRST_SPREAD, WIDEST_SPREAD]) * random.uniform(0.3, 1.0)
        target = space.admitted(random.normal(space.start + random.random() * (space.goal - space.start), spread))
        if growing.extend(growing.nearest(target), target) and other.connect(growing.poses[-1]):
            return from_start.way_back()[::-1] + from_goal.way_back()[1:]
        growing, other = other, growing
        samples += 1
    return None
