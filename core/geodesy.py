"""Latitude and longitude on WGS 84, as metres east and north of a datum. It is good to centimetres within 500 m."""

import math

from .geometry import Point

_EQUATOR = 6_378_137.0  # m
_ECCENTRICITY_SQUARED = 6.69437999014e-3


def _metres_a_degree(latitude: float) -> Point:
    shrink = 1 - _ECCENTRICITY_SQUARED * math.sin(math.radians(latitude)) ** 2
    east = _EQUATOR / math.sqrt(shrink) * math.cos(math.radians(latitude))
    return math.radians(east), math.radians(_EQUATOR * (1 - _ECCENTRICITY_SQUARED) / shrink**1.5)


def to_metres(latitude: float, longitude: float, datum: tuple[float, float]) -> Point:
    east, north = _metres_a_degree(datum[0])
    return ((longitude - datum[1] + 180) % 360 - 180) * east, (latitude - datum[0]) * north


def to_degrees(point: Point, datum: tuple[float, float]) -> tuple[float, float]:
    east, north = _metres_a_degree(datum[0])
    return datum[0] + point[1] / north, (datum[1] + point[0] / east + 180) % 360 - 180
