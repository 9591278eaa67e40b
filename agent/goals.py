"""Which goal is being pursued and why, and what came of the others."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from ..configs.personality import Personality
from ..core.events import Event, Events
from ..core.service import Service
from .drives import Drives
from .policy import DominantMotivation

Ending = Literal["finished", "failed", "interrupted"]


@dataclass(frozen=True)
class GoalChosen(Event):
    goal: str
    why: str

    def __str__(self) -> str:
        return f"{self.goal}: {self.why}"


@dataclass(frozen=True)
class GoalEnded(Event):
    goal: str
    ending: Ending

    def __str__(self) -> str:
        return f"{self.goal} {'was interrupted' if self.ending == 'interrupted' else self.ending}"


class Goals(Service):
    def __init__(
        self,
        personality: Personality,
        drives: Drives,
        policy: DominantMotivation,
        events: Events,
        has_company: Callable[[], bool],
    ) -> None:
        self.declared, self.policy = personality.goals, policy
        self._drives, self._events, self._has_company = drives, events, has_company
        self.current: GoalChosen | None = None
        self.finished = dict.fromkeys(self.declared, 0)

    def begin(self, goal: str, why: str) -> GoalChosen:
        """A tree starts the new branch before it halts the old, so the old pursuit ends here."""
        self.end(self.current, "interrupted")
        self.current = GoalChosen(goal, why)
        self._events.emit(self.current)
        return self.current

    def end(self, pursuit: GoalChosen | None, ending: Ending) -> None:
        if pursuit is None or pursuit is not self.current:
            return
        self.current, goal = None, self.declared[pursuit.goal]
        if ending == "finished":
            self.finished[pursuit.goal] += 1
            if goal.meets:
                self._drives.ease(goal.meets, goal.relief)
        if ending != "interrupted":
            self.policy.ended(pursuit.goal, ending == "finished", self._has_company())
        self._events.emit(GoalEnded(pursuit.goal, ending))
