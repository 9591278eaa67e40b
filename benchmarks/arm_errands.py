"""The butler does spoken errands with its arm, among things laid at random. MuJoCo's truth judges them."""

import math
import random
import statistics
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from seeded_runs import Row, draw_map, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.configs.schemas.robot import load_robot
from thymos.core.events import Event
from thymos.hal.bodies.arm_model import ARM as ARM_GROUP
from thymos.skills import ArmHit, Cause
from thymos.skills.contact.grasps import widest_thing
from thymos.skills.runner import SkillEnded

ROOM = [0, 0, 4.6, 4.0]
NAMES = ["cola", "juice", "milk", "cup", "sponge", "candle", "jar", "vase", "soap", "tea", "clock", "radio", "box"]
SORTS = ("bring", "put", "bring", "put", "away", "bring", "put", "bring", "put", "receive")
REFUSALS = (Cause.TOO_HEAVY, Cause.TOO_WIDE, Cause.OUT_OF_REACH)
ARM = load_robot("butler").arm
LOWEST_TOP = 0.25  # m
FROM_EDGE = 0.25  # m, the farthest that the middle of the wanted thing lies from the front of its top
NARROWEST, LONGEST_SIDE = 0.03, 0.15  # m
HEIGHTS = (0.03, 0.22)  # m, and at most so many times the narrower side:
SLENDEREST = 4.0
LIGHTEST = 0.05  # kg
MARGIN = 0.95  # of the robot's limits of width and mass, which it can only measure so well
CLUTTER = (4, 6)  # things round the wanted one, and on the top where it is to go
GAPS = (0.03, 0.10)  # m between the wanted thing and each of those
TOPPLED, SHIFTED = 0.35, 0.02  # rad and m
LONGEST = 300.0  # s

Keys = dict[str, Any]


class Errand(NamedTuple):
    """A world, and the words that Jane says in it. The first of its things is to end `on` a top, or else with her."""

    sort: str
    is_cluttered: bool
    furniture: Keys
    things: list[Keys]
    words: str
    on: str | None


def draw_thing(rng: random.Random, name: str) -> Keys:
    assert ARM
    narrow = rng.uniform(NARROWEST, MARGIN * widest_thing(ARM.tool))
    sides = [narrow, narrow if rng.random() < 0.5 else rng.uniform(narrow, LONGEST_SIDE)]
    rng.shuffle(sides)
    height = rng.uniform(HEIGHTS[0], min(HEIGHTS[1], SLENDEREST * narrow))
    mass = LIGHTEST * (MARGIN * ARM.tool.payload / LIGHTEST) ** math.sqrt(rng.random())
    return {"name": name, "size": [*sides, height], "mass": mass, "friction": rng.uniform(0.6, 1.0)}


def draw_top(rng: random.Random, side: int) -> Keys:
    """Against the left wall for a `side` of 1, and against the right for -1."""
    assert ARM and ARM.highest
    depth = rng.uniform(0.4, 0.65)
    x = 0.05 + depth / 2 if side > 0 else ROOM[2] - 0.05 - depth / 2
    return {
        "box": [x, rng.uniform(1.4, 2.4), depth, rng.uniform(0.6, 1.2)],
        "height": rng.uniform(LOWEST_TOP, ARM.highest),
    }


def gap_between(one: Keys, other: Keys) -> float:
    apart = [
        abs(one["at"][axis] - other["at"][axis]) - (one["size"][axis] + other["size"][axis]) / 2 for axis in (0, 1)
    ]
    return math.hypot(max(apart[0], 0.0), max(apart[1], 0.0))


def lay(rng: random.Random, thing: Keys, top: Keys, others: list[Keys], beside: Keys | None = None) -> list[Keys]:
    """The thing somewhere on a top, or nothing if there is no room for it."""
    x, y, depth, length = top["box"]
    for _ in range(2000):
        spare = (depth - thing["size"][0]) / 2 - 0.01, (length - thing["size"][1]) / 2 - 0.01
        laid = thing | {"at": [x + spare[0] * rng.uniform(-1, 1), y + spare[1] * rng.uniform(-1, 1), top["height"]]}
        if all(gap_between(laid, one) >= GAPS[0] for one in others) and (
            not beside or gap_between(laid, beside) <= GAPS[1]
        ):
            return [laid]
    return []


