"""One run of the personality's own model: from the speaker's words, through its rounds of calls, to its last reply."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.chat.chat_model import ChatModel, SentenceStream
from ....dialogue.generation.chat.claims import ClaimVerdict
from ....dialogue.generation.chat.messages import ChatMessage, Completion, ToolCall, assistant_message, result_message
from ....dialogue.understanding.slots import key_words
from ..context import ConversationContext
from .call_runner import CallRunner
from .speech import ModelSpeech
from .tools import CallRefused, CheckedCall, Toolbox

MOST_ROUNDS = 8  # replies of the model's
MOST_CALLS = 20
_REMINDER = "Only a tool call does or finds anything, and you have made none for that."
_REMINDER += " Call the tools now, or say that you cannot."
_NOT_RUN = {"status": "not run", "reason": "another of these calls was refused, or did not succeed."}
_NEGATION = re.compile(r"\b(?:not|never|no|dont|without|except)\b|n['\u2019]t\b", re.I)


class RunRequest(NamedTuple):
    """What a run begins with. `quoting` names the tools that have brought it other people's words, and grows."""

    words: str
    speaker: str | None
    messages: list[ChatMessage]
    quoting: set[str]
    confirms: bool
    seed: int


class _Undone(NamedTuple):
    """A call that was refused or left out. `spoken` tells the person so, unless it was only ill-formed."""

    call: ToolCall
    spoken: str


