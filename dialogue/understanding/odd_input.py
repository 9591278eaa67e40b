"""Input that is not an English sentence."""

import re
import unicodedata

from .fixed_phrases import plain
from .sentences.other_languages import is_foreign

LONGEST = 600  # characters
_EMOJI = {  # by the words in their Unicode names
    "TEARS OF JOY|LAUGHING": "haha",
    "CRYING|BROKEN HEART|FROWNING|DISAPPOINTED|PENSIVE|WEARY|WORRIED": "i am sad",
    "ANGRY|POUTING": "i am so annoyed",
    "THUMBS UP|CLAPPING": "well done",
    "THUMBS DOWN": "that was terrible",
    "WAVING": "hello",
    "HEART": "i love you",
    "SMILING|GRINNING|PARTY": "i am so happy",
}


def in_words(text: str) -> str:
    """Emoji that stand alone are put into words."""
    if plain(text):
        return text
    faces = text.replace(":(", "\N{CRYING FACE}").replace(":)", "\N{GRINNING FACE}")
    names = " ".join(unicodedata.name(mark, "") for mark in faces[:20])
    return next((words for pattern, words in _EMOJI.items() if re.search(pattern, names)), text)


def oddity(text: str) -> str | None:
    """The line that answers it, if it cannot be routed."""
    if not text.strip():
        return "reply_nothing_heard"
    if len(text) > LONGEST:
        return "reply_too_long"
    if not any(map(str.isalpha, text)):
        return "reply_unclear"
    return "reply_not_english" if is_foreign(text) else None
