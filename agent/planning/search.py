"""A forward search that counts travel: a quick first plan, made shorter, and then bettered if the errand is small."""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from .grounding import GroundAction, GroundProblem, bits
from .problem import NoPlan, PlanStep
from .shortening import LEAST_GAIN, shorten, time_of
from .state_space import Situation, StateSpace

GREEDY_WORK = 3_000_000  # states expanded times the problem's actions, after which it gives up
EXACT_STATES = 3000  # states generated in the search for the very best plan


class _Node(NamedTuple):
    situation: Situation
    time: float
    action: GroundAction | None = None
    parent: "_Node | None" = None

    def actions(self) -> list[GroundAction]:
        found = []
        node = self
        while node.action is not None and node.parent is not None:
            found.append(node.action)
            node = node.parent
        return found[::-1]


class _Estimate(NamedTuple):
    steps: int
    next_facts: int  # an action that adds one of these is worth trying first


class _RelaxedPlans:
    """Hoffmann and Nebel's FF heuristic: the length of a plan in which no fact is ever removed."""

    def __init__(self, space: StateSpace) -> None:
        self._free = space.open_places | space.problem.absences
        self._goal = space.problem.goal
        self._rules = [(action.requires & ~self._free, action.adds & ~self._free) for action in space.actions]
        self._causes: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for rule in self._rules:
            for fact in bits(rule[1]):
                self._causes[fact].append(rule)
        self._known: dict[int, _Estimate | None] = {}

    def estimate(self, state: int) -> _Estimate | None:
        """None if the goal cannot be reached even so."""
        state |= self._free
        if state not in self._known:
            levels = self._levels(state)
            self._known[state] = self._extract(levels) if levels else None
        return self._known[state]

    def _levels(self, reached: int) -> list[int]:
        levels = [reached]
        while self._goal & ~reached:
            missing = ~reached
            for requires, adds in self._rules:
                if not requires & missing:
                    reached |= adds
            if reached == levels[-1]:
                return []
            levels.append(reached)
        return levels

    def _extract(self, levels: Sequence[int]) -> _Estimate:
        wanted = self._goal
        steps = 0
        due = 0
        for earlier in reversed(levels[:-1]):
            due = left = wanted & ~earlier
            wanted &= earlier
            while left:
                usable = (rule for rule in self._causes[left.bit_length() - 1] if not rule[0] & ~earlier)
                requires, adds = min(usable, key=lambda rule: (rule[0] & ~levels[0] & ~wanted).bit_count())
                left &= ~adds
                wanted |= requires
                steps += 1
        return _Estimate(steps, due)


def search_plan(problem: GroundProblem) -> list[PlanStep] | NoPlan:
    """A plan that takes little time, travel included."""
    space = StateSpace(problem)
    first = _greedy(space)
    if isinstance(first, NoPlan):
        return first
    short = shorten(space, first)
    return space.steps(_quickest(space, time_of(space, short)) or short)


def _greedy(space: StateSpace) -> list[GroundAction] | NoPlan:
    """Greedy best-first search. A state waits under its parent's estimate, so few are ever estimated."""
    relaxed = _RelaxedPlans(space)
    order = count()
    frontier = [(0, False, 0.0, next(order), _Node(space.start, 0.0))]
    seen = {space.start}
    for _ in range(GREEDY_WORK // (len(space.actions) + 100)):
        if not frontier:
            return NoPlan()
        node = heapq.heappop(frontier)[-1]
        if space.is_goal(node.situation):
            return node.actions()
        estimate = relaxed.estimate(node.situation[0])
        if estimate is None:
            continue
        for action, situation, time in space.successors(node.situation):
            if situation not in seen:
                seen.add(situation)
                child = _Node(situation, node.time + time, action, node)
                unhelpful = not action.adds & estimate.next_facts
                heapq.heappush(frontier, (estimate.steps, unhelpful, child.time, next(order), child))
    return NoPlan(gave_up=True)


def _quickest(space: StateSpace, to_beat: float) -> list[GroundAction] | None:
    """Uniform-cost search for a plan under `to_beat` [s]. None if there is none, or it takes too long to tell."""
    order = count()
    frontier = [(0.0, next(order), _Node(space.start, 0.0))]
    best = {space.start: 0.0}
    generated = 0
    while frontier and generated < EXACT_STATES:
        node = heapq.heappop(frontier)[-1]
        if space.is_goal(node.situation):
            return node.actions()
        if node.time > best[node.situation]:
            continue
        for action, situation, time in space.successors(node.situation):
            generated += 1
            time += node.time
            if time < best.get(situation, to_beat - LEAST_GAIN):
                best[situation] = time
                heapq.heappush(frontier, (time, next(order), _Node(situation, time, action, node)))
    return None
