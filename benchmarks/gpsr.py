"""RoboCup@Home's generated commands, each said to a courier in a seeded world, and judged by the simulator's truth.

THYMOS_DATA=... python benchmarks/gpsr.py practice --every 10
THYMOS_DATA=... python benchmarks/gpsr.py practice --adverse --only 4 --verbose --save failures
"""

import argparse
import json
import os
import statistics
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any

import yaml
from gpsr_arena import Arena
from gpsr_judging import Ruling, judge
from gpsr_reading import CommandReader, CountPeople, Fetch, Goal, UnreadableCommand, Who
from gpsr_staging import ASKED_AT, Mishap, Staged, stage
from gpsr_story import Story, live

Result = dict[str, Any]


@dataclass(frozen=True)
class Case:
    """One command, with its line in the file. With a `mishap`, its thing or person is not where it says."""

    number: int
    command: str
    seed: int
    mishap: Mishap


def run_case(names: dict[str, Any], verbose: bool, save: Path | None, case: Case) -> Result:
    arena = Arena(names)
    try:
        goals = CommandReader(arena).read(case.command)
    except UnreadableCommand as error:
        return asdict(case) | asdict(Ruling("unread by the judge", str(error)))
    result = asdict(case)
    with tempfile.TemporaryDirectory(prefix="gpsr-") as folder:
        staged = stage(arena, case.command, goals, case.seed, Path(folder), case.mishap)
        try:
            story = live(staged.scenario, case.seed)
        except Exception:  # one command's crash is its failure, and the others still run
            ruling = Ruling("crash", traceback.format_exc(limit=-3))
        else:
            ruling = judge(arena, goals, staged, story)
            result["seconds"] = story.moments[-1].time - ASKED_AT
            if verbose:
                print(*tell(arena, goals, staged, story), sep="\n")
    if save and ruling.failure:
        save_scenario(arena, staged, case, save)
    return result | asdict(ruling) | {"elsewhere": _what_is_elsewhere(goals, staged)}


def _what_is_elsewhere(goals: list[Goal], staged: Staged) -> str:
    """It is empty unless the command could still be carried out. "The person at the sofa" cannot be elsewhere."""
    displaced = staged.displaced
    if staged.mishap != "elsewhere" or isinstance(goals[0], CountPeople):
        return ""
    if isinstance(displaced, Who) and displaced.trait:
        return "named people" if displaced.trait == "name" else "described people"
    return "things" if isinstance(displaced, Fetch) else ""


def tell(arena: Arena, goals: list[Goal], staged: Staged, story: Story) -> Iterator[str]:
    """The whole story of one command."""
    world = staged.scenario["world"]
    yield from (f"goal: {goal}" for goal in goals)
    yield f"began: {story.began:%A %d %B %Y, %H:%M}; {staged.mishap or 'no mishap'} {staged.displaced or ''}"
    for person in world["people"]:
        end = story.moments[-1].people.get(person["name"])
        part = "*" if person["name"] in staged.cast.values() else " "
        yield f"{part} {arena.room_at(person['at'][:2])}: {person} -> {end and [round(one, 1) for one in end]}"
    for holder in arena.holders:
        things = (f"{one['name']} {one['mass']:g} kg" for one in world["things"] if one["on"] == holder)
        yield f"  {holder} {arena.furniture[holder].centre}: {', '.join(things)}"
    yield from story.log
    for task in story.tasks:
        yield f"task: {task.steps} is {task.status}; reason {task.reason!r}; answer {task.answer!r}"
    for index in story.lifted:
        yield f"lifted from the {world['things'][index]['on']}: {story.things[index]}"


