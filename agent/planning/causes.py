"""Quick proofs that a problem has no plan, each with its cause."""

from collections.abc import Iterator, Sequence

from .grounding import cut_off_places, is_position, permanent_facts, reachable_steps
from .matching import Binding, PatternMatcher, by_predicate, is_ground, substitute
from .narrowing import without_twins
from .problem import AT, Atom, NoPlan, Operator, PlanningProblem

MOST_REGRESSED = 400  # facts looked at in working back from a goal to what it lacks
SPARE_STATES = 100  # a robot is hemmed in if it has no more states than this and two for each fact


def prove_impossible(problem: PlanningProblem) -> NoPlan | None:
    """Why there is no plan, if that can be shown without a search."""
    return _out_of_reach(without_twins(problem)) or _hemmed_in(problem)


def _out_of_reach(problem: PlanningProblem) -> NoPlan | None:
    """The goals that could not be met even if no step ever undid another's work."""
    steps = reachable_steps(problem)
    reachable = problem.facts.union(*(step.adds for step in steps))
    removable = {fact for step in steps for fact in step.removes} - problem.lasting
    never_true = sorted(problem.goal - reachable)
    never_false = sorted(fact for fact in (problem.goal_not & problem.facts) - removable if not is_position(fact))
    if not never_true and not never_false:
        return None
    wants = _Wants(problem, reachable)
    lacking = [fact for goal in never_true for fact in wants.lacking(goal)]
    return NoPlan(tuple(never_true + never_false), tuple(dict.fromkeys(lacking)))


class _Wants:
    """Works back from a fact that is out of reach to those for want of which it is."""

    def __init__(self, problem: PlanningProblem, reachable: frozenset[Atom]) -> None:
        self._operators = problem.operators
        self._matcher = PatternMatcher(problem)
        self._reachable = reachable
        self._permanent = permanent_facts(problem)
        self._cut_off = {(AT, place) for place in cut_off_places(problem)}

    def lacking(self, goal: Atom) -> list[Atom]:
        """The fewest facts that no step gives and that would do. Failing that, what every way to the goal needs."""
        ways: dict[Atom, list[set[Atom]]] = {}
        queue = [goal]
        for fact in queue:
            if fact not in ways and len(ways) < MOST_REGRESSED:
                ways[fact] = list(self._ways(fact))
                queue += sorted(set().union(*ways[fact]))
        roots = {fact: {fact} for fact, found in ways.items() if not found}
        while goal not in roots:
            explained = {}
            for fact, found in ways.items():
                known = [set().union(*(roots[need] for need in way)) for way in found if way <= roots.keys()]
                if known and fact not in roots:
                    explained[fact] = min(known, key=len)
            if not explained:  # the ways go round in a circle, as for a thing that is nowhere
                return sorted(set.intersection(*ways[goal])) or [goal]
            roots |= explained
        return sorted(roots[goal])

    def _ways(self, fact: Atom) -> Iterator[set[Atom]]:
        """For each step that adds the fact, what it requires that is out of reach."""
        if fact in self._cut_off:
            return
        for operator, partial in self._matcher.causes(self._operators, fact, true=True):
            for binding in self._matcher.complete(operator, partial):
                if self._permanent.isdisjoint(_bound(operator.forbids, binding)):
                    missing = set(_bound(operator.requires, binding)) - self._reachable
                    yield missing | self._cut_off.intersection(_bound(operator.adds, binding))


def _bound(patterns: Sequence[Atom], binding: Binding) -> list[Atom]:
    return [substitute(pattern, binding) for pattern in patterns]


def _anywhere(atoms: Sequence[Atom] | frozenset[Atom]) -> list[Atom]:
    return [atom for atom in atoms if not is_position(atom)]


def _hemmed_in(problem: PlanningProblem) -> NoPlan | None:
    """Visit every state, if there are few, as when there is no room to put anything down. Travel is left out."""
    matcher = PatternMatcher(problem)
    cut_off = {(AT, place) for place in cut_off_places(problem)}
    operators = [operator for operator in problem.operators if _anywhere(operator.adds + operator.removes)]
    goal = frozenset(_anywhere(problem.goal))
    states = [frozenset(_anywhere(problem.facts))]
    seen = set(states)
    for state in states:
        if goal <= state and state.isdisjoint(problem.goal_not):
            return None
        facts = by_predicate(state)
        for operator in operators:
            for partial in matcher.join(operator, _anywhere(operator.requires), facts, {}):
                for binding in matcher.complete(operator, partial):
                    if state.isdisjoint(_bound(operator.forbids, binding)) and cut_off.isdisjoint(
                        _bound(operator.requires, binding)
                    ):
                        removed = set(_bound(operator.removes, binding)) - problem.lasting
                        after = (state - removed).union(_anywhere(_bound(operator.adds, binding)))
                        if after not in seen:
                            seen.add(after)
                            states.append(after)
                        if len(states) > SPARE_STATES + 2 * len(problem.facts):
                            return None
    never_true = sorted(goal.difference(*states))
    never_false = sorted(problem.goal_not.intersection(*states))
    lacking = [
        fact
        for wanted in never_true
        for operator, binding in matcher.causes(operators, wanted, true=True)
        for fact in _first_unmet(operator, binding, states)
    ]
    return NoPlan(tuple(never_true + never_false), tuple(dict.fromkeys(lacking)))


def _first_unmet(operator: Operator, binding: Binding, states: Sequence[frozenset[Atom]]) -> list[Atom]:
    """The first of a step's preconditions that is never true together with those before it."""
    for fact in filter(is_ground, _anywhere(_bound(operator.requires, binding))):
        states = [state for state in states if fact in state]
        if not states:
            return [fact]
    return []
