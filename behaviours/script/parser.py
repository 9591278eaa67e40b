"""BehaviorTree.CPP's script language, from text to syntax trees."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...core.errors import ThymosError

MOST_NESTING = 50

_TOKEN = re.compile(
    r"""\s*+(?:(?P<number>0[xX][0-9a-fA-F]+|[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)(?!\w|\.(?!\.))
    |(?P<text>'[^']*'|"[^"]*")|(?P<name>@?[^\W\d]\w*)
    |(?P<sign>:=|[-+*/=!<>]=|&&|\|\||\.\.|[-+*/=<>!~&|^?:;()])|(?P<end>\Z))""",
    re.X,
)
ASSIGNMENTS = (":=", "=", "+=", "-=", "*=", "/=")
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
_LEVELS = (ASSIGNMENTS, ("?",), ("||",), ("&&",), COMPARISONS, ("|", "^"), ("&",), ("+", "-", ".."), ("*", "/"))
_BINDING = {sign: level for level, signs in enumerate(_LEVELS) for sign in signs}
_HINTS = {
    "%": "Scripts have no %.",
    "(": "Scripts have no function calls.",
    "[": "Scripts have no lists or indexing.",
    ".": "Scripts have no fields, and a real number has digits on both sides of its point.",
    "{": "Write an entry's name bare, without braces.",
    "'": "The string is not closed.",
    '"': "The string is not closed.",
    "and": "Write &&.",
    "or": "Write ||.",
}


class ScriptError(ThymosError):
    """An error in a script, which cannot be parsed or fails as it runs."""


class Expression(NamedTuple):
    """One node of a script's syntax tree.

    `form` is "literal", "name", "chain" (of comparisons, whose signs are the value), or an operator's sign. `height`
    counts the levels from here down.
    """

    form: str
    value: object = None
    operands: tuple["Expression", ...] = ()
    height: int = 1


class _Token(NamedTuple):
    """One word or sign of a script. `start` is the index of its first character."""

    kind: str
    text: str
    start: int


def parse(code: str) -> list[Expression]:
    """The statements of a script."""
    return _Parser(code).statements()


def _tokens(code: str) -> Iterator[_Token]:
    position = 0
    while match := _TOKEN.match(code, position):
        kind = match.lastgroup or ""
        position = match.end()
        yield _Token(kind, match[kind], match.start(kind))
    rest = code[position:].lstrip()
    word = re.match(r"[\w.]+|.", rest, re.S)
    yield _Token("stray", word[0] if word else "", len(code) - len(rest))


class _Parser:
    """A parser of one script, by precedence climbing."""

    def __init__(self, code: str) -> None:
        self._tokens = _tokens(code)
        self._next = next(self._tokens)
        self._depth = 0

    def statements(self) -> list[Expression]:
        found = [self._expression(0)]
        while self._next.kind != "end":
            self._expect(";", "an operator or ;")
            while self._next.text == ";":
                self._take()
            if self._next.kind != "end":
                found.append(self._expression(0))
        return found

    def _take(self) -> _Token:
        token = self._next
        self._next = next(self._tokens)
        return token

    def _expect(self, sign: str, expected: str) -> None:
        if self._next.text != sign:
            raise self._unexpected(expected)
        self._take()

    def _unexpected(self, expected: str) -> ScriptError:
        kind, text, start = self._next
        if kind == "end":
            return ScriptError(f"expected {expected}, but the script ends.")
        hint = _HINTS.get("." if kind == "stray" and "." in text else text, "")
        return ScriptError(f'expected {expected} at character {start + 1}, but found "{text[:30]}". {hint}'.strip())

    def _join(self, form: str, *operands: Expression, value: object = None) -> Expression:
        height = 1 + max(operand.height for operand in operands)
        if height > 2 * MOST_NESTING:
            raise ScriptError(f"an expression is longer than the limit of {2 * MOST_NESTING} operators. Split it up.")
        return Expression(form, value, operands, height)

    def _expression(self, least: int) -> Expression:
        """An expression whose operators all bind at least this tightly."""
        self._depth += 1
        if self._depth > MOST_NESTING:
            raise ScriptError(f"an expression is nested deeper than the limit of {MOST_NESTING}.")
        left = self._operand()
        while (level := _BINDING.get(self._next.text, -1)) >= least:
            if self._next.text in COMPARISONS:
                signs = []
                operands = [left]
                while self._next.text in COMPARISONS:
                    signs.append(self._take().text)
                    operands.append(self._expression(level + 1))
                left = self._join("chain", *operands, value=tuple(signs))
                continue
            _, sign, start = self._take()
            if sign == "?":
                chosen = self._expression(0)
                self._expect(":", "the : of ?:")
                left = self._join(sign, left, chosen, self._expression(level))
            elif sign not in ASSIGNMENTS:
                left = self._join(sign, left, self._expression(level + 1))
            elif left.form == "name":
                left = self._join(sign, left, self._expression(level))
            else:
                raise ScriptError(
                    f"{sign} at character {start + 1} needs an entry's name before it. To compare, write ==."
                )
        self._depth -= 1
        return left

    def _operand(self) -> Expression:
        kind, text, _ = self._next
        if kind not in ("number", "text", "name") and text not in ("-", "~", "!", "("):
            raise self._unexpected("a value")
        self._take()
        if kind == "number":
            return Expression("literal", _number(text))
        if kind == "text":
            return Expression("literal", text[1:-1])
        if kind == "name":
            return (
                Expression("literal", float(text == "true")) if text in ("true", "false") else Expression("name", text)
            )
        if text != "(":
            return self._join(f"unary {text}", self._expression(len(_LEVELS)))
        inner = self._expression(0)
        self._expect(")", "a )")
        return inner


def _number(text: str) -> int | float:
    is_hex = text[:2].lower() == "0x"
    if not (is_hex or text.isdigit()):
        return float(text)
    if len(text) > 40 or (whole := int(text, 16 if is_hex else 10)) >= 2**63:
        raise ScriptError(f"{text[:40]} does not fit in a whole number of 64 bits.")
    return whole
