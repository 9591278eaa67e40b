"""The butler's grip, on things of 0.05 to 1 kg that it lifts, drives about with, and puts down.

Each seed is a robot with fingertips of its own, which it calibrates first. All is judged by MuJoCo's contacts.

The force that slips is the least pressure of each finger at which the thing's friction would bear the present load:
hypot(shear, twist / r) / (2 friction), where r is the contact points' mean distance from their middle. It is never
less than half of the load along the fingers' travel. The ratio is taken for each 50 ms that the thing is in the air.

After calibrating, the robot presses its fingertips on the stud again, at points that the fit has not seen.
"""

import math
import shutil
import tempfile
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
from seeded_runs import Row, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.hal.bodies.fingertips import LEVER
from thymos.skills import ArmHit, CalibrateFingertips, GoTo, PutDown
from thymos.skills.contact import fingertip_calibration, gripping
from thymos.skills.contact.grasps import grasps_of
from thymos.skills.contact.planning.scene import Cuboid
from thymos.skills.contact.skill import ArmSkill

TOP = 0.4  # m
SPOT = (0.55, 0.0)
ROUTE = ((-0.7, 0.4, math.pi), (0.0, 0.0, 0.0))
IN_TOOL = np.array([[1, 1, 1, 1, 1, 1], [-1, -1, 1, -1, -1, 1]])  # from each fingertip's frame
DROPPED = 0.02  # m out of its place in the fingers
CHECK_SPREAD = 0.4  # the share of a face that the presses of the check cover
TOUCHING, STEADY = 1.0, 0.5  # N of force, and of its change in a cycle
GRIPS = {"calibrated": {}, "uncalibrated": {}, "firm": {"fingertips": None}}


def open_life(seed: int, state: Path | None, tool: dict[str, Any], things: list[dict[str, Any]]) -> Life:
    robot = {"extends": "butler", "localisation": "odometry", "arm": {"camera": None, "tool": tool}}
    table = {"box": [0.75, 0.0, 0.7, 0.9], "height": TOP}
    world = {"bounds": [-2, -2, 2, 2], "furniture": {"table": table}, "things": things}
    keys = {"robot": robot, "world": world, "start": [0, 0, 0], "tree": "<Sleep msec='10000000'/>"}
    return Life(keys, seed=seed, state=state)


class Take(ArmSkill):
    """The errands' own way of taking a thing, from above or from the side, but told where it is and not looking."""

    def __init__(self, thing: dict[str, Any], from_the_side: bool) -> None:
        half = np.divide(thing["size"], 2)
        self._box = Cuboid(np.array([*SPOT, TOP + half[2]]), np.eye(3), half)
        self._from_the_side = from_the_side
        self.tips = self._box.centre

    def attempt(self, body: Any, arm: Any) -> Any:
        grasps = [grasp for grasp in grasps_of(self._box, arm.config.tool) if abs(grasp.across[1]) > 0.9]
        fitting = [one for one in grasps if (one.axis[0] > 0.9 if self._from_the_side else one.axis[2] < -0.99)]
        self.tips = (yield from gripping.take(arm, fitting)).point


class Probe:
    """The truth about a thing in the fingers, for each cycle."""

    def __init__(self, life: Life, friction: float) -> None:
        self._plant = plant = life._backend._arm
        self._data = plant._data
        self._friction = friction
        self._thing = self._data.body("thymos thing 0")
        self._tip = self._data.site("arm/thymos tip")
        self._geom = plant._model.body_geomadr[self._thing.id]
        self._faces = plant._stiction._faces
        self._wrenches: list[np.ndarray] = []
        self._hanging = False
        self.gripped_at: np.ndarray | None = None
        self.ratios, self.grips, self.errors = list[float](), list[float](), list[float]()
        if plant.fingertips:
            read = plant.fingertips.read
            plant.fingertips.read = lambda sliding: (read(sliding), self._keep())[0]
        life.monitor.watch(self._judge)

    def pose(self) -> np.ndarray:
        """In the tool's frame: a column for the thing's centre, and three for its axes."""
        axes = self._tip.xmat.reshape(3, 3)
        return axes.T @ np.column_stack([self._thing.xpos - self._tip.xpos, self._thing.xmat.reshape(3, 3)])

    def _keep(self) -> None:
        self._wrenches.append(self._plant.fingertips.wrenches.copy())

    def _judge(self) -> None:
        wrenches, self._wrenches = self._wrenches, []
        if self.gripped_at is None and self._plant.gripped:
            self.gripped_at = self.pose()
        contact = self._data.contact
        touching = (contact.geom == self._geom).any(axis=1)
        on_faces = np.isin(contact.geom, self._faces).any(axis=1)
        was_hanging = self._hanging
        self._hanging = touching.any() and on_faces[touching].all()
        if not (wrenches and was_hanging and self._hanging):
            return
        felt = np.mean(wrenches, axis=0)
        middle = self._data.geom_xpos[self._faces].mean(axis=0)
        points = ((contact.pos[touching] - middle) @ self._tip.xmat.reshape(3, 3))[:, ::2]
        x, z = points.mean(axis=0)
        net = (felt * IN_TOOL).sum(axis=0)
        twist = (LEVER * net[4] - z * net[0] + x * net[2]) / np.linalg.norm(points - (x, z), axis=1).mean()
        slips = max(math.hypot(net[0], net[2], twist) / self._friction, abs(net[1])) / 2
        self.grips.append(felt[:, 1].mean())
        self.ratios.append(self.grips[-1] / slips)
        if (forces := self._plant.state.grip.forces) is not None:
            self.errors.extend(np.linalg.norm(forces - felt[:, :3], axis=1))


