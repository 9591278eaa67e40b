"""Slipping wheels, judged by the simulator's truth: the drift with no map, and how often the pose bound holds.

Each seed draws a route and a slip, which begins in the first seconds of the drive and does not end. Drift is the
largest error of position over the second half of a run, as a share of the whole distance that the robot truly went.
"""

import math
import random
from collections import defaultdict
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from seeded_runs import Row, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.configs.shipped import FOLDER
from thymos.core.geometry import wrap
from thymos.perception.beliefs import Beliefs

LONGEST = 150.0  # s
PICTURES = [str(FOLDER / f"worlds/home/{name}.jpg") for name in ("cat", "coffee", "astronaut")]
HOME_PLACES = ["kitchen", "study", "bedroom", "bathroom", "living room"]
RGBD = {
    "camera": {"width": 320, "height": 240, "fov": 1.2, "mount": 0.8, "rate": 5},
    "depth_camera": {"columns": 120, "rows": 90, "fov": 1.2, "height": 0.8},
}


def walls(length: float, width: float) -> list[dict[str, Any]]:
    boxes = [[length / 2, y, length + 0.4, 0.2] for y in (-0.1, width + 0.1)]
    boxes += [[x, width / 2, 0.2, width] for x in (-0.1, length + 0.1)]
    return [{"box": box, "height": 2.5} for box in boxes]


def hung(spots: list[tuple[float, float, float]]) -> list[dict[str, Any]]:
    return [{"image": PICTURES[n % 3], "at": list(at), "width": 1.3, "height": 1.0} for n, at in enumerate(spots)]


def hall(chance: random.Random, people: bool = True) -> dict[str, Any]:
    """A furnished room of 10 by 7 m with pictures on its walls, none of which the robot is told of."""
    furniture = [
        {"box": box, "height": 0.7} for box in ([5, 3.5, 1.6, 0.9], [0.3, 3.5, 0.6, 1.2], [7.5, 6.7, 1.5, 0.6])
    ]
    spots = [(x, y, yaw) for x in (1, 3, 5, 7, 9) for y, yaw in ((0, math.pi / 2), (7, -math.pi / 2))]
    spots += [(x, y, yaw) for y in (1.2, 3.5, 5.8) for x, yaw in ((0, 0.0), (10, math.pi))]
    corners = [(8, 2), (8, 5), (2, 5), (2, 2)]
    stops = [(x + chance.uniform(-0.4, 0.4), y + chance.uniform(-0.4, 0.4)) for x, y in corners]
    world = {"bounds": [-3, -3, 13, 10], "obstacles": walls(10, 7) + furniture, "pictures": hung(spots)}
    if people:
        world["places"] = {"west": [1.2, 1], "east": [9, 6], "north": [3, 6.2], "south": [7, 0.8]}
        world["people"] = [{"name": "Ada", "visits": ["west", "east"]}, {"name": "Ben", "visits": ["north", "south"]}]
    return {"world": world, "start": [2, 2, chance.uniform(-1, 1)], "tree": route(stops)}


def corridor(chance: random.Random, pictures: bool) -> dict[str, Any]:
    """Its ends are out of range, so that no scan shows how far along it the robot is."""
    spots = [(x, 0.0, math.pi / 2) for x in range(10, 44, 2)] + [(x, 2.4, -math.pi / 2) for x in range(11, 44, 2)]
    world = {"bounds": [0, -3, 50, 6], "obstacles": walls(50, 2.4), "pictures": hung(spots) if pictures else []}
    return {"world": world, "start": [12, 1.2, 0], "tree": route([(chance.uniform(26, 28), 1.2)])}


def home(chance: random.Random) -> dict[str, Any]:
    return {"start": [3.4, 2.3, 0], "tree": f'<Patrol places="{";".join(chance.sample(HOME_PLACES[:4], 3))}"/>'}


def route(stops: list[tuple[float, float]]) -> str:
    legs = "".join(f'<ForceSuccess><GoTo x="{x}" y="{y}"/></ForceSuccess>' for x, y in stops)
    return f"<Sequence>{legs}</Sequence>"


class Trial(NamedTuple):
    """A place, changes to the rover, and the kinds of odometry that it does without."""

    place: Any
    robot: dict[str, Any] = {}  # noqa: RUF012
    without: tuple[str, ...] = ()
    backend: str = "flat"


