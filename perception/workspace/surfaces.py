"""The level surfaces in a depth picture: the floor, and the tops of furniture."""

from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.spatial import ConvexHull, KDTree

from ...core.arrays import Flags, Floats
from .depth_view import DepthView

LEVEL_PIXEL = 0.45  # the steepest rise, for a metre across, at which a pixel may be part of a top
STEEPEST = 0.18  # the same for a whole surface, which is 10 degrees
LEAST_AREA = 0.03  # m^2 of a surface
LEAST_PIECE = 0.002  # m^2 of a piece of one, which things or shadows have cut off
PIECE_GAP = 0.3  # m by which a piece may be apart from the rest
SAME_PLANE = 0.004  # m
MOST_FITTED = 1500  # points


class LevelSurface(NamedTuple):
    """A flat top that is level, or nearly so.

    Attributes:
        centre: The middle of what was seen of it [m].
        slope: Its rise for a metre along x, and along y.
        outline: The corners [m] of the convex hull of what was seen, anticlockwise.
        area: Of what was seen [m^2].
    """

    centre: Floats
    slope: Floats
    outline: Floats
    area: float

    @property
    def height(self) -> float:
        return float(self.centre[2])

    def height_at(self, points: Floats) -> Floats:
        """Of its plane, under or over each point."""
        return self.centre[2] + (points[..., :2] - self.centre[:2]) @ self.slope

    def covers(self, point: Floats, margin: float = 0.0) -> bool:
        """Whether a point is within `margin` [m] of its outline, as seen from above."""
        sides = np.roll(self.outline, -1, axis=0) - self.outline
        offsets = point[:2] - self.outline
        inside = (sides[:, 0] * offsets[:, 1] - sides[:, 1] * offsets[:, 0]) / np.hypot(*sides.T)
        return bool(inside.min() >= -margin)


def level_pixels(view: DepthView) -> Flags:
    """Those whose neighbours on both sides, along the row and along the column, are at much the same height."""
    points = view.points
    level = np.zeros(points.shape[:2], bool)
    level[1:-1, 1:-1] = True
    for step in (points[1:-1, 2:] - points[1:-1, :-2], points[2:, 1:-1] - points[:-2, 1:-1]):
        across, left, up = np.moveaxis(step * step, -1, 0)
        level[1:-1, 1:-1] &= up < LEVEL_PIXEL**2 * (across + left)
    return level & np.isfinite(view.depths)


def find_surfaces(view: DepthView, level: Flags) -> list[LevelSurface]:
    """From the highest to the lowest."""
    labels, _ = ndimage.label(level)  # pyright: ignore[reportGeneralTypeIssues]
    labels = labels[level]
    points = view.points[level]
    below = np.maximum(view.origin[2] - points[:, 2], 0.05)
    areas = np.bincount(labels, view.depths[level] ** 3 / (below * np.prod(view.lens.focal)))
    pieces = {label: _some(points[labels == label]) for label in np.argsort(-areas) if areas[label] >= LEAST_PIECE}
    surfaces = []
    for label in list(pieces):
        if label not in pieces or areas[label] < LEAST_AREA:
            continue
        seen = pieces.pop(label)
        centre, slope = _plane(seen)
        if np.hypot(*slope) > STEEPEST:
            continue
        joined = [label]
        for other, piece in list(pieces.items()):
            rise = np.median(piece[:, 2] - centre[2] - (piece[:, :2] - centre[:2]) @ slope)
            if abs(rise) < SAME_PLANE and KDTree(seen).query(piece[::10])[0].min() < PIECE_GAP:
                joined.append(other)
                del pieces[other]
        rim = _rim(points[np.isin(labels, joined), :2])
        surfaces.append(
            LevelSurface(centre, slope, rim[ConvexHull(rim, qhull_options="QJ").vertices], areas[joined].sum())
        )
    return sorted(surfaces, key=lambda surface: -surface.height)


def _some(points: Floats) -> Floats:
    return points[:: 1 + len(points) // MOST_FITTED]


def _rim(points: Floats) -> Floats:
    """The points that lie farthest out, in each of many directions."""
    angles = np.linspace(0, 2 * np.pi, 32, endpoint=False)
    directions = np.column_stack([np.cos(angles), np.sin(angles)]).astype(np.float32)
    return points[np.unique((directions @ points.T.astype(np.float32)).argmax(axis=1))]


def _plane(points: Floats) -> tuple[Floats, Floats]:
    """A point on it and its slope, by least squares. It is fitted again without what lies well off it."""
    centre = points.mean(axis=0)
    slope = np.zeros(2)
    kept = points
    for _ in range(3):
        centre = kept.mean(axis=0)
        slope = np.linalg.lstsq(kept[:, :2] - centre[:2], kept[:, 2] - centre[2])[0]
        errors = abs(points[:, 2] - centre[2] - (points[:, :2] - centre[:2]) @ slope)
        kept = points[errors <= 4 * np.median(errors)]
    return centre, slope
