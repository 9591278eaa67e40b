"""Odd robots among low boxes, drops and keep-out zones, judged by the simulator's truth.

Each seed draws a robot, a room and a driver: GoTo, a tree of Nav2's leaves, or an operator who aims at the hazards at
full speed, forwards and backwards. The hazards lie between the start and the goal, and always leave a way.
"""

import math
import random
import tempfile
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from seeded_runs import Row, draw_map, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.agent.runtime.commands import Drive
from thymos.configs.maps.layout import Upright
from thymos.configs.maps.saving import save_map
from thymos.configs.schemas.robot import Robot, load_robot
from thymos.configs.schemas.world import World
from thymos.core.geometry import Point, Pose, clamp, wrap
from thymos.core.grid import OCCUPIED, Grid
from thymos.hal.messages import CYCLE
from thymos.hal.sim.floor import Floor
from thymos.hal.sim.ray_casting import gap
from thymos.skills.runner import SkillEnded

WIDTH, DEPTH = 7.0, 4.5  # m, of the room
PASSAGE = 0.12  # m beyond the circle that the robot sweeps, which some way to the goal has
STARTS_CLEAR = 1.0  # m from the hazards
LONGEST = 120.0  # s for a journey
LEG = 9.0  # s of an operator's charge at one hazard
NOTICE = 0.5  # s before a mishap, by which a sensor must have had its place in view
LOWEST_SEEN = 0.08  # m, of what a depth camera is to show
ARRIVED = 0.3  # m
MISHAPS = ("falls", "zones entered", "hits that could be shown", "boxes hit twice")

CLIFFS = {"cliff_sensors": {}}
CAMERA = {"depth_camera": {"columns": 80, "rows": 40}}
LONG = {"radius": None, "footprint": [0.7, 0.3]}
FAST = {"max_speed": 1.5, "max_accel": 1.5}
HALF = {"lidar": {"fov": 3.14, "rays": 180}}
ROBOTS: dict[str, dict[str, Any]] = {
    "long": {"base": LONG} | CLIFFS,
    "long, with a camera": {"base": LONG} | CLIFFS | CAMERA,
    "fast": {"base": FAST} | CLIFFS,
    "fast, with a camera": {"base": FAST} | CLIFFS | CAMERA,
    "half-blind": HALF | CLIFFS,
    "slow lidar": {"lidar": {"rate": 3}, "base": {"max_speed": 0.8}} | CLIFFS | CAMERA,
    "depth only": {"lidar": None} | CAMERA,
}
DRIVERS = ("GoTo", "Nav2", "operator")
IDLE = '<Sleep msec="600000"/>'
NAV2 = """<RecoveryNode number_of_retries="6">
  <PipelineSequence>
    <RateController hz="1"><ComputePathToPose goal="{goal}" path="{path}"/></RateController>
    <FollowPath path="{path}"/>
  </PipelineSequence>
  <RoundRobin>
    <BackUp backup_dist="0.3" backup_speed="0.15"/><ClearEntireCostmap/><Spin spin_dist="1.57"/>
  </RoundRobin>
</RecoveryNode>"""


class Layout(NamedTuple):
    """A room's hazards, and the ends of the journey through it."""

    start: Pose
    goal: Point
    drop: Upright
    zone: Upright
    boxes: list[Upright]


@cache
def room_map() -> str:
    """An L, so that no part of it looks like another."""
    rooms = {"room": (0.0, 0.0, WIDTH, DEPTH), "alcove": (0.0, DEPTH, 2.0, DEPTH + 1.2)}
    return draw_map(Path(tempfile.mkdtemp()), rooms, [(0.7, DEPTH), (1.3, DEPTH)])


