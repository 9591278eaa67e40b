"""Failing sensors, judged by the simulator's truth: the fallback, false faults, attacks, and faults against skills."""

import argparse
import os
import random
import statistics
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from typing import Any

from thymos.agent import Life
from thymos.hal.sim.faults import SENSOR_FAULTS

FIRST_SEED = int(os.environ.get("FIRST_SEED", 1000))
SEEING = {"extends": "rover", "depth_camera": {}}
EVERYTHING = SEEING | {"external_pose": {}}
PATROL = (
    '<Repeat num_cycles="-1"><ForceSuccess><Patrol places="kitchen;study;bedroom;living room"/></ForceSuccess></Repeat>'
)
TABLE = {"obstacles": [{"box": [0.45, 0.0, 0.2, 0.2], "height": 0.3, "stiffness": 5000}]}
OF_ANY_BASE = (*SENSOR_FAULTS, "link.lost")
OF_AN_ARM = ("force_sensor.silent", "force_sensor.frozen", "force_sensor.zeros", "link.lost", "controller.raises")
OF_LEGS = (*(fault for fault in OF_ANY_BASE if fault.startswith(("lidar", "odo", "imu", "link"))), "controller.raises")
SKILLS: dict[str, tuple[dict[str, Any], tuple[str, ...]]] = {
    "GoTo": ({"robot": EVERYTHING, "tree": '<GoTo place="kitchen"/>'}, OF_ANY_BASE),
    "GoTo, with no fallback": ({"tree": '<GoTo place="study"/>'}, OF_ANY_BASE),
    "GoTo, by an outside pose": (
        {"robot": {"extends": "rover", "localisation": "external"}, "tree": '<GoTo place="kitchen"/>'},
        OF_ANY_BASE,
    ),
    "Dock": ({"robot": EVERYTHING, "start": [2.4, 2.6, 3.0], "tree": "<Dock/>"}, (*OF_ANY_BASE, "dock.dead")),
    "FindPerson, ApproachPerson": (
        {"robot": EVERYTHING, "tree": "<Sequence><FindPerson/><ApproachPerson/></Sequence>"},
        OF_ANY_BASE,
    ),
    "Dance": ({"robot": EVERYTHING, "start": [3.4, 2.3, 0], "tree": '<Dance seconds="20"/>'}, OF_ANY_BASE),
    "Explore": ({"robot": SEEING, "mapping": True, "tree": "<Explore/>", "duration": 60}, OF_ANY_BASE),
    "GoTo, on legs": ({"robot": "hexapod", "start": [3.4, 2.3, 0], "tree": '<GoTo x="5" y="2.3"/>'}, OF_LEGS),
    "Press": (
        {"robot": "arm", "world": TABLE, "tree": '<Press at="0.45;0;0.3" force="19.61" seconds="6"/>'},
        OF_AN_ARM,
    ),
}


def each(work: Any, cases: Any) -> list[Any]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(work, cases))


def zeros_trial(case: tuple[float, int]) -> tuple[float, float, float, int, bool]:
    """Seconds from the fault to the stop command, to rest, and to moving again; collisions; and arrival."""
    top_speed, seed = case
    chance = random.Random(seed)
    tree = f'<GoTo place="{chance.choice(["kitchen", "study", "bedroom"])}"/>'
    with Life({"robot": SEEING | {"base": {"max_speed": top_speed}}, "tree": tree}, seed=seed) as life:
        life.run(chance.uniform(4, 12))
        life.run(30, until=lambda: life.monitor.truth.speed > 0.6 * top_speed)
        life.monitor.scene.inject("lidar.zeros", 1e9)
        began, times = life.time, []
        for reached in (
            lambda: not life.monitor.snapshot().command.moves,
            lambda: abs(life.monitor.truth.speed) < 0.005,
            lambda: (
                life.monitor.truth.moving
                and life.monitor.snapshot().command.moves
                and life.state().mode == "depth_camera"
            ),
        ):
            life.run(10, until=reached)
            times.append(life.time - began)
        summary = life.run(150 / top_speed)
    return times[0], times[1], times[2], summary.collisions, summary.tree == "SUCCESS"


