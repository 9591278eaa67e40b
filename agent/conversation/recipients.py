"""Settling whom "him", "her" and "them" stand for, before a reminder or an errand is taken on."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...dialogue.understanding.facts.pronouns import EXCHANGES_BACK
from ...dialogue.understanding.meanings import Meaning, SpokenCommand
from ...dialogue.understanding.recipients import ONE_PERSON, is_a_pronoun, names_in, names_in_answer, sole_referent
from ...dialogue.understanding.reminders.meanings import SetReminder
from ...hal.messages import is_visitor
from ..errands.errands import JUST_MET
from ..tasks.task import OPERATOR
from .accounts.visits import given_name
from .context import ConversationContext
from .open_questions import OpenQuestion

_SPEECH = ("say", "ask", "remind")


def with_recipient_named(meaning: Meaning, context: ConversationContext, speaker: str | None) -> Meaning | None:
    """None if it has had to ask who is meant. The answer is then the same meaning, with the name."""
    pronoun = _open_recipient(meaning)
    if pronoun is None or _is_left_to_the_errand(meaning, context, speaker):
        return meaning
    own_name = given_name(context, speaker) if speaker and is_visitor(speaker) else speaker or context.memory.operator
    if name := sole_referent(pronoun, _earlier_texts(pronoun, context), [own_name]):
        return _named(meaning, pronoun, [name])
    given = context.circumstances(())
    if is_visitor(speaker):  # whether a name is taken must not show who lives here
        given = replace(given, lexicon=given.lexicon._replace(people=()))

    def read(text: str) -> Meaning | None:
        names = names_in_answer(text, given)
        return _named(meaning, pronoun, names) if names else None

    context.ask(speaker, OpenQuestion(context.replies.phrasebook.line("reply_who_is_meant", pronoun=pronoun), read))
    return None


def for_each_recipient(request: SetReminder) -> list[SetReminder]:
    """One for each person in its list."""
    names = names_in(request.to) if request.to else []
    if len(names) < 2:
        return [request]
    return [replace(request, to=None, message=None) if name == "Me" else replace(request, to=name) for name in names]


def _open_recipient(meaning: Meaning) -> str | None:
    """After a step such as "find the waving man", a pronoun is whoever that step will come to."""
    if isinstance(meaning, SetReminder):
        return next((name.casefold() for name in names_in(meaning.to or "") if is_a_pronoun(name)), None)
    for index, step in enumerate(meaning.steps if isinstance(meaning, SpokenCommand) else ()):
        to = str(step.get("to", "")).casefold()
        if to in ONE_PERSON or (is_a_pronoun(to) and step["do"] in _SPEECH and index == 0):
            return to
        if step["do"] != "go":
            break
    return None


def _is_left_to_the_errand(meaning: Meaning, context: ConversationContext, speaker: str | None) -> bool:
    """Whether it is for now, and the robot is looking for someone, or has just met someone other than the speaker."""
    if not isinstance(meaning, SpokenCommand) or meaning.delay is not None or is_visitor(speaker):
        return False
    own = [one for one in context.work.agenda.queue.open.values() if one.by == (speaker or OPERATOR)]
    if any(one.status != "scheduled" and one.steps[-1]["do"] == "find" for one in own if one.steps):
        return True
    beliefs = context.body.beliefs
    company = beliefs.world.people.company
    return bool(company and not company.name and beliefs.time - company.time < JUST_MET)


def _earlier_texts(pronoun: str, context: ConversationContext) -> Iterator[str]:
    """The latest first, and the speaker's own words before the reply to them."""
    before, *after = re.split(rf"(?i)\b{pronoun}\b", context.replies.heard, maxsplit=1)
    if after:
        yield before
    texts = [message["content"] for message in context.replies.history[-2 * EXCHANGES_BACK :]]
    for exchange in reversed(list(zip(texts[::2], texts[1::2], strict=True))):
        yield from exchange


def _named(meaning: Meaning, pronoun: str, names: list[str]) -> Meaning:
    if isinstance(meaning, SetReminder):
        everyone = [names if name.casefold() == pronoun else [name] for name in names_in(meaning.to or "")]
        return replace(meaning, to=" and ".join(name for some in everyone for name in some))
    assert isinstance(meaning, SpokenCommand)
    steps = []
    has_sought = False
    for step in meaning.steps:
        is_meant = str(step.get("to", "")).casefold() == pronoun and not has_sought
        steps += [step | {"to": name} for name in names] if is_meant else [step]
        has_sought |= step["do"] == "find"
    return replace(meaning, steps=tuple(steps))