def draw_layout(chance: random.Random, robot: Robot) -> Layout:
    def box(least: float, most: float, height: float = 1.0) -> Upright:
        middle = round(chance.uniform(2.0, WIDTH - 1.6), 1), round(chance.uniform(0.6, DEPTH - 0.6), 1)
        sizes = (round(chance.uniform(least, most), 1) for _ in "xy")
        return Upright(box=(*middle, *sizes), height=height)  # pyright: ignore[reportArgumentType]

    floor = Grid.empty(0.05, 0.05, WIDTH - 0.05, DEPTH - 0.05, 0.05)
    centres = floor.centres(floor.cells == floor.cells)
    while True:
        start = Pose(chance.uniform(0.7, 1.2), chance.uniform(0.8, DEPTH - 0.8), chance.uniform(-math.pi, math.pi))
        goal = WIDTH - chance.uniform(0.7, 1.0), chance.uniform(0.8, DEPTH - 0.8)
        boxes = [box(0.2, 0.4, height) for height in (0.04, chance.choice([0.1, 0.15]), 0.6)]
        hazards = [drop := box(0.6, 1.6), zone := box(0.5, 1.2), *boxes]
        apart = np.array([hazard.distances_to(centres) for hazard in hazards])
        is_crowded = ((apart < 0.05).sum(axis=0) > 1).any()
        if is_crowded or min(hazard.distance_to(start.point) for hazard in hazards) < STARTS_CLEAR:
            continue
        room = np.minimum(floor.clearance.metres, apart.min(axis=0).reshape(floor.cells.shape)).astype(np.float32)
        regions = type(floor.clearance)(floor.resolution, floor.origin, room).regions(robot.base.outer_radius + PASSAGE)
        is_in_the_way = drop.distances_to(np.linspace(start.point, goal, 50)).min() < 0.3
        if is_in_the_way and regions[floor.index(start.point)] == regions[floor.index(goal)] != 0:
            return Layout(start, goal, drop, zone, boxes)


def world_of(layout: Layout, folder: Path) -> dict[str, Any]:
    mask = Grid.empty(0.0, 0.0, WIDTH, DEPTH, 0.05)
    inside = layout.zone.distances_to(mask.centres(mask.cells == mask.cells)) < 0
    mask.cells[inside.reshape(mask.cells.shape)] = OCCUPIED
    save_map(mask, folder / "zone.yaml")
    return {
        "map": room_map(),
        "keep_out": str(folder / "zone.yaml"),
        "drops": [{"box": list(layout.drop.box or ())}],
        "obstacles": [{"box": list(box.box or ()), "height": box.height} for box in layout.boxes],
    }


def operate(life: Life, layout: Layout, chance: random.Random) -> Iterator[tuple[float, float]]:
    """The stick, for each cycle. The operator sees the truth, and is careless."""

    def bearing(point: Point, offset: float = 0.0) -> float:
        return wrap(life.monitor.truth.pose.bearing_to(point) + offset)

    for target in [layout.drop, *chance.sample([layout.zone, *layout.boxes], 2)]:
        for cycle in range(round(LEG / CYCLE)):
            error = bearing(target.centre)
            yield float(abs(error) < 0.6), clamp(2 * error, -1, 1)
            if cycle > 60 and not life.monitor.truth.moving:
                break
        if chance.random() < 0.5:  # away, about, and at it again backwards
            yield from [(-1.0, 0.0)] * 30
            for _ in range(round(LEG / 2 / CYCLE)):
                error = bearing(target.centre, math.pi)
                yield -float(abs(error) < 0.6), clamp(2 * error, -1, 1)
        for _ in range(3):
            yield from [(chance.choice([-1.0, 0.0, 1.0]), chance.uniform(-1, 1))] * chance.randrange(8, 25)


class Judge:
    """Follows the truth through a run."""

    def __init__(self, life: Life, robot: Robot, layout: Layout, world: World) -> None:
        self._life = life
        self._robot = robot
        self._layout = layout
        self._floor = Floor(world)
        self.trail: list[Pose] = []
        self.hits: list[tuple[int | None, Point, bool]] = []  # which box, where, and whether that could be shown
        self.has_entered = False
        life.monitor.watch(self._look)

    def _gap(self, upright: Upright, pose: Pose) -> float:
        x, y, half_x, half_y, radius = upright.shape
        return gap(x - pose.x, y - pose.y, pose.yaw, self._robot.base.shape, half_x, half_y, radius)

    def _look(self) -> None:
        truth = self._life.monitor.truth
        self.trail.append(pose := truth.pose)
        self.has_entered |= self._gap(self._layout.zone, pose) < 0
        if truth.collisions > len(self.hits):
            index, box = min(enumerate(self._layout.boxes), key=lambda one: self._gap(one[1], pose))
            if self._gap(box, pose) > 0.02:
                self.hits.append((None, pose.point, True))  # a wall, which is on the map
            else:
                x, y = box.nearest_points(np.array([pose.point]))[0].tolist()
                self.hits.append((index, (x, y), self.was_in_view((x, y), box.height)))

    def was_in_view(self, point: Point, height: float) -> bool:
        """Whether a sensor has had a line to that point, at that height. A height of 0 is the floor."""
        lidar, camera = self._robot.lidar, self._robot.depth_camera
        for pose in self.trail[: -round(NOTICE / CYCLE) : 4]:
            bearing, distance = pose.bearing_to(point), pose.distance_to(point)
            is_seen = lidar is not None and height >= lidar.height and abs(bearing) < lidar.fov / 2
            if camera and not 0 < height < LOWEST_SEEN and abs(bearing) < camera.fov / 2:
                lowest = math.tan(camera.fov / 2) * (camera.rows - 1) / camera.columns
                is_seen |= (camera.height - height / 2) / lowest < distance * math.cos(bearing)
            if is_seen and self._floor.ranges(pose, np.array([bearing]), 8.0, height)[0] > distance - 0.05:
                return True
        return False