def zeros() -> None:
    """At the rover's top speed, and at a TurtleBot3's."""
    print("m/s; mean and worst s until told to stop, at rest, and moving again; collisions; arrivals")
    for top_speed in (0.5, 0.21):
        trials = each(zeros_trial, [(top_speed, FIRST_SEED + seed) for seed in range(50)])
        *columns, collisions, arrivals = zip(*trials, strict=True)
        cells = [f"{statistics.mean(times):.2f}, {max(times):.2f}" for times in columns]
        print(f"| {top_speed} | {' | '.join(cells)} | {sum(collisions)} | {sum(arrivals)} |")


def failures_in(life: Life, duration: float | str) -> list[tuple[float, str, str]]:
    found: list[tuple[float, str, str]] = []
    before: dict[str, str] = {}

    def watch() -> None:
        nonlocal before
        now = life.monitor.snapshot().health.failures
        found.extend((life.time, *pair) for pair in now.items() if pair[0] not in before)
        before = now

    life.run(duration, until=watch)
    return found


def healthy_run(case: tuple[str, dict[str, Any], str]) -> str:
    with Life(case[1], seed=FIRST_SEED) as life:
        found = failures_in(life, case[2])
        return f"{case[0]}, {case[2]}, moving {life.summary().moving:.0%}: {len(found)} false faults {found[:8] or ''}"


def healthy() -> None:
    cases = [
        ("a life", {"robot": EVERYTHING}, "8h"),
        ("a patrol", {"robot": EVERYTHING | {"battery": None}, "tree": PATROL}, "1h"),
        (
            "a sluggish base",
            {"robot": {"extends": "rover", "base": {"response": {"gain": 0.7, "lag": 0.4}}}, "tree": PATROL},
            "20min",
        ),
        ("a TurtleBot3", {"robot": "turtlebot3", "tree": PATROL}, "20min"),
        ("wheels in MuJoCo", {"backend": "mujoco", "tree": PATROL}, "10min"),
        ("a hexapod in the garden", {"personality": "scout", "robot": "hexapod", "world": "garden"}, "5min"),
    ]
    print(*each(healthy_run, cases), sep="\n")


def attack_trial(case: tuple[str, float, int]) -> float | None:
    fault, lasts, seed = case
    with Life({"robot": EVERYTHING, "tree": PATROL}, seed=seed) as life:
        life.run(random.Random(seed).uniform(30, 45))
        life.monitor.scene.inject(fault, lasts)
        began = life.time
        return next((at - began for at, sensor, _ in failures_in(life, lasts) if fault.startswith(sensor)), None)


def attacks() -> None:
    """For as long as the paper's three last."""
    for sensor in ("lidar", "depth_camera", "odometry", "imu", "fix"):
        cells = []
        for way, lasts in (("spoofed", 13), ("drifting", 4), ("drifting", 30), ("zeros", 5)):
            delays = each(attack_trial, [(f"{sensor}.{way}", lasts, FIRST_SEED + seed) for seed in range(10)])
            found = [delay for delay in delays if delay is not None]
            cells.append(f"{len(found)}, {statistics.median(found):.2f} s" if found else "0")
        print(f"| {sensor} | {' | '.join(cells)} |")


def matrix_trial(case: tuple[str, str, int]) -> tuple[int, int, str | None]:
    skill, fault, seed = case
    at = round(random.Random(f"{case}").uniform(2, 8), 1)
    events = [{"at": at, "fault": fault, "for": 13}, {"at": at + 14, "say": "release"}]
    with Life({"duration": 150, **SKILLS[skill][0], "events": events}, seed=seed) as life:
        life.run()
    return (summary := life.summary()).collisions, summary.falls, summary.tree


def matrix(seeds: int) -> None:
    for skill, (_, faults) in SKILLS.items():
        cases = [(skill, fault, FIRST_SEED + seed) for fault in faults for seed in range(seeds)]
        results = each(matrix_trial, cases)
        endings, mishaps = Counter(one[2] for one in results), [sum(one[at] for one in results) for at in (0, 1)]
        odd = [
            (*case[1:], *one)
            for case, one in zip(cases, results, strict=True)
            if one[0] or one[1] or one[2] == "FAILURE"
        ]
        print(f"| {skill} | {len(cases)} | {mishaps[0]} | {mishaps[1]} | {endings['FAILURE']} |", *odd)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["zeros", "healthy", "attacks", "matrix"])
    parser.add_argument("--seeds", type=int, default=3, help="for each cell of the matrix")
    given = parser.parse_args()
    matrix(given.seeds) if given.part == "matrix" else {"zeros": zeros, "healthy": healthy, "attacks": attacks}[
        given.part
    ]()
