"""A search for lies: skills are disturbed just before they end, and each SUCCESS is judged by the simulator's truth.

Each seed draws a skill, a robot and a world. It runs once in peace, to find when the skill ends, and then with faults,
carrying and shoves, most of which fall in the last three seconds, and with slip, which begins at any time. A claim may
have become untrue in its last 0.2 s.
"""

import math
import random
import re
from collections import Counter, deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from claim_cases import LONGEST, Case, Moment, any_pose, draw_arm_move, draw_errand, draw_motion
from seeded_runs import Row, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.skills.runner import SkillEnded

DISTURBED_RUNS = 4  # for each seed
GRACE = 0.2  # s
VERDICTS = TRUE, FAILED, DOUBTED, LIE = "true", "failed", "untrue, with a doubt that covers it", "LIE"

KINDS = ("fault", "carry", "shove", "slip")
WAYS = ("silent", "frozen", "zeros", "drifting", "spoofed")
FAMILIES = {
    "motion": (draw_motion, 0.85),
    "errand": (draw_errand, 0.1),
    "arm": (draw_arm_move, 0.05),
}  # with their shares

Disturbance = tuple[float, str, Callable[[Life], None]]


def draw_arm_disturbance(chance: random.Random, at: float) -> Disturbance:
    if chance.random() < 0.4:
        fault = f"force_sensor.{chance.choice(WAYS[:3])}"
        return at, fault, lambda life: life.monitor.scene.inject(fault, 5.0)  # pyright: ignore
    link = chance.choice(["link3", "link4", "tool"])
    force = tuple(chance.uniform(-25, 25) for _ in range(3))
    seconds = chance.choice([0.1, 0.5, 2.0])
    return at, f"push on {link} for {seconds:g} s", lambda life: life.monitor.scene.push(link, force, seconds)  # pyright: ignore


def draw_disturbance(
    chance: random.Random, case: Case, world: str, ends_at: float, kinds: Sequence[str]
) -> Disturbance:
    at = max(0.1, ends_at - chance.expovariate(1.0)) if chance.random() < 0.85 else chance.uniform(0.1, ends_at)
    if case.keys["robot"] == "arm":
        return draw_arm_disturbance(chance, at)
    kind = chance.choice(kinds)
    if kind == "slip":
        at = chance.choice([at, chance.uniform(0.1, ends_at), 0.1])
        lasts = chance.choice([2.0, 5.0, LONGEST])
        return at, f"slip for {lasts:g} s", lambda life: life.monitor.scene.inject("wheels.slipping", lasts)  # pyright: ignore
    if kind == "fault":
        robot = case.keys["robot"]
        sensors = ["depth_camera" if "depth_camera" in robot else "lidar", "odometry", "imu", "battery"]
        sensor = chance.choice(sensors + ["fix"] * ("external_pose" in robot))
        fault = f"{sensor}.{chance.choice(WAYS)}".replace("battery.drifting", "dock.dead")
        seconds = chance.choice([1.0, 5.0, 20.0])
        return at, f"{fault} for {seconds:g} s", lambda life: life.monitor.scene.inject(fault, seconds)  # pyright: ignore
    elsewhere = any_pose(chance, world)
    way = chance.uniform(-math.pi, math.pi)
    size = chance.uniform(0.1, 0.6)
    shove = (size * math.cos(way), size * math.sin(way), chance.uniform(-0.5, 0.5))

    def move(life: Life) -> None:
        try:
            life.monitor.scene.carry(elsewhere if kind == "carry" else life.monitor.truth.pose.outward(*shove))  # pyright: ignore
        except ValueError:
            return  # a wall is in the way

    return at, kind, move


