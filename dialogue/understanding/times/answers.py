"""Words that are nothing but a time, as people answer "when?"."""

from datetime import date

from .doubts import TimeDoubt
from .grammar import TimeGrammar
from .sentence import WEEKDAYS, Sentence, phrase
from .spoken_time import SpokenTime

_BEFORE = phrase(
    r"(?:about|around|round about|roughly|sometime|some time|like)(?= half| quarter| a quarter| \d| noon| mid| around"
    r"| about| \w+time)|,|oh|ooh|ah|ok|okay|well|no|yes|yeah|sorry|actually|right|so|wait|hang on|let me (?:think|see)"
    r"|please|just|maybe|perhaps|probably|preferably|ideally|(?:shall we |lets |id |we can |better )?say"
    r"|(?:how|what) about|i said|i meant?|i (?:think|suppose|guess|reckon)|(?:i )?(?:dont know|dunno)(?= ,)"
    r"|(?:(?:youd |you had )?better |lets |(?:can|could|shall) we )?(?:make|do|set|call|have|put) (?:it|that)"
    r"|lets (?:do|try|go (?:with|for))|go (?:with|for)|(?:id|i would) (?:like|prefer|rather)(?: it)?|i (?:want|need) it"
    r"|(?:it|that) (?:is|starts|should be|needs to be|will be)|its|thats|(?:change|move) (?:it|that) to"
    r"|oops|wrong|the usual|i was thinking|not until|give it|(?:can|could|shall) (?:we|you) (?:do|say)"
    r"|(?:on )?the same day|same day|a (?:bit|little) (?:later|earlier)(?= , )|and(?= every)"
    r"|(?:[\d:]+|that) is (?:a bit )?too (?:early|late|soon)|thats (?:a bit )?too (?:early|late|soon)"
    r"|(?:can|could|would) you|remind me|wake me(?: up)?|try|to(?= \d)|for(?! the next)"
    r"|the(?= morning| evening| afternoon)(?! \w+ (?:before|after|of))"
)
_AFTER = phrase(
    r",|please|then|thanks|thank you|instead|i (?:think|suppose|guess|reckon)|of course|obviously|dear|love|maybe|ish"
    r"|(?:will|would|should) (?:do it|do|suit|work|be \w+)(?: me| nicely| fine)?|(?:is|sounds) (?:fine|good|best|better"
    r"|ok)"
    r"|for me|thatll do|is (?:perfect|great|lovely)|after that|from now on|works|suits(?: me)?|if (?:you (?:can"
    r"|would|could|dont mind)|possible|thats (?:ok|okay|alright|all right))"
    r"|or so|say|perhaps|probably|cheers|ta|ok|okay|actually|sorry|silly|i mean"
)
_OF_OTHER_TALK = phrase(
    r"(?:(?:oh|,) )*(?:no|not|actually|oops|wrong|and|i meant?|(?:how|what) about|sorry(?! ,))|.* instead"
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


def is_late_answer(text: str, today: date, doubt: TimeDoubt) -> bool:
    """Whether words that follow talk of other things surely settle a doubt. "No, Saturday" is about that talk."""
    sentence = Sentence(text)
    time = time_in_answer(text, today, doubt.choices)
    if time is None or time.flaw or sentence.match(_OF_OTHER_TALK, 0):
        return False
    if doubt.cause == "no_day" or (doubt.choices and doubt.choices[0].has_day):
        return time.has_day
    if doubt.choices or doubt.cause == "no_hour":
        return time.has_hour or bool(time.parts and (doubt.choices or len(sentence) > 1))
    return time.has_hour or (time.has_day and not text.rstrip().endswith("?")) or bool(time.parts and len(sentence) > 1)


def _chosen(words: set[str], choices: tuple[SpokenTime, ...]) -> SpokenTime | None:
    earlier, later = _OF_HALVES if choices[0].clocks else _OF_DAYS
    words = words - set(WEEKDAYS)
    if words and words <= earlier | {"1th", "former", "earlier", "sooner"}:
        return choices[0]
    return choices[-1] if words and words <= later | {"second", "latter", "later", "last"} else None
