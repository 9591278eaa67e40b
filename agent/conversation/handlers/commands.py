"""Commands: taken on whole, or asked about first, with each part that cannot be done named."""

from dataclasses import replace

from ....dialogue.understanding.meanings import Meaning, SpokenCommand
from ....dialogue.understanding.request_kinds import COMMAND, GO_TO_KIND, Request
from ....dialogue.understanding.rule_reader import RuleReader
from ...tasks.intake import Hindrance
from ...tasks.task import OPERATOR, TaskRecord
from ..accounts.senders import with_sender_named
from ..context import ConversationContext
from ..open_questions import OpenQuestion, yes_or_no_question
from ..permissions import role_of
from .requests import take_on

MOST_NAMED = 3  # parts that it cannot do
_CARRYING = ("bring", "take", "put")


class CommandHandlers:
    """The handler of commands. Nothing moves until every part is either possible, or given up by the speaker."""

    def __init__(self, context: ConversationContext, rules: RuleReader) -> None:
        self._context = context
        self._rules = rules
        self._replies = context.replies
        self._intake = context.work.intake

    def command(self, command: SpokenCommand, speaker: str | None) -> Meaning | None:
        by = speaker or OPERATOR
        if command.order and command.is_sure:
            if command.left_out:
                self._replies.line("reply_own_way", route=" ".join(command.left_out))
            return replace(command, left_out=()).simplest()
        if command.question:
            return self._ask(command, speaker, command.question)
        phrasebook = self._replies.phrasebook
        steps, hindrances = self._intake.possible_part(command, by)
        deed = self._intake.checker.words_for(steps)
        if command.order:
            return self._ask(command, speaker, phrasebook.line("reply_confirm", deed=deed or command.order.deed))
        named = " ".join(map(self._in_words, hindrances[:MOST_NAMED]))
        if not steps:
            return self._replies.say(named)
        if self._context.overrides.paused and command.delay is None:
            return self._replies.line(role_of(speaker).paused_line)
        if hindrances:
            rest = replace(command, steps=tuple(steps), left_out=())
            return self._ask(rest, speaker, f"{named} {phrasebook.line('reply_do_the_rest', deed=deed)}")
        if not command.is_sure:
            return self._ask(command, speaker, phrasebook.line("reply_confirm", deed=deed))
        if len(steps) == 1 and steps[0]["do"] == "go" and str(steps[0].get("to")) in self._context.destinations:
            return replace(command, order=Request(GO_TO_KIND.name, command.words, steps[0]["to"])).simplest()
        meant = self._in_place_of_last(command, by) if command.is_correction else self._amending(command, by)
        take_on(self._context, lambda: self._intake.of_command(with_sender_named(meant, self._context, speaker), by))

    def _amending(self, command: SpokenCommand, by: str) -> SpokenCommand:
        """Cancel the task that it replaces, if there is one. It falls due when that would have."""
        if (old := self._context.work.agenda.queue.open.get(command.replaces or "")) is None:
            return command
        if old.status == "scheduled" and old.due is not None:
            command = replace(command, delay=old.due - self._context.calendar.timestamp, by_clock=not old.is_relative)
        self._call_off(old, by)
        return command

    def _call_off(self, old: TaskRecord, by: str) -> None:
        self._context.work.requests.cancel(lambda one: one is old, "it was corrected", by)
        self._replies.line("task_called_off", tasks=f'"{old.words}"')

    def _in_place_of_last(self, command: SpokenCommand, by: str) -> SpokenCommand:
        """Cancel the speaker's last command. "It" is the thing that that was about."""
        work = self._context.work
        own = [one for one in work.agenda.queue.open.values() if one.intent == COMMAND and one.by == by]
        if not (last := next((one for one in reversed(own) if one.is_spoken and one.due is None), None)):
            return command
        self._call_off(last, by)
        first, *rest = command.steps
        if first.get("what") in ("it", "them") and (what := last.steps[last.steps_done].get("what")):
            first = first | {"what": what}
        return replace(command, steps=(first, *rest))

    def _ask(self, command: SpokenCommand, speaker: str | None, question: str) -> None:
        """It waits for the answer to the command's own question, or if it has none, for a yes."""
        context = self._context
        if command.question is None:
            return context.ask(speaker, yes_or_no_question(question, replace(command, is_sure=True).simplest()))
        given = replace(context.circumstances(self._rules.own_intents), is_resident=not role_of(speaker).types)
        context.ask(speaker, OpenQuestion(question, lambda text: self._rules.completed(command, text, given)))

    def _in_words(self, hindrance: Hindrance) -> str:
        line = f"cannot_{hindrance.cause}"
        if (
            hindrance.cause == "lacks_part"
            and hindrance.action in _CARRYING
            and "carrier" not in self._context.body.robot.parts
        ):
            line = "cannot_carry"
        return self._replies.phrasebook.line(line, deed=hindrance.words, why=hindrance.why)