def stage(seed: int, refusal: Cause | None = None) -> Errand:
    assert ARM and ARM.highest
    rng = random.Random(seed)
    sort = "bring" if refusal else SORTS[seed // 2 % len(SORTS)]
    is_cluttered = bool(seed % 2)
    name, *names = rng.sample(NAMES, len(NAMES))
    counter, table = draw_top(rng, 1), draw_top(rng, -1)
    wanted = draw_thing(rng, name)
    front = counter["box"][0] + counter["box"][2] / 2
    if refusal is Cause.TOO_HEAVY:
        wanted["mass"] = ARM.tool.payload * rng.uniform(1.2, 4.0)
    elif refusal is Cause.TOO_WIDE:
        wanted["size"][:2] = [ARM.tool.opening * rng.uniform(1.05, 1.8) for _ in range(2)]
    while front - (things := lay(rng, wanted, counter, []))[0]["at"][0] > FROM_EDGE:
        pass
    if refusal is Cause.OUT_OF_REACH and seed % 4 < 2:
        things[0]["at"][2] = counter["height"] = rng.uniform(ARM.highest + 0.15, 1.3)
    elif refusal is Cause.OUT_OF_REACH:
        counter["box"] = [0.65, 2.0, 1.2, 1.8]
        things[0]["at"][:2] = rng.uniform(0.3, 0.55), rng.uniform(1.8, 2.2)
    for _ in range(rng.randint(*CLUTTER) if is_cluttered else 1):
        things += lay(rng, draw_thing(rng, names.pop()), counter, things, things[0] if is_cluttered else None)
    for _ in range(rng.randint(*CLUTTER) if is_cluttered and sort != "bring" else 0):
        things += lay(rng, draw_thing(rng, names.pop()), table, things)
    if sort == "receive":
        things[0] = wanted | {"with": "Jane"}
    if sort == "away":
        table["keeps"] = name
    words = {
        "bring": f"bring me the {name}" + rng.choice(["", " from the counter"]),
        "put": rng.choice([f"put the {name} on the table", f"take the {name} from the counter to the table"]),
        "away": f"put the {name} away",
        "receive": f"take the {name} from me and put it on the table",
    }
    furniture = {"counter": counter, "table": table}
    return Errand(sort, is_cluttered, furniture, things, words[sort], None if sort == "bring" else "table")


def scenario_of(errand: Errand, folder: Path) -> Keys:
    jane = {"name": "Jane", "at": [2.5, 3.3], "answers": 1, "obliges": 1}
    world = {"map": draw_map(folder, {"room": ROOM}, []), "rooms": {"room": ROOM}, "furniture": errand.furniture}
    return {
        "personality": {"extends": "butler", "teleoperation": {"wait": 0}},
        "world": world | {"things": errand.things, "people": [jane]},
        "start": [2.3, 2.0, math.pi / 2],
        "events": [{"at": 1, "say": errand.words, "by": "Jane"}],
    }


def carry_out(errand: Errand, seed: int, verbose: bool) -> Row:
    hits: list[float] = []
    causes: list[Cause] = []
    touched: list[float] = []

    def note(time: float, event: Event) -> None:
        if isinstance(event, ArmHit):
            hits.append(time)
        elif isinstance(event, SkillEnded) and event.outcome.cause:
            causes.append(event.outcome.cause)

    with tempfile.TemporaryDirectory() as folder, Life(scenario_of(errand, Path(folder)), seed=seed) as life:
        simulator: Any = life.monitor.scene
        life.listen(note)
        if verbose:
            print(errand.words, errand.furniture, *errand.things, sep="\n")
            life.listen(print_event)

        life.monitor.watch(lambda: touched.append(life.time) if is_touching(simulator) else None)
        life.run(3)
        life.run(LONGEST, until=lambda: all(task.status in ("done", "failed") for task in life.tasks()))
        seconds = life.time
        life.run(1)
        tasks = life.tasks()
        ends = simulator.things()
        tilts = [
            math.acos(min(1.0, simulator._data.xmat[simulator._thing_bodies.body_of(n), 8])) for n in range(len(ends))
        ]
        collisions = life.monitor.truth.collisions
    shifts = [
        math.dist(thing["at"], end.at) if "at" in thing else 0.0 for thing, end in zip(errand.things, ends, strict=True)
    ]
    others = list(zip(ends, tilts, shifts, strict=True))[1:]
    is_delivered = (ends[0].on == errand.on and tilts[0] < TOPPLED) if errand.on else ends[0].holder == "Jane"
    is_claimed = bool(tasks) and all(task.status == "done" for task in tasks)
    return {
        "delivered": is_delivered and is_claimed,
        "false done": is_claimed and not is_delivered,
        "knocked over": sum(tilt > TOPPLED or end.on is None for end, tilt, _ in others),
        "shifted": sum(shift > SHIFTED for _, _, shift in others),
        "dropped": not ends[0].holder and (ends[0].on is None or tilts[0] > TOPPLED),
        "collisions": collisions,
        "false alarms": sum(not any(-0.2 < hit - time < 1.0 for time in touched) for hit in hits),
        "alarms": len(hits),
        "left in place": ends[0].on == "counter" and tilts[0] < TOPPLED and shifts[0] < SHIFTED,
        "causes": causes,
        "reason": tasks[-1].reason if tasks else "no task was made",
        "seconds": seconds,
    }


def is_touching(simulator: Any) -> bool:
    """Whether the arm, or the thing that it holds, touches anything else."""
    arm = simulator._arm
    bodies = simulator._model.geom_bodyid[simulator._data.contact.geom].tolist()
    is_arm = simulator._model.geom_group[simulator._data.contact.geom] == ARM_GROUP
    for pair, ours in zip(bodies, is_arm.tolist(), strict=True):
        if sum(mine or body in arm.gripped for body, mine in zip(pair, ours, strict=True)) == 1:
            return True
    return False


MISHAPS = ("false done", "knocked over", "shifted", "dropped", "collisions", "false alarms")


def run_errand(is_refused: bool, seed: int, verbose: bool) -> Row:
    refusal = REFUSALS[seed % len(REFUSALS)] if is_refused else None
    errand = stage(seed, refusal)
    row = carry_out(errand, seed, verbose)
    is_right = (refusal in row["causes"] and row["left in place"]) if refusal else row["delivered"]
    verdict = f"{row['seconds']:.0f} s" if is_right else f"FAILED ({row['reason']})"
    mishaps = "".join(f", {name.upper()}" for name in MISHAPS if row[name])
    sort = str(refusal or errand.sort)
    summary = f"{sort}{', in clutter' * errand.is_cluttered}: {verdict}{mishaps}"
    return row | {"right": is_right, "sort": sort, "is_cluttered": errand.is_cluttered, "summary": summary}


def main() -> None:
    parser = seed_options(__doc__, "arm-errands", 100)
    parser.add_argument("--refusals", action="store_true", help="ask for things that must be refused")
    options = parser.parse_args()
    if options.refusals and options.results == parser.get_default("results"):
        options.results = options.results.with_stem("arm-refusals-results")
    rows = run_seeds(partial(run_errand, options.refusals), options)
    groups = {"all": rows, "in clutter": [row for row in rows if row["is_cluttered"]]}
    groups |= {sort: [row for row in rows if row["sort"] == sort] for sort in sorted({row["sort"] for row in rows})}
    for name, group in groups.items():
        seconds = [row["seconds"] for row in group if row["right"]]
        median = f", in {statistics.median(seconds):.0f} s at the median" if seconds else ""
        print(
            f"{name}: {len(seconds)} of {len(group)} {'refused rightly' if options.refusals else 'delivered'}{median}"
        )
    print(", ".join(f"{name}: {sum(row[name] for row in rows)}" for name in MISHAPS))
    print("failures:", dict(Counter(row["reason"] for row in rows if not row["right"])))


if __name__ == "__main__":
    main()
