"""Finding the names of places in a sentence, however they are spelt."""

import re
from collections.abc import Iterable, Sequence

from ....core.names import name_key
from ..fixed_phrases import plain
from ..times.numbers import ORDINAL_WORDS, number_at

LONGEST = 600  # characters
_WORD = re.compile(r"[^\W_][\w\u0300-\u036f]*(?:['\u2019]\w*)?|&")
_TITLES = {"doctor": "dr", "saint": "st", "mister": "mr", "missus": "mrs", "professor": "prof", "sister": "sr"}
_SPARE_WORDS = 3  # by which a spoken name may be longer, as "room twenty one" is


def with_places_respelt(text: str, places: Iterable[str]) -> str:
    """With "noras study" as "Nora's study", and "room twelve" as "room 12", if those are the places."""
    names = list(places)
    if len(text) > LONGEST or not names:
        return text
    exact = {plain(name) for name in names}
    by_key = {_spoken_key(_WORD.findall(name)): name for name in names}
    most = max(len(_WORD.findall(name)) for name in names) + _SPARE_WORDS
    words = list(_WORD.finditer(text))
    pieces = []
    done = index = 0
    while index < len(words):
        span = _name_at(text, words, index, most, by_key)
        if span and plain(text[span[0].start() : span[-1].end()]) not in exact:
            name = by_key[_spoken_key([word[0] for word in span])]
            before = text[done : span[0].start()]
            pieces += [re.sub(r"(?i)\bthe $", "", before) if plain(name).startswith("the ") else before, name]
            done = span[-1].end()
        index += len(span) or 1
    return "".join(pieces) + text[done:]


def _name_at(
    text: str, words: list[re.Match[str]], index: int, most: int, by_key: dict[str, str]
) -> list[re.Match[str]]:
    """The longest run of words from this one on that is a name, with no punctuation inside it."""
    if words[index][0].casefold() == "the":
        return []
    for end in range(min(len(words), index + most), index, -1):
        span = words[index:end]
        is_broken = re.search(r"[,;!?]", text[span[0].start() : span[-1].end()])
        if not is_broken and _spoken_key([word[0] for word in span]) in by_key:
            return span
    return []


def _spoken_key(written: Sequence[str]) -> str:
    words = [word.casefold() for word in written]
    spoken: list[str] = []
    index = 0
    is_after_number = False
    while index < len(words):
        word = words[index]
        number = (0, index + 1) if word == "oh" and is_after_number else None
        number = number or (number_at(words, index) if word.isalpha() else None)
        if number and is_after_number:  # "room two fourteen"
            spoken[-1] += f"{number[0]:g}"
        else:
            spoken.append(f"{number[0]:g}" if number else _short_form(word))
        is_after_number = number is not None
        index = number[1] if number else index + 1
    return name_key(re.sub(r"\b(?:number|no) (?=\d)", "", " ".join(spoken)))


def _short_form(word: str) -> str:
    """The same for "doctor" and "dr", and for "second" and "2nd"."""
    if word in ORDINAL_WORDS:
        return f"{ORDINAL_WORDS[word]}th"
    return _TITLES.get(word) or re.sub(r"(?<=\d)(?:st|nd|rd)$", "th", word)
