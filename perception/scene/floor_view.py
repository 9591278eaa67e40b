"""What a depth picture shows of the floor: where it is, and where it is missing."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy import ndimage

from ...core.arrays import Floats
from ...hal.messages import DepthImage

UNSEEN, FLOOR, LOW, VOID, SOLID = range(5)  # what a pixel shows
LEVEL = 0.015  # m from the floor's height, within which a point is on it
DEEP = 0.05  # m under it, from which a point shows a drop
HIGH = 0.04  # m over it, from which a point is on something
STEEPEST = 0.1  # the gradient up to which the floor is followed, as on a ramp or with a camera that is a little askew
BASELINE = 0.3  # m of floor over which that gradient is averaged
WIDEST_GAP = 0.3  # m of floor between two rows, beyond which a drop could hide there
USABLE = 0.8  # of the camera's range, within which a floor would surely give a reading

Labels = NDArray[np.uint8]
Optics = tuple[float, float, float, float]
OPTICS = "UniTuple(f8, 4)"


class FloorView(NamedTuple):
    """A label for each pixel of a depth picture.

    `optics` has the focal length [pixels] and the camera's height [m], and then how far ahead [m] the rows lie close
    enough to vouch for the floor, and how far a drop can show at all.
    """

    labels: Labels
    optics: Optics
    has_void: bool

    @property
    def nearest(self) -> float:
        """How far ahead [m] the lowest row meets the floor."""
        focal, height, _, _ = self.optics
        return height * focal / ((len(self.labels) - 1) / 2)


def sure_range(focal: float, height: float, reach: float) -> float:
    """How far ahead [m] a camera can vouch for the floor. Its rows meet that at gaps of distance^2 / (height focal)."""
    return min(math.sqrt(WIDEST_GAP * height * focal), USABLE * reach)


def view_of(image: DepthImage, reach: float) -> FloorView:
    """Near a drop's far side the rays end only a little low, so such pixels count if they adjoin a deep one."""
    focal, height = float(image.focal_length), float(image.height)
    labels = _labels(np.ascontiguousarray(image.depths, np.float64), focal, height, reach)
    is_void = labels == VOID
    if has_void := bool(is_void.any()):
        joined = ndimage.binary_propagation(is_void, mask=is_void | (labels == LOW))
        labels[np.asarray(joined, np.bool_)] = VOID
    return FloorView(labels, (focal, height, sure_range(focal, height, reach), USABLE * reach), has_void)


@njit("u1[:, ::1](f8[:, ::1], f8, f8, f8)", cache=True)
def _labels(depths: Floats, focal: float, height: float, reach: float) -> Labels:
    """Each column is followed from the bottom up, and each point compared with where the floor so far would lead."""
    rows, columns = depths.shape
    labels = np.zeros((rows, columns), np.uint8)
    aheads, levels, gradients = np.zeros(columns), np.zeros(columns), np.zeros(columns)
    for row in range(rows - 1, -1, -1):
        fall = (row - (rows - 1) / 2) / focal
        if fall * USABLE * reach < height:
            break
        for column in range(columns):
            if not depths[row, column] > 0:
                continue
            depth = min(depths[row, column], reach)  # a ray that goes too far gets at least so low
            run, rise = depth - aheads[column], height - fall * depth - levels[column]
            excess = rise - gradients[column] * max(run, 0.0)
            if max(excess, rise) < -DEEP:
                labels[row, column] = VOID
            elif excess > HIGH:
                labels[row, column] = SOLID
            elif depth < reach:
                if abs(excess) <= LEVEL:
                    labels[row, column] = FLOOR
                elif excess < 0:
                    labels[row, column] = LOW
                is_on_far_side = row + 1 < rows and labels[row + 1, column] == VOID
                if run > 0 and abs(rise) <= STEEPEST * run + LEVEL / 3 and not is_on_far_side:
                    gradient = min(max(rise / run, -STEEPEST), STEEPEST)
                    if aheads[column]:
                        gradients[column] += min(1.0, run / BASELINE) * (gradient - gradients[column])
                    levels[column] += gradient * run
                    aheads[column] = depth
    return labels


@njit(f"u1(u1[:, ::1], {OPTICS}, f8, f8)", cache=True, inline="always")
def shown_at(labels: Labels, optics: Optics, ahead: float, left: float) -> int:
    """FLOOR, VOID or UNSEEN, for a point of the floor in the robot's frame. An edge is put at the last row of floor."""
    focal, height, sure, farthest = optics
    rows, columns = labels.shape
    if not 0 < ahead < farthest:
        return UNSEEN
    down, across = (rows - 1) / 2 + focal * height / ahead, (columns - 1) / 2 - focal * left / ahead
    if not (down < rows - 1 and 0 <= across < columns - 1):
        return UNSEEN
    floors = voids = 0
    for row in range(int(down), int(down) + 2):
        for column in range(int(across), int(across) + 2):
            floors += labels[row, column] == FLOOR
            voids += labels[row, column] == VOID
    if voids == 4 or (voids > 0 and ahead < sure):
        return VOID
    return FLOOR if floors == 4 and ahead < sure else UNSEEN


@njit(f"u1[::1](u1[:, ::1], {OPTICS}, f8[:, ::1])", cache=True)
def shown_at_each(labels: Labels, optics: Optics, points: Floats) -> Labels:
    shown = np.empty(len(points), np.uint8)
    for index in range(len(points)):
        shown[index] = shown_at(labels, optics, points[index, 0], points[index, 1])
    return shown


@njit(f"f8[:, ::1](u1[:, ::1], {OPTICS}, u1, f8, UniTuple(f8, 3), f8)", cache=True)
def cells_showing(
    labels: Labels, optics: Optics, label: int, reach: float, pose: tuple[float, float, float], size: float
) -> Floats:
    """The centres of the square cells, up to `reach` ahead, that show this label. `pose` is the robot's among them."""
    x, y, yaw = pose
    cos, sin = math.cos(yaw), math.sin(yaw)
    aside = reach * labels.shape[1] / 2 / optics[0]
    xs = (x, x + cos * reach - sin * aside, x + cos * reach + sin * aside)
    ys = (y, y + sin * reach + cos * aside, y + sin * reach - cos * aside)
    columns = range(math.floor(min(xs) / size), math.ceil(max(xs) / size))
    rows = range(math.floor(min(ys) / size), math.ceil(max(ys) / size))
    cells, count = np.empty((len(columns) * len(rows), 2)), 0
    for column in columns:
        for row in rows:
            dx, dy = (column + 0.5) * size - x, (row + 0.5) * size - y
            if shown_at(labels, optics, cos * dx + sin * dy, cos * dy - sin * dx) == label:
                cells[count, 0], cells[count, 1] = x + dx, y + dy
                count += 1
    return cells[:count]
