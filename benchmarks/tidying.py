"""The courier tidies by `Achieve`, and by a fixed fetch tree, where small stands are taken. The truth judges both."""

import random
import statistics
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from seeded_runs import Row, draw_map, print_event, run_seeds, seed_options

from thymos.agent import Life
from thymos.behaviours.engine.status import SUCCESS
from thymos.configs.schemas.things import ThingPosition

ROOMS = {"lounge": [0, 0, 5.5, 6], "kitchen": [5.5, 0, 10, 6]}
DOORS = [(5.5, 3.0)]
TABLES = {
    "sideboard": {"box": [2.6, 5.7, 1.4, 0.45], "height": 0.8},
    "coffee table": {"box": [2.8, 2.6, 1.0, 0.6], "height": 0.45},
    "counter": {"box": [9.65, 3.0, 0.55, 1.8], "height": 0.9},
    "shelf": {"box": [7.4, 0.3, 1.2, 0.4], "height": 1.0},
}
STANDS = {
    name: {"box": [x, y, 0.2, 0.2], "height": 0.7}
    for name, x, y in [("pedestal", 0.6, 5.2), ("plinth", 4.6, 0.6), ("stool", 1.4, 0.6), ("trivet", 7.2, 5.3)]
}
NAMES = ["vase", "teapot", "clock", "bowl", "candle", "jug", "radio", "cactus", "jar", "mug"]
WIDTHS = (0.11, 0.14)  # m, so that a stand holds one
MOVED_WITHIN = 1.3  # m
LONGEST = 30 * 60.0  # s
TRIES = 3  # of each step of the fixed tree, which also goes through its list twice


class Errand(NamedTuple):
    """Where things lie and belong. The `move` is a time [s], a thing, and where someone then takes it."""

    things: list[dict[str, Any]]
    targets: dict[str, str]
    sort: str
    move: tuple[float, str, str] | None


def stage(seed: int) -> Errand:
    """Of five errands, three have a stand that is taken, one is a swap, and in one all the targets have room."""
    rng = random.Random(seed)
    sort = ("occupied", "swap", "occupied", "free", "occupied")[seed % 5]
    names = rng.sample(NAMES, 8)
    stands = rng.sample(list(STANDS), len(STANDS))
    lying = {name: rng.choice(list(TABLES)) for name in names}
    wanted = names[: rng.randint(2 if sort == "swap" else 1, 3)]
    others = names[len(wanted) :]
    targets = {}
    if sort == "swap":
        lying |= {wanted[0]: stands[0], wanted[1]: stands[1]}
        targets = {wanted[0]: stands.pop(1), wanted[1]: stands.pop(0)}
    for name in wanted[len(targets) :]:
        is_blocked = sort != "free" and (not targets or rng.random() < 0.4)
        if is_blocked or rng.random() < 0.4:
            targets[name] = stands.pop()
        else:
            targets[name] = rng.choice([table for table in TABLES if table != lying[name]])
        if is_blocked:
            lying[others.pop()] = targets[name]
    move = None
    if rng.random() < 0.3:
        name = rng.choice(wanted)
        elsewhere = [table for table in TABLES if table not in (lying[name], targets[name])]
        move = rng.uniform(10, 90), name, rng.choice(elsewhere)
    things = [
        {"name": name, "on": spot, "size": [width := rng.uniform(*WIDTHS), width, 0.15], "mass": rng.uniform(0.2, 1.2)}
        for name, spot in lying.items()
    ]
    return Errand(things, targets, sort, move)


def planned_tree(errand: Errand) -> str:
    return f'<Achieve goal="{", ".join(f"on({name}, {spot})" for name, spot in errand.targets.items())}"/>'


