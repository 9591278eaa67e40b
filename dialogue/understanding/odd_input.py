"""Input that is not an English sentence."""

import re
import unicodedata

from .fixed_phrases import plain

LONGEST = 600  # characters
_FOREIGN = frozenset(
    """bonjour salut merci je suis tu vous est ça va le les une où quelle hola gracias cómo estás qué dónde está el los
    por favor eres soy la ich bist du ist wie geht und nicht der das danke bitte guten ciao sono stai grazie che
    olá você não obrigado hoe gaat het jij jak się
    """.split()  # noqa: SIM905
)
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
    if not (letters := list(filter(str.isalpha, text))):
        return "reply_unclear"
    latin = sum("LATIN" in unicodedata.name(letter, "") for letter in letters)
    words = plain(text).split()
    foreign = sum(word in _FOREIGN for word in words)
    return "reply_not_english" if latin < len(letters) / 2 or foreign > len(words) / 3 else None
