"""Numbers for the shape of a hand, which do not change with its place, attitude, size or side.

Landmarks are in MediaPipe's order: the wrist, and then four for each digit from the thumb on, from its root to its tip.
"""

from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Floats

WRIST = 0
ROOTS, MIDDLES, ENDS, TIPS = (np.arange(first, 21, 4) for first in (1, 2, 3, 4))
PALM = np.array([WRIST, *ROOTS[1:]])
BEND_AS_SPAN = 0.3  # palms that a tip moves for a radian
_FIRST, _SECOND = np.array(list(combinations(TIPS, 2))).T
_TINY = 1e-9


def _distances(hands: Floats, starts: ArrayLike, ends: ArrayLike) -> Floats:
    return np.linalg.norm(hands.take(np.array(starts), axis=1) - hands.take(np.array(ends), axis=1), axis=-1)


def bends(hands: Floats) -> Floats:
    """The paper's five features [rad]: for each digit, the angle at its middle joint between its root and its tip."""
    inner = hands[:, ROOTS] - hands[:, MIDDLES]
    outer = hands[:, TIPS] - hands[:, MIDDLES]
    return np.arctan2(np.linalg.norm(np.cross(inner, outer), axis=-1), (inner * outer).sum(axis=-1))


def bends_and_spans(hands: Floats) -> Floats:
    """With distances too, in lengths of the palm: between the tips, and from them to the wrist and the roots."""
    palm = _distances(hands, [WRIST], ROOTS[1:]).mean(axis=1, keepdims=True)
    parts = [
        _distances(hands, [WRIST], TIPS),
        _distances(hands, ROOTS, TIPS),
        _distances(hands, _FIRST, _SECOND),
        _distances(hands, [TIPS[0]], ROOTS[1:]),
    ]
    return np.hstack([BEND_AS_SPAN * bends(hands), np.hstack(parts) / (palm + _TINY)])


def palm_frame(hand: Floats) -> Floats | None:
    """A rotation whose columns lie along the palm, across it, and out of it. None if the landmarks are in a line."""
    along = hand[ROOTS[1:]].mean(axis=0) - hand[WRIST]
    out = np.cross(along, hand[ROOTS[1]] - hand[ROOTS[4]])
    if np.linalg.norm(out) < _TINY:
        return None
    axes = np.column_stack([along, np.cross(out, along), out])
    return axes / np.linalg.norm(axes, axis=0)