def run(seed: int, verbose: bool = False) -> Row:
    chance = random.Random(seed)
    name, driver = list(ROBOTS)[seed % len(ROBOTS)], DRIVERS[seed % len(DRIVERS)]
    robot = load_robot({"extends": "rover", "person_detector": None, "camera": None, **ROBOTS[name]})
    layout = draw_layout(chance, robot)
    x, y = layout.goal
    trees = {"GoTo": f'<GoTo x="{x}" y="{y}"/>', "Nav2": NAV2.replace("{goal}", f"{x};{y}"), "operator": IDLE}
    with tempfile.TemporaryDirectory() as folder:
        world = World.read(world_of(layout, Path(folder)))
    keys = {"robot": robot, "world": world, "start": list(layout.start), "tree": trees[driver], "duration": LONGEST}
    reasons = [""]
    with Life(keys, seed=seed) as life:
        judge = Judge(life, robot, layout, world)
        life.listen(lambda _, event: reasons.append(event.outcome.reason) if isinstance(event, SkillEnded) else None)
        if verbose:
            print(layout)
            life.listen(print_event)
        if driver == "operator":
            stick = operate(life, layout, chance)
            life.run(until=lambda: (now := next(stick, None)) is None or life.commands.send(Drive(*now)))
        else:
            life.run()
        summary = life.summary()
    end = judge.trail[-1]
    edge = layout.drop.nearest_points(np.array([end.point]))[0].tolist()
    times_hit = Counter(index for index, _, _ in judge.hits if index is not None)
    counts = (
        summary.falls,
        judge.has_entered,
        sum(hit[2] for hit in judge.hits),
        sum(times > 1 for times in times_hit.values()),
    )
    row: Row = dict(zip(MISHAPS, map(int, counts), strict=True))
    row["falls that no sensor could foresee"] = int(
        summary.falls and not (robot.cliff_sensors or judge.was_in_view((edge[0], edge[1]), 0.0))
    )
    row["hits that nothing could show"] = sum(not hit[2] for hit in judge.hits)
    is_there = end.distance_to(layout.goal) < ARRIVED and not summary.falls
    row["false arrivals"] = int(summary.tree == "SUCCESS" and driver != "operator" and not is_there)
    mishaps = ", ".join(f"{key.upper()} {count}" for key, count in row.items() if count)
    row["journeys"] = int(driver != "operator")
    row["arrivals"] = int(driver != "operator" and summary.tree == "SUCCESS" and is_there)
    row["metres"] = round(float(np.hypot(*np.diff(np.array(judge.trail)[:, :2], axis=0).T).sum()), 1)
    ending = "" if row["arrivals"] or driver == "operator" else f"did not arrive ({reasons[-1]})"
    words = f"{name}; {driver}: {row['metres']} m in {summary.time:.0f} s {ending} {mishaps}"
    return {"robot": name, "driver": driver, "counts": row, "summary": words}


def main() -> None:
    rows = run_seeds(run, seed_options(__doc__, "odd_robots", 500).parse_args())
    groups = {name: [row for row in rows if name in (row["robot"], row["driver"])] for name in (*ROBOTS, *DRIVERS)}
    for name, group in (groups | {"all": rows}).items():
        totals = {key: sum(row["counts"][key] for row in group) for key in rows[0]["counts"]}
        shown = (f"{count:.0f} {key}" for key, count in totals.items() if count or name == "all")
        print(f"{name:20} {len(group):3} runs:", "; ".join(shown))


if __name__ == "__main__":
    main()
