"""Numbers in figures and in English words. Every reader of numbers uses these."""

import re
from collections.abc import Sequence

_ONES = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen""".split()  # noqa: SIM905
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()  # noqa: SIM905
_ORDINALS = """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
    fifteenth sixteenth seventeenth eighteenth nineteenth twentieth""".split()  # noqa: SIM905
_SCALES = {"thousand": 1000, "million": 1_000_000}
_OTHER_NUMBERS = {"none": 0, "a couple": 2, "a couple of": 2, "a pair of": 2, "a dozen": 12, "a hundred": 100}

NUMBER_WORDS = {word: value for value, word in enumerate(_ONES)} | {word: 10 * at for at, word in enumerate(_TENS, 2)}
ORDINAL_WORDS = {word: value for value, word in enumerate(_ORDINALS, 1)} | {"thirtieth": 30}
NUMBER_PATTERN = (
    rf"-?\d{{1,9}}(?:\.\d{{1,9}})?|(?:{'|'.join(_TENS)})[ -](?:{'|'.join(_ONES[1:10])})"
    rf"|{'|'.join(sorted([*NUMBER_WORDS, *_OTHER_NUMBERS], key=len, reverse=True))}"
)


def number_at(words: Sequence[str], index: int) -> tuple[float, int] | None:
    """The number that begins at one of some lower-case words, and the index after it.

    "Two hundred and five" and "one point five" are each one number. "Seven thirty" is two, of which it gives the first.
    """
    word = _word(words, index)
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})?", word):
        return (float(word) if "." in word else int(word)), index + 1
    if not (found := _whole_number_at(words, index)):
        return None
    whole, end = found
    digits = ""
    while _word(words, end) == "point" and (following := _word(words, end + 1 + len(digits))) in _ONES[:10]:
        digits += str(NUMBER_WORDS[following])
    return (float(f"{whole}.{digits}"), end + 1 + len(digits)) if digits else found


def number_in(words: str) -> float | None:
    """The one number that some words have, in digits or in English up to ninety-nine."""
    text = words.casefold()
    found = re.findall(rf"(?<![\w.,/])(?:{NUMBER_PATTERN})(?!\w|[.,/]\d)", text)
    if len(found) != 1 or re.search(r"\b(?:(?<!a )hundred|thousand|million|half|point|minus)\b", text):
        return None
    said = found[0]
    if said in _OTHER_NUMBERS:
        return _OTHER_NUMBERS[said]
    size, _ = number_at(said.removeprefix("-").split(), 0) or (0, 0)
    return -size if said.startswith("-") else size


def _whole_number_at(words: Sequence[str], index: int) -> tuple[int, int] | None:
    total = 0
    end = index
    larger_scale = float("inf")
    while group := _group_at(words, end + (end > index and _word(words, end) == "and")):
        value, end = group
        scale = _SCALES.get(_word(words, end), 1)
        if scale == 1 or scale >= larger_scale:
            return total + value, end
        total += value * scale
        end += 1
        larger_scale = scale
    return (total, end) if end > index else None


def _group_at(words: Sequence[str], index: int) -> tuple[int, int] | None:
    """A number with no thousands in it."""
    if _word(words, index) == "hundred":
        value, end = 1, index
    elif _word(words, index) == "a" and _word(words, index + 1) in ("hundred", *_SCALES):
        value, end = 1, index + 1
    elif found := _below_a_hundred_at(words, index):
        value, end = found
    else:
        return None
    if _word(words, end) != "hundred":
        return value, end
    rest, end = _below_a_hundred_at(words, end + 1 + (_word(words, end + 1) == "and")) or (0, end + 1)
    return 100 * value + rest, end


def _below_a_hundred_at(words: Sequence[str], index: int) -> tuple[int, int] | None:
    first, hyphen, second = _word(words, index).partition("-")
    if first not in NUMBER_WORDS:
        return None
    ones = second if hyphen else _word(words, index + 1)
    if first in _TENS and ones in _ONES[1:10]:
        return NUMBER_WORDS[first] + NUMBER_WORDS[ones], index + (1 if hyphen else 2)
    return None if hyphen else (NUMBER_WORDS[first], index + 1)


def _word(words: Sequence[str], index: int) -> str:
    return words[index] if 0 <= index < len(words) else ""
