"""Putting what is told into the memory, in place of whatever it corrects."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ....dialogue.understanding.commands.words import text_of, word_set
from ....dialogue.understanding.facts.claims import IS, TIME_KINDS, Claim, claim_in
from ....dialogue.understanding.facts.corrections.amending import amended, has_value, with_times_of, without_object
from ....dialogue.understanding.facts.matching import Told
from ....dialogue.understanding.facts.photos.answers import kept_answer
from ....dialogue.understanding.facts.pronouns import resolved
from ....dialogue.understanding.facts.reader import told_to_remember
from ....dialogue.understanding.facts.remarks.terms import FIRST_PERSON
from ....dialogue.understanding.facts.rewording import redated
from ....dialogue.understanding.facts.sentences import denied_in, simple_sentences
from ....dialogue.understanding.facts.tokens import keys_of, words_of
from ...memory.fact_index import Fact
from ...memory.memory import Memory
from ..context import ConversationContext
from .knowledge import Knowledge, Known

_CHANGES = word_set("moved changed instead now rescheduled postponed cancelled canceled actually")


class Kept(NamedTuple):
    """The sentences that were stored. `has_changed` tells whether they say otherwise than the `outdated` ones."""

    known: list[Known]
    has_changed: bool
    outdated: Sequence[Known] = ()


class FactKeeper:
    """Stores sentences. It says nothing, and checks nobody's rights."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context

    def remember(self, words: str, speaker: str | None) -> list[str]:
        """Words in the speaker's voice, such as "my keys are in the hall". It gives what was kept."""
        told = told_to_remember(words)
        clauses = standing_alone(told.clauses, ())
        sentences = sentences_to_keep(clauses or (), told.bidden) or [words]
        self.retract(clauses or (), speaker)
        return [one.told.sentence for one in self.keep(sentences, speaker).known]

    def retract(self, clauses: Sequence[str], speaker: str | None) -> bool:
        """Whatever has the Y of "X, not Y", however long ago it was told. It gives whether there was any."""
        memory = self._context.memory
        has_retracted = False
        for words in map(words_of, clauses):
            knowledge = Knowledge(memory, self._context.calendar, speaker or memory.operator)
            denied = keys_of(denied_in(words))
            claim = claim_in(simple_sentences(words)[-1], knowledge.speaker) if denied else None
            if claim is None or claim.is_negated or not (claim.parts("object") and claim.value[-1].kind == "object"):
                continue  # a new day or place replaces the old by itself
            has_retracted |= self._withdraw(claim, denied, knowledge)
        return has_retracted

    def take_back(self, sentence: str, speaker: str | None) -> bool:
        """Whatever says what this sentence does. It gives whether there was any."""
        memory = self._context.memory
        knowledge = Knowledge(memory, self._context.calendar, speaker or memory.operator)
        if (claim := claim_in(sentence, knowledge.speaker)) is None or claim.is_negated:
            return False
        denied = keys_of(words_of(" ".join(part.said for part in claim.value)))
        return bool(denied) and self._withdraw(claim, denied, knowledge)

    def _withdraw(self, claim: Claim, denied: frozenset[str], knowledge: Knowledge) -> bool:
        memory = self._context.memory
        wrong = knowledge.denied_by(claim, denied)
        discard(wrong, knowledge, memory)
        for one in wrong:
            if rest := without_object(one.told.sentence, denied):
                fact = memory.remember(one.fact.teller, rest)
                memory.make_secret([fact] if memory.is_secret(one.fact) else [])
        return bool(wrong)

    def keep(
        self,
        sentences: Sequence[str],
        speaker: str | None,
        corrected: Collection[Known] = (),
        is_a_change: bool = False,
        denied: str = "",
    ) -> Kept:
        """`corrected` is what was last spoken of, if the sentences are meant to put that right.

        With `is_a_change`, a new day keeps the old hour, and a new hour the old day, however long ago they were told.
        `denied` is the "Saturday" of "on Sunday, not Saturday".
        """
        context = self._context
        memory = context.memory
        teller = speaker or memory.operator
        kept: list[Known] = []
        replaced: list[Known] = []
        has_changed = False
        for sentence in sentences:
            knowledge = Knowledge(memory, context.calendar, teller)
            new = Told(sentence, claim_in(sentence, teller), knowledge.today)
            outdated = [one for one in knowledge.replaced_by(new, corrected) if one not in kept]
            if not outdated and (moved := _moved(new, knowledge, corrected) or _retimed(new, knowledge, denied)):
                outdated, sentence = [moved[0]], moved[1]
            elif len(outdated) == 1 and (corrected or is_a_change or _is_only_an_hour(new)):
                former = outdated[0].told
                dated = redated(former.sentence, former.day, knowledge.today)
                sentence = sentence if dated.has_passed else with_times_of(dated.sentence, sentence)
            has_changed |= any(_says_otherwise(new, one.told) for one in outdated)
            discard(outdated, knowledge, memory)
            kept += knowledge.sentences_of([memory.remember(teller, sentence)])
            replaced += outdated
        if any(memory.is_secret(one.fact) for one in replaced):
            memory.make_secret(one.fact for one in kept)
        return Kept(kept, has_changed, replaced)