def save_scenario(arena: Arena, staged: Staged, case: Case, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    world = staged.scenario["world"] | {"map": Path(arena.world(folder)["map"]).name}
    keys = yaml.safe_dump(staged.scenario | {"world": world}, sort_keys=False, default_flow_style=None, width=120)
    name = "-".join(filter(None, ["gpsr", str(case.number), case.mishap]))
    (folder / f"{name}.yaml").write_text(f"# It failed with the seed {case.seed}.\n{keys}")


def choose_cases(commands: list[str], options: argparse.Namespace) -> list[Case]:
    numbers = options.only or range(1, len(commands) + 1, options.every)
    cases = []
    for number in numbers:
        if not 1 <= number <= len(commands):
            raise SystemExit(f"there is no command {number}: they are numbered from 1 to {len(commands)}.")
        seed = 1000 * options.seed + number
        # By the sum of its digits, so that every tenth command has both mishaps too.
        mishap = ("absent", "elsewhere")[sum(map(int, str(seed))) % 2] if options.adverse else ""
        cases.append(Case(number, commands[number - 1], seed, mishap))
    return cases


def earlier_results(path: Path) -> dict[Case, Result]:
    rows = map(json.loads, path.read_text().splitlines()) if path.exists() else ()
    return {Case(row["number"], row["command"], row["seed"], row["mishap"]): row for row in rows}


def summarise(results: list[Result]) -> Iterator[str]:
    right = [one for one in results if not one["failure"]]
    yield f"Right: {len(right)} of {len(results)} ({len(right) / len(results):.1%})"
    for kind, count in Counter(one["failure"] for one in results if one["failure"]).most_common():
        yield f"  {kind}: {count} ({', '.join(str(one['number']) for one in results if one['failure'] == kind)})"
    false = [str(one["number"]) for one in results if one["is_false_done"]]
    yield f'False "done": {len(false)}' + (f" ({', '.join(false)})" if false else "")
    for sort, count in sorted(Counter(one["elsewhere"] for one in results if one.get("elsewhere")).items()):
        found = sum(one["is_achieved"] for one in right if one.get("elsewhere") == sort)
        yield f"Found elsewhere, {sort}: {found} of {count}"
    if right:
        seconds = [one["seconds"] for one in right]
        yield f"Simulated time when right: median {statistics.median(seconds):.0f} s, longest {max(seconds):.0f} s"


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("commands", choices=["practice", "score"])
    parser.add_argument("--adverse", action="store_true", help="the thing or the person is absent, or elsewhere")
    parser.add_argument("--only", type=lambda text: [int(one) for one in text.split(",")], metavar="N,M")
    parser.add_argument("--every", type=int, default=1, metavar="K", help="only every Kth command")
    parser.add_argument("--seed", type=int, default=0, help="another set of worlds")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--verbose", action="store_true", help="print each command's whole story")
    parser.add_argument("--results", type=Path, default=Path(tempfile.gettempdir(), "gpsr-results.jsonl"))
    parser.add_argument("--resume", action="store_true", help="do not run again what the results already have")
    parser.add_argument("--save", type=Path, metavar="FOLDER", help="write each failure there as a scenario")
    options = parser.parse_args()
    if min(options.every, options.jobs) < 1 or options.seed < 0:
        parser.error("--every and --jobs are 1 or more, and --seed is 0 or more.")
    if "THYMOS_DATA" not in os.environ:
        parser.error("set THYMOS_DATA to the folder that has commands/gpsr-arena.json.")
    return options


def main() -> None:
    options = parse_options()
    data = Path(os.environ["THYMOS_DATA"], "commands")
    names = json.loads((data / "gpsr-arena.json").read_text())
    cases = choose_cases((data / f"gpsr-{options.commands}.txt").read_text().splitlines(), options)
    results = earlier_results(options.results) if options.resume else {}
    waiting = [case for case in cases if case not in results]
    run = partial(run_case, names, options.verbose, options.save)
    with ProcessPoolExecutor(options.jobs) as pool:
        for case, result in zip(waiting, (pool.map if options.jobs > 1 else map)(run, waiting), strict=True):
            results[case] = result
            with options.results.open("a") as file:
                file.write(json.dumps(result) + "\n")
            verdict = f"{result['failure'].upper()}: {result['detail']}" if result["failure"] else "right"
            print(f"{case.number:3} {case.command}{case.mishap and f' [{case.mishap}]'}: {verdict}", flush=True)
    print(*summarise([results[case] for case in cases]), sep="\n")


if __name__ == "__main__":
    main()
