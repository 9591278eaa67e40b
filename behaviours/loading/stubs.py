"""Stand-ins for nodes that cannot run here, and the scripts that they play."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..engine.node import Binding, Node
from ..engine.status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result
from ..nodes.controls import Sequence

_LETTERS = {"S": SUCCESS, "F": FAILURE, "R": RUNNING}


@dataclass
class StubSet:
    """The stubs of one dry run: what each is to give, and a log of what they did.

    `plays` has a string of S, F and R by a stub's name or type. `ticked` and `halted` log the stubs' names.
    """

    plays: Mapping[str, str] = field(default_factory=dict)
    names: set[str] = field(default_factory=set)  # the names and types of all stubs
    ticked: list[str] = field(default_factory=list)
    halted: list[str] = field(default_factory=list)

    def has_play(self, name: str, type_name: str) -> bool:
        return name in self.plays or type_name in self.plays


class Stub(Node):
    """A stand-in for a leaf, which gives its statuses in turn, for ever.

    With an R among them it is a long-running action, and otherwise a condition.
    """

    def __init__(self, binding: Binding, stubs: StubSet) -> None:
        super().__init__(binding)
        play = stubs.plays.get(self.name) or stubs.plays.get(self.type_name) or "S"
        self._stubs = stubs
        self._lasts = "R" in play
        self._statuses = itertools.cycle([_LETTERS[letter] for letter in play])
        stubs.names |= {self.name, self.type_name}

    def act(self) -> Result:
        if self._lasts and self.status is not IDLE and self.status is not RUNNING:
            return self.status
        self._stubs.ticked.append(self.name)
        return next(self._statuses)

    def halted(self) -> None:
        self._stubs.halted.append(self.name)


class PassThrough(Sequence):
    """An unknown node with children. It runs them in order, and so gives a lone child's result."""

    def act(self) -> Result:
        if (result := super().act()) is SKIPPED:
            self.status = IDLE
        return result
