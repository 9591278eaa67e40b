"""Phrases for times on the clock, parts of the day and delays."""

import re
from collections.abc import Mapping
from datetime import date

from dateutil.relativedelta import relativedelta

from .lengths import LENGTH, length_of
from .phrase_rules import IMPOSSIBLE, UNCLEAR, PhraseRules
from .spoken_time import THIS_TIME, ClockTime, SpokenTime

CLOCK_RULES = PhraseRules()
PART_OF_DAY = "morning|afternoon|evening|night"
FARTHEST_YEARS = 100

_ABOUT = (
    r"(?:(?:about|around about|around|round about|roughly|approximately|approx|exactly|precisely|like|say|maybe"
    r"|just) )?"
)
_AT = (
    rf"(?:(?:at|by) {_ABOUT}|(?:around|round about|around about|no later than|(?:dead|bang) on|on the stroke of|"
    r"(?:round|towards|come)(?= \d\d? (?:oclock|pm|am|to \D|$))|(?<=, )(?:about|say)|when (?:its|it is"
    r"|it gets to)(?= \d| half| quarter| noon| mid)) )"
)
_HOUR = r"(?P<hour>\d{1,2}|noon|midnight)"
_MARK = (
    r"(?: (?P<oclock>oclock))?(?: ?ish)?(?: (?P<half>am|pm|noon|midnight))?"
    rf"(?: (?:in the|in|at|of an?) (?P<part>{PART_OF_DAY}))?(?: (?:sharp|on the dot|exactly|precisely|or so|ish"
    r"|or thereabouts|at the latest))?"
)
_NOT_A_COUNT = r"(?! (?:second|minute|hour|day|week|month|year|times|degrees|percent|of) )"
_BY_THE_HAND = (
    r"(?:(?:an? )?(?P<hand>quarter|half|30(?= past)|5 and 20|5|10|20|25|\d{1,2} minute|[1-9](?= past)|[12]\d(?= past))"
    r" (?P<way>past|passed|after|to|before|until|of)|(?P<british>half)) " + _HOUR + _NOT_A_COUNT
)
_IN_FIGURES = (
    r"(?:(?P<zero>oh|o|0) )?(?:(?P<hour>\d{1,2})(?:[:.]| - | | hour )(?P<minute>\d\d|(?:oh|o|0) \d)(?::00)?"
    r"|(?P<military>\d{3,4}))(?: hour)?" + _NOT_A_COUNT
)
_MEALS = {
    "breakfast": "breakfast", "lunch": "lunch", "tea": "tea", "dinner": "dinner", "supper": "dinner", "bed": "bed",
}  # fmt: skip
_MEAL = "|".join(_MEALS)


def _on_the_clock(found: Mapping[str, str], minutes: int, is_exact: bool = False) -> SpokenTime:
    """`minutes` are from the hour that was named."""
    named = found["hour"]
    half = found["half"]
    if named in ("noon", "midnight"):
        named, half = "12", named
    hour = int(named)
    if hour > 24 or (hour == 24 and minutes > 0) or (hour > 12 and half == "am") or (hour == 0 and half == "pm"):
        return IMPOSSIBLE
    if half in ("noon", "midnight") and hour != 12:
        return UNCLEAR
    part = found["part"] or ""
    if half == "midnight":
        clock = ClockTime(24 * 60 + minutes, True)
    elif half and not (hour == 12 and minutes < 0 and half != "noon"):
        clock = ClockTime((60 * (hour % 12 + (0 if half == "am" else 12)) + minutes) % (24 * 60), True, part)
    elif is_exact or hour > 12 or hour == 0:
        clock = ClockTime(60 * hour + minutes, True, part)
    else:
        clock = ClockTime((60 * hour + minutes) % (12 * 60), False, part)
    return SpokenTime(clocks=(clock,))


@CLOCK_RULES.on(f"{_AT}{_BY_THE_HAND}{_MARK}")
@CLOCK_RULES.on(f"{_BY_THE_HAND}{_MARK}", is_bare=True)
def _by_the_minute_hand(found: re.Match[str], today: date) -> SpokenTime:
    hand = found["hand"] or "half"
    minutes = {"quarter": 15, "half": 30, "5 and 20": 25}.get(hand) or int(hand.split()[0])
    is_before = found["way"] in ("to", "before", "until", "of")
    if minutes > 59 or (is_before and hand == "half"):
        return UNCLEAR
    return _on_the_clock(found.groupdict(), -minutes if is_before else minutes)


@CLOCK_RULES.on(f"{_AT}{_IN_FIGURES}{_MARK}")
@CLOCK_RULES.on(f"{_IN_FIGURES}{_MARK}", is_bare=True)
def _in_figures(found: re.Match[str], today: date) -> SpokenTime | None:
    if re.fullmatch(r"\d hour \d\d", found[0]):  # a length
        return None
    said = found.groupdict()
    if figures := found["military"]:
        said |= {"hour": figures[:-2], "minute": figures[-2:]}
    minutes = int(said["minute"].split()[-1])
    is_exact = bool(said["zero"]) or said["hour"].startswith("0") or found[0].endswith(" hour")
    return IMPOSSIBLE if minutes > 59 else _on_the_clock(said, minutes, is_exact)


