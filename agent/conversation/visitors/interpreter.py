"""A visitor's words, read first for what they are about, and only then as anyone's are."""

import re
from collections.abc import Callable
from dataclasses import replace

from ....core.worker import Pending
from ....dialogue.generation.small_talk import FITS_A_REMARK, UPSET
from ....dialogue.understanding import meanings
from ....dialogue.understanding.accounts.meanings import AskAccount, AskDelay, AskProgress
from ....dialogue.understanding.circumstances import Circumstances
from ....dialogue.understanding.commands.direct_speech import MESSAGE_HEADING
from ....dialogue.understanding.facts.secrets import confidence_in
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.recipients import is_a_pronoun
from ....dialogue.understanding.router import ANYTHING
from ....dialogue.understanding.rule_reader import RuleReader
from ....dialogue.understanding.sentences.clause_parts import is_bidding
from ....dialogue.understanding.topic_finder import TopicFinder
from ....dialogue.understanding.visitors import meanings as visitor
from ....dialogue.understanding.visitors.private_matters import asks_to_be_told, speaks_of_someone
from ....dialogue.understanding.visitors.reader import VisitorReading, read_visitors_words
from ....hal.messages import Utterance
from ..context import ConversationContext
from ..permissions import changes_memory
from ..understood import Understood

InterpretClauses = Callable[[Utterance, Circumstances, bool], Pending[list[Understood]]]
SHORTEST_NOTED = 4  # words
_ASKS_TO_CONFIRM = re.compile(
    r"(?i)\b(?:(?:that|it)(?:'?s| is)|is(?:n'?t)? (?:that|it)|am i|i'?m) (?:right|true|correct|so)\b[^.?]{0,12}\?\W*$"
)
_COVERED_BY_A_REFUSAL = (
    *(meanings.Unintelligible, meanings.Overheard, meanings.OutOfScope, meanings.Personal, meanings.Chat),
)


class VisitorInterpreter:
    """Interprets the words of someone who is not trusted. `ordinary` is how anyone's clauses are interpreted."""

    def __init__(
        self, context: ConversationContext, topics: TopicFinder, rules: RuleReader, ordinary: InterpretClauses
    ) -> None:
        self._context = context
        self._topics = topics
        self._rules = rules
        self._ordinary = ordinary

    def interpret(self, said: Utterance, given: Circumstances, listening: bool) -> Pending[list[Understood]]:
        """`listening` is true when a skill waits for an answer, which their name or business may be."""
        confidence = confidence_in(self._topics.unaddressed(said.text))
        only_asks_secrecy = confidence and not (confidence.rest or confidence.is_a_hint or listening)
        if only_asks_secrecy and not isinstance(self._rules.read_by_form(said.text, given), meanings.CallOff):
            return [_understood(meanings.Unintelligible("no_secrets_for_visitors"), said.text)]
        own, rest = self._reading(said, given, listening)
        found = [_understood(meaning, said.text) for meaning in own]
        if own and not rest:
            return found
        others = yield from self._ordinary(said._replace(text=rest or said.text), given, listening)
        is_refused = any(isinstance(meaning, visitor.AskPrivate) for meaning in own)
        for part in others:
            is_unsure = isinstance(part.meaning, meanings.SpokenCommand) and not part.meaning.is_sure
            if not (is_refused and (is_unsure or isinstance(part.meaning, _COVERED_BY_A_REFUSAL))):
                found.append(self._for_a_visitor(part, given))
        return found

    def _reading(self, said: Utterance, given: Circumstances, listening: bool) -> VisitorReading:
        words = self._topics.unaddressed(said.text)
        if listening and self._context.listening.takes_any_words(said):
            return VisitorReading()
        reading = read_visitors_words(words, given, self._may_look_up(said.speaker))
        if not reading.meanings:
            return reading
        if self._is_the_personalitys_own(words, given):
            return VisitorReading()
        if listening and all(isinstance(one, visitor.VisitorRemark) for one in reading.meanings):
            return VisitorReading()
        *others, last = reading.meanings
        if isinstance(last, visitor.LeaveMessage) and (errand := self._errand_for(last, words, given, said.speaker)):
            return reading._replace(meanings=(*others, errand))
        return reading

    def _is_the_personalitys_own(self, words: str, given: Circumstances) -> bool:
        """By an action's phrase, or word for word by an example of an intent or of its own small talk."""
        work = self._rules.read(words, self._rules.phrase(words), given, or_by_example=False).work
        if isinstance(work, meanings.Order) and work.request.intent in given.own_intents:
            return True
        example = self._topics.at_once(words, "", by_rules_alone=False)
        own_topics = (*given.own_intents, *(f"chat.{name}" for name in self._context.talk.small_talk))
        return example is not None and example.topic in own_topics

    def _errand_for(
        self, message: visitor.LeaveMessage, words: str, given: Circumstances, speaker: str | None
    ) -> meanings.SpokenCommand | None:
        """The command to take a message to someone who is named, if the robot can and may do that now."""
        context = self._context
        if message.is_correction:
            command = _errand_to_correct(message, given)
        else:
            command = self._rules.commands.find(words, given) if message.to and message.text else None
            command = command and _addressed_to(message.to, command)
        if not (command and command.is_sure and command.steps) or command.question or command.left_out:
            return None
        _, hindrances = context.work.intake.possible_part(command, speaker or "")
        is_barred = hindrances or context.overrides.paused or context.permissions.refusal(command, speaker) is not None
        return None if is_barred else command.said_as(words)

    def _for_a_visitor(self, part: Understood, given: Circumstances) -> Understood:
        """Words that only the router took to be personal get no refusal, and no claim of ignorance either."""
        meaning = part.meaning
        if isinstance(meaning, AskDelay | AskProgress):
            return replace(part, meaning=meanings.AskStatus("why"))
        if isinstance(meaning, meanings.Chat | meanings.Feedback) and _ASKS_TO_CONFIRM.search(part.text):
            return _understood(meanings.Unintelligible("cannot_confirm_for_visitors"), part.text)
        if _is_for_the_household(part, given):
            return _understood(visitor.Courtesy(part.text, worth_noting=True), part.text)
        if isinstance(meaning, AskAccount):
            return _understood(visitor.AskPrivate(part.text), part.text)
        if isinstance(meaning, meanings.Introduce) and meaning.name:
            return _understood(visitor.Announce(meaning.name), part.text)
        if isinstance(meaning, meanings.AskOwnName):
            return _understood(visitor.AskGivenName(), part.text)
        is_personal = isinstance(meaning, meanings.Personal) and not changes_memory(meaning)
        if is_personal or (isinstance(meaning, meanings.LookUp) and self._context.talk.wikipedia is None):
            if not asks_to_be_told(part.text):
                return _understood(visitor.Courtesy(part.text, worth_noting=not is_bidding(part.text)), part.text)
            unanswered = meanings.Unintelligible("no_answer_for_visitors")
            return replace(part, meaning=unanswered, query=part.query or part.text, sources=("notes",))
        return part

    def _may_look_up(self, speaker: str | None) -> bool:
        context = self._context
        return context.talk.wikipedia is not None and "internet" in context.permissions.rights_of(speaker)


