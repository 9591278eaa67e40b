"""GoTo, judged by the simulator's truth: BARN, goals in buildings, crowds, and docking."""

import argparse
import json
import math
import os
import random
import statistics
from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from cylinder_fields import cylinder_field

from thymos.agent import Life
from thymos.configs.schemas.world import load_world
from thymos.core.grid_search import find_way
from thymos.skills import Dock, GoTo

DATA = Path(os.environ.get("THYMOS_DATA", "."))
JACKAL = {
    "extends": "rover",
    "base": {"footprint": [0.42, 0.33], "max_speed": 2.0, "max_turn": 4.0, "max_accel": 3.0},
    "lidar": {"rays": 720, "fov": 4.71, "range": 30},
    "localisation": "odometry",
}
BUILDINGS = (
    "aws_small_house/map",
    "aws_bookstore/map",
    "aws_small_warehouse/map",
    "nav2_depot/depot",
    "bwi_intel/intel",
)
SAFE = 0.25  # m from the rover's centre: its radius, and 7 cm


def each(work: Callable[[Any], Any], cases: Iterable[Any]) -> list[Any]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(work, cases))


def barn_run(world: dict[str, Any], backend: str = "flat") -> tuple[bool, int, float]:
    """Success, collisions and score. The robot is given no map and no bounds."""
    floor = {"obstacles": [{"circle": [x, y, 0.075]} for x, y in world["cylinders"]]}
    keys = {"robot": JACKAL, "world": floor, "start": [-2.25, 3, 1.57], "tree": '<GoTo x="-2.25" y="13"/>'}
    with Life(keys | {"backend": backend}, seed=world["world"]) as life:
        life.run(100, until=lambda: life.monitor.truth.pose.distance_to((-2.25, 3)) > 0.1)
        began = life.time
        summary = life.run(100, until=lambda: life.monitor.truth.pose.distance_to((-2.25, 13)) < 1)
        success, best = (
            life.monitor.truth.pose.distance_to((-2.25, 13)) < 1 and not summary.collisions,
            world["reference_length"] / 2,
        )
        return success, summary.collisions, success * best / min(max(life.time - began, 2 * best), 8 * best)


def barn(worlds: list[dict[str, Any]] | None = None, backend: str = "flat") -> None:
    worlds = worlds or [json.loads(line) for line in (DATA / "barn/worlds.jsonl").read_text().splitlines()]
    successes, collisions, scores = zip(*each(partial(barn_run, backend=backend), worlds), strict=True)
    counts = f"{sum(successes)} of {len(worlds)}, {sum(collisions)} collisions"
    print(f"BARN in {backend}: {counts}, score {statistics.mean(scores):.3f}")


def tour(case: tuple[str, int, int]) -> tuple[list[float], Counter[str], int]:
    """From each goal to the next, each at least 2 m away and anywhere that a robot with `SAFE` clearance can reach."""
    path, seed, goals = case
    room, chance = load_world(path).floor.clearance, np.random.default_rng(seed)  # pyright: ignore
    regions = room.regions(SAFE)
    spots = room.centres(regions == 1 + np.bincount(regions.ravel())[1:].argmax())
    ratios, failures = [], Counter[str]()
    with Life({"world": {"map": path}, "start": [*chance.choice(spots), 0], "robot": ENDLESS}, seed=seed) as life:
        track = []
        life.monitor.watch(lambda: track.append(life.monitor.truth.pose.point))
        for _ in range(goals):
            start = life.monitor.truth.pose.point
            while math.dist(goal := tuple(chance.choice(spots).tolist()), start) < 2:
                pass
            track[:] = [start]
            outcome = life.perform(GoTo(goal), 1800)
            if outcome and math.dist(track[-1], goal) <= 0.2:
                corners = find_way(room, start, goal, SAFE, SAFE + 1e-6)
                ratios += [] if corners is None else [length(track) / length(corners)]
            else:
                failures[f"{goal} {outcome}"] += 1
        return ratios, failures, life.summary().collisions


ENDLESS = {"extends": "rover", "battery": {"lasts_idle": "99h", "lasts_driving": "99h"}}