@CLOCK_RULES.on(f"{_AT}{_HOUR}{_NOT_A_COUNT}{_MARK}")
@CLOCK_RULES.on(f"{_HOUR}{_NOT_A_COUNT}{_MARK}", is_bare=True)
def _on_the_hour(found: re.Match[str], today: date) -> SpokenTime:
    return _on_the_clock(found.groupdict(), 0, is_exact=found["hour"].startswith("0"))


@CLOCK_RULES.on(rf"{_AT}(?P<hour>\d{{1,2}}) hour{_MARK}")
def _hours_of_24(found: re.Match[str], today: date) -> SpokenTime:
    return _on_the_clock(found.groupdict(), 0, is_exact=True)


@CLOCK_RULES.on(rf"(?:in the|in|during the|at|late at|last thing at) (?P<part>{PART_OF_DAY})(?: time)?")
@CLOCK_RULES.on(rf"(?:on |in )?the (?P<part>{PART_OF_DAY}) of(?= (?:the )?(?:\d|\w+day ))")
@CLOCK_RULES.on(rf"(?P<part>{PART_OF_DAY})", is_bare=True)
def _part_of_day(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(parts=(found["part"],))


@CLOCK_RULES.on(rf"(?:later )?(?:this (?P<part>{PART_OF_DAY})|tonight)")
def _part_of_today(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(parts=(found["part"] or "night",), day=today)


@CLOCK_RULES.on(rf"{_AT}(?P<meal>{_MEAL})(?:time)?")
@CLOCK_RULES.on(rf"(?:this )?(?P<meal>{_MEAL})time", is_bare=True)
def _mealtime(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(parts=(_MEALS[found["meal"]],))


@CLOCK_RULES.on(rf"(?:just |right |straight )?(?:before|after|during) (?:my )?(?P<meal>{_MEAL})(?:time)?")
def _near_a_meal(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(parts=(f"near {_MEALS[found['meal']]}",))


@CLOCK_RULES.on(
    rf"(?:in|after|within) {_ABOUT}(?P<length>{LENGTH})(?: time| from now| from today| or so| ish| exactly)?"
)
@CLOCK_RULES.on(rf"{_ABOUT}(?P<length>{LENGTH}) (?:from now|from today|later|hence)")
@CLOCK_RULES.on(rf"{_ABOUT}(?P<length>{LENGTH})(?: time)?", is_bare=True)
def _delay(found: re.Match[str], today: date) -> SpokenTime | None:
    if re.search(r"day an? (?:week|month)", found["length"]):  # how often
        return None
    length = length_of(found["length"])
    if length is None or found["length"] == "a second":
        return SpokenTime(flaw="vague")
    if not any(length) or length.months / 12 + length.days / 365 + length.seconds / 3.15e7 > FARTHEST_YEARS:
        return IMPOSSIBLE
    if length.seconds:
        return SpokenTime(delay=length.seconds)
    return SpokenTime(day=today + relativedelta(months=length.months, days=length.days))


@CLOCK_RULES.on(rf"in {_ABOUT}(?P<minutes>\d\d?)(?= (?:to \D|, |please |about |that |$))")
def _minutes_with_no_unit(found: re.Match[str], today: date) -> SpokenTime | None:
    minutes = int(found["minutes"])
    return SpokenTime(delay=60.0 * minutes) if minutes >= 5 else None


@CLOCK_RULES.on(rf"(?P<length>{LENGTH}) (?P<way>before|after)(?= (?:\d|noon|midnight|half|quarter))")
@CLOCK_RULES.on(rf"(?P<length>{LENGTH}) (?P<way>before)(?:hand| that| then| it)?(?= (?:, |to |please |$))")
def _shift(found: re.Match[str], today: date) -> SpokenTime:
    length = length_of(found["length"])
    if length is None or not 0 < length.seconds < 86400:
        return UNCLEAR
    return SpokenTime(shift=-length.seconds if found["way"] == "before" else length.seconds)


@CLOCK_RULES.on(r"(?:in the )?(?P<stage>early|mid|late) (?:in the )?(?P<part>morning|afternoon|evening)")
def _stage_of_a_part(found: re.Match[str], today: date) -> SpokenTime:
    return SpokenTime(parts=(f"{found['stage']} {found['part']}",))


CLOCK_RULES.fixed(r"(?:at )?this time(?= tomorrow| next| every| on \w+day)", SpokenTime(parts=(THIS_TIME,)))
CLOCK_RULES.fixed(r"(?:the )?1th thing(?: in the morning)?", SpokenTime(parts=("first thing",)))
CLOCK_RULES.fixed(
    r"later(?: on)?|soon|shortly|sometime|some time|at some point|someday|in a (?:little |short )?(?:while|bit"
    r"|moment|tick|jiffy)"
    r"|in (?:a few|several|some) (?:second|minute|hour|day|week|month)(?: time)?|now and (?:then|again)|every so often"
    r"|regularly|(?:at|before|after) (?:dawn|dusk|sunrise|sunset|dark)",
    SpokenTime(flaw="vague"),
)