class ModelRun:
    """The loop calls `step` on each cycle, until it `is_over`.

    While it has a `question` for the speaker it is not stepped, until they `agree`. `stop_robot` is the tool `stop`.
    """

    def __init__(
        self, context: ConversationContext, model: ChatModel, request: RunRequest, stop_robot: Callable[[], None]
    ) -> None:
        self.speaker = request.speaker
        self.is_over = False
        self.has_acted = False
        self.question: str | None = None
        self._context = context
        self._model = model
        self._request = request
        self._stop_robot = stop_robot
        self._messages = list(request.messages)
        self._tools = Toolbox(context, request.speaker)
        self._runner = CallRunner(context, request.speaker)
        self._speech = ModelSpeech(context, request.speaker, request.words)
        self._stream = SentenceStream()
        self._calls_made = 0
        self._last_deeds: list[str] = []
        self._undone: list[_Undone] = []
        self._ahead: list[CheckedCall] = []  # of the round in hand
        self._is_held = False
        self._steps = self._converse()

    @property
    def has_replied(self) -> bool:
        return self.has_acted or self._speech.has_spoken or self.question is not None

    @property
    def is_thinking(self) -> bool:
        is_held = self._is_held and self._context.work.agenda.is_held
        return not (self.is_over or self.question or is_held or self._runner.awaits_task)

    def step(self) -> None:
        if not (self.is_over or self.question) and next(self._steps, True):
            self.is_over = True

    def agree(self) -> None:
        self.question = None
        self._speech.resume()

    def hold(self) -> None:
        """Someone else has said "stop". A new task would end that, so it begins none while that lasts."""
        self._is_held = True

    def end(self) -> None:
        """Its task in hand goes on."""
        self.is_over = True
        self._stream.abandon()

    def cancel(self, by: str | None) -> None:
        self.end()
        self._runner.cancel_task(by)

    def give_up(self) -> None:
        """For a run that has lasted too long."""
        self.end()
        self._leave_undone(self._ahead)
        self._tell_undone()
        self._speech.line("model_gave_up")

    def _converse(self) -> Pending[None]:
        was_reminded = False
        for _ in range(MOST_ROUNDS):
            try:
                completion = yield from self._think()
            except Unavailable as cause:
                return self._fall_silent(str(cause))
            calls = self._numbered(completion.calls)
            if self._calls_made > MOST_CALLS:
                break
            self._messages.append(assistant_message(completion._replace(calls=calls)))
            if calls:
                if not (yield from self._answer_calls(calls)):
                    return self._tell_undone()
            elif self._has_empty_promise() and not was_reminded:
                was_reminded = True
                self._messages.append({"role": "user", "content": _REMINDER})
            else:
                return self._conclude()
        self._fall_silent(f"it went on for over {MOST_ROUNDS} rounds or {MOST_CALLS} calls")

    def _think(self) -> Pending[Completion]:
        """Its sentences are spoken as they come."""
        self._stream = stream = SentenceStream()
        self._speech.begin_reply()
        asked = (list(self._messages), self._tools.schemas(), self._context.models.client, self._request.seed, stream)
        job = self._context.worker.beside(lambda: self._model.complete(*asked))
        while True:
            is_ready = job.ready()
            for sentence in stream.take():
                self._speech.offer(sentence, has_refusal=bool(self._undone))
            if is_ready:
                return job.result()
            yield

    def _numbered(self, calls: Sequence[ToolCall]) -> list[ToolCall]:
        """A call that was written as text has no id. Mistral's templates want nine letters and digits."""
        first = self._calls_made
        self._calls_made += len(calls)
        return [call._replace(id=call.id or f"call{first + index:05}") for index, call in enumerate(calls)]

    def _answer_calls(self, calls: list[ToolCall]) -> Pending[bool]:
        """Nothing is run unless every call passes. Gives whether the model is to go on."""
        plan, errors = self._check(calls)
        if errors:
            self._leave_undone(plan)
            self._messages += [result_message(call, errors.get(index, _NOT_RUN)) for index, call in enumerate(calls)]
            return True
        for checked in plan:
            self._strike_mended(checked.call)
        deeds = [one.deed for one in plan if one.deed]
        if deeds and deeds == self._last_deeds:  # small models go round in circles, and it has been reported on
            return False
        self._last_deeds = deeds or self._last_deeds
        if any(one.call.name == "stop" and not one.command for one in plan) and not self._request.quoting:
            self.has_acted = True
            self._stop_robot()
            return False
        if any(map(self._needs_consent, plan)):
            self.question = self._context.replies.phrasebook.line("reply_confirm", deed=", then ".join(deeds))
            yield
        return (yield from self._run_in_order(plan))

    def _check(self, calls: list[ToolCall]) -> tuple[list[CheckedCall], dict[int, dict[str, Any]]]:
        plan = []
        errors = {}
        for index, call in enumerate(calls):
            try:
                checked = self._tools.checked(call)
                if not self._speech.may_pass_on(str(checked.values.get("text", ""))):
                    raise CallRefused("that text gives medical advice, or claims what no result bears out.")
                if call.name == "stop" and not checked.command and self._request.quoting:
                    raise CallRefused("only the speaker's own words can stop the robot.")
                plan.append(checked)
            except CallRefused as refusal:
                errors[index] = {"error": str(refusal)}
                self._undone.append(_Undone(call, refusal.spoken))
        return plan, errors

    def _needs_consent(self, checked: CheckedCall) -> bool:
        """Once it has read other people's words, a deed goes unasked only if the speaker's own spell it out."""
        request = self._request
        is_mere_speech = checked.command and checked.command.delay is None and checked.values.keys() == {"text"}
        if not checked.deed or (checked.call.name == "say" and is_mere_speech):
            return False
        if not checked.command:  # a fact, which must not be of the model's own making
            return request.confirms or not _keys_of(checked.call) <= key_words(request.words)
        return request.confirms or bool(request.quoting and not _spells_out(request.words, checked.call))

    def _run_in_order(self, plan: list[CheckedCall]) -> Pending[bool]:
        self._ahead = list(plan)
        status = "done"
        while self._ahead and status in ("done", "scheduled"):
            yield from self._runner.finish_reporting()
            while self._is_held and self._context.work.agenda.is_held:
                yield
            self._is_held = False
            call = self._ahead.pop(0).call
            try:
                checked = self._tools.checked(call)
                self.has_acted |= bool(checked.deed)
                content, quotes_others = yield from self._runner.run(checked)
                self._note_result(checked, content, quotes_others)
                status = content.get("status", "done")
            except CallRefused as refusal:
                self._undone.append(_Undone(call, refusal.spoken))
                content = {"error": str(refusal)}
                status = "refused"
            self._messages.append(result_message(call, content))
        self._messages += [result_message(one.call, _NOT_RUN) for one in self._ahead]
        self._leave_undone(self._ahead)
        self._ahead = []
        return status != "cancelled"

    def _note_result(self, checked: CheckedCall, content: dict[str, Any], quotes_others: bool) -> None:
        self._speech.note_result(checked, content)
        if quotes_others:
            self._request.quoting.add(checked.call.name)
        if checked.deed and not checked.command:  # no task reports on it
            self._speech.line("model_will", deed=checked.deed)

    def _strike_mended(self, call: ToolCall) -> None:
        """It makes good the calls that were for the same thing, or failing those, one with the same tool."""
        mended = [one for one in self._undone if not one.call.name or _keys_of(one.call) & _keys_of(call)]
        mended = mended or [one for one in self._undone if one.call.name == call.name][:1]
        self._undone = [one for one in self._undone if one not in mended]

    def _leave_undone(self, plan: Sequence[CheckedCall]) -> None:
        line = self._context.replies.phrasebook.line
        self._undone += [_Undone(one.call, line("model_left_undone", deed=one.deed)) for one in plan if one.deed]

    def _has_empty_promise(self) -> bool:
        """What has been scheduled, or remembered, may truly be promised."""
        objection = self._speech.objection
        if objection is ClaimVerdict.PROMISE:
            return not self._speech.has_standing_promise
        return objection is ClaimVerdict.UNFOUNDED and not self.has_acted

    def _conclude(self) -> None:
        if self._undone:
            self._tell_undone()
        elif self._has_empty_promise() and self.has_replied:
            self._speech.line("model_did_no_more" if self.has_acted else "model_did_nothing")
        if not self.has_replied:
            self._note("its reply was empty, or claimed what it had not done")

    def _fall_silent(self, cause: str) -> None:
        if not self.has_replied:
            self._note(cause)
            return self._tell_undone()
        self._context.models.note_once(f"The chat model broke off: {cause}.")
        self._tell_undone()
        self._speech.line("model_broke_off" if self.has_acted else "model_broke_off_early")

    def _note(self, cause: str) -> None:
        self._context.models.note_once(f"The chat model did not answer, so the default did: {cause}.")

    def _tell_undone(self) -> None:
        """If all that it made were ill-formed calls, the built-in reply follows instead."""
        lines = dict.fromkeys(one.spoken for one in self._undone)
        self._undone = []
        if "" in lines and not (self.has_replied or any(lines)):
            return
        for spoken in list(lines)[-3:]:
            self._speech.say(spoken or self._context.replies.phrasebook.line("model_could_not"))


def _keys_of(call: ToolCall) -> set[str]:
    return key_words(" ".join(map(str, call.valid_values().values())))


def _spells_out(words: str, call: ToolCall) -> bool:
    """Whether they have the action's name and all its values, and could not be forbidding it."""
    has_name = set(call.name.casefold().split("_")) <= set(re.findall(r"[a-z]+", words.casefold()))
    return has_name and _keys_of(call) <= key_words(words) and not _NEGATION.search(words)
