"""Putting words to the personality's own model, and keeping its runs going between turns."""

import random
from collections.abc import Mapping
from dataclasses import dataclass

from ....core.worker import Pending
from ....dialogue.generation.chat.chat_model import ChatModel
from ....dialogue.understanding import meanings
from ....dialogue.understanding.emergencies.medical_advice import asks_medical_advice
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.request_kinds import STOP_KIND, Request
from ..context import ConversationContext
from ..handler_group import Handle, Handler, HandlerGroup
from ..open_questions import yes_or_no_question
from ..permissions import role_of
from .briefing import OwnReplies, OwnReply, system_message
from .run import ModelRun, RunRequest

MOST_RUNS = 4  # at one time, for visitors; and as many for everyone else
LONGEST_RUN = 1800.0  # s
LONGEST_WORDS = 2000  # characters


@dataclass(frozen=True)
class AgreeToPlan(Meaning):
    """Yes, to what the model has proposed in the run with this number."""

    heard_as = "command"

    run: int


class ModelHandlers(HandlerGroup):
    """The model under `talk.model`. A turn ends once its run has begun to reply, and `attend` does the rest."""

    def __init__(self, context: ConversationContext, chance: random.Random, handle: Handle) -> None:
        settings = context.talk.model
        self._context = context
        self._chance = chance
        self._handle = handle
        self._model = settings and ChatModel(settings, context.talk.timeout)
        self._confirms = settings is None or settings.confirm
        self._own_replies = OwnReplies()
        self._last_taken_up: tuple[list[str], str] = [], ""  # the parts of that reply, and the words
        self._runs: dict[ModelRun, float] = {}  # with the time at which each is given up
        self._proposals: dict[int, tuple[ModelRun, float]] = {}  # the runs that wait for a yes, and until when

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {AgreeToPlan: self._agree}

    @property
    def owes_a_reply(self) -> bool:
        return any(run.is_thinking for run in self._runs)

    def respond(self, words: str, speaker: str | None, mood: str) -> Pending[bool]:
        """False if there is no such model, or it gave nothing."""
        context = self._context
        if self._model is None or context.permissions.refusal(meanings.OutOfScope(words, False), speaker) is not None:
            return False
        exchange, taken_up = self._last_taken_up
        if exchange is context.replies.said and words in taken_up:  # a clause of words that it has had whole
            return True
        if asks_medical_advice(words):
            context.replies.line("help_no_advice")
            return True
        for earlier in self._runs:
            if earlier.speaker == speaker and not earlier.has_acted:  # it is still talking, and they have moved on
                earlier.end()
        is_trusted = role_of(speaker).is_trusted
        if sum(role_of(run.speaker).is_trusted == is_trusted and not run.is_over for run in self._runs) >= MOST_RUNS:
            return False
        run = ModelRun(
            context, self._model, self._request(words, speaker, mood), lambda: self._stop_robot(words, speaker)
        )
        self._runs[run] = context.clock.now + LONGEST_RUN
        while not (run.has_replied or run.is_over):
            yield
        self._last_taken_up = context.replies.said, words if run.has_replied else ""
        return run.has_replied

    def attend(self) -> None:
        now = self._context.clock.now
        for run, until in list(self._runs.items()):
            if now > until and not run.is_over:
                run.give_up()
            run.step()
            if run.is_over or run.question:
                del self._runs[run]
            if run.question and not run.is_over:
                self._propose(run, run.question)
        if self._proposals:
            self._proposals = {number: one for number, one in self._proposals.items() if now <= one[1]}

    def stop(self, speaker: str | None) -> None:
        """A visitor's ends only their own runs."""
        for run in (*self._runs, *(run for run, _ in self._proposals.values())):
            if run.speaker == speaker or role_of(speaker).is_trusted:
                run.cancel(speaker)
            else:
                run.hold()

    def _request(self, words: str, speaker: str | None, mood: str) -> RunRequest:
        """With `confirm`, every deed is put to the person, so the history needs no screening."""
        context = self._context
        history = context.replies.history
        screened, quoting = (history, set[str]()) if self._confirms else self._own_replies.screened(history)
        if not context.replies.said:
            self._own_replies.add(OwnReply(context.replies.said, quoting))
        heard = {"role": "user", "content": words[:LONGEST_WORDS]}
        messages = [system_message(context, speaker, mood), *screened, heard]
        return RunRequest(words, speaker, messages, quoting, self._confirms, self._chance.randrange(2**31))

    def _propose(self, run: ModelRun, words: str) -> None:
        number = self._chance.getrandbits(64)
        question = yes_or_no_question(words, AgreeToPlan(number))
        self._proposals[number] = run, self._context.clock.now + 2 * question.lasts  # the answer may wait for its turn
        self._context.ask(run.speaker, question)

    def _agree(self, meaning: AgreeToPlan, speaker: str | None) -> None:
        run, _ = self._proposals.pop(meaning.run, (None, 0.0))
        if run is None or run.is_over or run.speaker != speaker:
            return self._context.replies.line("model_plan_lapsed")
        run.agree()
        self._runs[run] = self._context.clock.now + LONGEST_RUN

    def _stop_robot(self, words: str, speaker: str | None) -> None:
        self.stop(speaker)
        for _ in self._handle(meanings.Order(Request(STOP_KIND.name, words)), speaker):
            raise AssertionError("a stop has had to wait.")
