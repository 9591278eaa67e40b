"""What was said of a time, part by part, before it is worked out as a moment."""

from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Any, Literal, NamedTuple

THIS_TIME = "this time"  # a part of the day, as in "this time tomorrow"

Frequency = Literal["MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"]
Flaw = Literal["unclear", "vague", "impossible", "event", "unknown_day"]


class ClockTime(NamedTuple):
    """A time in `minutes` after midnight. Unless it `is_exact` it is on a 12-hour clock, with its `part` of day."""

    minutes: int
    is_exact: bool = False
    part: str = ""


class Length(NamedTuple):
    """A length of time. Months and days are counted on the calendar."""

    months: int = 0
    days: int = 0
    seconds: float = 0.0


@dataclass(frozen=True)
class SpokenTime:
    """The parts of a time. One that is empty was not said.

    Attributes:
        parts: Parts of the day, such as "evening" or "lunch".
        delay: Seconds from now.
        shift: Seconds from the time on the clock, as in "an hour before six".
        days_shift: Days from the day that is named, as in "the day before".
        day: A day that needs no more working out, such as tomorrow.
        weekdays: Monday is 0. `which` is "this" or "next", if either was said of it.
        weeks_ahead: 0 for this week. `months_ahead` is likewise.
        month_days: -1 is the last. `nth` counts a weekday within its month likewise.
        start: The first day or time of a repeat; `until` is the last, and `span` its length.
        flaw: Why the words cannot be relied on, if they cannot.
    """

    clocks: tuple[ClockTime, ...] = ()
    parts: tuple[str, ...] = ()
    delay: float | None = None
    shift: float | None = None
    days_shift: int | None = None
    day: date | None = None
    weekdays: tuple[int, ...] = ()
    which: str | None = None
    weeks_ahead: int | None = None
    month_days: tuple[int, ...] = ()
    nth: int | None = None
    month: int | None = None
    months_ahead: int | None = None
    year: int | None = None
    frequency: Frequency | None = None
    interval: int | None = None
    times_a_day: int | None = None
    left_out_weekdays: tuple[int, ...] = ()
    start: "SpokenTime | None" = None
    until: "SpokenTime | None" = None
    span: Length | None = None
    count: int | None = None
    flaw: Flaw | None = None

    @property
    def said(self) -> dict[str, Any]:
        """The parts that are not empty, by name."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: value for name, value in values.items() if value is not None and value != ()}

    @property
    def has_hour(self) -> bool:
        return (
            bool(self.clocks)
            or THIS_TIME in self.parts
            or self.delay is not None
            or self.frequency in ("MINUTELY", "HOURLY")
        )

    @property
    def has_day(self) -> bool:
        return not self.said.keys().isdisjoint(_OF_THE_DAY)

    def fits(self, other: "SpokenTime") -> bool:
        """Whether the two can be parts of one time."""
        return self.joined(other).flaw is None

    def joined(self, other: "SpokenTime") -> "SpokenTime":
        """With the parts of both. It is unclear if they disagree."""
        own = self.said
        added = other.said
        if {self.frequency, other.frequency} == {"DAILY", "WEEKLY"}:  # "every morning on weekdays"
            own["frequency"] = added["frequency"] = "WEEKLY"
        if any(own.get(name, value) != value for name, value in added.items()):
            return replace(self, flaw=self.flaw or "unclear")
        return SpokenTime(**(own | added))

    def amended(self, newer: "SpokenTime") -> "SpokenTime":
        """With an answer or a correction in place of the parts that it speaks of."""
        settles_the_day = newer.has_day or newer.frequency or newer.delay is not None
        dropped = {"flaw"} if settles_the_day or self.flaw != "unknown_day" else set[str]()
        if newer.has_day or (newer.frequency and self.frequency):
            dropped |= {*_OF_THE_DAY, "days_shift"}
        if newer.has_day and newer.frequency is None and not (newer.weekdays and self.frequency == "WEEKLY"):
            dropped |= set(_OF_A_REPEAT) if self.has_day and not newer.month_days else set()
        if newer.said.keys().isdisjoint(("day", "month", "months_ahead", "weeks_ahead", "which", "frequency")):
            dropped -= {"month", "months_ahead", "year"} if newer.month_days else {"weeks_ahead"}  # "the 10th" of it
        if newer.times_a_day:
            dropped |= {"clocks", "parts"}
        if newer.frequency:
            dropped |= {"interval", "times_a_day", "left_out_weekdays"}
        if newer.delay is not None and self.frequency not in ("MINUTELY", "HOURLY"):
            dropped |= {*_OF_THE_DAY, "clocks", "parts", "shift", "days_shift"}
        if newer.clocks or newer.parts or newer.has_day:
            dropped |= {"delay"}
        if newer.clocks:
            dropped |= {"shift", "times_a_day"}
        if any(clock.is_exact or clock.part for clock in newer.clocks):
            dropped |= {"parts"}
        kept = {name: value for name, value in self.said.items() if name not in dropped}
        if newer.parts and not newer.clocks and any(clock.is_exact or clock.part for clock in self.clocks):
            del kept["clocks"]
        return SpokenTime(**(kept | newer.said))

    def corrected(self, newer: "SpokenTime", today: date) -> "SpokenTime":
        """For a time that is set. "In the morning" alone keeps its place on the 12-hour clock."""
        own = self
        if newer.parts and not (newer.clocks or newer.has_day) and newer.parts[0] in _HALVES_OF_THE_DAY:
            own = replace(own, clocks=tuple(ClockTime(clock.minutes % (12 * 60)) for clock in own.clocks))
        is_of_a_half = bool(newer.parts) or any(clock.is_exact or clock.part for clock in newer.clocks)
        if own.day == today and is_of_a_half and not newer.has_day:
            own = replace(own, day=None)  # which may now be tomorrow
        if newer.frequency or newer.has_day:
            own = replace(own, start=None, day=None)
        if newer.frequency in ("MINUTELY", "HOURLY"):
            own = replace(own, clocks=())
        return own.amended(newer)


NOT_SAID = SpokenTime()
_HALVES_OF_THE_DAY = ("am", "pm", "morning", "afternoon", "evening", "night")
_OF_THE_DAY = ("day", "weekdays", "which", "weeks_ahead", "month_days", "nth", "month", "months_ahead", "year")
_OF_A_REPEAT = ("frequency", "interval", "times_a_day", "left_out_weekdays", "start", "until", "span", "count")
