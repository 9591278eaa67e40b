"""From an utterance to what it means: a call for help, the answer to a question, or else clause by clause."""

from dataclasses import replace
from typing import NamedTuple

from ...core.worker import Pending
from ...dialogue.understanding import meanings, parsing
from ...dialogue.understanding.answers import answer_and_more, asks_for_information, asks_to_repeat, consent_in
from ...dialogue.understanding.circumstances import Circumstances
from ...dialogue.understanding.emergencies.all_clear import read_all_clear
from ...dialogue.understanding.emergencies.cues import hints_at_harm
from ...dialogue.understanding.emergencies.finder import call_for_help_in
from ...dialogue.understanding.emergencies.help_meanings import (
    AboutHelp,
    AskWhoWasTold,
    CallForHelp,
    HelpIsOver,
    HelpMayBeOver,
    MayNeedHelp,
    SomeoneIsWithCaller,
    WantsReassurance,
)
from ...dialogue.understanding.emergencies.reader import asks_about_call, only_warns_off, read_about_help
from ...dialogue.understanding.emergencies.spelling import spelt_out
from ...dialogue.understanding.facts.meanings import KeepSecret, TellFacts
from ...dialogue.understanding.facts.reader import leading_introduction
from ...dialogue.understanding.facts.secrets import Confidence, confidence_in
from ...dialogue.understanding.fixed_phrases import corrects, takes_back
from ...dialogue.understanding.household.meanings import AskForDistance
from ...dialogue.understanding.meanings import Meaning
from ...dialogue.understanding.odd_input import in_words
from ...dialogue.understanding.reminders.reader import read_taking_back
from ...dialogue.understanding.rule_reader import RuleReader, intent_of
from ...dialogue.understanding.sentences.clause_parts import parts_of, without_tag
from ...dialogue.understanding.sentences.distress import distress_in
from ...dialogue.understanding.sentences.place_names import with_places_respelt
from ...dialogue.understanding.topic_finder import TopicFinder
from ...dialogue.understanding.visitors.meanings import LeaveMessage, VisitorRemark
from ...hal.messages import Utterance
from .clause_interpreter import ClauseInterpreter
from .context import ConversationContext
from .open_questions import OpenQuestion
from .permissions import role_of
from .recall.noting import with_remark
from .reminders.open_work import with_open_work
from .routing import Routing
from .understood import Understood
from .visitors.interpreter import VisitorInterpreter

URGENT_INTENTS = ("stop", "emergency_stop", "pause")
THREAD_LASTS = 600.0  # s of silence, after which "it" and "that" refer to nothing
MOST_MEANINGS, MOST_SPEAKERS = 8, 100  # that are kept
_WITHOUT_CONTENT = (meanings.Chat, meanings.Unintelligible, meanings.Overheard)
_UNSPECIFIC = (*_WITHOUT_CONTENT, meanings.OutOfScope, TellFacts, KeepSecret, VisitorRemark)
_HESITATES = "chat.one_moment"
_BEFORE_AN_ANSWER = ("repeat", "chat.louder", "chat.puzzled", _HESITATES)  # topics that leave a question open
_REHEARSED = ("go to the hall and bring me a cup at six", "find Ada")


class _Thread(NamedTuple):
    """What one speaker has lately meant, and when they last spoke [s]: by the clock, and on the calendar."""

    topic: str = ""
    meanings: tuple[Meaning, ...] = ()
    time: float = 0.0
    told_at: float | None = None


