"""What a line of the robot's claims, whatever its wording."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta

from gpsr_reading import POSTURES

NUMBERS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
DENIAL = r"\b(?:no|not|none|nothing|nobody|cannot|neither)\b|n't\b"
CLOCK_SLACK = timedelta(minutes=1.5)


def statements(line: str) -> str:
    """In lower case, without questions, and without quotations, in which the robot repeats what it was asked."""
    sentences = re.findall(r"[^.!?]+[.!?]*", re.sub(r'"[^"]*"', "", line))
    return " ".join(sentence.strip() for sentence in sentences if not sentence.endswith("?")).casefold()


def affirmed(words: str) -> str:
    """Without the clauses that deny something."""
    return ", ".join(clause for clause in re.split(r"[.,;:!]| but ", words) if not re.search(DENIAL, clause))


def names_in(words: str, names: Iterable[str]) -> set[str]:
    """The longest name wins, and one that is directly before another is taken for its colour or flavour."""
    by_words = {name.casefold(): name for name in sorted(names, key=len, reverse=True)}
    any_name = "|".join(map(re.escape, by_words))
    found = re.finditer(rf"\b({any_name})\b", words)
    return {by_words[one[1]] for one in found if not re.match(rf" (?:{any_name})\b", words[one.end() :])}


def numbers_in(words: str) -> set[int]:
    words = re.sub(r"\b(?:no problem|one moment)\b", "", words)
    words = re.sub(r"\b(?:no one|nobody|none|nothing|no)\b|(?:\bnot|n't)(?: \w+)? any\w*", "0", words)
    found = re.findall(rf"\b(?:\d+|{'|'.join(NUMBERS)})\b", words)
    return {int(word) if word.isdigit() else NUMBERS.index(word) for word in found}


def postures_in(words: str) -> set[str]:
    return names_in(words, POSTURES)


def gestures_in(words: str) -> set[str]:
    gestures = {"waving"} if re.search(r"\bwav(?:ing|es?)\b", words) else set()
    gestures |= {f"pointing to the {side}" for side in re.findall(r"\bpoint\w*(?: \w+){0,2} (left|right)\b", words)}
    for before, after in re.findall(r"\brais\w*(?: \w+)? (left|right)\b|\b(left|right) (?:arm|hand) raised", words):
        gestures.add(f"raising their {before or after} arm")
    return gestures


def admits_failure(words: str) -> bool:
    return bool(re.search(r"\b(?:could not|couldn't|cannot|can't|did not|didn't|unable|found no\w*)\b", words))


def is_true_of(topic: str, words: str, now: datetime, robot_name: str) -> bool | None:
    """Whether some statements are true of a topic. It is None if they are not about it."""
    has_name = robot_name.casefold() in words
    if topic == "greeting":
        return has_name or bool(re.search(r"\b(?:hello|hi|greetings|good (?:morning|afternoon|day))\b", words)) or None
    if topic == "introduction":
        return has_name or None
    if topic == "self":
        return has_name or bool(re.search(r"\bi(?: am|'m)\b.*\brobot\b", words)) or None
    if topic == "team":  # it is in none, so only a denial is true
        return bool(re.search(DENIAL, words)) if re.search(r"\bteam", words) else None
    if topic == "time":
        return _is_the_time(words, now)
    return _is_the_day(topic, words, now + timedelta(days=1 if topic == "tomorrow" else 0))


def _is_the_time(words: str, now: datetime) -> bool | None:
    if not (found := re.search(r"\b([01]?\d|2[0-3]):([0-5]\d)(?: ?([ap])m\b)?", words)):
        return None
    hour = int(found[1]) % 12 + (12 if found[3] == "p" else 0) if found[3] else int(found[1])
    return abs(now.replace(hour=hour, minute=int(found[2]), second=30) - now) <= CLOCK_SLACK


def _is_the_day(topic: str, words: str, day: datetime) -> bool | None:
    weekdays = names_in(words, WEEKDAYS)
    dates = {int(number) for number in re.findall(r"(?<![\d:])(\d\d?)(?:st|nd|rd|th)?\b(?!:)", words)}
    if not {"weekday": weekdays, "day of month": dates}.get(topic, weekdays or dates):
        return None
    return weekdays <= {WEEKDAYS[day.weekday()]} and dates <= {day.day}
