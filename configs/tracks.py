"""Recordings of people walking: one `frame, id, x, y` a line."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.errors import Location, refuse
from .document import place_of
from .fields import resolve
from .text import read_text


@dataclass(frozen=True, eq=False)
class Tracks:
    """For each walker, rows of (frame, x, y) in order."""

    walkers: tuple[NDArray[np.float64], ...]


def read_tracks(reference: Any) -> Tracks:
    path = resolve(reference)
    rows: dict[float, list[tuple[float, float, float]]] = {}
    for number, line in enumerate(read_text(path, place_of(reference)).split("\n"), 1):
        if not (words := line.partition("#")[0].replace(",", " ").split()):
            continue
        try:
            frame, walker, x, y = map(float, words)
            if not math.isfinite(frame + walker + x + y):
                raise ValueError
        except ValueError:
            raise refuse(Location(path, number), "expected four numbers: frame, id, x, y.") from None
        rows.setdefault(walker, []).append((frame, x, y))
    if not rows:
        raise refuse(Location(path), "has no rows of frame, id, x, y.")
    return Tracks(tuple(np.array(sorted(track)) for track in rows.values()))
