"""Counts that no operator can raise, such as of the places where one thing is. A goal that needs more is impossible.

They are found from the operators alone, by Helmert's guess, check and repair.
"""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence

from .grounding import is_position
from .problem import Atom, Operator, PlanningProblem, Variable

MOST_CANDIDATES = 200

_Part = tuple[str, int]  # a predicate, and the position of the object that it is counted for; 0 to count all its facts


def exclusive_goals(problem: PlanningProblem) -> tuple[Atom, ...]:
    """Goals that can never all be true at once, if it can show that there are some."""
    goals = sorted(problem.goal)
    positions = tuple(filter(is_position, goals))
    if len(positions) > 1:
        return positions
    seeds = {frozenset([(goal[0], position)]) for goal in goals for position in range(len(goal))}
    for parts in _invariants(problem.operators, sorted(seeds, key=sorted)):
        have = Counter(owner for owner, _ in _counted(parts, problem.facts))
        # A lasting fact is never used up, so it pays for any number of others.
        unbounded = {owner for owner, _ in _counted(parts, problem.lasting)}
        wanted = list(_counted(parts, goals))
        for owner, number in Counter(owner for owner, _ in wanted).items():
            if number > max(have[owner], 1) and owner not in unbounded:
                return tuple(goal for its, goal in wanted if its == owner)
    return ()


def _counted(parts: frozenset[_Part], atoms: Iterable[Atom]) -> Iterator[tuple[tuple[bool, str], Atom]]:
    """Each atom that counts, with the object or the parameter that it counts for."""
    positions = dict(parts)
    for atom in atoms:
        position = positions.get(atom[0])
        if position is not None and position < len(atom):
            yield _owner(atom, position), atom


def _owner(atom: Atom, position: int) -> tuple[bool, str]:
    return (isinstance(atom[position], Variable), atom[position]) if position else (False, "")


def _invariants(operators: Sequence[Operator], seeds: Sequence[frozenset[_Part]]) -> Iterator[frozenset[_Part]]:
    queue = deque(seeds)
    seen = set(seeds)
    while queue and len(seen) < MOST_CANDIDATES:
        parts = queue.popleft()
        repairs = _repairs(operators, parts)
        if repairs is None:
            yield parts
        for repair in repairs or ():
            if parts | {repair} not in seen:
                seen.add(parts | {repair})
                queue.append(parts | {repair})


def _repairs(operators: Sequence[Operator], parts: frozenset[_Part]) -> list[_Part] | None:
    """None if each fact added is paid for by one that is used up. Otherwise, what else might be counted to pay."""
    for operator in operators:
        required = [_terms(atom) for atom in operator.requires]
        used_up = [atom for atom in operator.removes if _terms(atom) in required]
        # Two atoms of one predicate may turn out to be one fact, so only one of them pays.
        paid = Counter(owner for owner, _ in _counted(parts, {atom[0]: atom for atom in used_up}.values()))
        for owner, number in Counter(owner for owner, _ in _counted(parts, operator.adds)).items():
            if number > paid[owner]:
                fresh = [atom for atom in used_up if atom[0] not in dict(parts)]
                return [(atom[0], at) for atom in fresh for at in range(len(atom)) if _owner(atom, at) == owner]
    return None


def _terms(atom: Atom) -> list[tuple[bool, str]]:
    return [(isinstance(term, Variable), term) for term in atom]
