"""Phrases for days: by name, by date, and counted from today."""

import re
from datetime import date, timedelta

from dateutil.easter import easter

from .lengths import LENGTH, length_of
from .phrase_rules import IMPOSSIBLE, UNCLEAR, PhraseRules
from .sentence import MONTHS, WEEKDAYS
from .spoken_time import SpokenTime

DAY_RULES = PhraseRules()
WEEKDAY = "|".join(WEEKDAYS)
NTH = r"(?P<nth>[1-5]th|second|last)"

_ON = r"(?:(?:on|by) )?"
_MONTH = rf"(?P<month>{'|'.join(MONTHS)})"
_YEAR = r"(?:(?: ,)? (?P<year>20[2-9]\d|20 [2-9]\d(?! [ap]m))| (?P<relative_year>this|next) year)?"
_ORDINAL = r"(?P<day>\d\d?th|second)"
_NOT_AN_HOUR = r"(?! (?:am|pm|oclock) )"
_OF_A_MONTH = rf"(?:of|in) (?:{_MONTH}|(?P<relative_month>the|this|next|every(?: other)?) month)"
_DAYS_AHEAD = {"yesterday": -1, "today": 0, "tomorrow": 1}
_HOLIDAYS = {
    "christmas eve": (12, 24), "christmas day": (12, 25), "christmas": (12, 25), "boxing day": (12, 26),
    "new year eve": (12, 31), "new year day": (1, 1), "valentines day": (2, 14), "halloween": (10, 31),
}  # fmt: skip


def ordinal_value(word: str) -> int:
    """-1 for "last"."""
    return {"second": 2, "last": -1}.get(word) or int(word.removesuffix("th"))


def _month_in(found: re.Match[str], today: date) -> SpokenTime:
    said = found.groupdict()
    if month := said.get("month"):
        year = {"this": today.year, "next": today.year + 1}.get(said.get("relative_year") or "")
        year = int(said["year"].replace(" ", "")) if said.get("year") else year
        return SpokenTime(month=MONTHS.index(month) + 1, year=year)
    relative = said.get("relative_month") or "the"
    if relative.startswith("every"):
        return SpokenTime(frequency="MONTHLY", interval=2 if "other" in relative else None)
    return SpokenTime(months_ahead={"this": 0, "next": 1}.get(relative))


