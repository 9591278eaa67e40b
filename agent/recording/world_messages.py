"""The messages about the world and the body. They are for people's eyes, so they show the simulator's truth."""

import base64
import io
from typing import Any

import numpy as np
import PIL.Image

from ...core.grid import Grid
from ...hal.messages import Image
from ..runtime.read_only_monitor import Monitor
from ..runtime.snapshot import Snapshot
from .topics import pose

Message = dict[str, Any]

MOST_COLUMNS, TERRAIN_COLUMNS, PATH_POINTS, CAMERA_WIDTH = 1000, 160, 60, 320
_UINT8 = 1


def grid(shown: Grid) -> Message:
    """A large map is made coarser, and keeps its walls. As in ROS, 0 is free and 100 occupied; unknown is 255."""
    step = -(-max(shown.cells.shape) // MOST_COLUMNS)
    cells = np.pad(shown.cells, [(0, -size % step) for size in shown.cells.shape], constant_values=-1)
    cells = cells.reshape(-1, step, cells.shape[1] // step, step).max(axis=(1, 3))
    return {
        "frame_id": "map",
        "pose": pose(*shown.origin),
        "column_count": cells.shape[1],
        "cell_size": dict.fromkeys("xy", shown.resolution * step),
        "row_stride": cells.shape[1],
        "cell_stride": 1,
        "fields": [{"name": "occupancy", "offset": 0, "type": _UINT8}],
        "data": base64.b64encode(cells.tobytes()).decode(),
    }


def world(monitor: Monitor, snapshot: Snapshot) -> Message:
    truth = monitor.scene.world
    terrain: Message = {"bounds": [], "columns": 0, "heights": []}
    if truth.terrain:
        left, bottom, right, top = bounds = truth.terrain.bounds
        xs, ys = np.meshgrid(np.linspace(left, right, TERRAIN_COLUMNS), np.linspace(bottom, top, TERRAIN_COLUMNS))
        heights = truth.terrain.heights_at(np.column_stack([xs.ravel(), ys.ravel()]))
        terrain = {
            "bounds": list(bounds),
            "columns": TERRAIN_COLUMNS,
            "heights": heights.astype(float).round(3).tolist(),
        }
    return {
        "robot": monitor.robot.name,
        "outline": list(monitor.robot.base.shape),
        "moves": not monitor.robot.bolted,
        "dock": list(monitor.site.dock or ()),
        "places": [{"name": name, "at": list(place.point)} for name, place in snapshot.places.items()],
        "rooms": [{"name": name, "corners": room.corners} for name, room in monitor.site.rooms.items()],
        "furniture": [
            {"name": name, "shape": list(piece.shape), "height": piece.height}
            for name, piece in monitor.site.furniture.items()
        ],
        "obstacles": [{"shape": list(one.shape), "height": one.height} for one in truth.obstacles],
        "drops": [{"shape": list(one.outline.shape)} for one in truth.drops],
        "terrain": terrain,
    }


def transform(snapshot: Snapshot) -> Message:
    at = pose(*snapshot.truth.pose, snapshot.truth.z)
    return {
        "parent_frame_id": "map",
        "child_frame_id": "base_link",
        "translation": at["position"],
        "rotation": at["orientation"],
    }


def scan(snapshot: Snapshot) -> Message | None:
    """It carries its own pose, so that it stays where it was taken. A ray with no return is 0."""
    if snapshot.scan is None:
        return None
    taken, at = snapshot.scan
    return {
        "frame_id": "map",
        "pose": pose(*at),
        "start_angle": taken.first_angle,
        "end_angle": taken.first_angle + taken.angle_step * (len(taken.ranges) - 1),
        "ranges": np.nan_to_num(taken.ranges.astype(float), posinf=0, neginf=0).round(2).tolist(),
        "intensities": [],
    }


def path(snapshot: Snapshot) -> Message:
    if (route := snapshot.route) is None:
        return {"frame_id": "map", "poses": []}
    rows = np.unique(np.linspace(0, len(route.points) - 1, PATH_POINTS).astype(int))
    return {
        "frame_id": "map",
        "poses": [pose(*row) for row in np.c_[route.points[rows], route.headings[rows]].tolist()],
    }


def people(monitor: Monitor) -> Message:
    return {"frame_id": "map", "poses": [pose(float(x), float(y)) for x, y in monitor.scene.people()]}


def view(monitor: Monitor, snapshot: Snapshot) -> Image | None:
    if (camera := monitor.robot.camera) is None:
        return None
    return monitor.scene.view(CAMERA_WIDTH) if camera.source is None else snapshot.last_photo


def picture(image: Image) -> Message:
    small = PIL.Image.fromarray(image)
    file = io.BytesIO()
    small.thumbnail((CAMERA_WIDTH, CAMERA_WIDTH))
    small.save(file, "JPEG", quality=70)
    return {"frame_id": "camera", "format": "jpeg", "data": base64.b64encode(file.getvalue()).decode()}
