"""An arm's collision detector: on simulated blows, bolted and on wheels, in an hour's work, and on a real Franka."""

import argparse
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from arm_rig import CONTROLS, FIRST_SEED, MODELS, Rig, data_folder, in_parallel, robot, table

from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_messages import ARM_TICK, ArmReadings
from thymos.hal.bodies.arm_model import TOOL, read_arm
from thymos.hal.bodies.model_files import geoms_on, surface
from thymos.hal.sim.mujoco.arm import OWN
from thymos.perception.contact.detector import MARGIN, Detector, learned_thresholds
from thymos.skills import Body, GoTo, LearnThresholds, PickUp, Press, PutDown, Reach, Skill, Wipe
from thymos.skills.contact.alarm import CLEARS_AFTER
from thymos.skills.runner import Runner

BLOW = 0.1  # s
THING = (0.45, -0.18, 0.3)
GRASP = (0.45, -0.18, 0.33)
OUTER = 3  # links
LOAD = "the load"
ON_WHEELS = ("standing, with the arm moving", "driving", "driving with a load")


class Blow(NamedTuple):
    """`after` is None if it was missed."""

    task: str
    link: str
    after: float | None
    named: str | None


def workplace(name: str, seed: int, gripper: bool) -> Rig:
    tool = {"gripper": True, "length": 0.14} if gripper else {}
    things = [{"at": THING, "mass": np.random.default_rng(seed).uniform(0.5, 2.0)}] * gripper
    return Rig(
        robot(name, control=CONTROLS[seed % 2], tool=tool), seed, obstacles=[table(stiffness=20000)], things=things
    )


def reach(random: np.random.Generator) -> Reach:
    radius, bearing = random.uniform(0.33, 0.52), random.uniform(-1.2, 1.2)
    point = radius * np.cos(bearing), radius * np.sin(bearing), random.uniform(0.43, 0.55)
    return Reach(point, (random.uniform(-0.2, 0.7) * np.cos(bearing), random.uniform(-0.4, 0.4), -1))


def press(random: np.random.Generator, seconds: float) -> Press:
    return Press(
        (random.uniform(0.38, 0.55), random.uniform(0, 0.2), 0.3), force=random.uniform(5, 35), seconds=seconds
    )


class Striker:
    """Strikes one of the outer links, anywhere on its bare skin and up to 27 degrees off square, with 20 to 50 N."""

    def __init__(self, rig: Rig, random: np.random.Generator, task: str, plain: bool) -> None:
        self._rig, self._random, self._task, self._plain = rig, random, task, plain
        self._skin = Dynamics(rig.monitor.scene.arm)
        self._low, self._high = np.inf, -np.inf
        self.wait: float | None = None  # of work, until the next blow
        self.struck_at, self.learning = -np.inf, True
        self.blow: Blow | None = None
        self.at_the_load = False
        rig.probe = self._tick

    def _tick(self, readings: ArmReadings) -> None:
        rig = self._rig
        alarm = self._over_a_plain_threshold(readings) if self._plain else rig.control._detector.excess > 1
        if self.blow and self.blow.after is None and alarm and rig.now - self.struck_at < BLOW + 0.02:
            self.blow = self.blow._replace(after=rig.now - self.struck_at)
        if self.wait is not None and self._working() and not (alarm or rig.control._alarm.on):
            self.wait -= ARM_TICK
            if self.wait < 0:
                self._strike(readings)

    def _working(self) -> bool:
        rig = self._rig
        if self._task.startswith("driving"):
            return abs(rig.monitor.truth.speed) > 0.1 or abs(rig.monitor.truth.turn) > 0.3
        return rig.force() > 4 if self._task == "press" else abs(rig.plant.speeds).max() > 0.2

    def _over_a_plain_threshold(self, readings: ArmReadings) -> bool:
        """Of the torque less the model's gravity, a twentieth outside the range of the same work with no blows."""
        self._skin.move(readings.angles, np.zeros_like(readings.angles))
        torques = readings.torques - self._skin.bias
        if self.learning:
            self._low, self._high = np.minimum(self._low, torques), np.maximum(self._high, torques)
        return bool((abs(torques - (self._low + self._high) / 2) > 0.55 * (self._high - self._low) + 1e-9).any())

    def _strike(self, readings: ArmReadings) -> None:
        skin, random, rig = self._skin, self._random, self._rig
        if self.at_the_load:
            return self._strike_the_load()
        skin.place(readings.angles)
        link = skin.arm.links[index := -1 - random.integers(OUTER)]
        skins = zip(*surface(skin.model, skin.data, geoms_on(skin.model, skin.bodies[index]), 60, random), strict=True)
        point, normal = next(place for place in skins if skin.exposed(*place))
        across = np.cross(normal, random.normal(size=3))
        way = random.uniform(0, 0.5) * across / np.linalg.norm(across) - normal
        on_tool = index == -1 and (point - skin.data.body(TOOL).xpos) @ skin.frame[:, 2] > 0
        body = skin.data.body(TOOL if on_tool else link)
        at = (point - body.xpos) @ body.xmat.reshape(3, 3)
        way = rig.plant._data.body(OWN + body.name).xmat.reshape(3, 3) @ (way @ body.xmat.reshape(3, 3))  # on the map
        rig.monitor.scene.push(
            "tool" if on_tool else link, random.uniform(20, 50) * way / np.linalg.norm(way), BLOW, at
        )
        self.blow, self.struck_at, self.wait = Blow(self._task, link, None, None), rig.now, None

    def _strike_the_load(self) -> None:
        """At its middle, from any side."""
        rig, bearing = self._rig, self._random.uniform(-np.pi, np.pi)
        force = self._random.uniform(20, 50) * np.array([np.cos(bearing), np.sin(bearing), 0.0])
        rig.plant._pushes.append((rig.now + BLOW, min(rig.plant.gripped), force, np.zeros(3)))
        self.blow, self.struck_at, self.wait = Blow(self._task, LOAD, None, None), rig.now, None


