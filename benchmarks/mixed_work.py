"""The butler at mixed work, in parts of five minutes: does its arm ever cry out when nothing has touched it?

It presses, wipes, picks things up, drives with and without them, puts them down, hands them over and docks. It is
given emergency stops, and runs into a kerb that its lidar cannot see. 48 parts are four hours.
"""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np
from arm_rig import Rig
from seeded_runs import Row, print_event, run_seeds, seed_options

from thymos.agent.runtime.commands import EmergencyStop, Release
from thymos.hal.bodies.arm_messages import ARM_TICK, ArmReadings
from thymos.hal.bodies.arm_model import ARM
from thymos.skills import Body, Dock, GoTo, HandOver, Outcome, PickUp, Press, PutDown, Reach, Routine, Skill, Wipe
from thymos.skills.runner import Runner
from thymos.skills.skill import Steps

PART = 300.0  # s
LATELY = 0.15  # s before an alarm in which a touch makes it true
LONGEST_JOB = 60.0  # s
STOPPED = 0.1  # the share of jobs that get an emergency stop
TABLE_Y, TABLE_XS = 1.5, (-1.0, 1.0)  # m; the near edges of the two tables, and their middles
STAND_OFF = 0.36  # m from the base's middle to a table
KERB = (0.0, -1.9, 1.2, 0.1)  # a box
PERSON = (2.2, -0.6)
THING_COUNT = 3


def workplace(seed: int, random: np.random.Generator) -> Rig:
    """One part in four has position control."""
    heights = random.uniform(0.35, 0.55, 2).tolist()
    masses = np.exp(random.uniform(math.log(0.05), math.log(1.0), THING_COUNT)).tolist()
    things = [
        {"at": [TABLE_XS[0] + 0.2 * (index - 1), TABLE_Y + 0.12, heights[0]], "size": [0.05, 0.05, 0.09], "mass": mass}
        for index, mass in enumerate(masses)
    ]
    tables = zip(("shelf", "table"), TABLE_XS, heights, strict=True)
    return Rig(
        {"extends": "butler", "arm": {"control": "position" if seed % 4 == 3 else "torque"}},
        seed,
        bounds=[-2.8, -2.6, 2.8, 2.2],
        dock=[-2.45, -0.5, math.pi],
        furniture={name: {"box": [x, TABLE_Y + 0.25, 0.9, 0.5], "height": height} for name, x, height in tables},
        obstacles=[{"box": KERB, "height": 0.08}],
        things=things,
        people=[{"name": "Ada", "at": PERSON}],
    )


class Referee:
    """Calls an alarm false unless MuJoCo has lately shown a contact or a push that no skill had declared."""

    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self._touched_at = -math.inf
        self._ticks = 0
        self.false_alarms: list[float] = []
        self.true_alarms: list[float] = []
        self.seconds = Counter[str]()
        self.highest = 0.0  # the most of its allowance that a joint has used, with no touch and no alarm
        rig.probe = self._tick

    def _tick(self, readings: ArmReadings) -> None:
        rig = self._rig
        alarm = rig.control._alarm
        excess = rig.control._detector.excess
        self._ticks += 1
        if (self._ticks % 5 == 0 or alarm.raised) and self._is_touched():
            self._touched_at = rig.now
        is_alone = rig.now - self._touched_at > LATELY
        if alarm.raised:
            (self.false_alarms if is_alone else self.true_alarms).append(round(rig.now, 2))
        elif is_alone and not alarm.on:
            self.highest = max(self.highest, excess)
        if self._ticks % 25 == 0:
            self.seconds[self._doing(readings)] += 25 * ARM_TICK

    def _doing(self, readings: ArmReadings) -> str:
        control = self._rig.control
        if readings.carried:
            return "driving with a load" if control._orders.payload else "driving"
        return "arm at work" if self._rig.tree.root.context.service(Body).arm.user else "standing"

    def _is_touched(self) -> bool:
        """The tool, and what it grips, may touch things while a touch is declared. They may always touch each other."""
        plant = self._rig.plant
        data = plant._data
        hand = plant._tool | plant.gripped
        is_declared = self._rig.control._orders.touch is not None
        if not is_declared and any(data.xfrc_applied[body].any() for body in plant.gripped):
            return True
        for geoms, address in zip(data.contact.geom.tolist(), data.contact.efc_address.tolist(), strict=True):
            bodies = [plant._bodies[geom] for geom in geoms]
            in_hand = [body in hand for body in bodies]
            on_a_link = any(plant._kinds[geom] == ARM and not held for geom, held in zip(geoms, in_hand, strict=True))
            if (on_a_link or (sum(in_hand) == 1 and not is_declared)) and address >= 0 and data.efc_force[address] > 0:
                return True
        return False


class RunIntoTheKerb(Routine):
    """Drive ahead at full speed until the bumper is pressed, and back off. It first forgets any earlier bump."""

    parts = frozenset({"base"})

    def run(self, body: Body) -> Steps:
        speed = body.robot.base.max_speed
        body.beliefs.obstacles.forget(bumps_too=True)
        timer = body.clock.timer(5.0)
        while body.beliefs.bumper is None:
            if timer.expired:
                return Outcome(False, "it met nothing")
            body.demand.drive(speed, 0.0)
            yield
        timer = body.clock.timer(1.5)
        while not timer.expired:
            body.demand.drive(-speed, 0.0)
            yield
        return Outcome(True)


