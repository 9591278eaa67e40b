"""How time and memory grow with ten times the map's area, the people, the tree, and the facts that are remembered."""

import multiprocessing
import resource
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

from thymos.agent import Life
from thymos.agent.memory.store import Store

DRIVE = 300  # s
ROOM = 100  # cells, which is 5 m
PLACES = {"a": [2.5, 2.5], "b": [12.5, 2.5], "c": [12.5, 12.5], "d": [2.5, 12.5]}
PATROL = '<Repeat num_cycles="-1"><ForceSuccess><Patrol places="a;b;c;d"/></ForceSuccess></Repeat>'


def building(folder: Path, rooms: int = 25) -> dict[str, Any]:
    """Five rows of rooms, with a door in every wall and a pillar somewhere in each."""
    room, chance = np.full((ROOM, ROOM), 254, np.uint8), np.random.default_rng(0)
    room[:2] = room[:, :2] = 0
    room[:2, 35:65] = room[35:65, :2] = 254
    cells = np.tile(room, (5, rooms // 5))
    for row, column in np.argwhere(np.ones((5, rooms // 5))) * ROOM + chance.integers(8, 22, (rooms, 2)):
        cells[row : row + 6, column : column + 6] = 0
    Image.fromarray(cells).save(folder / "map.png")
    keys = "image: map.png\nresolution: 0.05\norigin: [0, 0, 0]\noccupied_thresh: 0.65\nfree_thresh: 0.196"
    (folder / "map.yaml").write_text(keys)
    return {"world": {"map": folder / "map.yaml", "places": PLACES}, "start": [2.5, 2.5, 0], "tree": PATROL}


def people(folder: Path, count: int) -> dict[str, Any]:
    keys = building(folder)
    keys["world"]["people"] = [{"name": f"Guest {number}", "stays": "1min"} for number in range(count)]
    return keys


def nodes(folder: Path, count: int) -> dict[str, Any]:
    checks = "".join(f'<ScriptCondition code="level &lt; {number + 1}"/>' for number in range(count))
    return building(folder) | {
        "tree": f"<ReactiveSequence>{checks}{PATROL}</ReactiveSequence>",
        "blackboard": {"level": 0},
    }


def facts(folder: Path, count: int) -> dict[str, Any]:
    with closing(Store(folder / "state")) as store:
        store.write(("INSERT INTO facts VALUES ('', ?, 0)", [f"parcel {one} is in the hall"]) for one in range(count))
    return building(folder)


def measure(make: Callable[[Path, int], dict[str, Any]], size: int) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        keys, began = make(Path(scratch), size), time.process_time()
        with Life(keys, state=Path(scratch, "state")) as life:
            life.run(1)
            started = time.process_time()
            summary, driven = life.run(DRIVE), time.process_time()
            life.reply_to("what do you know about parcel 7")
            cells = [f"{started - began:.2f}", f"{DRIVE / (driven - started):.0f}", f"{summary.moving:.0%}"]
            cells.append(f"{1000 * (time.process_time() - driven):.0f}")
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return f"| {size:,} | {' | '.join(cells)} | {megabytes:.0f} | {summary.collisions} |"


if __name__ == "__main__":
    print("What, how many, s to start, times real time, moving, ms to recall, MB, collisions")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        for name, make, size in (
            ("rooms", building, 25),
            ("people", people, 4),
            ("nodes", nodes, 100),
            ("facts", facts, 1000),
        ):
            for times in (1, 10):
                print(f"| {name}", pool.submit(measure, make, times * size).result(), flush=True)
