"""The states of a ground problem, with each journey folded into the action that it is made for."""

import heapq
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .grounding import GroundAction, GroundProblem
from .problem import PlanStep

Situation = tuple[int, str | None]  # the facts, and where the robot is


class _Route(NamedTuple):
    time: float  # [s]
    moves: tuple[GroundAction, ...]


class StateSpace:
    """Applies actions, going first to where each must be done. So a search never tries a journey for its own sake.

    Attributes:
        actions: What a search chooses among. A plain move is among them only where it can matter in itself.
        open_places: The bits of the places that a plain move leads to.
    """

    def __init__(self, problem: GroundProblem) -> None:
        self.problem = problem
        self.start: Situation = (problem.state, problem.start)
        self._moves: dict[str, GroundAction] = {}
        self._routes: dict[tuple[str | None, str], _Route] = {}
        self.actions: list[GroundAction] = []
        moves = []
        for action in problem.actions:
            there = action.destination
            if there is not None and self._only_moves(action, there):
                moves.append((there, action))
            else:
                self.actions.append(action)
        for there, move in sorted(moves, key=lambda pair: pair[1].cost):
            self._moves.setdefault(there, move)
        self.open_places = sum(problem.positions[place] for place in self._moves)
        any_matters = problem.absences or any(action.destination is not None for action in self.actions)
        self.actions += [move for move in self._moves.values() if any_matters or move.adds & problem.goal]

    def _only_moves(self, action: GroundAction, there: str) -> bool:
        problem = self.problem
        about_places = sum(problem.positions.values()) | problem.absences | problem.unplaced
        changes_more = action.adds & ~problem.absences != problem.positions[there] or action.removes & ~about_places
        return not action.requires and not changes_more

    def is_goal(self, situation: Situation) -> bool:
        return not self.problem.goal & ~situation[0]

    def successors(self, situation: Situation) -> Iterator[tuple[GroundAction, Situation, float]]:
        """Each action that can be done next, with where it leads and the time [s] that it takes."""
        missing = ~(situation[0] | self.open_places | self.problem.absences)
        for action in [action for action in self.actions if not action.requires & missing]:
            outcome = self.apply(situation, action)
            if outcome is not None:
                yield action, *outcome

    def apply(self, situation: Situation, action: GroundAction) -> tuple[Situation, float] | None:
        """The situation after an action and the time [s] that it takes; None if it cannot be done."""
        state, here = situation
        target = action.destination and self._move_target(action)
        there = target or action.place
        time = 0.0
        if there is not None and there != here:
            time, moves = self.route(here, there)
            for move in moves:
                state = state & ~move.removes | move.adds
            here = there
        if target and time < math.inf:
            return (state & ~action.removes | action.adds, here), time
        if action.destination is not None:
            time += self._travel(here, action.destination)
            here = action.destination
        if action.requires & ~state or time == math.inf:
            return None
        return (state & ~action.removes | action.adds, here), time + action.cost

    def _move_target(self, action: GroundAction) -> str | None:
        there = action.destination
        return there if there is not None and self._moves.get(there) is action else None

    def steps(self, actions: Sequence[GroundAction]) -> list[PlanStep]:
        """The plan that does those actions, with its journeys written out."""
        steps = []
        here = self.problem.start
        for action in actions:
            there = self._move_target(action) or action.place
            if there is not None and there != here:
                steps += [move.step for move in self.route(here, there).moves]
            if self._move_target(action) is None:
                steps.append(action.step)
            here = action.destination or there or here
        return steps

    def route(self, here: str | None, there: str) -> _Route:
        """The direct way if there is one, or else the quickest by way of other places."""
        route = self._routes.get((here, there))
        if route is None:
            route = self._routes[here, there] = self._find_route(here, there)
        return route

    def _travel(self, here: str | None, there: str) -> float:
        return 0.0 if here is None else self.problem.travel(here, there)

    def _find_route(self, here: str | None, there: str) -> _Route:
        if there not in self._moves:
            return _Route(math.inf, ())
        direct = self._travel(here, there)
        if here is None or direct < math.inf:
            return _Route(direct + self._moves[there].cost, (self._moves[there],))
        frontier: list[tuple[float, tuple[str, ...]]] = [(0.0, (here,))]
        visited = set()
        while frontier:
            time, path = heapq.heappop(frontier)
            if path[-1] == there:
                return _Route(time, tuple(self._moves[place] for place in path[1:]))
            if path[-1] not in visited:
                visited.add(path[-1])
                for place, move in self._moves.items():
                    leg = math.inf if place in visited else self._travel(path[-1], place)
                    if leg < math.inf:
                        heapq.heappush(frontier, (time + leg + move.cost, (*path, place)))
        return _Route(math.inf, ())
