"""The kinds of value that users' files share."""

import math
import os
import re
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator

from ...core.calendar import parse_time_of_day
from ...core.clock import parse_duration
from ...core.geometry import Point, Pose
from .document import Scalar, place_of
from .section import show
from .text import located, noted, require_file

FARTHEST = 1e7  # m; room for UTM coordinates


class Place(NamedTuple):
    """Somewhere to go, with the way to face there if that matters."""

    x: float
    y: float
    yaw: float | None = None

    @property
    def point(self) -> Point:
        return self.x, self.y


def numbers(value: Any, *forms: str) -> tuple[float, ...]:
    """A list of numbers as long as one of the forms, such as "x, y"."""
    expected = " or ".join(f"[{form}]" for form in forms)
    if not isinstance(value, list | tuple) or len(value) not in [form.count(",") + 1 for form in forms]:
        comma = " Write decimals with a point." if getattr(value, "doubt", "") else ""
        raise ValueError(f"expected {expected}, but found {show(value)}.{comma}")
    parsed = []
    for item in value:
        try:
            parsed.append(float(item))
        except (TypeError, ValueError):
            parsed.append(math.nan)
        if not abs(parsed[-1]) <= FARTHEST:
            raise ValueError(f"expected numbers in {expected}, but found {show(item)}.")
    return tuple(parsed)


def vector(form: str, positive_from: int | None = None) -> PlainValidator:
    """Validates a list of numbers. From the index `positive_from` on they are sizes, and must be above zero."""

    def validate(value: Any) -> tuple[float, ...]:
        parsed = numbers(value, form)
        if positive_from is not None and min(parsed[positive_from:]) <= 0:
            raise ValueError(f"the sizes in [{form}] must be greater than 0.")
        return parsed

    return PlainValidator(validate)


def resolve(value: Any) -> Path:
    """A path as its writer meant it: relative to the file that names it."""
    if not isinstance(value, str | Path) or not str(value).strip():
        raise ValueError(f"expected a path, but found {show(value)}.")
    file = place_of(value).file
    return located(str(value), file and file.parent)


def existing(value: Any) -> Path:
    require_file(path := resolve(value), place_of(value))
    return path


def folder(value: Any) -> Path:
    if not os.path.isdir(path := resolve(value)):
        raise ValueError(f"there is no folder {path}.")
    return noted(path).absolute()


def listed(value: Any) -> Any:
    """One value where a list is expected stands for a list of one."""
    return value if isinstance(value, list | tuple) else [value]


def _identifier(name: str) -> str:
    if not re.fullmatch(r"[^\W\d_]\w*", name):
        raise ValueError(f'"{name}" must start with a letter, and have only letters, digits and underscores.')
    return name


def untyped(value: Any) -> Any:
    """A value with no field to give it a type: bare numbers and true or false are taken as such."""
    if isinstance(value, list):
        return [untyped(item) for item in value]
    if isinstance(value, dict):
        return {str(key): untyped(item) for key, item in value.items()}
    if not isinstance(value, Scalar):
        return value
    if not value.quoted and value.lower() in ("true", "false"):
        return value.lower() == "true"
    if not value.quoted and not (value.isalpha() and value.istitle()):  # Nan is a name
        for kind in (int, float):
            try:
                return kind(value)
            except ValueError:
                continue
    return str(value)


Entries = dict[str, Annotated[Any, BeforeValidator(untyped)]]
Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Share = Annotated[float, Field(ge=0, le=1)]
Count = Annotated[int, Field(ge=0)]
Seconds = Annotated[float, BeforeValidator(parse_duration)]
Span = Annotated[float, Field(gt=0), BeforeValidator(parse_duration)]
TimeOfDay = Annotated[float, PlainValidator(parse_time_of_day)]
Identifier = Annotated[str, AfterValidator(_identifier)]
PointField = Annotated[Point, vector("x, y")]
VectorField = Annotated[tuple[float, float, float], vector("x, y, z")]
PoseField = Annotated[Pose, PlainValidator(lambda value: Pose(*numbers(value, "x, y", "x, y, yaw")))]
PlaceField = Annotated[Place, PlainValidator(lambda value: Place(*numbers(value, "x, y", "x, y, yaw")))]
