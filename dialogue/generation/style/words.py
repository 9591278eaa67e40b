"""Sentences as lists of words, and back."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

Words = tuple[str, ...]

NEGATORS = frozenset({"not", "n't", "never", "no", "hardly", "barely"})
_WORD = re.compile(r"\w+(?=n't\b)|n't\b|'(?:s|m|re|ve|ll|d)\b|\d+(?:[.,:]\d+)+|\w+(?:-\w+)*|\.+|``|''|\S", re.I)
_UNCONTRACTED = {"ca": "can", "wo": "will", "sha": "shall", "ai": "is"}
_NUMBERS = "one two three four five six seven eight nine ten eleven twelve twenty hundred thousand million _num_"
NUMBER_WORDS = frozenset(_NUMBERS.split())


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


BE = word_set("is are was were am be been being")
DO = word_set("do does did")
MODALS = word_set("will would can could shall should may might must")
ALL_NEGATORS = NEGATORS | word_set(
    "cannot nothing nobody none neither without dont doesnt didnt cant couldnt wont wouldnt isnt wasnt arent werent"
)
PREPOSITIONS = word_set("of to for with at in on from by about")
LINKS = word_set("and but so because although though while when if unless which who why whereas until since")
_IN_FULL = _UNCONTRACTED | {"n't": "not", "'m": "am", "'re": "are", "'ve": "have", "'ll": "will", "'d": "would"}
_BEFORE_IS = word_set("it that there here what who he she this everything everyone")  # after others, 's may own
_CLOSING = re.compile(r"[.,!?;:%)]|n't$|'(?:s|m|re|ve|ll|d)$", re.I)
_CURLY_APOSTROPHE = "\N{RIGHT SINGLE QUOTATION MARK}"


def split(text: str) -> Words:
    return tuple(_WORD.findall(text.replace(_CURLY_APOSTROPHE, "'")))


def in_full(words: Sequence[str]) -> Words:
    """In lower case, with each contraction written out. Each word keeps its index."""
    low = lowered(words)
    return tuple(
        "is" if word == "'s" and before in _BEFORE_IS else _IN_FULL.get(word, word)
        for before, word in zip(("", *low), low, strict=False)
    )


def is_punctuation(word: str) -> bool:
    return not any(map(str.isalnum, word))


def is_denial(words: Words) -> bool:
    return not ALL_NEGATORS.isdisjoint(in_full(words))


def clause_around(low: Words, index: int) -> range:
    """The indices between the punctuation or conjunctions on either side of a word."""

    def is_border(at: int) -> bool:
        is_degree = low[at] == "so" and at > 0 and not is_punctuation(low[at - 1])  # "not so good"
        return is_punctuation(low[at]) or (low[at] in LINKS and not is_degree)

    start = next((at + 1 for at in range(index - 1, -1, -1) if is_border(at)), 0)
    end = next((at for at in range(index + 1, len(low)) if is_border(at)), len(low))
    return range(start, end)


def differences(source: Words, rewrite: Words) -> list[tuple[range, range]]:
    """The indices of each span that was changed: in the source, and in the rewrite."""
    steps = SequenceMatcher(None, in_full(source), in_full(rewrite), autojunk=False).get_opcodes()
    return [(range(*step[1:3]), range(*step[3:5])) for step in steps if step[0] != "equal"]


def patched(text: str, rewrite: Words) -> str:
    """The rewrite as text, with the source's own spelling and spacing wherever it is unchanged."""
    found = list(_WORD.finditer(text.replace(_CURLY_APOSTROPHE, "'")))
    source = [match[0] for match in found]
    gaps = [text[: found[0].start()], *(text[a.end() : b.start()] for a, b in pairwise(found)), " "]
    is_spaced = re.search(r" [.,!?](?: |$)| n't", text) is not None
    blocks = SequenceMatcher(None, source, rewrite, autojunk=False).get_matching_blocks()
    origins = {new + step: old + step for old, new, size in blocks for step in range(size)}
    pieces = []
    for index, word in enumerate(rewrite):
        origin, previous = origins.get(index), origins.get(index - 1)
        if index == 0:
            gap = gaps[0]
        elif origin and (previous == origin - 1 or is_punctuation(word)):
            gap = gaps[origin]
        elif previous is not None and is_punctuation(source[previous]):
            gap = gaps[previous + 1]
        else:
            gap = "" if _CLOSING.match(word) and not is_spaced else " "
        pieces += [gap, word if origin is None else text[found[origin].start() : found[origin].end()]]
    return "".join(pieces) + text[found[-1].end() :]


def lowered(words: Sequence[str]) -> Words:
    return tuple(word.lower() for word in words)


def join(words: Sequence[str]) -> str:
    text = " ".join(words)
    text = re.sub(r'" (.*?) "', r'"\1"', re.sub(r"([($\N{POUND SIGN}]) ", r"\1", text))
    return re.sub(r" ([.,!?;:%)]|n't\b|'(?:s|m|re|ve|ll|d)\b)", r"\1", text)


def is_fixed(words: Words, index: int) -> bool:
    """Numbers and names are never rewritten, nor is punctuation."""
    word = words[index]
    named = word[0].isupper() and word != "I" and index > 0 and words[index - 1] not in ".!?" and not word.isupper()
    is_pronoun = word.lower() == "one" and index > 0 and words[index - 1].lower() == "no"
    is_number = word.lower() in NUMBER_WORDS and not is_pronoun
    return named or is_number or not word.replace("'", "").replace("-", "").isalpha()


def edited(words: Words, start: int, end: int, new: Sequence[str]) -> Words:
    """With `new` in place of a span, and its neighbours made to agree."""
    before = list(words[:start])
    rest = [*new, *words[end:]]
    if before and start < end and words[start].lower() == "n't":
        before[-1] = _UNCONTRACTED.get(before[-1].lower(), before[-1])
    if rest and start < len(words) and words[start][0].isupper() and (start == 0 or words[start - 1] in ".!?"):
        rest[0] = rest[0][0].upper() + rest[0][1:]
    if before and rest and before[-1].lower() in ("a", "an"):
        before[-1] = before[-1][0] + article_for(rest[0])[1:]
    return (*before, *rest)


def article_for(word: str) -> str:
    """The indefinite article, by the sound that the word begins with."""
    has_vowel_sound = re.match(r"(?!us[eu]|uni(?![mn])|ut[eio]|eu|one|once)[aeiou]|hono|hones|hour|heir", word.lower())
    return "an" if has_vowel_sound else "a"


def grams(words: Words, longest: int) -> Iterator[str]:
    padded = ("<s>", *words, "</s>")
    for size in range(1, longest + 1):
        for first in range(len(padded) - size + 1):
            yield " ".join(padded[first : first + size])
