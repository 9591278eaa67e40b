"""The time in an order for later, such as "go to the hall tomorrow at half past nine"."""

from datetime import datetime
from typing import NamedTuple

from .doubts import TimeDoubt
from .grammar import TimeGrammar, TimePhrase
from .hours import Cues
from .schedules import schedules_of
from .sentence import Sentence
from .spoken_time import SpokenTime
from .wording import choice_in_words

_WHEN = "When shall I do that? Say, for instance, in ten minutes, or tomorrow at 6 pm."
_QUESTIONS = {
    "past": f"That time has passed. {_WHEN}",
    "impossible": f"There is no such time. {_WHEN}",
    "no_hour": "At what time shall I do that?",
    "vague": _WHEN,
}
_ONLY_ONCE = f"I can do that only once. {_WHEN}"


class OrderTime(NamedTuple):
    """When an order is due: after `delay` [s], which with `by_clock` is counted on the face of the clock.

    If the time cannot be used there is a `question` instead, which may offer two `choices`.
    """

    delay: float | None = None
    by_clock: bool = False
    question: str | None = None
    choices: tuple[SpokenTime, ...] = ()


class TimedWords(NamedTuple):
    """A `time` that was `said`, with the text `before` and `after` it."""

    time: SpokenTime
    before: str
    said: str
    after: str

    @property
    def rest(self) -> str:
        return f"{self.before.rstrip(', ')} {self.after.lstrip()}".strip(", ")


def times_in_order(text: str, now: datetime) -> list[TimedWords]:
    """Each stretch that may say when to begin. "For a minute" and "until six" do not."""
    sentence = Sentence(text)
    grammar = TimeGrammar(sentence, now.date())
    found = []
    for one in grammar.times_among_words(0, len(sentence)):
        if one.time.said.keys() <= {"span", "start", "until", "count", "shift"} or _is_no_time(one, sentence):
            continue
        time = one.time.joined(SpokenTime(flaw="unclear")) if grammar.has_loose_end(one, 0, len(sentence)) else one.time
        end = one.end
        while time.flaw and grammar.speaks_of_time(end, len(sentence)):  # as "or six", in "at five or six"
            end += 1
        found.append(
            TimedWords(time, sentence.before(one.start), sentence.written(one.start, end), sentence.after(end))
        )
    return found


def timed_order(text: str, now: datetime) -> tuple[str, OrderTime] | None:
    """The words of a single order less its time, which may be in two places, and that time. None if it has none."""
    if not (found := times_in_order(text, now)):
        return None
    time = found[0].time
    rest = found[0].rest
    for other in found[1:]:
        time = time.joined(other.time)
        rest = " ".join(rest.replace(other.said, "", 1).split())
    return rest, timing_of(time, now)


def timing_of(time: SpokenTime, now: datetime) -> OrderTime:
    """The robot does not choose an hour at which to move, and an order does not repeat."""
    now = now.replace(tzinfo=None)
    try:
        first, *others = schedules_of(time, now, Cues())
        if first.repeats or others:
            return OrderTime(question=_ONLY_ONCE)
        if not time.has_hour:
            raise TimeDoubt("no_hour")
    except TimeDoubt as doubt:
        if time.frequency:
            return OrderTime(question=_ONLY_ONCE)
        if doubt.choices:
            choices = " or ".join(choice_in_words(choice, now.date()) for choice in doubt.choices)
            return OrderTime(question=f"Do you mean {choices}?", choices=doubt.choices)
        return OrderTime(question=_QUESTIONS.get(doubt.cause, f"I did not understand the time. {_WHEN}"))
    if first.delay is not None:
        return OrderTime(first.delay)
    return OrderTime((first.due - now).total_seconds(), by_clock=True)


def _is_no_time(found: TimePhrase, sentence: Sentence) -> bool:
    """As in "turn around 10", and "in 12" for a room."""
    words = sentence.words[found.start : found.end]
    return len(words) == 2 and words[1].isdigit() and (words[0] == "in" or sentence.word(found.start - 1) == "turn")
