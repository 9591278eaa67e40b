"""Actions: the steps that a task can have. Each is declared once, and every door is made from that declaration."""

import math
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator

from ...core.clock import parse_duration
from ...core.errors import Problem, suggest
from ..reading.document import read_document
from ..reading.fields import Identifier, Span, listed, numbers
from ..reading.section import Section, show
from ..shipped import FOLDER, find
from .conditions import Condition, parse_conditions

LONGEST_TEXT = 1000  # characters
LARGEST_NUMBER = 2**31 - 1  # which every port can hold
BLANK = re.compile(r"\{(\w*)\}")
RESERVED = ("do", "words", "answer")  # a step's own key, and the entries that every action's tree has

ParameterType = Literal["text", "place", "person", "thing", "int", "float", "bool", "seconds"]
SpeakerKind = Literal["operator", "resident", "visitor"]

_JSON_TYPES = {"int": "integer", "float": "number", "seconds": "number", "bool": "boolean"}


class Parameter(Section):
    """One key of an action's steps. It may be left out if it has a `default`."""

    type: ParameterType = "text"
    about: str = ""
    default: Any = None
    choices: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()
    least: float | None = Field(None, alias="min")
    most: float | None = Field(None, alias="max")

    @property
    def is_required(self) -> bool:
        return self.default is None

    @property
    def is_number(self) -> bool:
        return self.type in ("int", "float", "seconds")

    @property
    def default_value(self) -> Any:
        """An empty default stands for no text, place or person."""
        return "" if self.default == "" and self.type not in _JSON_TYPES else self.checked(self.default)

    def checked(self, value: Any) -> Any:
        """The value, as this type. Raises `ValueError`. A place is a name, which is not looked up, or [x, y]."""
        if self.is_number:
            return self._checked_number(value)
        if self.type == "bool":
            if str(value).lower() not in ("true", "false", "yes", "no"):
                raise ValueError(f"expected true or false, but found {show(value)}.")
            return str(value).lower() in ("true", "yes")
        if self.type == "place" and isinstance(value, list | tuple):
            return list(numbers(value, "x, y"))
        return self._checked_text(value)

    def json_schema(self) -> dict[str, Any]:
        schema: dict[str, Any] = {"type": _JSON_TYPES.get(self.type, "string")}
        given = {
            "description": self.about or None,
            "default": None if self.is_required else self.default_value,
            "enum": list(self.choices) or None,
            "minimum": self.least,
            "maximum": self.most,
        }
        return schema | {key: value for key, value in given.items() if value is not None}

    def problems(self) -> Iterator[Problem]:
        if self.choices and self.type != "text":
            yield Problem(self.where("choices"), "only text has `choices`. For a number, give `min` and `max`.")
        elif not self.is_number and (self.least, self.most) != (None, None):
            yield Problem(self.where(), "only a number has `min` and `max`.")
        elif not self.is_required:
            try:
                _ = self.default_value
            except ValueError as error:
                yield Problem(self.where("default"), f"default: {error}")

    def _checked_number(self, value: Any) -> float:
        try:
            number = parse_duration(value) if self.type == "seconds" else float(value)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if isinstance(value, bool) or not math.isfinite(number) or (self.type == "int" and number % 1):
            expected = {"int": "a whole number", "float": "a number", "seconds": "a number of seconds, from 0"}
            raise ValueError(f"expected {expected[self.type]}, but found {show(value)}.")
        least = -LARGEST_NUMBER if self.least is None else self.least
        most = LARGEST_NUMBER if self.most is None else self.most
        if not least <= number <= most:
            bound = f"at least {least:g}" if number < least else f"at most {most:g}"
            raise ValueError(f"must be {bound}, but is {number:g}.")
        return round(number) if self.type == "int" or not number % 1 else number

    def _checked_text(self, value: Any) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"expected text, but found {show(value)}.")
        text = " ".join(str(value).split())
        if not text or len(text) > LONGEST_TEXT or re.search("[\0-\x1f\x7f\ud800-\udfff]", text):
            raise ValueError(f"expected text of 1 to {LONGEST_TEXT} characters, with no control characters.")
        if not self.choices:
            return text
        if choice := next((one for one in self.choices if one.casefold() == text.casefold()), None):
            return str(choice)
        raise ValueError(f"{show(text)} is not one of its choices. {suggest(text, self.choices, 'choices')}")


def _parameter(value: Any) -> Any:
    """A type alone stands for a required parameter of that type."""
    if isinstance(value, str):
        value = {"type": value}
    return value


class DeclaredAction(Section):
    """Something that a task can ask for: its parameters, how people say it, who may, and the tree that does it.

    The planner uses one that has `effects`, once what it `requires` holds. `takes` is about how long it lasts [s].
    """

    about: str = ""
    parameters: dict[Identifier, Annotated[Parameter, BeforeValidator(_parameter)]] = Field(
        default_factory=dict, alias="with"
    )
    phrases: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()
    tree: Annotated[Path, PlainValidator(lambda reference: find("tree", reference))]
    who: Annotated[tuple[SpeakerKind, ...], BeforeValidator(listed)] = ("operator", "resident", "visitor")
    requires: Annotated[tuple[Condition, ...], PlainValidator(parse_conditions)] = ()
    effects: Annotated[tuple[Condition, ...], PlainValidator(parse_conditions)] = ()
    takes: Span = 10.0

    def json_schema(self) -> dict[str, Any]:
        """Of a step's keys, bar `do`."""
        return {
            "type": "object",
            "properties": {name: one.json_schema() for name, one in self.parameters.items()},
            "required": [name for name, one in self.parameters.items() if one.is_required],
            "additionalProperties": False,
        }

    def problems(self) -> Iterator[Problem]:
        for name in self.parameters.keys() & RESERVED:
            yield Problem(self.where("with", name), f'"{name}" has a meaning of its own. Give this another name.')
        for index, phrase in enumerate(self.phrases):
            if cause := self._fault_in(phrase):
                yield Problem(self.where("phrases", index), cause)

    def _fault_in(self, phrase: str) -> str | None:
        blanks = BLANK.findall(phrase)
        for blank in blanks:
            if blank not in self.parameters:
                return f'there is no "{blank}" under `with`. {suggest(blank, self.parameters, "parameters")}'
            if blanks.count(blank) > 1:
                return f"a phrase has {{{blank}}} only once."
        for name, parameter in self.parameters.items():
            if parameter.is_required and name not in blanks:
                return f'this phrase does not say "{name}". Put {{{name}}} in it, or give that a default.'
        if not any(map(str.isalpha, BLANK.sub("", phrase))):
            return "a phrase has at least one word of its own."
        return None


class _ActionsFile(Section):
    """A file of actions, by name."""

    format: int
    actions: dict[Identifier, DeclaredAction]


@cache
def built_in_actions() -> dict[str, DeclaredAction]:
    return _ActionsFile.read(read_document(FOLDER / "actions/actions.yaml")).actions


@cache
def built_in_operators() -> dict[str, DeclaredAction]:
    """Actions for the planner alone."""
    return _ActionsFile.read(read_document(FOLDER / "actions/operators.yaml")).actions
