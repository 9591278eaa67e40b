"""Forgetting a person or a fact, wherever it is held. Nothing brings it back, so in any doubt the robot asks first."""

import re

from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.facts.claims import claim_in
from ....dialogue.understanding.facts.entities import Entity, entity_of, is_meant, is_surely_name, speaker_entity
from ....dialogue.understanding.facts.matching import Told
from ....dialogue.understanding.facts.meanings import AskToForget, ForgetFacts, ForgetPerson
from ....dialogue.understanding.facts.names import first_name_of, naming_in, surnames_in
from ....dialogue.understanding.facts.stored import search_keys
from ....dialogue.understanding.facts.tokens import capitalised, words_of
from ....dialogue.understanding.facts.vocabulary import DETERMINERS, is_role
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ...memory.fact_index import Fact
from ...memory.forgot import Forgot
from ...memory.mentions import concerns
from ...memory.remarks import Remark
from ...tasks.help.call import CALL_FOR_HELP
from ...tasks.task import OPERATOR, TaskRecord
from ..context import ConversationContext
from ..open_questions import yes_or_no_question
from .fact_keeper import discard
from .fact_search import FactSearch
from .knowledge import Knowledge, Known, without_echoes

MOST_QUOTED = 3  # facts, in a question
MOST_ECHOED = 200  # of the latest facts, which are sought in the log with "she" or "he" too
FORGOTTEN_TASK = "it was asked to forget someone"

_ONESELF = ("me", "myself")


