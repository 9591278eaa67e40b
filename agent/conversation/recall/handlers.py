"""What the robot does when people tell it things, or ask what it knows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from ....core.worker import Pending
from ....dialogue.understanding import meanings, slots
from ....dialogue.understanding.commands.words import text_of
from ....dialogue.understanding.facts.claims import TIME_KINDS
from ....dialogue.understanding.facts.entities import entity_of
from ....dialogue.understanding.facts.meanings import (
    AmendFact,
    AskAbout,
    AskFact,
    AskToForget,
    ForgetFacts,
    ForgetPerson,
    KeepRemark,
    KeepSecret,
    TellFacts,
)
from ....dialogue.understanding.facts.pronouns import EXCHANGES_BACK, open_pronoun, referent_in, resolved
from ....dialogue.understanding.facts.reader import told_to_remember
from ....dialogue.understanding.facts.remarks.doubts import denies_something_else, may_amend, names_nothing
from ....dialogue.understanding.facts.rewording import reworded, said_back
from ....dialogue.understanding.facts.sentences import denied_in
from ....dialogue.understanding.facts.stored import search_keys
from ....dialogue.understanding.facts.tokens import trimmed, words_of
from ....dialogue.understanding.facts.worth import is_grave, tells_of_a_death
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.reminders.meanings import OccasionMoved
from ...memory.remarks import Remark
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import OpenQuestion
from .corrections import corrections_of
from .fact_keeper import FactKeeper, Kept, discard, sentences_to_keep, standing_alone
from .fact_search import FactSearch
from .forgetting import Forgetting
from .knowledge import Known
from .secrecy import keep_secret
from .sightings import SightingHandlers

LONGEST_REFERENT = 4  # words, in the answer to "who do you mean?"


class RecallHandlers(HandlerGroup):
    """The handlers of the personal meanings. A change is confirmed only once it is safe on the disk."""

    def __init__(self, context: ConversationContext, facts: FactSearch) -> None:
        self._context = context
        self._memory = context.memory
        self._replies = context.replies
        self._search = facts
        self._keeper = FactKeeper(context)
        self._forgetting = Forgetting(context, facts)
        self._sightings = SightingHandlers(context, facts)

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            meanings.Introduce: self.introduce,
            meanings.AskOwnName: self.own_name,
            meanings.AskWhereabouts: self._sightings.whereabouts,
            TellFacts: self.tell,
            AmendFact: self.amend,
            KeepRemark: self.keep_remark,
            KeepSecret: partial(keep_secret, self._context),
            AskFact: self.answer,
            AskAbout: self.tell_about,
            AskToForget: self._forgetting.asked,
            ForgetPerson: self._forgetting.person,
            ForgetFacts: self._forgetting.facts,
        }

    def introduce(self, meaning: meanings.Introduce, speaker: str | None) -> None:
        if meaning.name is None:
            return self._replies.line("reply_what_name")
        is_known = speaker is None and plain(meaning.name) in self._memory.people
        self._memory.meet(meaning.name, speaker is None, meaning.is_renaming)
        self._confirm("reply_met_again" if is_known else "met", name=meaning.name)

    def own_name(self, meaning: meanings.AskOwnName, speaker: str | None) -> Pending[None]:
        name = speaker or self._memory.operator
        yield from self._say("your_name" if name else "reply_no_name", name=name)

    def tell(self, meaning: TellFacts, speaker: str | None) -> Meaning | None:
        if not meaning.clauses:
            return self._ask_what_to_keep(speaker)
        if meaning.name:
            self.introduce(meanings.Introduce(meaning.name), speaker)
        clauses = standing_alone(meaning.clauses, self._search.earlier_words())
        if clauses is None and not meaning.bidden:
            return self._ask_who_is_meant(meaning, speaker)
        sentences = sentences_to_keep(clauses or (), meaning.bidden)
        has_retracted = self._keeper.retract(clauses or (), speaker)
        has_retracted |= self._keeper.take_back(meaning.taken_back, speaker)
        corrected = self._last_spoken_of(speaker) if meaning.corrects and not has_retracted else ()
        denied = text_of(denied_in(words_of(clauses[-1]))) if clauses else ""
        kept = self._keeper.keep(sentences, speaker, corrected, meaning.is_a_change, denied)
        kept = kept._replace(has_changed=kept.has_changed or has_retracted)
        said = [one.told.sentence for one in kept.known] if kept.has_changed else clauses or sentences
        self._acknowledge(kept, said, speaker, is_bidden=bool(meaning.bidden))
        return _occasion_moved(kept)

    def amend(self, meaning: AmendFact, speaker: str | None) -> Meaning | None:
        """Unless exactly one fact fits, nothing is changed, and the words are kept to be told with those that may."""
        if not meaning.value:
            return self._replies.line("reply_correct_how")
        search = self._search
        knowledge = search.knowledge_of(speaker)
        about = search.with_pronoun_resolved(meaning.about) or ""
        named = replace(meaning, about=about, source=search.with_pronoun_resolved(meaning.source) or "")
        corrected = corrections_of(named, knowledge, self._last_spoken_of(speaker))
        if len(corrected) == 1:
            ((known, sentence),) = corrected.items()
            discard([known], knowledge, self._memory)
            if known.fact.teller != knowledge.speaker:
                sentence = reworded(sentence, known.fact.teller) or sentence
            kept = self._keeper.keep([sentence], speaker)
            if knowledge.is_secret(known):
                self._memory.make_secret(one.fact for one in kept.known)
            kept = kept._replace(has_changed=True, outdated=[known])
            self._acknowledge(kept, [sentence], speaker)
            return _occasion_moved(kept)
        if meaning.clause and not corrected and (meaning.about or self._last_spoken_of(speaker)):
            return TellFacts((meaning.clause,), corrects=True)
        remark = KeepRemark(meaning.said, bool(meaning.about or meaning.source), is_correction=True)
        self._keep_remark(remark, speaker, list(corrected))
        is_news = remark.is_informative and not corrected and bool(about)
        return self._confirm("reply_remark_kept" if is_news else "reply_correct_what")

    def keep_remark(self, meaning: KeepRemark, speaker: str | None) -> None:
        if not meaning.is_overheard:
            self._keep_remark(meaning, speaker)
        elif (knowledge := self._search.knowledge_of(speaker)).is_put_in_doubt_by(meaning.words):
            self._memory.remarks.add(Remark(knowledge.speaker, meaning.words, self._memory.now, "", meaning.is_private))
        if meaning.is_acknowledged:
            self._confirm("reply_remark_kept")

    def answer(self, meaning: AskFact, speaker: str | None) -> Pending[None]:
        search = self._search
        is_answered = yield from search.answer_from_memory(meaning.words, speaker)
        is_answered = is_answered or (yield from search.answer_from_notes(meaning.words))
        if not (is_answered or (yield from search.tell_back(meaning.words, speaker, by_meaning=True))):
            yield from self._say("nothing_recalled")

    def tell_about(self, meaning: AskAbout, speaker: str | None) -> Pending[None]:
        subject = meaning.subject
        name = speaker or self._memory.operator
        if plain(subject) in ("me", "myself") and name:
            yield from self._say("your_name", name=name)
            yield from self._search.tell_about(subject, speaker, meaning.most)
        elif not (yield from self._search.tell_about(subject, speaker, meaning.most)):
            if person := self._memory.people.get(plain(subject)):
                yield from self._say("only_met", name=person.name)
            elif not (subject and (yield from self._search.answer_from_notes(f"what is {subject}?"))):
                yield from self._say("nothing_recalled" if subject else "reply_nothing_told")

    def _keep_remark(self, meaning: KeepRemark, speaker: str | None, doubted: Sequence[Known] = ()) -> None:
        """A correction that does not say what it is about casts doubt on whatever was last spoken of."""
        teller = speaker or self._memory.operator
        earlier = self._search.earlier_words()
        about = [one.told.sentence for one in doubted]
        if meaning.is_correction and names_nothing(meaning.words) and not about:
            last = [one.words for one in self._memory.remarks if one.teller == teller][-1:]
            about = [words for words in last if any(words in said["content"] for said in self._replies.history[-2:])]
            about = about or [one.told.sentence for one in self._last_spoken_of(speaker, EXCHANGES_BACK)]
            about = [sentence for sentence in about if not denies_something_else(meaning.words, sentence)]
        about = about or [
            one.told.sentence
            for one in self._last_spoken_of(speaker)
            if names_nothing(meaning.words) and may_amend(meaning.words, one.told.sentence)
        ]
        if meaning.is_informative or about:
            context = " . ".join(about) or referent_in(words_of(meaning.words), earlier)
            secrets = [one.words for one in self._memory.facts if about and self._memory.is_secret(one)]
            secrets += [one.words for one in self._memory.remarks if one.is_private]
            is_private = meaning.is_private or any(sentence in secret for sentence in about for secret in secrets)
            self._memory.remarks.add(Remark(teller, meaning.words, self._memory.now, context, is_private))
        if meaning.is_acknowledged and not meaning.is_correction:
            self._search.spoken_of.pop(speaker, None)

    def _last_spoken_of(self, speaker: str | None, exchanges_back: int = 2) -> list[Known]:
        """Unless the talk has moved on, or those facts have gone."""
        recent = search_keys(" ".join(self._search.earlier_words()[:exchanges_back]))
        held = set(self._memory.facts)
        spoken_of = self._search.spoken_of.get(speaker, [])
        return [one for one in spoken_of if one.fact in held and search_keys(one.told.sentence) & recent]

    def _acknowledge(self, kept: Kept, clauses: Sequence[str], speaker: str | None, is_bidden: bool = False) -> None:
        """It says back what it has kept, so that a mistake can be put right at once."""
        self._search.spoken_of[speaker] = kept.known
        claims = [one.told.claim for one in kept.known if one.told.claim]
        is_of_the_robot = not {"you", "your"}.isdisjoint(words_of(" ".join(clauses)))  # which it cannot promise to heed
        if len(claims) < len(kept.known) or is_of_the_robot:
            return self._confirm("remembered", fact=". ".join(dict.fromkeys(one.fact.words for one in kept.known)))
        fact = said_back(clauses, [one.told.sentence for one in kept.known])
        has_sympathised = bool(self._replies.said)
        if any(map(tells_of_a_death, claims)):
            line = "reply_kept_gently" if has_sympathised else "reply_kept_loss"
        elif any(map(is_grave, claims)):
            line = "reply_kept_gently" if has_sympathised else "reply_kept_grave"
        elif kept.has_changed:
            line = "reply_kept_change"
        else:
            line = "reply_kept_bidden" if is_bidden or has_sympathised else "reply_kept"
        self._confirm(line, fact=fact)

    def _ask_what_to_keep(self, speaker: str | None) -> None:
        def read(text: str) -> Meaning | None:
            is_a_fact = len(search_keys(text)) > 1 and not slots.is_question(text) and "mind" not in text
            return told_to_remember(text.removeprefix("that ")) if is_a_fact else None

        words = self._replies.phrasebook.line("reply_remember_what")
        self._context.ask(speaker, OpenQuestion(words, read, is_loose=True))

    def _ask_who_is_meant(self, meaning: TellFacts, speaker: str | None) -> None:
        clauses = [words_of(clause) for clause in meaning.clauses]
        number, index = next((n, i) for n, words in enumerate(clauses) if (i := open_pronoun(words)) is not None)

        def read(text: str) -> Meaning | None:
            said = trimmed(words_of(text))
            if len(said) > LONGEST_REFERENT or not entity_of(said, "").path or slots.is_question(text):
                return None
            whole = resolved(clauses[number], [text_of(said)])
            filled = [*meaning.clauses[:number], text_of(whole or ()), *meaning.clauses[number + 1 :]]
            return replace(meaning, clauses=tuple(filled), name=None) if whole else None

        pronoun = clauses[number][index]
        line = "reply_what_is_meant" if pronoun in ("it", "they", "them", "their") else "reply_who_is_meant"
        self._context.ask(speaker, OpenQuestion(self._replies.phrasebook.line(line, pronoun=pronoun), read))

    def _say(self, line: str, **blanks: str) -> Pending[None]:
        yield from self._search.say_in_turn(self._replies.phrasebook.line(line, **blanks))

    def _confirm(self, line: str, **blanks: str) -> None:
        self._context.writer.when_written(lambda safe: self._replies.line(line if safe else "not_stored", **blanks))


def _occasion_moved(kept: Kept) -> OccasionMoved | None:
    """If one fact has taken the place of one that had another time."""
    if not (kept.has_changed and len(kept.known) == len(kept.outdated) == 1):
        return None
    old, new = kept.outdated[0].told, kept.known[0].told
    times = [[part.said for part in one.claim.parts(*TIME_KINDS)] if one.claim else [] for one in (old, new)]
    return OccasionMoved(old.sentence, new.sentence) if times[0] and times[0] != times[1] else None
