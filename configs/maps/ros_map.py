"""ROS maps, read as Nav2's map server reads them."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import BeforeValidator, Field, PlainValidator

from ...core.errors import Problem, nearest
from ...core.geometry import Pose
from ...core.grid import FREE, OCCUPIED, UNKNOWN, Grid
from ..reading.document import Table, place_of
from ..reading.fields import Share, numbers, resolve
from ..reading.images import read_image
from ..reading.section import Section

UNKNOWN_GREY = 205  # what ROS map savers paint where nothing was seen


class MapFile(Section):
    """The keys of a ROS map's YAML file. `resolution` is the side of a pixel [m].

    `drop_grey` is Thymos's own: pixels of that grey are drops. A lidar sees over those, so they are not walls.
    """

    image: Annotated[Path, BeforeValidator(resolve)]
    resolution: Annotated[float, Field(ge=0.001, le=10)]
    origin: Annotated[Pose, PlainValidator(lambda value: Pose(*numbers(value, "x, y, yaw")))]
    occupied_thresh: Share
    free_thresh: Share
    negate: bool = False
    mode: Annotated[Literal["trinary", "scale", "raw"], BeforeValidator(lambda mode: str(mode).lower())] = "trinary"
    drop_grey: Annotated[int, Field(ge=0, le=255)] | None = None

    def problems(self) -> Iterator[Problem]:
        if self.free_thresh > self.occupied_thresh:
            yield Problem(self.where("free_thresh"), "free_thresh must not be above occupied_thresh.")


@dataclass(frozen=True, eq=False)
class RosMap:
    """A ROS map that has been read.

    Attributes:
        grid: What Nav2 would serve.
        floor: The same with the unknown grey never free, and with no walls where the drops are. Robots use it.
        warnings: What is doubtful in its file.
        files: Its YAML file and its image.
        drops: A mask whose occupied cells are drops, if there are any.
    """

    grid: Grid
    floor: Grid
    warnings: tuple[Problem, ...]
    files: tuple[Path, ...]
    drops: Grid | None = None

    def cell_counts(self) -> dict[str, int]:
        free, occupied = (int(np.count_nonzero(self.grid.cells == value)) for value in (FREE, OCCUPIED))
        return {"free": free, "occupied": occupied, "unknown": self.grid.cells.size - free - occupied}


def is_ros_map(document: Table) -> bool:
    return "format" not in document and any(key in document for key in MapFile.key_names())


def read_map(document: Table) -> RosMap:
    """Other tools add keys of their own to these files, so a strange key is only a warning."""
    names = MapFile.key_names()
    known = Table()
    notes = []
    known.where = document.where
    for key, value in document.items():
        meant = nearest(key, names)
        if key in names or (meant and meant not in document):
            known[key] = value
        else:
            notes.append(
                Problem(place_of(key), f'the key "{key}" is not part of a ROS map, and is ignored.', "warning")
            )
    file = MapFile.read(known)
    grey, opaque = read_image(file.image, file.where("image"), "a map")
    grey = grey if grey.dtype == np.uint8 else np.rint(grey).astype(np.uint8)
    cells = _values(file)[grey]
    if file.mode != "raw":
        cells[~opaque] = UNKNOWN
    grid = floor = Grid(file.resolution, file.origin, cells)
    misread = (grey == UNKNOWN_GREY) & (cells == FREE)
    if misread.any():
        floor = Grid(file.resolution, file.origin, np.where(misread, np.int8(UNKNOWN), cells))
        message = (
            f"free_thresh {file.free_thresh:g} reads the usual unknown grey ({UNKNOWN_GREY}) as free, in "
            f"{np.count_nonzero(misread)} cells. The robot keeps out of them. Set free_thresh to 0.196 to mend the map."
        )
        notes.append(Problem(file.where("free_thresh"), message, "warning"))
    drops = None
    if file.drop_grey is not None and (is_drop := grey == file.drop_grey).any():
        drops = Grid(file.resolution, file.origin, np.where(is_drop, np.int8(OCCUPIED), np.int8(FREE)))
        floor = Grid(file.resolution, file.origin, np.where(is_drop, np.int8(FREE), floor.cells))
    return RosMap(grid, floor, tuple(notes), tuple(filter(None, [document.where.file, file.image])), drops)


def _values(file: MapFile) -> NDArray[np.int8]:
    """The cell value for each of the 256 greys."""
    grey = np.arange(256)
    if file.mode == "raw":
        return np.where(grey <= OCCUPIED, grey, UNKNOWN).astype(np.int8)
    occupancy = (grey if file.negate else 255 - grey) / 255
    between = np.full(256, UNKNOWN)
    if file.mode == "scale" and file.occupied_thresh > file.free_thresh:
        between = np.rint(100 * (occupancy - file.free_thresh) / (file.occupied_thresh - file.free_thresh))
    certain = [occupancy > file.occupied_thresh, occupancy < file.free_thresh]
    return np.select(certain, [OCCUPIED, FREE], between).astype(np.int8)