class Forgetting:
    """The handlers that erase. Their last words name nobody, since those are logged and shown too."""

    def __init__(self, context: ConversationContext, search: FactSearch) -> None:
        self._context = context
        self._memory = context.memory
        self._replies = context.replies
        self._search = search

    def asked(self, meaning: AskToForget, speaker: str | None) -> Meaning | None:
        knowledge = self._search.knowledge_of(speaker)
        subject = meaning.subject and self._search.with_pronoun_resolved(meaning.subject)
        if subject is None:
            return self._replies.line("reply_forget_what")
        if plain(subject) in _ONESELF:
            oneself = ForgetPerson(knowledge.speaker)
            return oneself if meaning.is_sure else self._ask(speaker, "reply_forget_person", oneself, name="you")
        if self._is_a_name(subject, knowledge):
            return self._about_person(subject, speaker, knowledge)
        if name := self._name_of(subject, knowledge):
            return self._ask(speaker, "reply_forget_person", ForgetPerson(name), name=name)
        known = self._facts_meant(subject, speaker, knowledge)
        remarks = self._remarks_meant(subject, knowledge)
        if remarks and not subject:
            known = [one for one in known if one.time >= remarks[-1].time]
            remarks = [] if known else remarks
        told = [*((one.fact.teller, one.told.sentence) for one in known), *((one.teller, one.words) for one in remarks)]
        if not told:
            return self._replies.line("reply_nothing_to_forget")
        forget = ForgetFacts(tuple(dict.fromkeys(told)))
        if meaning.is_sure and (len(forget.told) == 1 or not subject):
            return forget
        return self._ask(speaker, "reply_forget_these", forget, facts=_quoted([words for _, words in forget.told]))

    def facts(self, meaning: ForgetFacts, speaker: str | None) -> None:
        knowledge = self._search.knowledge_of(speaker)
        sentences = [sentence for _, sentence in meaning.told]
        found = knowledge.sentences_of(self._memory.index.search(map(search_keys, sentences)))
        known = [one for one in found if (one.fact.teller, one.told.sentence) in meaning.told]
        if not known and not any((one.teller, one.words) in meaning.told for one in self._memory.remarks):
            return self._replies.line("reply_nothing_to_forget")
        gone = '" and "'.join(dict.fromkeys(sentences))
        discard(known, knowledge, self._memory)
        remarks = [one for one in self._memory.remarks if _repeats_any(one, sentences)]
        self._memory.remarks.drop(remarks.__contains__)
        self._erase([*sentences, *(one.words for one in remarks)], "reply_forgot", fact=gone, name="that")

    def person(self, meaning: ForgetPerson, speaker: str | None) -> None:
        context = self._context
        knowledge = Knowledge(self._memory, context.calendar, speaker or self._memory.operator, with_secrets=True)
        name = meaning.name
        known = [one for one in self._sentences_about(name, knowledge) if one.told.sentence not in meaning.spared]
        tasks = [record for record in self._tasks_about(name) if record.words not in meaning.spared]
        is_oneself = plain(name) == plain(knowledge.speaker)
        remarks = [one for one in self._remarks_of(name, knowledge) if one.words not in meaning.spared]
        self._memory.remarks.drop(remarks.__contains__)
        is_known = is_oneself or bool(known or remarks or tasks or self._acquaintances(name)) or self._has_seen(name)
        is_known |= context.work.diary.has_words_about(name)
        for acquaintance in self._acquaintances(name):
            self._memory.drop_person(acquaintance)
        discard(known, knowledge, self._memory)
        for asker in {record.by for record in tasks}:  # as if at their own word, so that no report names anyone
            own = [record for record in tasks if record.by == asker]
            context.work.requests.cancel(own.__contains__, FORGOTTEN_TASK, asker)
        if is_oneself:
            self._replies.forget()
        count = len({one.told.sentence for one in without_echoes(known)}) + len(remarks)
        gone = [_counted(count, "fact")] if count or not tasks else []
        reminders = sum(any(step["do"] == "remind" for step in record.steps) for record in tasks)
        gone += [_counted(reminders, "reminder")] if reminders else []
        gone += [_counted(len(tasks) - reminders, "task")] if len(tasks) > reminders else []
        texts = [*(one.told.sentence for one in known), *(one.words for one in (*remarks, *tasks))]
        subjects = [first_name_of(name), *(text for text in texts if not naming_in(text, name))]
        subjects += [echo for one in known[-MOST_ECHOED:] for echo in _as_said_of_a_pronoun(one.told)]
        if is_known:
            self._erase(subjects, "forgotten", name="you" if is_oneself else "that person", facts=listing(gone))
        else:
            self._erase(subjects, "nobody_to_forget", name=name)

    def _erase(self, subjects: list[str], line: str, **blanks: str) -> None:
        """A task that has just been cancelled can be blanked only once its end has been written."""
        context = self._context
        subjects = list(dict.fromkeys(filter(None, subjects)))
        self._search.spoken_of.clear()
        self._memory.erase(subjects)

        def finish(is_safe: bool) -> None:
            context.body.events.emit(Forgot(subjects))
            self._replies.line(line if is_safe else "not_erased", **blanks)

        context.writer.when_written(lambda _: self._memory.erase(subjects, finish))

    def _ask(
        self, speaker: str | None, line: str, if_yes: Meaning, if_no: Meaning | None = None, **blanks: str
    ) -> None:
        self._context.ask(speaker, yes_or_no_question(self._replies.phrasebook.line(line, **blanks), if_yes, if_no))

    def _about_person(self, name: str, speaker: str | None, knowledge: Knowledge) -> Meaning | None:
        first = first_name_of(name)
        texts = [fact.words for fact in self._memory.facts if first.casefold() in fact.words.casefold()]
        texts += self._acquaintances(name)
        surnames = sorted({surname for text in texts for surname in surnames_in(text, first)})
        if len(surnames) > 1 and name == first:
            people = " or ".join(f"{capitalised(first)} {surname}" for surname in surnames)
            return self._replies.line("reply_forget_which", people=people)
        tasks = self._tasks_about(name)
        sentences = [one.told.sentence for one in self._sentences_about(name, knowledge)]
        remarks = [
            one for one in self._remarks_of(name, knowledge) if one.teller == knowledge.speaker or not one.is_private
        ]
        texts = [*sentences, *(one.words for one in (*remarks, *tasks))]
        if doubtful := [text for text in texts if naming_in(text, name) == "doubtful"]:
            spared = ForgetPerson(name, frozenset(doubtful))
            blanks = {"name": capitalised(name), "facts": _quoted(doubtful)}
            return self._ask(speaker, "reply_forget_also", ForgetPerson(name), spared, **blanks)
        if weighty := [record.words for record in tasks if record.repeats or record.by != (speaker or OPERATOR)]:
            return self._ask(speaker, "reply_forget_work", ForgetPerson(name), tasks=_quoted(weighty))
        return ForgetPerson(name)

    def _is_a_name(self, subject: str, knowledge: Knowledge) -> bool:
        words = words_of(subject)
        if not words or words[0] in DETERMINERS or "'s" in words or claim_in(subject):
            return False
        is_uncased = subject.lower() == subject.upper() and subject.isalpha()
        is_called_so = any(
            part.said == plain(subject) for claim in knowledge.namings(search_keys(subject)) for part in claim.value
        )
        is_named = is_surely_name(words) or (is_surely_name(words_of(subject.title())) and words[0] in ("will", "may"))
        return is_named or is_uncased or is_called_so or bool(self._acquaintances(subject)) or self._has_seen(subject)

    def _name_of(self, subject: str, knowledge: Knowledge) -> str | None:
        """Of "my sister", if there is one such."""
        role = entity_of(words_of(subject), knowledge.speaker)
        if not is_role(role.head) or claim_in(subject):
            return None
        namings = [claim for claim in knowledge.namings(role.path[-1]) if is_meant(role, claim.subject)]
        names = {part.said.title() for claim in namings for part in claim.value}
        return names.pop() if len(names) == 1 else None

    def _facts_meant(self, subject: str, speaker: str | None, knowledge: Knowledge) -> list[Known]:
        if not subject:
            own = [fact for fact in self._memory.facts if fact.teller == knowledge.speaker]
            return knowledge.sentences_of(fact for fact in own if fact.time == own[-1].time)
        if topic := re.fullmatch(r"(?:the|that) (.+) (?:thing|stuff|business)", subject, re.IGNORECASE):
            return knowledge.about(topic[1])
        if finding := self._search.find(subject, knowledge):
            return finding.known
        sentence = subject.removeprefix("that ")
        if claim := claim_in(sentence, knowledge.speaker):
            alike = knowledge.replaced_by(Told(sentence, claim, knowledge.today), ())
            if alike or (finding := self._search.find(f"do you know if {sentence}", knowledge)) is None:
                return alike
            return finding.known if finding.verdict == "yes" else []
        known = knowledge.about(subject)
        forms = knowledge.forms(entity_of(words_of(subject), knowledge.speaker))
        own = [one for one in known if one.told.claim and any(is_meant(form, one.told.claim.subject) for form in forms)]
        finding = None if known else self._search.find(f"what is {subject}", knowledge)
        return own or known or (finding.known if finding else [])

    def _remarks_meant(self, subject: str, knowledge: Knowledge) -> list[Remark]:
        if not subject:
            return [one for one in self._memory.remarks if one.teller == knowledge.speaker][-1:]
        topic = re.sub(r"(?i)^that | (?:thing|stuff|business)$", "", subject)
        return self._search.remarks_about(topic, knowledge)

    def _remarks_of(self, name: str, knowledge: Knowledge) -> list[Remark]:
        """What they said, what names them, and what was said of them as "my sister" or the like."""
        tellers = {plain(name), *map(plain, self._acquaintances(name))} if name else {""}
        roles = knowledge.forms(Entity(speaker_entity(name).path, is_name=True))[1:] if name else []

        def is_theirs(remark: Remark) -> bool:
            text = f"{remark.about} . {remark.words}"
            is_by_role = any(role.keys <= search_keys(text, remark.teller) for role in roles)
            return plain(remark.teller) in tellers or is_by_role or naming_in(text, name) is not None

        return list(filter(is_theirs, self._memory.remarks))

    def _acquaintances(self, name: str) -> list[str]:
        names = [person.name for person in self._memory.people.values()]
        return [known for known in names if plain(known) == plain(name) or naming_in(known, name)]

    def _has_seen(self, name: str) -> bool:
        return any(naming_in(seen, name) for seen in self._context.work.recollection.known_people)

    def _sentences_about(self, name: str, knowledge: Knowledge) -> list[Known]:
        """What they told, what names them, and what was said of them as "my sister" or the like."""
        tellers = {plain(name), *map(plain, self._acquaintances(name))}
        first = first_name_of(name).casefold()
        own = [fact for fact in self._memory.facts if plain(fact.teller) in tellers] if name else self._unnamed()
        naming = [fact for fact in self._memory.facts if first and first in fact.words.casefold()]
        named = [one for one in knowledge.sentences_of(naming) if naming_in(one.told.sentence, name)]
        roles = knowledge.forms(Entity(speaker_entity(name).path, is_name=True))[1:] if name else []
        of_roles = knowledge.sentences_of(self._memory.index.search([role.keys for role in roles], with_any=False))
        by_role = [one for one in of_roles if any(_belongs_to(one.told, role) for role in roles)]
        return list(dict.fromkeys([*knowledge.sentences_of(own), *named, *by_role]))

    def _unnamed(self) -> list[Fact]:
        return [fact for fact in self._memory.facts if not fact.teller]

    def _tasks_about(self, name: str) -> list[TaskRecord]:
        """A duty is the personality's, and a call for help is not given up."""

        def is_about(record: TaskRecord) -> bool:
            texts = [record.by, record.words, *(str(value) for step in record.steps for value in step.values())]
            return any(naming_in(text, name) for text in texts)

        records = self._context.work.agenda.queue.open.values()
        return [one for one in records if one.source != "duty" and one.intent != CALL_FOR_HELP and is_about(one)]


def _repeats_any(remark: Remark, sentences: list[str]) -> bool:
    text = f"{remark.about} . {remark.words}"
    return any(sentence in text or concerns(text, sentence) for sentence in sentences)


def _belongs_to(told: Told, role: Entity) -> bool:
    return told.claim is not None and told.claim.subject.path[: len(role.path)] == role.path


def _as_said_of_a_pronoun(told: Told) -> list[str]:
    """The log has "she takes warfarin" where the memory has her name."""
    rest = told.sentence.partition(" ")[2]
    is_of_a_name = told.claim is not None and told.claim.subject.is_name and not told.claim.subject.is_mine
    return [f"{pronoun} {rest}" for pronoun in ("she", "he")] if is_of_a_name and rest else []


def _quoted(texts: list[str]) -> str:
    more = [f"{len(texts) - MOST_QUOTED} more"] if len(texts) > MOST_QUOTED else []
    return listing([*(f'"{text}"' for text in texts[:MOST_QUOTED]), *more])


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