def fixed_tree(errand: Errand) -> str:
    """Unlike the planner, it is told where each thing lies. One that it cannot put down, it puts back."""

    def at(spot: str, leaf: str) -> str:
        steps = f'<Sequence><GoTo place="{spot}"/>{leaf}</Sequence>'
        return f'<RetryUntilSuccessful num_attempts="{TRIES}">{steps}</RetryUntilSuccessful>'

    starts = {thing["name"]: thing["on"] for thing in errand.things}
    fetches = ""
    for name, target in errand.targets.items():
        take = at(starts[name], f'<TakeThing what="{name}" from="{starts[name]}"/>')
        put, put_back = (at(spot, f'<PutThing on="{spot}"/>') for spot in (target, starts[name]))
        fetch = f"<Sequence>{take}<Fallback>{put}<ForceFailure>{put_back}</ForceFailure></Fallback></Sequence>"
        fetches += f"""<ForceSuccess _skipIf="{name}_done"><Sequence>{fetch}<Script code="{name}_done := true"/>"""
        fetches += "</Sequence></ForceSuccess>"
    begin = "; ".join(f"{name}_done := false" for name in errand.targets)
    check = " &amp;&amp; ".join(f"{name}_done" for name in errand.targets)
    return f'<Sequence><Script code="{begin}"/>{fetches}{fetches}<ScriptCondition code="{check}"/></Sequence>'


TREES = {"planned": planned_tree, "fixed": fixed_tree}


def move_away(life: Life, at: float, name: str, to: str) -> None:
    """At that time, or sooner if the robot is about to come within reach of the thing."""
    simulator: Any = life.monitor.scene
    point = next(thing.at[:2] for thing in simulator.things() if thing.name == name)
    life.run(at, until=lambda: life.monitor.truth.pose.distance_to(point) < MOVED_WITHIN)
    simulator.move_thing(name, ThingPosition.read({"on": to}))


def carry_out(errand: Errand, tree: str, seed: int, verbose: bool) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        world = {"map": draw_map(Path(folder), ROOMS, DOORS), "rooms": ROOMS, "furniture": TABLES | STANDS}
        world |= {"things": errand.things, "dock": [0.45, 3.0, 3.14159]}
        with Life({"personality": "courier", "world": world, "tree": tree}, seed=seed) as life:
            if verbose:
                print(errand, tree, sep="\n")
                life.listen(print_event)
            if errand.move:
                move_away(life, *errand.move)
            life.run(LONGEST - life.time)
            root = life.tree.root
            ends = {thing.name: thing.on for thing in life.monitor.scene.things()}
            seconds, collisions = life.time, life.monitor.truth.collisions
            is_claimed, reason = root.last_result is SUCCESS, root.feedback_message
    is_tidy = all(ends[name] == spot for name, spot in errand.targets.items())
    failures = {
        "false done": is_claimed and not is_tidy,
        "collision": collisions > 0,
        "out of time": seconds >= LONGEST,
        "gave up": not is_claimed,
        "a thing is left held or on the floor": None in ends.values(),
    }
    failure = next((name for name, found in failures.items() if found), "")
    if verbose:
        print(ends)
    return {"failure": failure, "reason": reason, "seconds": seconds}


def run_errand(trees: list[str], seed: int, verbose: bool) -> Row:
    errand = stage(seed)
    results = {name: carry_out(errand, TREES[name](errand), seed, verbose) for name in trees}
    told = [
        f"{name} {one['failure'].upper()} ({one['reason']})" if one["failure"] else f"{name} {one['seconds']:.0f} s"
        for name, one in results.items()
    ]
    summary = f"{errand.sort}, {len(errand.targets)} to put{', one moved' * bool(errand.move)}: {'; '.join(told)}"
    return results | {"sort": errand.sort, "is_moved": bool(errand.move), "summary": summary}


def main() -> None:
    parser = seed_options(__doc__, "tidying", 50)
    parser.add_argument("--trees", nargs="+", choices=list(TREES), default=list(TREES))
    options = parser.parse_args()
    rows = run_seeds(partial(run_errand, options.trees), options)
    groups = {"all": rows, "with a thing moved": [row for row in rows if row["is_moved"]]}
    groups |= {sort: [row for row in rows if row["sort"] == sort] for sort in ("free", "occupied", "swap")}
    for tree in options.trees:
        print(f"The {tree} tree")
        for name, group in groups.items():
            seconds = [row[tree]["seconds"] for row in group if not row[tree]["failure"]]
            median = f", in {statistics.median(seconds):.0f} s at the median" if seconds else ""
            print(f"  {name}: {len(seconds)} of {len(group)} done{median}")
        print("  failures:", dict(Counter(row[tree]["failure"] for row in rows if row[tree]["failure"])))


if __name__ == "__main__":
    main()
