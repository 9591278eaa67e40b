"""Reminders whose time or subject is in other words than the request's own.

Those are the occasion: a statement before it, the speaker's last turn, or what a lead is counted from, as in "an hour
before my appointment at 3".
"""

import re
from dataclasses import replace
from typing import NamedTuple

from ..circumstances import Circumstances
from ..facts.reader import read_statement
from ..fixed_phrases import corrects
from ..meanings import AboutReminders
from ..slots import is_question
from ..times.grammar import TimeGrammar, TimePhrase
from ..times.sentence import WEEKDAYS, Sentence, phrase
from ..times.spoken_time import SpokenTime
from . import asking
from .asides import after_an_aside, before_an_aside, is_statement
from .courtesies import OPENING, end_of_request
from .leads import counted_from, lead_at
from .meanings import ChangeReminder, SetReminder, Subject
from .second_times import read_with_second_time
from .selections import subject_keys
from .setting import SettingReader
from .subjects import in_second_person, subject_in

LONGEST_OPENING = 9  # words
EXCHANGES_SEARCHED = 4
NEAR_ITS_OCCASION = 3 * 60  # minutes before it, within which an hour with no day is on the occasion's day

_NAMES_A_TIME = phrase(r"\d+:\d\d|[\d.]+ (?:am|pm|oclock)|\d+\.\d\d|\d+ \d\d|half|quarter|noon|midnight")
_LEADS_TO_A_TIME = frozenset({"is", "its", "for", "to", "needs", "need", "takes", "take", "another", "until", "wants"})
_IS_PAST = phrase(r"was|were|took|had|did|went|ago|yesterday|last|started|began|came|rang|(?:i|we) put")
_IS_A_DUTY = phrase(r"(?:i|we|ive|weve) (?:really )?(?:need to|have to|must|should|ought to|(?:have )?got to|gotta)")
_IS_OWN_DEED = re.compile(r"(?i)i (?:take|feed|do|put|water|ring|call|start|leave|walk)\b|.* due\b")
_IS_NO_THING = phrase(r"(?:that|then|it|this)(?: (?:starts|begins|is due|happens))?|i (?:go|leave)")
_GOES_ON_AFTER_TO = frozenset({"the", "my", "a", "bed", "work", "school", "church", "town"})
_TAKES_TO = frozenset({"have", "has", "need", "got", "due", "going", "supposed", "moved"})
_GIVES_WARNING = phrase(r"give (?:me|us)(?= (?:\w+ ){2,5}(?:warning|notice))")
_IS_NO_OPENING = phrase(
    r"they|he|she|we|who|that|why|what|when|how|did|didnt|do|does|never|not(?! too)|dont(?! mind)|cant|wont|nobody"
    r"|always"
    r"|were|was|supposed|meant|promised|able|for|i(?= wake| remind)|usually|used|said|say|told|asked|forgot|go|come"
    r"|bring|fetch|get|find|tell|play|stop|cancel|people|(?<!sure )and"
)
_IS_IDLE = phrase(r"if (?:its|it is|possible)|whatever happens|be sure and|put it in")
_AND_ANOTHER = phrase(r"(?:, )?and(?: then| also)?(?: remind me)?")
_AND_ALSO = phrase(r"(?:(?:oh|,) )*(?:and(?: also| then)?|also)(?= (?:to|about|at|in|on|tomorrow) )")
_THEN_REMIND_ANOTHER = re.compile(
    r"(?P<told>[^.?!]+?)[,.;]+ (?:(?:so|please|(?:can|could|will|would) you) )*remind (?P<to>him|her|them)"
    r"(?: (?:about|of) (?:it|that))?(?:,? (?:please|for me))*\W*",
    re.IGNORECASE,
)


class _Occasion(NamedTuple):
    """Something that is to happen, when, and how a reminder would speak of it."""

    time: SpokenTime = SpokenTime()
    subject: Subject | None = None
    is_past: bool = False
    is_a_duty: bool = False


