"""Turning a bare map into somewhere to live, and finding the robot a place to start."""

import math

import numpy as np

from ...configs.maps.ros_map import RosMap
from ...configs.schemas.robot import Base
from ...configs.schemas.world import World
from ...core.errors import Location, refuse
from ...core.geometry import Points, Pose, format_point
from ...core.grid import Clearance
from ...core.seeds import array_stream
from ..interface import Setup
from .drive import TOUCH
from .floor import Floor

PLACES = ("living room", "kitchen", "bedroom", "study", "hall")
PASSAGE = 0.15  # m beyond the robot's radius; areas that are joined more narrowly count as apart
PLACE_ROOM = 0.7  # m beyond the robot's radius, where the map has that much
DOCK_APPROACH = 1.0  # m of free floor before the dock
HOME_RANGE = 20.0  # m from the dock; in a vast building, life goes on in one part
MOST_CANDIDATES = 4000


def furnish(bare: RosMap, base: Base, start: Pose | None, seed: int) -> World:
    """A dock, places, a door and two residents, in the area where the robot starts or else in the largest."""
    room = World.read({"map": bare}).site.room if bare.drops else bare.floor.clearance
    random = array_stream(seed, "furnishing")
    radius = base.outer_radius
    regions = room.regions(radius + PASSAGE)
    if not regions.any():
        return World.read({"map": bare})
    label = regions[room.index(start.point)] if start and bare.floor.contains(start.point) else 0
    area = regions == (label or 1 + np.bincount(regions.ravel())[1:].argmax())
    open_floor = area & (room.metres >= min(radius + PLACE_ROOM, float(np.quantile(room.metres[area], 0.7))))
    by_a_wall = area & (room.metres < radius + PASSAGE + 1.5 * room.resolution)
    dock = _dock(room, random.permutation(room.centres(by_a_wall))[:MOST_CANDIDATES], radius)
    spots = random.permutation(room.centres(open_floor))
    anchor = np.array(dock.point if dock else spots[0])
    nearby = spots[np.hypot(*(spots - anchor).T) < HOME_RANGE]
    chosen = _spread((nearby if len(nearby) else spots)[:MOST_CANDIDATES], anchor, len(PLACES) + 1)
    places = dict(zip(PLACES, chosen, strict=False))
    people = [{"name": "Ada", "answers": 0.85, "praises": 0.6}, {"name": "Ben", "answers": 0.65, "praises": 0.35}]
    door = chosen[-1] if len(chosen) > len(PLACES) else None
    return World.read({"map": bare, "dock": dock, "places": places, "door": door, "people": people if places else []})


def _dock(room: Clearance, candidates: Points, radius: float) -> Pose | None:
    """The first candidate that faces a wall and has open floor behind it, or failing that the most open."""
    headings = np.linspace(-math.pi, math.pi, 24, endpoint=False)
    behind = -DOCK_APPROACH * np.column_stack([np.cos(headings), np.sin(headings)])
    best = None
    most = radius + PASSAGE
    for point in candidates:
        space = room.along(point + behind)
        index = int(space.argmax())
        dock = Pose(float(point[0]), float(point[1]), float(headings[index]))
        if space[index] > most and room.between(dock.point, dock.outward(-DOCK_APPROACH, 0).point) > radius + 0.1:
            best = dock
            most = float(space[index])
            if most > radius + 0.9 * DOCK_APPROACH:
                break
    return best


def _spread(spots: Points, anchor: Points, count: int) -> list[list[float]]:
    """Up to `count` spots, each well away from the anchor and from those before it."""
    apart = np.hypot(*(spots - anchor).T)
    chosen = []
    while len(chosen) < count and apart.max() > 1.0:
        spot = spots[np.argmax(apart >= max(1.0, 0.7 * apart.max()))]
        chosen.append([round(value, 3) for value in spot.tolist()])
        apart = np.minimum(apart, np.hypot(*(spots - spot).T))
    return chosen


def starting_pose(setup: Setup, world: World, floor: Floor) -> Pose:
    """The given start, or else the dock, the origin, or the most open spot. Refuses one where the robot cannot be."""
    body = setup.robot.base.shape
    start = setup.start
    name = "the start"
    where = setup.start_written
    if start is None and setup.robot.bolted and floor.nearest(Pose(0.0, 0.0), body)[0] >= TOUCH:
        return Pose(0.0, 0.0)
    if start is None and world.true_dock:
        start = world.true_dock
        name = "the dock"
        where = world.where("dock")
    if start is None:
        room = floor.room(2.0)
        start = Pose(0.0, 0.0)
        if room.at(start.point) < setup.robot.base.outer_radius + 0.05:
            start = Pose(*room.centres(room.metres == room.metres.max())[0].tolist())
        if floor.nearest(start, body)[0] < TOUCH:
            raise refuse(
                Location(world.where().file), "this world has no free floor that is wide enough for the robot."
            )
    cause = world.grid.obstruction(start.point) if world.map or world.bounds else None
    if cause is None and floor.nearest(start, body)[0] < TOUCH:
        cause = "so close to a wall or an obstacle that the robot would be inside it"
    if cause:
        raise refuse(where, f"{name} at {format_point(start.point)} is {cause}.{_nearest_free(start, floor, setup)}")
    return start


def _nearest_free(start: Pose, floor: Floor, setup: Setup) -> str:
    needed = setup.robot.base.outer_radius + 0.1
    room = floor.room(needed)
    free = room.centres(room.metres >= needed)
    if len(free) == 0:
        return ""
    x, y = free[np.hypot(*(free - start.point).T).argmin()]
    return f" The nearest spot with room is {format_point((x, y))}."
