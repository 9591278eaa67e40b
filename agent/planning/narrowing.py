"""Smaller problems, whose plans are all plans of the whole one. Most things in a house have no part in an errand."""

import math
from collections import Counter, defaultdict, deque
from collections.abc import Collection, Hashable, Iterator
from dataclasses import replace
from itertools import islice

from .grounding import destinations, is_position, start_of
from .matching import Binding, PatternMatcher, by_predicate, is_ground, substitute
from .problem import AT, Atom, Operator, PlanningProblem, Variable


def without_idle_operators(problem: PlanningProblem) -> PlanningProblem:
    """Drop the operators that cannot serve the goal, and the facts that nothing asks about. No plan is lost."""
    wanted = {AT} | {atom[0] for atom in problem.goal}
    unwanted = {atom[0] for atom in problem.goal_not}
    useful: set[str] = set()
    for _ in problem.operators:
        for operator in problem.operators:
            if any(atom[0] in wanted for atom in operator.adds) or any(
                atom[0] in unwanted for atom in operator.removes
            ):
                useful.add(operator.name)
                wanted.update(atom[0] for atom in operator.requires)
                unwanted.update(atom[0] for atom in operator.forbids)
    asked = wanted | unwanted
    facts = frozenset(fact for fact in problem.facts if fact[0] in asked)
    operators = [operator for operator in problem.operators if operator.name in useful]
    return replace(problem, operators=operators, facts=facts, lasting=problem.lasting & facts)


def narrower_problems(problem: PlanningProblem) -> Iterator[PlanningProblem]:
    """The problem among more and more of its objects. The last is the problem itself."""
    most_shared = max(
        Counter(name for atom in problem.goal | problem.goal_not for name in atom[1:]).values(), default=1
    )
    needed = _needed(problem, most_shared)
    kept = needed | _spare_places(problem, needed)
    everything = _all_names(problem)
    if kept >= everything:
        yield problem
        return
    yield _among(problem, kept)
    for wider in (kept | set(destinations(problem)), kept | _one_of_each(problem)):
        if wider != kept and not wider >= everything:
            yield _among(problem, wider)
    yield problem


def without_twins(problem: PlanningProblem) -> PlanningProblem:
    """Keep one of each set of interchangeable objects. If no fact were ever removed, it could do the work of all."""
    return _among(problem, _one_of_each(problem))


def _all_names(problem: PlanningProblem) -> set[str]:
    return {name for names in problem.objects.values() for name in names}


def _named(problem: PlanningProblem) -> set[str]:
    """The objects that the goal or an operator names, and the start."""
    atoms = [*problem.goal, *problem.goal_not, *filter(is_position, problem.facts)]
    for operator in problem.operators:
        atoms += operator.requires + operator.forbids + operator.adds + operator.removes
    return {term for atom in atoms for term in atom[1:] if not isinstance(term, Variable)}


def _among(problem: PlanningProblem, names: Collection[str]) -> PlanningProblem:
    objects = {kind: [name for name in members if name in names] for kind, members in problem.objects.items()}
    facts = frozenset(fact for fact in problem.facts if all(name in names for name in fact[1:]))
    return replace(problem, objects=objects, facts=facts, lasting=problem.lasting & facts)


def _likenesses(problem: PlanningProblem, facts: Collection[Atom]) -> dict[str, Hashable]:
    """For each object, its types and those facts about it, with its own name left out."""
    marks: dict[str, set[Hashable]] = defaultdict(set)
    for kind, names in problem.objects.items():
        for name in names:
            marks[name].add(kind)
    for fact in facts:
        for position, name in enumerate(fact[1:], 1):
            if name in marks:
                marks[name].add((fact[:position], fact[position + 1 :], fact in problem.lasting))
    return {name: frozenset(found) for name, found in marks.items()}


def _one_of_each(problem: PlanningProblem) -> set[str]:
    # Travel tells places apart, so all are kept.
    kept = _named(problem) | set(destinations(problem))
    likenesses = _likenesses(problem, problem.facts)
    first: dict[Hashable, str] = {}
    for name, likeness in likenesses.items():
        if name not in kept:
            first.setdefault(likeness, name)
    return kept | set(first.values())


def _spare_places(problem: PlanningProblem, needed: set[str]) -> set[str]:
    """Beside each place that is needed, the nearest other of each sort: somewhere to put a thing aside."""
    places = destinations(problem)
    likenesses = _likenesses(problem, [fact for fact in problem.facts if len(fact) == 2 and not is_position(fact)])
    sorts: dict[Hashable, list[str]] = defaultdict(list)
    for place in places:
        sorts[likenesses.get(place)].append(place)
    spares = set()
    for here in needed.intersection(places):
        for sort in sorts.values():
            time, nearest = min(
                ((problem.travel(here, place), place) for place in sort if place != here), default=(math.inf, "")
            )
            if time < math.inf:
                spares.add(nearest)
    return spares


def _needed(problem: PlanningProblem, width: int) -> set[str]:
    """Work back from the goal, and gather the objects that the facts offer: `width` choices for each operator."""
    matcher = PatternMatcher(problem)
    start = start_of(problem)
    places = set(destinations(problem))
    named = _named(problem)

    def preference(fact: Atom) -> tuple[bool, float, int, Atom]:
        way = sum(problem.travel(start, name) for name in fact[1:] if name in places) if start else 0.0
        return fact in problem.goal, way, sum(name not in named for name in fact[1:]), fact

    facts = by_predicate(sorted(problem.facts, key=preference))

    def offered(operator: Operator, binding: Binding) -> Iterator[Binding]:
        open_ended = [atom for atom in operator.requires if not is_ground(substitute(atom, binding))]
        for joined in matcher.join(operator, [atom for atom in open_ended if not is_position(atom)], facts, binding):
            yield from matcher.complete(operator, joined)

    needed = set(named)
    queue = deque(
        [(atom, True) for atom in sorted(problem.goal)] + [(atom, False) for atom in sorted(problem.goal_not)]
    )
    seen = set(queue)
    while queue:
        atom, true = queue.popleft()
        if (atom in problem.facts) == true:
            continue
        causes = list(matcher.causes(problem.operators, atom, true))
        choices = [(operator, full) for operator, part in causes for full in islice(offered(operator, part), width)]
        if not choices:
            choices = [
                (operator, full) for operator, part in causes for full in islice(matcher.complete(operator, part), 1)
            ]
        for operator, binding in choices:
            needed.update(binding.values())
            conditions = [(substitute(pattern, binding), True) for pattern in operator.requires]
            conditions += [(substitute(pattern, binding), False) for pattern in operator.forbids]
            queue.extend(condition for condition in conditions if condition not in seen)
            seen.update(conditions)
    return needed
