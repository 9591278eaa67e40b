"""Whether a visitor's later words may correct or overtake their earlier ones."""

import re

from ..facts.days import time_at
from ..facts.tokens import words_of
from ..fixed_phrases import plain

_SURELY = r"\b(?:my mistake|i meant|make that|correction|got (?:that|it) wrong|\d+ not \d+)\b"
_LIKELY = (
    r"\b(?:i mean|make it|instead|after all|scratch that|change of plan|changed my mind|on second thoughts?)\b"
    r"|^(?:(?:oh|no|sorry) )*actually\b"
)
CORRECTION = re.compile(f"{_SURELY}|{_LIKELY}")
_NEWS = re.compile(
    r"\b(?:now|actually|no longer|any ?more|back (?:on|in|up)|again|finished|fixed|mended|done|sorted|changed|moved"
    r"|cancelled|turns out)\b|^(?:no|sorry) .*\b(?:not|it's|its)\b"
)


def may_revise(text: str) -> bool:
    words = plain(text)
    return bool(CORRECTION.search(words) or _NEWS.search(words))


def corrects_a_message(text: str) -> bool:
    """A mere "actually" needs a figure or a time with it, since it may as well begin a complaint."""
    words = words_of(text)
    has_a_value = any(word[0].isdigit() or time_at(words, index) for index, word in enumerate(words))
    return bool(re.search(_SURELY, plain(text)) or (has_a_value and re.search(_LIKELY, plain(text))))