class Interpreter:
    """Interprets words in the light of their speaker's last. With `takes_thanks`, thanks are not only praise."""

    def __init__(
        self, context: ConversationContext, topics: TopicFinder, rules: RuleReader, routing: Routing, takes_thanks: bool
    ) -> None:
        self._context = context
        self._topics = topics
        self._rules = rules
        self._routing = routing
        self._clauses = ClauseInterpreter(context, topics, rules, routing)
        self._visitors = VisitorInterpreter(context, topics, rules, self._interpret_each_clause)
        self._takes_thanks = takes_thanks
        self._threads: dict[str | None, _Thread] = {}

    def call_for_help(self, utterance: Utterance) -> Understood | None:
        """As far as rules can tell, which wait for nothing."""
        words = self._topics.unaddressed(utterance.text)
        call = call_for_help_in(words)
        if call and asks_about_call(words) and self._circumstances(utterance.speaker).is_help_open:
            return None
        return call and Understood(call, call.heard_as, utterance.text, is_for_conversation=True)

    def is_about_open_call(self, utterance: Utterance, listening: bool) -> bool:
        """Whether the words are such as "I am fine now", while a call for help is being seen to."""
        given = self._circumstances(utterance.speaker)
        meaning = read_about_help(self._topics.unaddressed(utterance.text), given) if given.is_help_open else None
        may_answer_skill = listening and isinstance(meaning, WantsReassurance)  # "yes, it's me"
        return meaning is not None and not may_answer_skill

    def urgent(self, utterance: Utterance) -> Understood | None:
        """The meaning of words such as "stop", which wait for nothing. "Stop the timer" is not one."""
        text = utterance.text
        phrase = self._rules.phrase(text)
        if phrase.intent not in URGENT_INTENTS:
            return None
        given = self._circumstances(utterance.speaker)
        meaning = self._taken_back(text, given) or self._rules.read_by_form(text, given)
        only_cancels = isinstance(meaning, meanings.CallOff) and "stop" not in text.casefold()
        if isinstance(meaning, meanings.AboutReminders) or only_cancels:
            return None
        return Understood(parsing.meaning_of_phrase(phrase, text, self._takes_thanks), phrase.intent, text)

    def after_stop(self, utterance: Utterance) -> Understood | None:
        """What is to follow a stop, as in "stop, and come here" or "wait here for a minute and then go"."""
        given = self._circumstances(utterance.speaker)
        if isinstance(meaning := self._rules.read_by_form(utterance.text, given), meanings.CallOff | AskForDistance):
            return _for_conversation(meaning, utterance)  # "stop looking for Ben"
        first, *others = parts_of(utterance.text)
        if others and isinstance(meaning := self._rules.read_by_form(first.text, given), meanings.CallOff):
            return self._after_calling_off(meaning, utterance._replace(text=utterance.text[others[0].start :]), given)
        command = self._rules.command_after_stop(with_places_respelt(utterance.text, given.destinations), given)
        return command and _for_conversation(command.simplest(), utterance)

    def interpret(self, utterance: Utterance, listening: bool) -> Pending[Understood]:
        """`listening` is true when a skill waits for an answer."""
        given = self._circumstances(utterance.speaker)
        text = without_tag(in_words(utterance.text))
        said = utterance._replace(text=with_places_respelt(text, given.destinations))
        understood = yield from self._interpret(said, given, listening)
        if role_of(said.speaker).is_trusted:
            understood = with_remark(understood, self._topics.unaddressed(said.text), bool(self._context.talk.model))
        self.note(understood, said.speaker)
        return replace(self._with_sympathy(understood, said.text), text=utterance.text)

    def note(self, understood: Understood, speaker: str | None) -> None:
        """Keep what was meant, for the speaker's next words to refer to."""
        if isinstance(understood.meaning, meanings.SayAgain | meanings.Overheard):
            return
        parts = (understood, *understood.rest)
        meant = (*self._thread_of(speaker).meanings, *(part.meaning for part in parts))
        self._threads.pop(speaker, None)
        self._threads = dict(list(self._threads.items())[-MOST_SPEAKERS:])
        topic = parts[-1].topic or parts[-1].intent
        self._threads[speaker] = _Thread(
            topic, meant[-MOST_MEANINGS:], self._context.clock.now, self._context.memory.now
        )

    def rehearse(self) -> None:
        """Read the language's files and compile its patterns now, since the first words would stall a paced loop."""
        given = self._context.circumstances(self._topics.own_intents)
        for text in _REHEARSED:
            call_for_help_in(text)
            confidence_in(text)
            self._rules.task_in(text, given, route=lambda _: None)

    def work_in(self, text: str) -> Meaning | None:
        """For a task's words, from any thread. It neither reads nor changes the conversation."""
        given = self._context.circumstances(self._topics.own_intents)
        return self._rules.task_in(in_words(text), given, self._routing.route_and_wait)

    def _after_calling_off(self, call_off: Meaning, rest: Utterance, given: Circumstances) -> Understood:
        """A further request that the rules cannot read is not passed over in silence."""
        asks = any(part.bids for part in parts_of(rest.text))
        further = self._rules.task_in(rest.text, given, route=lambda _: None) if asks else None
        further = further or (meanings.Unintelligible("reply_unclear") if asks else None)
        return replace(_for_conversation(call_off, rest), rest=(_for_conversation(further, rest),) if further else ())

    def _interpret(self, said: Utterance, given: Circumstances, listening: bool) -> Pending[Understood]:
        context = self._context
        words = self._topics.unaddressed(said.text)
        questions = context.open_questions.of(said.speaker, context.clock.now)
        latest = next((one for one in questions if not context.open_questions.is_passed_over(one)), None)
        if asks_to_repeat(words) and (asked := latest.words if latest else self._skills_question(said.speaker)):
            return _for_conversation(meanings.SayAgain(asked), said)
        is_enquiry = given.is_help_open and asks_about_call(words)
        call = None if is_enquiry else (yield from self._routing.call_for_help(words))
        if isinstance(call, CallForHelp):
            return (yield from self._call_in_context(call, said, given, listening, latest))
        meaning = self._answer(words, questions, given) or self._taken_back(words, given)
        answer, more = answer_and_more(words) if meaning is None and latest else ("", "")
        if answer and not questions[0].is_loose:
            meaning = self._answer(answer, questions[:1], given)
        context.open_questions.pass_over(said.speaker)
        if meaning:
            others = (yield from self._interpret_clauses(said._replace(text=more), given, listening)) if more else []
            is_asked = more.rstrip().endswith("?")  # the router's guess at a mere aside is not replied to
            rest = tuple(
                one for one in others if not isinstance(one.meaning, _WITHOUT_CONTENT) and (is_asked or not one.topic)
            )
            return replace(_for_conversation(meaning, said), rest=rest)
        first, *rest = yield from self._interpret_clauses(said, given, listening)
        if latest and not rest and first.topic in _BEFORE_AN_ANSWER:
            context.open_questions.open(said.speaker, questions[0], context.clock.now)
            return (
                first if first.topic == _HESITATES else _for_conversation(meanings.SayAgain(questions[0].words), said)
            )
        if asks_to_repeat(words) and given.history and not listening and isinstance(first.meaning, _UNSPECIFIC):
            return _for_conversation(meanings.SayAgain(), said)
        if call and isinstance(first.meaning, _UNSPECIFIC):  # a mere doubt gives way to an answer or a request
            return _for_conversation(call, said)
        if not (rest or listening) and _is_unread_correction(words, first.meaning, given):
            return _for_conversation(meanings.Unintelligible("reply_nothing_changed"), said)
        return replace(first, rest=tuple(rest))

    def _call_in_context(
        self, call: CallForHelp, said: Utterance, given: Circumstances, listening: bool, asked: OpenQuestion | None
    ) -> Pending[Understood]:
        """A weak call gives way to a message or a plain request. If a doubt is left, the robot also asks."""
        words = self._topics.unaddressed(said.text)
        self._context.open_questions.pass_over(said.speaker)
        is_sent = call.is_borderline and self._sends_it_somewhere(words, given)
        is_warning = call.is_borderline and only_warns_off(words)
        if not (is_sent or is_warning or call.is_weak):
            return _for_conversation(call, said)
        if asked and isinstance(message := asked.read(words), LeaveMessage):
            first, rest = _for_conversation(message, said), []
        else:
            first, *rest = yield from self._interpret_clauses(said, given, listening)
            if not (is_sent or is_warning or any(map(_is_plain_request, (first, *rest)))):
                return _for_conversation(call, said)
        if is_sent or not call.is_weak or hints_at_harm(spelt_out(words)):
            rest.append(_for_conversation(MayNeedHelp(call), said))
        return replace(first, rest=tuple(rest))

    def _skills_question(self, speaker: str | None) -> str | None:
        """One that is open or has just lapsed, unless the robot has replied since."""
        context = self._context
        is_the_latest = role_of(speaker).is_trusted and not context.replies.said
        return context.listening.question or (context.listening.unanswered if is_the_latest else None)

    def _interpret_clauses(self, said: Utterance, given: Circumstances, listening: bool) -> Pending[list[Understood]]:
        interpret = self._interpret_in_confidence if role_of(said.speaker).is_trusted else self._visitors.interpret
        return interpret(said, given, listening)

    def _interpret_in_confidence(
        self, said: Utterance, given: Circumstances, listening: bool
    ) -> Pending[list[Understood]]:
        """A wish for secrecy is seen to last, once the rest of the words have been read without it."""
        confidence = confidence_in(self._topics.unaddressed(said.text))
        if confidence is None or not self._is_for_memory(confidence, said.text, given, listening):
            return (yield from self._interpret_after_name(said, given, listening))
        found = []
        since = None if confidence.topic else self._thread_of(said.speaker).told_at
        if confidence.rest:
            since = self._context.memory.now
            found = yield from self._interpret_after_name(said._replace(text=confidence.rest), given, listening)
        is_a_fact = any(isinstance(one.meaning, meanings.Personal) for one in found)
        is_in_passing = confidence.is_a_hint and any(one.gives_work for one in found)
        if (listening or is_in_passing) and not is_a_fact:
            return (yield from self._interpret_after_name(said, given, listening))
        wish = KeepSecret(since, confidence.topic, confidence.is_from_visitors)
        return [*found, _for_conversation(wish, said._replace(text=""))]

    def _is_for_memory(self, confidence: Confidence, text: str, given: Circumstances, listening: bool) -> bool:
        """Not if the words take back a message, or only answer a question, as "it's a surprise" may."""
        if isinstance(self._rules.read_by_form(text, given), meanings.CallOff | meanings.AboutReminders):
            return False
        last = given.last_meanings[-1] if given.last_meanings else None
        if confidence.rest or confidence.topic or confidence.is_from_visitors:
            return True
        return isinstance(last, TellFacts) or not (confidence.is_a_hint or listening or last is None)

    def _interpret_after_name(
        self, said: Utterance, given: Circumstances, listening: bool
    ) -> Pending[list[Understood]]:
        """An introduction comes first, whatever follows it. An aside that follows it gets no reply."""
        if (opening := leading_introduction(self._topics.unaddressed(said.text), given)) is None:
            return (yield from self._interpret_each_clause(said, given, listening))
        introduction, words, more = opening
        others = yield from self._interpret_each_clause(said._replace(text=more), given, listening)
        if all(part.is_remark for part in parts_of(more)):
            others = [one for one in others if not isinstance(one.meaning, (*_WITHOUT_CONTENT, meanings.OutOfScope))]
        return [_for_conversation(introduction, said._replace(text=words)), *others]

    def _interpret_each_clause(
        self, said: Utterance, given: Circumstances, listening: bool
    ) -> Pending[list[Understood]]:
        """Each request in turn, and then each remark that is a fact to keep. Other remarks get no reply."""
        requests, remarks = self._rules.divide(said.text, given)
        found = []
        for text in requests:
            found.append(part := (yield from self._clauses.interpret(said._replace(text=text), given, listening)))
            given = replace(given, last_meanings=(*given.last_meanings, part.meaning))
        for text in remarks:
            if told := self._clauses.statement(said._replace(text=text), given, listening):
                found.append(told)
                given = replace(given, last_meanings=(*given.last_meanings, told.meaning))
        found = _with_one_all_clear(found, remarks, said)
        if len(found) > 1:
            found = [part for part in found if not _needs_no_reply(part)] or found[:1]
        return found or [(yield from self._clauses.interpret(said, given, listening))]

    def _sends_it_somewhere(self, words: str, given: Circumstances) -> bool:
        command = self._rules.commands.find(words, given)
        return bool(command and command.is_sure and command.order and command.order.place)

    def _with_sympathy(self, understood: Understood, text: str) -> Understood:
        """Small talk and calls for help have their own words for it."""
        meaning = understood.meaning
        is_answered = isinstance(meaning, meanings.Chat | meanings.Overheard | AboutHelp)
        topic = distress_in(text)
        if is_answered or topic in (None, "tired") or isinstance(meaning, meanings.AboutReminders):
            return understood
        line = "reply_condolence" if topic == "grief" else "reply_sympathy"
        if topic == "grief" and isinstance(meaning, TellFacts | meanings.Answer):  # their handlers condole
            line = None
        return replace(understood, sympathy=line, feeling=self._topics.chat_topics[topic].feeling)

    def _answer(self, words: str, questions: list[OpenQuestion], given: Circumstances) -> Meaning | None:
        """The meaning of the words, if they answer one of the questions that are open to their speaker."""
        about_call = read_about_help(words, given)
        goes_first = given.is_help_open and not isinstance(about_call, HelpMayBeOver)  # "yes, it's all right" answers
        if about_call and (goes_first or isinstance(about_call, AskWhoWasTold)):
            return about_call
        if asks_for_information(words):
            return None
        for question in questions:
            if question.is_loose and self._rules.has_own_meaning(words, given):
                continue
            meaning = question.read(words)
            is_latest = question is questions[0] and not self._context.open_questions.is_passed_over(question)
            if meaning is None and is_latest and (takes_back(words) or consent_in(words) is False):
                meaning = meanings.Decline()
            if meaning:
                self._context.open_questions.close(question)
                return meaning
        return None

    def _taken_back(self, text: str, given: Circumstances) -> Meaning | None:
        """Of "cancel that", when it follows a reminder. After anything else it stops the robot."""
        last = given.last_meanings[-1] if given.last_meanings else None
        return read_taking_back(text, given) if isinstance(last, meanings.AboutReminders) and takes_back(text) else None

    def _thread_of(self, speaker: str | None) -> _Thread:
        thread = self._threads.get(speaker, _Thread())
        return thread if self._context.clock.now - thread.time <= THREAD_LASTS else _Thread()

    def _circumstances(self, speaker: str | None) -> Circumstances:
        thread = self._thread_of(speaker)
        given = with_open_work(self._context.circumstances(self._topics.own_intents), self._context, speaker)
        is_caller = any(call.speaker == speaker for call in self._context.work.help_calls.records)
        return replace(
            given,
            is_help_open=given.is_help_open and (is_caller or role_of(speaker).is_trusted),
            last_topic=thread.topic,
            last_meanings=thread.meanings,
            history=self._context.replies.history_of(speaker),
            takes_thanks=self._takes_thanks,
            is_resident=not role_of(speaker).types,
        )


