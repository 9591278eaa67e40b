"""Compiled geometry: rays and overlaps. A shape is a row of centre x, y, half sizes and corner radius."""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...core.arrays import Floats


@njit("f8(u1[:, ::1], f8, f8, f8, f8)", cache=True, inline="always")
def ray_to_cells(room: NDArray[np.uint8], x: float, y: float, angle: float, reach: float) -> float:
    """How far a ray goes before a solid cell or the grid's edge, in cells; infinite beyond `reach`.

    `room` is 0 in a solid cell. In a free one it is 1 more than the cells that any ray may leap from there.
    """
    rows, columns = room.shape
    dx, dy, travelled = math.cos(angle), math.sin(angle), 0.0
    column, row = math.floor(x), math.floor(y)
    while travelled <= reach and 0 <= row < rows and 0 <= column < columns and room[row, column] > 2:
        travelled += room[row, column] - 1.0
        column, row = int(x + travelled * dx), int(y + travelled * dy)
    step_x, step_y = (1 if dx > 0 else -1), (1 if dy > 0 else -1)
    per_column, per_row = 1 / max(abs(dx), 1e-12), 1 / max(abs(dy), 1e-12)
    next_x = (column + 1 - x if dx > 0 else x - column) * per_column
    next_y = (row + 1 - y if dy > 0 else y - row) * per_row
    while travelled <= reach:
        if not (0 <= row < rows and 0 <= column < columns and room[row, column]):
            return travelled
        if next_x < next_y:
            travelled, next_x, column = next_x, next_x + per_column, column + step_x
        else:
            travelled, next_y, row = next_y, next_y + per_row, row + step_y
    return np.inf


@njit("f8[::1](u1[:, ::1], f8, f8, f8, f8[::1], f8)", cache=True)
def fan_to_cells(room: NDArray[np.uint8], x: float, y: float, yaw: float, angles: Floats, reach: float) -> Floats:
    ranges = np.empty(len(angles))
    for index in range(len(angles)):
        ranges[index] = ray_to_cells(room, x, y, yaw + angles[index], reach)
    return ranges


@njit("void(f8[:, ::1], f8, f8, f8, f8[::1], f8[::1])", cache=True)
def fan_to_shapes(shapes: Floats, x: float, y: float, yaw: float, angles: Floats, ranges: Floats) -> None:
    """Shorten each range to the first circle or box on its ray."""
    if len(shapes) == 0:
        return
    for index in range(len(angles)):
        dx, dy = math.cos(yaw + angles[index]), math.sin(yaw + angles[index])
        for shape in range(len(shapes)):
            cx, cy, radius = shapes[shape, 0] - x, shapes[shape, 1] - y, shapes[shape, 4]
            if radius > 0:
                along, aside = cx * dx + cy * dy, cx * dy - cy * dx
                if abs(aside) >= radius:
                    continue
                half_chord = math.sqrt(radius**2 - aside**2)
                enters, leaves = along - half_chord, along + half_chord
            else:
                per_x, per_y = 1 / (dx if dx else 1e-12), 1 / (dy if dy else 1e-12)
                span_x, span_y = shapes[shape, 2] * abs(per_x), shapes[shape, 3] * abs(per_y)
                enters = max(cx * per_x - span_x, cy * per_y - span_y)
                leaves = min(cx * per_x + span_x, cy * per_y + span_y)
            if enters <= leaves and leaves > 0:
                ranges[index] = min(ranges[index], max(enters, 0.01))


@njit("f8(f8, f8, f8, f8)", cache=True)
def _outside(x: float, y: float, half_x: float, half_y: float) -> float:
    return math.hypot(max(abs(x) - half_x, 0.0), max(abs(y) - half_y, 0.0))


@njit("f8(f8, f8, f8, UniTuple(f8, 3), f8, f8, f8)", cache=True)
def gap(
    x: float, y: float, yaw: float, body: tuple[float, float, float], half_x: float, half_y: float, radius: float
) -> float:
    """The gap between a body and a shape at (x, y) from it; zero or less on contact. Two boxes get a lower bound."""
    half_length, half_width, body_radius = body
    if body_radius > 0:
        return _outside(x, y, half_x, half_y) - radius - body_radius
    cos, sin = math.cos(yaw), math.sin(yaw)
    ahead, left = cos * x + sin * y, cos * y - sin * x
    if radius > 0:
        return _outside(ahead, left, half_length, half_width) - radius
    cos, sin = abs(cos), abs(sin)
    return max(  # the separating axes
        abs(x) - half_x - half_length * cos - half_width * sin,
        abs(y) - half_y - half_length * sin - half_width * cos,
        abs(ahead) - half_length - half_x * cos - half_y * sin,
        abs(left) - half_width - half_x * sin - half_y * cos,
    )


@njit("UniTuple(f8, 2)(f8[:, ::1], f8, f8, f8, UniTuple(f8, 3))", cache=True)
def nearest_shape(
    shapes: Floats, x: float, y: float, yaw: float, body: tuple[float, float, float]
) -> tuple[float, float]:
    """The least gap between a body and any shape, and the bearing of that shape's nearest point."""
    least, bearing = np.inf, 0.0
    for index in range(len(shapes)):
        cx, cy, half_x, half_y = shapes[index, 0] - x, shapes[index, 1] - y, shapes[index, 2], shapes[index, 3]
        between = gap(cx, cy, yaw, body, half_x, half_y, shapes[index, 4])
        if between < least:
            least = between
            bearing = math.atan2(cy - min(max(cy, -half_y), half_y), cx - min(max(cx, -half_x), half_x)) - yaw
    return least, bearing


@njit("UniTuple(f8, 2)(u1[:, ::1], f8, f8, f8, f8, UniTuple(f8, 3))", cache=True)
def nearest_cell(
    room: NDArray[np.uint8], size: float, x: float, y: float, yaw: float, body: tuple[float, float, float]
) -> tuple[float, float]:
    """`nearest_shape` for the solid cells within about 5 cm of a body. All that is off the grid is solid."""
    rows, columns = room.shape
    reach = math.hypot(body[0], body[1]) + body[2] + 0.05
    least, bearing = np.inf, 0.0
    for row in range(math.floor((y - reach) / size), math.floor((y + reach) / size) + 1):
        for column in range(math.floor((x - reach) / size), math.floor((x + reach) / size) + 1):
            if not (0 <= row < rows and 0 <= column < columns and room[row, column]):
                cx, cy = (column + 0.5) * size - x, (row + 0.5) * size - y
                between = gap(cx, cy, yaw, body, size / 2, size / 2, 0.0)
                if between < least:
                    least, bearing = between, math.atan2(cy, cx) - yaw
    return least, bearing
