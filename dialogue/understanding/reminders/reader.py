"""Requests about reminders."""

import re

from .. import meanings, slots
from ..circumstances import Circumstances
from ..meanings import Meaning


def read_reminder(text: str, given: Circumstances) -> Meaning | None:
    return None


def read_taking_back(text: str, given: Circumstances) -> Meaning | None:
    return None


def read_routed_reminder(text: str, given: Circumstances) -> Meaning:
    return _reminder(text, given.now)


def _reminder(text: str, now: float) -> meanings.Remind:
    if (found := slots.delay_in(text, now)) is None:
        return meanings.Remind(None, "")
    about = re.search(r"\b(?:me|reminder|timer|alarm) (?:to|that|about|of) (.+?)[.!?]*$", found.rest, re.I)
    return meanings.Remind(found.seconds, about[1] if about else "the time is up", found.by_clock, text)
