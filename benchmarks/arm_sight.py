"""The arm's sight against MuJoCo's truth: things' boxes, surfaces' heights, free spots, and the time of a look.

    python benchmarks/arm_sight.py [--scenes 60] [--first-seed 0]

The butler stands before a top of 0 to 0.95 m, with five things on it that are turned at random.
"""

import argparse
import math
import time
from collections import defaultdict
from typing import Any

import mujoco
import numpy as np

from thymos.agent import Life
from thymos.core.worker import Worker
from thymos.hal.sim.mujoco.scene import about_z
from thymos.perception.workspace.boxes import OrientedBox
from thymos.perception.workspace.workspace import Workspace
from thymos.skills import Body, Outcome, Routine

GAPS = (0.03, 0.01)  # m, the least between two things, in alternate scenes
THINGS = 5
EDGE = 0.32  # m from the robot's centre to the top's near edge
PUT_DOWN = (0.08, 0.08, 0.1)  # m, the box for which free spots are sought


class Look(Routine):
    parts = frozenset({"arm"})

    def run(self, body: Body) -> Any:
        assert body.arm
        yield from body.arm.look()
        return Outcome(True)


def gap(one: OrientedBox, other: OrientedBox) -> float:
    """Between two upright boxes, along the side that parts them most. The true distance is no less."""
    axes = np.hstack([one.frame[:, :2], other.frame[:, :2]])
    reaches = sum(box.size[:2] / 2 @ abs(box.frame[:, :2].T @ axes) for box in (one, other))
    return float((abs((one.centre - other.centre) @ axes) - reaches).max())


def lay_out(random: np.random.Generator, height: float, least_gap: float) -> list[OrientedBox]:
    """Each thing is slid up to the others, until it is `least_gap` from one."""
    boxes: list[OrientedBox] = []
    while len(boxes) < THINGS:
        size = np.array([*random.uniform(0.03, 0.12, 2), random.uniform(0.02, 0.25)])
        centre = np.array([random.uniform(0.42, 0.85), random.uniform(-0.3, 0.3), height + size[2] / 2])
        box = OrientedBox.upright(centre, size, random.uniform(-math.pi, math.pi))
        if any(gap(box, other) < least_gap for other in boxes):
            continue
        way = (boxes[0].centre - centre) * (1, 1, 0) if boxes else np.zeros(3)
        while boxes and all(gap(box, other) > least_gap + 0.001 for other in boxes):
            box = box._replace(centre=box.centre + 0.001 * way / np.linalg.norm(way))
        boxes.append(box)
    return boxes


def look_at_scene(seed: int, height: float, boxes: list[OrientedBox]) -> tuple[Workspace, float, float]:
    """The workspace, and the CPU time [s] of the picture and of its survey."""
    world = {
        "bounds": [-3, -3, 3, 3],
        "obstacles": [{"box": [EDGE + 0.35, 0, 0.7, 1.0], "height": height}] if height else [],
        "things": [{"at": [*box.centre[:2].tolist(), height], "size": box.size.tolist()} for box in boxes],
    }
    scenario = {"robot": {"extends": "butler", "localisation": "odometry"}, "world": world, "start": [0, 0, 0]}
    with Life(scenario | {"tree": "<Sleep msec='100000'/>"}, seed=seed) as life:
        model, data = life._backend._model, life._backend._data
        for number, box in enumerate(boxes):  # a world file cannot turn a thing
            joint = data.joint(model.body(f"thymos thing {number}").jntadr[0])
            joint.qpos[3:] = about_z(math.atan2(box.frame[1, 0], box.frame[0, 0]))
        mujoco.mj_forward(model, data)
        body = life.tree.root.context.service(Body)
        survey_times = time_jobs(body.worker)
        life.run(0.2)
        survey_times.clear()
        assert life.perform(Look())
        began = time.thread_time()
        life._backend._arm_camera.take()
        return body.arm.workspace, time.thread_time() - began, sum(survey_times)


def time_jobs(worker: Worker) -> list[float]:
    times: list[float] = []
    submit = worker.submit

    def timed(work: Any) -> Any:
        began = time.thread_time()
        result = work()
        times.append(time.thread_time() - began)
        return result

    worker.submit = lambda work, delay: submit(lambda: timed(work), delay)
    return times


def score(workspace: Workspace, height: float, boxes: list[OrientedBox], rows: dict[str, list[float]]) -> None:
    surface = workspace.surface_at(np.array([0.6, 0.0, height]))
    rows["top is found"].append(surface is not None)
    if surface is None:
        return
    rows["top's height, mm"].append(1000 * abs(surface.height - height))
    unmatched = [thing for thing in workspace.things if thing.surface is surface]
    for box in boxes:
        top = box.centre + np.array([0, 0, box.size[2] / 2])
        own = [one for one in unmatched if box.contains(np.array([*one.centre[:2], one.top]), 0.005)]
        thing = min(own, key=lambda one: math.dist(one.centre, box.centre), default=None)
        rows["things found"].append(thing is not None)
        rows["top to nearest obstacle point, mm"].append(1000 * np.linalg.norm(workspace.points - top, axis=1).min())
        if thing is None:
            continue
        unmatched = [one for one in unmatched if one is not thing]
        rows["flagged as partly hidden"].append(thing.partly_hidden)
        if not thing.partly_hidden:
            turn = (thing.yaw - math.atan2(box.frame[1, 0], box.frame[0, 0])) / (math.pi / 2)
            sides = box.size[[1, 0] if round(turn) % 2 else [0, 1]]
            rows["centre, mm"].append(1000 * math.dist(thing.centre[:2], box.centre[:2]))
            rows["side, mm"] += (1000 * abs(thing.size[:2] - sides)).tolist()
            rows["height, mm"].append(1000 * abs(thing.top - top[2]))
            rows["yaw, degrees"].append(90 * abs(turn - round(turn)))
    rows["things that are not there"].append(len(unmatched))
    for spot in workspace.free_spots(surface, PUT_DOWN, boxes[0].centre):
        placed = OrientedBox.upright(spot, np.array(PUT_DOWN), 0.0)
        is_on_top = not height or (EDGE + 0.04 <= spot[0] <= EDGE + 0.66 and abs(spot[1]) <= 0.46)
        rows["spots that are truly free"].append(is_on_top and all(gap(placed, box) > 0.01 for box in boxes))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scenes", type=int, default=60)
    parser.add_argument("--first-seed", type=int, default=0)
    arguments = parser.parse_args()
    tables: dict[float, dict[str, list[float]]] = {least_gap: defaultdict(list) for least_gap in GAPS}
    for seed in range(arguments.first_seed, arguments.first_seed + arguments.scenes):
        random = np.random.default_rng(seed)
        height = 0.0 if seed % 5 == 0 else random.uniform(0.3, 0.95)
        rows = tables[least_gap := GAPS[seed % 2]]
        boxes = lay_out(random, height, least_gap)
        workspace, picture, survey = look_at_scene(seed, height, boxes)
        score(workspace, height, boxes, rows)
        rows["picture, ms"].append(1000 * picture)
        rows["survey, ms"].append(1000 * survey)
        rows["obstacle points, thousands"].append(len(workspace.points) / 1000)
    for least_gap, rows in tables.items():
        print(f"Things {least_gap * 100:g} cm apart")
        for name, values in rows.items():
            if "," in name:
                median, most = np.percentile(values, [50, 95])
                print(f"  {name}: median {median:.1f}, 95% {most:.1f}, worst {max(values):.1f}")
            else:
                print(f"  {name}: {sum(values)} of {len(values)}")


if __name__ == "__main__":
    main()
