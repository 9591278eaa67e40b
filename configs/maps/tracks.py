"""Recordings of people walking: one `frame, id, x, y` a line."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.errors import Location, refuse
from ..reading.document import place_of
from ..reading.fields import resolve
from ..reading.text import read_text

COLUMNS = ["frame", "id", "x", "y"]
_COMMENT = re.compile(r"#(?!N/A|[A-Z/0]+[!?]).*")  # a spreadsheet's #DIV/0! is a broken cell


@dataclass(frozen=True, eq=False)
class Tracks:
    """A recording of people walking. For each walker, it has rows of (frame, x, y) in order."""

    walkers: tuple[NDArray[np.float64], ...]


def read_tracks(reference: Any) -> Tracks:
    """A row of the columns' names may give them another order, and name others, which are passed over."""
    path = resolve(reference)
    order = COLUMNS
    rows: dict[float, list[tuple[float, float, float]]] = {}
    for number, line in enumerate(read_text(path, place_of(reference)).split("\n"), 1):
        text = _COMMENT.sub("", line).lower().replace('"', "")
        if not (words := text.replace(";", " ").replace(",", " ").split()) or line.startswith("sep="):
            continue
        if set(words) >= set(COLUMNS):
            order = words
            continue
        try:
            cells = dict(zip(order, _with_points(text, len(order)) or words, strict=True))
            if len(words) > len(order) and re.search(r"\.\d{3}$", cells["frame"]):
                raise ValueError  # beside decimal commas, that mark may part thousands
            row = {name: float(cells[name]) for name in COLUMNS}
            if not math.isfinite(sum(row.values())):
                raise ValueError
        except ValueError:
            message = f'expected four numbers, or their names {", ".join(COLUMNS)}, but found "{line.strip()[:60]}".'
            raise refuse(Location(path, number), message) from None
        rows.setdefault(row["id"], []).append((row["frame"], row["x"], row["y"]))
    if not rows:
        raise refuse(Location(path), "has no rows of frame, id, x, y.")
    return Tracks(tuple(np.array(sorted(track)) for track in rows.values()))


def _with_points(text: str, count: int) -> list[str]:
    """Where the cells are parted without commas, a comma is a decimal one."""
    cells = text.replace(";", " ").split()
    parted = len(cells) == count and not any(re.search(r"^,|,$", cell) for cell in cells)
    return [cell.replace(",", ".") for cell in cells] if parted else []
