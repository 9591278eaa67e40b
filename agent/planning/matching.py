"""Matching one operator against one set of facts, with no memory between calls."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from .problem import Atom, Operator, PlanningProblem, Variable

Binding = Mapping[str, str]  # the names given so far to an operator's parameters


def substitute(pattern: Atom, binding: Binding) -> Atom:
    """The pattern with its bound variables replaced."""
    return tuple(binding.get(term, term) if isinstance(term, Variable) else term for term in pattern)


def is_ground(pattern: Atom) -> bool:
    return not any(isinstance(term, Variable) for term in pattern)


def by_predicate(facts: Iterable[Atom]) -> dict[str, list[Atom]]:
    index: dict[str, list[Atom]] = defaultdict(list)
    for fact in facts:
        index[fact[0]].append(fact)
    return index


class PatternMatcher:
    """Binds the parameters of a problem's operators, each to a name of its type."""

    def __init__(self, problem: PlanningProblem) -> None:
        self._objects = problem.objects
        self._of_type = {kind: frozenset(names) for kind, names in problem.objects.items()}

    def unify(self, operator: Operator, pattern: Atom, fact: Atom, binding: Binding) -> Binding | None:
        """The binding, extended so that the pattern is the fact; None if it cannot be."""
        if len(pattern) != len(fact):
            return None
        extended = dict(binding)
        for term, name in zip(pattern, fact, strict=True):
            if not isinstance(term, Variable):
                if term != name:
                    return None
            elif extended.setdefault(term, name) != name or name not in self._of_type.get(
                operator.parameters[term], ()
            ):
                return None
        return extended

    def join(
        self, operator: Operator, patterns: Sequence[Atom], facts: Mapping[str, Sequence[Atom]], binding: Binding
    ) -> Iterator[Binding]:
        """Each extension of the binding that makes all the patterns facts."""
        if not patterns:
            yield binding
        elif all(facts.get(pattern[0]) for pattern in patterns):
            for fact in facts[patterns[0][0]]:
                extended = self.unify(operator, patterns[0], fact, binding)
                if extended is not None:
                    yield from self.join(operator, patterns[1:], facts, extended)

    def complete(self, operator: Operator, binding: Binding) -> Iterator[Binding]:
        """Each way to give names to the parameters that have none."""
        free = [parameter for parameter in operator.parameters if parameter not in binding]
        for names in product(*(self._objects.get(operator.parameters[parameter], ()) for parameter in free)):
            yield {**binding, **dict(zip(free, names, strict=True))}

    def causes(self, operators: Sequence[Operator], fact: Atom, true: bool) -> Iterator[tuple[Operator, Binding]]:
        """Each operator that can make the fact true (or false), bound as far as that takes."""
        for operator in operators:
            for effect in operator.adds if true else operator.removes:
                binding = self.unify(operator, effect, fact, {})
                if binding is not None:
                    yield operator, binding
