"""Sentences as lists of words, and back."""

import re
from collections.abc import Iterator, Sequence

Words = tuple[str, ...]

NEGATORS = frozenset({"not", "n't", "never", "no", "hardly", "barely"})
_WORD = re.compile(r"\w+(?=n't\b)|n't\b|'(?:s|m|re|ve|ll|d)\b|\d+(?:[.,:]\d+)+|\w+(?:-\w+)*|\.+|``|''|\S", re.I)
_UNCONTRACTED = {"ca": "can", "wo": "will", "sha": "shall", "ai": "is"}
_NUMBERS = "one two three four five six seven eight nine ten eleven twelve twenty hundred thousand million _num_"
NUMBER_WORDS = frozenset(_NUMBERS.split())


def split(text: str) -> Words:
    return tuple(_WORD.findall(text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")))


def lowered(words: Sequence[str]) -> Words:
    return tuple(word.lower() for word in words)


def join(words: Sequence[str], spaced: bool = False) -> str:
    """`spaced` is for text that came with spaces before its punctuation."""
    text = " ".join(words)
    if spaced:
        return text
    text = re.sub(r'" (.*?) "', r'"\1"', re.sub(r"([($\N{POUND SIGN}]) ", r"\1", text))
    return re.sub(r" ([.,!?;:%)]|n't\b|'(?:s|m|re|ve|ll|d)\b)", r"\1", text)


def is_fixed(words: Words, index: int) -> bool:
    """Numbers and names are never rewritten, nor is punctuation."""
    word = words[index]
    named = word[0].isupper() and word != "I" and index > 0 and words[index - 1] not in ".!?" and not word.isupper()
    return named or word.lower() in NUMBER_WORDS or not word.replace("'", "").replace("-", "").isalpha()


def edited(words: Words, start: int, end: int, new: Sequence[str]) -> Words:
    """With `new` in place of a span, and its neighbours made to agree."""
    before = list(words[:start])
    rest = [*new, *words[end:]]
    if before and start < end and words[start].lower() == "n't":
        before[-1] = _UNCONTRACTED.get(before[-1].lower(), before[-1])
    if rest and start < len(words) and words[start][0].isupper() and (start == 0 or words[start - 1] in ".!?"):
        rest[0] = rest[0][0].upper() + rest[0][1:]
    if before and rest and before[-1].lower() in ("a", "an"):
        vowel_sound = re.match(r"(?!use|uni|eu|one)[aeiou]|hono|hour", rest[0].lower())
        before[-1] = before[-1][0] + ("n" if vowel_sound else "")
    return (*before, *rest)


def grams(words: Words, longest: int) -> Iterator[str]:
    padded = ("<s>", *words, "</s>")
    for size in range(1, longest + 1):
        for first in range(len(padded) - size + 1):
            yield " ".join(padded[first : first + size])