def blows(name: str, task: str, count: int, seed: int, plain: bool) -> tuple[list[Blow], int]:
    """And the number of alarms that had no blow."""
    random, done = np.random.default_rng(seed), []
    with workplace(name, seed, gripper=task == "payload") as rig:
        assert rig.perform(Reach((0.35, 0, 0.55))) and rig.perform(LearnThresholds(6))
        if plain:  # the product's own reaction would trip it
            rig.tree.root.context.service(Body).arm.order(thresholds=np.full(len(rig.plant.speeds), 1e6))
        assert task != "payload" or rig.perform(PickUp(GRASP))
        striker, runner = Striker(rig, random, task, plain), rig.tree.root.context.service(Runner)
        for _ in range(plain * (4 if task == "press" else 10)):
            rig.perform(press(random, 0.2) if task == "press" else reach(random))
        striker.learning = False
        while len(done) < count:
            striker.wait, striker.blow, seen = random.uniform(0, 1.0 if task == "press" else 0.6), None, len(rig.hits)
            while striker.blow is None:
                job = runner.ask(press(random, 1.5) if task == "press" else reach(random))
                rig._live(
                    lambda job=job: job.outcome is not None or (striker.blow and rig.now > striker.struck_at + 0.25)
                )
                job.cancel()
            rig._live(lambda: rig.now > striker.struck_at + 0.3)
            done.append(striker.blow._replace(named=rig.hits[-1].link if len(rig.hits) > seen else None))
        return done, len(rig.hits) - sum(blow.named is not None for blow in done)


def _tell(label: str, some: list[Blow], naming: bool) -> None:
    times = [1000 * blow.after for blow in some if blow.after is not None]
    right = sum(blow.named == blow.link for blow in some)
    found = f"{len(times)} of {len(some)} ({len(times) / len(some):.1%}) | {np.median(times or [np.nan]):.0f} ms"
    print(f"| {label} | {found} | " + (f"{right / len(some):.1%} |" if naming else "|"), flush=True)


def impacts(each: int, plain: bool = False) -> None:
    tasks = ["free"] * 12 + ["press"] * 3 + ["payload"] * 3
    runs = in_parallel(blows, [("arm", task, each, FIRST_SEED + seed, plain) for seed, task in enumerate(tasks)])
    every = [blow for run, _ in runs for blow in run]
    _tell("all, by a plain threshold" if plain else "all", every, not plain)
    for task in dict.fromkeys(tasks):
        _tell(task, [blow for blow in every if blow.task == task], not plain)
    if not plain:
        print(f"{sum(extra for _, extra in runs)} further alarms; struck and named:")
        print(sorted(Counter((blow.link, str(blow.named)) for blow in every).items()))


