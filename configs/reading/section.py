"""The base of every section of a user's file: it validates, and turns each failure into a located problem."""

from collections.abc import Iterator, Sequence
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, Self, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationError, ValidatorFunctionWrapHandler, model_validator

from ...core.errors import InputError, Location, Problem, nearest, refuse, suggest
from .document import Scalar, Table, doubts, locate, place_of
from .text import storable

FORMAT = 1

_EXPECTED = {
    "float": "a number",
    "finite": "a finite number",
    "int": "a whole number",
    "bool": "true or false",
    "string": "text",
    "tuple": "a list",
    "list": "a list",
    "dict": "`key: value` pairs",
}


class Section(BaseModel):
    """A frozen group of keys. A key with no value counts as left out."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, arbitrary_types_allowed=True, extra="forbid")
    _written: Any = PrivateAttr(None)
    _given: Any = PrivateAttr(None)

    @classmethod
    def read(cls, data: object) -> Self:
        """Validate data from a file or from Python, raising `InputError` with all that is wrong."""
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            raise InputError(*_problems(error, data)) from None

    @classmethod
    def key_names(cls) -> list[str]:
        return [field.alias or name for name, field in cls.model_fields.items()]

    @property
    def as_written(self) -> Any:
        """The keys that have a value, before validation, each with its file and line."""
        return self._written

    def where(self, *steps: str | int) -> Location:
        """Where one of this section's values was written."""
        return locate(self._written, *steps)

    def problems(self) -> Iterator[Problem]:
        """What is wrong between keys that are each valid alone."""
        return iter(())

    def doubts(self) -> Iterator[Problem]:
        return doubts(self._given)

    @model_validator(mode="wrap")
    @classmethod
    def _validate(cls, data: Any, handler: ValidatorFunctionWrapHandler) -> Self:
        if isinstance(data, cls):
            return data
        if not isinstance(data, dict):
            raise ValueError(f"expected `key: value` pairs ({', '.join(cls.key_names())}), but found {show(data)}.")
        names = cls.key_names()
        known = Table()
        problems = []
        known.where = place_of(data)
        for key, value in data.items():
            if key in names:
                if value is not None:
                    known[key] = _as_declared(value, _choices(cls).get(key, ()))
                continue
            message = f'unknown key "{key}". {_advice(cls, str(key))}'
            if value is None and " " in str(key):
                message += " If it is the rest of a text with a comma, put that text in quotes."
            problems.append(Problem(place_of(key, known.where), message))
        try:
            section = handler(known)
        except ValidationError as error:
            misspelt = {nearest(str(key), names) for key in data if key not in names}
            problems += _problems(error, known, misspelt)
            raise InputError(*sorted(problems, key=lambda p: (str(p.where.file), p.where.line or 0))) from None
        section._written = known
        section._given = data
        if problems := problems or list(section.problems()):
            raise InputError(*problems)
        return section


def _advice(section: type[Section], key: str) -> str:
    """For an unknown key: the sections just below that have it, and the key here that it is nearest to."""
    names = section.key_names()
    advice = suggest(key, names, "keys here")
    homes = [
        f"`{field.alias or name}`"
        for name, field in section.model_fields.items()
        if any(key in below.key_names() for below in _sections_in(field.annotation))
    ]
    if not homes:
        return advice
    under = " or ".join(homes)
    return f"{advice} If not, it belongs under {under}." if nearest(key, names) else f"It belongs under {under}."


def _sections_in(kind: Any) -> list[type[Section]]:
    """The sections that a value of this type may itself be."""
    if get_origin(kind) in (Union, UnionType, Annotated):
        return [section for part in get_args(kind) for section in _sections_in(part)]
    return [kind] if get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, Section) else []


@cache
def _choices(section: type[Section]) -> dict[str, list[str]]:
    """For each key, the words that it may be."""

    def words(kind: Any) -> list[str]:
        if get_origin(kind) is Literal:
            return [word for word in get_args(kind) if isinstance(word, str)]
        return [word for part in get_args(kind) for word in words(part)]

    return {field.alias or name: words(field.annotation) for name, field in section.model_fields.items()}


def _as_declared(value: Any, choices: Sequence[str]) -> Any:
    """One of a key's words may be written in any case."""
    if isinstance(value, Scalar) and value not in choices:
        return next((word for word in choices if word.lower() == value.lower()), value)
    return value


def show(value: object) -> str:
    """A wrong value, short enough for a message."""
    if value is None:
        return "nothing"
    if isinstance(value, list | tuple):
        return f"a list of {len(value)}"
    if isinstance(value, dict):
        return "`key: value` pairs"
    text = storable(str(value))
    return f'"{text[:60]}..."' if len(text) > 60 else f'"{text}"'


def check_format(document: Table) -> None:
    """Refuse a file that does not say its format version, or is from a later Thymos."""
    version = document.get("format")
    if version is None:
        raise refuse(document.where, f"the file does not say its version. Add the line `format: {FORMAT}`.")
    if str(version) not in map(str, range(1, FORMAT + 1)):
        later = isinstance(version, str) and version.isdecimal() and version.strip("0")
        advice = "Upgrade Thymos to open it." if later else f"Write `format: {FORMAT}`."
        raise refuse(locate(document, "format"), f"format {show(version)} is not one that this Thymos reads. {advice}")


def _problems(error: ValidationError, data: Any, misspelt: set[str | None] | None = None) -> Iterator[Problem]:
    for detail in error.errors(include_url=False):
        steps = detail["loc"]
        kind = detail["type"]
        context = detail.get("ctx", {})
        cause = context.get("error")
        where = locate(data, *steps)
        if isinstance(cause, InputError):
            yield from (Problem(p.where if p.where.file else where, p.message, p.level) for p in cause.problems)
            continue
        if kind == "missing":
            if steps[-1] not in (misspelt or ()):
                yield Problem(where, f'the key "{steps[-1]}" is missing.')
            continue
        found = detail["input"]
        if isinstance(cause, ValueError):
            message = str(cause)
        elif kind == "literal_error":
            message = f"expected {context['expected']}, but found {show(found)}."
        elif kind.split("_")[0] in _EXPECTED:
            comma = " Write decimals with a point." if kind == "float_parsing" and "," in str(found) else ""
            message = f"expected {_EXPECTED[kind.split('_')[0]]}, but found {show(found)}.{comma}"
        else:
            message = f"{detail['msg'].replace('Input should be', 'must be')}, but is {show(found)}."
        name = ".".join(step for step in steps if isinstance(step, str) and step != "[key]")
        yield Problem(where, f"{name}: {message}" if name else message)
