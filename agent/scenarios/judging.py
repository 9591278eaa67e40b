"""Running a scenario, and judging it by the simulator's truth."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...configs.maps.site import Site
from ...configs.schemas.scenario import Expectations, ReachExpectation, SaidExpectation, Scenario
from ...core.errors import Location, Problem, suggest
from ...core.events import Event, Fault
from ...core.geometry import Point, format_point
from ...skills.contact.endings import ArmHit
from ...skills.runner import SkillEnded
from ..runtime.life import Life
from ..runtime.snapshot import Summary
from .leaf_timeout import LeafStuck, breaking_stuck_leaves, leaf_timeout
from .witness import SaidLine, Witness


@dataclass(frozen=True)
class Verdict:
    """How a scenario went, and the expectations that it did not meet. `account` is the witness's."""

    summary: Summary
    failures: tuple[Problem, ...]
    warnings: tuple[Problem, ...]
    account: dict[str, Any]


class _Approach:
    """How near the robot came to a point, in the time allowed."""

    def __init__(self, reach: ReachExpectation, site: Site) -> None:
        self.reach = reach
        self.nearest = math.inf
        self._point = reach.at or site.places[site.place_named(reach.place or "") or ""].point

    def watch(self, time: float, position: Point) -> None:
        if self.reach.by is None or time <= self.reach.by + 1e-9:
            self.nearest = min(self.nearest, math.dist(position, self._point))

    def failure(self) -> str:
        reach = self.reach
        target = f'"{reach.place}"' if reach.place else format_point(self._point)
        by = f" by {reach.by:g} s" if reach.by else ""
        return f"expected to come within {reach.within:g} m of {target}{by}, but the nearest was {self.nearest:.2f} m."


def judge(scenario: Scenario, seed: int, trace: Path | None = None, record: Path | None = None) -> Verdict:
    """A fault fails a scenario, unless the scenario expects it."""
    heard: list[Event] = []
    timeout = leaf_timeout()
    life = Life(scenario, seed=seed, trace=trace, record=record)
    witness = Witness(life)
    try:
        with breaking_stuck_leaves(life.monitor, timeout), life:
            life.listen(lambda _, event: heard.append(event) if isinstance(event, Fault | SkillEnded) else None)
            approaches = [_Approach(reach, life.monitor.site) for reach in scenario.expect.reach]

            def watch() -> None:
                for approach in approaches:
                    approach.watch(life.time, life.monitor.truth.pose.point)

            watch()
            life.monitor.watch(watch)
            life.run()
            life.desk.settle()
            account = witness.account()
    except LeafStuck as stuck:
        return Verdict(life.summary(), (Problem(Location(), str(stuck)),), life.warnings, witness.account())
    summary = life.summary()
    failures = list(_failures(scenario.expect, summary, heard))
    failures += _task_failures(scenario.expect, account["tasks"])
    failures += _thing_failures(scenario.expect, account["things"])
    failures += _speech_failures(scenario.expect, witness.said)
    failures += _arm_failures(scenario.expect, witness.arm_hits)
    failures += [Problem(one.reach.where(), one.failure()) for one in approaches if one.nearest > one.reach.within]
    return Verdict(summary, tuple(failures), life.warnings, account)


