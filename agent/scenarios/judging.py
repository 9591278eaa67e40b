"""Running a scenario, and judging it by the simulator's truth."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ...configs.maps.site import Site
from ...configs.schemas.scenario import Expectations, ReachExpectation, Scenario
from ...core.errors import Location, Problem
from ...core.events import Event, Fault
from ...core.geometry import Point, format_point
from ...skills.command_builder import Said
from ...skills.runner import SkillEnded
from ..runtime.life import Life
from ..runtime.snapshot import Summary
from .leaf_timeout import LeafStuck, breaking_stuck_leaves, leaf_timeout


@dataclass(frozen=True)
class Verdict:
    """How a scenario went, and the expectations that it did not meet."""

    summary: Summary
    failures: tuple[Problem, ...]
    warnings: tuple[Problem, ...]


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
    try:
        with breaking_stuck_leaves(life.monitor, timeout), life:
            life.listen(lambda _, event: heard.append(event) if isinstance(event, Said | Fault | SkillEnded) else None)
            approaches = [_Approach(reach, life.monitor.site) for reach in scenario.expect.reach]

            def watch() -> None:
                for approach in approaches:
                    approach.watch(life.time, life.monitor.truth.pose.point)

            watch()
            life.monitor.watch(watch)
            life.run()
    except LeafStuck as stuck:
        return Verdict(life.summary(), (Problem(Location(), str(stuck)),), life.warnings)
    summary = life.summary()
    failures = list(_failures(scenario.expect, summary, heard))
    failures += [Problem(one.reach.where(), one.failure()) for one in approaches if one.nearest > one.reach.within]
    return Verdict(summary, tuple(failures), life.warnings)


def _failures(expect: Expectations, summary: Summary, events: list[Event]) -> Iterator[Problem]:
    if expect.tree and summary.tree != expect.tree:
        failed = [one for one in events if isinstance(one, SkillEnded) and not one.outcome and not one.interrupted]
        clue = f" The last skill to fail: {failed[-1]}".removesuffix(".") + "." if failed else ""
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
    said = [event.text.casefold() for event in events if isinstance(event, Said)]
    for index, words in enumerate(expect.said):
        if not any(words.casefold() in text for text in said):
            yield Problem(expect.where("said", index), f'expected the robot to say "{words}", but it did not.')
