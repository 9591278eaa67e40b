"""Saying whom a message is from, since the robot that carries it is not its sender."""

import re
from dataclasses import replace

from ....dialogue.understanding.commands.direct_speech import MESSAGE_HEADING
from ....dialogue.understanding.meanings import SpokenCommand
from ....hal.messages import VISITOR, is_visitor
from ....perception.scene.descriptions import ONESELF, is_same_name
from ...tasks.task import TaskStep
from ..context import ConversationContext
from .visits import given_name

_IS_THE_ROBOTS_OWN = re.compile(r"(?:Hello|Welcome)\.$|.*\b(?:I|[Mm]y|me|myself)\b")


def with_sender_named(command: SpokenCommand, context: ConversationContext, speaker: str | None) -> SpokenCommand:
    """Nothing changes for an operator whose name is not known."""
    if speaker and is_visitor(speaker):
        name = given_name(context, speaker)
        sender = f"{VISITOR}, {name}" if name else VISITOR
    else:
        sender = speaker or context.memory.operator
    return replace(command, steps=tuple(_signed(step, sender) for step in command.steps)) if sender else command


def _signed(step: TaskStep, sender: str) -> TaskStep:
    text = str(step.get("text", ""))
    to = str(step.get("to") or "me")
    is_carried = step["do"] in ("say", "ask") and to.casefold() not in ONESELF and not is_same_name(to, sender)
    is_a_message = text.startswith(MESSAGE_HEADING) or (step["do"] == "say" and not _IS_THE_ROBOTS_OWN.match(text))
    if not (is_carried and is_a_message) or text.startswith(f"Message from {sender}: "):
        return step
    return step | {"text": f"Message from {sender}: {text.removeprefix(MESSAGE_HEADING)}"}
