"""The one way from a meaning to its handler, through the check of who may do what."""

import random
from collections.abc import Callable, Generator, Sequence

from ...core.pretrained import Unavailable
from ...core.worker import Pending
from ...dialogue.understanding import meanings
from ...dialogue.understanding.facts.meanings import KeepSecret
from ...dialogue.understanding.meanings import Meaning
from ...dialogue.understanding.rule_reader import RuleReader
from ...dialogue.understanding.sentences.sums import AskSum
from ...dialogue.understanding.sentences.unobservable import AskUnobservable
from ...dialogue.understanding.topic_finder import TopicFinder
from .accounts.handlers import AccountHandlers
from .context import ConversationContext
from .emergencies.handlers import EmergencyHandlers
from .handler_group import Handler, HandlerGroup
from .handlers.camera import CameraHandlers
from .handlers.commands import CommandHandlers
from .handlers.control import ControlHandlers
from .handlers.internet import InternetHandlers
from .handlers.music import MusicHandlers
from .handlers.requests import RequestHandlers
from .handlers.small_talk import SmallTalkHandlers
from .handlers.status_time_directions import StatusTimeDirectionsHandlers
from .household.handlers import HouseholdHandlers
from .own_model.handlers import ModelHandlers
from .permissions import role_of
from .recall.fact_search import FactSearch
from .recall.handlers import RecallHandlers
from .recipients import with_recipient_named
from .reminders.handlers import ReminderHandlers
from .understood import Understood
from .visitors.handlers import VisitorHandlers

