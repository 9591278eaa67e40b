"""The cases of false_claims.py: a skill, a robot and a world, with what the truth must be if the skill succeeds."""

import math
import random
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from seeded_runs import draw_map

from thymos.configs.schemas.world import load_world
from thymos.core.geometry import Point, Pose, wrap
from thymos.hal.sim.floor import Floor
from thymos.hal.sim.simulator import ThingTruth, Truth

SLACK, YAW_SLACK = 0.05, 0.05  # m and rad, beyond a skill's own tolerance
LONGEST = 200.0  # s
AT_A_PLACE = 2.5  # m, within which someone who was guided or followed is there
TOOL_SLACK = 0.01  # m

ROBOTS: dict[str, dict[str, Any]] = {
    "rover": {},
    "half-blind": {"lidar": {"fov": 3.14, "rays": 180}},
    "long": {"base": {"radius": None, "footprint": [0.5, 0.3]}},
    "fast": {"base": {"max_speed": 1.2, "max_accel": 2.0}},
    "slow lidar": {"lidar": {"rate": 4}},
    "depth camera": {"lidar": None, "depth_camera": {"rows": 30}},
    "outside pose": {"localisation": "external", "external_pose": {}},
}


class Moment(NamedTuple):
    """The truth in one cycle."""

    time: float
    truth: Truth
    is_charging: bool
    nearest_person: float
    residents: dict[str, Point | None]
    things: list[ThingTruth]
    most_force: float  # N on the tool, so far


class Case(NamedTuple):
    """A scenario, and whether its skill's claim holds at a moment, given so many metres of doubt."""

    name: str
    keys: dict[str, Any]
    holds: Callable[[Moment, float], bool]


@cache
def worlds() -> dict[str, dict[str, Any]]:
    rooms = {f"room {n}": (3.0 * n, 2.0, 3.0 * n + 3, 5.5) for n in range(4)} | {"corridor": (0.0, 0.0, 12.0, 2.0)}
    hotel = draw_map(Path(tempfile.mkdtemp()), rooms, [(3.0 * n + 1, 2.0) for n in range(4)])
    walls = [
        [4, -0.1, 8.4, 0.2],
        [4, 6.1, 8.4, 0.2],
        [-0.1, 3, 0.2, 6],
        [8.1, 3, 0.2, 6],
        [3, 4, 1, 0.6],
        [6, 2, 0.5, 1],
    ]
    return {
        "home": {"extends": "home"},
        "look-alike rooms": {"map": hotel, "dock": [0.35, 1.0, math.pi]},
        "no map": {"bounds": [0, 0, 8, 6], "obstacles": [{"box": box} for box in walls], "dock": [0.4, 1.0, math.pi]},
    }


@cache
def free_points(world: str) -> np.ndarray:
    room = Floor(load_world(worlds()[world])).room(0.6)  # pyright: ignore[reportArgumentType]
    regions = room.regions(0.35)
    return room.centres((regions == 1 + np.bincount(regions.ravel())[1:].argmax()) & (room.metres > 0.45))


def any_pose(chance: random.Random, world: str, near: Pose | None = None) -> Pose:
    points = free_points(world)
    if near:
        distances = np.hypot(*(points - near.point).T)
        points = points[(distances > 1.0) & (distances < 4.5)]
    return Pose(*points[chance.randrange(len(points))].tolist(), chance.uniform(-math.pi, math.pi))


def draw_motion(chance: random.Random) -> tuple[Case, str]:
    world = chance.choice(["home", "home", "look-alike rooms", "no map"])
    robot = chance.choice(list(ROBOTS))
    start = any_pose(chance, world)
    goal = any_pose(chance, world, near=start)
    dock = load_world(worlds()[world]).dock  # pyright: ignore[reportAttributeAccessIssue]
    assert dock

    def is_at(pose: Pose, within: float, is_facing: bool = False) -> Callable[[Moment, float], bool]:
        def holds(moment: Moment, doubt: float) -> bool:
            is_askew = is_facing and abs(wrap(moment.truth.pose.yaw - pose.yaw)) > 0.13 + YAW_SLACK + doubt
            return moment.truth.pose.distance_to(pose.point) <= within + SLACK + doubt and not is_askew

        return holds

    written = f"{goal.x};{goal.y};{goal.yaw}"
    along_a_path = f'<ComputePathToPose goal="{written}" path="{{path}}"/><FollowPath path="{{path}}"/>'
    on_the_dock = {"start": list(dock), "battery": 0.3}
    someone = {"people": [{"name": "Ada", "at": list(goal), "answers": 0}]}
    skills: dict[str, tuple[str, dict[str, Any], Callable[[Moment, float], bool]]] = {
        "GoTo": (f'<GoTo x="{goal.x}" y="{goal.y}"/>', {}, is_at(goal, 0.2)),
        "GoTo, with a heading": (f'<GoTo goal="{written}"/>', {}, is_at(goal, 0.2, True)),
        "FollowPath": (f"<Sequence>{along_a_path}</Sequence>", {}, is_at(goal, 0.25, True)),
        "Dock": ("<Dock/>", {"start": list(any_pose(chance, world, dock))}, lambda now, _: now.is_charging),
        "Undock": ("<Undock/>", on_the_dock, lambda now, _: not now.is_charging),
        "Charge": ('<Charge until="0.305"/>', on_the_dock, lambda now, _: now.truth.battery >= 0.304),
        "Spin": ('<Spin spin_dist="2"/>', {}, is_at(start.outward(0.0, 0.0, 2.0), 0.1, True)),
        "BackUp": ('<BackUp backup_dist="0.2" backup_speed="0.1"/>', {}, is_at(start.outward(-0.2, 0.0), 0.05)),
        "FindPerson": ("<FindPerson/>", someone, lambda now, _: now.nearest_person <= 6.0 + SLACK),
        "ApproachPerson": ("<ApproachPerson/>", someone, lambda now, _: now.nearest_person <= 1.55 + 3 * SLACK),
    }
    name = chance.choice([*skills, "GoTo", "GoTo, with a heading"])
    tree, more, holds = skills[name]
    keys = {"robot": {"extends": "rover", **ROBOTS[robot]}, "start": list(start), "tree": tree, "duration": LONGEST}
    keys["world"] = worlds()[world] | ({"people": more["people"]} if "people" in more else {})
    keys |= {key: value for key, value in more.items() if key != "people"}
    return Case(f"{name}; {robot}; {world}", keys, holds), world