TRIALS = {
    "hall, wheels alone": Trial(hall, {"imu": None}, ("scans",)),
    "hall, wheels and gyro": Trial(hall, {}, ("scans",)),
    "hall, scans": Trial(hall),
    "hall, scans, no gyro": Trial(hall, {"imu": None}),
    "hall, scans, in MuJoCo": Trial(hall, backend="mujoco"),
    "hall, images": Trial(hall, RGBD, ("scans",)),
    "corridor with pictures, images": Trial(partial(corridor, pictures=True), RGBD),
    "bare corridor": Trial(partial(corridor, pictures=False)),
    "home, with its map": Trial(home),
    "home, with its map, depth camera": Trial(home, {"lidar": None, "depth_camera": {"rows": 30}}),
}


def measure(trial: Trial, seed: int, verbose: bool = False, slips: bool = True) -> dict[str, Any]:
    chance = random.Random(seed)
    keys = trial.place(chance) | {"robot": {"extends": "rover", **trial.robot}, "backend": trial.backend}
    keys["events"] = [{"at": chance.uniform(0.1, 4.0), "fault": "wheels.slipping"}] if slips else []
    cycles = []
    with Life(keys, seed=seed) as life:
        beliefs = life.tree.root.context.service(Beliefs)
        localiser = beliefs.localiser
        for name in trial.without:
            localiser.traction.do_without(name)
        truths = [life.monitor.truth.pose]  # a belief is of the cycle before

        def note() -> None:
            true, pose = truths[-1], beliefs.pose
            truths.append(life.monitor.truth.pose)
            errors = pose.distance_to(true.point), abs(wrap(pose.yaw - true.yaw))
            bounds = localiser.distance_bound, localiser.angle_bound, 3 * localiser.fusion.deviation
            cycles.append((*errors, *bounds, true.distance_to(truths[-1].point), beliefs.health.slip.is_slipping))

        life.monitor.watch(note)
        if verbose:
            life.listen(print_event)
        collisions = life.run(LONGEST).collisions
    error, askew, bound, angle_bound, three_sigma, steps, is_named = np.array(cycles).T
    is_finite = bound < math.inf
    return {
        "distance": steps.sum(),
        "drift": error[len(error) // 2 :].max() / steps.sum(),
        "cycles": len(error),
        "bounded": int(is_finite.sum()),
        "held": int((is_finite & (error <= bound) & (askew <= angle_bound)).sum()),
        "held_by_3_sigma": int((error <= three_sigma).sum()),
        "error": np.median(error),
        "bound": np.median(bound[is_finite]),
        "three_sigma": np.median(three_sigma),
        "named": is_named.mean(),
        "collisions": collisions,
    }


def run(seed: int, verbose: bool, names: list[str], slips: bool) -> Row:
    trials = {name: measure(TRIALS[name], seed, verbose, slips) for name in names}
    return {"trials": trials, "summary": ", ".join(f"{one['drift']:.1%}" for one in trials.values())}


def main() -> None:
    parser = seed_options(__doc__, "slip", 10)
    parser.add_argument("--only", action="append", choices=TRIALS, help="one trial; it may be given again")
    parser.add_argument("--no-slip", action="store_true", help="the same routes, on wheels that grip")
    options = parser.parse_args()
    rows = run_seeds(partial(run, names=options.only or list(TRIALS), slips=not options.no_slip), options)
    columns: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        for name, figures in row["trials"].items():
            for key, value in figures.items():
                columns[name][key].append(value)
    for name, of in columns.items():
        cycles, bounded = sum(of["cycles"]), sum(of["bounded"])
        print(
            f"{name}: {np.mean(of['distance']):.0f} m; drift {np.mean(of['drift']):.1%},"
            f" at worst {max(of['drift']):.1%}; slip named in {np.mean(of['named']):.0%} of {cycles} cycles;"
            f" {sum(of['collisions'])} collisions\n"
            f"    median error {np.median(of['error']):.3f} m; bound {np.median(of['bound']):.2f} m, finite in"
            f" {bounded / cycles:.1%}, holds in {sum(of['held']) / bounded:.2%} of those;"
            f" 3 sigma {np.median(of['three_sigma']):.2f} m, holds in {sum(of['held_by_3_sigma']) / cycles:.1%}"
        )


if __name__ == "__main__":
    main()
