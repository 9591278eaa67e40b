"""ROS messages from plain data, and back. Each value is cast, since rclpy garbles an int in a field for a float."""

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...configs.reading.section import show
from ...core.arrays import Floats
from ...core.errors import ThymosError, suggest
from ...core.geometry import Pose
from ...core.hinge_chain import angles_of
from .node import interface

_MANY = re.compile(r"sequence<(.+?)(?:, \d+)?>|(.+)\[(\d+)\]")


def filled(message: Any, values: Mapping[str, Any], path: str = "") -> Any:
    types = message.get_fields_and_field_types()
    for key, value in values.items():
        if key not in types:
            raise ThymosError(f'{type(message).__name__} has no field "{key}". {suggest(str(key), types, "fields")}')
        setattr(message, key, _cast(value, types[key], f"{path}{key}"))
    return message


def _cast(value: Any, kind: str, path: str) -> Any:
    try:
        if many := _MANY.fullmatch(kind):
            if not isinstance(value, list | tuple) or len(value) != int(many[3] or len(value)):
                raise ValueError
            return [_cast(item, many[1] or many[2], path) for item in value]
        if "/" in kind:
            return filled(interface(kind)(), {**value}, f"{path}.")
        if value is None or isinstance(value, dict | list | tuple):
            raise ValueError
        if kind in ("float", "double"):
            return float(value)
        if kind == "boolean":
            return {"true": True, "1": True, "false": False, "0": False}[str(value).lower()]
        if "string" in kind:
            return str(value).replace("\0", "").encode(errors="replace").decode()
        limits = np.iinfo("uint8" if kind == "octet" else kind)
        if not limits.min <= (number := int(value)) <= limits.max or (isinstance(value, float) and value != number):
            raise ValueError
        return bytes([number]) if kind == "octet" else number
    except (ValueError, TypeError, KeyError, OverflowError):
        raise ThymosError(f'the field "{path}" is of the type {kind}, and {show(value)} does not fit that.') from None


def plain(value: Any) -> Any:
    if hasattr(value, "get_fields_and_field_types"):
        return {key: plain(getattr(value, key)) for key in value.get_fields_and_field_types()}
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, list):
        return [plain(item) for item in value]
    return value[0] if type(value) is bytes else value


def stamp_of(message: Any) -> int:
    """Nanoseconds. Zero if it was never stamped."""
    return message.header.stamp.sec * 10**9 + message.header.stamp.nanosec


def time_fields(stamp: int) -> dict[str, int]:
    return dict(zip(("sec", "nanosec"), divmod(stamp, 10**9), strict=True))


def stamped(message: Any, stamp: int, frame: str = "") -> Any:
    header = message.header
    header.stamp.sec, header.stamp.nanosec = divmod(stamp, 10**9)
    header.frame_id = frame
    return message


def xyz(vector: Any) -> Floats:
    return np.array([vector.x, vector.y, vector.z])


def set_xyz(vector: Any, values: Any) -> None:
    vector.x, vector.y, vector.z = map(float, values)


def matrix_of(quaternion: Any) -> Floats:
    """One that is all zeros, as from a sender that left it out, is no rotation."""
    x, y, z, w = quaternion.x, quaternion.y, quaternion.z, quaternion.w
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    return np.eye(3) + 2 * (w * cross + cross @ cross) / (x * x + y * y + z * z + w * w or 1.0)


def pose_of(pose: Any) -> Pose:
    return Pose(pose.position.x, pose.position.y, angles_of(matrix_of(pose.orientation))[2])


def quaternion(roll: float, pitch: float, yaw: float) -> dict[str, float]:
    (cr, sr), (cp, sp), (cy, sy) = ((math.cos(angle / 2), math.sin(angle / 2)) for angle in (roll, pitch, yaw))
    return {
        "x": sr * cp * cy - cr * sp * sy,
        "y": cr * sp * cy + sr * cp * sy,
        "z": cr * cp * sy - sr * sp * cy,
        "w": cr * cp * cy + sr * sp * sy,
    }


def set_pose(message: Any, pose: Pose) -> Any:
    set_xyz(message.position, (pose.x, pose.y, 0.0))
    message.orientation.z, message.orientation.w = math.sin(pose.yaw / 2), math.cos(pose.yaw / 2)
    return message
