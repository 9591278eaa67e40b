"""A scripted operator drives the tool into surfaces over a slow and lossy link, and MuJoCo's contacts give the force.

python benchmarks/teleoperation.py [--first-seed 12]
"""

import heapq
from collections.abc import Callable
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from arm_rig import Rig
from seeded_runs import Row, run_seeds, seed_options

from thymos.agent.runtime.commands import OperateTool
from thymos.core.errors import ThymosError
from thymos.skills import Reach, Teleoperate
from thymos.skills.teleoperation.orders import ToolFeedback, ToolOrder

ROUND_TRIPS = (0.0, 0.2, 0.4)  # s
LOSS = 0.05  # of the messages each way, if there is any delay
JITTER = 0.3  # the share by which each message's delay varies, so that some overtake others
PRESS = 8.0  # N that the operator means to press with
HOLD = 1.0  # s for which they hold it
CLEAR = 0.01  # m to which they then go back
ROBOTS = {
    "butler": {"extends": "butler"},
    "arm, torque": {"extends": "arm"},
    "arm, position": {"extends": "arm", "arm": {"control": "position"}},
}
# The way into each, and its stiffness [N/m]. None is MuJoCo's own hard contact.
SURFACES = {
    "soft top": ((0, 0, -1), 2000),
    "firm top": ((0, 0, -1), 20000),
    "hard top": ((0, 0, -1), None),
    "hard side": ((1, 0, 0), None),
}


class LinkedRig(Rig):
    """`exchange` is called after each cycle, to carry messages both ways."""

    def __init__(self, robot: dict[str, Any], seed: int, **world: Any) -> None:
        super().__init__(robot, seed, **world)
        self.exchange: Callable[[], None] = lambda: None
        self.monitor.watch(lambda: self.exchange())


class Channel:
    """One way of the link."""

    def __init__(self, delay: float, random: np.random.Generator) -> None:
        self._delay = delay
        self._random = random
        self._count = count()
        self._flying: list[tuple[float, int, Any]] = []

    def send(self, now: float, message: Any) -> None:
        if not self._delay or self._random.random() >= LOSS:
            arrives = now + self._delay * self._random.uniform(1 - JITTER, 1 + JITTER)
            heapq.heappush(self._flying, (arrives, next(self._count), message))

    def arrived(self, now: float) -> list[Any]:
        """Each comes at the cycle that is nearest to its time."""
        messages = []
        while self._flying and self._flying[0][0] <= now + 0.025:
            messages.append(heapq.heappop(self._flying)[2])
        return messages


class Operator:
    """Goes in at full speed until they see the force, holds it, and comes out. They allow nothing for the delay.

    A `heedless` one takes no notice of the force, and pushes on for 2 s.
    """

    def __init__(self, way: np.ndarray, heedless: bool) -> None:
        self._way = way
        self._heedless = heedless
        self._numbers = count()
        self._seen: ToolFeedback | None = None
        self._met: ToolFeedback | None = None

    def see(self, feedback: ToolFeedback) -> None:
        if self._seen is None or feedback.time > self._seen.time:
            self._seen = feedback

    def order(self) -> ToolOrder | None:
        if (seen := self._seen) is None:
            return None
        order = ToolOrder("script", next(self._numbers), seen.time)
        force = -self._way @ seen.force
        if self._met is None and force >= PRESS:
            self._met = seen
        if self._met is None:
            share = 1.0
        elif seen.time - self._met.time < (2.0 if self._heedless else HOLD):
            share = 1.0 if self._heedless else float(np.clip(0.2 * (PRESS - force) / PRESS, -1, 1))
        elif self._way @ np.subtract(self._met.point, seen.point) < CLEAR:
            share = -1.0
        else:
            return order._replace(end="done")
        is_asked_to_let_go = seen.status.hindrance.startswith("let go")
        return order if is_asked_to_let_go else order._replace(velocity=tuple(share * self._way))


class Trial(NamedTuple):
    """One press: the peak force [N], the time to "done" [s], and whether it was done with no alarm."""

    peak: float
    seconds: float
    is_clean: bool


def press(
    rig: LinkedRig, start: np.ndarray, way: np.ndarray, trip: float, adapt: bool, heedless: bool, seed: int
) -> Trial:
    reached = rig.perform(Reach(start.tolist(), way.tolist(), "robot"))
    assert reached, reached.reason
    random = np.random.default_rng(seed)
    operator = Operator(way, heedless)
    out, back = Channel(trip / 2, random), Channel(trip / 2, random)
    forces = [0.0]
    began = ended = rig.time
    hits = len(rig.hits)

    def exchange() -> None:
        nonlocal ended
        if (feedback := rig.monitor.tool()) is None:
            return
        ended = now = rig.time
        out.send(now, feedback)
        for one in out.arrived(now):
            operator.see(one)
        if order := operator.order():
            back.send(now, order)
        for one in back.arrived(now):
            try:
                rig.commands.send(OperateTool(one))
            except ThymosError as error:
                print(f"refused: {error}")

    rig.probe = lambda _: forces.append(rig.force())
    rig.exchange = exchange
    outcome = rig.perform(Teleoperate(adapt=adapt), timeout=60)
    rig.probe = lambda _: None
    return Trial(max(forces), ended - began, bool(outcome) and len(rig.hits) == hits)


def run(seed: int, verbose: bool) -> Row:
    """Every link, with one robot and one surface, from one distance."""
    robot = list(ROBOTS)[seed % len(ROBOTS)]
    surface = list(SURFACES)[seed % len(SURFACES)]
    way, stiffness = np.array(SURFACES[surface][0], float), SURFACES[surface][1]
    box = {"box": [0.85, 0, 0.2, 0.5], "height": 0.8} if way[0] else {"box": [0.52, 0, 0.26, 0.5], "height": 0.35}
    point = np.array([0.75, 0.0, 0.6] if way[0] else [0.5, 0.0, 0.35])
    start = point - np.random.default_rng(seed).uniform(0.015, 0.025) * way
    trials = {}
    with LinkedRig(ROBOTS[robot], seed, obstacles=[box | ({"stiffness": stiffness} if stiffness else {})]) as rig:
        for trip in ROUND_TRIPS:
            for adapt in (True, False) if trip else (True,):
                trials[f"{trip} {adapt} False"] = press(rig, start, way, trip, adapt, False, seed)
        for trip in (ROUND_TRIPS[0], ROUND_TRIPS[-1]):
            trials[f"{trip} True True"] = press(rig, start, way, trip, True, True, seed)
    figures = ", ".join(f"{one.peak:.1f}{'' if one.is_clean else '!'}" for one in trials.values())
    return {"trials": trials, "summary": f"{robot}, {surface}: {figures} N"}


def main() -> None:
    rows = run_seeds(run, seed_options(__doc__, "teleoperation", 12).parse_args())
    print("| Operator | Round trip | Adapts | Peak force: mean, most | Over no delay: mean, most | Time | Clean |")
    for key in rows[0]["trials"]:
        trip, adapt, heedless = key.split()
        peaks, seconds, clean = np.array([row["trials"][key] for row in rows]).T
        ratios = peaks / [row["trials"][f"0.0 True {heedless}"][0] for row in rows]
        print(
            f"| {'heedless' if heedless == 'True' else 'watchful'} | {1000 * float(trip):.0f} ms | {adapt} "
            f"| {peaks.mean():.1f}, {peaks.max():.1f} N | {ratios.mean():.2f}, {ratios.max():.2f} "
            f"| {seconds.mean():.1f} s | {clean.sum():.0f} of {len(rows)} |"
        )


if __name__ == "__main__":
    main()
