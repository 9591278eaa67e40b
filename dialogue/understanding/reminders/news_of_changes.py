"""News that bears on a reminder, with a bare request: "the doctor rang, it's Friday, not tomorrow. Change it"."""

from ..circumstances import Circumstances
from ..facts.meanings import TellFacts
from ..times.grammar import TimeGrammar
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import SpokenTime
from .courtesies import OPENING, end_of_request
from .meanings import ChangeReminder, Selection
from .selections import LIGHT_WORDS, subject_keys

_CHANGE_IT = phrase(
    r"(?:change|move|update|reschedule|amend|alter)(?: it| that| this| (?P<named>(?:the |my )?reminder))?(?= $)"
)
_BEFORE_A_REQUEST = frozenset({",", "so", "please", "you", "better"})
_BEFORE_THE_OLD = phrase(r"(?:not|isnt|no|instead of|rather than|from|was)(?: on| at)?")


def read_news_of_a_change(sentence: Sentence, given: Circumstances) -> ChangeReminder | None:
    """Only an old and a new day are carried over. An hour is that of the thing itself, so the speaker is asked."""
    request = sentence.search(_CHANGE_IT, 2, end_of_request(sentence))
    if request is None:
        return None
    end = sentence.span(request)[0]
    is_marked = sentence.word(end - 1) in _BEFORE_A_REQUEST or len(request[0].split()) > 1
    follows_a_fact = any(isinstance(one, TellFacts) for one in given.last_meanings[-1:])
    if not (is_marked or sentence.word(len(sentence) - 1) == "please") or (follows_a_fact and not request["named"]):
        return None
    times = _times_in(sentence, end, given)
    if not times or sentence.word(end - 1) in ("dont", "not", "to", "cant", "wont", "they", "i", "ill"):
        return None
    own = [step for step in given.steps if step.action == "remind" and step.is_own]
    told = subject_keys(sentence.written(sentence.skip(OPENING, 0), end)) - LIGHT_WORDS
    if not (keys := frozenset(key for key in told if any(key in one.things for one in own))):
        return None
    old = [time for time, is_old in times if is_old]
    new = [time for time, is_old in times if not is_old]
    if len(old) == len(new) == 1 and all(time.has_day and not time.has_hour for time in (*old, *new)):
        return ChangeReminder(Selection(keys=keys, time=old[0]), new[0], moves_occasion=True)
    return ChangeReminder(Selection(keys=keys, is_loose=not request["named"]))


def _times_in(sentence: Sentence, end: int, given: Circumstances) -> list[tuple[SpokenTime, bool]]:
    """Each with whether it is the one that no longer holds."""
    grammar = TimeGrammar(sentence, given.moment.date())
    times = []
    index = 0
    while index < end:
        start = sentence.skip(_BEFORE_THE_OLD, index, end)
        if found := grammar.time_at(start, end, is_expected=True):
            times.append((found.time, start > index))
        index = found.end if found else index + 1
    return times
