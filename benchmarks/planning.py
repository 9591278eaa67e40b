"""The planner alone: MovingAI's problems beside pyastar2d, and whole plans across a warehouse."""

import math
import time

import numpy as np
import pyastar2d
from driving import DATA, length

from thymos.agent import Life
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.core.grid_search import a_star
from thymos.skills.navigation.planner import Costmap, Plan, plan


def moving_ai() -> None:
    for file in sorted(DATA.glob("movingai/*.map")):
        free = np.array([[mark in ".G" for mark in row] for row in file.read_text().split("\n")[4:] if row])
        field, weights = free.astype(np.float32), np.where(free, 1, np.inf).astype(np.float32)
        problems = [line.split("\t") for line in file.with_suffix(".map.scen").read_text().splitlines()[1:]]
        optimal, ours, theirs = 0, 0.0, 0.0
        for problem in problems:
            x, y, to_x, to_y = map(int, problem[4:8])
            began = time.perf_counter()
            way = a_star(field, y * free.shape[1] + x, to_y * free.shape[1] + to_x, (0.5, 0.6, 1.0))
            between = time.perf_counter()
            pyastar2d.astar_path(weights, (y, x), (to_y, to_x), allow_diagonal=True)
            ours, theirs = ours + between - began, theirs + time.perf_counter() - between
            optimal += math.isclose(length(way), float(problem[8]), abs_tol=1e-3)
        times = f"{1e3 * ours / len(problems):.3f} ms each, and pyastar2d {1e3 * theirs / len(problems):.3f} ms"
        print(f"{file.stem}: {optimal} of {len(problems)} optimal; {times}", flush=True)


def warehouse() -> None:
    path = DATA / "maps/nav2_warehouse/warehouse.yaml"
    room, base, chance = load_world(path).floor.clearance, load_robot("rover").base, np.random.default_rng(0)  # pyright: ignore
    regions = room.regions(0.3)
    spots = room.centres(regions == 1 + np.bincount(regions.ravel())[1:].argmax())
    pairs = [pair for pair in chance.choice(spots, (2000, 2)).tolist() if math.dist(*pair) > 40][:50]
    seconds = []
    for start, goal in pairs:
        costmap = Costmap(room, start + chance.normal((1.5, 1.5), 0.1, (100, 2)), np.empty((0, 2)), 0.5, base, True)
        began = time.perf_counter()
        assert isinstance(plan(costmap, Pose(*start), tuple(goal), 0.2), Plan)
        seconds.append(time.perf_counter() - began)
    print(
        f"Warehouse, {len(pairs)} plans of over 40 m: median {1e3 * np.median(seconds):.0f} "
        f"ms, worst {1e3 * max(seconds):.0f} ms"
    )
    start, goal = pairs[int(np.argmax(seconds))]
    keys = {
        "world": {"map": path},
        "start": start,
        "tree": f'<Delay delay_msec="500"><GoTo x="{goal[0]}" y="{goal[1]}"/></Delay>',
    }
    with Life(keys, speed=1) as life:
        moments: list[float] = []
        life.run(5, until=lambda: moments.append(time.perf_counter()))
    print(
        f"The longest cycle of a paced 50 ms loop while it makes the slowest "
        f"of them: {1e3 * np.diff(moments).max():.0f} ms"
    )


if __name__ == "__main__":
    warehouse()
    moving_ai()