def length(points: Any) -> float:
    return float(np.hypot(*np.diff(points, axis=0).T).sum())


def buildings(names: Iterable[str] = BUILDINGS, first_seed: int = 0, goals: int = 50) -> None:
    for name in names:
        tours = each(tour, [(str(DATA / f"maps/{name}.yaml"), first_seed + seed, goals) for seed in range(2)])
        ratios, failures = [ratio for one in tours for ratio in one[0]], sum((one[1] for one in tours), Counter())
        reached = f"{2 * goals - failures.total()} of {2 * goals} reached, {sum(one[2] for one in tours)} collisions"
        print(
            f"{name}: {reached}, length x{statistics.mean(ratios):.3f}, at worst x{max(ratios):.2f}",
            *failures,
            flush=True,
        )


def crossing(case: tuple[str, str, int]) -> tuple[bool, int, int, float]:
    """Across the stream of walkers, from a random moment at which someone is about."""
    tracks, avoider, seed = case
    rows, chance = np.loadtxt(tracks), random.Random(seed)
    (start, goal), moment = chance.sample([0.5, 10.5], 2), 0.04 * chance.choice(rows[:, 0].tolist())
    x, to_x = chance.uniform(4, 11), chance.uniform(4, 11)
    world = {"bounds": [-2, -3, 18, 16], "people": [{"tracks": tracks, "frame_time": 0.04, "from": max(0, moment - 8)}]}
    robot = {"extends": "rover", "navigation": {"avoider": avoider}}
    keys = {"world": world, "robot": robot, "start": [x, start, math.copysign(1.57, goal - start)], "duration": 120}
    with Life(keys | {"tree": f'<GoTo x="{to_x}" y="{goal}" tolerance="0.3"/>'}, seed=seed) as life:
        summary = life.run()
        arrived = summary.tree == "SUCCESS" and life.monitor.truth.pose.distance_to((to_x, goal)) < 0.5
        return arrived, summary.collisions, summary.bumped, summary.time


def crowds(recordings: list[Path] | None = None, count: int = 100) -> None:
    recordings = recordings or sorted(DATA.glob("pedestrians/*.txt"))
    for avoider in ("predictive", "weighted_sum"):
        cases = [(str(recordings[seed % len(recordings)]), avoider, seed) for seed in range(count)]
        arrived, collisions, bumped, times = zip(*each(crossing, cases), strict=True)
        clean = f"{collisions.count(0)} with no contact while moving, {bumped.count(0)} never bumped while standing"
        print(
            f"{avoider}: {sum(arrived)} of {count} arrive, {clean}, median {statistics.median(times):.1f} s", flush=True
        )


def dock_run(seed: int) -> tuple[bool, int]:
    room, chance = load_world("home").grid.clearance, np.random.default_rng(seed)  # pyright: ignore
    spots = room.centres(room.regions(0.3) == room.regions(0.3)[room.index((7, 4.9))])
    while True:
        try:
            life = Life({"start": [*chance.choice(spots), chance.uniform(-math.pi, math.pi)]}, seed=seed)
        except ValueError:  # inside an obstacle that is not on the map
            continue
        with life:
            return bool(life.perform(Dock())) and life.monitor.scene.power.charging, life.summary().collisions  # pyright: ignore


def docking(first_seed: int = 0, count: int = 100) -> None:
    docked, collisions = zip(*each(dock_run, range(first_seed, first_seed + count)), strict=True)
    print(f"Docking: {sum(docked)} of {count}, {sum(collisions)} collisions")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=("barn", "buildings", "crowds", "docking"))
    parser.add_argument("--backend", choices=("flat", "mujoco"), default="flat", help="for barn")
    parser.add_argument("--generated", type=int, default=0, help="so many worlds like BARN's, in place of its own")
    options = parser.parse_args()
    fields = [cylinder_field(1000 + number) for number in range(options.generated)]
    parts = {
        "barn": partial(barn, fields, options.backend),
        "buildings": buildings,
        "crowds": crowds,
        "docking": docking,
    }
    for part in [parts[options.part]] if options.part else parts.values():
        part()
