"""The households in which goal policies are compared. No policy is trained on these maps or seeds."""

import os
from pathlib import Path

import numpy as np

from thymos.configs.maps.ros_map import RosMap
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import World, load_world
from thymos.core.seeds import array_stream
from thymos.hal.sim.furnishing import furnish

MAPS = {
    "ordinary": ("aws_small_house/map.yaml", "aws_bookstore/map.yaml", "aws_small_warehouse/map.yaml"),
    "hard": ("nav2_depot/depot.yaml", "bwi_intel/intel.yaml", "willow/willow-2010-02-18-0.10.yaml"),
}
FIRST_SEED = 1000
LODGER = {"name": "Ada", "goes_out": 0.25, "out_for": "45min", "answers": 0.7, "praises": 0.4}
QUARTERS = 6.0  # m; the radius of the part of a building in which the lodger lives


def household(kind: str, file: str, seed: int) -> World:
    """An ordinary one is a bare map as `thymos run` furnishes it, with two residents.

    In a hard one, a lone lodger is out more than half the time, and lives around the place farthest from the dock.
    """
    bare = load_world(Path(os.environ["THYMOS_DATA"], "maps", file))
    assert isinstance(bare, RosMap)
    world = furnish(bare, load_robot("rover").base, None, seed)
    if kind == "ordinary":
        return world
    assert world.dock
    room, far = bare.floor.clearance, max(world.places.values(), key=lambda place: world.dock.distance_to(place.point))
    regions = room.regions(0.33)
    spots = room.centres((regions == regions[room.index(far.point)]) & (room.metres > 0.6))
    spots = array_stream(seed, "quarters").permutation(spots[np.hypot(*(spots - far.point).T) < QUARTERS])
    chosen = [np.array(far.point)]
    for _ in range(3):
        chosen.append(spots[np.min([np.hypot(*(spots - one).T) for one in chosen], axis=0).argmax()])
    places = {name: spot.tolist() for name, spot in zip(("kitchen", "study", "bedroom"), chosen, strict=False)}
    return World.read(
        {"map": bare, "dock": world.dock, "places": places, "door": chosen[3].tolist(), "people": [LODGER]}
    )
