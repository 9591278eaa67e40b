"""What the robot can say of itself in small talk: the blanks of its lines."""

from collections.abc import Callable, Iterator, Mapping

from ....configs.schemas.talk import ChatServer
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.request_kinds import REQUEST_KINDS, Request
from ..context import ConversationContext
from ..permissions import role_of

_ERRANDS = {"bring": "fetch things", "find": "look for someone", "guide": "show the way"}


class _LazyBlanks(Mapping[str, str]):
    """Each is worked out when it is used, since a line that is drawn counts as said."""

    def __init__(self, makers: Mapping[str, Callable[[], str]]) -> None:
        self._makers = makers

    def __getitem__(self, name: str) -> str:
        return self._makers[name]()

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)


def small_talk_blanks(context: ConversationContext, speaker: str | None, subject: str) -> Mapping[str, str]:
    personality = context.inner_state.personality
    person = (speaker or context.memory.operator) if role_of(speaker).is_trusted else ""
    makers = {
        "name": lambda: personality.name,
        "character": lambda: personality.character or "A robot.",
        "person": lambda: person or "someone whose name you do not know",
        "you": lambda: f", {person.split()[0]}" if person else "",
        "it": lambda: subject,
        "need": context.self_report.need,
        "abilities": lambda: _abilities(context, speaker),
        "privacy": lambda: _privacy(context, speaker),
    }
    return _LazyBlanks(makers)


def _abilities(context: ConversationContext, speaker: str | None) -> str:
    """Only what this speaker may ask for."""
    talk = context.talk
    places = context.body.site.places
    is_trusted = role_of(speaker).is_trusted
    rights = context.permissions.rights_of(speaker)
    requests = context.work.branches.possible_requests(places)
    deeds = [
        "go to a place" if one.kind.needs_place else one.deed
        for one in requests
        if is_trusted or _may_order(context, one, speaker)
    ]
    own_actions = context.inner_state.personality.actions
    by_action = {name: name.replace("_", " ") for name, action in own_actions.items() if action.phrases}
    by_action |= {name: deed for name, deed in _ERRANDS.items() if name in context.work.branches.actions}
    if not is_trusted:
        by_action.pop("find", None)
    deeds += [deed for name, deed in by_action.items() if context.permissions.may_ask_for(name, speaker)]
    if talk.music and "music" in rights:
        deeds.append("play music")
    subjects = {
        "the time": True,
        "the way": places,
        "what I see": is_trusted and context.body.robot.camera and context.models.client,
        "the weather": "internet" in rights and talk.weather,
        "the news": "internet" in rights and talk.news,
        "what Wikipedia says": "internet" in rights and talk.wikipedia,
        "what is in my notes": talk.notes,
    }
    return context.replies.phrasebook.line(
        "reply_abilities" if is_trusted else "abilities_for_visitors",
        deeds=listing(list(dict.fromkeys(deeds))) or "stop",
        subjects=listing([name for name, can_tell in subjects.items() if can_tell]),
    )


def _may_order(context: ConversationContext, request: Request, speaker: str | None) -> bool:
    right = "orders" if request.intent in REQUEST_KINDS else "errands"
    return right in context.permissions.rights_of(speaker)


def _privacy(context: ConversationContext, speaker: str | None) -> str:
    talk = context.talk
    outside = {
        "Open-Meteo": talk.weather,
        "Wikipedia": talk.wikipedia,
        "a chat server": isinstance(talk.model, ChatServer),
    }
    services = listing([name for name, is_used in outside.items() if is_used])
    if role_of(speaker).is_trusted:
        line = "reply_not_private" if services else "reply_private"
    else:
        line = "privacy_for_visitors_online" if services else "privacy_for_visitors"
    return context.replies.phrasebook.line(line, services=services)