def standing_alone(clauses: Sequence[str], earlier: Sequence[str]) -> list[str] | None:
    """With their pronouns replaced. None if one refers to nothing in the clauses before it, or in `earlier`."""
    whole: list[str] = []
    for clause in clauses:
        if (words := resolved(words_of(clause), [*whole[::-1], *earlier])) is None:
            return None
        whole.append(text_of(words))
    return whole


def sentences_to_keep(clauses: Sequence[str], bidden: str | None) -> list[str]:
    """What it is `bidden` to remember is kept as it was written, unless all of it can be analysed."""
    sentences = [sentence for clause in clauses for sentence in simple_sentences(words_of(clause) or words_of("-"))]
    return [bidden] if bidden and not (sentences and all(map(claim_in, sentences))) else sentences


def discard(known: Collection[Known], knowledge: Knowledge, memory: Memory) -> None:
    """Only these sentences go. The others that were stored with them are stored afresh."""
    gone = set(known)
    facts = list(dict.fromkeys(one.fact for one in known))
    others = [one for one in knowledge.sentences_of(facts) if one not in gone and not kept_answer(one.told.sentence)]
    rest = [Fact(one.fact.teller, one.told.sentence, one.fact.time) for one in others]
    if facts:
        memory.replace(facts, rest)


def _moved(new: Told, knowledge: Knowledge, corrected: Collection[Known]) -> tuple[Known, str] | None:
    """The one fact that "my appointment has moved" can mean, as it now stands, if it was told with a fuller subject."""
    claim = new.claim
    words = words_of(new.sentence)
    if claim is None or claim.relation != IS or not (corrected or _CHANGES.intersection(words)):
        return None
    fuller = [one for one in knowledge.states_of(claim.subject) if one.fact.teller == knowledge.speaker]
    if len(fuller) != 1:
        return None
    old = fuller[0]
    if old.told.claim and old.told.claim.is_negated:  # its new place is not where it is not
        return None
    if claim.is_negated:
        described = old.told.claim.subject.path[-1][:-1] if old.told.claim else ()
        fuller_words = [words[0].written, *(key for key in described if key not in words), text_of(words[1:])]
        return (old, " ".join(fuller_words)) if not claim.value else None
    value = text_of(words[claim.value[0].start :]).removesuffix(" now") if claim.value else ""
    sentence = value and amended(redated(old.told.sentence, old.told.day, knowledge.today).sentence, value)
    return (old, sentence) if sentence else None


def _retimed(new: Told, knowledge: Knowledge, denied: str) -> tuple[Known, str] | None:
    """The one fact that has the denied time, as it now stands, though its subject was told in other words."""
    fitting = [one for one in knowledge.retimed_by(new) if has_value(one.told.sentence, denied)] if denied else []
    if len(fitting) != 1 or new.claim is None:
        return None
    old = fitting[0]
    words = words_of(new.sentence)
    times = text_of([word for part in new.claim.parts(*TIME_KINDS) for word in words[part.start : part.end]])
    dated = redated(old.told.sentence, old.told.day, knowledge.today)
    if dated.has_passed or (sentence := amended(dated.sentence, times, denied)) is None:
        return None
    if old.fact.teller != knowledge.speaker and not FIRST_PERSON.isdisjoint(words_of(sentence)):
        return old, with_times_of(dated.sentence, new.sentence)  # the other teller's "I" is not this one's
    return old, sentence


def _is_only_an_hour(new: Told) -> bool:
    return new.claim is not None and [part.kind for part in new.claim.value] == ["clock"]


def _says_otherwise(new: Told, old: Told) -> bool:
    if new.claim is None or old.claim is None:
        return False
    values = [[part.said for part in claim.value] for claim in (new.claim, old.claim)]
    is_repeated = values[0] == values[1] or new.claim.keys == old.claim.keys
    return new.claim.is_negated != old.claim.is_negated or not is_repeated
