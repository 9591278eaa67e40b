"""Arithmetic in words or in figures."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from ..circumstances import Circumstances
from ..meanings import Meaning
from ..times.numbers import number_at

LONGEST = 120  # characters
LARGEST = 10**15
_OPENING = (
    r"^(?:(?:ok|okay|so|and|hey|please|quick(?: one| question| sum)?|robot|um|er|remind me|"
    r"(?:can|could|would) you|tell me|do you know|work out|calculate"
    r"|what(?:'?s| is| are| does| do| would)?|how (?:much|many) (?:is|are)|the)\b[ ,:]*)*"
)
_CLOSING = r"(?:\b(?:is|make|makes|equal|equals|come to|be|please|for me|then|again)\b|[?.!=, ])*$"
_NUMBER = r"([\w. -]+?)"
_REWRITES = (
    (r"(?<=\d),(?=\d{3})|[\u00a3$\u20ac]| (?:pounds|dollars|euros)\b", ""),
    (r"^if (?:i|you|we) (.+?),? (?:what(?:'s| is| do \w+ (?:get|have))|how (?:much|many))[a-z ]*$", r"\1"),
    (rf"^(?:add|add up|sum of|total of) {_NUMBER}, {_NUMBER},? and {_NUMBER}(?: together| up)?$", r"\1 + \2 + \3"),
    (rf"^(?:add|add up|sum of|total of) {_NUMBER} (?:and|to) {_NUMBER}(?: together| up)?$", r"\1 + \2"),
    (rf"^how many (?:times )?(?:does|will|can) {_NUMBER} (?:go|fit) into {_NUMBER}$", r"\2 / \1"),
    (rf"^(?:split|share) {_NUMBER} (?:between|among|by) {_NUMBER}(?: people| ways)?$", r"\1 / \2"),
    (r"^([a-z]+|\d+) (two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\d+)e?'?s$", r"\1 * \2"),
    (rf"^(?:multiply|product of) {_NUMBER} (?:and|by) {_NUMBER}$", r"\1 * \2"),
    (rf"^divide {_NUMBER} (?:by|between) {_NUMBER}$", r"\1 / \2"),
    (rf"^(?:subtract|take) {_NUMBER} (?:away )?from {_NUMBER}$", r"\2 - \1"),
    (r"\b(?:times|multiplied by|lots of)\b|\u00d7|(?<=[\d ])x(?=[\d ])", " * "),
    (r"\b(?:divided (?:by|between)|shared between|over)\b|\u00f7", " / "),
    (r"\b(?:plus|add|added to)\b", " + "),
    (r"\b(?:minus|less|take away|subtract)\b", " - "),
    (r"(?:%|\bper ?cent) of\b", " / 100 * "),
    (r"\b(?:a )?half of\b|^half\b", " 1 / 2 * "),
    (r"\b(?:a|one) third of\b", " 1 / 3 * "),
    (r"\b(?:a|one) quarter of\b", " 1 / 4 * "),
    (r"\bthree quarters of\b", " 3 / 4 * "),
    (r"\btwo thirds of\b", " 2 / 3 * "),
    (r"\b(?:double|twice)\b", " 2 * "),
    (r"\bsquared\b", " ^ 2"),
    (r"\bcubed\b", " ^ 3"),
    (r"\bto the power(?: of)?\b", " ^ "),
    (r"\bsquare root of\b", " root "),
)


@dataclass(frozen=True)
class AskSum(Meaning):
    """A sum, with its `result`. That is None if it has none, as when it divides by zero."""

    result: Fraction | None

    @property
    def in_figures(self) -> str:
        result = self.result or 0
        figures = f"{float(result):.4f}".rstrip("0").rstrip(".")
        return figures if Fraction(figures) == result else f"about {figures}"


def read_sum(text: str, given: Circumstances) -> Meaning | None:
    if len(text) > LONGEST:
        return None
    words = re.sub(_OPENING, "", text.casefold().replace("\u2019", "'").strip())
    is_asked = len(words) < len(text.strip()) or text.rstrip().endswith(("?", "="))
    words = re.sub(_CLOSING, "", words)
    if re.fullmatch(r"[\d/-]+|[\d -]{8,}", words) and not is_asked:  # a date or a telephone number
        return None
    for pattern, replacement in _REWRITES:
        words = re.sub(pattern, replacement, words)
    tokens = re.findall(r"\d+(?:\.\d+)?|[a-z]+(?:-[a-z]+)?|\S", words)
    if set(tokens[1:]).isdisjoint("+-*/^") and "root" not in tokens:
        return None
    try:
        return AskSum(_Expression(tokens).value())
    except ArithmeticError:
        return AskSum(None)
    except ValueError:
        return None


class _Expression:
    """Works out some tokens by recursive descent. Raises `ValueError` if they are no sum."""

    def __init__(self, tokens: list[str]) -> None:
        self._tokens = tokens
        self._index = 0

    def value(self) -> Fraction:
        result = self._sum()
        if self._index < len(self._tokens):
            raise ValueError
        if abs(result) > LARGEST:
            raise OverflowError
        return result

    def _sum(self) -> Fraction:
        result = self._product()
        while sign := self._take("+", "-"):
            result += self._product() * (1 if sign == "+" else -1)
        return result

    def _product(self) -> Fraction:
        result = self._power()
        while sign := self._take("*", "/"):
            result = result * self._power() if sign == "*" else result / self._power()
        return result

    def _power(self) -> Fraction:
        if self._take("-"):
            return -self._power()
        base = self._operand()
        if not self._take("^"):
            return base
        exponent = self._power()
        if exponent.denominator != 1 or abs(exponent) > 64 or max(abs(base.numerator), base.denominator) > LARGEST:
            raise OverflowError
        return base ** int(exponent)

    def _operand(self) -> Fraction:
        if self._take("root"):
            if (square := self._operand()) < 0:
                raise ArithmeticError
            return Fraction(repr(math.sqrt(square)))
        if self._take("("):
            result = self._sum()
            if not self._take(")"):
                raise ValueError
            return result
        if (found := number_at(self._tokens, self._index)) is None:
            raise ValueError
        number, self._index = found
        return Fraction(str(number))

    def _take(self, *wanted: str) -> str | None:
        if self._index < len(self._tokens) and (token := self._tokens[self._index]) in wanted:
            self._index += 1
            return token
        return None
