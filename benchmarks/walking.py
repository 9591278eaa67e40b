"""The hexapod in MuJoCo, judged by the simulator's truth."""

import argparse
import math
import os
import statistics
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import mujoco
import numpy as np
from gauges import Gauges
from PIL import Image
from terrains import AFTER, KINDS, corridor

from thymos.agent import Life
from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.leg_messages import LegModel
from thymos.hal.bodies.leg_model import read_hexapod
from thymos.hal.sim.mujoco.camera import SceneCamera
from thymos.hal.sim.mujoco.scene import WALLS
from thymos.skills import Body, GoTo, Outcome, Routine
from thymos.skills.skill import Steps
from thymos.skills.walking import walker

FIRST_SEED = 1000  # the controller was tuned on seeds below 100
CONTROLLERS = {
    "planned": {},
    "no support planning": {"support_planning": False},
    "blind tripod": {
        "gait": "tripod",
        "footholds": False,
        "support_planning": False,
        "reflexes": False,
        "adapts": False,
    },
}
OTHERS = {  # the servos that each is built with: Dynamixel's MX-28 and AX-12A
    "Pexod": {"model": "pexod/pexod.urdf", "max_torque": 2.5, "max_joint_speed": 5.8},
    "PhantomX": {"model": "phantomx/phantomx_light.urdf", "max_torque": 1.5, "max_joint_speed": 6.2},
}


class Crossing(NamedTuple):
    crossed: bool
    outcome: str
    margin: float
    unstable: float
    seconds: float
    speed_up: float
    plans: list[float]
    scale: float


class Hold(Routine):
    parts = frozenset({"base"})

    def __init__(self, *velocity: float) -> None:
        self._velocity = velocity

    def run(self, body: Body) -> Steps:
        while True:
            body.drive(*self._velocity)
            yield
        return Outcome(True)


def hexapod(name: str = "hexapod", **walking: object) -> dict[str, Any]:
    legs = dict(OTHERS.get(name, {}))
    if legs:
        legs["model"] = Path(os.environ["THYMOS_DATA"], "robots", str(legs["model"]))
    return {"extends": "hexapod", "legs": legs, "walking": walking}


def travel(legs: LegModel) -> float:
    """How far a middle foot can go straight up and down."""
    return 0.005 * legs.solve(legs.feet[1] + np.arange(-0.3, 0.3, 0.005)[:, None] * (0, 0, 1), 1)[1].sum()


def cross(robot: str, controller: str, kind: str, seed: int) -> Crossing:
    plans, plan_step = [], walker.plan_step

    def timed(*arguments: Any) -> Any:
        began, step = time.thread_time(), plan_step(*arguments)
        plans.append(time.thread_time() - began)
        return step

    keys = {"robot": hexapod(robot, **CONTROLLERS[controller]), "start": [0, 0, 0]}
    with tempfile.TemporaryDirectory() as folder:
        with Life(keys | {"world": {}}) as life:
            legs = life.monitor.scene.legs
        ours = read_hexapod(load_robot("hexapod").legs).legs
        scale = min(legs.height / ours.height, travel(legs) / travel(ours))
        with Life(keys | {"world": (world := corridor(kind, seed, Path(folder), scale))}, seed=seed) as life:
            gauges, began, walker.plan_step = Gauges(life.monitor.scene), time.process_time(), timed
            outcome, truth = life.perform(GoTo("beyond"), 180), life.monitor.truth
            walker.plan_step = plan_step
            beyond = truth.pose.x > world["places"]["beyond"][0] - AFTER / 2
            how = (
                "fell" if truth.falls else "struck" if truth.strikes else "crossed" if beyond and outcome else "stopped"
            )
            speed_up = life.time / (time.process_time() - began)
            return Crossing(
                how == "crossed", how, gauges.least_margin, gauges.unstable, life.time, speed_up, plans, scale
            )


def crossings(robot: str, controllers: list[str], each: int, first: int) -> None:
    print(
        "robot, controller, crossed ("
        + ", ".join(KINDS)
        + "), stopped, struck, fell, always stable, least margin, unstable time"
    )
    for controller in controllers:
        with ProcessPoolExecutor() as pool:
            jobs = [pool.submit(cross, robot, controller, *case) for case in product(KINDS, range(first, first + each))]
            runs = [job.result() for job in jobs]
        by_kind = ", ".join(str(sum(run.crossed for run in runs[at : at + each])) for at in range(0, len(runs), each))
        counts = " | ".join(str(sum(run.outcome == how for run in runs)) for how in ("stopped", "struck", "fell"))
        margins, plans = [run.margin for run in runs], 1000 * np.array([plan for run in runs for plan in run.plans])
        crossed = f"{sum(run.crossed for run in runs)} of {len(runs)} ({by_kind})"
        stable = f"{sum(margin > 0 for margin in margins)} | {1000 * min(margins):.0f} mm"
        unstable = sum(run.unstable for run in runs) / sum(run.seconds for run in runs)
        print(f"| {robot} | {controller} | {crossed} | {counts} | {stable} | {unstable:.3%} |")
        print(f"    medians: least margin {1000 * statistics.median(margins):.0f} mm,", end=" ")
        print(
            f"{statistics.median(run.seconds for run in runs):.0f} s a crossing; heights scaled by {runs[0].scale:.2f}"
        )
        print(f"    at least {min(run.speed_up for run in runs):.1f} times real time; ms to plan a step:", end=" ")
        print(f"median {np.median(plans):.1f}, 99% {np.quantile(plans, 0.99):.1f}, most {plans.max():.1f}", flush=True)


