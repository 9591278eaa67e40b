"""Forgy's Rete network, which matches operators' preconditions against facts that arrive one at a time.

Partial matches are kept, so a new fact is joined only with what it can extend, and each whole match is found once.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import product
from operator import itemgetter

from .problem import Atom, Operator, PlanStep, Variable

Token = tuple[str, ...]  # the values of the variables that are bound so far


def picker(positions: Sequence[int]) -> Callable[[Token], Token]:
    """A function that takes those positions of a tuple, as a tuple."""
    if len(positions) > 1:
        return itemgetter(*positions)
    return itemgetter(slice(positions[0], positions[0] + 1) if positions else slice(0))


class _ConstantTest:
    """The alpha node of one precondition: passes on the variables' values in each fact that fits it."""

    def __init__(self, pattern: Atom, allowed: Mapping[str, frozenset[str]]) -> None:
        self._length = len(pattern)
        self._allowed: list[tuple[int, frozenset[str]]] = []
        self._repeats: list[tuple[int, int]] = []
        first: dict[str, int] = {}
        for position, term in enumerate(pattern[1:], 1):
            if not isinstance(term, Variable):
                self._allowed.append((position, frozenset([term])))
            elif term in first:
                self._repeats.append((first[term], position))
            else:
                first[term] = position
                self._allowed.append((position, allowed[term]))
        self.variables = list(first)
        self._values = picker(list(first.values()))

    def match(self, fact: Atom) -> Token | None:
        if len(fact) != self._length:
            return None
        for position, names in self._allowed:
            if fact[position] not in names:
                return None
        for one, other in self._repeats:
            if fact[one] != fact[other]:
                return None
        return self._values(fact)


class _Join:
    """A join node with its beta (left) and alpha (right) memories, both hashed on the variables that they share."""

    def __init__(self, left: Sequence[str], right: Sequence[str]) -> None:
        shared = [name for name in right if name in left]
        fresh = [name for name in right if name not in left]
        self.variables = [*left, *fresh]
        self.emit: Callable[[Token], None] = lambda token: None
        self._left_key = picker([left.index(name) for name in shared])
        self._right_key = picker([right.index(name) for name in shared])
        self._fresh = picker([right.index(name) for name in fresh])
        self._beta: dict[Token, list[Token]] = defaultdict(list)
        self._alpha: dict[Token, list[Token]] = defaultdict(list)

    def add_left(self, token: Token) -> None:
        key = self._left_key(token)
        self._beta[key].append(token)
        for values in self._alpha.get(key, ()):
            self.emit(token + values)

    def add_right(self, values: Token) -> None:
        key = self._right_key(values)
        fresh = self._fresh(values)
        self._alpha[key].append(fresh)
        for token in self._beta.get(key, ()):
            self.emit(token + fresh)


class ReteNetwork:
    """Finds the steps whose `requires` are all among the facts given so far. Facts are never taken back."""

    def __init__(self, operators: Sequence[Operator], objects: Mapping[str, Sequence[str]]) -> None:
        self._tests: dict[str, list[tuple[_ConstantTest, _Join]]] = defaultdict(list)
        self._matches: list[PlanStep] = []
        for operator in operators:
            self._compile(operator, objects)

    def add(self, facts: Sequence[Atom]) -> list[PlanStep]:
        """Take facts that it has not had before, and give the steps that have newly matched."""
        for fact in facts:
            for test, join in self._tests.get(fact[0], ()):
                values = test.match(fact)
                if values is not None:
                    join.add_right(values)
        matches, self._matches = self._matches, []
        return matches

    def _compile(self, operator: Operator, objects: Mapping[str, Sequence[str]]) -> None:
        names = {parameter: objects.get(kind, ()) for parameter, kind in operator.parameters.items()}
        allowed = {parameter: frozenset(values) for parameter, values in names.items()}
        joins: list[_Join] = []
        bound: list[str] = []
        for pattern in operator.requires:
            test = _ConstantTest(pattern, allowed)
            join = _Join(bound, test.variables)
            self._tests[pattern[0]].append((test, join))
            if joins:
                joins[-1].emit = join.add_left
            joins.append(join)
            bound = join.variables
        free = [parameter for parameter in names if parameter not in bound]
        in_order = picker([[*bound, *free].index(parameter) for parameter in names])
        choices = list(product(*(names[parameter] for parameter in free)))
        produce = partial(self._produce, operator.name, in_order, choices)
        if joins:
            joins[-1].emit = produce
            joins[0].add_left(())
        else:
            produce(())

    def _produce(self, name: str, in_order: Callable[[Token], Token], choices: list[Token], token: Token) -> None:
        """The production node. A parameter that no precondition binds takes every name of its type."""
        for choice in choices:
            self._matches.append(PlanStep(name, in_order(token + choice)))
