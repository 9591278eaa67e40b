"""What goals and tasks have cost this one robot."""

import math
from collections.abc import MutableMapping
from typing import Any, NamedTuple

FORMAT = 1
GOAL_BLEND = 0.1  # the weight of the latest try, once there have been ten
WORK_BLEND = 0.2  # the same for a task that was cheaper than expected; a dearer one counts in full
MOST_KINDS_OF_WORK = 200

_GOAL, _WORK = "goal ", "work "


class GoalCost(NamedTuple):
    """The mean length [s] of a goal, the share of tries that `succeeds`, and the `tries` that these rest on."""

    seconds: float = 45.0
    succeeds: float = 0.85
    tries: float = 2.0


class WorkCost(NamedTuple):
    """The time [s] that a task takes, and the share of the battery that it uses."""

    seconds: float
    charge: float


class CostBook:
    """Running estimates from the robot's own tries. They are written through to `store`, if there is one."""

    def __init__(self, store: MutableMapping[str, Any] | None = None) -> None:
        self._store = store
        self._goals: dict[str, GoalCost] = {}
        self._work: dict[str, WorkCost] = {}
        for key, entry in store.items() if store else ():
            if key.startswith(_GOAL) and (numbers := _numbers(entry, len(GoalCost._fields))):
                self._goals[key.removeprefix(_GOAL)] = GoalCost(*numbers)
            elif key.startswith(_WORK) and (numbers := _numbers(entry, len(WorkCost._fields))):
                self._work[key.removeprefix(_WORK)] = WorkCost(*numbers)

    def of_goal(self, goal: str) -> GoalCost:
        return self._goals.get(goal, _UNTRIED)

    def of_work(self, kind: str) -> WorkCost | None:
        """None for a kind of task that has never been done."""
        return self._work.get(kind)

    def note_goal(self, goal: str, seconds: float, succeeded: bool) -> None:
        old = self.of_goal(goal)
        weight = max(GOAL_BLEND, 1 / (old.tries + 1))
        self._goals[goal] = GoalCost(
            old.seconds + weight * (seconds - old.seconds),
            old.succeeds + weight * (succeeded - old.succeeds),
            old.tries + 1,
        )
        self._keep(_GOAL + goal, self._goals[goal])

    def note_work(self, kind: str, cost: WorkCost) -> None:
        """The estimate rises at once and falls slowly, since too little charge does more harm than too much."""
        if kind not in self._work and len(self._work) >= MOST_KINDS_OF_WORK:
            cheapest = min(self._work, key=lambda other: self._work[other].charge)
            del self._work[cheapest]
            if self._store is not None:
                self._store.pop(_WORK + cheapest, None)
        pairs = zip(self._work.get(kind, cost), cost, strict=True)
        self._work[kind] = WorkCost(*(max(new, old + WORK_BLEND * (new - old)) for old, new in pairs))
        self._keep(_WORK + kind, self._work[kind])

    def _keep(self, key: str, numbers: tuple[float, ...]) -> None:
        if self._store is not None:
            self._store[key] = {"format": FORMAT, "numbers": list(numbers)}


def _numbers(entry: Any, count: int) -> list[float] | None:
    """None for an entry that is damaged, or of another format. That cost is then learnt again."""
    numbers = entry.get("numbers") if isinstance(entry, dict) and entry.get("format") == FORMAT else None
    if not isinstance(numbers, list) or len(numbers) != count:
        return None
    return numbers if all(isinstance(one, int | float) and 0 <= one < math.inf for one in numbers) else None


_UNTRIED = GoalCost()
