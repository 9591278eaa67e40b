"""Where straight lines first meet a surface, by stepping along them through a depth picture."""

from typing import NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from .depth_view import DepthView

STEP = 0.002  # m
ON_IT = 0.015  # m within which the camera must show something, for a line to have met it and not entered a shadow
GRAZING = 4.0  # pixels by which that grows, since an upright face may be seen at a very flat angle


class RayHits(NamedTuple):
    """What each of some lines meets.

    Attributes:
        distances: To the first surface that was seen [m]. NaN if there is none.
        is_empty: Whether the whole line was seen to be free. With no distance and this false, a part of it is hidden.
    """

    distances: Floats
    is_empty: Flags


def cast(view: DepthView, starts: Floats, direction: Floats, length: float) -> RayHits:
    """Lines from N `starts`, along a unit `direction`, for a `length` [m]."""
    along = np.arange(0.0, length + STEP, STEP)
    samples = starts[:, None] + along[:, None] * direction
    gaps = view.gaps(samples)
    shown = view.shown_at(samples)
    pixel = np.linalg.norm(samples - view.origin, axis=-1) / view.lens.focal[0]
    is_near = np.linalg.norm(shown - samples, axis=-1) < ON_IT + GRAZING * pixel
    enters = (gaps[:, :-1] > 0) & (gaps[:, 1:] <= 0) & is_near[:, 1:] & is_near[:, :-1]
    first = enters.argmax(axis=1)
    met = shown[np.arange(len(starts)), first + 1]
    distances = np.where(enters.any(axis=1), (met - starts) @ direction, np.nan)
    return RayHits(distances, gaps.min(axis=1) > 0)
