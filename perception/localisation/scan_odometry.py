"""Odometry from scans, by point-to-line ICP. Only straight surfaces count, so that people do not."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.geometry import Pose, wrap
from ...core.small_vectors import Triple
from ...hal.messages import Readings, Scan
from .set_membership import invert
from .view_odometry import ViewFit, ViewOdometry

HALF_WINDOW = 0.22  # m on each side of a return, over which a line is fitted; more where the returns are sparse
SHORTEST_LINE = 0.36  # m; a person is round over this length
ROUGHNESS = 0.022  # m RMS from the line, with a sensor's usual noise
USUAL_NOISE = 0.01  # m
FEWEST_ON_LINE = 4
MOST_RAYS = 360  # a denser scan is thinned
WIDTHS = (0.12, 0.07, 0.04, 0.03)  # m from its line at which a return counts for a quarter, in each iteration
ALONG_LINE = 0.5  # m from a line's middle, beyond which a return is not of it
RETURN_DEVIATION = 0.04  # m; more than the noise, since neighbours' errors are not independent
DAMPING = 0.1  # returns that the guess counts for
FEWEST_MATCHED = 15
LEAST_MATCHED = 0.5  # of the returns that lie towards a line of the keyframe, and not before it


class ScanOdometry(ViewOdometry[Scan]):
    """Odometry from the scans of a lidar or a depth camera, whose `noise` is in metres."""

    name = "scans"
    keyframe_reach = 2.0
    needs_every_view = False

    def __init__(self, noise: float) -> None:
        super().__init__()
        self._roughness = ROUGHNESS + max(0.0, noise - USUAL_NOISE)
        self._lines = np.empty((0, 4))
        self._angles = (0.0, 1.0)  # the keyframe's first, and its step

    def view_in(self, readings: Readings, reckoned: Pose) -> Scan | None:
        return readings.scan

    def keep(self, view: Scan) -> bool:
        points, step = _thinned(view)
        self._lines = _lines(points, step, self._roughness)
        self._angles = view.first_angle, step
        return int(np.count_nonzero(self._lines[:, 0] < np.inf)) >= FEWEST_MATCHED

    def fit(self, view: Scan, guess: Pose) -> ViewFit | None:
        information = np.empty((3, 3))
        start = (guess.x, guess.y, guess.yaw)
        x, y, yaw, matched, beyond = _fit(_thinned(view)[0], self._lines, *self._angles, start, information)
        if matched < max(FEWEST_MATCHED, LEAST_MATCHED * (matched + beyond)):
            return None
        return ViewFit(Pose(x, y, wrap(yaw)), information, int(matched))


def _thinned(scan: Scan) -> tuple[Floats, float]:
    """A point for each ray that is used, and the angle between those."""
    stride = math.ceil(len(scan.ranges) / MOST_RAYS)
    return _points(scan.ranges[::stride], scan.first_angle, stride * scan.angle_step), stride * scan.angle_step


@njit("f8[:, ::1](f8[:], f8, f8)", cache=True)
def _points(ranges: Floats, first: float, step: float) -> Floats:
    """Infinite for a ray with no return."""
    points = np.full((len(ranges), 2), np.inf)
    cos, sin, step_cos, step_sin = math.cos(first), math.sin(first), math.cos(step), math.sin(step)
    for ray in range(len(ranges)):
        if 0 < ranges[ray] < np.inf:
            points[ray, 0], points[ray, 1] = ranges[ray] * cos, ranges[ray] * sin
        cos, sin = cos * step_cos - sin * step_sin, sin * step_cos + cos * step_sin
    return points


@njit("f8[:, ::1](f8[:, ::1], f8, f8)", cache=True)
def _lines(points: Floats, step: float, roughness: float) -> Floats:
    """For each ray, the middle of the line round its return, and the normal away from the robot; or infinity."""
    lines = np.full((len(points), 4), np.inf)
    for ray in range(len(points)):
        x, y = points[ray, 0], points[ray, 1]
        if x == np.inf:
            continue
        window = max(HALF_WINDOW, 3 * step * math.hypot(x, y)) ** 2
        first = last = ray
        while first > 0 and (points[first - 1, 0] - x) ** 2 + (points[first - 1, 1] - y) ** 2 < window:
            first -= 1
        while last + 1 < len(points) and (points[last + 1, 0] - x) ** 2 + (points[last + 1, 1] - y) ** 2 < window:
            last += 1
        count = last - first + 1
        length = math.hypot(points[last, 0] - points[first, 0], points[last, 1] - points[first, 1])
        if count < FEWEST_ON_LINE or length < SHORTEST_LINE:
            continue
        mean_x = mean_y = xx = xy = yy = 0.0
        for other in range(first, last + 1):
            dx, dy = points[other, 0] - x, points[other, 1] - y
            mean_x, mean_y = mean_x + dx / count, mean_y + dy / count
            xx, xy, yy = xx + dx * dx / count, xy + dx * dy / count, yy + dy * dy / count
        xx, xy, yy = xx - mean_x**2, xy - mean_x * mean_y, yy - mean_y**2
        if (xx + yy) / 2 - math.hypot((xx - yy) / 2, xy) < roughness**2:
            angle = math.atan2(2 * xy, xx - yy) / 2
            normal_x, normal_y = -math.sin(angle), math.cos(angle)
            side = math.copysign(1.0, normal_x * x + normal_y * y)
            lines[ray, 0], lines[ray, 1] = x + mean_x, y + mean_y
            lines[ray, 2], lines[ray, 3] = side * normal_x, side * normal_y
    return lines


@njit("UniTuple(f8, 5)(f8[:, ::1], f8[:, ::1], f8, f8, UniTuple(f8, 3), f8[:, ::1])", cache=True)
def _fit(
    points: Floats, lines: Floats, first: float, step: float, guess: Triple, information: Floats
) -> tuple[float, float, float, float, float]:
    """Gauss-Newton with robust weights. Each return is paired with the keyframe's line in its direction.

    Gives the pose, how many returns lie on their lines, and how many lie beyond them. It fills `information`.
    """
    x, y, yaw = guess
    pairs, slopes, gradient = np.empty(len(points), np.int64), np.empty(3), np.empty(3)
    damped, inverse = np.empty((3, 3)), np.empty((3, 3))
    matched = beyond = 0
    for iteration, width in enumerate(WIDTHS):
        cos, sin = math.cos(yaw), math.sin(yaw)
        information.fill(0.0)
        gradient.fill(0.0)
        matched = beyond = 0
        for k in range(len(points)):
            if points[k, 0] == np.inf:
                continue
            px, py = x + cos * points[k, 0] - sin * points[k, 1], y + sin * points[k, 0] + cos * points[k, 1]
            if iteration % 2 == 0:  # the pairs hardly change from one iteration to the next
                pairs[k] = int((math.atan2(py, px) - first + step / 2) % math.tau / step)
            if pairs[k] >= len(lines) or lines[pairs[k], 0] == np.inf:
                continue
            dx, dy = px - lines[pairs[k], 0], py - lines[pairs[k], 1]
            normal_x, normal_y = lines[pairs[k], 2], lines[pairs[k], 3]
            residual = dx * normal_x + dy * normal_y
            if abs(residual) > 2 * width or dx * dx + dy * dy > ALONG_LINE**2:
                beyond += 0 < residual < ALONG_LINE  # what is farther behind was only hidden from the keyframe
                continue
            matched += 1
            slopes[0], slopes[1] = cos * normal_x + sin * normal_y, cos * normal_y - sin * normal_x
            slopes[2] = slopes[1] * points[k, 0] - slopes[0] * points[k, 1]
            weight = 1 / (RETURN_DEVIATION * (1 + (residual / width) ** 2)) ** 2
            for row in range(3):
                gradient[row] += weight * slopes[row] * residual
                for column in range(3):
                    information[row, column] += weight * slopes[row] * slopes[column]
        for row in range(3):
            for column in range(3):
                damped[row, column] = information[row, column] + (row == column) * DAMPING / RETURN_DEVIATION**2
        invert(damped, inverse)
        for row in range(3):
            slopes[row] = -(
                inverse[row, 0] * gradient[0] + inverse[row, 1] * gradient[1] + inverse[row, 2] * gradient[2]
            )
        x, y, yaw = x + cos * slopes[0] - sin * slopes[1], y + sin * slopes[0] + cos * slopes[1], yaw + slopes[2]
    return x, y, yaw, float(matched), float(beyond)
