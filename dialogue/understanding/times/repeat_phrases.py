"""Phrases for repeats: how often, and for how long."""

import re
from datetime import date

from .clock_phrases import PART_OF_DAY
from .day_phrases import NTH, WEEKDAY, ordinal_value
from .lengths import LENGTH, length_of
from .phrase_rules import IMPOSSIBLE, UNCLEAR, PhraseRules
from .sentence import WEEKDAYS
from .spoken_time import Frequency, Length, SpokenTime

REPEAT_RULES = PhraseRules()
WORKING_DAYS, WEEKEND = (0, 1, 2, 3, 4), (5, 6)
LONGEST_INTERVAL = 10_000

_ADVERBS = {
    "hourly": "hour", "daily": "day", "everyday": "day", "weekly": "week", "fortnightly": "fortnight",
    "monthly": "month", "yearly": "year", "annually": "year",
}  # fmt: skip
_UNIT = "second|minute|hour|day|week|fortnight|month|year"
_EVERY = r"(?:every (?:single )?(?:(?P<step>other|second|alternate|\d\d?th) )?|(?:on )?(?P<alternate>alternate) )"
_SOME_DAYS = rf"(?:on |at |the )*(?:(?:{WEEKDAY})s?|weekends?)"


def _step(found: re.Match[str]) -> int:
    step = found["step"] or found["alternate"] or "1th"
    return 2 if step in ("other", "alternate") else ordinal_value(step)


def _every(length: Length | None) -> SpokenTime:
    if length is None:
        return UNCLEAR
    sizes: list[tuple[Frequency, float]] = [
        ("YEARLY", length.months / 12),
        ("MONTHLY", length.months),
        ("WEEKLY", length.days / 7),
        ("DAILY", length.days),
        ("HOURLY", length.seconds / 3600),
        ("MINUTELY", length.seconds / 60),
    ]
    for frequency, interval in sizes:
        if 0 < interval <= LONGEST_INTERVAL and interval % 1 == 0:
            return SpokenTime(frequency=frequency, interval=int(interval) if interval > 1 else None)
    return IMPOSSIBLE


@REPEAT_RULES.on(rf"(?:once )?every (?P<length>{LENGTH})")
def _every_so_long(found: re.Match[str], today: date) -> SpokenTime:
    return _every(length_of(found["length"]))


@REPEAT_RULES.on(rf"(?:once )?{_EVERY}(?P<unit>{_UNIT})(?: of the week|(?P<half> and a half))?")
def _every_unit(found: re.Match[str], today: date) -> SpokenTime:
    return _every(length_of(f"{_step(found)} {found['unit']}{found['half'] or ''}"))


@REPEAT_RULES.on(rf"(?:once (?:an?|per) (?P<unit>{_UNIT})|(?P<adverb>{'|'.join(_ADVERBS)}))")
def _once_a_unit(found: re.Match[str], today: date) -> SpokenTime:
    return _every(length_of(f"1 {found['unit'] or _ADVERBS[found['adverb']]}"))


@REPEAT_RULES.on(rf"{_EVERY}(?P<part>{PART_OF_DAY}|(?:lunch|tea|bed)time)s?")
def _every_part_of_day(found: re.Match[str], today: date) -> SpokenTime:
    return _every(Length(days=_step(found))).joined(SpokenTime(parts=(found["part"].removesuffix("time"),)))


