"""Checks of what a driver reports for errands, so that a mistake in it costs a reading and not the life."""

import math
from collections.abc import Callable
from numbers import Integral, Real
from typing import Any

from ...core.geometry import Pose
from ..messages import Appearance, CarrierState, Readings, ThingSighting

_TROUBLES = (None, "out_of_reach", "too_heavy", "missed", "occupied")


def screened(readings: Readings, tell: Callable[[str], None]) -> Readings:
    """Without the fields that are malformed, each of which is told of."""
    if readings.things is not None and not _all(readings.things, _is_thing):
        tell("`things` must be ThingSightings, each with a label, and three finite numbers for its point and its size.")
        readings = readings._replace(things=None)
    if readings.people is not None and not _all(readings.people, _is_pose):
        tell("`people` must be Poses of finite numbers.")
        readings = readings._replace(people=None, appearances=None)
    looks = readings.appearances
    if looks is not None and not (_all(looks, _is_appearance) and len(looks) == len(readings.people or ())):
        tell("`appearances` must have an Appearance, of text or None, for each of the `people`.")
        readings = readings._replace(appearances=None)
    if readings.carrier is not None and not _is_carrier(readings.carrier):
        tell(f"`carrier` must be a CarrierState with a finite load, whose trouble is one of {_TROUBLES}.")
        readings = readings._replace(carrier=None)
    if readings.people is not None and readings.appearances is None:  # or merging would pair them with older looks
        readings = readings._replace(appearances=(Appearance(),) * len(readings.people))
    return readings


def _all(items: Any, holds: Callable[[Any], bool]) -> bool:
    return isinstance(items, tuple | list) and all(map(holds, items))


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and math.isfinite(value)


def _is_vector(value: Any) -> bool:
    return _all(value, _is_number) and len(value) == 3


def _is_pose(value: Any) -> bool:
    return isinstance(value, Pose) and _is_vector(value)


def _is_thing(value: Any) -> bool:
    if not isinstance(value, ThingSighting):
        return False
    is_named = isinstance(value.label, str) and bool(value.label.strip()) and isinstance(value.colour, str | None)
    return is_named and _is_vector(value.point) and _is_vector(value.size)


def _is_appearance(value: Any) -> bool:
    return isinstance(value, Appearance) and all(isinstance(word, str | None) for word in value)


def _is_carrier(value: Any) -> bool:
    if not isinstance(value, CarrierState):
        return False
    return _is_number(value.load) and isinstance(value.finished, Integral) and value.trouble in _TROUBLES
