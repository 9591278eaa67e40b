"""Taking each utterance in its turn, from the words to the reply. "Stop" waits for nothing."""

from collections import deque
from dataclasses import dataclass
from typing import NamedTuple

from ...core.events import Event, Events
from ...core.seeds import stream
from ...core.worker import Pending
from ...dialogue.generation.small_talk import UPSET
from ...dialogue.understanding.answers import confirms_identity, is_bare_answer, is_errand_reply, without_prompt
from ...dialogue.understanding.meanings import DescribePhoto, Feedback, Meaning, Order, Overheard
from ...dialogue.understanding.request_kinds import STOP_KIND, Request
from ...dialogue.understanding.rule_reader import RuleReader
from ...dialogue.understanding.slots import is_question
from ...dialogue.understanding.topic_finder import TopicFinder
from ...hal.messages import Image, Utterance
from ..tasks.task import OPERATOR
from .context import ConversationContext
from .dispatch import Dispatcher
from .handlers.answerer import Answerer
from .interpreter import URGENT_INTENTS, Interpreter
from .mailbox import Mailbox
from .permissions import role_of
from .replies import Reply
from .routing import Routing
from .understood import Understood

MOST_WAITING = 50  # turns
CONSOLES_FOR = 900.0  # s


@dataclass(frozen=True)
class Heard(Event):
    """Words have reached the robot, and been given an intent. `speaker` is None for the operator."""

    text: str
    speaker: str | None
    intent: str

    def __str__(self) -> str:
        return f'{self.speaker or "you"}: "{self.text}"'


class _Turn(NamedTuple):
    steps: Pending[None]
    speaker: str | None