def blows_on_wheels(task: str, count: int, seed: int) -> tuple[list[Blow], int, list[float]]:
    """Also the alarms that had no blow, and how far [m] the base went on after each blow on a drive.

    Every fourth blow is on the load, if there is one. The life ends early if that is knocked from the fingers.
    """
    random, done, run_on, loaded = np.random.default_rng(seed), [], [], task.endswith("load")
    butler = {"extends": "butler", "localisation": "odometry", "arm": {"control": CONTROLS[seed % 2]}}
    stand = {"box": [0.6, 0, 0.4, 0.4], "height": 0.4}
    thing = {"at": [0.5, 0, 0.4], "size": [0.05, 0.05, 0.09], "mass": random.uniform(0.1, 1.0)}
    world = {"obstacles": [stand] * loaded, "things": [thing] * loaded}
    with Rig(butler, seed, bounds=[-9, -9, 9, 9], dock=[0, 0, 0], **world) as rig:
        assert not loaded or (lifted := rig.perform(PickUp((0.5, 0, 0.44)))), lifted.reason
        striker, runner = Striker(rig, random, task, False), rig.tree.root.context.service(Runner)
        while len(done) < count and (rig.plant.gripped or not loaded):
            striker.wait, striker.blow, seen = random.uniform(0, 1.5 if "driving" in task else 0.6), None, len(rig.hits)
            striker.at_the_load = loaded and len(done) % 4 == 3
            rig.tree.root.context.service(Body).beliefs.obstacles.forget(bumps_too=True)
            while striker.blow is None:
                goal = random.uniform(-7, -2), random.uniform(-3, 3)
                point = random.uniform(0.3, 0.55), random.uniform(-0.4, 0.4), random.uniform(0.55, 0.95)
                job = runner.ask(GoTo(goal) if "driving" in task else Reach(point, frame="robot"))
                rig._live(lambda job=job: job.outcome is not None or striker.blow)
                assert rig.time < 30 * (len(done) + 2), f"the robot is stuck: {job.outcome}"
            struck_at = rig.monitor.truth.pose.point
            rig._live(lambda: rig.now > striker.struck_at + 1.0)  # with the job still wanted
            job.cancel()
            truth = rig.monitor.truth
            run_on.append(np.inf if truth.speed or truth.turn else truth.pose.distance_to(struck_at))
            done.append(striker.blow._replace(named=rig.hits[seen].link if len(rig.hits) > seen else None))
        return done, len(rig.hits) - sum(blow.named is not None for blow in done), run_on


def wheels(each: int) -> None:
    """The butler, with the thresholds of its robot file."""
    for index, task in enumerate(ON_WHEELS):
        every, further, run_on, seed = [], 0, [], FIRST_SEED + 100 * index
        while len(every) < 2 * each:
            some, extra, went = blows_on_wheels(task, min(each, 2 * each - len(every)), seed)
            every, further, run_on, seed = every + some, further + extra, run_on + went, seed + 1
        _tell(f"{task}; {further} further alarms", [blow for blow in every if blow.link != LOAD], True)
        if on_the_load := [blow for blow in every if blow.link == LOAD]:
            _tell("on the load itself", on_the_load, False)
        if "driving" in task:
            stops = [metres for metres in run_on if metres < np.inf]
            print(f"The base stood within a second of {len(stops)} of {len(run_on)}, after at most {max(stops):.2f} m.")


def plain(each: int) -> None:
    impacts(each, plain=True)


def others(each: int) -> None:
    for name in MODELS:
        runs = in_parallel(
            blows, [(name, task, each, FIRST_SEED + seed, False) for seed, task in enumerate(["free", "free", "press"])]
        )
        _tell(
            f"{name}, with {sum(extra for _, extra in runs)} further alarms",
            [blow for run, _ in runs for blow in run],
            True,
        )


def chores(random: np.random.Generator) -> Iterator[Skill]:
    while True:
        yield from (reach(random), press(random, random.uniform(0.5, 3)), reach(random), press(random, 1))
        yield Wipe(
            (0.4, random.uniform(0.05, 0.2), 0.3), (0.12, random.uniform(-0.05, 0.03), 0), force=random.uniform(5, 20)
        )
        yield from (Reach((0.4, 0, 0.5)), PickUp(GRASP), reach(random), reach(random), reach(random), PutDown(GRASP))


def shift(seed: int, seconds: float) -> Counter[str]:
    """A second detector reads the same joints, and is told of no contact and no payload."""
    with workplace("arm", seed, gripper=True) as rig:
        assert rig.perform(Reach((0.35, 0, 0.55))) and rig.perform(LearnThresholds())
        counts, shadows, alarmed_at, end = Counter[str](), [], -np.inf, rig.time + seconds

        def shadow(readings: ArmReadings) -> None:
            nonlocal alarmed_at
            if not shadows:
                shadows.append(Detector(Dynamics(rig.monitor.scene.arm), readings.angles, readings.torques))
                shadows[0].thresholds = rig.control._detector.thresholds
            shadows[0].update(readings.angles, readings.torques, alone=rig.now - alarmed_at > CLEARS_AFTER)
            if shadows[0].excess > 1:
                counts["alarms with nothing taken out"] += rig.now - alarmed_at > CLEARS_AFTER
                alarmed_at = rig.now

        rig.probe = shadow
        for skill in chores(np.random.default_rng(seed)):
            outcome = rig.perform(skill)
            counts[type(skill).__name__ + ("" if outcome else f" failed: {outcome.reason}")] += 1
            if rig.time >= end:
                break
        counts.update({"false alarms": len(rig.hits), "true collisions": rig.summary().collisions})
        return counts


