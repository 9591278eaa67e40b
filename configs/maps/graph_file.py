"""The pose graph that is kept beside a ROS map, so that the map can be extended: a versioned npz file."""

import hashlib
import io
import os
import zipfile
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.errors import Location, refuse
from ...core.geometry import Pose
from ...core.grid import FREE, MOST_CELLS, OCCUPIED, Grid
from ..reading.document import place_of, read_document
from ..reading.fields import resolve
from .ros_map import is_ros_map, read_map

GRAPH_FORMAT = 1
LONGEST_REACH = 100.0  # m
# Each array's type and shape. Sizes that have the same name must be equal.
_LAYOUT: dict[str, tuple[type, tuple[str | int, ...]]] = {
    "poses": (np.float64, ("nodes", 3)),
    "times": (np.float64, ("nodes",)),
    "run_from": (np.int64, ("nodes",)),
    "edge_ends": (np.int64, ("edges", 2)),
    "edge_motions": (np.float64, ("edges", 3)),
    "edge_information": (np.float64, ("edges", 3, 3)),
    "edge_closures": (np.bool_, ("edges",)),
    "scan_nodes": (np.int64, ("scans",)),
    "scan_rays": (np.int64, ("scans",)),
    "scan_settings": (np.float64, ("scans", 7)),
    "ranges": (np.float32, ("rays",)),
    "passing": (np.bool_, ("rays",)),
    "person_nodes": (np.int64, ("people",)),
    "person_points": (np.float64, ("people", 2)),
}
_GROUND_LAYOUT = {"ground_cells": (np.int8, ("rows", "columns")), "ground_lattice": (np.float64, (4,))}


@dataclass(frozen=True, eq=False)
class StoredGraph:
    """A pose graph and its scans, as arrays. Nodes count from 1; node 0 is the map's own frame.

    Attributes:
        poses: Of each node, on the map.
        times: When each was added [s], in the run that added it.
        run_from: The first node of each one's unbroken drive.
        edge_ends: Each edge's two nodes. The other `edge_` arrays have its measured motion, the inverse of that's
            covariance, and whether it closes a loop.
        scan_nodes: The node that each scan hangs on.
        scan_rays: How many of the `ranges` are each scan's.
        scan_settings: Its x, y and yaw in that node's frame, first angle, angle step, reach and tread.
        passing: For each range, whether it ends on a person.
        person_nodes: The nodes in whose frames the `person_points` are, at which someone stood.
        ground: A map with no graph, on which the scans were drawn.
    """

    poses: NDArray[np.float64]
    times: NDArray[np.float64]
    run_from: NDArray[np.int64]
    edge_ends: NDArray[np.int64]
    edge_motions: NDArray[np.float64]
    edge_information: NDArray[np.float64]
    edge_closures: NDArray[np.bool_]
    scan_nodes: NDArray[np.int64]
    scan_rays: NDArray[np.int64]
    scan_settings: NDArray[np.float64]
    ranges: NDArray[Any]
    passing: NDArray[np.bool_]
    person_nodes: NDArray[np.int64]
    person_points: NDArray[np.float64]
    ground: Grid | None


@dataclass(frozen=True, eq=False)
class EarlierMap:
    """A ROS map that is to be extended, its graph if it has one, and its `files`, of which the YAML file is first.

    `drops` has the points at which it shows that the floor is missing.
    """

    grid: Grid
    graph: StoredGraph | None
    files: tuple[Path, ...]
    drops: NDArray[np.float64] = field(default_factory=lambda: np.empty((0, 2)))


def graph_path(map_path: Path) -> Path:
    return map_path.with_suffix(".graph.npz")


def encode_graph(graph: StoredGraph, grid: Grid) -> bytes:
    """`grid` is the map as it is saved, which the file then belongs to."""
    arrays = {name: getattr(graph, name) for name in _LAYOUT}
    if ground := graph.ground:
        arrays |= {"ground_cells": ground.cells, "ground_lattice": np.array([ground.resolution, *ground.origin])}
    file = io.BytesIO()
    np.savez_compressed(file, allow_pickle=False, format=GRAPH_FORMAT, map_digest=map_digest(grid), **arrays)
    return file.getvalue()


