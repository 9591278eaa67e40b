"""What medicine.py and tidying.py share: a floor plan, and runs by seed whose results are kept as they come."""

import argparse
import json
import tempfile
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from thymos.configs.maps.saving import save_map
from thymos.core.events import Event
from thymos.core.geometry import Point, Pose
from thymos.core.grid import FREE, OCCUPIED, Grid

RESOLUTION, WALL, DOOR_WIDTH = 0.05, 0.1, 1.1  # m

Row = dict[str, Any]


def draw_map(folder: Path, rooms: Mapping[str, Sequence[float]], doors: Sequence[Point]) -> str:
    """Save a map with a wall round each room's box, bar the doorways, and give its path."""
    width, depth = np.max(list(rooms.values()), axis=0)[2:]
    x, y = np.meshgrid(*((np.arange(-1, side / RESOLUTION + 1) + 0.5) * RESOLUTION for side in (width, depth)))
    is_free = np.zeros(x.shape, bool)
    for x0, y0, x1, y1 in rooms.values():
        is_free |= np.minimum.reduce([x - x0, x1 - x, y - y0, y1 - y]) > WALL / 2
    for door_x, door_y in doors:
        is_free |= np.hypot(x - door_x, y - door_y) < DOOR_WIDTH / 2
    cells = np.where(is_free, FREE, OCCUPIED).astype(np.int8)
    save_map(Grid(RESOLUTION, Pose(-RESOLUTION, -RESOLUTION), cells), folder / "map.yaml")
    return str(folder / "map.yaml")


def print_event(time: float, event: Event) -> None:
    """All but the changes of a node's status."""
    if not str(event).endswith(("is RUNNING", "is SUCCESS", "is FAILURE")):
        print(f"{time:7.1f} {event}")


def seed_options(description: str | None, name: str, seeds: int) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--first-seed", type=int, default=0, help="0 is for the score; develop on 1000 and above")
    parser.add_argument("--seeds", type=int, default=seeds, help="how many")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--verbose", action="store_true", help="print all that happens")
    parser.add_argument("--results", type=Path, default=Path(tempfile.gettempdir(), f"{name}-results.jsonl"))
    parser.add_argument("--resume", action="store_true", help="do not run again what the results already have")
    return parser


def run_seeds(run: Callable[..., Row], options: argparse.Namespace) -> list[Row]:
    """Call `run(seed, verbose)` for each seed. A row's `summary` is printed as it comes."""
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    kept = options.results.read_text().splitlines() if options.resume and options.results.exists() else []
    rows = {row["seed"]: row for row in map(json.loads, kept)}
    waiting = [seed for seed in seeds if seed not in rows]
    with ProcessPoolExecutor(options.jobs) as pool:
        results = (pool.map if options.jobs > 1 else map)(partial(run, verbose=options.verbose), waiting)
        for seed, row in zip(waiting, results, strict=True):
            rows[seed] = row
            with options.results.open("a") as file:
                file.write(json.dumps({"seed": seed} | row) + "\n")
            print(f"{seed}: {row['summary']}", flush=True)
    return [rows[seed] for seed in seeds]
