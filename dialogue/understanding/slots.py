"""Places, names, days and subjects in an utterance, and whether it is an order at all."""

import re
from collections.abc import Iterable
from typing import Literal

from .fixed_phrases import plain
from .request_kinds import request_kind
from .times.numbers import NUMBER_PATTERN, NUMBER_WORDS, number_in
from .times.sentence import WEEKDAYS

SpeechAct = Literal["order", "refusal", "remark", "unclear"]

_OPENERS = (
    r"(?:(?:hey|hi|hello|ok|okay|oh|well|so|now|then|and|please|robot|kindly|just|quickly|slowly|actually|right|yes|sorry"
    r"|(?:can|could|would|will|won't|can't) you(?: mind| be so kind as to)?|why don't you|why not|how about"
    r"|let's|let us"
    r"|i(?: would|'d)? (?:want|need|like|love)(?: for)? you to|you (?:should|must|can|may|need to|have to|had better)"
    r"|(?:it's|it is)? ?time(?: for you)? to|do you think you could|do(?= go| come)|try to)\s)*"
)
_NEGATED = (
    r"\b(?:\w+n't|not|never|no need|no more|no longer|avoid|refrain|(?:stay|keep|get) (?:out|away)|away from|out of)\b"
)
_FORBIDS = (  # a negative that governs the request, and not some other clause
    r"(?:no )*(?:(?:don'?t|do not|never|no need to|no more|avoid|refrain from|not)\b"
    r"(?! (?:just|worry|mind|forget|be|wait))"
    r"|(?:you|u|there's|there is)(?: \w+)? ?(?:\w+n't|not|no need|never)\b"
    r"|(?:i|we)(?:'d| would)? (?:\w+ )?(?:don'?t|do not|never|no longer|rather)\b(?: \w+){0,2} you\b)"
    r"|no \w+ing\b|(?:i|we) (?:\w+ )?(?:(?:told|asked) you|said) (?:not|never|don'?t)\b"
    r"|.*\b(?:(?:stay|keep|get) (?:out|away)|away from|out of)\b"
)
_REMARKS = (
    r"(?:i|we|he|she|they|it|you|someone|somebody|my|our|his|her|the|there|that|this|did|do you"
    r"|does|have|has|had|was|were|are"
    r"|is|when|where|why|who|what|how|should|shall i|can i|may i|if|yesterday|last|earlier)\b"
)
_HEDGED = r"\b(?:if|unless|when|after|before|until|later|tomorrow|tonight|said|says|told|went|came)\b"
_QUESTION = (
    r"(?:whats?|wheres?|when|whos?|hows|whose|why|which|how"
    r"|(?:may|shall|am)(?= (?:i|we)\b)"
    r"|is|are|was|were|does|did|has|(?:do|have)(?! (?:an?|come|go|mind|sit|be|stop|hurry|try|take|stay)\b)"
    r"|(?:can|could|will|would|should)(?! (?:be|do|have)\b))\b"
)
SECONDS_IN = {"sec": 1, "min": 60, "hou": 3600}
_SMALL_WORDS = frozenset(
    """a an the my your our his her their its i me you we he she it they this that these those is are was were be am do
    does did have has had can could will would should to of in on at for from with about by and or not what where
    when who which how why there any some please tell told know remember forget said say ask asked put leave left
    find seen get just again s t everything all now
    """.split()  # noqa: SIM905
)


def stance(words: str, intent: str) -> SpeechAct:
    """Only an order may start a motion with no question asked."""
    rest = re.sub(f"^{_OPENERS}", "", words)
    if re.search(rf"{_NEGATED}|^no \w+ing\b", rest):
        if re.match(r"(?:i|we|he|she|they|it|my|the)\b(?!.*\byou\b)", rest):
            return "remark"
        return "refusal" if re.match(_FORBIDS, rest) else "unclear"
    if re.match(r"i (?:need|want) you (?:in|at|here|over)\b", rest):
        return "order"
    if re.match(_REMARKS, rest):
        return (
            "unclear" if re.match(r"(?:i|we)\b.*\b(?:want|need|like|love|wish)\b.*\byou\b|your\b", rest) else "remark"
        )
    return "order" if re.match(request_kind(intent).verbs, rest) and not re.search(_HEDGED, rest) else "unclear"


def is_negated(words: str) -> bool:
    """Whether a negative in them may bear on what the robot is to do."""
    rest = re.sub(f"^{_OPENERS}", "", words)
    return re.search(_NEGATED, rest) is not None and stance(words, "") != "remark"


def is_question(text: str) -> bool:
    return text.rstrip().endswith("?") or bool(
        re.match(rf"(?:(?:and|so|but|hey|ok) )*{_QUESTION}|tell me", plain(text))
    )


def clauses(text: str) -> list[str]:
    parts = re.split(r"(?<!\d)[.!?;,]+\s+|\s+(?:but|so|and then|then)\s+", text)
    return [part for part in parts if plain(part)]