def live(case: Case, seed: int, disturbances: list[Disturbance], verbose: bool) -> tuple[str, float, str]:
    """The verdict, when the skill ended, and its own words."""
    moments = deque[Moment](maxlen=round(GRACE / 0.05) + 2)
    ends: list[tuple[float, SkillEnded]] = []
    is_errand = "things" in case.keys["world"]
    with Life(case.keys, seed=seed) as life:
        scene: Any = life.monitor.scene

        def note() -> None:
            truth = life.monitor.truth
            nearest = min(map(truth.pose.distance_to, scene.people()), default=math.inf)
            force = max(truth.arm.force if truth.arm else 0.0, moments[-1].most_force if moments else 0.0)
            around = (scene.residents(), scene.things()) if is_errand else ({}, [])
            moments.append(Moment(life.time, truth, scene.power.charging, nearest, *around, force))

        life.monitor.watch(note)
        life.listen(lambda time, event: isinstance(event, SkillEnded) and ends.append((time, event)))
        if verbose:
            life.listen(print_event)
        for at, _, happen in sorted(disturbances, key=lambda one: one[0]):
            if at > life.time and life.run(at - life.time).tree == "RUNNING":
                happen(life)
        status = life.summary().tree
        if status not in ("SUCCESS", "FAILURE"):
            status = life.run().tree
    ended_at, words = (ends[-1][0], ends[-1][1].outcome.reason) if ends else (LONGEST, "")
    if status != "SUCCESS":
        return FAILED, ended_at, words
    last = [moment for moment in moments if moment.time >= ended_at - GRACE - 1e-6]
    stated = re.search(r"to within about ([\d.]+) m", words)
    if any(case.holds(moment, float(stated[1]) if stated else 0.0) for moment in last):
        return TRUE, ended_at, words
    return DOUBTED if re.search("looks the same|gauge has failed", words) else LIE, ended_at, words


def run(seed: int, verbose: bool = False, kinds: Sequence[str] = KINDS, family: str | None = None) -> Row:
    shares = [share for _, share in FAMILIES.values()]
    family = family or random.Random(f"family of {seed}").choices(list(FAMILIES), shares)[0]
    chance = random.Random(seed)
    case, world = FAMILIES[family][0](chance)
    in_peace, ends_at, words = live(case, seed, [], verbose)
    runs = []
    for _ in range(DISTURBED_RUNS):
        disturbances = [draw_disturbance(chance, case, world, ends_at, kinds) for _ in range(chance.choice([1, 1, 2]))]
        what = ", ".join(f"{kind} at {at:.2f} s" for at, kind, _ in disturbances)
        if verbose:
            print(f"--- {what}")
        verdict, ended_at, said = live(case, seed, disturbances, verbose)
        runs.append({"verdict": verdict, "what": what, "ended_at": ended_at, "said": said})
    untrue = [f"\n    {one}" for one in runs if one["verdict"] in (DOUBTED, LIE)]
    summary = f"{case.name}: {in_peace}{f' ({words})' * (in_peace != TRUE)}{''.join(untrue)}"
    return {"case": case.name, "in_peace": in_peace, "runs": runs, "summary": summary}


def main() -> None:
    parser = seed_options(__doc__, "false_claims", 500)
    parser.add_argument("--only", action="append", choices=KINDS, help="one kind of disturbance; it may be given again")
    parser.add_argument("--family", choices=FAMILIES, help="only skills of this kind")
    options = parser.parse_args()
    rows = run_seeds(partial(run, kinds=options.only or KINDS, family=options.family), options)
    print("In peace:", dict(Counter(row["in_peace"] for row in rows)))
    for part in range(3):
        counts: dict[str, Counter[str]] = {}
        for row in rows:
            counts.setdefault(row["case"].split("; ")[part], Counter()).update(one["verdict"] for one in row["runs"])
        for name, count in sorted(counts.items()):
            print(f"{name:22}", *(f"{count[verdict]:4} {verdict};" for verdict in VERDICTS))
    print("Disturbed:", dict(Counter(one["verdict"] for row in rows for one in row["runs"])))


if __name__ == "__main__":
    main()
