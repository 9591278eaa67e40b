"""What the script language's operators do. As in BehaviorTree.CPP, arithmetic is floating point and truth is 1.0."""

import math
import operator
from collections.abc import Callable
from enum import Enum
from numbers import Real
from typing import Any

from ...configs.reading.section import show
from ..engine.values import as_number
from .parser import ScriptError

EQUAL_WITHIN = 1.1920929e-7  # a float's epsilon in C++
LONGEST_TEXT = 1_000_000  # characters; a loop that doubles a string would otherwise take all memory


class _Unknown(float):
    """A stand-in, during a dry run, for an entry that another program would have written. It equals no text."""


UNKNOWN = _Unknown(0.0)


def plain(value: Any) -> Any:
    """An entry's value as a script sees it."""
    return value.value if isinstance(value, Enum) and isinstance(value.value, int | str) else value


def truth(value: Any) -> bool:
    if isinstance(value, str):
        number = {"true": 1, "false": 0}.get(value.lower(), as_number(value))
        return bool(value if number is None else number)
    return bool(_real(value, "a condition"))


def _real(value: Any, user: str) -> float:
    if not isinstance(value, Real):
        found = f"the text {show(value)}" if isinstance(value, str) else show(value)
        raise ScriptError(f"{user} needs a number, but has {found}.")
    return float(value)


def _whole(value: Any, sign: str) -> int:
    if not (_real(value, sign).is_integer() and abs(value) < 2**63):
        raise ScriptError(f"{sign} needs whole numbers, but has {value}.")
    return int(value)


def _as_text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, int):
        return str(int(value))
    return f"{_real(value, '..'):f}"


def _joined(left: Any, right: Any) -> str:
    if not (isinstance(left, str) or isinstance(right, str)):
        raise ScriptError(f".. needs text on one side, but has {show(left)} and {show(right)}.")
    parts = [_as_text(left), _as_text(right)]
    if len(parts[0]) + len(parts[1]) > LONGEST_TEXT:
        raise ScriptError(f"a text has grown past the limit of {LONGEST_TEXT:,} characters.")
    return parts[0] + parts[1]


def _add(left: Any, right: Any) -> Any:
    both_text = isinstance(left, str) and isinstance(right, str)
    return _joined(left, right) if both_text else _real(left, "+") + _real(right, "+")


def _divide(left: Any, right: Any) -> float:
    top, bottom = _real(left, "/"), _real(right, "/")
    return top / bottom if bottom else top * math.copysign(math.inf, bottom)


def compare(sign: str, left: Any, right: Any, enums: dict[str, Any]) -> bool:
    if isinstance(left, str) and isinstance(right, str):
        return _ORDER[sign](left, right)
    if (left is UNKNOWN and isinstance(right, str)) or (right is UNKNOWN and isinstance(left, str)):
        return sign == "!="
    left, right = (_comparable(value, sign, enums) for value in (left, right))
    if sign in ("==", "!="):
        return (left == right or abs(left - right) <= EQUAL_WITHIN) == (sign == "==")
    return _ORDER[sign](left, right)


def _comparable(value: Any, sign: str, enums: dict[str, Any]) -> float:
    if isinstance(value, str):
        number = enums.get(value, {"true": 1, "false": 0}.get(value, as_number(value)))
        value = value if number is None else number
    return _real(value, f"{sign} with a number")


_ORDER: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}

OPERATORS: dict[str, Callable[..., Any]] = {
    "+": _add,
    "-": lambda left, right: _real(left, "-") - _real(right, "-"),
    "*": lambda left, right: _real(left, "*") * _real(right, "*"),
    "/": _divide,
    "..": _joined,
    "&": lambda left, right: float(_whole(left, "&") & _whole(right, "&")),
    "|": lambda left, right: float(_whole(left, "|") | _whole(right, "|")),
    "^": lambda left, right: float(_whole(left, "^") ^ _whole(right, "^")),
    "&&": lambda left, right: float(truth(left) & truth(right)),
    "||": lambda left, right: float(truth(left) | truth(right)),
    "unary -": lambda value: -_real(value, "-"),
    "unary ~": lambda value: float(~_whole(value, "~")),
    "unary !": lambda value: float(not truth(value)),
}
