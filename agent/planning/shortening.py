"""Local search on a plan: drop a step, do it with another object, or do two stretches in the other order."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from .grounding import GroundAction
from .problem import PlanStep
from .state_space import Situation, StateSpace

MOST_PASSES = 40
LEAST_GAIN = 1e-6  # [s]

Plan = list[GroundAction]


def time_of(space: StateSpace, plan: Sequence[GroundAction]) -> float:
    """How long [s] a plan takes. It is infinite if the plan fails."""
    situations, times = _trace(space, plan)
    return times[-1] if len(situations) > len(plan) and space.is_goal(situations[-1]) else math.inf


def _trace(space: StateSpace, plan: Sequence[GroundAction]) -> tuple[list[Situation], list[float]]:
    """The situation and the time before each step and after the last, as far as the plan can be followed."""
    situations = [space.start]
    times = [0.0]
    for action in plan:
        outcome = space.apply(situations[-1], action)
        if outcome is None:
            break
        situations.append(outcome[0])
        times.append(times[-1] + outcome[1])
    return situations, times


def shorten(space: StateSpace, plan: Plan) -> Plan:
    """A plan that is no slower, and that no single change makes quicker."""
    editor = _Editor(space, plan)
    for _ in range(MOST_PASSES):
        before = editor.time
        editor.change_steps()
        editor.exchange_stretches()
        if editor.time == before:
            break
    return editor.plan


class _Editor:
    """Holds the best plan so far, and takes each change that makes it quicker."""

    def __init__(self, space: StateSpace, plan: Plan) -> None:
        self._space = space
        self._by_step = {action.step: action for action in space.actions}
        self._alike: dict[tuple[int, PlanStep], list[GroundAction]] = defaultdict(list)
        for action in space.actions:
            for key in _with_one_blank(action.step):
                self._alike[key].append(action)
        self._take(plan)

    def _take(self, plan: Plan) -> None:
        self.plan = plan
        self._situations, self._times = _trace(self._space, plan)
        self.time = self._times[-1]

    def change_steps(self) -> None:
        index = 0
        while index < len(self.plan):
            if not self._try(index, self.plan[index + 1 :], {}):
                self._change_an_argument(index)
                index += 1

    def _change_an_argument(self, index: int) -> None:
        missing = ~(self._situations[index][0] | self._space.open_places | self._space.problem.absences)
        for position, blanked in _with_one_blank(self.plan[index].step):
            for other in self._alike[position, blanked]:
                if index < len(self.plan) and other is not self.plan[index] and not other.requires & missing:
                    old = self.plan[index].step.arguments[position : position + 1]
                    self._try(
                        index, [other, *self.plan[index + 1 :]], dict.fromkeys(old, other.step.arguments[position])
                    )

    def _try(self, index: int, rest: Plan, renaming: dict[str, str] | None) -> bool:
        """Take the plan that goes on from `index` with `rest`, if it is quicker.

        With a `renaming`, a step that can no longer be done is tried with the new name, and otherwise left out.
        """
        situation = self._situations[index]
        time = self._times[index]
        done = []
        for action in rest:
            outcome = self._space.apply(situation, action)
            if outcome is None and renaming is None:
                return False
            if outcome is None and renaming:
                name, arguments = action.step
                renamed = PlanStep(name, tuple(renaming.get(argument, argument) for argument in arguments))
                action = self._by_step.get(renamed, action)
                outcome = self._space.apply(situation, action)
            if outcome is not None:
                situation = outcome[0]
                time += outcome[1]
                done.append(action)
        if time > self.time - LEAST_GAIN or not self._space.is_goal(situation):
            return False
        self._take(self.plan[:index] + done)
        return True

    def exchange_stretches(self) -> None:
        """The or-3opt move of the travelling salesman's problem. Only an exchange that saves travel is replayed."""
        legs = self._legs()
        for first, middle, end in combinations(range(len(self.plan) + 1), 3):
            now = legs[first][first] + legs[middle][middle] + legs[end][end]
            if legs[first][middle] + legs[end][first] + legs[middle][end] < now - LEAST_GAIN:
                plan = self.plan
                if self._try(first, plan[middle:end] + plan[first:middle] + plan[end:], None):
                    legs = self._legs()

    def _legs(self) -> list[list[float]]:
        """The time [s] from where the robot is before step i to where step j is done. The end is anywhere."""
        places = [action.place or action.destination for action in self.plan] + [None]
        return [
            [0.0 if there in (None, here) else self._space.route(here, there).time for there in places]
            for _, here in self._situations
        ]


def _with_one_blank(step: PlanStep) -> Iterator[tuple[int, PlanStep]]:
    name, arguments = step
    for position in range(len(arguments)):
        yield position, PlanStep(name, arguments[:position] + arguments[position + 1 :])
