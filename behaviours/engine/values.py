"""The types that a port can have, and how text and other values become them."""

import json
import math
import re
from enum import Enum
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, NewType, Union, get_args, get_origin

from ...configs.maps.marked_place import MarkedPlace
from ...configs.reading.fields import Place, numbers
from ...configs.reading.section import show
from ...core.errors import suggest
from ...core.geometry import Pose
from .status import BY_NAME, Result

_BOOLEANS = {
    "true": True,
    "True": True,
    "TRUE": True,
    "1": True,
    "false": False,
    "False": False,
    "FALSE": False,
    "0": False,
}
_INTEGER = re.compile(r"[+-]?[0-9]{1,30}")
_REAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_STAMPED_FIELDS = 9  # of a Nav2 pose: stamp, frame, x, y, z and a quaternion


class Xyz(NamedTuple):
    """A point or a direction in space."""

    x: float
    y: float
    z: float


def without_none(kind: Any) -> Any:
    """`T` for `T | None`."""
    if get_origin(kind) in (Union, UnionType):
        others = [member for member in get_args(kind) if member is not NoneType]
        if len(others) == 1:
            return others[0]
        return Result if set(others) == set(get_args(Result)) else Any
    return kind


def underlying(kind: Any) -> Any:
    """The type that values of this kind really have."""
    return kind.__supertype__ if isinstance(kind, NewType) else kind


def type_name(kind: Any) -> str:
    if kind is Any or kind is object:
        return "any"
    if kind == Result:
        return "status"
    if get_origin(kind) is Literal:
        return " or ".join(map(str, get_args(kind)))
    if get_origin(kind) is list:
        return f"list of {type_name(get_args(kind)[0])}"
    kind = underlying(kind)
    return {str: "string", Place: "pose", Pose: "pose", Xyz: "x;y;z"}.get(kind) or getattr(kind, "__name__", str(kind))


def written(value: Any) -> str:
    """A value as a literal in XML."""
    if isinstance(value, list | tuple):
        return ";".join(written(item) for item in value if item is not None)
    return _text(value) if isinstance(value, str | int | float | Enum) else str(value)


def blank(kind: Any) -> Any:
    """What stands in for a missing value during a dry run."""
    for nothing in (0, "0;0", "0;0;-1", "FAILURE"):
        try:
            return convert([] if get_origin(kind) is list else nothing, kind)
        except ValueError:
            continue
    return None


def as_number(text: str) -> int | float | None:
    """The finite number that the whole of a text spells, if it does."""
    text = text.strip()
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _REAL.fullmatch(text) and math.isfinite(float(text)) else None


def convert(value: Any, kind: Any) -> Any:
    """The value as that type. Text is parsed, and numbers convert only without loss. Raises `ValueError`."""
    kind = underlying(kind)
    if type(value) is kind or kind is Any or kind is object:
        return value
    if kind is str:
        return value if isinstance(value, MarkedPlace) else _text(value)
    if kind is Path and isinstance(value, str):
        return Path(value)
    if isinstance(value, str) and value.startswith("json:"):
        try:
            value = json.loads(value[5:])
        except (ValueError, RecursionError):
            raise ValueError(f"expected JSON after json:, but found {show(value)}") from None
    if kind in (int, float, bool):
        return _number(value, kind)
    if kind is Place or kind is Pose:
        place = _place(value)
        return place if kind is Place else Pose(place.x, place.y, place.yaw or 0.0)
    if kind is Xyz:
        return _xyz(value)
    if kind == Result:
        return _choice(value, BY_NAME)
    if get_origin(kind) is Literal:
        return _choice(value, {str(option): option for option in get_args(kind)})
    if kind is list or get_origin(kind) is list:
        return _list(value, (get_args(kind) or [Any])[0])
    if isinstance(kind, type) and issubclass(kind, Enum):
        number = as_number(value) if isinstance(value, str) else value
        by_value = [member for member in kind if member.value in (value, number)]
        return by_value[0] if by_value else _choice(value, dict(kind.__members__))
    if isinstance(origin := get_origin(kind) or kind, type) and not isinstance(value, origin):
        raise ValueError(f"expected a {type_name(kind)} from the blackboard, but found {show(value)}")
    return value


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Enum):
        return value.name
    if isinstance(value, str | int | float):
        return str(value)
    raise ValueError(f"expected text, but found {show(value)}")


def _number(value: Any, kind: type) -> Any:
    number = value
    if isinstance(value, str):
        number = _BOOLEANS.get(value.strip()) if kind is bool else as_number(value)
    try:
        if (converted := kind(number)) == number or (kind is float and math.isnan(converted)):
            return converted
    except (TypeError, ValueError, OverflowError):
        pass
    expected = {int: "a whole number", float: "a number"}.get(kind, "true or false")
    raise ValueError(f"expected {expected}, but found {show(value)}")


def _choice(value: Any, options: dict[str, Any]) -> Any:
    if isinstance(value, str) and value.strip() in options:
        return options[value.strip()]
    if any(value is option or (type(value) is type(option) and value == option) for option in options.values()):
        return value
    raise ValueError(
        f"{show(value)} is not one of its values. {suggest(str(value), options, 'values').removesuffix('.')}"
    )


def _list(value: Any, item: Any) -> list[Any]:
    if isinstance(value, str):
        value = value.split(";") if value.strip() else []
    if not isinstance(value, list | tuple):
        raise ValueError(f"expected a list, but found {show(value)}")
    if item is Xyz and not any(isinstance(entry, list | tuple) or ";" in str(entry) for entry in value):
        if words := [entry for entry in value if isinstance(entry, str) and as_number(entry) is None]:
            raise ValueError(f"expected x;y;z for each point, but found {show(words[0])}")
        if len(value) % 3:
            raise ValueError(f"expected x;y;z for each point, but found {len(value)} numbers")
        value = [value[first : first + 3] for first in range(0, len(value), 3)]
    return [convert(entry, item) for entry in value]


def _xyz(value: Any) -> Xyz:
    try:
        x, y, z = _list(value, float)
    except ValueError:
        raise ValueError(f"expected x;y;z, but found {show(value)}") from None
    return Xyz(x, y, z)


def _place(value: Any) -> Place:
    fields = value.split(";") if isinstance(value, str) else value
    try:
        if isinstance(fields, dict):  # a PoseStamped, as Nav2 writes it in JSON
            pose = fields.get("pose", fields)
            turned = [pose.get("orientation", {}).get(axis, axis == "w") for axis in "xyzw"]
            fields = [0, "", pose["position"]["x"], pose["position"]["y"], 0, *turned]
        if isinstance(fields, list) and len(fields) == _STAMPED_FIELDS:
            x, y, _, i, j, k, w = map(float, fields[2:])
            fields = [x, y, math.atan2(2 * (w * k + i * j), 1 - 2 * (j * j + k * k))]
        return Place(
            *numbers(fields[:2] if isinstance(fields, Place) and fields.yaw is None else fields, "x, y", "x, y, yaw")
        )
    except (TypeError, ValueError, KeyError, AttributeError):
        raise ValueError(f"expected a pose as x;y or x;y;yaw, but found {show(value)}") from None