def places_in(words: str, places: Iterable[str]) -> list[str]:
    """Those that are named, with any that follow "from" last."""
    found: list[tuple[bool, int, str]] = []
    for place in sorted(places, key=len, reverse=True):
        name = " ?".join(plain(place).split())
        if name and (match := re.search(rf"\b(from (?:the )?)?{name}\b", words)):
            found.append((bool(match[1]), match.start(), place))
            words = words[: match.start()] + "#" * len(match[0]) + words[match.end() :]
    return [place for *_, place in sorted(found)]


def place_called(said: str, places: Iterable[str]) -> str | None:
    """The place that is the whole of what was said."""
    by_words = {plain(name): name for name in places}
    return by_words.get(plain(said)) or by_words.get(plain(said).removeprefix("the "))


def place_in_answer(text: str, places: Iterable[str]) -> str | None:
    """Of an answer to "where to?", such as "no, the hall please"."""
    return place_called(re.sub(r"^(?:no |oh |sorry |to |in |i meant? )+| please$", "", plain(text)), places)


def destination(words: str) -> str:
    """The words that name where to, whether or not there is such a place."""
    match = re.search(
        r".*\b(?:to|into|in|towards?|near|at|for|is|find|enter|reach) (?:(?:the|my|your|a|nearest) )*(.+)", words
    )
    match = match or re.search(r"\b(outside|outdoors|upstairs|downstairs|next door)\b", words)
    return re.sub(r"(?: (?:please|now|for me))+$", "", match[1]) if match else ""


def name_in(text: str) -> str | None:
    start = r"(?:name is|name's|call me|calls me|i'm called|i am called|i go by|i'?m|i am|it's|this is)"
    match = re.search(
        rf"\b{start} (?!not\b|called\b|a\b|so\b)([^\W\d_][\w'-]*)((?-i: [A-Z][\w'-]*){{0,2}})", text, re.I
    )
    return match[1][0].upper() + match[1][1:] + match[2] if match else None


def days_ahead(words: str, weekday: int) -> int | None:
    """Of the day that is named, if one is. Monday is 0."""
    if match := re.search(rf"\b((?!\d{{5}})(?:{NUMBER_PATTERN})|a) (day|week)s?\b( ago)?", words):
        count = number_in(match[1])
        return int((1 if count is None else count) * (7 if match[2] == "week" else 1) * (-1 if match[3] else 1))
    named = {
        "after tomorrow": 2,
        "tomorrow": 1,
        "yesterday": -1,
        "today": 0,
        "tonight": 0,
        "weekend": 0 if weekday == 6 else 5 - weekday,
    }
    named |= {day: (index - weekday) % 7 for index, day in enumerate(WEEKDAYS)}
    return next((days for day, days in named.items() if day in words), None)


def town_in(words: str) -> str | None:
    when = (
        rf"today|tonight|tomorrow|(?:right )?now|this|next|on|at|in|for|like|please|later|outside|{'|'.join(WEEKDAYS)}"
    )
    not_one = rf"{when}|the|a|an|my|our|me|us|here|there|it|rain|snow|celsius|fahrenheit|\d\w*|{'|'.join(NUMBER_WORDS)}"
    match = re.search(rf"\b(?:in|for|at|about|^and) (?!(?:{not_one})\b)(.+?)(?: (?:{when})\b|$)", words)
    return match[1] if match else None


def subject_of(text: str) -> str:
    """What a look-up, a piece of music or a like is about."""
    words = re.sub(f"^{_OPENERS}", "", plain(text))
    words = re.sub(
        r"^(?:tell me|do you know|i (?:want|need|would like|'d like) to (?:know|hear|listen to)|give me|explain) ",
        "",
        words,
    )
    for lead in (
        r"what (?:does|do) (?:it mean to be |the word )?(.+?)(?: mean)?",
        r".*\b(?:definition of|meaning of|meant by|define|related to|similar to|connected with|information on)"
        r"(?: the word)? (.+)",
        r".*\b(?:look up|search for|about|think of|opinion (?:of|on)|do you (?:like|love|enjoy)) (.+)",
        r"(?:play|put on|turn on|start|shuffle)(?: me| us)?"
        r"(?: some(?:thing by)?| anything by| the (?:song|album|track))? (.+)",
        r"(?:what|who|where)(?:'s| is| are| was| were)? (?:an? |the word )?(.+?)(?: is| are| was| means)?",
    ):
        if match := re.fullmatch(rf"{lead}(?: please| for me)?", words):
            return match[1]
    return words


def key_words(text: str) -> set[str]:
    """Stems of the words that say what it is about."""
    words = (word for word in re.findall(r"[^\W_]+", text.casefold()) if word not in _SMALL_WORDS)
    return {re.sub(r"(?<=...)(?:ing|ed|es|s|e)$", "", word.replace("our", "or")) for word in words}
