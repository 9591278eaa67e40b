"""The stored facts as sentences about people and things, for one speaker to search."""

from collections.abc import Collection, Iterable, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from ....core.calendar import Calendar
from ....dialogue.understanding.facts.claims import IS, IS_NAMED, TIME_KINDS, Claim
from ....dialogue.understanding.facts.days import MONTHS, date_of
from ....dialogue.understanding.facts.entities import Entity, entity_of, is_meant, is_same, speaker_entity
from ....dialogue.understanding.facts.matching import Told, Verdict, is_retimed, may_outdate, replaces, verdict_on
from ....dialogue.understanding.facts.names import naming_in
from ....dialogue.understanding.facts.photos.answers import kept_answer
from ....dialogue.understanding.facts.questions import FactQuestion, QuestionReading
from ....dialogue.understanding.facts.remarks.doubts import may_tell_of_a_change, puts_in_doubt, tells_of_a_change
from ....dialogue.understanding.facts.remarks.quoting import PastStatement
from ....dialogue.understanding.facts.remarks.terms import near_words, stems_in
from ....dialogue.understanding.facts.stored import OF_A_ROLE, has_the_words, search_keys, told_in
from ....dialogue.understanding.facts.tokens import words_of
from ....dialogue.understanding.facts.vocabulary import SOLE_ROLES, is_role
from ....dialogue.understanding.facts.worth import tells_of_a_death
from ....dialogue.understanding.slots import WEEKDAYS
from ...memory.fact_index import Fact
from ...memory.memory import Memory
from ...memory.remarks import Remark

MOST_COMPARED = 12  # of the latest sentences that fit, among which the outdated ones are sought
MOST_REMARKS_READ = 12  # of the latest remarks, and again of those that share a word with the search

_ALSO_TOLD_AS = {"like": ("hate", "dislike", "stand"), "die": ("pass",), "live": ("move",), "come": ("pop",)}


class Known(NamedTuple):
    """One sentence of a stored fact."""

    fact: Fact
    told: Told

    @property
    def time(self) -> float:
        return self.fact.time


class FactsFound(NamedTuple):
    """The sentences that bear on a question, the latest last, and how."""

    verdict: Verdict
    known: list[Known]