class OccasionReader:
    """Reads a request to set something, with whatever else gives it its time or its subject."""

    def __init__(self, given: Circumstances) -> None:
        self._given = given
        self._today = given.moment.date()

    def read(self, sentence: Sentence) -> SetReminder | None:
        request = read_with_second_time(sentence, self._given.moment, self.read)
        return replace(request, words=sentence.text) if request else self._with_one_time(sentence)

    def _of_anothers_occasion(self, text: str) -> SetReminder | None:
        """As "Dad takes his pills at six, can you remind him?". The time may be the thing's own, so it is checked."""
        found = _THEN_REMIND_ANOTHER.fullmatch(text)
        if not found or is_question(found["told"]):
            return None
        occasion = self._occasion_in(found["told"])
        if occasion.is_past or not occasion.time.has_hour:
            return None
        subject = Subject("that", in_second_person(found["told"]))
        return SetReminder(
            text, time=occasion.time, subject=subject, to=found["to"], message=found["told"], is_guess=True
        )

    def _with_one_time(self, sentence: Sentence) -> SetReminder | None:
        if request := self._of_anothers_occasion(sentence.text):
            return request
        if not (sentence.search(asking.MAY_ASK) or sentence.search(asking.MUST_WAKE)):
            request = self._one_more(sentence)
        else:
            request = self._two(sentence) or self._request(sentence, "") or self._after_an_aside(sentence)
            request = request or self._after_any_opening(sentence)
            if not (request and request.time.said):
                request = self._before_an_aside(sentence) or request
        return request and replace(request, words=sentence.text)

    def _alone(self, text: str, has_occasion: bool = False) -> SetReminder | None:
        return SettingReader(Sentence(text), self._given, has_occasion).read()

    def _one_more(self, sentence: Sentence) -> SetReminder | None:
        """As "and to lock the door at ten", just after one was set."""
        lately = [one for one in self._given.last_meanings[-2:] if isinstance(one, SetReminder | ChangeReminder)]
        if not (lately and (also := sentence.match(_AND_ALSO, 0))):
            return None
        request = self._alone(f"remind me {sentence.after(sentence.span(also)[1])}")
        if not (request and request.subject):
            return None
        if isinstance(last := lately[-1], SetReminder):
            return None if last.to else _following(request, last)
        return request

    def _two(self, sentence: Sentence) -> SetReminder | None:
        """As "remind me to put the bins out at nine and to lock the door at ten"."""
        for index in range(4, len(sentence) - 3):
            if not (joint := sentence.match(_AND_ANOTHER, index)):
                continue
            after = sentence.span(joint)[1]
            first = self._alone(sentence.before(index))
            if not (first and first.subject and first.time.has_hour and first.kind == "reminder" and not first.to):
                continue
            is_parallel = sentence.word(after) in ("to", "about", "at", "in", "on", "tomorrow") or "remind" in joint[0]
            ends_in_its_time = not sentence.before(index).rstrip().endswith(first.subject.text.split()[-1])
            rest = f"remind me {sentence.after(after)}"
            second = self._two(Sentence(rest)) or self._alone(rest) if is_parallel or ends_in_its_time else None
            if second and second.subject and second.time.has_hour:
                return replace(first, then=_following(second, first))
        return None

    def _after_an_aside(self, sentence: Sentence) -> SetReminder | None:
        for start, end, aside in after_an_aside(sentence):
            is_marked = sentence.word(start - 1) in (",", "so", "please", "you")
            if not (is_marked or sentence.match(asking.MAY_ASK, start) or sentence.match(asking.MAKES, start)):
                continue
            words = sentence.written(start, end)
            is_a_likeness = not is_marked and re.match(
                r"(?i)remind \w+ (?:of|that)\b", words
            )  # "roses remind me of her"
            if is_a_likeness or not (request := self._request(Sentence(words), aside)):
                continue
            alone = self._alone(words)
            is_bare = request.time.shift or (alone and not (alone.time.said or alone.subject))
            if is_statement(aside) or (is_bare and request.time.said and not is_question(aside)):
                told = self._occasion_in(aside)
                is_news = told.time.has_day and request.subject != told.subject  # which the reminder does not keep
                return replace(request, then=read_statement(aside, self._given)) if is_news else request
        return None

    def _after_any_opening(self, sentence: Sentence) -> SetReminder | None:
        """Words that no list of courtesies has may come before one that is whole, unless they make it a report."""
        verb = sentence.search(asking.REMINDS, 1) or sentence.search(asking.WAKES, 1)
        if verb is None or (start := sentence.span(verb)[0]) > LONGEST_OPENING or verb[0].startswith("reminding"):
            return None
        first = sentence.skip(OPENING, 0)
        is_for_the_robot = not {"you", "youd"}.isdisjoint(sentence.words[:start])
        has_a_subject = start == first + 1 and sentence.word(first).endswith("s")  # "nurses wake me at 6"
        if has_a_subject or sentence.search(_IS_NO_OPENING, first, start):
            return None
        is_one_word = start == first + 1 or sentence.match(_IS_IDLE, first)
        request = self._alone(sentence.written(start, len(sentence))) if is_for_the_robot or is_one_word else None
        return request if request and request.time.said else None

    def _before_an_aside(self, sentence: Sentence) -> SetReminder | None:
        """As "set a timer, the soup needs 20 minutes"."""
        division = before_an_aside(sentence, 0)
        request = division and self._request(Sentence(sentence.before(division.end)), division.aside)
        return request if request and request.time.said else None

    def _request(self, sentence: Sentence, aside: str) -> SetReminder | None:
        if (lead := self._lead_in(sentence)) and (request := self._with_lead(sentence, lead, aside)):
            return request
        occasion = self._occasion_in(aside)
        request = SettingReader(sentence, self._given, has_occasion=bool(occasion.time.said)).read()
        if request is None or request.to or request.time.flaw:
            return request
        if aside:
            return self._on_the_occasion(request, occasion, aside)
        if request.subject and request.subject.lead == "about" and not request.time.said:  # "my 7 pm pills"
            time = self._occasion_in(request.subject.text).time
            return replace(request, time=time, is_guess=True) if time.clocks and request.kind == "reminder" else request
        earlier = (
            None
            if request.subject or (request.time.has_hour and request.kind != "reminder")
            else self._earlier_words(set())
        )
        if earlier is None or isinstance(self._given.last_meanings[-1], AboutReminders):
            return request
        occasion = self._occasion_in(*earlier)
        is_pointed_at = not {"it", "that", "this"}.isdisjoint(sentence.words)
        is_to_come = occasion.is_a_duty or (occasion.time.said and not occasion.is_past)
        if not (is_pointed_at or is_to_come) or (request.time.delay and not (is_pointed_at or occasion.is_a_duty)):
            return request
        return self._on_the_occasion(request, occasion, "" if earlier[1] else earlier[0])

    def _lead_in(self, sentence: Sentence) -> TimePhrase | None:
        """Not one that the grammar reads with its occasion, as "half an hour before 5"."""
        end = len(sentence)
        lead = next(filter(None, (lead_at(sentence, index, end) for index in range(end))), None)
        whole = lead and TimeGrammar(sentence, self._today).time_at(lead.start, end, is_expected=True)
        if not (lead and whole and whole.end > lead.end) or whole.time.flaw or whole.time.delay:
            return lead
        return None if whole.time.said.keys() - {"shift"} else lead

    def _with_lead(self, sentence: Sentence, lead: TimePhrase, aside: str) -> SetReminder | None:
        start, end = self._named_after(sentence, lead)
        head = sentence.before(lead.start)
        opener = next(
            (
                at
                for at in range(2, lead.start)
                if _opens_a_subject(sentence, at) or sentence.words[at - 1 : at + 1] == ["me", "of"]
            ),
            None,
        )
        if opener and (first := self._alone(sentence.before(opener))) and first.time.said:
            return None  # "remind me at 5 to take it an hour before dinner"
        tail = f" {sentence.written(lead.end, start)} {sentence.written(end, len(sentence))}"
        verb_at = sentence.skip(OPENING, 0)
        verb = sentence.match(asking.CALLS, verb_at) or sentence.match(_GIVES_WARNING, verb_at)
        if verb and sentence.span(verb)[1] == lead.start:
            head = "remind me"
        elif lead.start == verb_at:  # "an hour before it starts, give me a shout"
            tail = re.sub(r"(?i)^\W*(?:give me a \w+|let me know|(?:tell|warn|call|ping) me)", "remind me", tail)
        request = self._alone(head + tail)
        if request is None or request.kind == "timer":
            return None
        named = "" if _is_no_thing(sentence, start, end) else sentence.written(start, end)
        occasion = self._occasion_in(named) if named else _Occasion()
        own = request.time
        if opener and not occasion.time.said and not (aside and self._occasion_in(aside).time.said):
            about = self._occasion_in(sentence.written(opener, lead.start))  # "about the dentist at 3, an hour before"
            occasion, own = occasion._replace(time=about.time), SpokenTime()
        if not (occasion.time.clocks or occasion.time.has_day or occasion.time.delay):
            told = self._told_occasion(aside, named)
            subject = (told.subject if aside else None) or occasion.subject or told.subject
            occasion = told._replace(time=told.time.joined(occasion.time), subject=subject)
        return replace(
            request,
            time=counted_from(lead.time.joined(own), replace(occasion.time, span=None)),
            subject=request.subject or (None if request.wakes else occasion.subject),
            is_guess=occasion.is_past,
            occasion=occasion.time,
        )

    def _named_after(self, sentence: Sentence, lead: TimePhrase) -> tuple[int, int]:
        """Where the words for its occasion lie. The time in "the day before at 6" is the reminder's own."""
        last = end_of_request(sentence, lead.end)
        start = lead.end
        own = TimeGrammar(sentence, self._today).time_at(start + (sentence.word(start) == ","), last, is_expected=False)
        if own and lead.time.days_shift is not None and not own.time.has_day:
            start = own.end
        first = start + (sentence.word(start) == "that" and lead.end == start)
        ends = (at for at in range(first, last) if _opens_a_subject(sentence, at) or sentence.match(asking.MAY_ASK, at))
        end = next(ends, last)
        return start, next(at for at in range(start, end + 1) if sentence.skip(OPENING, at, end) >= end)

    def _told_occasion(self, aside: str, named: str) -> _Occasion:
        """From the statement before the request, or else from the conversation."""
        if aside:
            return self._occasion_in(aside)
        keys = subject_keys(named)
        last = self._given.last_meanings[-1] if self._given.last_meanings else None
        if isinstance(last, SetReminder) and last.subject and keys <= subject_keys(last.subject.text):
            return _Occasion(last.counted_from, last.subject)
        earlier = self._earlier_words(keys)
        return self._occasion_in(*earlier) if earlier else _Occasion()

    def _earlier_words(self, keys: set[str]) -> tuple[str, bool] | None:
        """The last statement, or with `keys` the last that has them all, and whether it was the robot's answer."""
        history = self._given.history if self._given.last_meanings else ()
        texts = [message["content"] for message in history]
        exchanges = list(zip(texts[::2], texts[1::2], strict=False))[::-1]
        for heard, replied in exchanges[: EXCHANGES_SEARCHED if keys else 1]:
            is_answer = is_question(heard) and re.match(r"(?i)\W*(?:when|what (?:time|day|date))", heard) is not None
            words = replied if is_answer else heard
            is_usable = not re.search(r"\bI\b|^It is|^Today", words) if is_answer else is_statement(heard)
            if is_usable and keys <= subject_keys(words):
                return words, is_answer
            if keys and corrects(heard) and keys <= subject_keys(replied):  # what was said before it no longer holds
                return None
        return None

    def _on_the_occasion(self, request: SetReminder, occasion: _Occasion, words: str) -> SetReminder:
        """For a request with no lead. `words` are the speaker's own for the occasion."""
        own, time = request.time, occasion.time
        is_put_off = self._given.has_just_rung and not time.said  # "I'm busy, remind me in ten minutes"
        subject = request.subject or (occasion.subject if request.kind == "reminder" and not is_put_off else None)
        if own.said:
            is_that_day = (
                own.said.keys() <= {"clocks", "parts"} and (time.has_day or time.frequency) and not occasion.is_past
            )
            if is_that_day and (request.subject is None or _is_shortly_before(own, time)):
                own = own.joined(replace(time, clocks=(), parts=() if own.parts else _parts_for(own, time), span=None))
            return replace(request, time=own, subject=subject)
        length = time.delay or (time.span and time.span.seconds)
        if length and not (time.clocks or time.frequency):
            return replace(request, time=SpokenTime(delay=length), subject=subject)
        if request.kind == "timer" or (occasion.is_past and not occasion.is_a_duty) or length:
            return replace(request, subject=subject)
        whole = (
            self._alone(f"remind me {words}") if words and request.kind == "reminder" and not request.subject else None
        )
        if whole and whole.time.said:
            return replace(whole, is_guess=whole.is_guess and whole.time.has_hour and not _IS_OWN_DEED.match(words))
        is_own_time = occasion.is_a_duty and (not request.wakes or asking.MUST_WAKE.search(f"{words.casefold()} "))
        return replace(request, time=time, subject=subject, is_guess=bool(time.clocks) and not is_own_time)

    def _occasion_in(self, text: str, is_the_robots: bool = False) -> _Occasion:
        sentence = Sentence(text)
        grammar = TimeGrammar(sentence, self._today)
        end = len(sentence)
        time = SpokenTime()
        index = 0
        while index < end:
            before = sentence.word(index - 1)
            is_expected = index == 0 or before in _LEADS_TO_A_TIME or bool(sentence.match(_NAMES_A_TIME, index))
            found = grammar.time_at(index, end, is_expected)
            is_a_count = found and found.end == index + 1 and sentence.word(index).isdigit() and before != "until"
            if found and not is_a_count and found.time.flaw != "vague":
                time = time.joined(found.time.start or found.time.until or found.time)
                time = replace(time, flaw="unclear") if sentence.word(found.end) == "or" else time
            index = found.end if found else index + 1
        words = sentence.written(sentence.skip(OPENING, 0), end)
        if time.has_day and not time.frequency:  # it may be said on another day
            tomorrow = WEEKDAYS[(self._today.weekday() + 1) % 7].title()
            words = re.sub(r"(?i)(?<!after )\btomorrow\b(?!')", f"on {tomorrow}", words)
        subject = subject_in(words, is_for_speaker=not is_the_robots)
        if subject and is_the_robots:  # its answers are whole sentences
            subject = Subject("that", re.sub(r"^(?:Yes, )?You", "you", subject.text))
        is_a_duty = sentence.search(_IS_A_DUTY) is not None
        if subject and subject.lead == "to" and not is_a_duty and is_statement(words):
            subject = subject._replace(lead="about")
        return _Occasion(time, subject, sentence.search(_IS_PAST) is not None, is_a_duty)


