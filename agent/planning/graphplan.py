"""Blum and Furst's Graphplan. It finds a plan with the fewest levels of independent steps, and ignores their cost.

Sets of facts and of actions are the bits of integers.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .grounding import GroundAction, GroundProblem, bits
from .problem import NoPlan, PlanStep

MOST_WORK = 400_000  # choices of an action in the backward search, and actions put in levels


class _Level(NamedTuple):
    """The actions that may be done at one time, the facts that may be true after them, and which exclude which."""

    actions: int
    action_mutexes: dict[int, int]
    facts: int
    fact_mutexes: dict[int, int]


class _OutOfWork(Exception):
    """The planner has reached its limit."""


def graphplan(problem: GroundProblem) -> list[PlanStep] | NoPlan:
    """Expand the planning graph and search it backwards, by turns, until there is a plan or there can be none."""
    try:
        return _PlanningGraph(problem).solve()
    except _OutOfWork:
        return NoPlan(gave_up=True)


def _passable(problem: GroundProblem) -> Iterator[GroundAction]:
    """The actions. One that leads where not every place has a way to is split, into one from each place that has."""
    for action in problem.actions:
        there = action.destination
        origins = [here for here in problem.positions if there is None or problem.travel(here, there) < math.inf]
        if len(origins) == len(problem.positions):
            yield action
            continue
        for here in origins:
            yield action._replace(requires=action.requires | problem.positions[here])
        if problem.start is None:
            yield action._replace(requires=action.requires | problem.unplaced)


class _PlanningGraph:
    """The levels so far, and the sets of goals that are known to fail at each.

    Action number i, below the number of facts, is the no-op that keeps fact i.
    """

    def __init__(self, problem: GroundProblem) -> None:
        self._goal = problem.goal
        real = list(_passable(problem))
        used = problem.goal
        for action in real:
            used |= action.requires
        self._noops = used.bit_length()
        self._steps = [action.step for action in real]
        kept = [1 << fact for fact in range(self._noops)]
        self._requires = kept + [action.requires for action in real]
        self._adds = kept + [action.adds & used for action in real]
        removes = [0] * self._noops + [action.removes & used for action in real]
        self._requiring = self._by_fact(self._requires)
        self._adding = self._by_fact(self._adds)
        removing = self._by_fact(removes)
        self._dependent = [
            _union(removing, requires | adds) | _union(self._requiring, removed) | _union(self._adding, removed)
            for requires, adds, removed in zip(self._requires, self._adds, removes, strict=True)
        ]
        facts = problem.state & used
        self._levels = [_Level(0, {}, facts, dict.fromkeys(bits(facts), 0))]
        self._failures: list[set[int]] = [set()]
        self._work = 0

    def _by_fact(self, masks: list[int]) -> list[int]:
        actions = [0] * self._noops
        for action, mask in enumerate(masks):
            for fact in bits(mask):
                actions[fact] |= 1 << action
        return actions

    def solve(self) -> list[PlanStep] | NoPlan:
        level_off = None  # the first level that all later ones equal
        failures_there = None
        while True:
            last = self._levels[-1]
            if _possible(last, self._goal):
                chosen = self._extract(self._goal, len(self._levels) - 1)
                if chosen is not None:
                    return [self._steps[action - self._noops] for action in chosen if action >= self._noops]
                if level_off is not None:
                    if failures_there == len(self._failures[level_off]):
                        return NoPlan()
                    failures_there = len(self._failures[level_off])
            elif level_off is not None:
                return NoPlan()
            new = last if level_off is not None else self._expand(last)
            if level_off is None and (new.facts, new.fact_mutexes) == (last.facts, last.fact_mutexes):
                level_off = len(self._levels)
            self._levels.append(new)
            self._failures.append(set())

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > MOST_WORK:
            raise _OutOfWork

    def _expand(self, before: _Level) -> _Level:
        usable = [action for action, requires in enumerate(self._requires) if _possible(before, requires)]
        self._spend(len(usable) + before.facts.bit_count() ** 2 // 10)
        actions = sum(1 << action for action in usable)
        competing = {fact: _union(self._requiring, others) for fact, others in before.fact_mutexes.items()}
        action_mutexes = {}
        facts = 0
        for action in usable:
            excluded = self._dependent[action] | _union(competing, self._requires[action])
            action_mutexes[action] = excluded & actions & ~(1 << action)
            facts |= self._adds[action]
        causes = {fact: self._adding[fact] & actions for fact in bits(facts)}
        fact_mutexes = {}
        for fact, own in causes.items():
            compatible = 0
            for action in bits(own):
                compatible |= actions & ~action_mutexes[action]
            fact_mutexes[fact] = sum(1 << other for other, theirs in causes.items() if not theirs & compatible)
        return _Level(actions, action_mutexes, facts, fact_mutexes)

    def _extract(self, goals: int, depth: int) -> list[int] | None:
        """The actions, in order, that make the goals true at that level."""
        if depth == 0:
            return []
        if goals in self._failures[depth]:
            return None
        for chosen in self._covers(goals, self._levels[depth]):
            required = 0
            for action in chosen:
                required |= self._requires[action]
            earlier = self._extract(required, depth - 1)
            if earlier is not None:
                return [*earlier, *chosen]
        self._failures[depth].add(goals)
        return None

    def _covers(self, goals: int, level: _Level) -> Iterator[tuple[int, ...]]:
        """Each set of a level's actions that adds all the goals, with no two mutex. No-ops are tried first."""
        stack: list[tuple[int, int, tuple[int, ...]]] = [(goals, level.actions, ())]
        while stack:
            left, allowed, chosen = stack.pop()
            self._spend(1)
            if not left:
                yield chosen
                continue
            resolvers = min((self._adding[goal] & allowed for goal in bits(left)), key=int.bit_count)
            for action in reversed(list(bits(resolvers))):
                stack.append((left & ~self._adds[action], allowed & ~level.action_mutexes[action], (*chosen, action)))


def _possible(level: _Level, facts: int) -> bool:
    """Whether the facts are all in the level, with no two mutex."""
    return not facts & ~level.facts and not any(level.fact_mutexes[fact] & facts for fact in bits(facts))


def _union(sets: list[int] | dict[int, int], facts: int) -> int:
    union = 0
    for fact in bits(facts):
        union |= sets[fact]
    return union
