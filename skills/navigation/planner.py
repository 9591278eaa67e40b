"""Planning a path over the map and what has been sensed, or saying why there is none."""

import math
from dataclasses import dataclass

import numpy as np

from ...configs.robot import Base
from ...core.geometry import Point, Points, Pose
from ...core.grid import Clearance
from ...core.search import find_way
from .path import Path, smooth

LEAST_GAP = 0.07  # m between the robot and anything on its path
COMFORTABLE_GAP = 0.4  # m
MARK_RADIUS = 0.01  # m
NEAR = 1.5  # m; marks beyond this may be out of date, so a robot with no other way goes to look


@dataclass(frozen=True)
class Plan:
    """A path that is clear of all marks within `clear_for` [m] of the start. A path of None means "already there"."""

    path: Path | None
    clear_for: float = math.inf


@dataclass(frozen=True)
class NoPlan:
    """`lasting` is true when the map itself allows no way, so that waiting will not help."""

    reason: str
    lasting: bool


def plan(static: Clearance, marks: Points, start: Pose, goal: Point, tolerance: float, base: Base) -> Plan | NoPlan:
    least, comfortable = base.outer_radius + LEAST_GAP, base.outer_radius + COMFORTABLE_GAP
    end = _standing_point(static, goal, tolerance, least)
    if end is None:
        return NoPlan(f"there is no room for the robot within {tolerance:g} m of it", lasting=True)
    near = marks[np.hypot(*(marks - start.point).T) < NEAR]
    for chosen, clear_for in [(marks, math.inf), (near, NEAR)][: 1 + (len(near) < len(marks))]:
        room = static.around(chosen, MARK_RADIUS, comfortable) if len(chosen) else static
        if (free_end := _standing_point(room, goal, tolerance, least)) is None:
            continue
        if start.distance_to(free_end) < 0.03:
            return Plan(None)
        corners = find_way(room, start.point, free_end, least, comfortable)
        if corners is not None and (path := smooth(corners, start.yaw, room, least, base)):
            return Plan(path, clear_for)
    if find_way(static, start.point, end, least, comfortable) is None:
        return NoPlan("the map has no way there that is wide enough for the robot", lasting=True)
    return NoPlan("something is in the way", lasting=False)


def _standing_point(room: Clearance, goal: Point, tolerance: float, least: float) -> Point | None:
    """The goal, or the nearest point with room that is well within the tolerance."""
    (row, column), (rows, columns) = room.index(goal), room.metres.shape
    if 0 <= row < rows and 0 <= column < columns and room.metres[row, column] >= least:
        return goal
    span = math.ceil(tolerance / room.resolution)
    bottom, left = max(0, row - span), max(0, column - span)
    window = room.metres[bottom : max(0, row + span + 1), left : max(0, column + span + 1)]
    points = room.to_points(np.argwhere(window >= least)[:, ::-1] + np.array([left, bottom], np.float64))
    distances = np.hypot(*(points - goal).T)
    if len(points) == 0 or distances.min() > tolerance - 0.04:
        return None
    x, y = points[distances.argmin()].tolist()
    return x, y