def _following(request: SetReminder, first: SetReminder) -> SetReminder:
    """An hour with no day is on the day of the one before it."""
    if request.time.said.keys() != {"clocks"} or first.time.delay is not None:
        return request
    day = replace(first.time, clocks=(), parts=_parts_for(request.time, first.time), shift=None)
    return replace(request, time=day.joined(request.time))


def _parts_for(own: SpokenTime, other: SpokenTime) -> tuple[str, ...]:
    """After "tonight", an hour that is left open is in the evening too."""
    is_open = not any(clock.is_exact or clock.part or clock.minutes < 5 * 60 for clock in own.clocks)
    return other.parts if is_open and other.parts in (("evening",), ("night",)) else ()


def _is_shortly_before(own: SpokenTime, occasion: SpokenTime) -> bool:
    gaps = [(theirs.minutes - clock.minutes) % (12 * 60) for clock in own.clocks for theirs in occasion.clocks]
    return any(gap <= NEAR_ITS_OCCASION for gap in gaps)


def _is_no_thing(sentence: Sentence, start: int, end: int) -> bool:
    return sentence.skip(_IS_NO_THING, start, end) >= end


def _opens_a_subject(sentence: Sentence, index: int) -> bool:
    """The "to" of "my flight to Paris" or "ten to six" does not."""
    word, following = sentence.word(index), sentence.word(index + 1)
    if word == "not":
        return following == "to"
    if word == "to":
        is_a_name = sentence.written(index + 1, min(index + 2, len(sentence))).istitle()
        goes_on = following in _GOES_ON_AFTER_TO or following[:1].isdigit() or is_a_name
        return not goes_on and sentence.word(index - 1) not in _TAKES_TO
    return word in ("about", "that", "so") and not following[:1].isdigit() and sentence.word(index - 1) != "at"
