"""How well a statement bears on a question that no fact answers. It is never about another person or thing."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from ...commands.words import Words, word_at, word_set
from ..days import date_of, is_within, time_at, weekday_in
from ..matching import Forms
from ..questions import FactQuestion
from ..secrets import asks_of_money, has_credential, has_money
from ..stored import has_kind_of_value
from ..tokens import spaced, words_of
from ..vocabulary import AUXILIARIES, MODALS, is_past, verb_of
from .terms import FIRST_PERSON, GENERAL, MEALS, Term, TermMatcher, speaker_stem, stem_of, stems_in, terms_in

_IDLE = word_set(
    """say said tell told mention mentioned remember recall remind know think yet anything something anyone anybody
    someone somebody many long kind sort thing things time day date exactly happen happened happening going go went get
    getting use used supposed meant wrong matter doing done one else lately recently earlier dear robot next new name
    called find early late often year month"""
)
_HAD = frozenset(map(stem_of, ("take", "eat", "drink")))  # "I have had my pills"
_ANSWERED_ELSEWHERE = word_set("weather forecast news battery reminder reminders timer alarm")
_STATES = word_set("on off over in out up back happening")
_OF_A_STATE = _STATES | word_set("not no cancelled canceled postponed moved changed finished gone went left home")
_OF_ITS_MEMORY = word_set("know remember recall tell told remind")


class PastStatement(NamedTuple):
    """Words, with who said them on which day. `context` has what their pronouns stand for."""

    words: str
    teller: str
    day: date
    context: str = ""
    is_remark: bool = False
    is_secret: bool = False


class Bearing(NamedTuple):
    """How many words of a question a statement has. One that `is_doubtful` needs a model to vouch for it."""

    found: int
    missed: int
    is_doubtful: bool

    @property
    def is_close(self) -> bool:
        """Whether it will do when there is no model."""
        return self.missed == 1 and self.found > 1


class Enquiry:
    """A question, as the terms and the days that a statement must have."""

    def __init__(self, question: FactQuestion, asker: str, today: date, forms: Forms, as_said: str = "") -> None:
        """`as_said` is the question before its pronoun was replaced, which was only a guess."""
        self._as_said = as_said or question.text
        self._question = question
        self._today = today
        self._matcher = TermMatcher(asker, forms)
        self._asker = speaker_stem(asker)
        self._words = words = words_of(question.text)
        self._is_of_plans = any(reading.wanted == "plans" for reading in question.readings)
        self._is_of_asker = not {"i", "we"}.isdisjoint(words)
        self._is_past = not self._is_of_plans and (_is_of_the_past(words) or words[0] in ("have", "has"))
        self._days = list(_days_in(words))
        every_term = terms_in(question.text, asker)
        terms = [term for term in every_term if term.word not in FIRST_PERSON | _IDLE]
        if not terms and self._is_past and question.wanted == "place":  # "where did I go?"
            terms = [term for term in every_term if term.word == "go"]
        self.terms = [] if self._is_of_plans else terms

    @property
    def stems(self) -> frozenset[str]:
        """Of which a statement that bears on it is likely to have one."""
        return frozenset().union(*map(self._matcher.stems_for, self.terms))

    @property
    def is_for_memory(self) -> bool:
        """Not if it is about the robot or the world at large, or asks for advice."""
        words = self._words
        following = [word_at(words, index + 1) for index, word in enumerate(words) if word in ("you", "your")]
        if not _OF_ITS_MEMORY.issuperset(following) or not _ANSWERED_ELSEWHERE.isdisjoint(words):
            return False
        if self._is_of_plans:
            return bool(self._days)
        is_particular = any(term.is_person or term.is_definite or term.word in MEALS for term in self.terms)
        is_personal = not FIRST_PERSON.isdisjoint(words) or self._question.wanted == "person" or bool(self._days)
        return bool(self.terms) and (is_particular or is_personal or len(self.terms) > 1)

    def bearing_of(self, statement: PastStatement) -> Bearing | None:
        text = f"{statement.context} . {statement.words}" if statement.context else statement.words
        others = terms_in(text, statement.teller)
        words = words_of(statement.words)
        heeds_actor = not (self._is_of_asker and "me" in words)
        found = {term: other for term in self.terms if (other := self._matcher.find(term, others, heeds_actor))}
        missed = [term for term in self.terms if term not in found]
        if found.keys() - {term for term in found if term.word in GENERAL}:
            missed = [term for term in missed if term.word not in GENERAL]
            missed = [term for term in missed if not ("had" in words and term.stem in _HAD)]
        if any(map(self._is_needed, missed)) or not self._is_then(words, statement):
            return None
        if not self._tells_its_state(words):
            return None
        if not self._has_value(words_of(text), min((other.position for other in found.values()), default=0)):
            return None
        if self._is_of_asker and not self._is_of_plans and not self._speaks_of_asker(others):
            return None
        if not self._overlaps(statement, is_whole=not missed):
            return None
        has_a_thing = any(not term.is_person and (term.is_definite or not verb_of(term.word)) for term in found)
        if not missed:
            is_news = self._question.wanted in ("manner", "value") and any(map(is_past, words))
            is_only_of_someone = all(term.is_person for term in found) and not (self._is_of_asker or is_news)
            return Bearing(len(found), 0, False) if statement.is_remark or not is_only_of_someone else None
        asks_advice = not MODALS.isdisjoint(self._words) or self._question.wanted in ("manner", "reason")
        has_all_kinds = not any(map(self._is_a_kind, missed))
        if has_a_thing and has_all_kinds and len(missed) == 1 and not asks_advice:
            is_loose = self._question.wanted in ("yes_no", "value", "person")
            return Bearing(len(found), 1, is_loose) if statement.is_remark or not is_loose else None
        is_own = self._is_of_asker or bool(found)
        return Bearing(len(found), len(missed), True) if statement.is_remark and is_own and not asks_advice else None

    def may_be_told(self, statement: PastStatement, is_whole: bool = False) -> bool:
        """A code, money or a secret must be what was asked about. `is_whole` if it has all of the question's terms."""
        if has_credential(statement.words):
            return has_credential(self._as_said) or (is_whole and "number" in self._words)
        shares_a_thing = any(not term.is_person for term in self._shared(statement))
        if has_money(statement.words):
            return asks_of_money(self._as_said) or (is_whole and shares_a_thing)
        return not statement.is_secret or shares_a_thing or (is_whole and self._question.wanted != "yes_no")

    def _shared(self, statement: PastStatement) -> list[Term]:
        """The terms that both have in their own words, with no help from what a pronoun was taken to mean."""
        said = stems_in(self._as_said)
        others = terms_in(statement.words, statement.teller)
        return [term for term in self.terms if term.stem in said and self._matcher.find(term, others, False)]

    def _overlaps(self, statement: PastStatement, is_whole: bool) -> bool:
        """To name the same person is not enough, unless the question asks no more than that."""
        if not self.may_be_told(statement, is_whole):
            return False
        shared = self._shared(statement)
        wanted = self._question.wanted
        if not is_whole:
            refers_back = words_of(self._as_said) != self._words or bool(statement.context)
            return any(not term.is_person for term in shared) or (refers_back and wanted in ("time", "clock", "place"))
        is_its_subject = not {"he", "she", "they", "it"}.isdisjoint(words_of(statement.words))
        return bool(shared) or wanted != "yes_no" or is_its_subject or not statement.context

    def _tells_its_state(self, words: Words) -> bool:
        """To name the fair says nothing to "is the fair still on?". A time, a change or the same word may."""
        state = self._words[-1]
        if self._question.wanted != "yes_no" or state not in _STATES:
            return True
        has_a_time = any(time_at(words, index) for index in range(len(words)))
        return has_a_time or state in words or not _OF_A_STATE.isdisjoint(words)

    def _is_needed(self, term: Term) -> bool:
        """A verb may have been put another way, and so may the "regiment" of "which regiment?"."""
        is_verb = verb_of(term.word) is not None or term.word.endswith(("ed", "ing"))
        return term.is_person or term.is_definite or not (is_verb or self._is_a_kind(term))

    def _is_a_kind(self, term: Term) -> bool:
        first = next((index for index, word in enumerate(self._words) if word in AUXILIARIES), 0)
        return term.position < first

    def _speaks_of_asker(self, others: tuple[Term, ...]) -> bool:
        people = {other.stem for other in others if other.is_person}
        return not people or self._asker in people

    def _has_value(self, words: Words, start: int) -> bool:
        wanted = self._question.wanted
        if wanted == "reason":
            return not {"because", "cos", "so", "since"}.isdisjoint(words)
        if wanted in ("time", "clock") and self._is_past:  # the time of the telling may serve
            return has_kind_of_value(words, wanted) or "just" in words
        return has_kind_of_value(words[start:] if wanted == "place" else words, wanted)

    def _is_then(self, words: Words, statement: PastStatement) -> bool:
        """Whether it is about the day that is asked about. One that names none is about the day it was said."""
        if not self._days:
            return True
        named = list(_days_in(words))
        if not named and (self._is_of_plans or not self._is_past):
            return False
        is_past_deed = _is_of_the_past(words) and {"will", "would", "am", "is", "are"}.isdisjoint(words)
        days = [date_of(phrase, statement.day, is_past_deed) for phrase in named] or [statement.day]
        is_fresh = (self._today - statement.day).days < 7
        for asked in self._days:
            day = date_of(asked, self._today, self._is_past)
            if any(one and (one == day or (day is None and is_within(one, asked, self._today))) for one in days):
                return True
            for phrase in (phrase for phrase, one in zip(named, days, strict=False) if one is None and is_fresh):
                is_same_weekday = weekday_in(asked) is not None and weekday_in(asked) == weekday_in(phrase)
                if is_same_weekday or asked.split()[-1] == phrase.split()[-1]:
                    return True
        return False


def _is_of_the_past(words: Words) -> bool:
    return any(is_past(word) and word not in ("got", "worried", "booked") for word in words)


def _days_in(words: Words) -> Iterator[str]:
    index = 0
    while index < len(words):
        time = time_at(words, index)
        if time and time.kind in ("day", "span"):
            yield spaced(words[index : index + time.length])
        index += time.length if time else 1