@REPEAT_RULES.on(r"(?:in the |on )?(?P<part>morning|afternoon|evening|night)s|nightly")
def _parts_of_days(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(frequency="DAILY", parts=(found["part"] or "night",))


@REPEAT_RULES.on(rf"{_EVERY}(?P<day>{WEEKDAY})s?")
def _every_weekday(found: re.Match[str], today: date) -> SpokenTime:
    if found["step"] not in (None, "other", "second", "alternate"):  # of the month, or every so many weeks?
        return UNCLEAR
    return _every(Length(days=7 * _step(found))).joined(SpokenTime(weekdays=(WEEKDAYS.index(found["day"]),)))


@REPEAT_RULES.on(rf"(?:on )?(?P<day>{WEEKDAY})s")
def _weekdays_in_the_plural(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(frequency="WEEKLY", weekdays=(WEEKDAYS.index(found["day"]),))


@REPEAT_RULES.on(rf"(?:every |on |from )?(?P<first>{WEEKDAY})s? (?:to|through|thru|until) (?P<last>{WEEKDAY})s?")
@REPEAT_RULES.on(r"(?:every |on |from )?(?P<first>monday) (?P<last>friday)")
def _range_of_weekdays(found: re.Match[str], today: date) -> SpokenTime:
    first, last = WEEKDAYS.index(found["first"]), WEEKDAYS.index(found["last"])
    days = sorted((first + step) % 7 for step in range((last - first) % 7 + 1))
    return SpokenTime(frequency="WEEKLY", weekdays=tuple(days))


@REPEAT_RULES.on(rf"(?:on )?every {NTH} (?P<day>{WEEKDAY}) (?:of|in) (?:the|every|a) month")
def _every_nth_weekday(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(frequency="MONTHLY", weekdays=(WEEKDAYS.index(found["day"]),), nth=ordinal_value(found["nth"]))


@REPEAT_RULES.on(rf"on the {NTH} (?P<day>{WEEKDAY})")
def _nth_weekday_of_any_month(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(weekdays=(WEEKDAYS.index(found["day"]),), nth=ordinal_value(found["nth"]))


@REPEAT_RULES.on(r"(?:on )?every (?P<day>\d\d?th|last)(?: day)? of the month")
def _every_day_of_the_month(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(frequency="MONTHLY", month_days=(ordinal_value(found["day"]),))


@REPEAT_RULES.on(
    rf"(?P<times>twice|thrice|\d\d? (?:times|x)) (?:(?:an?|per|every) (?P<unit>{_UNIT})|(?P<adverb>daily|weekly))"
)
def _several_times(found: re.Match[str], today: date) -> SpokenTime:
    times = {"twice": 2, "thrice": 3}.get(found["times"]) or int(found["times"].split()[0])
    unit = found["unit"] or _ADVERBS[found["adverb"]]
    if unit == "day":
        return SpokenTime(frequency="DAILY", times_a_day=times) if times else IMPOSSIBLE
    return _every(Length(seconds=3600 / times)) if unit == "hour" and times else UNCLEAR


@REPEAT_RULES.on(
    rf"(?:except|but not|apart from|other than|not|bar)(?: for)? {_SOME_DAYS}(?: (?:and |or |, )?{_SOME_DAYS})*"
)
def _except(found: re.Match[str], today: date) -> SpokenTime:
    days = [at for at, name in enumerate(WEEKDAYS) if name in found[0] or (at in WEEKEND and "weekend" in found[0])]
    return SpokenTime(left_out_weekdays=tuple(days))


@REPEAT_RULES.on(rf"for (?:the next )?(?P<length>{LENGTH})|for the next (?P<unit>{_UNIT})")
def _for_so_long(found: re.Match[str], today: date) -> SpokenTime:
    length = length_of(found["length"] or f"1 {found['unit']}")
    is_possible = length and any(length) and length.months < 1200 and length.days < 36500 and length.seconds < 3e9
    return SpokenTime(span=length) if is_possible else IMPOSSIBLE


@REPEAT_RULES.on(r"(?:for )?(?P<count>\d{1,3}) times(?: in all| in total)?", is_bare=True)
def _so_many_times(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(count=int(found["count"])) if int(found["count"]) else IMPOSSIBLE


REPEAT_RULES.fixed(r"7 day (?:a|per) week|all week long|day in (?:, )?day out", SpokenTime(frequency="DAILY"))
REPEAT_RULES.fixed(r"(?:[1-6]|\d\d) day (?:a|per) (?:week|month)", UNCLEAR)
REPEAT_RULES.fixed(rf"\d\d? (?:{PART_OF_DAY})s (?:from now|time|a week|running|in a row)", UNCLEAR)
REPEAT_RULES.fixed(r"every half hour|half hourly", _every(Length(seconds=1800)))
REPEAT_RULES.fixed(
    r"(?:on |every |on every )?(?:weekdays|workdays|working day|work day)|(?:every|on) (?:weekday|workday)"
    r"|weekday(?= morning| evening| night| afternoon)|during the week",
    SpokenTime(frequency="WEEKLY", weekdays=WORKING_DAYS),
)
REPEAT_RULES.fixed(r"(?:(?:on|at) (?:the )?)?weekends|every weekend", SpokenTime(frequency="WEEKLY", weekdays=WEEKEND))
REPEAT_RULES.fixed(
    r"every hour (?:, )?on the hour|on the hour (?:, )?every hour", SpokenTime(frequency="HOURLY", shift=0.0)
)
