"""A depth picture with the place from which it was taken: its points, and what it says of any other point."""

from functools import cached_property

import numpy as np
from scipy import ndimage

from ...core.arrays import Flags, Floats
from ...hal.bodies.arm_camera import pixel_rays
from ...hal.lens import Lens

FLAT = 5.0  # standard deviations of the noise, by which three pixels in a row may bend and still be one surface
LEAST_NOISE = 0.0005  # m at 1 m; no camera is trusted further
CLEAR_BY = 0.005  # m by which a point must lie before what was measured to be free, beside the noise
NOTHING = 1e3  # m, the depth of a pixel that has nothing within range

_PAIRS = ((0, 1), (1, 0), (1, 1), (1, -1))
_RING = np.vstack([_PAIRS, np.negative(_PAIRS)])  # the eight neighbours of a pixel


def smoothed(depths: Floats, noise: float) -> Floats:
    """Each pixel averaged with those pairs of opposite neighbours that lie in line with it. NaN is no reading.

    This works on inverse depths, in which a plane is linear and the noise is the same everywhere. So planes and edges
    stay where they are. A pixel that is in line with no pair is a stray. It is filled in if its neighbours are
    on one plane, as is a lone pixel with no reading, and is otherwise dropped.
    """
    rows, columns = depths.shape
    with np.errstate(divide="ignore"):
        inverse = np.where(depths > 0, 1 / np.minimum(depths, NOTHING), np.nan).astype(np.float32)
    padded = np.pad(inverse, 1, constant_values=np.nan)
    tolerance = FLAT * max(noise, LEAST_NOISE)
    bends = np.zeros_like(inverse)
    pairs = np.zeros_like(inverse)
    for down, right in _PAIRS:
        ahead = padded[1 + down :, 1 + right :][:rows, :columns]
        behind = padded[1 - down :, 1 - right :][:rows, :columns]
        bend = ahead + behind - 2 * inverse
        in_line = abs(bend) < tolerance
        bends += np.where(in_line, bend, 0)
        pairs += in_line
    mean = inverse + bends / (1 + 2 * pairs)
    row, column = np.nonzero(pairs == 0)
    around = padded[row[:, None] + 1 + _RING[:, 0], column[:, None] + 1 + _RING[:, 1]]
    middle = around.mean(axis=1)
    plane = middle[:, None] + around @ _RING @ np.linalg.pinv(_RING)
    mean[row, column] = np.where(abs(around - plane).max(axis=1) < tolerance / 2, middle, np.nan)
    return np.where(depths >= NOTHING, NOTHING, 1 / mean)


class DepthView:
    """A depth picture, placed in the robot's frame.

    Attributes:
        depths: Along the camera's axis [m]. NaN where nothing is known, as behind the arm, and `NOTHING` beyond range.
        origin: The camera's place.
        axes: The picture's right, down and ahead, as columns.
        noise: Of a raw depth of 1 m [m].
    """

    def __init__(self, depths: Floats, lens: Lens, origin: Floats, axes: Floats, noise: float) -> None:
        self.depths = depths
        self.lens = lens
        self.origin = origin
        self.axes = axes
        self.noise = max(noise, LEAST_NOISE)

    def with_depths(self, depths: Floats) -> "DepthView":
        return DepthView(depths, self.lens, self.origin, self.axes, self.noise)

    @cached_property
    def points(self) -> Floats:
        """The point that each row and column shows."""
        rays = pixel_rays(self.lens).reshape(-1, 3) @ self.axes.T
        rays *= self.depths.reshape(-1, 1)
        rays += self.origin
        return rays.reshape(*self.depths.shape, 3)

    def spacing(self, points: Floats) -> Floats:
        """The greatest gap [m] between the pixels of a level surface at each of these points."""
        depths = (points - self.origin) @ self.axes[:, 2]
        below = np.maximum(self.origin[2] - points[..., 2], 0.2 * depths)
        return depths / self.lens.focal[0] * np.maximum(1.0, depths / below)

    def roughness(self, depths: Floats | float) -> Floats:
        """The standard deviation [m] that is left in smoothed depths."""
        return self.noise * np.square(depths) / 2.5

    def shown_at(self, points: Floats) -> Floats:
        """What the camera shows in the direction of each point. NaN if that is not known."""
        rows, columns, _, inside = self._project(points)
        return np.where(inside[..., None], self.points[rows, columns], np.nan)

    def gaps(self, points: Floats) -> Floats:
        """By how much depth [m] each point lies before what the camera shows there. NaN if that is not known."""
        rows, columns, depths, inside = self._project(points)
        return np.where(inside, self.depths[rows, columns] - depths, np.nan)

    def share_in(self, mask: Flags, points: Floats) -> float:
        """The share of the points whose pixels are in a mask. One that is outside the picture is not."""
        rows, columns, _, inside = self._project(points)
        return float(np.mean(inside & mask[rows, columns]))

    def is_free(self, points: Floats) -> Flags:
        """Whether the camera saw past each point, in its own pixel and in those round it."""
        rows, columns, depths, inside = self._project(points)
        return inside & (self._nearest[rows, columns] - depths > CLEAR_BY + 3 * self.roughness(depths))

    @cached_property
    def _nearest(self) -> Floats:
        return ndimage.minimum_filter(np.nan_to_num(self.depths, nan=0.0), 3)

    def _project(self, points: Floats) -> tuple[Floats, Floats, Floats, Flags]:
        """Each point's row, column and depth, and whether it is in the picture."""
        lens = self.lens
        right, down, depths = np.moveaxis((points - self.origin) @ self.axes, -1, 0)
        ahead = np.maximum(depths, 1e-6)
        columns = np.rint(lens.centre[0] + lens.focal[0] * right / ahead)
        rows = np.rint(lens.centre[1] + lens.focal[1] * down / ahead)
        inside = (depths > 0) & (rows >= 0) & (rows < lens.height) & (columns >= 0) & (columns < lens.width)
        return np.where(inside, rows, 0).astype(int), np.where(inside, columns, 0).astype(int), depths, inside
