"""What an arm makes of a look, for taking and putting: a thing's box, free places to stand one, and what has fallen."""

import math
from typing import TYPE_CHECKING

import numpy as np

from ...configs.schemas.arm import Tool
from ...core.arrays import Floats
from .grasps import Grasp, clear_of, gaps_to, grasps_of, release_at, underside
from .planning.scene import Cuboid

if TYPE_CHECKING:
    from ...perception.workspace.standing_things import StandingThing
    from ...perception.workspace.surfaces import LevelSurface
    from ...perception.workspace.workspace import Workspace

OWN_POINTS = 0.012  # m round a thing's box, within which points are its own
OVER_THE_TOP = 0.008  # m
NEAR_THE_WORK = 0.4  # m
HEADINGS = (0.0, 0.5, -0.5, 1.0, -1.0, math.pi / 2, -math.pi / 2)  # rad, of the tool, from the way to the place
MARGINS = {0.04: 0.0, 0.015: 0.6}  # m of bare top all round a thing that is put down, and the cost of so little
SPOTS = 8  # for each heading and margin
HEADING_COST, DISTANCE_COST = 0.2, 2.0  # for a radian, and for a metre


def cuboid_of(thing: "StandingThing") -> Cuboid:
    return Cuboid(thing.centre, thing.box.frame, thing.size / 2)


def clutter_round(workspace: "Workspace", thing: Cuboid) -> Floats:
    """Points of what stands near a thing, with the hidden sides of those boxes that were made out."""
    boxes = (one.box.skin(0.015) for one in workspace.things if gaps_to(thing, one.centre[None])[0] > 0)
    points = np.vstack([workspace.points, *boxes])
    is_near = np.linalg.norm(points - thing.centre, axis=1) < NEAR_THE_WORK
    return without(points[is_near & (points[:, 2] > underside(thing)[2] + OVER_THE_TOP)], thing)


def without(points: Floats, thing: Cuboid) -> Floats:
    return points[gaps_to(thing, points) > OWN_POINTS]


def things_in_the_way(workspace: "Workspace", thing: Cuboid, tool: Tool) -> list[tuple[Cuboid, list[Grasp]]]:
    """Each neighbour that alone bars some grasps of a thing, with those grasps. The one that bars most is first."""
    clutter = clutter_round(workspace, thing)
    barred = [grasp for grasp in grasps_of(thing, tool) if not clear_of([grasp], clutter, tool)]
    near = (cuboid_of(one) for one in workspace.things if 0 < gaps_to(thing, one.centre[None])[0] < NEAR_THE_WORK)
    freed = [(box, clear_of(barred, without(clutter, box), tool)) for box in near]
    return sorted((pair for pair in freed if pair[1]), key=lambda pair: -len(pair[1]))


def releases_near(workspace: "Workspace", surface: "LevelSurface", held: Cuboid, near: Floats) -> list[Grasp]:
    """Ways to stand what is held on parts of a surface that were seen to be bare. The best is first."""
    releases = []
    bearing = math.atan2(near[1], near[0])
    for aside in HEADINGS:
        box = release_at(held, near, bearing + aside).thing
        yaw = math.atan2(box.frame[1, 0], box.frame[0, 0])
        for margin, cost in MARGINS.items():
            for spot in workspace.free_spots(surface, 2 * held.half, near, yaw, margin, count=SPOTS):
                detour = HEADING_COST * abs(aside) + DISTANCE_COST * math.dist(spot[:2], near[:2])
                releases.append(release_at(held, spot, bearing + aside)._replace(cost=cost + detour))
    return sorted(releases, key=lambda release: release.cost)


def is_gone(workspace: "Workspace", thing: Cuboid) -> bool:
    """Whether the camera sees through most of the upper part of where a thing stood."""
    corners = np.stack(np.meshgrid((-0.5, 0.0, 0.5), (-0.5, 0.0, 0.5), (0.7,)), axis=-1).reshape(-1, 3)
    return bool(workspace.seen_free(thing.centre + (corners * thing.half) @ thing.frame.T).mean() > 0.7)


def upset_things(before: "Workspace", after: "Workspace", handled: Cuboid) -> list[Cuboid]:
    """Those that stood near the thing that was handled, and no longer do."""
    boxes = [cuboid_of(thing) for thing in before.things if not thing.partly_hidden]
    near = [box for box in boxes if 0 < gaps_to(handled, box.centre[None])[0] < NEAR_THE_WORK]
    return [box for box in near if is_gone(after, box)]
