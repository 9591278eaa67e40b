"""What the mapper keeps of its scans, so that it can match them and draw them again."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.geometry import Point, Pose
from ...hal.messages import Scan
from .clouds import NO_CLOUD, moved
from .pose_graph import PoseGraph

RECENT_NODES = 20  # that a new scan is matched to. A match to any older one is a closure.
LEAST_ERROR = np.diag(np.square([0.01, 0.01, 0.003]))  # m, m, rad: what no number of points averages away


class KeptScan(NamedTuple):
    """A scan, as it is drawn on the map.

    Attributes:
        offset: The pose that it was taken from, in its keyframe's frame.
        passing: The rays that end on people, which clear the way to them and leave no wall.
        reach: How far [m] a ray with no return is taken to be clear, and the farthest return that is used.
        tread: How far [m] round the robot the floor is free, though a camera never sees it.
    """

    offset: Pose
    scan: Scan
    passing: Flags
    reach: float
    tread: float


class Keyframe(NamedTuple):
    """All that hangs on one node of the pose graph, in that node's frame.

    Attributes:
        time: Of the first scan [s], in the run that took it.
        cloud: That scan's surfaces.
        centre: Their mean.
        scans: That scan, and those that came before the next keyframe.
        run_from: The first node of the unbroken drive that this one is part of.
        people: Where someone was seen to stand.
    """

    time: float
    cloud: Floats
    centre: Point
    scans: tuple[KeptScan, ...]
    run_from: int
    people: tuple[Point, ...] = ()

    @classmethod
    def of(cls, time: float, cloud: Floats, scans: tuple[KeptScan, ...], run_from: int) -> Self:
        x, y = cloud[:, :2].mean(axis=0).tolist() if len(cloud) else (0.0, 0.0)
        return cls(time, cloud, (x, y), scans, run_from)


def gathered(keyframes: Sequence[Keyframe], graph: PoseGraph, nodes: Iterable[int]) -> Floats:
    """The clouds of some nodes, together on the map."""
    return np.vstack([NO_CLOUD, *(moved(keyframes[node].cloud, graph.pose(node)) for node in nodes)])


def latest(keyframes: Sequence[Keyframe], node: int, count: int) -> range:
    """A node and those just before it in its drive, `count` at the most."""
    return range(max(keyframes[node].run_from, node + 1 - count), node + 1)


def tempered(information: Floats) -> Floats:
    """With `LEAST_ERROR` added to the covariance, even where that is infinite."""
    result = np.linalg.solve(np.eye(3) + information @ LEAST_ERROR, information)
    return (result + result.T) / 2
