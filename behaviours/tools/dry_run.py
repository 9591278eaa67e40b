"""Ticking any tree with no robot."""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ...core.clock import Clock
from ...core.errors import Location, Problem, suggest
from ...core.events import Event, Events, Fault, Notice
from ...skills.skill import Outcome, Skill
from ..engine.blackboard import Entry
from ..engine.context import Context
from ..engine.status import Result
from ..loading.builder import Options
from ..loading.registry import load_registry
from ..loading.stubs import StubSet
from ..tree import SteppedTree

TICK = 0.1  # s


class Pass(NamedTuple):
    """What happened in one pass of a dry run.

    `status` is the root's result. `ticked` and `halted` have the names of stubs.
    """

    status: Result
    ticked: list[str]
    halted: list[str]
    problems: list[Problem]


class DryRun:
    """A run of a tree with no robot, in which stubs stand in for the leaves that cannot run.

    `plays` gives the stubs' statuses, by name or type. `entries` are the blackboard's first values.
    """

    def __init__(
        self,
        path: Path,
        plugins: Iterable[Path],
        plays: Mapping[str, str],
        entries: Mapping[str, Any],
        options: Options,
    ) -> None:
        self._clock = Clock()
        self._stubs = StubSet(plays)
        self._path = path
        self._problems: list[Problem] = []
        self._assumed_keys: set[str] = set()
        self._stubbed_skills: set[str] = set()
        self._skill_plays = {name: itertools.cycle(play) for name, play in plays.items()}
        events = Events(self._clock)
        events.listen(self._collect_notice)
        context = Context(self._clock, events, may_assume_zero=self._may_assume_zero, skill_stub=self._stub_skill)
        options = replace(options, stubs=self._stubs)
        self.tree = SteppedTree(path, load_registry(plugins), context, entries, options)

    def unmatched_plays(self) -> Iterator[Problem]:
        known = self._stubs.names | self._stubbed_skills
        for name in self._stubs.plays:
            if name not in known:
                message = f'--play names "{name}", and no stub has that name or type. {suggest(name, known, "stubs")}'
                yield Problem(Location(self._path), message, "warning")

    def passes(self) -> Iterator[Pass]:
        """One pass for each tick, for ever. A tree that finishes starts afresh."""
        stubs = self._stubs
        for count in itertools.count():
            self._clock.now = count * TICK
            stubs.ticked = []
            stubs.halted = []
            self._problems = []
            yield Pass(self.tree.single_pass(), stubs.ticked, sorted(stubs.halted), self._problems)

    def _collect_notice(self, _: float, event: Event) -> None:
        if isinstance(event, Notice):
            self._problems.append(Problem(Location(), event.text, "error" if isinstance(event, Fault) else "note"))

    def _may_assume_zero(self, entry: Entry) -> bool:
        """Where there are stubs, the program that they belong to may have written any entry."""
        if self._stubs.names and entry.key not in self._assumed_keys:
            self._assumed_keys.add(entry.key)
            message = (
                f'nothing has written "{entry.key}", so it counts as 0. Give it a value with --set {entry.key}=VALUE.'
            )
            self._problems.append(Problem(Location(self._path), message, "warning"))
        return bool(self._stubs.names)

    def _stub_skill(self, skill: Skill) -> Outcome | None:
        self._stubs.ticked.append(name := type(skill).__name__)
        self._stubbed_skills.add(name)
        letter = next(self._skill_plays[name]) if name in self._skill_plays else "S"
        return None if letter == "R" else Outcome(letter == "S")
