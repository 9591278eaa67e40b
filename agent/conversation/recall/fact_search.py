"""Searching what the robot has been told: the personality's notes, and the facts in its memory."""

from contextlib import suppress
from functools import cached_property

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.notes import Notes
from ....dialogue.understanding.commands.words import text_of
from ....dialogue.understanding.facts.pronouns import before_pronoun, recent_texts, resolved
from ....dialogue.understanding.facts.questions import FactQuestion, question_of
from ....dialogue.understanding.facts.reader import subject_asked_about
from ....dialogue.understanding.facts.remarks.doubts import is_mentioned
from ....dialogue.understanding.facts.remarks.indirect_questions import awaited_in
from ....dialogue.understanding.facts.remarks.reader import is_worth_reciting, says_has_died
from ....dialogue.understanding.facts.remarks.terms import stems_in
from ....dialogue.understanding.facts.tokens import capitalised, words_of
from ....dialogue.understanding.fixed_phrases import plain
from ...memory.remarks import Remark
from ..context import ConversationContext
from .fact_wording import FactWording
from .knowledge import FactsFound, Knowledge, Known
from .quotations import best_quotable, enquiry_of, quotables
from .related_facts import allergies_bearing_on, days_until, facts_of_its_subject

MOST_FOR_A_MODEL = 12  # sentences
MOST_ABOUT = 5
MOST_QUOTED = 2  # remarks


