"""A task as it is sent: by a program, from the page, or in a scenario's event."""

import re
from collections.abc import Iterator
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator

from ...core.errors import Problem
from ..reading.fields import listed
from ..reading.section import Section, show

LONGEST_ID = 200  # characters
MOST_STEPS = 50
HIGHEST_PRIORITY = 1_000_000

TaskStatus = Literal["scheduled", "queued", "running", "paused", "done", "failed", "cancelled", "missed"]


def _id(value: Any) -> str:
    text = str(value) if isinstance(value, str) or type(value) is int else ""
    if not (text.strip(". ") and text.isprintable() and len(text) <= LONGEST_ID):
        raise ValueError(f"expected one line of 1 to {LONGEST_ID} characters, but found {show(value)}.")
    return text


def _moment(value: Any) -> datetime:
    """A date alone is refused, since it would mean midnight."""
    try:
        moment = value if isinstance(value, datetime) else datetime.fromisoformat(value.strip())
        if 1971 <= moment.year <= 2200 and (isinstance(value, datetime) or re.search(r"\d[T ]\d", value, re.I)):
            return moment
    except (AttributeError, ValueError):
        pass
    raise ValueError(f"expected a date and a time, as in 2027-03-01T19:00, but found {show(value)}.")


def _not_bool(value: Any) -> Any:
    return str(value) if isinstance(value, bool) else value


Moment = Annotated[datetime, PlainValidator(_moment)]


class TaskOrder(Section):
    """What a sender asks for: words to `say`, or `steps`. A time with no offset is the robot's local time."""

    say: str | None = None
    steps: Annotated[tuple[Any, ...], BeforeValidator(listed)] | None = None
    id: Annotated[str, PlainValidator(_id)] | None = None
    priority: Annotated[int, Field(ge=-HIGHEST_PRIORITY, le=HIGHEST_PRIORITY), BeforeValidator(_not_bool)] = 0
    due: Moment | None = None
    deadline: Moment | None = None
    repeats: str | None = None

    def problems(self) -> Iterator[Problem]:
        if (self.say is None) == (self.steps is None):
            yield Problem(self.where(), "a task has either `say`, with its words, or a list of `steps`.")
        elif self.steps is not None and not 1 <= len(self.steps) <= MOST_STEPS:
            yield Problem(self.where("steps"), f"a task has 1 to {MOST_STEPS} steps, and this has {len(self.steps)}.")
