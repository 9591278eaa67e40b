"""The parts of the week in a simulated resident's routine."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Any

from pydantic import BeforeValidator, PlainValidator

from ...core.calendar import DAY
from ...core.errors import Problem, suggest
from ..reading.fields import TimeOfDay, listed
from ..reading.section import Section, show

DAY_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
EVERY_DAY = frozenset(range(7))
WHOLE_DAY = (0.0, DAY - 1)
_DAYS = {"weekdays": range(5), "weekends": range(5, 7)} | {name: [day] for day, name in enumerate(DAY_NAMES)}


def _days(value: Any) -> frozenset[int]:
    if isinstance(value, frozenset):
        return value
    days = set[int]()
    for word in listed(value):
        name = str(word).casefold()
        if not (meant := _DAYS.get(name) or _DAYS.get(name.removesuffix("s"))):
            raise ValueError(f"{show(word)} is not a day. {suggest(name, _DAYS, 'days')}")
        days.update(meant)
    if not days:
        raise ValueError("name at least one day, or leave `days` out for all of them.")
    return frozenset(days)


def _pair(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError(f'expected two times of day, such as ["08:30", "17:00"], but found {show(value)}.')
    return value


class WeeklyHours(Section):
    """Some hours on some days, of which Monday is 0. Hours that run over midnight belong to the day they begin on."""

    hours: Annotated[tuple[TimeOfDay, TimeOfDay], BeforeValidator(_pair)]
    days: Annotated[frozenset[int], PlainValidator(_days)] = EVERY_DAY

    @classmethod
    def of(cls, start: float, end: float, days: Iterable[int]) -> "WeeklyHours":
        """From seconds after midnight, unchecked."""
        return cls.model_construct(hours=(start, end), days=frozenset(days))

    def holds(self, when: float) -> bool:
        """`when` is in seconds since a Monday's midnight."""
        start, end = self.hours
        day, since_start = divmod(when - start, DAY)
        return since_start < (end - start) % DAY and day % 7 in self.days

    def problems(self) -> Iterator[Problem]:
        if self.hours[0] == self.hours[1]:
            yield Problem(self.where(), 'these two times are the same. For all day, write ["00:00", "23:59:59"].')


class RoutineStay(WeeklyHours):
    """Hours that a resident spends `at` one place."""

    at: str


def weekly_hours(value: Any) -> Any:
    """A pair of times stands for those hours on every day, and one entry for a list of one."""
    is_pair = isinstance(value, list | tuple) and value and not isinstance(value[0], list | tuple | dict | WeeklyHours)
    entries = [value] if is_pair else listed(value)
    return [one if isinstance(one, dict | WeeklyHours) else {"hours": _pair(one)} for one in entries]
