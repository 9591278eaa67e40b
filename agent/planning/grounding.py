"""From operators with parameters to numbered facts and the steps that may ever apply."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .problem import AT, Atom, Operator, PlanningProblem, PlanStep, Variable
from .rete import ReteNetwork, picker


def is_position(atom: Atom) -> bool:
    return atom[0] == AT and len(atom) == 2


def start_of(problem: PlanningProblem) -> str | None:
    """Where the robot is, if the facts say."""
    return min((fact[1] for fact in problem.facts if is_position(fact)), default=None)


def destinations(problem: PlanningProblem) -> list[str]:
    """Every place that an operator may take the robot to."""
    places: list[str] = []
    for operator in problem.operators:
        for _, place in filter(is_position, operator.adds):
            places += problem.objects.get(operator.parameters[place], ()) if isinstance(place, Variable) else [place]
    return list(dict.fromkeys(places))


def cut_off_places(problem: PlanningProblem) -> set[str]:
    """The destinations to which there is no way from the start, even by way of the others."""
    start = start_of(problem)
    if start is None:
        return set()
    left = [place for place in destinations(problem) if place != start]
    reached = [start]
    for here in reached:
        reached += [place for place in left if problem.travel(here, place) < math.inf]
        left = [place for place in left if place not in reached]
    return set(left)


class StepAtoms(NamedTuple):
    """A step, and its operator's atoms with the step's arguments put in."""

    step: PlanStep
    requires: list[Atom]
    forbids: list[Atom]
    adds: list[Atom]
    removes: list[Atom]
    cost: float


def _instantiator(operator: Operator) -> Callable[[PlanStep], StepAtoms]:
    parameters = list(operator.parameters)
    constants: list[str] = []

    def position(term: str) -> int:
        if isinstance(term, Variable):
            return parameters.index(term)
        constants.append(term)
        return len(parameters) + len(constants) - 1

    parts = (operator.requires, operator.forbids, operator.adds, operator.removes)
    requires, forbids, adds, removes = [[picker([position(term) for term in atom]) for atom in part] for part in parts]
    tail = tuple(constants)

    def instantiate(step: PlanStep) -> StepAtoms:
        terms = step.arguments + tail
        return StepAtoms(
            step,
            [pick(terms) for pick in requires],
            [pick(terms) for pick in forbids],
            [pick(terms) for pick in adds],
            [pick(terms) for pick in removes],
            operator.cost,
        )

    return instantiate


def permanent_facts(problem: PlanningProblem) -> frozenset[Atom]:
    """The facts that are true now and always."""
    changing = {AT} | {atom[0] for operator in problem.operators for atom in operator.removes}
    return problem.lasting | {fact for fact in problem.facts if fact[0] not in changing}


def reachable_steps(problem: PlanningProblem) -> list[StepAtoms]:
    """The steps that could apply if no fact were ever removed, level by level as in a planning graph."""
    network = ReteNetwork(problem.operators, problem.objects)
    instantiate = {operator.name: _instantiator(operator) for operator in problem.operators}
    permanent = permanent_facts(problem)
    cut_off = {(AT, place) for place in cut_off_places(problem)}
    known = set(problem.facts)
    fresh = sorted(known)
    steps: list[StepAtoms] = []
    while matches := network.add(fresh):
        fresh = []
        for match in matches:
            step = instantiate[match.operator](match)
            if permanent.isdisjoint(step.forbids) and cut_off.isdisjoint(step.adds):
                steps.append(step)
                for fact in step.adds:
                    if fact not in known:
                        known.add(fact)
                        fresh.append(fact)
    return steps


def bits(mask: int) -> Iterator[int]:
    """The numbers of the bits that are set, lowest first."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class GroundAction(NamedTuple):
    """A step whose conditions and effects are sets of numbered facts, each held as the bits of an integer.

    `place` is where the robot must be for it, and `destination` where it takes the robot. Either may be None.
    """

    step: PlanStep
    requires: int
    adds: int
    removes: int
    cost: float
    place: str | None
    destination: str | None


@dataclass(frozen=True)
class GroundProblem:
    """A problem with no variables and no negation: a fact that must be false has a second bit, for its opposite.

    Attributes:
        positions: The bit of ("at", place), by place.
        absences: The bits that say where the robot is not.
        unplaced: The bit that is set until the first move, if the facts do not say where the robot is.
    """

    actions: Sequence[GroundAction]
    state: int
    goal: int
    start: str | None
    positions: dict[str, int]
    absences: int
    unplaced: int
    travel: Callable[[str, str], float]


class _Numbering(dict[Atom, int]):
    """Gives each fact a bit of its own, when it is first asked for."""

    def __missing__(self, fact: Atom) -> int:
        self[fact] = 1 << len(self)
        return self[fact]

    def mask(self, facts: Sequence[Atom]) -> int:
        mask = 0
        for fact in facts:
            mask |= self[fact]
        return mask


def _opposites(facts: Sequence[Atom]) -> list[Atom]:
    return [("", *fact) for fact in facts]  # no predicate is empty


def ground(problem: PlanningProblem) -> GroundProblem:
    """Number the facts, and keep the steps that are both reachable and of use to the goal."""
    steps = reachable_steps(problem)
    negated = sorted(problem.goal_not.union(*(step.forbids for step in steps)))
    start = start_of(problem)
    number = _Numbering()
    positions = {place: number[AT, place] for place in [*destinations(problem), *([start] if start else [])]}
    unplaced = number[AT,] if start is None else 0
    anywhere = sum(positions.values()) | unplaced
    absences = number.mask(_opposites([fact for fact in negated if is_position(fact)]))
    lasting = number.mask(sorted(problem.lasting))
    actions = []
    for step in steps:
        requires = number.mask(step.requires)
        adds = number.mask(step.adds)
        removes = number.mask(step.removes) & ~(lasting | adds | anywhere)
        place = _place_among(step.requires) if requires & anywhere else None
        destination = _place_among(step.adds) if adds & anywhere else None
        if destination is not None:
            removes |= anywhere & ~adds
        requires |= number.mask(_opposites(step.forbids))
        for fact in negated:
            if number[fact] & removes:
                adds |= number["", *fact]
            elif number[fact] & adds:
                removes |= number["", *fact]
        actions.append(GroundAction(step.step, requires, adds & ~lasting, removes, step.cost, place, destination))
    state = number.mask(sorted(problem.facts) + _opposites([fact for fact in negated if fact not in problem.facts]))
    goal = number.mask(sorted(problem.goal) + _opposites(sorted(problem.goal_not)))
    useful = _useful(actions, goal | anywhere)
    return GroundProblem(useful, state | unplaced, goal, start, positions, absences, unplaced, problem.travel)


def _place_among(facts: Sequence[Atom]) -> str | None:
    for fact in facts:
        if is_position(fact):
            return fact[1]
    return None


def _useful(actions: Sequence[GroundAction], wanted: int) -> list[GroundAction]:
    """The actions that add a fact which is wanted, or which another such action requires."""
    before = None
    while wanted != before:
        before = wanted
        for action in actions:
            if action.adds & wanted:
                wanted |= action.requires
    return [action for action in actions if action.adds & wanted]
