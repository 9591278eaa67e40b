"""Words that are nothing but a time, as people answer "when?"."""

from datetime import date

from .grammar import TimeGrammar
from .sentence import WEEKDAYS, Sentence, phrase
from .spoken_time import SpokenTime

_BEFORE = phrase(
    r"(?:about|around|round about|roughly)(?= half| quarter| \d| noon| mid)|,|oh|ok|okay|well|no|yes|sorry|actually"
    r"|please|just|maybe|perhaps|say|lets say|how about|what about|i said"
    r"|i meant?"
    r"|(?:make|do|set) (?:it|that)|(?:can|could) you|remind me|wake me(?: up)?|try|to(?= \d)|for(?! the next)"
    r"|the(?= morning| evening| afternoon)"
)
_AFTER = phrase(
    r",|please|then|thanks|thank you|instead|i think|i suppose|of course|(?:will|would) (?:do|be \w+)|is (?:fine|good)"
)
_OF_HALVES = {"am", "morning"}, {"pm", "afternoon", "evening", "night"}
_OF_DAYS = {"this", "coming", "nearer"}, {"next", "following", "after"}
_IDLE = frozenset({"the", "1", "week", "of", "in", "on", "at"})


def time_in_answer(
    text: str, today: date, choices: tuple[SpokenTime, ...] = (), is_length: bool = False
) -> SpokenTime | None:
    """None if the words say anything else too. `choices` are the two that the question has offered, if any.

    If a length is asked for, a number alone is minutes.
    """
    sentence = Sentence(text)
    start = sentence.skip(_BEFORE, 0)
    end = next((at for at in range(start, len(sentence)) if sentence.skip(_AFTER, at) == len(sentence)), len(sentence))
    if choices and (chosen := _chosen(set(sentence.words[start:end]) - _IDLE, choices)):
        return chosen
    if end == start + 1 and sentence.word(start) in ("am", "pm"):
        return SpokenTime(parts=(sentence.word(start),))
    if is_length and end == start + 1 and sentence.word(start).isdigit() and int(sentence.word(start)):
        return SpokenTime(delay=60.0 * int(sentence.word(start)))
    found = TimeGrammar(sentence, today).time_at(start, end, is_expected=True)
    return found.time if found and found.end == end else None


def _chosen(words: set[str], choices: tuple[SpokenTime, ...]) -> SpokenTime | None:
    earlier, later = _OF_HALVES if choices[0].clocks else _OF_DAYS
    words = words - set(WEEKDAYS)
    if words and words <= earlier | {"1th", "former", "earlier", "sooner"}:
        return choices[0]
    return choices[-1] if words and words <= later | {"second", "latter", "later", "last"} else None
