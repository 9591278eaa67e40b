"""Phrases that pick out reminders: "the dentist one", "my 7 o'clock alarm", "all my timers"."""

from dataclasses import replace
from datetime import date

from ..slots import key_words
from ..times.grammar import TimeGrammar
from ..times.sentence import WEEKDAYS, Sentence, phrase
from ..times.spoken_time import SpokenTime
from .courtesies import OPENING, end_of_request
from .meanings import ReminderKind, Scope, Selection
from .setting import KINDS, OTHER_ALARMS, PARTS_OF_A_DEVICE

EXCEPT = r"except(?: for)?|apart from|other than|but (?:not|keep|leave)|but|bar|besides|(?:just |and )?(?:keep|leave)"
LIGHT_WORDS = key_words(  # which do not tell one subject from another
    "take ring make go check give done turn out up off back time already ive im its reminder need dont today tomorrow"
    " myself sorted finished thats longer changed mind"
)

_SYNONYMS = {
    **dict.fromkeys(("tablet", "tablets", "medicine", "medicines", "medication", "meds"), "pills"),
    **dict.fromkeys(("call", "called", "calling", "phone", "phoned", "phoning", "rang", "rung", "ringing"), "ring"),
    "taken": "take", "took": "take", "fed": "feed", "bought": "buy", "paid": "pay", "coke": "cola",
}  # fmt: skip
_NOUNS: dict[str, ReminderKind] = {**KINDS, **{f"{noun}s": kind for noun, kind in KINDS.items()}}
_SCOPES: dict[str, Scope] = {
    "all": "all", "both": "all", "every": "all", "everything": "all", "them": "all", "that": "that", "this": "that",
    "it": "that", "last": "last", "latest": "last", "next": "next",
}  # fmt: skip
_IDLE_WORDS = key_words(
    "one ones set made asked gave got running going current pending upcoming up off out on left coming remind reminding"
    " oclock o clock am pm ive youve still currently already earlier active today time"
    " back forward once just only youre"
)
_POSSESSIVES = {"todays": "today", "tomorrows": "tomorrow", "tonights": "tonight"} | {
    f"{day}s": day for day in WEEKDAYS
}
_BEFORE_AN_ANSWER = phrase(r"i meant?|cancel|delete|move|change|only")
_PLACES = {"second": 2, "last": -1, "latter": -1, "later": -1, "former": 1, "earlier": 1}
_PLACE_IN_LIST = phrase(
    rf"(?:(?:the )?(?P<ordinal>\dth|{'|'.join(_PLACES)})(?: 1| reminder| timer| alarm)?|number (?P<number>\d))(?= $)"
)
_WAKE_UP = ["wake", "up", "call"]
_UNITS = ("oclock", "am", "pm", "minute", "hour", "30")
_NOT_BEFORE_THE_NOUN = frozenset({"and", "then", ",", "set", "a", "an", "with", "because", "when", "if"})


def selection_in(sentence: Sentence, start: int, end: int, today: date) -> Selection:
    """Of those words, whether or not they name a reminder as such."""
    words = " ".join(sentence.words[start:end]).replace("wake up call", "alarm alarm alarm").split()  # as many words
    noun_at = next((at for at, word in enumerate(words) if word in _NOUNS), None)
    head = words if noun_at is None else words[:noun_at]
    is_plural = noun_at is not None and words[noun_at].endswith("s")
    names_a_day = len(head) > 1 and head[1] in (*WEEKDAYS, "morning", "afternoon", "evening", "week", "day")
    scopes: list[Scope] = [_SCOPES[word] for word in head[:2] if word in _SCOPES and not names_a_day]
    rest = [
        _POSSESSIVES.get(word, word)
        for at, word in enumerate(words, start)
        if word not in _NOUNS and not is_the_word_one(sentence, at, start)
    ]
    time, others = _time_among(rest, today)
    unscoped = key_words(" ".join(word for word in head[:2] if word in _SCOPES))
    selection = Selection(
        kind=None if noun_at is None else _NOUNS[words[noun_at]],
        keys=frozenset(subject_keys(" ".join(others)) - _IDLE_WORDS - unscoped),
        all_keys=frozenset(subject_keys(" ".join(rest)) - _IDLE_WORDS - unscoped),
        time=time,
        scope=scopes[-1] if scopes else "all" if is_plural else "one",
    )
    if len({_NOUNS[word] for word in words if word in _NOUNS}) > 1 and is_plural:  # "my timers and alarms"
        selection = replace(selection, kind=None)
    return replace(selection, scope="one") if selection.scope == "that" and selection.is_narrowed else selection


def selection_in_answer(text: str, today: date) -> Selection | None:
    """Of the answer to "which?". None for words that pick out nothing."""
    sentence = Sentence(text)
    start = sentence.skip(_BEFORE_AN_ANSWER, sentence.skip(OPENING, 0))
    selection = selection_in(sentence, start, end_of_request(sentence, start), today)
    return selection if selection.is_narrowed or selection.kind or selection.scope == "all" else None


def place_in_list(text: str, count: int) -> int | None:
    """The index that an answer such as "the second one" gives, in a list of so many."""
    sentence = Sentence(text)
    start = sentence.skip(_BEFORE_AN_ANSWER, sentence.skip(OPENING, 0))
    if not (found := sentence.match(_PLACE_IN_LIST, start, end_of_request(sentence, start))):
        return None
    word = found["ordinal"] or found["number"]
    place = _PLACES.get(word) or int(word.removesuffix("th"))
    return count - 1 if place == -1 else place - 1 if 1 <= place <= count else None


def subject_keys(text: str) -> set[str]:
    """The key words, with numbers, days and a few common synonyms in one spelling."""
    return key_words(" ".join(_SYNONYMS.get(word, word) for word in Sentence(text).words))


def names_a_reminder(sentence: Sentence, start: int, end: int) -> bool:
    """Whether one of those words is "reminder", "timer" or "alarm", and is what the phrase is about."""
    words = sentence.words[start:end]
    noun_at = next((at for at, word in enumerate(words) if word in _NOUNS or words[at : at + 3] == _WAKE_UP), None)
    if noun_at is None or noun_at > 6 or not OTHER_ALARMS.isdisjoint(words[max(noun_at - 1, 0) : noun_at]):
        return False
    return _NOT_BEFORE_THE_NOUN.isdisjoint(words[:noun_at]) and PARTS_OF_A_DEVICE.isdisjoint(
        words[noun_at + 1 : noun_at + 2]
    )


def is_the_word_one(sentence: Sentence, index: int, start: int) -> bool:
    """As in "the dentist one", and not "at one"."""
    is_spelt = sentence.written(index, index + 1).casefold() in ("one", "ones")
    is_a_number = sentence.word(index - 1) in ("at", "for", "past", "to", "half") or sentence.word(index + 1) in _UNITS
    return is_spelt and index > start and not is_a_number


def _time_among(words: list[str], today: date) -> tuple[SpokenTime, list[str]]:
    sentence = Sentence(" ".join(word for word in words if word != "for"))
    grammar = TimeGrammar(sentence, today)
    time = SpokenTime()
    others = []
    index = 0
    while index < len(sentence):
        found = grammar.time_at(index, len(sentence), is_expected=True)
        if found:
            time = time.joined(found.time.start or found.time)  # "from 7", in "change it from 7 to 8"
        else:
            others.append(sentence.word(index))
        index = found.end if found else index + 1
    return time, others