def hour(each: int) -> None:
    counts = Counter[str]()
    for one in in_parallel(shift, [(FIRST_SEED + seed, 900 * each / 28) for seed in range(4)]):
        counts.update(one)
    print(dict(counts))


class Recording(NamedTuple):
    times: Any
    touched: Any
    angles: Any
    torques: Any
    makers: Any


def _recordings() -> list[Recording]:
    found = []
    for path in sorted((data_folder() / "arm-contacts").glob("*.npz")):
        with np.load(path) as rows:
            new = np.append(True, np.diff(rows["tau_J"], axis=0).any(axis=1))
            columns = (rows[key][new].astype(float) for key in ("time", "label", "q", "tau_J", "tau_ext"))
            found.append(Recording(*columns))
    return found


def _spans(flags: Any, times: Any, gap: float) -> list[tuple[float, float]]:
    on = times[flags.astype(bool)]
    return [(part[0], part[-1]) for part in np.split(on, np.flatnonzero(np.diff(on) > gap) + 1) if len(part)]


def _near(record: Recording, before: float, after: float) -> Any:
    spans = _spans(record.touched, record.times, 0.05)
    return np.any([(record.times > start - before) & (record.times < end + after) for start, end in spans], axis=0)


def _score(record: Recording, alarms: Any) -> Counter[str]:
    """A contact is found by an alarm that begins within 0.15 s of it. An alarm 0.3 s from any contact is false."""
    contacts, times = _spans(record.touched, record.times, 0.05), record.times
    found = sum(bool(alarms[(times > start - 0.15) & (times < end + 0.15)].any()) for start, end in contacts)
    near = _near(record, 0.3, 0.3)
    false = sum(not near[(times >= start) & (times <= end)].any() for start, end in _spans(alarms, times, CLEARS_AFTER))
    clear = {"clear rows": int((~near).sum()), "clear rows in alarm": int(alarms[~near].sum())}
    return Counter({"contacts": len(contacts), "missed": len(contacts) - found, "false alarms": false, **clear})


def franka(_: int) -> None:
    """A Franka's torque sensors are beyond its gears, so its model has no friction and no rotors."""
    arm = read_arm(load_robot(robot("Panda", friction=0, torque_noise=0.0005)).arm)
    for name in arm.joints:
        arm.spec.joint(name).armature, arm.spec.joint(name).damping[0] = 0, 0
    records = _recordings()

    def detect(record: Recording, thresholds: Any) -> tuple[Any, Any]:
        """With no thresholds the run is supervised: it learns, and gives its peaks, only where no hand is near."""
        detector, alarms, peaks = Detector(Dynamics(replace(arm)), record.angles[0], record.torques[0], 0.01), [], 0.0
        detector.thresholds, alarmed_at = np.full(7, 1e3) if thresholds is None else thresholds, -np.inf
        for time, angles, torques, near in zip(
            record.times, record.angles, record.torques, _near(record, 0.3, 0.3), strict=True
        ):
            detector.peaks[:] = 0
            detector.update(angles, torques, alone=not near if thresholds is None else time - alarmed_at > CLEARS_AFTER)
            peaks, alarmed_at = (
                np.maximum(peaks, detector.peaks * (not near)),
                time if detector.excess > 1 else alarmed_at,
            )
            alarms.append(detector.excess > 1)
        return np.array(alarms), peaks

    ours, makers = Counter[str](), Counter[str]()
    peaks = [detect(record, None)[1] for record in records]
    estimates = [abs(record.makers - record.makers[:20].mean(axis=0)) for record in records]
    quiet = [
        estimate[~_near(record, 0.3, 0.3)].max(axis=0) for estimate, record in zip(estimates, records, strict=True)
    ]
    for index, record in enumerate(records):
        thresholds = learned_thresholds(arm, np.delete(peaks, index, axis=0).max(axis=0))
        ours.update(_score(record, detect(record, thresholds)[0]))
        makers.update(
            _score(record, (estimates[index] > MARGIN * np.delete(quiet, index, axis=0).max(axis=0)).any(axis=1))
        )
    print("Thymos:", dict(ours), "\nthe maker's estimate, less its start:", dict(makers))


if __name__ == "__main__":
    parts = {part.__name__: part for part in (impacts, wheels, plain, others, hour, franka)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    parser.add_argument("--each", type=int, default=28, help="blows in each life; fewer also shorten the hour")
    given = parser.parse_args()
    for chosen in given.parts:
        parts[chosen](given.each)
