"""The things that stand on level surfaces, as upright boxes.

A camera that looks down sees a thing's top whole, though not its back. So a thing is found by its top, and is taken to
go straight down to its surface. Two tops are apart if they differ in height, or if a pixel falls between them.
"""

from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ...core.arrays import Flags, Floats
from .boxes import OrientedBox, least_rectangle
from .depth_view import DepthView
from .surfaces import LevelSurface

THINNEST = 0.006  # m by which a pixel must be over a surface, beside the noise
NARROWEST = 0.01  # m, of a thing with no flat top
LARGEST = 0.5  # m along any side; what is larger is furniture
OVERHANG = 0.05  # m by which a thing's middle may be outside what was seen of its surface
LEAST_TOP = 3  # pixels
LEAST_PART = 12  # pixels, with no top
SIDE_WITHIN = 2.3  # pixels from a top, within which its rim and its sides lie
RIM = 0.2  # pixels by which a thing goes on, on the average, beyond its outermost pixel
JOINED = 0.012  # m, the cells in which pixels with no top are grouped
SAME_TOP = 0.004  # m
OVER_THE_TOP = 0.006  # m by which a pixel may be higher than the top that it belongs to


class StandingThing(NamedTuple):
    """A thing on a surface, as an upright box in the robot's frame.

    Attributes:
        centre: The middle of the box [m].
        size: Along its own x, its own y, and up [m].
        yaw: Of its own x [rad], within an eighth of a turn of the robot's.
        surface: What it stands on.
        partly_hidden: Whether some of its outline is behind something, or out of the picture. It may then be larger.
    """

    centre: Floats
    size: Floats
    yaw: float
    surface: LevelSurface
    partly_hidden: bool = False

    @property
    def box(self) -> OrientedBox:
        return OrientedBox.upright(self.centre, self.size, self.yaw)

    @property
    def top(self) -> float:
        return float(self.centre[2] + self.size[2] / 2)


class _Part(NamedTuple):
    """Pixels that belong together, by their flat indices, and the height [m] of their top."""

    pixels: Floats
    top: float


def find_things(view: DepthView, wanted: Flags, level: Flags, surfaces: list[LevelSurface]) -> list[StandingThing]:
    """Among the `wanted` pixels. The `surfaces` go from the highest to the lowest."""
    points = view.points.reshape(-1, 3)
    left = np.flatnonzero(wanted)
    x, y, z = points[left].T
    z = z - THINNEST - 3 * view.roughness(view.depths.ravel()[left])
    is_taken = np.zeros(len(points), bool)
    things = []
    for surface in surfaces:
        low = surface.outline.min(axis=0) - LARGEST / 2
        high = surface.outline.max(axis=0) + LARGEST / 2
        plane = surface.height + (x - surface.centre[0]) * surface.slope[0] + (y - surface.centre[1]) * surface.slope[1]
        over = left[(z > plane) & (x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1])]
        for part in _nested_together(view, _parts(view, over[~is_taken[over]], level), surface):
            thing = _fitted(view, part, surface)
            stands = surface.covers(thing.centre, OVERHANG) and not _is_part_of_furniture(thing, surfaces)
            if stands and thing.size[:2].min() >= NARROWEST:
                is_taken[part.pixels] = True
                things.append(thing._replace(partly_hidden=_is_partly_hidden(view, thing)))
    return things


def _parts(view: DepthView, pixels: Floats, level: Flags) -> list[_Part]:
    """Each flat top with the sides under it; then what is left over, as it hangs together when seen from above."""
    if not len(pixels):
        return []
    points = view.points.reshape(-1, 3)[pixels]
    is_top = np.zeros(level.shape, bool)
    is_top.flat[pixels] = level.flat[pixels]
    image: Floats = ndimage.label(is_top)[0]  # pyright: ignore[reportIndexIssue]
    labels = np.asarray(image.ravel()[pixels], np.int64)
    counts = np.bincount(labels)
    tops = np.bincount(labels, points[:, 2]) / np.maximum(counts, 1)
    labels[counts[labels] < LEAST_TOP] = 0
    is_rim = (labels > 0) & ~_inner(is_top).ravel()[pixels]
    rest = np.flatnonzero(labels == 0)
    if is_rim.any() and len(rest):
        labels[rest] = _tops_over(points[rest], points[is_rim], labels[is_rim], view.spacing(points[rest]))
    image.flat[pixels] = np.where(abs(points[:, 2] - tops[labels]) < SAME_TOP, labels, 0)
    wholes = _joined(image, tops)[labels]
    members = [wholes == whole for whole in np.unique(wholes[labels > 0])]
    parts = [_Part(pixels[member], float(tops[labels[member]].mean())) for member in members]
    rest = np.flatnonzero(labels == 0)
    for group in _groups(points[rest, :2]):
        parts.append(_Part(pixels[rest[group]], float(np.percentile(points[rest[group], 2], 98))))
    return parts