class Knowledge:
    """A view of the memory for one turn. `speaker` is the name of whom "my" means.

    The secrets of others are left out of it, unless it is made `with_secrets`, to erase them.
    """

    def __init__(self, memory: Memory, calendar: Calendar, speaker: str, with_secrets: bool = False) -> None:
        self._with_secrets = with_secrets
        self.speaker = speaker
        self.today = calendar.local.date()
        self._memory = memory
        self._calendar = calendar
        self._forms: dict[Entity, list[Entity]] = {}

    def sentences_of(self, facts: Iterable[Fact]) -> list[Known]:
        return [
            Known(fact, told)
            for fact in facts
            if self._with_secrets or fact.teller == self.speaker or not self._memory.is_secret(fact)
            for told in told_in(fact.words, fact.teller, self.moment_of(fact).date())
        ]

    def forms(self, entity: Entity) -> list[Entity]:
        """Itself, and as it is otherwise known: "my sister's car" is "Anna's car", if Anna is that sister."""
        if entity not in self._forms:
            self._forms[entity] = [entity, *self._other_forms(entity)]
        return self._forms[entity]

    def find(self, question: FactQuestion) -> FactsFound | None:
        searches = [keys for reading in question.readings for keys in self._searches(reading)]
        candidates = self.sentences_of(self._memory.index.search(dict.fromkeys([question.keys, *searches])))
        fallback = None
        for reading in question.readings:
            verdicts = {one: verdict_on(one.told, reading, self.forms, self.today) for one in candidates}
            fitting = self._current([one for one, verdict in verdicts.items() if verdict], candidates)
            if decided := [one for one in fitting if verdicts[one] in ("yes", "no")]:
                return FactsFound("yes" if verdicts[decided[-1]] == "yes" else "no", decided[-1:])
            if known := [one for one in fitting if verdicts[one] != "partial"]:
                return FactsFound("answers", known + self._exceptions(known, candidates))
            fallback = fallback or (FactsFound("partial", fitting) if fitting else None)
        whole = [one for one in candidates if has_the_words(one.told, question, one.fact.teller == self.speaker)]
        return FactsFound("answers", whole[-1:]) if whole and not fallback else fallback

    def moment_of(self, said: Fact | Known | Remark) -> datetime:
        return self._calendar.local_at(self._calendar.origin + min(said.time, self._calendar.now))

    def statement(self, said: Known | Remark) -> PastStatement:
        if isinstance(said, Known):
            return PastStatement(said.told.sentence, said.fact.teller, said.told.day, is_secret=self.is_secret(said))
        day = self.moment_of(said).date()
        return PastStatement(said.words, said.teller, day, said.about, is_remark=True, is_secret=said.is_private)

    def is_secret(self, said: Known | Remark) -> bool:
        return self._memory.is_secret(said.fact) if isinstance(said, Known) else said.is_private

    def with_words(self, words: Iterable[str]) -> list[Known]:
        """The latest sentences that still hold, of those with any of these words, a near one, or another name."""
        keys = search_keys(" ".join(near for word in words for near in near_words(word)))
        oneself = speaker_entity(self.speaker)
        people = [oneself.owning(key) if is_role(key) else Entity(((key,),), is_name=True) for key in keys]
        keys |= {form.head for person in people for form in self.forms(person)}
        found = without_echoes(self.sentences_of(self._memory.index.search([keys])))
        return self._current([one for one in found if not kept_answer(one.told.sentence)], found)

    def remarks_with(self, stems: Collection[str], since: float = -1.0) -> list[Remark]:
        """The latest, and the latest that have one of these stems. Another's secrets are left out."""
        kept = [one for one in self._memory.remarks if one.time > since]
        kept = [one for one in kept if one.teller == self.speaker or not one.is_private]
        older, latest = kept[:-MOST_REMARKS_READ], kept[-MOST_REMARKS_READ:]
        sharing = [one for one in older if not stems_in(f"{one.about} {one.words}").isdisjoint(stems)]
        return [*sharing[-MOST_REMARKS_READ:], *latest]

    def later_word_on(self, said: Sequence[Known | Remark]) -> Known | Remark | None:
        """The last thing that was told after one of these, and puts it in doubt."""
        doubts = [later for one in said for later in self._later_than(one)]
        return max(doubts[::-1], key=lambda later: later.time, default=None)

    def _later_than(self, said: Known | Remark) -> Iterable[Known | Remark]:
        earlier = self.statement(said)
        told = said.told if isinstance(said, Known) else Told(said.words, None, earlier.day)
        subjects = [form.head for form in self.forms(told.claim.subject)] if told.claim else []
        for remark in self.remarks_with(stems_in(" ".join([told.sentence, *subjects])), since=said.time):
            if puts_in_doubt(self.statement(remark), told, earlier.teller, self.forms):
                yield remark
        for known in self.with_words([*subjects, *_things_in(told)] or search_keys(told.sentence)):
            new, old = known.told.claim, told.claim
            is_of_its_trade = new and old and old.subject.head == "appointment" and new.relation == "come"
            words = words_of(known.told.sentence)
            may_be_gone = old and old.parts("place") and not old.subject.is_person and may_tell_of_a_change(words)
            may_differ = new is None or is_of_its_trade or may_be_gone or tells_of_a_change(words)
            is_doubt = may_differ and puts_in_doubt(self.statement(known), told, earlier.teller, self.forms)
            if known.time > said.time and (is_doubt or may_outdate(known.told, told)):
                yield known

    def is_put_in_doubt_by(self, words: str) -> bool:
        """Whether these words, if the speaker said them now, would cast doubt on a fact."""
        later = PastStatement(words, self.speaker, self.today, is_remark=True)
        facts = self.with_words(search_keys(words))
        return any(puts_in_doubt(later, one.told, one.fact.teller, self.forms) for one in facts)

    def retimed_by(self, new: Told) -> list[Known]:
        """The sentences that it may be over again, but for its time."""
        return [one for one in self.with_words(search_keys(new.sentence)) if is_retimed(new, one.told)]

    def denied_by(self, claim: Claim, denied: frozenset[str]) -> list[Known]:
        """What was told of its subject, in its relation, with the value that has these keys."""
        forms = self.forms(claim.subject)
        found = self.sentences_of(self._memory.index.search([denied], with_any=False))
        claims = [(one, one.told.claim) for one in found if one.told.claim and not one.told.claim.is_negated]
        alike = [(one, old) for one, old in claims if old.relation == claim.relation and denied <= old.keys]
        return [one for one, old in alike if any(is_same(form, old.subject) for form in forms)]

    def death_of(self, someone: str) -> Known | None:
        """Only if it is surely theirs: the sister who died need not be Ruth, nor the cat that died the new one."""
        entity = entity_of(words_of(someone), self.speaker)
        others = self.forms(entity)[1:]
        if entity.is_named_person:
            forms = [entity, *(role for role in others if role.head in SOLE_ROLES)]
            return next(filter(None, map(self._death_told_of, forms)), None)
        deaths = [self._death_told_of(name) for name in others]
        if deaths and all(deaths):
            return deaths[-1]
        death = self._death_told_of(entity)
        namings = [one for one in self.about(someone) if one.told.claim and one.told.claim.relation == IS_NAMED]
        return death if death and all(one.fact.time <= death.fact.time for one in namings) else None

    def about(self, subject: str) -> list[Known]:
        """What is known of a person or a thing, with the sentences whose subject it is last."""
        entity = entity_of(words_of(subject), self.speaker)
        forms = self.forms(entity)
        searches = [
            search_keys(subject),
            *(form.keys for form in forms),
            *(form.path[-1] for form in forms if form.path),
        ]
        candidates = self.sentences_of(self._memory.index.search(filter(None, searches), with_any=False))
        ranks = {one: self._closeness(one, subject, forms) for one in without_echoes(candidates)}
        fitting = sorted((one for one, rank in ranks.items() if rank), key=ranks.__getitem__)
        return self._current(fitting, candidates) or self._told_by(subject)

    def latest(self, most: int) -> list[Known]:
        recent = self.sentences_of(self._memory.facts[-MOST_COMPARED:])
        return self._current(without_echoes(recent), recent)[-most:]

    def replaced_by(self, new: Told, corrected: Collection[Known]) -> list[Known]:
        """`corrected` is what was last spoken of, if the new sentence is meant to put that right."""
        searches = [search_keys(new.sentence)]
        if new.claim:
            searches += [form.keys for form in self.forms(new.claim.subject)]
        candidates = dict.fromkeys([*self.sentences_of(self._memory.index.search(searches)), *corrected])
        return [one for one in candidates if replaces(new, one.told, self.forms, corrects=one in corrected)]

    def states_of(self, entity: Entity) -> list[Known]:
        """The sentences that say where or when it is."""
        found = self.sentences_of(self._memory.index.search([entity.path[-1]] if entity.path else [], with_any=False))
        states = [(one, one.told.claim) for one in found if one.told.claim and one.told.claim.relation == IS]
        return [one for one, claim in states if is_meant(entity, claim.subject) and claim.parts("place", *TIME_KINDS)]

    def namings(self, keys: Collection[str]) -> list[Claim]:
        """The sentences that say who is called what, among those that have these keys."""
        found = self.sentences_of(self._memory.index.search([{*keys, OF_A_ROLE}], with_any=False))
        claims = [one.told.claim for one in found]
        return [claim for claim in claims if claim and claim.relation == IS_NAMED and not claim.is_negated]

    def _death_told_of(self, entity: Entity) -> Known | None:
        searches = [{entity.head, word} for word in ("die", "pass", "dead")]
        for known in self.sentences_of(self._memory.index.search(searches, with_any=False)):
            claim = known.told.claim
            if claim and tells_of_a_death(claim) and is_same(entity, claim.subject):
                return known
        return None

    def _told_by(self, name: str) -> list[Known]:
        own = [fact for fact in self._memory.facts if fact.teller and fact.teller.casefold() == name.casefold()]
        return without_echoes(self.sentences_of(own[-MOST_COMPARED:]))

    def _other_forms(self, entity: Entity) -> Iterable[Entity]:
        if entity.is_name and not entity.is_mine:
            name = Entity(entity.path[:1], is_name=True)
            for naming in self.namings(name.keys):
                if any(is_meant(name, part.entity) for part in naming.value) and self._is_sole(naming):
                    yield naming.subject._replace(path=naming.subject.path + entity.path[1:])
        for length in range(1 + entity.is_name, len(entity.path) + 1):
            role = entity._replace(path=entity.path[:length])
            for naming in self.namings(role.path[-1]):
                if is_meant(role, naming.subject):
                    yield from (
                        part.entity._replace(path=part.entity.path + entity.path[length:]) for part in naming.value
                    )

    def _is_sole(self, naming: Claim) -> bool:
        """Whether nobody else is known as that, as one of two sisters would be."""
        others = [one for one in self.namings(naming.subject.path[-1]) if is_same(one.subject, naming.subject)]
        return len({part.entity.keys for one in others for part in one.value}) <= 1

    def _searches(self, reading: QuestionReading) -> Iterable[frozenset[str]]:
        claim = reading.claim
        things = frozenset(key for part in claim.value for key in part.entity.keys)
        for form in self.forms(claim.subject):
            yield form.keys | things | {claim.relation}
        yield frozenset(_ALSO_TOLD_AS.get(claim.relation, ())) | {reading.kind}
        for part in claim.parts(*TIME_KINDS):
            day = date_of(part.said, self.today)
            weekdays = [WEEKDAYS[day.weekday()]] if day else WEEKDAYS
            month = MONTHS[(day or self.today + timedelta(7)).month - 1]
            yield frozenset((*weekdays, month, "today", "tonight", "tomorrow", "this"))

    def _current(self, fitting: list[Known], candidates: list[Known]) -> list[Known]:
        """The first format kept what had been corrected, and an answer is kept whole."""
        order = {one: number for number, one in enumerate(candidates)}

        def is_outdated(old: Known) -> bool:
            later = (one for one in candidates[order[old] + 1 :] if one.told.claim and old.told.claim)
            return any(replaces(new.told, old.told, self.forms) for new in later if _has_same_head(new, old))

        return [one for one in fitting[-MOST_COMPARED:] if not is_outdated(one)]

    def _exceptions(self, known: list[Known], candidates: list[Known]) -> list[Known]:
        """Later denials of one thing in a list, as of the coffee in "I like tea and coffee"."""
        lists = [one.told.claim for one in known if one.told.claim and len(one.told.claim.parts("object")) > 1]
        later = candidates[candidates.index(known[0]) + 1 :]
        return [one for one in later if one not in known and any(_denies(one.told.claim, listed) for listed in lists)]

    def _closeness(self, known: Known, subject: str, forms: list[Entity]) -> int:
        """0 if it is not about the subject, 1 if it mentions it, 2 if it is about it, and 3 if it says who that is."""
        claim = known.told.claim
        entity = forms[0]
        if claim is None:
            is_mentioned = entity.keys <= search_keys(known.told.sentence, known.fact.teller)
            return int(is_mentioned and bool(entity.keys) and self._may_name(known, subject, entity))
        for form in forms:
            if claim.relation == IS_NAMED and any(is_meant(form, part.entity) for part in claim.value):
                return 3
            owners = [
                claim.subject._replace(path=claim.subject.path[:end]) for end in range(1, len(claim.subject.path) + 1)
            ]
            if any(is_meant(form, owner) for owner in owners if owner.is_name or not form.is_named_person):
                return 2 + (claim.relation == IS_NAMED and not form.is_speaker)
        keys = search_keys(known.told.sentence, known.fact.teller)
        return int(bool(entity.keys) and entity.keys <= keys and self._may_name(known, subject, entity))

    def _may_name(self, known: Known, subject: str, entity: Entity) -> bool:
        if entity.is_speaker or not entity.is_named_person:
            return True
        is_own = speaker_entity(known.fact.teller).keys == entity.keys
        return is_own or naming_in(known.told.sentence, subject) is not None


def _has_same_head(new: Known, old: Known) -> bool:
    """A quick test before the full one."""
    one, other = new.told.claim, old.told.claim
    if one is None or other is None or one.relation != other.relation:
        return False
    return one.subject.head == other.subject.head or (one.subject.is_person and other.subject.is_person)


def _denies(claim: Claim | None, listed: Claim) -> bool:
    if claim is None or claim.is_negated == listed.is_negated or claim.relation != listed.relation:
        return False
    return is_same(claim.subject, listed.subject) and bool(claim.keys & listed.keys)


def _things_in(told: Told) -> list[str]:
    return [key for part in told.claim.parts("object", "place") for key in part.entity.keys] if told.claim else []


def without_echoes(known: list[Known]) -> list[Known]:
    """An answer that has given facts is not told a second time, word for word."""
    analysed = {one.fact for one in known if one.told.claim}
    return [one for one in known if one.told.claim or not (one.fact in analysed and kept_answer(one.fact.words))]
