"""Questions about the calendar: on which day a date falls, and how long it is until then."""

import re
from contextlib import suppress

from ..circumstances import Circumstances
from ..fixed_phrases import LONGEST, plain
from ..meanings import AskDate, Meaning
from ..times.answers import time_in_answer
from ..times.days import days_of
from ..times.doubts import TimeDoubt

_OPENING = r"(?:(?:oh|so|and|hey|ok|okay|please|robot|(?:can you |could you )?tell me|do you know) )*"
_HOW_LONG = re.compile(
    rf"{_OPENING}how (?:long|many (?:more )?(?:days|weeks|sleeps))(?: (?:is it|it is|are there|left|to go|now))*"
    r" (?:until|till|til|to|before) (.+?)(?: from now)?"
)
_WHICH_DAY = re.compile(
    rf"{_OPENING}(?:what|which)(?:'s| is)?(?: the)? (?:day(?: of the week)?|date) (?:is it|is|will it be|will|does)?"
    r" ?(.+?)(?: (?:be|fall))?(?: on)?(?: this year)?"
)
_FEASTS = {
    "christmas eve": "24 december",
    "christmas day": "25 december",
    "christmas": "25 december",
    "boxing day": "26 december",
    "new year's eve": "31 december",
    "new year's day": "1 january",
    "new year": "1 january",
    "valentine's day": "14 february",
    "halloween": "31 october",
}


def read_date_question(text: str, given: Circumstances) -> Meaning | None:
    """None unless the calendar alone can answer, as it cannot for "how long until my operation?"."""
    words = plain(text) if len(text) <= LONGEST else ""
    counting = _HOW_LONG.fullmatch(words)
    if not (asked := counting or _WHICH_DAY.fullmatch(words)):
        return None
    today = given.moment.date()
    time = time_in_answer(_FEASTS.get(asked[1], asked[1]), today)
    if time is None or time.has_hour or time.parts or time.frequency or time.flaw:
        return None
    with suppress(TimeDoubt):
        if len(days := days_of(time, today)) == 1:
            return AskDate((days[0] - today).days, wants_count=counting is not None)
    return None
