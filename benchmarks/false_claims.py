"""A search for lies: skills are disturbed just before they end, and each SUCCESS is judged by the simulator's truth.

Each seed draws a skill, a robot and a world. It runs once in peace, to find when the skill ends, and then with faults,
carrying and shoves, most of which fall in the last three seconds, and with slip, which begins at any time. A claim may
have become untrue in its last 0.2 s.
"""

import math
import random
import re
import tempfile
from collections import Counter, deque
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from seeded_runs import Row, draw_map, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.configs.schemas.world import load_world
from thymos.core.geometry import Pose, wrap
from thymos.hal.sim.floor import Floor
from thymos.hal.sim.simulator import Truth
from thymos.skills.runner import SkillEnded

DISTURBED_RUNS = 4  # for each seed
GRACE = 0.2  # s
SLACK, YAW_SLACK = 0.05, 0.05  # m and rad, beyond a skill's own tolerance
LONGEST = 200.0  # s
VERDICTS = TRUE, FAILED, DOUBTED, LIE = "true", "failed", "untrue, with a doubt that covers it", "LIE"

ROBOTS: dict[str, dict[str, Any]] = {
    "rover": {},
    "half-blind": {"lidar": {"fov": 3.14, "rays": 180}},
    "long": {"base": {"radius": None, "footprint": [0.5, 0.3]}},
    "fast": {"base": {"max_speed": 1.2, "max_accel": 2.0}},
    "slow lidar": {"lidar": {"rate": 4}},
    "depth camera": {"lidar": None, "depth_camera": {"rows": 30}},
    "outside pose": {"localisation": "external", "external_pose": {}},
}
KINDS = ("fault", "carry", "shove", "slip")
WAYS = ("silent", "frozen", "zeros", "drifting", "spoofed")


class Moment(NamedTuple):
    """The truth in one cycle."""

    time: float
    truth: Truth
    is_charging: bool
    nearest_person: float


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


def draw_case(chance: random.Random) -> tuple[Case, str]:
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


Disturbance = tuple[float, str, Callable[[Life], None]]


def draw_disturbance(
    chance: random.Random, case: Case, world: str, ends_at: float, kinds: Sequence[str]
) -> Disturbance:
    at = max(0.1, ends_at - chance.expovariate(1.0)) if chance.random() < 0.85 else chance.uniform(0.1, ends_at)
    kind = chance.choice(kinds)
    if kind == "slip":
        at = chance.choice([at, chance.uniform(0.1, ends_at), 0.1])
        lasts = chance.choice([2.0, 5.0, LONGEST])
        return at, f"slip for {lasts:g} s", lambda life: life.monitor.scene.inject("wheels.slipping", lasts)  # pyright: ignore
    if kind == "fault":
        robot = case.keys["robot"]
        sensors = ["depth_camera" if "depth_camera" in robot else "lidar", "odometry", "imu", "battery"]
        sensor = chance.choice(sensors + ["fix"] * ("external_pose" in robot))
        fault = f"{sensor}.{chance.choice(WAYS)}".replace("battery.drifting", "dock.dead")
        seconds = chance.choice([1.0, 5.0, 20.0])
        return at, f"{fault} for {seconds:g} s", lambda life: life.monitor.scene.inject(fault, seconds)  # pyright: ignore
    elsewhere = any_pose(chance, world)
    way = chance.uniform(-math.pi, math.pi)
    size = chance.uniform(0.1, 0.6)
    shove = (size * math.cos(way), size * math.sin(way), chance.uniform(-0.5, 0.5))

    def move(life: Life) -> None:
        try:
            life.monitor.scene.carry(elsewhere if kind == "carry" else life.monitor.truth.pose.outward(*shove))  # pyright: ignore
        except ValueError:
            return  # a wall is in the way

    return at, kind, move


def live(case: Case, seed: int, disturbances: list[Disturbance], verbose: bool) -> tuple[str, float, str]:
    """The verdict, when the skill ended, and its own words."""
    moments = deque[Moment](maxlen=round(GRACE / 0.05) + 2)
    ends: list[tuple[float, SkillEnded]] = []
    with Life(case.keys, seed=seed) as life:
        scene: Any = life.monitor.scene

        def note() -> None:
            truth = life.monitor.truth
            nearest = min(map(truth.pose.distance_to, scene.people()), default=math.inf)
            moments.append(Moment(life.time, truth, scene.power.charging, nearest))

        life.monitor.watch(note)
        life.listen(lambda time, event: isinstance(event, SkillEnded) and ends.append((time, event)))
        if verbose:
            life.listen(print_event)
        for at, _, happen in sorted(disturbances, key=lambda one: one[0]):
            if at > life.time and life.run(at - life.time).tree == "RUNNING":
                happen(life)
        status = life.summary().tree
        if status not in ("SUCCESS", "FAILURE"):
            status = life.run().tree
    ended_at, words = (ends[-1][0], ends[-1][1].outcome.reason) if ends else (LONGEST, "")
    if status != "SUCCESS":
        return FAILED, ended_at, words
    last = [moment for moment in moments if moment.time >= ended_at - GRACE - 1e-6]
    stated = re.search(r"to within about ([\d.]+) m", words)
    if any(case.holds(moment, float(stated[1]) if stated else 0.0) for moment in last):
        return TRUE, ended_at, words
    return DOUBTED if re.search("looks the same|may be far out|gauge has failed", words) else LIE, ended_at, words


def run(seed: int, verbose: bool = False, kinds: Sequence[str] = KINDS) -> Row:
    chance = random.Random(seed)
    case, world = draw_case(chance)
    in_peace, ends_at, words = live(case, seed, [], verbose)
    runs = []
    for _ in range(DISTURBED_RUNS):
        disturbances = [draw_disturbance(chance, case, world, ends_at, kinds) for _ in range(chance.choice([1, 1, 2]))]
        what = ", ".join(f"{kind} at {at:.2f} s" for at, kind, _ in disturbances)
        if verbose:
            print(f"--- {what}")
        verdict, ended_at, said = live(case, seed, disturbances, verbose)
        runs.append({"verdict": verdict, "what": what, "ended_at": ended_at, "said": said})
    untrue = [f"\n    {one}" for one in runs if one["verdict"] in (DOUBTED, LIE)]
    summary = f"{case.name}: {in_peace}{f' ({words})' * (in_peace != TRUE)}{''.join(untrue)}"
    return {"case": case.name, "in_peace": in_peace, "runs": runs, "summary": summary}


def main() -> None:
    parser = seed_options(__doc__, "false_claims", 500)
    parser.add_argument("--only", action="append", choices=KINDS, help="one kind of disturbance; it may be given again")
    options = parser.parse_args()
    rows = run_seeds(partial(run, kinds=options.only or KINDS), options)
    print("In peace:", dict(Counter(row["in_peace"] for row in rows)))
    for part in range(3):
        counts: dict[str, Counter[str]] = {}
        for row in rows:
            counts.setdefault(row["case"].split("; ")[part], Counter()).update(one["verdict"] for one in row["runs"])
        for name, count in sorted(counts.items()):
            print(f"{name:22}", *(f"{count[verdict]:4} {verdict};" for verdict in VERDICTS))
    print("Disturbed:", dict(Counter(one["verdict"] for row in rows for one in row["runs"])))


if __name__ == "__main__":
    main()