SILENT_FOR = 0.04  # s, before it says that a slow answer is coming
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
        self,
        context: ConversationContext,
        topics: TopicFinder,
        rules: RuleReader,
        chance: random.Random,
        is_consoling: Callable[[], bool],
        paced: bool,
    ) -> None:
        self._context = context
        self._paced = paced
        self._facts = FactSearch(context)
        self._reminders = ReminderHandlers(context)
        self._accounts = AccountHandlers(context)
        self._music = music = MusicHandlers(context, chance)
        self._model = chat_model = ModelHandlers(context, chance, self._handle)
        control = ControlHandlers(context)
        requests = RequestHandlers(context)
        answers = StatusTimeDirectionsHandlers(context)
        internet = InternetHandlers(context)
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
            meanings.SpokenCommand: CommandHandlers(context, rules).command,
            meanings.Decline: requests.decline,
            meanings.AskStatus: answers.status,
            meanings.AskTime: answers.time,
            meanings.AskDate: answers.date,
            AskSum: answers.sum,
            AskUnobservable: answers.unobservable,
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
            meanings.Chat: small_talk.chat,
            meanings.SayAgain: small_talk.say_again,
            meanings.OutOfScope: small_talk.out_of_scope,
            meanings.Unintelligible: small_talk.unintelligible,
            meanings.Overheard: small_talk.overheard,
        }
        self._groups: list[HandlerGroup] = [
            EmergencyHandlers(context),
            self._reminders,
            RecallHandlers(context, self._facts),
            self._accounts,
            VisitorHandlers(context),
            HouseholdHandlers(context),
            CameraHandlers(context, paced),
            chat_model,
        ]
        for group in self._groups:
            self.handlers |= group.handlers

    @property
    def owes_a_reply(self) -> bool:
        return any(group.owes_a_reply for group in self._groups)

    def attend(self) -> None:
        for group in self._groups:
            group.attend()

    def stop(self, speaker: str | None) -> None:
        for group in self._groups:
            group.stop(speaker)

    def respond(self, understood: Understood, speaker: str | None) -> Pending[None]:
        """Sympathy comes first, and then the reply to each part. If one is in doubt, its own model gets them all."""
        parts = self._without_repeats((understood, *understood.rest), speaker)
        may_chat = "chat" in self._context.permissions.rights_of(speaker)
        if understood.remark:
            self.handle_at_once(understood.remark, speaker)
        if understood.sympathy:
            self._context.replies.line(understood.sympathy)
        has_a_secret = isinstance(parts[-1].meaning, KeepSecret)  # which the model's tools would store for all
        is_for_model = may_chat and not has_a_secret and any(self._is_in_doubt(part.meaning) for part in parts)
        if is_for_model and understood.rest and (yield from self._ask_model(understood.text, speaker)):
            return
        for part in parts:
            try:
                if may_chat and (yield from self._answer_from_knowledge(part, speaker)):
                    continue
                if is_for_model and not understood.rest and (yield from self._ask_model(part.text, speaker)):
                    continue
                yield from self._handle(part.meaning, speaker)
            except Unavailable as cause:
                self._apologise(part.meaning, str(cause))

    def _without_repeats(self, parts: Sequence[Understood], speaker: str | None) -> list[Understood]:
        """Several parts that would get the same refusal, or the same "I did not understand", get it once."""
        kept: dict[object, Understood] = {}
        for index, part in enumerate(parts):
            is_puzzling = isinstance(part.meaning, meanings.Unintelligible)
            refusal = self._context.permissions.refusal(part.meaning, speaker)
            kept.setdefault(refusal or (meanings.Unintelligible if is_puzzling else index), part)
        return list(kept.values())

    def _answer_from_knowledge(self, part: Understood, speaker: str | None) -> Pending[bool]:
        is_trusted = role_of(speaker).is_trusted
        sources = part.sources
        if isinstance(part.meaning, meanings.Personal) and not is_trusted:  # it is refused, unless the notes serve
            sources = ("notes",)
        if (query := part.query) is None:
            return False
        if is_trusted and (yield from self._accounts.answer_from_messages(part.meaning, query, speaker)):
            return True
        for source in sources:
            if source == "notes" and (yield from self._facts.answer_from_notes(query)):
                return True
            if source == "memory" and is_trusted and (yield from self._answer_from_memory(query, speaker)):
                return True
        is_unanswered = is_trusted and isinstance(part.meaning, meanings.OutOfScope | meanings.LookUp | meanings.Chat)
        return is_unanswered and "memory" in sources and (yield from self._facts.tell_back(query, speaker, True))

    def _answer_from_memory(self, question: str, speaker: str | None) -> Pending[bool]:
        was_told = yield from self._facts.answer_from_memory(question, speaker)
        return was_told or self._reminders.answer_from_reminders(question, speaker)

    def _ask_model(self, words: str, speaker: str | None) -> Pending[bool]:
        return self._model.respond(words, speaker, str(self._context.inner_state.mood))

    def _is_in_doubt(self, meaning: Meaning) -> bool:
        """Whether the personality's own model, if it has one, may do better than the handler."""
        match meaning:
            case meanings.SpokenCommand():
                return not meaning.is_sure or bool(meaning.left_out and not meaning.order)
            case meanings.LookUp():
                return self._context.talk.wikipedia is None
            case meanings.Unintelligible():
                return meaning.line not in ("reply_nothing_heard", "reply_too_long")
            case _:
                return isinstance(meaning, meanings.OutOfScope | meanings.UnsureOrder | meanings.OrderWithoutPlace)

    def handle_at_once(self, meaning: Meaning, speaker: str | None) -> None:
        """For a meaning whose handler never waits."""
        for _ in self._handle(meaning, speaker):
            raise AssertionError(f"the handler of {meaning} has to wait.")

    def silence_music(self, speaker: str | None = None) -> None:
        self._music.silence(speaker)

    def _handle(self, meaning: Meaning, speaker: str | None) -> Pending[None]:
        if (line := self._context.permissions.refusal(meaning, speaker)) is not None:
            if line:
                self._context.replies.line(line)
            return
        if (named := with_recipient_named(meaning, self._context, speaker)) is None:
            return
        further = self.handlers[type(named)](named, speaker)
        if isinstance(further, Generator):
            is_slow = self._paced and isinstance(meaning, (*_SEEING, *_SERVICES))
            further = yield from (self._with_holding_line(meaning, further) if is_slow else further)
        if further is not None:
            yield from self._handle(further, speaker)

    def _with_holding_line(self, meaning: Meaning, steps: Pending[Meaning | None]) -> Pending[Meaning | None]:
        """A camera's model and a service take seconds, in which the speaker should know that they were heard."""
        replies = self._context.replies
        patience = self._context.clock.timer(SILENT_FOR)
        try:
            while True:
                next(steps)
                if patience.expired and not replies.said:
                    replies.line("reply_looking" if isinstance(meaning, _SEEING) else "reply_asking_service")
                yield
        except StopIteration as end:
            return end.value

    def _apologise(self, meaning: Meaning, why: str) -> None:
        replies = self._context.replies
        if service := _SERVICES.get(type(meaning)):
            replies.line("reply_no_service", service=service, why=why)
        else:
            replies.line("reply_cannot_see" if isinstance(meaning, _SEEING) else "reply_unknown", why=why)
