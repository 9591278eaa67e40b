"""Localisation: on the Intel Research Lab's real log, and after being carried to another room."""

import math
import random

import numpy as np
from driving import DATA, each

from thymos.agent import Life
from thymos.configs.maps.ros_map import RosMap
from thymos.configs.schemas.world import load_world
from thymos.core import Clock, Notice, Pose
from thymos.core.worker import Worker
from thymos.hal.messages import Scan
from thymos.perception.localisation.map_localiser import MapLocaliser
from thymos.perception.mapping.mapper import Mapper

NO_RETURN = 80.0  # m
ODOMETRY_NOISE = 0.08  # what the rover's particle filter assumes


def intel(seed: int) -> str:
    log = np.load(DATA / "laser/intel.npz")
    ranges, truths, odometry = log["ranges"].astype(float), log["corrected"].tolist(), log["odom"].tolist()
    angles = np.radians(np.arange(180) - 90)
    mapper = Mapper(Pose(*truths[0]), 10.0)
    for row, pose in zip(ranges[::2], truths[::2], strict=True):
        mapper.add(Scan(np.where(row > NO_RETURN, np.nan, row), angles[0], angles[1] - angles[0]), Pose(*pose))
    clock, errors, lost = Clock(), [], 0
    pose, before = Pose(*truths[1]), Pose(*odometry[1])
    localiser = MapLocaliser(
        mapper.grid, pose, ODOMETRY_NOISE, math.pi, np.random.default_rng(seed), Worker(clock, False)
    )
    for index in range(1, len(ranges), 2):
        clock.now, reckoned, seen = 2.0 * index, Pose(*odometry[index]), ranges[index] < NO_RETURN
        points = np.column_stack([np.cos(angles), np.sin(angles)])[seen] * ranges[index][seen, None]
        pose, before = (
            localiser.update(points, reckoned, clock.now) or pose.outward(*before.inward(*reckoned)),
            reckoned,
        )
        errors.append(pose.distance_to(truths[index][:2]))
        lost += localiser.lost
    spread = f"median {np.median(errors):.3f} m, 95% under {np.percentile(errors, 95):.3f} m, worst {max(errors):.2f} m"
    return f"Intel, seed {seed}: {spread}; lost for {lost} of {len(errors)} scans"


def carried(case: tuple[str, int]) -> tuple[bool, float]:
    """As it drives, the robot is put down behind a wall, 4 m away or more. Noticed, and seconds to be found."""
    world, seed = case
    floor, chance = load_world(world), random.Random(seed)
    room = (floor.floor if isinstance(floor, RosMap) else floor.grid).clearance
    regions = room.regions(0.4)
    spots = room.centres(regions == 1 + np.bincount(regions.ravel())[1:].argmax()).tolist()
    with Life({"world": world, "events": [{"at": 0, "say": "go to the kitchen"}]}, seed=seed) as life:
        notices: list[str] = []
        life.listen(lambda _, event: notices.append(str(event)) if isinstance(event, Notice) else None)
        life.run(chance.uniform(5, 12))
        while True:
            spot, here, sim = chance.choice(spots), life.monitor.truth.pose, life.monitor.scene
            walled = room.between(here.point, spot) <= 0
            if here.distance_to(spot) > 4 and walled and all(math.dist(spot, one) > 1 for one in sim.people()):
                try:
                    sim.carry(Pose(*spot, chance.uniform(-math.pi, math.pi)))
                    break
                except ValueError:
                    continue
        began = life.time
        life.run(0.1)
        life.run(
            60,
            until=lambda: (
                not life.monitor.snapshot().lost and life.state().pose.distance_to(life.monitor.truth.pose.point) < 0.2
            ),
        )
        found = life.state().pose.distance_to(life.monitor.truth.pose.point) < 0.2
        seconds = life.time - began if found else math.inf
        life.run(0.2)
        return any(text.startswith("Lost") for text in notices), seconds


def carrying(first_seed: int = 0, worlds: tuple[str, ...] = ()) -> None:
    for world in worlds or ("home", str(DATA / "maps/aws_small_house/map.yaml")):
        noticed, seconds = zip(*each(carried, [(world, first_seed + seed) for seed in range(20)]), strict=True)
        found = [one for one in seconds if one <= 60]
        name = world.split("/")[-2:][0]
        print(
            f"Carried, {name}: noticed {sum(noticed)} of 20, found {len(found)}, at worst in {max(found):.1f} s",
            flush=True,
        )


if __name__ == "__main__":
    print(*each(intel, range(4)), sep="\n")
    carrying()
