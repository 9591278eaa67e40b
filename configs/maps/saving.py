"""Writing a grid as a ROS map, with the pose graph that it was drawn from."""

import io
import os
from contextlib import ExitStack
from pathlib import Path

import numpy as np
import yaml
from PIL import Image

from ...core.arrays import Flags
from ...core.atomic_write import replacing
from ...core.errors import InputError, Location, refuse
from ...core.geometry import Pose
from ...core.grid import FREE, OCCUPIED, UNKNOWN, Grid
from ..reading.document import read_document
from .graph_file import StoredGraph, encode_graph, graph_path
from .ros_map import UNKNOWN_GREY, is_ros_map

BORDER = 10  # unknown cells kept round all that is known
DROP_GREY = 64  # dark enough for other programs to read as occupied


def check_destination(path: Path, sources: tuple[Path, ...] = ()) -> None:
    """Refuse a path at which a map could not be saved, or would replace anything but an earlier map."""
    where = Location(path)
    image = path.with_suffix(".pgm") if path.name else path
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise refuse(where, "a map's name ends in .yaml. Its image is saved beside it.")
    if not (os.path.isdir(path.parent) and os.access(path.parent, os.W_OK)):
        raise refuse(where, "its folder does not exist, or cannot be written to.")
    graph = graph_path(path)
    if {path.resolve(), image.resolve(), graph.resolve()} & {source.resolve() for source in sources}:
        raise refuse(where, "this would replace the world's map, or the one that is being extended. Name another file.")
    if os.path.isdir(graph) or (os.path.exists(graph) and not os.path.exists(path)):
        raise refuse(where, f"{graph.name} already exists, and is not the graph of a map here. Name another file.")
    try:
        replaceable = is_ros_map(read_document(path)) if os.path.exists(path) else not os.path.exists(image)
    except InputError:
        replaceable = False
    if not replaceable:
        raise refuse(where, f"this file or {image.name} already exists, and is not a ROS map. Name another file.")


def save_map(grid: Grid, path: Path, graph: StoredGraph | None = None, drops: Flags | None = None) -> None:
    """`drops` has the cells of the grid at which the floor is missing."""
    rows, columns = np.nonzero(grid.cells != UNKNOWN)
    if len(rows) == 0:
        raise refuse(Location(path), "nothing has been mapped yet, so nothing was saved.")
    known = np.s_[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    cells = np.pad(grid.cells[known], BORDER, constant_values=UNKNOWN)
    corner = grid.origin.outward((columns.min() - BORDER) * grid.resolution, (rows.min() - BORDER) * grid.resolution)
    grey = np.select([cells == FREE, cells == OCCUPIED], [254, 0], UNKNOWN_GREY).astype(np.uint8)
    if drops is not None:
        grey[np.pad(drops[known], BORDER) & (cells == FREE)] = DROP_GREY
    image = path.with_suffix(".pgm")
    picture = io.BytesIO()
    Image.fromarray(grey[::-1]).save(picture, "PPM")
    keys = {"image": image.name, "mode": "trinary", "resolution": grid.resolution}
    origin = Pose(*(round(float(value), 6) for value in corner))
    keys |= {
        "origin": list(origin),
        "negate": 0,
        "occupied_thresh": 0.65,
        "free_thresh": 0.196,
    }
    if (grey == DROP_GREY).any():
        keys["drop_grey"] = DROP_GREY
    text = yaml.safe_dump(keys, sort_keys=False, default_flow_style=None, allow_unicode=True)
    contents = {path: text.encode(), image: picture.getvalue()}
    if graph:
        as_read = np.where(np.isin(cells, (FREE, OCCUPIED)), cells, UNKNOWN).astype(np.int8)
        contents[graph_path(path)] = encode_graph(graph, Grid(grid.resolution, origin, as_read))
    try:
        with ExitStack() as stack:  # all are written before any replaces an earlier map's
            for name, content in contents.items():
                file = stack.enter_context(replacing(name))
                file.write(content)
                file.flush()
        if not graph:
            graph_path(path).unlink(missing_ok=True)
    except OSError as error:
        raise refuse(Location(path), f"the map cannot be saved: {error.strerror}.") from None
