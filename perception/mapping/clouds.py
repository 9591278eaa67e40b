"""Clouds: points on surfaces, as rows of x, y and a unit normal towards free space. It is zero where none is clear."""

import math

import numpy as np
from numba import njit
from scipy import ndimage

from ...core.arrays import Flags, Floats
from ...core.geometry import Point, Points, Pose, points_outward
from ...core.grid import FREE, OCCUPIED, Grid
from ...hal.messages import Scan

SPACING = 0.07  # m between the points that are kept, so that a near wall counts no more than a far one
LINE_LENGTH = 0.15  # m to each side of a return, over which its surface is fitted
ROUGHNESS = 0.02  # m RMS from that line, at the most
SMALL_GAP = 0.12  # m between returns; wider gaps must be even, as they are on a wall that is seen at a slant
SEEN_THROUGH = 0.25  # m by which rays must pass a point to show that nothing is there

NO_CLOUD = np.empty((0, 4))


@njit("UniTuple(f8, 2)(f8[:, ::1], i8, i8)", cache=True, nogil=True)
def _normal(points: Points, first: int, last: int) -> tuple[float, float]:
    """Of the line through a run of returns, or zero if they are not on one."""
    count = last - first + 1
    if count < 3:
        return 0.0, 0.0
    narrowest, widest, x, y = np.inf, 0.0, 0.0, 0.0
    for k in range(first, last + 1):
        x += points[k, 0] / count
        y += points[k, 1] / count
        if k > first:
            gap = math.hypot(points[k, 0] - points[k - 1, 0], points[k, 1] - points[k - 1, 1])
            narrowest, widest = min(narrowest, gap), max(widest, gap)
    xx = xy = yy = 0.0
    for k in range(first, last + 1):
        dx, dy = points[k, 0] - x, points[k, 1] - y
        xx, xy, yy = xx + dx * dx, xy + dx * dy, yy + dy * dy
    spread = math.hypot((xx - yy) / 2, xy)
    across, along = (xx + yy) / 2 - spread, (xx + yy) / 2 + spread
    if widest > max(SMALL_GAP, 2 * narrowest) or across > min(count * ROUGHNESS**2, 0.1 * along):
        return 0.0, 0.0
    angle = math.atan2(2 * xy, xx - yy) / 2
    sign = 1.0 if x * math.sin(angle) > y * math.cos(angle) else -1.0
    return -sign * math.sin(angle), sign * math.cos(angle)


@njit("i8(f8[:, ::1], i8, i8, i8)", cache=True, nogil=True)
def _run_end(points: Points, start: int, way: int, fewest: int) -> int:
    """The last of the returns to one side that are near enough to share a line."""
    end = start
    while 0 <= end + way < len(points):
        distance = math.hypot(points[end + way, 0] - points[start, 0], points[end + way, 1] - points[start, 1])
        if abs(end - start) >= fewest and distance > fewest * LINE_LENGTH:
            break
        end += way
    return end


@njit("f8[:, ::1](f8[:, ::1])", cache=True, nogil=True)
def _with_normals(points: Points) -> Floats:
    cloud, count = np.empty((len(points), 4)), 0
    for k in range(len(points)):
        x, y = points[k, 0], points[k, 1]
        if count and math.hypot(x - cloud[count - 1, 0], y - cloud[count - 1, 1]) < SPACING:
            continue
        nx, ny = _normal(points, _run_end(points, k, -1, 1), _run_end(points, k, 1, 1))
        if nx == 0 and ny == 0:  # it may be the end of a wall
            nx, ny = _normal(points, _run_end(points, k, -1, 2), k)
        if nx == 0 and ny == 0:
            nx, ny = _normal(points, k, _run_end(points, k, 1, 2))
        cloud[count, 0], cloud[count, 1], cloud[count, 2], cloud[count, 3] = x, y, nx, ny
        count += 1
    return cloud[:count].copy()


def cloud_of_scan(scan: Scan, reach: float, passing: Flags) -> Floats:
    """In the robot's frame, without the `passing` rays, and those that go farther than `reach` [m]."""
    rays = np.flatnonzero((scan.ranges > 0) & (scan.ranges < reach) & ~passing)
    angles = scan.first_angle + scan.angle_step * rays
    return _with_normals(np.column_stack([np.cos(angles), np.sin(angles)]) * scan.ranges[rays, None])


def cloud_of_grid(grid: Grid) -> Floats:
    """On the map: the faces that its occupied cells turn to its floor."""
    solid = np.pad(grid.cells == OCCUPIED, 1)
    floor = ndimage.binary_dilation(np.pad(grid.cells == FREE, 1)) & ~solid
    blurred = ndimage.gaussian_filter((~floor).astype(np.float32), 1.5)
    slopes = np.stack([np.gradient(blurred, axis=1), np.gradient(blurred, axis=0)], axis=-1)
    parts = []
    for across, up in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        rows, columns = np.nonzero(floor & np.roll(solid, (up, across), (0, 1)))
        normals = -slopes[rows, columns].astype(np.float64)
        lengths = np.maximum(np.hypot(*normals.T), 1e-9)[:, None]
        faces = np.column_stack([columns - across / 2, rows - up / 2]) - 0.5
        parts.append(np.hstack([faces * grid.resolution, normals / lengths * (lengths > 0.03)]))
    return moved(np.vstack(parts), grid.origin)


def moved(cloud: Floats, frame: Pose) -> Floats:
    """A cloud that is given in a frame, in the frame that this one is given in."""
    return np.hstack([points_outward(frame, cloud[:, :2]), points_outward(Pose(0.0, 0.0, frame.yaw), cloud[:, 2:])])


def visible(cloud: Floats, eye: Point, reach: float) -> Floats:
    """The points within `reach` [m] of an eye that do not face away from it, as the far side of a thin wall does."""
    towards = eye - cloud[:, :2]
    return cloud[((towards * cloud[:, 2:]).sum(axis=1) >= 0) & (np.hypot(*towards.T) < reach)]


def sparse(cloud: Floats, spacing: float) -> Floats:
    """One point from each square of this side [m]."""
    columns, rows = np.floor(cloud[:, :2] / spacing).astype(np.int64).T
    return cloud[np.unique((columns << 32) + rows, return_index=True)[1]]


def seen_through(points: Points, scan: Scan, reach: float) -> Flags:
    """Which points, in a scan's own frame, lie where it shows free space."""
    count = len(scan.ranges)
    turns = (np.arctan2(points[:, 1], points[:, 0]) - scan.first_angle) * math.copysign(1.0, scan.angle_step)
    rays = (turns % math.tau / abs(scan.angle_step)).astype(np.intp)
    beside = np.minimum(scan.ranges[rays % count], scan.ranges[(rays + 1) % count])
    return (rays < count - 1) & (np.hypot(*points.T) < np.minimum(beside, reach) - SEEN_THROUGH)
