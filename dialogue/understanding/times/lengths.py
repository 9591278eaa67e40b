"""Lengths of time: "ten minutes", "an hour and a half", "2 1/2 days"."""

import re

from .spoken_time import Length

_SECONDS_IN = {"second": 1, "minute": 60, "hour": 3600}
_DAYS_IN = {"day": 1, "week": 7, "fortnight": 14}
_MONTHS_IN = {"month": 1, "year": 12}
_FRACTION = r"(?:(?:a |1 )?half|(?:a |[13] )?quarter|[1-9]/[1-9])"
_AMOUNT = (
    rf"(?:\d+ (?:and )?{_FRACTION}|{_FRACTION}(?: of)?(?: an?)?|\d+(?:\.\d+)?|(?:a )?couple(?: of)?|a dozen|an?"
    r"|another)"
)
_UNIT = rf"(?:{'|'.join([*_SECONDS_IN, *_DAYS_IN, *_MONTHS_IN])})"
_TERM = rf"(?:{_AMOUNT} (?:more |whole |full )?{_UNIT}|hour(?= and (?:a )?half))"
_BARE_REMAINDER = r"(?:(?<=hour)|(?<=minute)) (?:and )?[0-5]?\d(?= (?:to |, |timer |please |from |time |$))"

LENGTH = rf"(?:another )?{_TERM}(?:(?: ,)?(?: and)? {_TERM}){{0,3}}(?: and {_FRACTION}|{_BARE_REMAINDER})?"


def length_of(words: str) -> Length | None:
    """Of words that match `LENGTH`. None for one that is no whole number of days, such as half a month."""
    terms: list[tuple[float, str]] = []
    end = 0
    words = re.sub(r"^hour", "an hour", words)
    for term in re.finditer(rf"({_AMOUNT}) (?:more |whole |full )?({_UNIT})\b", words):
        terms.append((_amount(term[1]), term[2]))
        end = term.end()
    last_unit = terms[-1][1]
    if rest := words[end:].strip().removeprefix("and "):
        smaller = "minute" if last_unit == "hour" else "second"
        terms.append((int(rest), smaller) if rest.isdigit() else (_amount(rest), last_unit))
    months, days, seconds = (
        sum(amount * sizes.get(unit, 0) for amount, unit in terms) for sizes in (_MONTHS_IN, _DAYS_IN, _SECONDS_IN)
    )
    if months % 1 or (months and seconds) or (days % 1 and days > 7):
        return None
    if seconds or days % 1:
        return Length(seconds=seconds + 86400 * days)
    return Length(int(months), int(days))


def _amount(words: str) -> float:
    if fraction := re.fullmatch(rf"(?:(\d+) (?:and )?)??({_FRACTION})(?: of)?(?: an?)?", words):
        return int(fraction[1] or 0) + _fraction(fraction[2])
    if words[0].isdigit():
        return float(words)
    return 2 if "couple" in words else 12 if "dozen" in words else 1


def _fraction(words: str) -> float:
    if "/" in words:
        return int(words[0]) / int(words[2])
    return 0.5 if "half" in words else 0.75 if words[0] == "3" else 0.25
