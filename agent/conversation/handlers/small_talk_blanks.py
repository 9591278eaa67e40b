"""What the robot can say of itself in small talk: the blanks of its lines, which a chat model is told too."""

from ....dialogue.generation.phrasebook import listing
from ..context import ConversationContext
from ..permissions import role_of

_ERRANDS = {"bring": "fetch things", "find": "look for someone", "guide": "show the way"}


def small_talk_blanks(context: ConversationContext, speaker: str | None, subject: str) -> dict[str, str]:
    personality = context.inner_state.personality
    person = (speaker or context.memory.operator) if role_of(speaker).is_trusted else ""
    return {
        "name": personality.name,
        "character": personality.character or "A robot.",
        "person": person or "someone whose name you do not know",
        "you": f", {person.split()[0]}" if person else "",
        "it": subject,
        "need": context.self_report.need(),
        "abilities": _abilities(context),
        "privacy": _privacy(context),
    }


def _abilities(context: ConversationContext) -> str:
    talk = context.talk
    places = context.body.site.places
    requests = context.work.branches.possible_requests(places)
    deeds = ["go to a place" if one.kind.needs_place else one.deed for one in requests]
    own_actions = context.inner_state.personality.actions
    deeds += [name.replace("_", " ") for name, action in own_actions.items() if action.phrases]
    deeds += [deed for name, deed in _ERRANDS.items() if name in context.work.branches.actions]
    if talk.music:
        deeds.append("play music")
    subjects = {
        "the time": True,
        "the way": places,
        "what I see": context.body.robot.camera and context.models.client,
        "the weather": talk.weather,
        "the news": talk.news,
        "what Wikipedia says": talk.wikipedia,
        "what is in my notes": talk.notes and context.models.client,
    }
    return context.replies.phrasebook.line(
        "reply_abilities",
        deeds=listing(list(dict.fromkeys(deeds))) or "stop",
        subjects=listing([name for name, can_tell in subjects.items() if can_tell]),
    )


def _privacy(context: ConversationContext) -> str:
    talk = context.talk
    outside = {
        "Open-Meteo": talk.weather,
        "Wikipedia": talk.wikipedia,
        "a chat server": not isinstance(talk.model, str | None),
    }
    services = listing([name for name, is_used in outside.items() if is_used])
    return context.replies.phrasebook.line("reply_not_private" if services else "reply_private", services=services)
