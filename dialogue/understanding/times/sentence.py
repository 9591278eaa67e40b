"""An utterance as tokens in one spelling, so that the grammar of times needs no variants."""

import re
from functools import lru_cache
from typing import NamedTuple

from .numbers import NUMBER_WORDS, ORDINAL_WORDS, number_at

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS = (
    "january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november",
    "december",
)  # fmt: skip
LONGEST_SENTENCE = 400  # characters

_TOKEN = re.compile(
    r"\d{4}-\d\d-\d\d|\d{1,4}(?:[:./]\d{1,4}){1,2}|\d{1,2}(?:st|nd|rd|th)\b|\d{1,9}"
    r"|(?<![^\W\d])[ap]\.? ?m\b\.?|o['\u2019 ]? ?clock\b|[^\W\d_]+(?:['\u2019][^\W\d_]+)*|[,.;:!?@&½¼¾\u2013\u2014]"
    r"| - |(?<=\d)-(?=\d)"
    r"|(?<!\S)-(?=\d)",
    re.IGNORECASE,
)
_VARIANTS = {
    "second": "seconds sec secs", "minute": "minutes min mins mns", "hour": "hours hr hrs h", "day": "days",
    "week": "weeks wk wks", "fortnight": "fortnights", "month": "months", "year": "years yr yrs", "quarter": "quarters",
    "tomorrow": "tmrw tmr tmw tomoz tomoro tomorow tomo", "tonight": "tonite", "night": "nite", "noon": "midday",
    "afternoon": "arvo", "until": "till til untill", "every": "each evry", "at": "@", "and": "&",
    "please": "pls plz", "you": "u", "half": "haf", "1/2": "½", "1/4": "¼", "3/4": "¾", "christmas": "xmas",
    "forty": "fourty", "alarm": "alram alarn allarm", "timer": "timr tmer timmer",
    ",": ". ; : ! ? \u2013 \u2014",
    "monday": "mon", "tuesday": "tue tues", "wednesday": "weds wensday", "thursday": "thu thur thurs", "friday": "fri",
    "february": "feb", "august": "aug", "september": "sep sept", "october": "oct", "november": "nov", "december": "dec",
    "cancel": "cancle cancell canel", "remind": "rmd remnd rmind remid remin reming reminde remaind remined remimd",
}  # fmt: skip
_SPELLINGS = {variant: word for word, variants in _VARIANTS.items() for variant in variants.split()}
_SHORT_WEEKDAYS = {"wed": "wednesday", "sat": "saturday", "sun": "sunday"}
_SHORT_MONTHS = {"jan": "january", "mar": "march", "apr": "april", "jun": "june", "jul": "july"}
_JOINED = {
    ("mid", "day"): "noon", ("mid", "night"): "midnight", ("to", "morrow"): "tomorrow", ("week", "day"): "weekday",
    ("lunch", "time"): "lunchtime", ("tea", "time"): "teatime", ("bed", "time"): "bedtime",
    ("dinner", "time"): "dinnertime", ("supper", "time"): "suppertime", ("breakfast", "time"): "breakfasttime",
    ("count", "down"): "countdown", ("2", "moro"): "tomorrow", ("2", "morrow"): "tomorrow", ("2", "nite"): "tonight",
}  # fmt: skip
_OFTEN_MISTYPED = (
    *WEEKDAYS, "tomorrow", "tonight", "morning", "afternoon", "evening", "midnight", "minutes", "seconds", "quarter",
    "january", "february", "september", "october", "november", "december", "remind", "reminder", "reminders",
)  # fmt: skip
_NO_TYPING_ERRORS = frozenset(
    """moaning mourning mooring morphing sundae sundry minuets quartet quarters rewind remand remainder reminds reminded
    remainders minuses secondly remindful mornings afternoons evenings tonights tomorrows evading eventing
    """.split()  # noqa: SIM905
)


class Token(NamedTuple):
    """A word in its standard spelling, and where it stands in the text."""

    word: str
    start: int
    end: int


class Sentence:
    """The `words` of a text: in lower case, with numbers in figures, units in the singular and no apostrophes.

    Every mark of punctuation is a comma, and an ordinal is a number with "th", as "3th".
    """

    def __init__(self, text: str) -> None:
        self.text = text
        self._tokens = _with_figures(_respelt(text))
        self.words = [token.word for token in self._tokens]
        self._line = "".join(f"{word} " for word in self.words)
        self._offsets = [0]
        for word in self.words:
            self._offsets.append(self._offsets[-1] + len(word) + 1)

    def __len__(self) -> int:
        return len(self.words)

    def word(self, index: int) -> str:
        """Empty beyond either end."""
        return self.words[index] if 0 <= index < len(self.words) else ""

    def match(self, pattern: re.Pattern[str], index: int, end: int | None = None) -> re.Match[str] | None:
        """Of a `phrase` that begins at this word, and does not reach `end`."""
        last = len(self) if end is None else end
        return pattern.match(self._line, self._offsets[index], self._offsets[last]) if index < last else None

    def skip(self, pattern: re.Pattern[str], index: int, end: int | None = None) -> int:
        """The index after any run of such phrases."""
        while (found := self.match(pattern, index, end)) and found[0]:
            index = self.span(found)[1]
        return index

    def search(self, pattern: re.Pattern[str], index: int = 0, end: int | None = None) -> re.Match[str] | None:
        starts = range(index, len(self) if end is None else end)
        return next(filter(None, (self.match(pattern, start, end) for start in starts)), None)

    def span(self, match: re.Match[str], group: int | str = 0) -> tuple[int, int]:
        """The index of the first word of a match, and the index after its last."""
        first = self._line.count(" ", 0, match.start(group))
        return first, first + len(match[group].split())

    def written(self, start: int, end: int) -> str:
        """Those words, as the speaker put them."""
        return self.text[self._tokens[start].start : self._tokens[end - 1].end] if start < end else ""

    def before(self, index: int) -> str:
        return self.text[: self._tokens[index].start] if index < len(self) else self.text

    def after(self, end: int) -> str:
        return self.text[self._tokens[end - 1].end :] if end else self.text


