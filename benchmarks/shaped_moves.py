"""Each shape of move beside the quintic, on the running product in MuJoCo, judged by the simulator's truth.

    python benchmarks/shaped_moves.py snap balanced mast energy paper

Both moves of a pair are made by the same robot, with the same model errors and noise, from the same pose.
`paper` and `energy-ur5e` need the UR5e in THYMOS_DATA.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import mujoco
import numpy as np
from arm_rig import CONTROLS, Rig, robot
from seeded_runs import Row, run_seeds, seed_options

from thymos.core.events import Notice
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_messages import ARM_TICK, PATH_STEP, Follow
from thymos.hal.sim.mujoco.arm import OWN
from thymos.hal.sim.mujoco.mast import MAST, MAST_HINGES
from thymos.skills import Body, GoTo, PickUp, Press, PutDown, Reach
from thymos.skills.contact.trajectory_timing import straight
from thymos.skills.skill import Routine, Steps, wait

DOWN = (0.0, 0.0, -1.0)
WINDOW = 10  # ticks over which a speed or a momentum is differenced: 20 ms
RINGING = 1.5  # s after arrival, in which the sway is measured
SLACK = math.radians(20)
UNHURRIED = {"max_speed": 2, "max_joint_speed": 5}  # so that another limit binds
ACCELERATION = 2.0  # rad/s^2
FLEXIBLE = {"stiffness": 500, "damping": 1.0}
STEADYING = 50.0  # N m s/rad
TABLE = {"box": [0.6, 0, 0.3, 0.3], "height": 0.3}
THING = {"at": [0.5, 0, 0.3], "mass": 0.5}


class Pause(Routine):
    def __init__(self, seconds: float) -> None:
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        return wait(body, self._seconds)


class Made(NamedTuple):
    """One move: its paths, and a row of the truth for each tick from its first to `RINGING` after its last."""

    paths: list[np.ndarray]
    truth: dict[str, np.ndarray]
    quintic_seconds: float
    miss: float
    troubles: int
    remarks: int

    @property
    def seconds(self) -> float:
        """Without the pauses between paths, which would count against the quintic."""
        return sum(len(path) - 1 for path in self.paths) * PATH_STEP

    def peak_rate(self, name: str, norm: float = 2) -> float:
        rows = self.truth[name]
        return float(np.linalg.norm(rows[WINDOW:] - rows[:-WINDOW], norm, axis=1).max()) / (WINDOW * ARM_TICK)

    def sway(self, name: str) -> float:
        """The furthest from its mean after arrival [m]."""
        rows = self.truth[name][np.flatnonzero(self.truth["path"])[-1] :]
        return float(np.linalg.norm(rows - rows.mean(axis=0), axis=1).max())

    def joules(self, first_path: int = 1) -> float:
        return float(self.truth["watts"][self.truth["path"] >= first_path].sum()) * ARM_TICK


def butler(seed: int, **arm: Any) -> dict[str, Any]:
    """Without its camera, which has nothing to see here."""
    arm = {"control": CONTROLS[seed % 2], "camera": None, **arm}
    return {"extends": "butler", "localisation": "odometry", "arm": arm}


def make(body: dict[str, Any], seed: int, start: Reach, points: Any, carrying: bool = False, **ports: Any) -> Made:
    """Go to the start, and from there through the points."""
    world = {"obstacles": [TABLE], "things": [THING]} if carrying else {}
    with Rig(body, seed, **world) as rig:
        plant = rig.plant
        model, data = plant._model, plant._data
        arm = plant._arm
        if carrying:
            assert (outcome := rig.perform(PickUp((0.5, 0, 0.33), "robot"))), outcome.reason
        assert (outcome := rig.perform(start)), outcome.reason
        if arm.config.mast:  # it is steadied, as by a hand, so that the sway is that of the one move
            hinges = [model.joint(name).dofadr[0] for name in MAST_HINGES]
            model.dof_damping[hinges] += STEADYING
            rig.perform(Pause(1.0))
            model.dof_damping[hinges] -= STEADYING
        paths: list[np.ndarray] = []
        rows: list[dict[str, Any]] = []
        remarks: list[Notice] = []
        links = model.body(OWN + arm.links[0]).id
        mass = model.body_subtreemass[links]
        foot = data.xpos[links] * [1, 1, 0]

        def probe(_: object) -> None:
            following = isinstance(motion := rig.control._motion, Follow)
            if following and not (paths and paths[-1] is motion.path):
                paths.append(motion.path)
            if not paths:
                return
            mujoco.mj_subtreeVel(model, data)
            momentum = mass * data.subtree_linvel[links]
            row = {"path": len(paths) * following, "speeds": plant.speeds.copy(), "watts": plant.watts()}
            row["momentum"] = momentum
            row["turning"] = data.subtree_angmom[links] + np.cross(data.subtree_com[links] - foot, momentum)
            row["tool"] = plant.tip.copy()
            if arm.config.mast:
                row["lean"] = data.body(MAST).xmat[2::3].copy()
            rows.append(row)

        rig.probe = probe
        rig.listen(lambda _, event: remarks.append(event) if "arm's move" in str(event) else None)
        outcome = rig.perform(Reach(points[-1], frame="robot", via=points[:-1], **ports))
        if arm.config.mast:
            rig.perform(Pause(RINGING))
        truth = {name: np.array([row[name] for row in rows]) for name in rows[0]}
        torso = data.body(rig._backend._chassis.torso)
        tool = (plant.tip - torso.xpos) @ torso.xmat.reshape(3, 3) + [0, 0, rig._backend._chassis.height]
        payload = THING["mass"] * carrying
        quickest = sum(len(straight(Dynamics(arm), path[0, 0], path[-1, 0], payload)) - 1 for path in paths)
        troubles = (not outcome) + len(rig.hits) + rig.summary().collisions
        return Made(paths, truth, quickest * PATH_STEP, math.dist(tool, points[-1]), troubles, len(remarks))


def scattered(random: np.random.Generator, count: int, heights: tuple[float, float] = (0.4, 0.75)) -> np.ndarray:
    """Points in front of the butler, each at least 15 cm from the one before."""
    while True:
        radii, bearings = random.uniform(0.3, 0.55, count), random.uniform(-1.2, 1.2, count)
        points = np.column_stack([radii * np.cos(bearings), radii * np.sin(bearings), random.uniform(*heights, count)])
        if np.linalg.norm(np.diff(points, axis=0), axis=1).min() > 0.15:
            return points


def compared(shaped: Made, plain: Made, **figures: tuple[float, float]) -> Row:
    """Each figure is the shape's and the quintic's."""
    summary = "; ".join(f"{name} {ours:.4g} against {theirs:.4g}" for name, (ours, theirs) in figures.items())
    checks = {"troubles": (shaped.troubles, plain.troubles), "remarks": shaped.remarks, "miss": shaped.miss}
    return {"figures": figures, "summary": f"{summary}; {checks}", **checks}


def lifted_over(random: np.random.Generator) -> np.ndarray:
    """From one low point up, over something, and down to another."""
    start, end = scattered(random, 2, (0.35, 0.5))
    rise, more, fall = np.outer(random.uniform(0.05, 0.15, 3), [0, 0, 1])
    return np.array([start, start + rise, (start + rise + end + fall) / 2 + more, end + fall, end])


def snap(seed: int, verbose: bool, route: Callable[..., np.ndarray], limits: dict[str, float]) -> Row:
    """Three waypoints between two ends."""
    points = route(np.random.default_rng(seed))
    move = partial(make, butler(seed, **limits), seed, Reach(points[0], DOWN, "robot"), points[1:], direction=DOWN)
    shaped, plain = move(shape="minimum_snap"), move()
    peaks = shaped.peak_rate("speeds", math.inf), plain.peak_rate("speeds", math.inf)
    planned = tuple(abs(np.vstack(made.paths)[:, 2]).max() for made in (shaped, plain))
    return compared(
        shaped,
        plain,
        seconds=(shaped.seconds, plain.seconds),
        planned_peak=planned,
        true_peak=peaks,
        seconds_at_unit_true_peak=(shaped.seconds * math.sqrt(peaks[0]), plain.seconds * math.sqrt(peaks[1])),
    )


def balanced(seed: int, verbose: bool) -> Row:
    points = scattered(np.random.default_rng(seed), 2)
    move = partial(make, butler(seed), seed, Reach(points[0], DOWN, "robot"), points[1:], direction=DOWN)
    shaped = move(shape="balanced")
    plain = move(seconds=shaped.seconds)
    return compared(
        shaped,
        plain,
        force=(shaped.peak_rate("momentum"), plain.peak_rate("momentum")),
        moment=(shaped.peak_rate("turning"), plain.peak_rate("turning")),
        seconds=(shaped.seconds, plain.seconds),
        quickest=(shaped.seconds, plain.quintic_seconds),
    )


def mast(seed: int, verbose: bool) -> Row:
    """A quarter of the moves carry a thing."""
    points = scattered(np.random.default_rng(seed), 2, (0.5, 0.75))
    start = Reach(points[0], DOWN, "robot")
    body = butler(seed, mast=FLEXIBLE)
    move = partial(make, body, seed, start, points[1:], carrying=seed % 8 in (2, 3), direction=DOWN)
    shaped = move(shape="input_shaped")
    plain = move(seconds=shaped.seconds)
    return compared(
        shaped,
        plain,
        lean_mrad=(1e3 * shaped.sway("lean"), 1e3 * plain.sway("lean")),
        tool_mm=(1e3 * shaped.sway("tool"), 1e3 * plain.sway("tool")),
        seconds=(shaped.seconds, plain.seconds),
        quickest=(shaped.seconds, plain.quintic_seconds),
    )


def mast_work(seed: int, verbose: bool) -> Row:
    """The shipped butler presses, picks up, puts down and drives, and is then struck in a move. The rival is rigid."""

    def work(**keys: Any) -> tuple[float, float, int, bool]:
        body = {"extends": "butler", "localisation": "odometry", "arm": {"control": CONTROLS[seed % 2], **keys}}
        with Rig(body, seed, obstacles=[TABLE], things=[THING]) as rig:
            forces: list[float] = []
            rig.probe = lambda _: forces.append(rig.force()) if getattr(rig.control._motion, "force", 0) else None
            done = [rig.perform(Press((0.6, 0.1, 0.3), force=10, seconds=2))]
            rig.probe = lambda _: None
            skills = PickUp((0.5, 0, 0.33)), PutDown((0.52, -0.08, 0.33)), GoTo((-1.0, 0.5))
            done += [rig.perform(skill) for skill in skills]
            troubles = sum(not outcome for outcome in done) + len(rig.hits) + rig.summary().collisions
            at, before = rig.now + 1.5, len(rig.hits)
            blow = np.random.default_rng(seed).normal(size=3)
            blow *= 30 / np.linalg.norm(blow)
            rig.probe = lambda _: rig.plant.push("link4", blow, 0.1, None) if 0 <= rig.now - at < ARM_TICK else None
            troubles += not rig.perform(Reach((0.5, 0.2, 0.6), DOWN, "robot", seconds=3))
            troubles += max(0, len(rig.hits) - before - 1)
            return float(np.std(forces[-500:])), max(forces), troubles, len(rig.hits) > before

    ripple, peak, troubles, found = zip(work(mast=FLEXIBLE, shape="input_shaped"), work(), strict=True)
    figures = {"press_ripple": ripple, "press_peak": peak, "blows_found": found}
    return {"figures": figures, "troubles": troubles, "summary": f"{figures}; troubles {troubles}"}


def energy(seed: int, verbose: bool, name: str) -> Row:
    points = scattered(np.random.default_rng(seed), 2)
    body = butler(seed) if name == "butler" else robot(name, control=CONTROLS[seed % 2], **UNHURRIED)
    move = partial(make, body, seed, Reach(points[0], DOWN, "robot"), points[1:], direction=DOWN)
    shaped = move(shape="minimum_energy", slack=SLACK)
    plain = move(seconds=shaped.seconds)
    return compared(
        shaped,
        plain,
        joules=(shaped.joules(), plain.joules()),
        seconds=(shaped.seconds, plain.seconds),
        quickest=(shaped.seconds, plain.quintic_seconds),
    )


def paper(seed: int, verbose: bool) -> Row:
    """Boscariol's first case: a metre sideways with the tool along y, and 20 degrees of slack at both ends.

    The tool may be tilted at the start only if that is a waypoint, so the move is come to from 10 cm above it.
    """
    above, start, end, along_y = (-0.5, 0.5, 0.4), (-0.5, 0.5, 0.3), (0.5, 0.5, 0.3), (0.0, 1.0, 0.0)
    body = robot("UR5e", control=CONTROLS[seed % 2], **UNHURRIED)
    both = partial(make, body, seed, Reach(above, along_y, "robot"), [start, end], direction=along_y)
    one = partial(make, body, seed, Reach(start, along_y, "robot"), [end], direction=along_y)
    shaped, end_only = both(shape="minimum_energy", slack=SLACK), one(shape="minimum_energy", slack=SLACK)
    seconds = (len(shaped.paths[-1]) - 1) * PATH_STEP
    plain = one(seconds=seconds)
    plain_too = plain if end_only.seconds == plain.seconds else one(seconds=end_only.seconds)
    whole = both(seconds=shaped.seconds)
    return compared(
        shaped,
        plain,
        joules=(shaped.joules(len(shaped.paths)), plain.joules()),
        with_the_way_there=(shaped.joules(), whole.joules()),
        slack_at_the_end_only=(end_only.joules(), plain_too.joules()),
        seconds=(seconds, plain.seconds),
        quickest=(seconds, plain.quintic_seconds),
    )


_AT_EQUAL_PEAK = {"max_joint_acceleration": ACCELERATION, **UNHURRIED}
PARTS: dict[str, Callable[..., Row]] = {
    "snap": partial(snap, route=lifted_over, limits=_AT_EQUAL_PEAK),
    "snap-zigzag": partial(snap, route=partial(scattered, count=5), limits=_AT_EQUAL_PEAK),
    "snap-shipped": partial(snap, route=lifted_over, limits={}),
    "balanced": balanced,
    "mast": mast,
    "mast-work": mast_work,
    "energy": partial(energy, name="butler"),
    "energy-ur5e": partial(energy, name="UR5e"),
    "paper": paper,
}


def report(rows: list[Row]) -> None:
    for name in rows[0]["figures"]:
        ours, theirs = np.array([row["figures"][name] for row in rows], float).T
        changes = ours / theirs - 1
        print(
            f"  {name}: mean {ours.mean():.4g} against {theirs.mean():.4g}, {ours.sum() / theirs.sum() - 1:+.1%}; "
            f"by move, median {np.median(changes):+.1%}, from {changes.min():+.1%} to {changes.max():+.1%}"
        )
    ours, theirs = np.sum([row["troubles"] for row in rows], axis=0)
    print(f"  failures, alarms and collisions: {ours} against {theirs}, in {len(rows)} runs")
    if "miss" not in rows[0]:
        return
    print(f"  moves that lost their shape: {sum(row['remarks'] > 0 for row in rows)}")
    print(f"  the furthest that the tool ended from its point: {1e3 * max(row['miss'] for row in rows):.1f} mm")


def main() -> None:
    parser = seed_options(__doc__, "shaped-moves", 20)
    parser.add_argument("parts", nargs="+", choices=PARTS)
    options = parser.parse_args()
    results = options.results
    for part in options.parts:
        print(part)
        options.results = results.with_stem(f"{results.stem}-{part}")
        report(run_seeds(PARTS[part], options))


if __name__ == "__main__":
    main()