def draw_thing(seed: int, number: int, count: int) -> dict[str, Any]:
    """The masses are spread evenly in their logarithm, with both ends. A single thing has 1 kg."""
    random = np.random.default_rng([seed, number])
    size = [*random.uniform(0.035, 0.08, 2).tolist(), random.uniform(0.07, 0.14)]
    at = [SPOT[0], SPOT[1] + random.uniform(-0.004, 0.004), TOP]
    mass = 0.05 * 20 ** (number / (count - 1)) if count > 1 else 1.0
    return {"at": at, "size": size, "mass": mass, "friction": random.uniform(0.3, 1.0)}


def moved(before: np.ndarray, after: np.ndarray) -> tuple[float, float]:
    """In millimetres and degrees."""
    cosine = (np.trace(before[:, 1:].T @ after[:, 1:]) - 1) / 2
    return 1000 * math.dist(before[:, 0], after[:, 0]), math.degrees(math.acos(min(1.0, cosine)))


def carry(life: Life, thing: dict[str, Any], from_the_side: bool, rounds: int, verbose: bool) -> Row:
    hits = []
    life.listen(lambda _, event: hits.append(event) if isinstance(event, ArmHit) else None)
    if verbose:
        life.listen(print_event)
    probe = Probe(life, thing["friction"])
    done = taken = bool(life.perform(take := Take(thing, from_the_side)))
    lifted, began = probe.pose(), life.time
    for goal in ROUTE * rounds:
        done = done and bool(life.perform(GoTo(goal, 0.05)))
    creep, twist = moved(lifted, probe.pose())
    seconds = life.time - began
    done = done and bool(life.perform(PutDown(np.add(take.tips, (0.03, 0, 0)).tolist())))
    (truth,) = life._backend.things()
    ratios, errors = np.array(probe.ratios or [math.nan]), np.array(probe.errors or [math.nan])
    return {
        "mass": thing["mass"],
        "friction": thing["friction"],
        "side": from_the_side,
        "dropped": not taken or creep > 1000 * DROPPED or (truth.on != "table" and truth.holder != "robot"),
        "unfinished": not done or truth.on != "table",  # after a long drive, dead reckoning may miss the table
        "alarms": len(hits),
        "slide": moved(probe.gripped_at, lifted)[0] if probe.gripped_at is not None else math.nan,
        "creep": creep,
        "twist": twist,
        "seconds": seconds,
        "grip": float(np.mean(probe.grips or [math.nan])),
        "mean ratio": ratios.mean(),
        "peak ratio": ratios.max(),
        "over 2": (ratios > 2).mean(),
        "rms error": math.sqrt((errors**2).mean()),
        "peak error": errors.max(),
    }


def check_presses(life: Life) -> list[Row]:
    """Each fingertip's error [N] against the contacts, over the cycles in which it bears a steady force."""
    plant = life._backend._arm
    ticks: list[np.ndarray] = []
    errors: list[list[float]] = [[], []]
    read = plant.fingertips.read
    plant.fingertips.read = lambda sliding: (read(sliding), ticks.append(plant.fingertips.wrenches[:, :3].copy()))[0]

    def judge() -> None:
        if ticks and (felt := plant.state.grip.forces) is not None:
            for finger, truth in enumerate(np.mean(ticks, axis=0)):
                if math.hypot(*truth) > TOUCHING and math.dist(ticks[0][finger], ticks[-1][finger]) < STEADY:
                    errors[finger].append(math.dist(felt[finger], truth))
        ticks.clear()

    life.run(1.0)  # the fingertips are zeroed as the fingers shut
    life.monitor.watch(judge)
    with patch.object(fingertip_calibration, "SPREAD", CHECK_SPREAD):
        life.perform(CalibrateFingertips(grid=2, slants=3))
    return [{"rms": math.sqrt(np.mean(np.square(one))), "peak": max(one), "cycles": len(one)} for one in errors]


def run(seed: int, verbose: bool, grip: str, count: int, rounds: int) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        state, calibrating = Path(folder, "kept"), Path(folder, "calibrating")
        state.mkdir()
        summary, presses = grip, []
        if grip == "calibrated":
            with open_life(seed, calibrating, {}, []) as life:
                outcome = life.perform(CalibrateFingertips())
                summary = f"{outcome.reason}, after {life.time:.0f} s"
                shutil.copytree(calibrating / "arm", state / "arm")
                presses = check_presses(life)
        rows = []
        for number in range(count):
            thing = draw_thing(seed, number, count)
            with open_life(seed, state, GRIPS[grip], [thing]) as life:
                rows.append(carry(life, thing, (seed + number) % 2 == 1, rounds, verbose))
            print("   " + ", ".join(f"{key} {value:.3g}" for key, value in rows[-1].items()), flush=True)
    return {"summary": summary, "things": rows, "presses": presses}


def main() -> None:
    parser = seed_options(__doc__, "grip", 2)
    parser.add_argument("--grip", choices=GRIPS, default="calibrated")
    parser.add_argument("--things", type=int, default=8, help="for each seed")
    parser.add_argument("--rounds", type=int, default=1, help="of driving out and back with each")
    options = parser.parse_args()
    results = run_seeds(partial(run, grip=options.grip, count=options.things, rounds=options.rounds), options)
    rows = [row for result in results for row in result["things"]]
    table = {key: np.array([row[key] for row in rows], float) for key in rows[0]}
    print(f"{len(rows)} things", *(f"{table[key].sum():.0f} {key}" for key in list(table)[3:6]), sep=", ")
    for key in list(table)[6:]:
        print(f"{key:>12}: mean {table[key].mean():.3f}, worst {table[key].max():.3f}")
    for press in (press for result in results for press in result["presses"]):
        print("A fingertip on new presses: {rms:.3f} N RMS, {peak:.3f} N at most, in {cycles} cycles".format(**press))


if __name__ == "__main__":
    main()
