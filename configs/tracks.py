"""Recordings of people walking: one `frame, id, x, y` a line."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.errors import Location, refuse
from .document import place_of
from .fields import resolve
from .text import read_text

COLUMNS = ["frame", "id", "x", "y"]


@dataclass(frozen=True, eq=False)
class Tracks:
    """For each walker, rows of (frame, x, y) in order."""

    walkers: tuple[NDArray[np.float64], ...]


def read_tracks(reference: Any) -> Tracks:
    """A row of the columns' names may give them another order."""
    path, order = resolve(reference), COLUMNS
    rows: dict[float, list[tuple[float, float, float]]] = {}
    for number, line in enumerate(read_text(path, place_of(reference)).split("\n"), 1):
        if not (cells := _cells(line.partition("#")[0].lower().replace('"', ""), order)) or line.startswith("sep="):
            continue
        if sorted(cells) == COLUMNS:
            order = cells
            continue
        try:
            row = dict(zip(order, map(float, cells), strict=True))
            if not math.isfinite(sum(row.values())):
                raise ValueError
        except ValueError:
            message = f'expected four numbers, or their names {", ".join(COLUMNS)}, but found "{line.strip()[:60]}".'
            raise refuse(Location(path, number), message) from None
        rows.setdefault(row["id"], []).append((row["frame"], row["x"], row["y"]))
    if not rows:
        raise refuse(Location(path), "has no rows of frame, id, x, y.")
    return Tracks(tuple(np.array(sorted(track)) for track in rows.values()))


def _cells(line: str, order: list[str]) -> list[str]:
    """Where four cells are parted without commas, a comma in x or y is a decimal one."""
    cells = line.replace(";", " ").split()
    if len(cells) == len(COLUMNS) and not any(re.search(r"^,|,$", cell) for cell in cells):
        return [cell.replace(",", ".") if name in ("x", "y") else cell for name, cell in zip(order, cells, strict=True)]
    return line.replace(";", " ").replace(",", " ").split()
