"""An arm's presses, wipes, springs, calibration, kinematics and speed, judged by the simulator's truth."""

import argparse
import gc
import time
from itertools import product
from typing import Any

import mujoco
import numpy as np
from arm_rig import CONTROLS, FIRST_SEED, MODELS, Rig, in_parallel, robot, table
from scipy import optimize, signal

from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_messages import Tether
from thymos.hal.bodies.arm_model import read_arm
from thymos.skills import Body, CalibrateForceSensor, Comply, Press, Reach, Wipe
from thymos.skills.contact.planning.ik import Ik

FORCE = 19.61
STIFFNESSES = (2000, 5000, 10000, 20000, 50000)
SPRINGS = ((5.0, 500.0, 30.0), (10.0, 1000.0, 140.0), (20.0, 400.0, 100.0))  # kg, N/m, N s/m


def one_press(name: str, control: str, stiffness: int, offset: float, seed: int) -> tuple[float, float, int, bool]:
    """The mean error over the hold, the overshoot, the times that contact was lost, and whether all went well."""
    with Rig(robot(name, control=control), seed, obstacles=[table(0.3 + offset, stiffness=stiffness)]) as rig:
        forces: list[float] = []
        rig.probe = lambda _: forces.append(rig.force()) if getattr(rig.control._motion, "force", 0) else None
        done = rig.perform(Press((0.45, 0.0, 0.3), force=FORCE, seconds=2))
        touching = np.array(forces) > 0
        bounces = int((touching[:-1] & ~touching[1:]).sum())
        well = bool(done) and not rig.hits and not rig.summary().collisions
        return abs(np.mean(forces[-1000:]) / FORCE - 1), max(forces) / FORCE - 1, bounces, well


def press() -> None:
    print("arm, control, presses that went well, mean error (worst), overshoot (worst), bounces")
    for name, control in product(("arm", *MODELS), CONTROLS):
        cases = (
            product(STIFFNESSES, (-0.005, 0.0, 0.005))
            if name == "arm"
            else ((2000, -0.005), (10000, 0), (50000, 0.005))
        )
        jobs = [(name, control, *case, FIRST_SEED + index) for index, case in enumerate(cases)]
        errors, overshoots, bounces, well = np.array(in_parallel(one_press, jobs)).T
        print(
            f"| {name} | {control} | {well.sum():.0f} of {len(well)} "
            f"| {errors.max():.2%} | {overshoots.max():.1%} | {bounces.sum():.0f} |"
        )


def one_wipe(control: str, stiffness: int, tilt: float, seed: int) -> float:
    with Rig(robot(control=control), seed, obstacles=[table(stiffness=stiffness, tilt=tilt)]) as rig:
        forces: list[float] = []
        rig.probe = lambda _: forces.append(rig.force()) if getattr(rig.control._motion, "speed", 0) == 0.05 else None
        done = rig.perform(Wipe((0.38, 0.0, 0.3), (0.18, 0.0, 0.0), force=10))
        return float(np.sqrt(np.mean((np.array(forces) - 10) ** 2))) if done and not rig.hits else np.inf


def wipe() -> None:
    print("RMS error in the size of the contact force, which includes friction; up and down 5 degrees; 0 is rigid")
    for control in CONTROLS:
        cases = list(product((2000, 10000, 50000, 0), np.radians([5, -5]).tolist()))
        errors = in_parallel(one_wipe, [(control, *case, FIRST_SEED + index) for index, case in enumerate(cases)])
        print(control, ", ".join(f"{case[0]} N/m: {error:.2f} N" for case, error in zip(cases, errors, strict=True)))


def one_spring(control: str, spring: tuple[float, float, float], axis: int, seed: int) -> list[float]:
    """A push of 10 N gives the stiffness. A step of 30 mm then gives the mass and the damping, by a fit."""
    with Rig(robot(control=control), seed) as rig:
        start, way, rows = np.array([0.42, 0.0, 0.35]), np.eye(3)[axis], []
        rig.perform(Reach(start))

        def push(_: Any) -> None:
            if isinstance(rig.control._motion, Tether):
                if not rows:
                    rig.monitor.scene.push("tool", tuple(10 * way), 4.0)
                rows.append(rig.plant.tip @ way)

        rig.probe = push
        rig.perform(Comply(*spring, seconds=7))
        stiffness, rows = 10 / (np.mean(rows[1500:1950]) - rows[0]), []
        rig.probe = lambda _: rows.append(rig.plant.tip @ way) if isinstance(rig.control._motion, Tether) else None
        rig.perform(Comply(*spring, seconds=2.5, at=start + 0.03 * way))
        times = 0.002 * np.arange(len(rows))

        def step(_: Any, mass: float, damping: float, size: float) -> Any:
            return size * signal.step(([stiffness], [mass, damping, stiffness]), T=times)[1]

        (mass, damping, _), _ = optimize.curve_fit(step, times, np.array(rows) - rows[0], (spring[0], spring[2], 0.03))
        return (np.array([mass, stiffness, damping]) / spring - 1).tolist()


