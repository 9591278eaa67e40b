"""The one way from a meaning to its handler, through the check of who may do what."""

import random
from collections.abc import Callable, Generator
from typing import Any

from ...core.pretrained import Unavailable
from ...core.worker import Pending
from ...dialogue.understanding import meanings
from ...dialogue.understanding.meanings import Meaning
from ...dialogue.understanding.topic_finder import TopicFinder
from .context import ConversationContext
from .fact_search import FactSearch
from .handlers.camera import CameraHandlers
from .handlers.chat_model import ChatModel
from .handlers.commands import CommandHandlers
from .handlers.control import ControlHandlers
from .handlers.internet import InternetHandlers
from .handlers.memory import MemoryHandlers
from .handlers.music import MusicHandlers
from .handlers.requests import RequestHandlers
from .handlers.sightings import SightingHandlers
from .handlers.small_talk import SmallTalkHandlers
from .handlers.status_time_directions import StatusTimeDirectionsHandlers
from .interpreter import Understood
from .permissions import refusal, role_of

# It takes a meaning and its speaker. One that has to wait is a generator. It may give a further meaning, such as a
# chat model's proposal, which is checked and handled like any other.
Handler = Callable[[Any, str | None], Meaning | Pending[Meaning | None] | None]

_SERVICES = {
    meanings.AskWeather: "the weather service",
    meanings.LookUp: "Wikipedia",
    meanings.AskRelated: "Wikipedia",
    meanings.AskNews: "the news feed",
}
_SEEING = (meanings.TakePhoto, meanings.DescribeView, meanings.DescribePhoto)


class Dispatcher:
    """Passes each meaning to its one handler. `is_consoling` tells whether someone has lately been unhappy."""

    def __init__(
        self, context: ConversationContext, topics: TopicFinder, chance: random.Random, is_consoling: Callable[[], bool]
    ) -> None:
        self._context = context
        self._facts = FactSearch(context)
        self._music = music = MusicHandlers(context, chance)
        chat_model = ChatModel(context, chance)
        control = ControlHandlers(context)
        requests = RequestHandlers(context)
        memory = MemoryHandlers(context, self._facts)
        answers = StatusTimeDirectionsHandlers(context)
        internet = InternetHandlers(context, chat_model)
        camera = CameraHandlers(context)
        small_talk = SmallTalkHandlers(context, topics, chat_model, chance, is_consoling)
        self.handlers: dict[type[Meaning], Handler] = {
            meanings.CallEmergency: control.emergency_stop,
            meanings.AskToRelease: control.release,
            meanings.AskToPause: control.pause,
            meanings.AskToResume: control.resume,
            meanings.Feedback: control.feedback,
            meanings.Order: requests.order,
            meanings.OrderForLater: requests.order_for_later,
            meanings.UnsureOrder: requests.unsure_order,
            meanings.OrderWithoutPlace: requests.order_without_place,
            meanings.SpokenCommand: CommandHandlers(context).command,
            meanings.Countermand: requests.countermand,
            meanings.CallOff: requests.call_off,
            meanings.Decline: requests.decline,
            meanings.Remind: requests.remind,
            meanings.Introduce: memory.introduce,
            meanings.Remember: memory.remember,
            meanings.Recall: memory.recall,
            meanings.AskWhereabouts: SightingHandlers(context, self._facts).whereabouts,
            meanings.AskOwnName: memory.own_name,
            meanings.ForgetPerson: memory.forget_person,
            meanings.ForgetFact: memory.forget_fact,
            meanings.AskStatus: answers.status,
            meanings.AskTime: answers.time,
            meanings.AskDate: answers.date,
            meanings.AskTeam: answers.team,
            meanings.AskPlaces: answers.places,
            meanings.AskDirections: answers.directions,
            meanings.AskWeather: internet.weather,
            meanings.LookUp: internet.look_up,
            meanings.AskRelated: internet.related,
            meanings.AskNews: internet.news,
            meanings.PlayMusic: music.play,
            meanings.StopMusic: music.stop,
            meanings.ListMusic: music.tell,
            meanings.TakePhoto: camera.take_photo,
            meanings.DescribeView: camera.describe_view,
            meanings.DescribePhoto: camera.describe_photo,
            meanings.Answer: camera.answer,
            meanings.Chat: small_talk.chat,
            meanings.SayAgain: small_talk.say_again,
            meanings.OutOfScope: small_talk.out_of_scope,
            meanings.Unintelligible: small_talk.unintelligible,
            meanings.Overheard: small_talk.overheard,
        }

    def respond(self, understood: Understood, speaker: str | None) -> Pending[None]:
        """Sympathy comes first, then an answer from what the robot has been told, and else the handler."""
        meaning = understood.meaning
        sources = understood.sources
        is_trusted = role_of(speaker).is_trusted
        if isinstance(meaning, meanings.Personal) and not is_trusted:  # it will be refused, unless the notes serve
            sources = ("notes",)
        elif understood.needs_sympathy:
            self._context.replies.line("reply_sympathy")
        try:
            for source in sources:
                if understood.query is None or (source == "memory" and not is_trusted):
                    continue
                search = self._facts.answer_from_notes if source == "notes" else self._facts.answer_from_memory
                if (yield from search(understood.query)):
                    return
            yield from self._handle(meaning, speaker)
        except Unavailable as cause:
            self._apologise(meaning, str(cause))

    def handle_at_once(self, meaning: Meaning, speaker: str | None) -> None:
        """For a meaning whose handler never waits."""
        for _ in self._handle(meaning, speaker):
            raise AssertionError(f"the handler of {meaning} has to wait.")

    def silence_music(self) -> None:
        self._music.silence()

    def _handle(self, meaning: Meaning, speaker: str | None) -> Pending[None]:
        if (line := refusal(meaning, speaker, self._context.overrides)) is not None:
            if line:
                self._context.replies.line(line)
            return
        further = self.handlers[type(meaning)](meaning, speaker)
        if isinstance(further, Generator):
            further = yield from further
        if further is not None:
            yield from self._handle(further, speaker)

    def _apologise(self, meaning: Meaning, why: str) -> None:
        replies = self._context.replies
        if service := _SERVICES.get(type(meaning)):
            replies.line("reply_no_service", service=service, why=why)
        else:
            replies.line("reply_cannot_see" if isinstance(meaning, _SEEING) else "reply_unknown", why=why)