def load_earlier_map(reference: Any) -> EarlierMap:
    """Raises `InputError` if the map cannot be read, or has a graph that is damaged or is not its own."""
    if isinstance(reference, EarlierMap):
        return reference
    path = resolve(reference)
    if path.suffix.lower() in (".pgm", ".png", ".npz"):
        own_file = f"{path.name.removesuffix(path.suffix).removesuffix('.graph')}.yaml"
        raise refuse(Location(path), f"this is only a part of a map. Name its YAML file, such as {own_file}.")
    document = read_document(path, place_of(reference))
    if not is_ros_map(document):
        raise refuse(Location(path), "this is not a ROS map. Name the map's own YAML file, and not a world's.")
    ros_map = read_map(document)
    grid = ros_map.floor
    if not ((grid.cells == FREE).any() and (grid.cells == OCCUPIED).any()):
        raise refuse(Location(path), "this map lacks walls or floor, so the robot could not find itself on it.")
    drops = grid.centres(ros_map.drops.cells == OCCUPIED) if ros_map.drops else np.empty((0, 2))
    beside = graph_path(path)
    if not os.path.lexists(beside):
        return EarlierMap(grid, None, ros_map.files, drops)
    try:
        graph = _read_graph(beside, grid)
    except ValueError as error:
        advice = f"Put back the one that was saved with {path.name}, or move it away to extend the map from its image."
        raise refuse(Location(beside), f"this pose graph {error}. {advice}") from None
    return EarlierMap(grid, graph, (*ros_map.files, beside), drops)


def map_digest(grid: Grid) -> str:
    lattice = np.round([grid.resolution, *grid.origin, *grid.cells.shape], 6) + 0.0  # the sum turns -0 into 0
    return hashlib.sha256(lattice.astype("<f8").tobytes() + grid.cells.tobytes()).hexdigest()


def _read_graph(path: Path, grid: Grid) -> StoredGraph:
    """Raises `ValueError`, with words that follow "this pose graph"."""
    try:
        with path.open("rb") as raw, np.lib.npyio.NpzFile(raw, allow_pickle=False) as file:
            arrays = {name: np.asarray(file[name]) for name in file.files}
    except OSError as error:
        raise ValueError(f"cannot be read: {error.strerror or error}") from None
    except (ValueError, EOFError, RuntimeError, MemoryError, zipfile.BadZipFile, zlib.error):
        raise ValueError("is damaged, or is not an npz file of plain arrays") from None
    _check_layout(arrays, {"format": (np.int64, ())})
    if arrays["format"] != GRAPH_FORMAT:
        raise ValueError(f"has format {arrays['format']}, and this release of Thymos reads format {GRAPH_FORMAT}")
    if str(arrays.get("map_digest")) != map_digest(grid):
        raise ValueError("belongs to another map, or the map has been edited since they were saved")
    _check_layout(arrays, _LAYOUT)
    ground = None
    if arrays.keys() & _GROUND_LAYOUT:
        _check_layout(arrays, _GROUND_LAYOUT)
        resolution, *origin = arrays["ground_lattice"].tolist()
        ground = Grid(resolution, Pose(*origin), arrays["ground_cells"])
    graph = StoredGraph(**{name: arrays[name] for name in _LAYOUT}, ground=ground)
    _check_values(graph, grid)
    return graph


def _check_layout(arrays: dict[str, NDArray[Any]], layout: dict[str, Any]) -> None:
    sizes: dict[str, int] = {}
    for name, (kind, shape) in layout.items():
        if (array := arrays.get(name)) is None:
            raise ValueError(f'is damaged: it has no "{name}"')
        named = zip(shape, array.shape, strict=False)
        expected = tuple(sizes.setdefault(size, found) if isinstance(size, str) else size for size, found in named)
        if array.dtype != kind or array.ndim != len(shape) or array.shape != expected:
            raise ValueError(f'is damaged: "{name}" has the wrong type or size')
        if kind is np.float64 and not np.isfinite(array).all():
            raise ValueError(f'is damaged: "{name}" has a number that is not finite')


def _check_values(graph: StoredGraph, grid: Grid) -> None:
    nodes = np.arange(1, len(graph.poses) + 1)
    step, reach, tread = graph.scan_settings[:, 4:].T
    extent = max(grid.cells.shape) * grid.resolution + LONGEST_REACH
    ground = graph.ground
    weakest = np.linalg.eigvalsh(graph.edge_information)[:, 0]
    checks = {
        "poses": len(nodes) > 0 and np.abs(graph.poses[:, :2] - grid.origin.point).max() < 2 * extent,
        "run_from": ((graph.run_from >= 1) & (graph.run_from <= nodes)).all(),
        "edge_ends": ((graph.edge_ends >= 0) & (graph.edge_ends <= len(nodes))).all(),
        "edge_information": (weakest > np.where(graph.edge_closures, -1e-4, 0.0)).all(),
        "scan_nodes": np.array_equal(np.unique(graph.scan_nodes), nodes),
        "scan_rays": (graph.scan_rays > 0).all() and graph.scan_rays.sum() == len(graph.ranges),
        "scan_settings": ((step != 0) & (tread >= 0) & (np.maximum(tread, reach) <= LONGEST_REACH) & (reach > 0)).all(),
        "person_nodes": np.isin(graph.person_nodes, nodes).all(),
        "ground_lattice": not ground or (ground.resolution == grid.resolution and 0 < ground.cells.size <= MOST_CELLS),
    }
    for name, is_sound in checks.items():
        if not is_sound:
            raise ValueError(f'is damaged: "{name}" has a value that cannot be')