def spring() -> None:
    for control in CONTROLS:
        cases = enumerate(product(SPRINGS, range(3)))
        errors = abs(np.array(in_parallel(one_spring, [(control, *case, FIRST_SEED + index) for index, case in cases])))
        print("{}: worst errors: mass {:.1%}, stiffness {:.1%}, damping {:.1%}".format(control, *errors.max(axis=0)))


def one_calibration(seed: int) -> tuple[float, float, float]:
    with Rig(robot(control=CONTROLS[seed % 2]), seed) as rig:
        rig.perform(CalibrateForceSensor())
        found, real = (
            rig.tree.root.context.service(Body).arm.orders.calibration,
            rig.monitor.scene.robot.arm.tool.really,
        )
        return (
            abs(found.mass / real.mass - 1),
            np.linalg.norm(found.centre - real.centre),
            abs(found.bias - real.bias)[:3].max(),
        )


def calibration() -> None:
    mass, centre, bias = np.max(in_parallel(one_calibration, [(FIRST_SEED + seed,) for seed in range(10)]), axis=0)
    print(f"worst of 10: mass {mass:.2%}, centre {1000 * centre:.2f} mm, bias {bias:.3f} N")


def ik() -> None:
    for name, count in (("arm", 10000), ("UR5e", 1000), ("Panda", 1000)):
        dynamics = Dynamics(arm := read_arm(load_robot(robot(name)).arm))
        solver, random, errors, began = Ik(dynamics), np.random.default_rng(FIRST_SEED), [], time.process_time()
        for pose in random.uniform(arm.limits[0] + 0.03, arm.limits[1] - 0.03, (count, len(arm.joints))):
            dynamics.place(pose)
            point, frame = dynamics.point.copy(), dynamics.frame.copy()
            first = [] if solver.analytic else [next(solver.poses(point, frame[:, 2], arm.home), None)]
            found = (
                solver.analytic.solve(point, frame) if solver.analytic else [one for one in first if one is not None]
            )
            misses = [(dynamics.place(one), np.linalg.norm(dynamics.point - point))[1] for one in found]
            errors.append(max(misses, default=np.inf))
        solved, each = np.array(errors)[np.isfinite(errors)], (time.process_time() - began) / count
        print(f"{name}: {len(solved)} of {count} solved, worst {solved.max():.1e} m, {1000 * each:.1f} ms each")


def step() -> None:
    """Wall time of the controller with its detector, beside that of one step of the physics."""
    for name, control in product(("arm", "Panda"), CONTROLS):
        with Rig(robot(name, control=control), FIRST_SEED, obstacles=[table(stiffness=10000)]) as rig:
            governed, times = rig.plant.controller, []

            def timed(*given: Any, governed: Any = governed, times: list[float] = times) -> Any:
                began = time.perf_counter()
                output = governed(*given)
                times.append(time.perf_counter() - began)
                return output

            rig.plant.controller = timed
            gc.collect()
            for skill in (Press((0.45, 0.1, 0.3)), Wipe((0.4, 0, 0.3), (0.1, 0, 0)), Reach((0.3, 0.3, 0.5))):
                assert rig.perform(skill)
            median, most = 1000 * np.percentile(times, [50, 99])
            speed, began = rig.time / rig.summary().wall, time.perf_counter()
            mujoco.mj_step(rig.plant._model, rig.plant._data, 1000)
            peer = time.perf_counter() - began
            print(
                f"{name}, {control}: median {median:.3f} ms, 99% {most:.3f} ms; "
                f"mj_step {peer:.3f} ms; {speed:.1f} times real time"
            )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (press, wipe, spring, calibration, ik, step)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    for chosen in parser.parse_args().parts:
        parts[chosen]()
