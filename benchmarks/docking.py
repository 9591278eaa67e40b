"""Docking by a printed marker, and aligning to a taught view, judged by the simulator's truth.

`marker` and `map` dock the rover with no beacon, from a random pose in `home`: by the marker, and by the map alone.
The dock is up to 10 cm along its wall, 4 cm from it and 8 degrees from where the map has it. One robot in three is on
odometry alone. The camera's size and height and the marker's height are drawn too.

`ecc` and `swarm` teach a view of a photograph on a wall, 0.8 to 1.5 m away and up to 25 degrees askew. In half of the
rooms a box stands before the wall. The light then changes, and a new run starts up to 25 cm and 15 degrees away.
"""

import math
import random
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from false_claims import any_pose
from seeded_runs import Row, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.configs.schemas.taught_views import TaughtViews
from thymos.configs.schemas.world import load_world
from thymos.configs.shipped import FOLDER
from thymos.core.geometry import Pose, wrap
from thymos.skills import Dock
from thymos.skills.navigation.align import AlignToView, Method, TeachView

NEAR, SQUARE = 0.02, math.radians(2)  # m, rad
LONGEST = 240.0  # s
IDLE = "<AlwaysSuccess/>"


def any_camera(chance: random.Random, mount: float) -> dict[str, Any]:
    width = chance.choice([320, 640])
    offset = [chance.uniform(-0.05, 0.1), 0.0]
    return {"width": width, "height": width * 3 // 4, "mount": mount, "offset": offset, "noise": 4}


def dock(seed: int, by_marker: bool, backend: str, verbose: bool = False) -> Row:
    chance = random.Random(seed)
    on_map = load_world("home").dock  # pyright: ignore[reportAttributeAccessIssue]
    start = any_pose(chance, "home")
    localisation = chance.choice(["map", "map", "odometry"])
    mount = chance.uniform(0.2, 0.8)
    robot = {"extends": "rover", "beacon": None, "localisation": localisation, "camera": any_camera(chance, mount)}
    error = [chance.uniform(-0.04, 0.04), chance.uniform(-0.1, 0.1), math.radians(chance.uniform(-8, 8))]
    marker = {"ahead": 0.3, "height": chance.uniform(0.3, 0.6)}
    world = {"extends": "home", "people": [], "dock_error": error, "dock_marker": marker if by_marker else None}
    with Life(
        {"robot": robot, "world": world, "start": list(start), "tree": IDLE, "backend": backend}, seed=seed
    ) as life:
        if verbose:
            life.listen(print_event)
        outcome = life.perform(Dock(), LONGEST)
        is_charging = life.monitor.scene.power.charging  # pyright: ignore[reportAttributeAccessIssue]
        truth = life.monitor.truth
        seconds = life.time
    distance = truth.pose.distance_to(on_map.outward(*error).point)
    summary = (
        f"{localisation}, {robot['camera']['width']} px: {100 * distance:.1f} cm, {seconds:.0f} s, {outcome.reason}"
    )
    return {
        "group": localisation,
        "claimed": bool(outcome),
        "true": is_charging,
        "distance": distance,
        "angle": abs(wrap(truth.pose.yaw - on_map.yaw - error[2])),
        "collisions": truth.collisions,
        "seconds": seconds,
        "summary": summary,
    }


def align(seed: int, method: Method, backend: str, verbose: bool = False) -> Row:
    chance = random.Random(seed)
    name = chance.choice(["cat", "coffee", "astronaut"])
    photo = {"image": FOLDER / f"worlds/home/{name}.jpg", "at": [0, 0, math.pi], "width": chance.uniform(1.0, 1.5)}
    obstacles: list[dict[str, Any]] = [{"box": [0.1, 0, 0.2, 8], "height": 2.5}]
    if has_box := chance.random() < 0.5:
        obstacles.append({"box": [-0.1, chance.uniform(-0.6, 0.6), 0.2, 0.3], "height": chance.uniform(0.5, 0.9)})
    world = {"bounds": [-4, -4, 1, 4], "obstacles": obstacles, "pictures": [photo]}
    taught = Pose(0, chance.uniform(-0.15, 0.15), math.radians(chance.uniform(-25, 25)))
    taught = taught.outward(-chance.uniform(0.8, 1.5), 0.0)
    way = chance.uniform(-math.pi, math.pi)
    away = 0.25 * math.sqrt(chance.random())
    start = taught.outward(away * math.cos(way), away * math.sin(way), math.radians(chance.uniform(-15, 15)))
    robot = {"extends": "rover", "camera": any_camera(chance, 0.8)}
    keys = {"robot": robot, "world": world, "tree": IDLE, "backend": backend}
    with tempfile.TemporaryDirectory() as state:
        with Life(keys | {"start": list(taught)}, seed=seed + 10**6, state=state) as life:
            if life.perform(TeachView()):
                relight(TaughtViews(Path(state, "views")), chance)
            taught = life.monitor.truth.pose
        with Life(keys | {"start": list(start)}, seed=seed, state=state) as life:
            if verbose:
                life.listen(print_event)
            outcome = life.perform(AlignToView(method=method), LONGEST)
            truth = life.monitor.truth
            seconds = life.time
    distance = truth.pose.distance_to(taught.point)
    angle = abs(wrap(truth.pose.yaw - taught.yaw))
    group = "with a box" if has_box else "a flat wall"
    summary = (
        f"{name}, {group}: {100 * distance:.1f} cm, {math.degrees(angle):.1f} deg, {seconds:.0f} s, {outcome.reason}"
    )
    return {
        "group": group,
        "claimed": bool(outcome),
        "true": distance <= NEAR and angle <= SQUARE,
        "distance": distance,
        "angle": angle,
        "collisions": truth.collisions,
        "seconds": seconds,
        "summary": summary,
    }


def relight(views: TaughtViews, chance: random.Random) -> None:
    """The simulator has one light. So the kept picture is made darker, and brighter on one side than on the other."""
    view = views.get("taught")
    assert view
    light = np.linspace(chance.uniform(0.6, 1.0), chance.uniform(0.6, 1.0), view.greys.shape[1])
    views.keep("taught", view._replace(greys=(view.greys * light).round().astype(np.uint8)))


def report(name: str, rows: list[Row]) -> None:
    done = [row for row in rows if row["claimed"] and row["true"]]
    untrue = sum(row["claimed"] and not row["true"] for row in rows)
    print(f"{name}: {len(done)} of {len(rows)}; {untrue} untrue; {sum(row['collisions'] for row in rows)} collisions")
    if done:
        centimetres = np.percentile([100 * row["distance"] for row in done], [50, 95]).round(2)
        degrees = np.percentile([math.degrees(row["angle"]) for row in done], [50, 95]).round(2)
        seconds = np.median([row["seconds"] for row in done])
        print(f"  of those, median and 95th percentile: {centimetres} cm, {degrees} degrees; median {seconds:.0f} s")


def main() -> None:
    parser = seed_options(__doc__, "docking", 100)
    parser.add_argument("what", choices=["marker", "map", "ecc", "swarm"])
    parser.add_argument("--backend", choices=["flat", "mujoco"], default="flat")
    options = parser.parse_args()
    options.results = options.results.with_stem(f"{options.results.stem}-{options.what}-{options.backend}")
    cv2.setNumThreads(1)
    if options.what in ("marker", "map"):
        run = partial(dock, by_marker=options.what == "marker", backend=options.backend)
    else:
        run = partial(align, method=options.what, backend=options.backend)
    rows = run_seeds(run, options)
    report("All", rows)
    for group in sorted({row["group"] for row in rows}):
        report(group, [row for row in rows if row["group"] == group])
    print(f"{time.process_time():.0f} s of CPU in this process")


if __name__ == "__main__":
    main()
