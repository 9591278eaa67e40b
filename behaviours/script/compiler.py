"""Compiling a script into functions over the blackboard that it reads and writes."""

from collections.abc import Callable
from typing import Any

from ...configs.reading.section import show
from ...core.errors import ThymosError
from ..engine.blackboard import UNSET, Blackboard, Entry
from ..engine.context import Context
from .operators import OPERATORS, UNKNOWN, compare, plain, truth
from .parser import ASSIGNMENTS, Expression, ScriptError, parse

Evaluator = Callable[[], Any]


class Code:
    """A compiled script, joined to one blackboard.

    Making one raises `ScriptError` if the text does not parse. `reads` and `writes` are the entries that it can touch.
    """

    def __init__(self, text: str, board: Blackboard, context: Context) -> None:
        self.text = text
        self._board = board
        self._context = context
        self.reads: list[Entry] = []
        self.writes: list[Entry] = []
        self.statements = parse(text)
        self._steps = [self._compile(statement) for statement in self.statements]

    def run(self) -> Any:
        """The value of the last statement."""
        value = None
        try:
            for step in self._steps:
                value = step()
        except ThymosError as error:
            raise ScriptError(f'in the script "{" ".join(self.text.split())[:80]}": {error}') from None
        return value

    def holds(self) -> bool:
        return truth(self.run())

    def constant(self) -> bool | None:
        """Whether it always holds or never does; None if that depends on the blackboard."""
        try:
            return None if self.reads or self.writes else self.holds()
        except ScriptError:
            return None

    def _compile(self, expression: Expression) -> Evaluator:
        form, value, operands, _ = expression
        if form == "literal":
            return lambda: value
        if form == "name":
            return self._name(str(value))
        if form in ASSIGNMENTS:
            return self._assignment(form, str(operands[0].value), self._compile(operands[1]))
        steps = [self._compile(operand) for operand in operands]
        if form == "?":
            return lambda: steps[1]() if truth(steps[0]()) else steps[2]()
        if isinstance(value, tuple):
            return lambda: self._chain(value, steps)
        operate = OPERATORS[form]
        first = steps[0]
        last = steps[-1]
        return (lambda: operate(first())) if len(steps) == 1 else lambda: operate(first(), last())

    def _chain(self, signs: tuple[str, ...], steps: list[Evaluator]) -> float:
        left = steps[0]()
        for sign, step in zip(signs, steps[1:], strict=True):
            if not compare(sign, left, left := step(), self._context.enums):
                return 0.0
        return 1.0

    def _name(self, name: str) -> Evaluator:
        if name in self._context.enums:
            return lambda: self._context.enums[name]
        self.reads.append(entry := self._board.entry(name))

        def read() -> Any:
            if entry.value is not UNSET:
                return plain(entry.value)
            if self._context.may_assume_zero(entry):
                return UNKNOWN
            raise ScriptError(f'nothing has written the entry "{name}".')

        return read

    def _assignment(self, sign: str, name: str, source: Evaluator) -> Evaluator:
        if name in self._context.enums:
            raise ScriptError(f"{name} is a member of an enum, and cannot be assigned.")
        entry = self._board.entry(name)
        if sign in (":=", "="):
            (self.writes if sign == ":=" or entry.wired else self.reads).append(entry)
            result = source
        else:
            before = self._name(name)
            operate = OPERATORS[sign[0]]
            result = lambda: operate(before(), source())  # noqa: E731

        def assign() -> Any:
            if sign == "=" and entry.value is UNSET and not (entry.wired or self._context.may_assume_zero(entry)):
                raise ScriptError(f'there is no entry "{name}" to assign to. Create it with {name} := ...')
            value = result()
            if isinstance(entry.value, str) and not isinstance(value, str) and value is not UNKNOWN:
                raise ScriptError(f'the entry "{name}" holds text, and cannot be given {show(value)}.')
            entry.write(value)
            return plain(entry.value)

        return assign