def _with_one_all_clear(found: list[Understood], remarks: list[str], said: Utterance) -> list[Understood]:
    """Clauses on whether a call is over are read together, and with the remarks, which may take them back."""
    clauses = [part for part in found if isinstance(part.meaning, HelpIsOver | HelpMayBeOver | SomeoneIsWithCaller)]
    meaning = read_all_clear(", ".join([*(part.text for part in clauses), *remarks])) if clauses else None
    return [_for_conversation(meaning, said), *(part for part in found if part not in clauses)] if meaning else found


def _needs_no_reply(part: Understood) -> bool:
    """Beside another clause. The "what's up?" of "what's up? Is Mum all right?" does not ask after the robot."""
    is_an_opening = part.topic == "chat.how_are_you" and part.text.casefold().startswith("what")
    return isinstance(part.meaning, meanings.Overheard) or (is_an_opening and "you" not in part.text)


def _is_plain_request(part: Understood) -> bool:
    """Whether the rules have read it, so that it is more than the router's guess."""
    is_unsure = isinstance(part.meaning, meanings.SpokenCommand) and not part.meaning.is_sure
    return not (part.topic or is_unsure or isinstance(part.meaning, _UNSPECIFIC))


def _is_unread_correction(words: str, meaning: Meaning, given: Circumstances) -> bool:
    """Small talk in reply would let the speaker think that their fact or reminder had been put right."""
    is_unread = isinstance(
        meaning, (*_WITHOUT_CONTENT, meanings.OutOfScope, meanings.AskDirections, meanings.AskPlaces)
    )
    has_stored = any(isinstance(one, meanings.Personal | meanings.AboutReminders) for one in given.last_meanings[-3:])
    return is_unread and has_stored and corrects(words) and not distress_in(words)


def _for_conversation(meaning: Meaning, said: Utterance) -> Understood:
    return Understood(meaning, intent_of(meaning), said.text, is_for_conversation=True)