def _errand_to_correct(message: visitor.LeaveMessage, given: Circumstances) -> meanings.SpokenCommand | None:
    """A correction goes after a message that the robot was sent off with."""
    commands = [one for one in given.last_meanings if isinstance(one, meanings.SpokenCommand)]
    if not any(step["do"] == "say" and step.get("to") == message.to for one in commands for step in one.steps):
        return None
    step = {"do": "say", "text": f"{MESSAGE_HEADING}{message.text}", "to": message.to}
    return meanings.SpokenCommand(message.text, (step,))


def _addressed_to(name: str, command: meanings.SpokenCommand) -> meanings.SpokenCommand:
    steps = (step | {"to": name} if is_a_pronoun(str(step.get("to", ""))) else step for step in command.steps)
    return replace(command, steps=tuple(steps))


def _is_for_the_household(part: Understood, given: Circumstances) -> bool:
    """Whether a remark that no topic fits is of a resident, or of the business on which the visitor has come."""
    meaning = part.meaning
    is_unread = isinstance(meaning, meanings.Unintelligible) and meaning.line in ("reply_unclear", "not_understood")
    if isinstance(meaning, meanings.Chat):
        routed = meaning.routed
        is_unread = (routed.topic == ANYTHING or routed.nearness < FITS_A_REMARK) and routed.feeling > UPSET
    if not is_unread or asks_to_be_told(part.text) or is_bidding(part.text) or len(part.text.split()) < SHORTEST_NOTED:
        return False
    has_business = any(isinstance(one, visitor.Announce) and one.words for one in given.last_meanings)
    has_asked = any(isinstance(one, visitor.AskPrivate | visitor.LeaveMessage) for one in given.last_meanings)
    return has_business or speaks_of_someone(part.text, given, by_pronoun=has_asked)


def _understood(meaning: Meaning, text: str) -> Understood:
    """The personality's notes are public, and may answer what would be refused."""
    if isinstance(meaning, meanings.SpokenCommand):
        return Understood(meaning, "command", text)
    if isinstance(meaning, visitor.AskPrivate | visitor.AskLeave):
        query = meaning.words if isinstance(meaning, visitor.AskPrivate) else text
        return Understood(meaning, meaning.heard_as, text, query=query, sources=("notes",), is_for_conversation=True)
    topic = "chat" if isinstance(meaning, visitor.Courtesy) and not meaning.worth_noting else ""
    return Understood(meaning, meaning.heard_as, text, is_for_conversation=True, topic=topic)
