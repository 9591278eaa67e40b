"""Places on a surface where a box could stand."""

import numpy as np
from scipy import ndimage

from ...core.arrays import Floats
from ...core.hinge_chain import rotation
from .depth_view import DepthView
from .surfaces import LevelSurface

CELL = 0.01  # m
BARE = 0.005  # m within which the camera must show the surface itself, beside the noise
OVER_IT = 0.012  # m from which a point is something on the surface
STEEPEST = 0.055  # rise for a metre, which is 3 degrees
APART = 0.05  # m between the spots that are given


def free_spots(
    view: DepthView, solids: Floats, surface: LevelSurface, room: Floats, yaw: float, near: Floats, count: int
) -> Floats:
    """Up to `count` points on the surface, the nearest to `near` first, each with an empty box standing on it.

    The box has the size `room` [m], and is turned by `yaw`. All the surface under it was seen to be bare, so a shadow
    is no free spot, nor is an edge.
    """
    if np.hypot(*surface.slope) > STEEPEST:
        return np.zeros((0, 3))
    frame = rotation(0.0, 0.0, yaw)[:2, :2]
    outline = surface.outline @ frame
    low = outline.min(axis=0)
    shape = np.ceil(np.ptp(outline, axis=0) / CELL).astype(int) + 1
    level = (low + CELL * np.moveaxis(np.indices(shape), 0, -1)) @ frame.T
    cells = np.dstack([level, surface.height_at(level)])
    shown = view.shown_at(cells)
    noise = view.roughness(np.linalg.norm(cells - view.origin, axis=-1))
    is_bare = abs(shown[..., 2] - surface.height_at(shown)) < BARE + 3 * noise
    rises = solids[:, 2] - surface.height_at(solids)
    taken = np.rint((solids[(rises > OVER_IT) & (rises < room[2]), :2] @ frame - low) / CELL).astype(int)
    is_bare[tuple(taken[((taken >= 0) & (taken < shape)).all(axis=1)].T)] = False
    window = 2 * np.ceil(room[:2] / 2 / CELL - 1e-6).astype(int) + 1
    spots = cells[ndimage.minimum_filter(is_bare, window.tolist(), mode="constant") > 0]
    spots = spots[np.argsort(np.hypot(*(spots[:, :2] - near[:2]).T), kind="stable")]
    chosen = []
    while len(spots) and len(chosen) < count:
        chosen.append(spots[0])
        spots = spots[np.hypot(*(spots[:, :2] - spots[0, :2]).T) >= APART]
    return np.array(chosen).reshape(-1, 3)
