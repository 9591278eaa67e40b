"""Conditions, such as `on(cup, table)` and `not holding(cup)`: a planner's goals, and an action's needs and effects."""

import re
from typing import Any, NamedTuple

from ..reading.fields import listed
from ..reading.section import show

# What the robot can see for itself, with the type of each argument. A personality's actions may add others.
PREDICATES = {
    "at": ("place",),
    "on": ("thing", "spot"),
    "holding": ("thing",),
    "with": ("thing", "person"),
    "hand_empty": (),
    "has_room": ("spot",),
}
_CONDITION = re.compile(r"\s*(not\s+)?([^\W\d]\w*)\s*(?:\(([^()]*)\))?\s*(?:[,;]|\band\b|$)")


class Condition(NamedTuple):
    """A predicate and its arguments, which is to be true if it `holds`, and else false."""

    predicate: str
    arguments: tuple[str, ...]
    holds: bool = True

    def __str__(self) -> str:
        arguments = f"({', '.join(self.arguments)})" if self.arguments else ""
        return f"{'' if self.holds else 'not '}{self.predicate}{arguments}"


def parse_conditions(value: Any) -> tuple[Condition, ...]:
    """From text, or a list of texts. A YAML list in brackets is cut at every comma, so its parts are joined again."""
    parts = listed(value)
    if not all(isinstance(part, str) for part in parts):
        raise ValueError(f"expected conditions such as on(cup, table), but found {show(value)}.")
    text = ", ".join(parts).strip()
    conditions = []
    position = 0
    while position < len(text):
        if (match := _CONDITION.match(text, position)) is None:
            raise ValueError(f"expected a condition such as on(cup, table), but found {show(text[position:].strip())}.")
        arguments = tuple(" ".join(one.split()) for one in match[3].split(",")) if (match[3] or "").strip() else ()
        conditions.append(_checked(Condition(match[2], arguments, holds=not match[1])))
        position = match.end()
    return tuple(conditions)


def _checked(condition: Condition) -> Condition:
    types = PREDICATES.get(condition.predicate)
    if not all(condition.arguments):
        raise ValueError(f"{condition} has an empty argument.")
    if types is not None and len(types) != len(condition.arguments):
        raise ValueError(f"{condition} should be written as {Condition(condition.predicate, types)}.")
    return condition