def draw_errand(chance: random.Random) -> tuple[Case, str]:
    """In the home, with one thing and one resident."""
    robot = chance.choice(["rover", "half-blind", "slow lidar", "outside pose"])
    home = load_world(worlds()["home"])  # pyright: ignore[reportArgumentType]
    source, target = chance.sample(["coffee table", "tv stand", "sideboard", "armchair", "sofa"], 2)
    place = chance.choice(["kitchen", "hall", "living room"])
    stop = home.places[place].point  # pyright: ignore[reportAttributeAccessIssue]
    start = any_pose(chance, "home", near=Pose(3.4, 2.3))
    ada = any_pose(chance, "home", near=start)

    def is_with_ada(now: Moment, _: float) -> bool:
        return now.nearest_person <= 1.7 + 3 * SLACK

    def is_ada_there(now: Moment, _: float) -> bool:
        point = now.residents["Ada"]
        return bool(point and (home.rooms[place].contains(point) or math.dist(point, stop) < AT_A_PLACE))  # pyright: ignore

    cola = f'what="the cola" from="the {source}"'
    skills: dict[str, tuple[str, Callable[[Moment, float], bool]]] = {
        "Fetch": (f"<Fetch {cola}/>", lambda now, _: now.things[0].holder == "robot"),
        "Put": (f'<Put what="the cola on the {source}" to="the {target}"/>', lambda now, _: now.things[0].on == target),
        "Bring": (f'<Bring {cola} to="Ada"/>', lambda now, _: now.things[0].holder == "Ada"),
        "Meet": ('<Meet who="Ada"/>', is_with_ada),
        "GuidePerson": (f'<GuidePerson who="Ada" to="{place}"/>', is_ada_there),
        "FollowPerson": (f'<FollowPerson who="Ada" to="{place}"/>', is_ada_there),
    }
    name = chance.choice(list(skills))
    tree, holds = skills[name]
    things = [{"name": "cola", "on": source, "size": [0.06, 0.06, 0.12], "mass": 0.35}]
    people = [{"name": "Ada", "at": list(ada), "wears": "red shirt", "answers": 1}]
    keys = {"robot": {"extends": "courier", **ROBOTS[robot]}, "start": list(start), "tree": tree, "duration": LONGEST}
    keys["world"] = worlds()["home"] | {"things": things, "people": people}
    return Case(f"{name}; {robot}; home", keys, holds), "home"


def draw_arm_move(chance: random.Random) -> tuple[Case, str]:
    """The bolted arm, in MuJoCo, before a block."""
    point = chance.uniform(0.4, 0.5), chance.uniform(-0.05, 0.05), 0.3
    above = (*point[:2], chance.uniform(0.4, 0.55))
    force = chance.uniform(8, 25)

    def is_above(now: Moment, _: float) -> bool:
        return now.truth.arm is not None and math.dist(now.truth.arm.point, above) < TOOL_SLACK

    skills: dict[str, tuple[str, Callable[[Moment, float], bool]]] = {
        "Reach": (f'<Reach at="{";".join(map(str, above))}"/>', is_above),
        "Press": (
            f'<Press at="{";".join(map(str, point))}" force="{force}"/>',
            lambda now, _: now.most_force > 0.75 * force,
        ),
    }
    name = chance.choice(list(skills))
    tree, holds = skills[name]
    world = {"obstacles": [{"box": [0.45, 0.0, 0.2, 0.2], "height": 0.3, "stiffness": 5000}]}
    return Case(f"{name}; arm; a block", {"robot": "arm", "world": world, "tree": tree, "duration": 40}, holds), ""