def phrase(pattern: str) -> re.Pattern[str]:
    """A pattern for whole words of a `Sentence`."""
    return re.compile(f"(?:{pattern})(?= )")


def _respelt(text: str) -> list[Token]:
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text[:LONGEST_SENTENCE]):
        word = "," if found[0] == " - " else re.sub(r"['\u2019 ]|(?<=[a-z])\.", "", found[0].casefold())
        word = re.sub(r"^0?(\d+)(?:st|nd|rd|th)$", r"\1th", word)
        word = word if word in _SPELLINGS else _corrected(word)
        word = _SPELLINGS.get(word, word)
        if word.endswith("ish") and word[:-3] in (*NUMBER_WORDS, "noon"):
            word = word[:-3]
        if tokens and (joined := _JOINED.get((tokens[-1].word, word))):
            tokens[-1] = Token(joined, tokens[-1].start, found.end())
        elif word not in ("um", "uh", "er", "erm", "umm", "hmm"):
            tokens.append(Token(word, found.start(), found.end()))
    return tokens


def _with_figures(tokens: list[Token]) -> list[Token]:
    words = [token.word for token in tokens]
    merged: list[Token] = []
    index = 0
    while index < len(words):
        word, end = _figure_at(words, index) or (_in_context(words, index), index + 1)
        merged.append(Token(word, tokens[index].start, tokens[end - 1].end))
        index = end
    return merged


def _figure_at(words: list[str], index: int) -> tuple[str, int] | None:
    word = words[index]
    following, third = [*words[index + 1 : index + 3], "", ""][:2]
    if word in ("twenty", "thirty") and ORDINAL_WORDS.get(following, 10) < 10:
        is_a_date = third == "of" or third in MONTHS or words[index - 1] in ("the", *MONTHS)
        if following != "second" or (word == "twenty" and is_a_date and third != "timer"):
            return f"{NUMBER_WORDS[word] + ORDINAL_WORDS[following]}th", index + 2
    if word in ORDINAL_WORDS and word != "second":
        return f"{ORDINAL_WORDS[word]}th", index + 1
    if not word[0].isdigit() and (number := number_at(words, index)):
        return str(number[0]), number[1]
    return None


def _in_context(words: list[str], index: int) -> str:
    """Some abbreviations are also ordinary words, or names."""
    word = words[index]
    before = words[index - 1] if index else ""
    after = words[index + 1] if index + 1 < len(words) else ""
    if word in _SHORT_WEEKDAYS and before in ("on", "next", "this", "every", "other", "until", "me", "and", *WEEKDAYS):
        return word if after in ("cream", "lotion", "nav", "down", "hat") else _SHORT_WEEKDAYS[word]
    if word == "remainder" and "set" in words[max(index - 2, 0) : index]:
        return "reminder"
    if word == "eve" and before in ("this", "the", "tomorrow"):
        return "evening"
    if word == "n" and before in ("hour", "minute"):
        return "and"
    is_by_a_number = before[:1].isdigit() or after[:1].isdigit()
    if word in _SHORT_MONTHS and (is_by_a_number or before == "of"):
        return _SHORT_MONTHS[word]
    if word in ("m", "s") and (before[:1].isdigit()):
        return "minute" if word == "m" else "second"
    return word


@lru_cache(maxsize=4096)
def _corrected(word: str) -> str:
    """A long word of time with one slip in it, besides any letters that are wrongly doubled."""
    if len(word) < 6 or word in _NO_TYPING_ERRORS or word in _OFTEN_MISTYPED or word.removesuffix("s") in WEEKDAYS:
        return word
    near = (right for right in _OFTEN_MISTYPED if right[0] == word[0] and _is_one_slip_from(word, right))
    return next(near, word)


def _is_one_slip_from(word: str, right: str) -> bool:
    word, right = (re.sub(r"(.)\1", r"\1", one) for one in (word, right))
    at = next((at for at, pair in enumerate(zip(word, right, strict=False)) if pair[0] != pair[1]), None)
    if at is None:
        return abs(len(word) - len(right)) <= 1
    is_swap = word[at : at + 2] == right[at : at + 2][::-1] and word[at + 2 :] == right[at + 2 :]
    return is_swap or word[at + 1 :] in (right[at + 1 :], right[at:]) or word[at:] == right[at + 1 :]
