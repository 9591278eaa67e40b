"""Laying one cloud on another: a correlative search for where, and then point-to-line ICP for exactly where."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy import ndimage

from ...core.arrays import Floats
from ...core.distance_field import Field
from ...core.geometry import Pose, wrap
from .pose_graph import turning

CELL = 0.05  # m
CAPTURE = 0.3  # m within which a point is drawn to a surface
STRIDE = 2  # cells between the positions that a search tries
YAW_STEP = 0.02  # rad between its headings
SEARCH_POINTS = 120
PRIOR_COST = 0.015  # of the share of points that fit, for each squared standard deviation from the guess
POINT_NOISE = 0.04  # m; more than a lidar's, since the errors of neighbouring points are not independent
MATCHED = 0.08  # m from a surface within which a point fits
LEVER = 2.0  # m at which a turn is compared with a shift
FALSE_GRIP = 0.008  # of the points: what the noise in their normals seems to tell along a bare corridor
LONE_WEIGHT = 0.3  # of a point with no normal
ITERATIONS = 15


class CloudFit(NamedTuple):
    """How a cloud lies on another.

    Attributes:
        pose: Of the cloud's frame.
        information: The inverse covariance of that pose, in its own frame. It is singular along a bare corridor.
        matched: How many of the points lie on a surface.
        is_firm: Whether the surfaces settle all three coordinates.
    """

    pose: Pose
    information: Floats
    matched: int
    is_firm: bool


@njit("void(f4[:, ::1], i4[:, ::1], f8[:, ::1])", cache=True, nogil=True)
def _stamp_nearest(closeness: Field, nearest: NDArray[np.int32], cloud: Floats) -> None:
    span = round(CAPTURE / CELL)
    for k in range(len(cloud)):
        x, y = cloud[k, 0] / CELL - 0.5, cloud[k, 1] / CELL - 0.5
        for row in range(round(y) - span, round(y) + span + 1):
            for column in range(round(x) - span, round(x) + span + 1):
                value = 1 - ((column - x) ** 2 + (row - y) ** 2) / span**2
                if value > closeness[row, column]:
                    closeness[row, column], nearest[row, column] = value, k


@njit("f4[:, :, ::1](f4[:, ::1], f8[:, ::1], f8, f8, f8[::1], i8, i8)", cache=True, nogil=True)
def _correlate(closeness: Field, cloud: Floats, x: float, y: float, yaws: Floats, wide: int, high: int) -> Field:
    """The summed closeness of the points, by heading, row and column of a window round (x, y)."""
    scores = np.zeros((len(yaws), 2 * high + 1, 2 * wide + 1), np.float32)
    rows, columns = closeness.shape
    for turn in range(len(yaws)):
        cos, sin = math.cos(yaws[turn]), math.sin(yaws[turn])
        for k in range(len(cloud)):
            left = math.floor((x + cos * cloud[k, 0] - sin * cloud[k, 1]) / CELL) - STRIDE * wide
            bottom = math.floor((y + sin * cloud[k, 0] + cos * cloud[k, 1]) / CELL) - STRIDE * high
            for up in range(max(0, -(bottom // STRIDE)), min(2 * high + 1, -((bottom - rows) // STRIDE))):
                for across in range(max(0, -(left // STRIDE)), min(2 * wide + 1, -((left - columns) // STRIDE))):
                    scores[turn, up, across] += closeness[bottom + STRIDE * up, left + STRIDE * across] ** 2
    return scores


@njit("i8(i4[:, ::1], f8[:, ::1], f8[:, ::1], UniTuple(f8, 3), f8, f8[:, ::1])", cache=True, nogil=True)
def _normal_equations(
    nearest: NDArray[np.int32], target: Floats, cloud: Floats, pose: tuple[float, ...], width: float, sums: Floats
) -> int:
    """Fill `sums` with J'WJ and, as a fourth column, J'Wr. Gives the number of points that fit."""
    sums[:] = 0.0
    cos, sin, matched = math.cos(pose[2]), math.sin(pose[2]), 0
    for k in range(len(cloud)):
        px, py = cos * cloud[k, 0] - sin * cloud[k, 1], sin * cloud[k, 0] + cos * cloud[k, 1]
        row, column = math.floor((pose[1] + py) / CELL), math.floor((pose[0] + px) / CELL)
        if not (0 <= row < nearest.shape[0] and 0 <= column < nearest.shape[1]) or nearest[row, column] < 0:
            continue
        other = nearest[row, column]
        dx, dy = pose[0] + px - target[other, 0], pose[1] + py - target[other, 1]
        own_x, own_y = cos * cloud[k, 2] - sin * cloud[k, 3], sin * cloud[k, 2] + cos * cloud[k, 3]
        nx, ny = target[other, 2], target[other, 3]
        normals = int(nx != 0 or ny != 0) + int(own_x != 0 or own_y != 0)
        if normals == 2 and nx * own_x + ny * own_y < 0.7:
            continue
        length = math.hypot(nx + own_x, ny + own_y)
        nx, ny = ((nx + own_x) / length, (ny + own_y) / length) if normals else (1.0, 0.0)
        distance = abs(nx * dx + ny * dy) if normals else math.hypot(dx, dy)
        matched += distance < MATCHED
        weight = (1.0 if normals == 2 else LONE_WEIGHT) / (1 + (distance / width) ** 2) ** 2
        for _ in range(1 if normals else 2):  # two lone points are held together along both axes
            terms = (nx, ny, (ny * px - nx * py) / LEVER, nx * dx + ny * dy)
            for i in range(3):
                for j in range(4):
                    sums[i, j] += weight * terms[i] * terms[j]
            nx, ny = -ny, nx
    return matched


class MatchTarget:
    """A cloud, made ready for others to be laid on it. A guess's `covariance` is along the axes of its frame."""

    def __init__(self, cloud: Floats) -> None:
        margin = CAPTURE + 2 * CELL
        points = cloud[:, :2] if len(cloud) else np.zeros((1, 2))
        self._corner = points.min(axis=0) - margin
        columns, rows = np.ceil((points.max(axis=0) + margin - self._corner) / CELL).astype(int)
        self._cloud = np.ascontiguousarray(cloud - [*self._corner, 0.0, 0.0])
        self._closeness = np.zeros((rows, columns), np.float32)
        self._nearest = np.full((rows, columns), -1, np.int32)
        _stamp_nearest(self._closeness, self._nearest, self._cloud)

    def search(self, cloud: Floats, guess: Pose, covariance: Floats, window: Floats, most: int = 1) -> list[Pose]:
        """The distinct poses at which a cloud fits best, within a `window` of x, y and yaw to each side of a guess."""
        step = STRIDE * CELL
        wide, high, turns = np.ceil(window / [step, step, YAW_STEP]).astype(int).tolist()
        few = np.ascontiguousarray(cloud[:: math.ceil(len(cloud) / SEARCH_POINTS)])
        yaws = YAW_STEP * np.arange(-turns, turns + 1)
        x, y = guess.point - self._corner
        scores = _correlate(self._closeness, few, x, y, guess.yaw + yaws, wide, high) / len(few)
        scores -= (PRIOR_COST * yaws**2 / covariance[2, 2])[:, None, None]
        shifts = step * np.stack(np.meshgrid(np.arange(-wide, wide + 1), np.arange(-high, high + 1)), axis=-1)
        best = scores.max(axis=0) - PRIOR_COST * (shifts @ np.linalg.inv(covariance[:2, :2]) * shifts).sum(axis=-1)
        peaks = np.argwhere(best == (ndimage.maximum_filter(best, 5) if most > 1 else best.max()))
        poses = []
        for row, column in peaks[np.argsort(-best[tuple(peaks.T)], kind="stable")[:most]]:
            x, y = (guess.point + shifts[row, column]).tolist()
            poses.append(Pose(x, y, guess.yaw + float(yaws[scores[:, row, column].argmax()])))
        return poses

    def align(self, cloud: Floats, start: Pose, guess: Pose, covariance: Floats) -> CloudFit:
        """Refine a pose from `start`. In a direction that the surfaces do not settle, it goes by the guess."""
        scale = np.array([1.0, 1.0, LEVER])
        prior = np.linalg.inv(covariance * np.outer(scale, scale)) * POINT_NOISE**2
        offset = np.array([start.x - guess.x, start.y - guess.y, wrap(start.yaw - guess.yaw)])
        origin = np.array(guess) - [*self._corner, 0.0]
        sums = np.zeros((3, 4))
        grip, kept, matched = np.zeros((3, 3)), np.zeros(3), 0
        for iteration in range(ITERATIONS):
            width = max(0.06, 0.15 * 0.7**iteration)
            matched = _normal_equations(self._nearest, self._cloud, cloud, tuple(origin + offset), width, sums)
            strengths, axes = np.linalg.eigh(sums[:, :3])
            kept = np.maximum(0.0, strengths - 0.3 - FALSE_GRIP * matched)
            grip = axes * kept @ axes.T
            pull = axes @ (kept / np.maximum(strengths, 1e-9) * (sums[:, 3] @ axes))
            step = np.linalg.solve(grip + prior, pull + prior @ (offset * scale))
            offset -= step / scale
            if iteration > 2 and np.abs(step).max() < 1e-3:
                break
        x, y, yaw = (guess + offset).tolist()
        own = turning(yaw)
        information = own.T @ (grip * np.outer(scale, scale)) @ own / POINT_NOISE**2
        return CloudFit(Pose(x, y, wrap(yaw)), information, matched, bool(kept.min() > 1.0))