class Conversation:
    """The turns of a conversation. Each is a generator, which the loop steps until it has replied."""

    def __init__(
        self, context: ConversationContext, mailbox: Mailbox, events: Events, seed: int, paced: bool, has_models: bool
    ) -> None:
        topics = TopicFinder(context.inner_state.personality, context.body.site.places)
        self._context = context
        self._topics = topics
        self._mailbox = mailbox
        self._events = events
        self._paced = paced
        self._routing = routing = Routing(context, topics, paced)
        self.answerer = Answerer(context, topics, routing, stream(seed, "answers"))
        rules = RuleReader(context.inner_state.personality, topics, context.destinations)
        self._interpreter = Interpreter(context, topics, rules, routing, takes_thanks=has_models)
        self._dispatcher = Dispatcher(context, topics, rules, stream(seed, "talk"), lambda: self.consoling, paced)
        self._turns: deque[_Turn] = deque()
        self._for_skills: list[Utterance] = []
        self._last_intent = "none"
        self._consoles_until = 0.0
        if paced:
            self._interpreter.rehearse()

    @property
    def consoling(self) -> bool:
        """Whether someone has lately been unhappy, so that the negative style is put away."""
        return self._context.clock.now < self._consoles_until

    @property
    def busy(self) -> bool:
        """Whether a reply is still to come."""
        context = self._context
        awaits_work = context.work.requests.owes_a_reply or context.writer.is_busy or self._dispatcher.owes_a_reply
        return bool(self._mailbox.has_aside or self._turns or awaits_work)

    def is_urgent(self, text: str) -> bool:
        said = Utterance(text)
        return bool(self._interpreter.call_for_help(said) or self._interpreter.urgent(said))

    def work_in(self, text: str) -> Meaning | None:
        """What the words of a task mean, apart from the conversation. It may wait for a model. Any thread may ask."""
        return self._interpreter.work_in(text)

    def take_over(self, old: "Conversation") -> None:
        self._consoles_until = old._consoles_until
        self._context.replies.take_over(old._context.replies)

    def attend(self) -> tuple[Utterance, ...]:
        """Call it on every cycle. It gives the words that skills are to hear in this one."""
        context = self._context
        context.listening.attend(context.clock.now)
        for posted in self._mailbox.take_posted():
            if isinstance(posted, Meaning):
                self._queue(self._wordless_turn(posted), None)
            else:
                self._hear(posted, context.listening.is_on, aside=False)
        if aside := self._mailbox.take_aside():
            self._hear(aside, listening=False, aside=True)
        if context.models.client and self._paced:
            self._routing.prepare()
        context.models.pass_on_notices()
        self._step_turns()
        self._dispatcher.attend()
        heard = tuple(self._for_skills)
        self._for_skills.clear()
        if heard:
            context.curiosity.note_speaker(heard[0].speaker)
        return heard

    def order(self, request: Request) -> None:
        """Take up a request of the operator's that needs no turn: a click on the map, or driving by hand."""
        self._dispatcher.handle_at_once(Order(request), None)

    def show(self, image: Image) -> None:
        """A photo from the operator, for it to ask about."""

        def turn() -> Pending[None]:
            shown = Understood(DescribePhoto(image), "photo", "(shows a photo)")
            self._interpreter.note(shown, None)
            self._announce(shown, None)
            yield from self._dispatcher.respond(shown, None)

        if len(self._turns) < MOST_WAITING:
            self._turns.append(_Turn(turn(), None))

    def cancel(self, speaker: str | None = None) -> None:
        """An order from before "stop" must not begin after it."""
        is_trusted = role_of(speaker).is_trusted
        self._turns = deque(turn for turn in self._turns if not is_trusted and turn.speaker != speaker)
        self._cancel_plans(speaker)
        self._dispatcher.silence_music(speaker)

    def conclude_reply(self) -> Reply:
        """The reply to the last utterance. A stop or a release that has had no words is given some now."""
        context = self._context
        replies = context.replies
        halted = self._last_intent in URGENT_INTENTS
        if not replies.said and (halted or self._last_intent == "release"):
            line = "reply_halted" if halted else "reply_released"
            replies.line("reply_latched" if context.overrides.latched else line)
        intent = "remember" if self._last_intent == "introduce" else self._last_intent
        request = STOP_KIND.deed if halted else replies.promised
        return Reply(" ".join(replies.said), intent, str(context.inner_state.mood), request)

    def close(self) -> None:
        self._context.worker.close()
        self._dispatcher.silence_music()

    def _hear(self, utterance: Utterance, listening: bool, aside: bool) -> None:
        with self._context.replies.interjection():
            if self._answer_at_once(utterance, listening, aside):
                return
        if self._mailbox.private and utterance.speaker:
            self._for_skills.append(utterance)
        else:
            self._queue(self._turn(utterance, listening, aside), utterance.speaker)

    def _answer_at_once(self, utterance: Utterance, listening: bool, aside: bool) -> bool:
        """A call for help, a stop, or the answer that a skill waits for. False for words that must take their turn."""
        speaker = utterance.speaker
        if call := self._interpreter.call_for_help(utterance):
            self._context.open_questions.pass_over(speaker)
            self._interpreter.note(call, speaker)
            self._announce(call, speaker)
            self._dispatcher.handle_at_once(call.meaning, speaker)
        elif urgent := self._interpreter.urgent(utterance):
            self.cancel(speaker)
            self._interpreter.note(urgent, speaker)
            self._announce(urgent, speaker)
            self._dispatcher.handle_at_once(urgent.meaning, speaker)
            if not aside and role_of(speaker).is_trusted:
                self._for_skills.append(utterance)
            if urgent.intent == STOP_KIND.name and (following := self._interpreter.after_stop(utterance)):
                self._queue(self._turn_after_stop(following, speaker), speaker)
        elif self._is_for_skills(answer := self._as_answer(utterance), listening):
            self._announce(Understood(Overheard(), "none", utterance.text), speaker)
            self._for_skills.append(answer)
            if speaker and confirms_identity(answer.text, speaker):
                self._note_talk_with(speaker, is_confirmation=True)
        else:
            return False
        return True

    def _as_answer(self, utterance: Utterance) -> Utterance:
        """Less any "what is it?", if a skill has asked after the speaker by name."""
        text, speaker = utterance
        if speaker and speaker in (self._context.listening.unanswered or ""):
            return utterance._replace(text=without_prompt(text, speaker))
        return utterance

    def _is_for_skills(self, utterance: Utterance, listening: bool) -> bool:
        """A "yes" is first for the conversation's own question, if it has one open."""
        context = self._context
        questions = context.open_questions.of(utterance.speaker, context.clock.now)
        types = role_of(utterance.speaker).types
        in_hand = [one for one in questions if not context.open_questions.is_passed_over(one)]
        if any(not (one.stays_open and one.is_loose) for one in in_hand) and (types or not listening):
            return False
        if self._interpreter.is_about_open_call(utterance, listening):
            return False
        if listening and (context.listening.expects(utterance) or context.listening.will_repeat_for(utterance)):
            return True
        if listening and is_errand_reply(utterance.text, utterance.speaker):
            return True
        return not types and self._is_stray_reply(utterance, listening)

    def _is_stray_reply(self, utterance: Utterance, listening: bool) -> bool:
        """Whether a resident answers a skill late, or answers what another was asked. All else is for the robot."""
        context = self._context
        text, speaker = utterance
        has_work = context.work.agenda.current is not None
        if speaker and has_work and context.listening.unanswered and confirms_identity(text, speaker):
            return True
        is_in_talk = context.replies.speaker == speaker and bool(context.replies.said)
        if is_errand_reply(text, speaker):
            return has_work or not is_in_talk
        is_asked = is_in_talk or bool(context.open_questions.of(speaker, context.clock.now))
        return is_bare_answer(text) and (context.listening.passes_over(utterance) if listening else not is_asked)

    def _is_ordinary_talk(self, utterance: Utterance) -> bool:
        """Whether words that come while a skill listens are no attempt to answer it."""
        listening = self._context.listening
        role = role_of(utterance.speaker)
        if not role.is_trusted and listening.is_for_household:
            return True
        if role.types:
            return listening.is_beside_the_point(utterance)
        text = utterance.text
        is_addressed = is_question(text) or self._topics.unaddressed(text) != text.strip()
        return listening.passes_over(utterance) or (is_addressed and listening.is_beside_the_point(utterance))

    def _note_talk_with(self, speaker: str | None, is_confirmation: bool = False) -> None:
        body = self._context.body
        if speaker and not role_of(speaker).types:
            body.talked_at[speaker] = body.beliefs.time
            if is_confirmation:
                body.confirmed_at[speaker] = body.beliefs.time

    def _queue(self, steps: Pending[None], speaker: str | None) -> None:
        if len(self._turns) < MOST_WAITING:
            self._turns.append(_Turn(steps, speaker))
            self._step_turns()

    def _step_turns(self) -> None:
        while self._turns and next(self._turns[0].steps, True):
            self._turns.popleft()

    def _turn(self, utterance: Utterance, listening: bool, aside: bool) -> Pending[None]:
        context = self._context
        speaker = utterance.speaker
        is_trusted = role_of(speaker).is_trusted
        is_bystander = self._is_ordinary_talk(utterance)
        understood = yield from self._interpreter.interpret(utterance, listening and not is_bystander)
        while context.writer.is_busy and speaker != context.replies.speaker:  # another's reply waits for the disk
            yield
        if understood.feeling and (is_trusted or not isinstance(understood.meaning, Feedback)):
            context.inner_state.mood.sense_emotion(understood.feeling)
        if understood.feeling <= UPSET:
            self._consoles_until = context.clock.now + CONSOLES_FOR
        self._announce(understood, speaker)
        if understood.interrupts_listener and is_trusted:
            context.goals.leave_off()
        if understood.intent in URGENT_INTENTS:
            self._cancel_plans(speaker)
        yield from self._dispatcher.respond(understood, speaker)
        if not isinstance(understood.meaning, Overheard):
            self._note_talk_with(speaker)
        is_taken = understood.interrupts_listener or understood.gives_work or understood.is_for_conversation
        if not (aside or is_bystander or is_taken):
            self._for_skills.append(utterance)

    def _turn_after_stop(self, following: Understood, speaker: str | None) -> Pending[None]:
        yield  # for the tree to take up the stop
        if speaker != self._context.replies.speaker:
            self._begin_reply(following.text, speaker)
        self._last_intent = following.intent
        yield from self._dispatcher.respond(following, speaker)

    def _wordless_turn(self, meaning: Meaning) -> Pending[None]:
        """For a button of the operator's. Nothing is heard, by the robot or by its skills."""
        self._begin_reply("", None)
        self._context.open_questions.pass_over(None)
        yield from self._dispatcher.respond(Understood(meaning, "none", ""), None)

    def _announce(self, understood: Understood, speaker: str | None) -> None:
        self._last_intent = understood.intent
        self._events.emit(Heard(understood.text, speaker, understood.intent))
        if speaker and not role_of(speaker).types and understood.intent != "forget":
            self._context.memory.meet(speaker)
        self._begin_reply(understood.text, speaker)

    def _begin_reply(self, text: str, speaker: str | None) -> None:
        context = self._context
        context.inner_state.manners.spoken_to()
        role = role_of(speaker)
        if role.types and (role.is_trusted or speaker == context.replies.speaker):
            context.body.speech.cut_short()
        context.replies.begin(text, speaker)

    def _cancel_plans(self, speaker: str | None) -> None:
        """Every order that is offered or put off. Reminders and other work stay."""
        if role_of(speaker).is_trusted:
            self._context.open_questions.pass_over_all()
        self._context.open_questions.pass_over(speaker)
        self._dispatcher.stop(speaker)
        self._context.work.requests.withdraw_orders(speaker or OPERATOR)