def _joined(image: Floats, tops: Floats) -> Floats:
    """A group for each label in an image. Tops of one height that touch are one top, which noise has cut in two."""
    touching = []
    for one, other in ((image[1:], image[:-1]), (image[:, 1:], image[:, :-1])):
        meet = (one != other) & (one > 0) & (other > 0)
        touching.append([one[meet], other[meet]])
    pairs = np.hstack(touching)
    pairs = pairs[:, abs(tops[pairs[0]] - tops[pairs[1]]) < SAME_TOP]
    return connected_components(coo_array((np.ones(pairs.shape[1]), tuple(pairs)), (len(tops),) * 2), directed=False)[1]


def _inner(mask: Flags) -> Flags:
    inner = np.zeros_like(mask)
    inner[1:-1, 1:-1] = mask[:-2, 1:-1] & mask[2:, 1:-1] & mask[1:-1, :-2] & mask[1:-1, 2:]
    return inner


def _tops_over(points: Floats, rims: Floats, labels: Floats, spacing: Floats) -> Floats:
    """For each point, the label of the nearest rim that is no lower than it; or 0 if none is near."""
    within = SIDE_WITHIN * spacing
    distances, nearest = KDTree(rims[:, :2]).query(points[:, :2], 6, distance_upper_bound=float(within.max()))
    nearest = np.minimum(nearest, len(rims) - 1)
    fits = (distances <= within[:, None]) & (points[:, 2:] <= rims[nearest, 2] + OVER_THE_TOP)
    first = nearest[np.arange(len(points)), fits.argmax(axis=1)]
    return np.where(fits.any(axis=1), labels[first], 0)


def _groups(points: Floats) -> list[Floats]:
    """The indices of the points in each patch that hangs together in the plane."""
    if len(points) < LEAST_PART:
        return []
    cells = tuple(((points - points.min(axis=0)) / JOINED).astype(int).T)
    grid = np.zeros(np.max(cells, axis=1) + 1, bool)
    grid[cells] = True
    labels = ndimage.label(grid, np.ones((3, 3)))[0][cells]  # pyright: ignore[reportIndexIssue]
    return [np.flatnonzero(labels == label) for label in np.flatnonzero(np.bincount(labels) >= LEAST_PART)]


def _nested_together(view: DepthView, parts: list[_Part], surface: LevelSurface) -> list[_Part]:
    """A part whose middle is in another's outline is the same thing, as a bottle's cap is. Furniture is left out."""
    points = view.points.reshape(-1, 3)
    small = [part for part in parts if np.ptp(points[part.pixels, :2], axis=0).max() < 1.5 * LARGEST]
    fitted = [(part, _fitted(view, part, surface)) for part in small]
    wholes: list[tuple[_Part, StandingThing]] = []
    for part, thing in sorted(fitted, key=lambda pair: -pair[1].size[0] * pair[1].size[1]):
        for index, (whole, outer) in enumerate(wholes):
            if outer.box.contains(np.array([*thing.centre[:2], outer.centre[2]])):
                wholes[index] = _Part(np.concatenate([whole.pixels, part.pixels]), max(whole.top, part.top)), outer
                break
        else:
            if thing.size.max() <= LARGEST:
                wholes.append((part, thing))
    return [whole for whole, outer in wholes if whole.top - surface.height_at(outer.centre) <= LARGEST]


def _fitted(view: DepthView, part: _Part, surface: LevelSurface) -> StandingThing:
    points = view.points.reshape(-1, 3)[part.pixels]
    middle, sides, yaw = least_rectangle(points[:: 1 + len(points) // 1500, :2])
    bottom = float(surface.height_at(middle))
    centre = np.array([*middle, (bottom + part.top) / 2])
    size = np.array([*(sides + 2 * RIM * view.spacing(centre)), part.top - bottom])
    return StandingThing(centre, size, yaw, surface)


def _is_part_of_furniture(thing: StandingThing, surfaces: list[LevelSurface]) -> bool:
    """Whether it is a scrap of a larger surface, or of what is under one, such as a table's leg."""
    return any(
        other.height > thing.top - OVER_THE_TOP
        and other.area > 2 * thing.size[0] * thing.size[1]
        and other.covers(thing.centre, JOINED)
        for other in surfaces
    )


def _is_partly_hidden(view: DepthView, thing: StandingThing) -> bool:
    """Whether the camera cannot see a good part of the space just outside one of the edges of its top."""
    half = thing.size[:2] / 2
    beyond = half + 1.5 * view.spacing(thing.centre)
    steps = np.linspace(-0.8, 0.8, 9)
    edges = [np.column_stack([steps * half[0], np.full(9, side * beyond[1])]) for side in (-1, 1)]
    edges += [np.column_stack([np.full(9, side * beyond[0]), steps * half[1]]) for side in (-1, 1)]
    around = thing.centre + np.array(edges) @ thing.box.frame[:, :2].T
    around[..., 2] = thing.top
    return bool((~(view.gaps(around) > -OVER_THE_TOP)).mean(axis=1).max() > 0.5)