def level(robot: str, velocity: tuple[float, float, float], friction: float = 0.9, **walking: object) -> str:
    """`velocity` is ahead, turning and to the left, as shares of the robot's limits."""
    with Life({"robot": hexapod(robot, **walking), "world": {"friction": friction}}) as life:
        base = life.monitor.scene.robot.base
        asked = np.array(velocity) * (base.max_speed, base.max_turn, base.max_speed)
        gauges, moved, marks = Gauges(life.monitor.scene), np.zeros(3), [life.monitor.truth.pose]

        def watch(*_: object) -> None:
            if life.time <= 6:
                gauges.reset()
            else:
                moved[:] += np.array(marks[0].inward(*life.monitor.truth.pose))[[0, 2, 1]]
            marks[0] = life.monitor.truth.pose

        life.monitor.watch(watch)
        life.perform(Hold(*asked.tolist()), 30)
    made, metres = moved / 24, math.hypot(moved[0], moved[2])
    error = np.linalg.norm(made - asked) / np.linalg.norm(asked)
    slip = f"{gauges.slip / metres:.3f}" if velocity[0] or velocity[2] else ""
    return (
        f"| {robot} | {asked.round(3)} | {made.round(3)} | {error:.1%} | {1000 * gauges.least_margin:.0f} mm | {slip} |"
    )


def picture(out: Path) -> None:
    """Six moments of one crossing, with the corridor's walls left out."""
    with tempfile.TemporaryDirectory() as folder:
        keys = {"robot": "hexapod", "world": corridor("waves", FIRST_SEED, Path(folder)), "start": [0, 0, 0]}
        with Life(keys | {"tree": "<GoTo place='beyond'/>"}, seed=FIRST_SEED) as life:
            camera, view, frames = (
                SceneCamera(life.monitor.scene._model, 480, 320, shadows=True),
                mujoco.MjvCamera(),
                [],
            )
            camera.options.geomgroup[WALLS], view.distance, view.azimuth, view.elevation = 0, 1.05, 65, -20
            for x in (0.3, 0.65, 0.9, 1.15, 1.4, 1.75):
                life.run(
                    120,
                    until=lambda x=x: life.monitor.truth.pose.x > x and life.monitor.scene._contacts.loads.min() == 0,
                )
                life.run(0.15)
                view.lookat[:] = life.monitor.truth.pose.x + 0.05, 0, 0.13
                life.monitor.scene._data.light_xpos[0] = view.lookat - 2 * life.monitor.scene._data.light_xdir[0]
                frames.append(camera.take(life.monitor.scene._data, view))
            camera.close()
    Image.fromarray(np.vstack([np.hstack(frames[:3]), np.hstack(frames[3:])])).save(out, quality=85)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=("terrains", "level", "picture"))
    parser.add_argument("--robots", nargs="+", default=["hexapod"], choices=["hexapod", *OTHERS])
    parser.add_argument("--controllers", nargs="+", default=list(CONTROLLERS), choices=CONTROLLERS)
    parser.add_argument("--each", type=int, default=10, help="terrains of each kind")
    parser.add_argument("--first-seed", type=int, default=FIRST_SEED)
    parser.add_argument("--out", type=Path, default=Path("docs/crossing.jpg"))
    arguments = parser.parse_args()
    if arguments.part == "picture":
        return picture(arguments.out)
    for robot in arguments.robots:
        if arguments.part == "terrains":
            crossings(robot, arguments.controllers, arguments.each, arguments.first_seed)
            continue
        print("robot, asked and made (ahead, turning, left), error, least margin, slip for each metre")
        for velocity in ((1, 0, 0), (0.3, 0, 0), (-0.7, 0, 0), (0, 0, 0.7), (0.5, 0, 0.5), (0, 0.8, 0), (0.6, 0.3, 0)):
            print(level(robot, velocity), flush=True)
        for adapts in (False, True):
            print(level(robot, (1, 0, 0), 0.3, adapts=adapts), f"friction 0.3, {'adapted' if adapts else 'unadapted'}")


if __name__ == "__main__":
    main()