class Shift:
    """Chooses the jobs at random. Points are taken from the truth, so that the work is not missed."""

    def __init__(self, rig: Rig, random: np.random.Generator) -> None:
        self._rig = rig
        self._random = random
        self._arm = rig.tree.root.context.service(Body).arm
        self._heights = [piece.height for piece in rig.monitor.scene.world.furniture.values()]
        self.counts = Counter[str]()

    def work(self, until: float) -> None:
        for job in self._jobs():
            if self._rig.time >= until:
                return
            self._do(job, until)

    def _jobs(self) -> Iterator[Skill]:
        random = self._random
        while True:
            for errand in random.permutation([self._touch, self._carry, self._carry, self._roam]):
                yield from errand()

    def _touch(self) -> Iterator[Skill]:
        random = self._random
        x = TABLE_XS[1] + random.uniform(-0.2, 0.2)
        yield GoTo((x, TABLE_Y - STAND_OFF, math.pi / 2), 0.05)
        for _ in range(2):
            at = self._seen(x + random.uniform(-0.15, 0.15), TABLE_Y + random.uniform(0.06, 0.2), self._heights[1])
            yield Press(at, force=random.uniform(4, 25), seconds=random.uniform(0.3, 2), frame="robot")
        along = random.uniform(-0.03, 0.03), random.uniform(0.08, 0.16), 0.0
        at = self._seen(x + 0.05, TABLE_Y + 0.12, self._heights[1])
        yield Wipe(at, along, force=random.uniform(4, 15), frame="robot")

    def _carry(self) -> Iterator[Skill]:
        random = self._random
        place = self._rig.monitor.scene.world.things[index := int(random.integers(THING_COUNT))].at
        stand = GoTo((place[0], TABLE_Y - STAND_OFF, math.pi / 2), 0.05)
        yield stand
        x, y, z = self._rig.monitor.scene.things()[index].at
        yield PickUp(self._seen(x, y, z + 0.04), frame="robot")
        if not self._arm.orders.payload:
            return
        yield Reach((random.uniform(0.35, 0.55), random.uniform(-0.3, 0.3), random.uniform(0.7, 0.9)), frame="robot")
        yield from self._roam()
        if random.random() < 0.6:
            yield GoTo((PERSON[0] - 1.1, PERSON[1], 0.0), 0.05)
            yield HandOver(seconds=8)
        if self._arm.orders.payload:
            yield GoTo((place[0], TABLE_Y - STAND_OFF, math.pi / 2), 0.05)
            yield PutDown(self._seen(place[0], place[1], place[2] + 0.04), frame="robot")

    def _roam(self) -> Iterator[Skill]:
        random = self._random
        choice = random.random()
        if choice < 0.2:
            yield Dock()
        elif choice < 0.5:
            yield GoTo((random.uniform(-0.3, 0.3), KERB[1] + 1.0, random.uniform(-0.5, 0.5) - math.pi / 2), 0.1)
            yield RunIntoTheKerb()
        else:
            yield GoTo((random.uniform(-1.8, 1.0), random.uniform(-1.0, 0.6), random.uniform(-math.pi, math.pi)))

    def _seen(self, x: float, y: float, z: float) -> tuple[float, float, float]:
        return *self._rig.monitor.truth.pose.inward(x, y).point, z

    def _do(self, skill: Skill, until: float) -> None:
        rig = self._rig
        name = type(skill).__name__
        stop_at = rig.time + self._random.uniform(0.5, 5) if self._random.random() < STOPPED else math.inf
        end = min(until, rig.time + LONGEST_JOB)
        run = rig.tree.root.context.service(Runner).ask(skill)
        rig._live(lambda: run.outcome is not None or rig.time >= min(stop_at, end))
        if run.outcome is None and rig.time < end:
            self._stop_in_an_emergency()
            rig._live(lambda: run.outcome is not None or rig.time >= end)
        run.cancel()
        if run.outcome is not None:
            self.counts[name if run.outcome else f"{name} failed: {run.outcome.reason}"] += 1
        elif end < until:
            self.counts[f"{name} ran out of time"] += 1

    def _stop_in_an_emergency(self) -> None:
        self._rig.commands.apply(EmergencyStop())
        self._wait(1.0)
        self._rig.commands.apply(Release())
        self.counts["emergency stops"] += 1

    def _wait(self, seconds: float) -> None:
        end = self._rig.time + seconds - 1e-6
        self._rig._live(lambda: self._rig.time >= end)


def part(seed: int, verbose: bool = False, seconds: float = PART) -> Row:
    random = np.random.default_rng(seed)
    with workplace(seed, random) as rig:
        if verbose:
            rig.listen(print_event)
        referee, shift = Referee(rig), Shift(rig, random)
        shift.work(seconds)
    false, true = referee.false_alarms, referee.true_alarms
    return {
        "summary": f"false alarms at {false}, true ones at {true}; at most {referee.highest:.2f} of the allowance",
        "false": false,
        "true": true,
        "highest": referee.highest,
        "seconds": dict(referee.seconds),
        "counts": dict(shift.counts),
    }


def report(rows: list[Row]) -> None:
    seconds, counts = (sum((Counter[str](row[key]) for row in rows), Counter[str]()) for key in ("seconds", "counts"))
    total = sum(seconds.values())
    false, true = (sum(len(row[key]) for row in rows) for key in ("false", "true"))
    print(f"{total / 3600:.2f} hours: {false} false alarms, and {true} true ones.")
    print(f"Short of an alarm, a joint used at most {max(row['highest'] for row in rows):.2f} of its allowance.")
    print(", ".join(f"{doing} {spent / total:.0%}" for doing, spent in seconds.most_common()))
    for name, count in sorted(counts.items()):
        print(f"{count:5} {name}")


if __name__ == "__main__":
    report(run_seeds(part, seed_options(__doc__, "mixed-work", 48).parse_args()))