@DAY_RULES.on(r"(?:by |later (?:on )?)?(?P<day>yesterday|today|tomorrow)")
def _near_day(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(day=today + timedelta(_DAYS_AHEAD[found["day"]]))


@DAY_RULES.on(rf"{_ON}(?:the )?day after (?:tomorrow|next)")
def _day_after_tomorrow(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(day=today + timedelta(2))


@DAY_RULES.on(rf"last (?:night|week|month|year|{WEEKDAY})|{LENGTH} ago")
def _gone_by(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(day=today - timedelta(1))


@DAY_RULES.on(
    rf"{_ON}(?:(?P<which>this|next|this coming|the coming) )?(?P<day>{WEEKDAY})(?: (?P<after>next|coming)(?! week"
    r"| month))?"
)
def _weekday(found: re.Match[str], today: date) -> SpokenTime:
    which = found["which"] or found["after"] or ""
    return SpokenTime(weekdays=(WEEKDAYS.index(found["day"]),), which=which if which in ("this", "next") else None)


@DAY_RULES.on(rf"(?:in )?(?P<length>{LENGTH}) (?:on |from |after )?(?:this )?(?P<day>today|tomorrow|{WEEKDAY})")
@DAY_RULES.on(rf"{_ON}(?:the )?(?P<day>today|tomorrow|{WEEKDAY}) (?P<length>week|fortnight|after next)")
def _counted_from_a_day(found: re.Match[str], today: date) -> SpokenTime | None:
    """As "a week on Tuesday" and "tomorrow week"."""
    words = {"week": "a week", "after next": "a week", "fortnight": "a fortnight"}.get(found["length"], found["length"])
    length = length_of(words)
    if length is None or not 0 < length.days < 1000 or length.months:
        return None
    day = found["day"]
    ahead = _DAYS_AHEAD[day] if day in _DAYS_AHEAD else (WEEKDAYS.index(day) - today.weekday()) % 7
    return SpokenTime(day=today + timedelta(ahead + length.days))


@DAY_RULES.on(r"(?:of )?(?P<which>this|next) (?P<unit>week|month|year)|(?:the )?week after next")
def _week_or_month(found: re.Match[str], today: date) -> SpokenTime:
    ahead = {"this": 0, "next": 1, None: 2}[found["which"]]
    if found["unit"] == "year":
        return SpokenTime(year=today.year + ahead)
    return SpokenTime(months_ahead=ahead) if found["unit"] == "month" else SpokenTime(weeks_ahead=ahead)


@DAY_RULES.on(r"(?:(?:at|on|over) the|(?P<which>this|next)) weekend")
def _weekend(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(weekdays=(5,), which="next" if found["which"] == "next" else None)


@DAY_RULES.on(rf"{_ON}(?:the )?(?P<day>\d\d?(?:th)?|second) (?:of )?{_MONTH}{_YEAR}")
@DAY_RULES.on(rf"{_ON}{_MONTH} (?:the )?(?P<day>\d\d?(?:th)?|second){_NOT_AN_HOUR}{_YEAR}")
@DAY_RULES.on(rf"{_ON}(?:the )?(?P<day>\d\d?th|second|last)(?: day)? {_OF_A_MONTH}")
@DAY_RULES.on(rf"(?:on|by) the {_ORDINAL}")
@DAY_RULES.on(rf"(?:on )?(?:the )?{_ORDINAL}", is_bare=True)
def _date(found: re.Match[str], today: date) -> SpokenTime:
    day = ordinal_value(found["day"])
    return SpokenTime(month_days=(day,)).joined(_month_in(found, today)) if day <= 31 and day else IMPOSSIBLE


@DAY_RULES.on(rf"(?:(?:at|on|by) )?(?:the )?(?P<end>end|start|beginning) {_OF_A_MONTH}")
def _end_of_a_month(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(month_days=(-1 if found["end"] == "end" else 1,)).joined(_month_in(found, today))


@DAY_RULES.on(r"(?:(?:at|by) )?the end of (?:the|this) year")
def _end_of_the_year(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(day=date(today.year, 12, 31))


@DAY_RULES.on(rf"{_ON}(?:the )?{NTH} (?P<day>{WEEKDAY}) {_OF_A_MONTH}")
def _nth_weekday(found: re.Match[str], today: date) -> SpokenTime:
    weekday = SpokenTime(weekdays=(WEEKDAYS.index(found["day"]),), nth=ordinal_value(found["nth"]))
    return weekday.joined(_month_in(found, today))


@DAY_RULES.on(rf"in {_MONTH}{_YEAR}")
def _month_alone(found: re.Match[str], today: date) -> SpokenTime:
    return _month_in(found, today)


@DAY_RULES.on(rf"{_ON}(?P<year>\d{{4}})-(?P<month>\d\d)-(?P<day>\d\d)")
def _iso_date(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(month_days=(int(found["day"]),), month=int(found["month"]), year=int(found["year"]))


@DAY_RULES.on(r"on (?:the )?(?P<first>\d\d?)/(?P<second>\d\d?)(?:/(?P<year>(?:20)?\d\d))?")
@DAY_RULES.on(r"(?P<first>\d\d?)/(?P<second>\d\d?)(?:/(?P<year>(?:20)?\d\d))?", is_bare=True)
def _date_in_figures(found: re.Match[str], today: date) -> SpokenTime:
    """Countries differ on the order, so it is clear only if one of the two cannot be a month."""
    month, day = sorted((int(found["first"]), int(found["second"])))
    if day <= 12 and day != month:
        return UNCLEAR
    return SpokenTime(month_days=(day,), month=month, year=2000 + int(found["year"][-2:]) if found["year"] else None)


@DAY_RULES.on(rf"(?:on|at) (?P<name>{'|'.join(_HOLIDAYS)})")
@DAY_RULES.on(rf"(?P<name>{'|'.join(_HOLIDAYS)})", is_bare=True)
def _holiday(found: re.Match[str], today: date) -> SpokenTime:
    month, day = _HOLIDAYS[found["name"]]
    return SpokenTime(month_days=(day,), month=month)


@DAY_RULES.on(rf"{_ON}(?P<name>good friday|easter (?:sunday|day|monday))")
def _easter(found: re.Match[str], today: date) -> SpokenTime:
    offset = timedelta({"good friday": -2, "easter monday": 1}.get(found["name"], 0))
    days = (easter(year) + offset for year in (today.year, today.year + 1))
    return SpokenTime(day=next(day for day in days if day >= today))