class FactSearch:
    """Finds answers to questions. Each `answer_from_` method says its answer, and gives whether it had one.

    `spoken_of` has the facts that each speaker was last told, or last told it.
    """

    def __init__(self, context: ConversationContext) -> None:
        self.spoken_of: dict[str | None, list[Known]] = {}
        self._context = context

    @cached_property
    def _notes(self) -> Notes:
        return Notes(self._context.talk.notes)

    def knowledge_of(self, speaker: str | None) -> Knowledge:
        context = self._context
        return Knowledge(context.memory, context.calendar, speaker or context.memory.operator)

    def wording_for(self, knowledge: Knowledge) -> FactWording:
        return FactWording(knowledge, self._context.replies.phrasebook)

    def earlier_words(self) -> list[str]:
        """What pronouns may refer to, the latest first."""
        replies = self._context.replies
        return [*filter(None, [before_pronoun(replies.heard)]), *recent_texts(replies.history)]

    def with_pronoun_resolved(self, text: str) -> str | None:
        words = resolved(words_of(text), self.earlier_words())
        return None if words is None else text_of(words)

    def answer_from_notes(self, question: str) -> Pending[bool]:
        if answer := (yield from self.find_note(question)):
            self._context.replies.say(answer)
        return bool(answer)

    def find_note(self, question: str) -> Pending[str | None]:
        context = self._context
        if not context.talk.notes:
            return None
        if client := context.models.client:
            with suppress(Unavailable):
                return (yield from context.think(lambda: self._notes.answer(question, client)))
        return (yield from context.think(lambda: self._notes.answer_by_words(question)))

    def answer_from_memory(self, question: str, speaker: str | None) -> Pending[bool]:
        """Only with a fact about the very person or thing that is asked about."""
        if (subject := subject_asked_about(question)) and (yield from self.tell_about(subject, speaker)):
            return True
        knowledge = self.knowledge_of(speaker)
        awaited = awaited_in(question)
        questions = (f"when is {awaited}", f"when {awaited}") if awaited else (question,)
        if (finding := next(filter(None, (self.find(one, knowledge) for one in questions)), None)) is None:
            if allergies := allergies_bearing_on(self.with_pronoun_resolved(question) or question, knowledge):
                return (yield from self._tell_related("reply_no_advice", allergies, knowledge, speaker))
            return (yield from self.tell_back(question, speaker, by_meaning=False))
        self.spoken_of[speaker] = finding.known
        wording = self.wording_for(knowledge)
        if later := knowledge.later_word_on(finding.known):
            yield from self.say_in_turn(wording.both([one for one in finding.known if one != later], later))
        else:
            days = days_until(finding.known[0], knowledge.today) if awaited and len(finding.known) == 1 else None
            yield from self.say_in_turn(" ".join(filter(None, [wording.answer(finding), wording.countdown(days)])))
        return True

    def tell_back(self, question: str, speaker: str | None, by_meaning: bool) -> Pending[bool]:
        """The fact or remark that bears best on a question.

        `by_meaning` is for the last resort. It may then wait for a model to choose, or tell what else it knows of the
        question's subject.
        """
        knowledge = self.knowledge_of(speaker)
        asked = self._analysed(question, knowledge)
        best = asked and (yield from best_quotable(asked, knowledge, self._context, by_meaning, question))
        if asked is None or best is None:
            related = self._related(asked, question, knowledge) if asked and by_meaning else []
            return bool(related) and (yield from self._tell_related("reply_only_related", related, knowledge, speaker))
        self.spoken_of[speaker] = [best.said] if isinstance(best.said, Known) else []
        wording = self.wording_for(knowledge)
        later = knowledge.later_word_on([best.said])
        is_sure = not (later or best.bearing.missed or asked.wanted == "yes_no")
        sentences = [wording.told_back(best.said, is_sure), *([wording.afterwards(later)] if later else [])]
        yield from self.say_in_turn(" ".join(sentences))
        return True

    def tell_about(self, subject: str, speaker: str | None, most: int = MOST_ABOUT) -> Pending[bool]:
        """With "", the latest facts."""
        knowledge = self.knowledge_of(speaker)
        wording = self.wording_for(knowledge)
        line = self._context.replies.phrasebook.line
        known = self._about(subject, knowledge, most)
        is_topic_named = most == 1 or plain(subject) not in ("", "me", "myself")
        remarks = [
            one for one in self.remarks_about(subject, knowledge) if is_worth_reciting(one.words, is_topic_named)
        ]
        remarks = remarks[-min(most, MOST_QUOTED) :]
        if not subject:  # only those that are later than the facts
            remarks = [one for one in remarks if all(one.time > fact.time for fact in known)]
            known = known[len(remarks) :] if len(known) == most else known
        sentences = [line("recalled", facts=wording.account(known[::-1]))] if known else []
        sentences += [line("reply_quoted", told=capitalised(wording.quotation(one))) for one in remarks]
        if sentences:
            self.spoken_of[speaker] = known
            yield from self.say_in_turn(" ".join(sentences))
        return bool(sentences)

    def remarks_about(self, subject: str, knowledge: Knowledge) -> list[Remark]:
        """With "", the latest."""
        if not subject.strip():
            return knowledge.remarks_with(())
        named = self.with_pronoun_resolved(subject) or ""
        found = knowledge.remarks_with(stems_in(named))
        return [
            one for one in found if is_mentioned(named, knowledge.speaker, knowledge.statement(one), knowledge.forms)
        ]

    def find(self, question: str, knowledge: Knowledge) -> FactsFound | None:
        asked = self._analysed(question, knowledge)
        return asked and knowledge.find(asked)

    def recall(self, words: str, speaker: str | None) -> list[str]:
        """Sentences for that speaker about a question or a subject, or with "", the latest. Nothing is said."""
        knowledge = self.knowledge_of(speaker)
        finding = self.find(words, knowledge)
        known = (
            finding.known if finding else self._about(subject_asked_about(words) or words, knowledge, MOST_FOR_A_MODEL)
        )
        asked = self._analysed(words, knowledge)
        quoted = [one.said for one in quotables(asked, knowledge) if not one.bearing.is_doubtful] if asked else []
        said = [*known, *quoted[:MOST_QUOTED], *self.remarks_about(words, knowledge)[-MOST_QUOTED:]]
        said += filter(None, [knowledge.later_word_on(said)])
        wording = self.wording_for(knowledge)
        return [
            wording.sentence(one) if isinstance(one, Known) else wording.quotation(one) for one in dict.fromkeys(said)
        ]

    def say_in_turn(self, text: str) -> Pending[None]:
        """After the replies that wait for the disk, so that answers keep the order of their questions."""
        while self._context.writer.is_busy:
            yield
        self._context.replies.say(text)

    def tell_of_death(self, someone: str, speaker: str | None) -> Pending[bool]:
        """So that it does not offer to look for someone who has died."""
        knowledge = self.knowledge_of(speaker)
        if known := knowledge.death_of(someone):
            account = self.wording_for(knowledge).account([known])
            yield from self.say_in_turn(self._context.replies.phrasebook.line("reply_has_died", facts=account))
            return True
        remarks = [one for one in self.remarks_about(someone, knowledge) if says_has_died(one.words, someone)]
        if remarks:
            told = capitalised(self.wording_for(knowledge).quotation(remarks[-1]))
            yield from self.say_in_turn(self._context.replies.phrasebook.line("reply_said_has_died", told=told))
        return bool(remarks)

    def _related(self, asked: FactQuestion, as_said: str, knowledge: Knowledge) -> list[Known]:
        enquiry = enquiry_of(asked, knowledge, as_said)
        return [one for one in facts_of_its_subject(asked, knowledge) if enquiry.may_be_told(knowledge.statement(one))]

    def _tell_related(self, line: str, known: list[Known], knowledge: Knowledge, speaker: str | None) -> Pending[bool]:
        self.spoken_of[speaker] = known
        facts = self.wording_for(knowledge).account(known)
        yield from self.say_in_turn(self._context.replies.phrasebook.line(line, facts=facts))
        return True

    def _analysed(self, question: str, knowledge: Knowledge) -> FactQuestion | None:
        return question_of(words_of(self.with_pronoun_resolved(question) or ""), knowledge.speaker)

    def _about(self, subject: str, knowledge: Knowledge, most: int) -> list[Known]:
        if not subject.strip():
            return knowledge.latest(most)
        named = self.with_pronoun_resolved(subject)
        return knowledge.about(named)[-most:] if named else []