def _failures(expect: Expectations, summary: Summary, events: list[Event]) -> Iterator[Problem]:
    if expect.tree and summary.tree != expect.tree:
        failed = [one for one in events if isinstance(one, SkillEnded) and not one.outcome and not one.interrupted]
        clue = f" The last skill to fail: {failed[-1]}" if failed else ""
        clue += "." if clue and not clue.endswith((".", "?")) else ""
        found = f"it was {summary.tree} at {summary.time:g} s.{clue}"
        yield Problem(expect.where("tree"), f"expected the tree to be {expect.tree}, but {found}")
    for key in ("collisions", "falls"):
        if (wanted := getattr(expect, key)) not in (None, had := getattr(summary, key)):
            yield Problem(expect.where(key), f"expected {wanted} {key}, but had {had}.")
    if summary.faults != (expect.faults or 0):
        first = next((f" The first: {event}" for event in events if isinstance(event, Fault)), "")
        yield Problem(expect.where("faults"), f"expected {expect.faults or 0} faults, but had {summary.faults}.{first}")
    if expect.lowest_battery is not None and summary.lowest_battery < expect.lowest_battery:
        fell = f"it fell to {summary.lowest_battery:.3f}"
        message = f"expected the battery to stay at {expect.lowest_battery:g} or more, but {fell}."
        yield Problem(expect.where("lowest_battery"), message)
    for key, wanted, done in (("goals", expect.goals, summary.goals), ("duties", expect.duties, summary.duties)):
        for name, least in wanted.items():
            if done[name] < least:
                message = f"expected {name} to be finished {least} or more times, but it was {done[name]}."
                yield Problem(expect.where(key, name), message)


def _arm_failures(expect: Expectations, hits: list[tuple[float, ArmHit]]) -> Iterator[Problem]:
    if expect.arm_hits not in (None, len(hits)):
        first = next((f" The first, at {time:g} s: {hit}" for time, hit in hits), "")
        yield Problem(expect.where("arm_hits"), f"expected {expect.arm_hits} arm hits, but had {len(hits)}.{first}")


def _task_failures(expect: Expectations, tasks: list[dict[str, Any]]) -> Iterator[Problem]:
    by_id = {task["id"]: task for task in tasks}
    for id, status in expect.tasks.items():
        if (task := by_id.get(id)) is None:
            found = f"there is no such task. {suggest(id, by_id, 'ids')}"
        elif task["status"] != status:
            found = f"it is {task['status']}" + (f": {task['reason'].rstrip('.')}." if task["reason"] else ".")
        else:
            continue
        yield Problem(expect.where("tasks", id), f'expected the task "{id}" to be {status}, but {found}')


def _thing_failures(expect: Expectations, things: list[dict[str, Any]]) -> Iterator[Problem]:
    for wanted in expect.things:
        named = [thing for thing in things if thing["name"] == wanted.name]
        if not any((thing["on"], thing["with"]) == (wanted.on, wanted.holder) for thing in named):
            place = f'on "{wanted.on}"' if wanted.on else f"with {wanted.holder}"
            found = " and ".join(map(_place_of, named)) or "not known where"
            verb = "they are" if len(named) > 1 else "it is"
            yield Problem(wanted.where(), f'expected "{wanted.name}" to be {place}, but {verb} {found}.')


def _place_of(thing: dict[str, Any]) -> str:
    if thing["with"]:
        return f"with {thing['with']}"
    return f'on "{thing["on"]}"' if thing["on"] else f"at {format_point(thing['at'][:2])}"


def _speech_failures(expect: Expectations, said: list[SaidLine]) -> Iterator[Problem]:
    for index, wanted in enumerate(expect.said):
        count = len(_lines_like(wanted, said))
        if count == 0 if wanted.times is None else count != wanted.times:
            how_often = "" if wanted.times is None else f" {_times(wanted.times)}"
            found = f"it did so {_times(count)}" if count else "it did not"
            yield Problem(
                expect.where("said", index), f"expected the robot to say {_words(wanted)}{how_often}, but {found}."
            )
    for index, barred in enumerate(expect.never_said):
        for line in _lines_like(barred, said)[:1]:
            found = f'at {line.time:g} s it said "{line.text}"'
            yield Problem(expect.where("never_said", index), f"expected it never to say {_words(barred)}, but {found}.")


def _lines_like(wanted: SaidExpectation, said: list[SaidLine]) -> list[SaidLine]:
    with_words = (line for line in said if wanted.text.casefold() in line.text.casefold())
    return [line for line in with_words if wanted.to is None or wanted.to in line.near]


def _words(wanted: SaidExpectation) -> str:
    return f'"{wanted.text}"' + (f" to {wanted.to}" if wanted.to else "")


def _times(count: int) -> str:
    return "once" if count == 1 else f"{count} times"
