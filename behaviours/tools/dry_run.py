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
from ..loading.stubs import Rehearsal
from ..tree import SteppedTree

TICK = 0.1  # s


class Pass(NamedTuple):
    status: Result
    ticked: list[str]
    halted: list[str]
    problems: list[Problem]


class DryRun:
    def __init__(
        self,
        path: Path,
        plugins: Iterable[Path],
        plays: Mapping[str, str],
        entries: Mapping[str, Any],
        options: Options,
    ) -> None:
        self._clock = Clock()
        self._rehearsal = Rehearsal(plays)
        self._path = path
        self._problems: list[Problem] = []
        self._improvised: set[str] = set()
        self._understudied: set[str] = set()
        self._skill_plays = {name: itertools.cycle(play) for name, play in plays.items()}
        events = Events(self._clock)
        events.listen(self._note)
        context = Context(self._clock, events, improvises=self._improvises, understudy=self._understudy)
        options = replace(options, rehearsal=self._rehearsal)
        self.tree = SteppedTree(path, load_registry(plugins), context, entries, options)

    def unmatched_plays(self) -> Iterator[Problem]:
        cast = self._rehearsal.cast | self._understudied
        for name in self._rehearsal.plays:
            if name not in cast:
                message = f'--play names "{name}", and no stub has that name or type. {suggest(name, cast, "stubs")}'
                yield Problem(Location(self._path), message, "warning")

    def passes(self) -> Iterator[Pass]:
        """One pass for each tick, for ever. A tree that finishes starts afresh."""
        rehearsal = self._rehearsal
        for count in itertools.count():
            self._clock.now = count * TICK
            rehearsal.ticked = []
            rehearsal.halted = []
            self._problems = []
            yield Pass(self.tree.single_pass(), rehearsal.ticked, sorted(rehearsal.halted), self._problems)

    def _note(self, _: float, event: Event) -> None:
        if isinstance(event, Notice):
            self._problems.append(Problem(Location(), event.text, "error" if isinstance(event, Fault) else "note"))

    def _improvises(self, entry: Entry) -> bool:
        """Where there are stubs, the program that they belong to may have written any entry."""
        if self._rehearsal.cast and entry.key not in self._improvised:
            self._improvised.add(entry.key)
            message = (
                f'nothing has written "{entry.key}", so it counts as 0. Give it a value with --set {entry.key}=VALUE.'
            )
            self._problems.append(Problem(Location(self._path), message, "warning"))
        return bool(self._rehearsal.cast)

    def _understudy(self, skill: Skill) -> Outcome | None:
        self._rehearsal.ticked.append(name := type(skill).__name__)
        self._understudied.add(name)
        letter = next(self._skill_plays[name]) if name in self._skill_plays else "S"
        return None if letter == "R" else Outcome(letter == "S")
