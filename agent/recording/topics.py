"""Each topic's schema. Where Foxglove has one for the purpose, it is that one, in JSON."""

import math
from typing import Any

FORMAT = 1

_TIME, _XY = {"sec": int, "nsec": int}, {"x": float, "y": float}
_XYZ = _XY | {"z": float}
_POSE = {"position": _XYZ, "orientation": _XYZ | {"w": float}}
_FRAMED = {"timestamp": _TIME, "frame_id": str}
_PLACE = {"name": str, "at": [float]}
_NEED = {"name": str, "drive": float, "motivation": float, "low": float, "high": float}
_DETAILS = dict.fromkeys(("text", "speaker", "to", "goal", "duty", "why", "ending", "trouble"), str)
_DETAILS |= dict.fromkeys(("task", "words", "by", "status", "reason", "answer"), str)
_TASK = dict.fromkeys(("id", "words", "by", "status", "reason", "answer", "due", "deadline", "repeats"), str) | {
    "priority": int,
    "steps": [{"do": str, "values": str}],
    "steps_done": int,
}

TOPICS: dict[str, tuple[str, dict[str, Any]]] = {
    "/map": (
        "foxglove.Grid",
        _FRAMED
        | {"pose": _POSE, "column_count": int, "cell_size": _XY, "row_stride": int, "cell_stride": int}
        | {"fields": [{"name": str, "offset": int, "type": int}], "data": bytes},
    ),
    "/tf": (
        "foxglove.FrameTransform",
        {
            "timestamp": _TIME,
            "parent_frame_id": str,
            "child_frame_id": str,
            "translation": _XYZ,
            "rotation": _POSE["orientation"],
        },
    ),
    "/scan": (
        "foxglove.LaserScan",
        _FRAMED | {"pose": _POSE, "start_angle": float, "end_angle": float, "ranges": [float], "intensities": [float]},
    ),
    "/path": ("foxglove.PosesInFrame", _FRAMED | {"poses": [_POSE]}),
    "/people": ("foxglove.PosesInFrame", _FRAMED | {"poses": [_POSE]}),
    "/camera": ("foxglove.CompressedImage", _FRAMED | {"data": bytes, "format": str}),
    "/log": (
        "foxglove.Log",
        {"timestamp": _TIME, "level": int, "message": str, "name": str, "file": str, "line": int, "details": _DETAILS},
    ),
    "/thymos/world": (
        "thymos.World",
        {"robot": str, "outline": [float], "moves": bool, "dock": [float], "places": [_PLACE]}
        | {
            "rooms": [{"name": str, "corners": [[float]]}],
            "furniture": [{"name": str, "shape": [float], "height": float}],
            "obstacles": [{"shape": [float], "height": float}],
            "drops": [{"shape": [float]}],
            "terrain": {"bounds": [float], "columns": int, "heights": [float]},
        },
    ),
    "/thymos/things": (
        "thymos.Things",
        {
            "things": [
                dict.fromkeys(("name", "colour", "paint", "on", "holder"), str) | {"at": [float], "size": [float]}
            ]
        },
    ),
    "/thymos/names": (
        "thymos.Names",
        {"people": [dict.fromkeys(("name", "wears", "gesture", "posture", "paint"), str)]}
        | {"remembered": [_PLACE | {"minutes": int}]},
    ),
    "/thymos/shapes": (
        "thymos.Shapes",
        {"shapes": [{"body": int, "kind": str} | {key: [float] for key in ("size", "pose", "colour", "triangles")}]},
    ),
    "/thymos/bodies": ("thymos.Bodies", {"poses": [float]}),
    "/thymos/face": (
        "thymos.Face",
        {"name": str, "mood": str, "pleasure": float, "arousal": float, "dominance": float, "speaking": bool},
    ),
    "/thymos/state": (
        "thymos.State",
        {"doing": str, "clock": str, "battery": float, "charging": bool, "paused": bool, "latched": bool, "held": bool}
        | {"waiting": bool, "needs": [_NEED]},
    ),
    "/thymos/tree": (
        "thymos.Tree",
        {"nodes": [{"parent": int, "name": str, "type": str, "where": str, "ports": [{"name": str, "wire": str}]}]},
    ),
    "/thymos/statuses": ("thymos.Statuses", {"statuses": str}),
    "/thymos/blackboard": (
        "thymos.Blackboard",
        {"entries": [{"key": str, "value": str, "owner": str, "nodes": [int]}]},
    ),
    "/thymos/tasks": (
        "thymos.Tasks",
        {"today": str, "next_id": str, "next_words": str, "more_ready": int, "more_scheduled": int}
        | {"ready": [_TASK], "scheduled": [_TASK], "finished": [_TASK]},
    ),
    "/thymos/alerts": ("thymos.Alerts", {"alerts": [{"id": str, "time": str, "text": str}], "more": int}),
    "/thymos/tool": (
        "thymos.Tool",
        dict.fromkeys(("active", "has_gripper", "gripping", "holding"), bool)
        | {key: [float] for key in ("point", "force", "moment", "direction", "across", "target")}
        | dict.fromkeys(("opening", "tool_length", "finger_length"), float)
        | {"things": [{"centre": [float], "size": [float], "yaw": float}]}
        | {"surfaces": [{"height": float, "outline": [[float]]}]}
        | dict.fromkeys(("time", "force_limit", "round_trip", "stiffness", "speed", "turn_rate", "seconds_left"), float)
        | dict.fromkeys(("why", "hindrance", "mode", "sign"), str),
    ),
}
_KINDS = {int: "integer", float: "number", str: "string", bool: "boolean"}


def json_schema(shape: Any) -> dict[str, Any]:
    if isinstance(shape, dict):
        return {"type": "object", "properties": {key: json_schema(part) for key, part in shape.items()}}
    if isinstance(shape, list):
        return {"type": "array", "items": json_schema(shape[0])}
    return {"type": "string", "contentEncoding": "base64"} if shape is bytes else {"type": _KINDS[shape]}


def stamp(time: float) -> dict[str, int]:
    return dict(zip(_TIME, divmod(round(time * 1e9), 10**9), strict=True))


def pose(x: float, y: float, yaw: float = 0.0, z: float = 0.0) -> dict[str, Any]:
    turn = {"x": 0, "y": 0, "z": round(math.sin(yaw / 2), 4), "w": round(math.cos(yaw / 2), 4)}
    return {"position": {"x": round(x, 3), "y": round(y, 3), "z": round(z, 3)}, "orientation": turn}
