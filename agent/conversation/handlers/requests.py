"""Requests: done at once, put off until later, or asked about first."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ....configs.maps.marked_place import MarkedPlace
from ....core.errors import InputError, nearest
from ....core.names import with_article
from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import meanings
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.request_kinds import GO_TO_KIND, STOP_KIND, Request
from ....dialogue.understanding.slots import place_called, place_in_answer
from ....perception.scene.descriptions import spots_called
from ...tasks.queue import QueueFull
from ...tasks.task import OPERATOR, TaskRecord
from ..context import ConversationContext
from ..open_questions import OpenQuestion, yes_or_no_question
from ..permissions import role_of

LIKE_A_PLACE = 0.5  # the least cosine between what was said and a place's name


def guess_place(context: ConversationContext, said: str) -> Pending[str | None]:
    """The place that is spelt like what was said, or else the one that clearly means the same."""
    places = list(context.body.site.places)
    client = context.models.client
    if not (said and places):
        return None
    if (guess := nearest(said, places) or nearest(said, context.body.site.furniture)) or client is None:
        return guess
    with suppress(Unavailable):
        vectors = yield from context.think(lambda: client.embed([said, *map(plain, places)]))
        cosines = vectors[1:] @ vectors[0]
        *_, second, best = sorted([0.0, *cosines])
        return places[cosines.argmax()] if best >= max(LIKE_A_PLACE, second + 0.05) else None
    return None


def take_on(context: ConversationContext, make: Callable[[], TaskRecord]) -> None:
    """What it says of a task that it has taken on comes later, once that is on the disk."""
    try:
        context.work.requests.add(make())
    except (InputError, QueueFull) as refusal:
        context.replies.line("task_refused", why=" ".join(str(refusal).split()))


class RequestHandlers:
    """The handlers of the meanings that ask the robot to do something."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._work = context.work
        self._replies = context.replies
        self._places = context.body.site.places
        self._destinations = context.destinations

    def order(self, meaning: meanings.Order, speaker: str | None) -> None:
        request = meaning.request
        if request.place and not isinstance(request.place, MarkedPlace):
            exact = place_called(request.place, self._destinations)
            spots = [exact] if exact else spots_called(request.place, self._context.body.site)
            if not spots:
                return self._say_no_such_place(request.place.removeprefix("the "), speaker)
            if len(spots) > 1:
                return self._ask_which(spots, speaker)
            request = replace(request, place=spots[0])
        by = speaker or OPERATOR
        if request.kind is STOP_KIND:
            self._work.requests.ask_to_stop(request, by)
        elif self._context.overrides.paused:
            self._replies.line(role_of(speaker).paused_line)
        elif self._serves(request):
            take_on(self._context, lambda: self._work.intake.of_request(request, by))

    def order_for_later(self, meaning: meanings.OrderForLater, speaker: str | None) -> None:
        intake = self._work.intake
        request = meaning.request
        if self._serves(request):
            take_on(
                self._context,
                lambda: intake.put_off(
                    intake.of_request(request, speaker or OPERATOR), meaning.delay, meaning.by_clock
                ),
            )

    def unsure_order(self, meaning: meanings.UnsureOrder, speaker: str | None) -> None:
        """To "do you want me to go to the hall?", another place is an answer too."""
        request = meaning.request
        words = self._replies.phrasebook.line("reply_confirm", deed=request.deed)
        offer = yes_or_no_question(words, meanings.Order(request))

        def read(text: str) -> Meaning | None:
            return (self._going_to(text) if request.kind.needs_place else None) or offer.read(text)

        self._context.ask(speaker, OpenQuestion(words, read))

    def order_without_place(self, meaning: meanings.OrderWithoutPlace, speaker: str | None) -> Pending[Meaning | None]:
        if len(spots := spots_called(meaning.destination, self._context.body.site)) > 1:
            return self._ask_which(spots, speaker)
        if (guess := (yield from guess_place(self._context, meaning.destination))) is not None:
            return meanings.UnsureOrder(replace(meaning.request, place=guess))
        places = listing(list(self._places)) or "no places"
        if meaning.destination:
            return self._ask_where(speaker, "unknown_place", place=meaning.destination, places=places)
        self._ask_where(speaker, "reply_where_to", places=places)

    def decline(self, meaning: meanings.Decline, speaker: str | None) -> None:
        self._replies.line("reply_will_not")

    def _serves(self, request: Request) -> bool:
        if not (serves := self._work.branches.serves(request.intent)):
            self._replies.line("unable")
        return serves

    def _ask_which(self, spots: list[str], speaker: str | None) -> None:
        self._ask_where(speaker, "reply_which_one", places=" or ".join(map(with_article, spots)))

    def _ask_where(self, speaker: str | None, line: str, **blanks: str) -> None:
        self._context.ask(speaker, OpenQuestion(self._replies.phrasebook.line(line, **blanks), self._going_to))

    def _going_to(self, answer: str) -> Meaning | None:
        if (place := place_in_answer(answer, self._destinations)) is None:
            return None
        return meanings.Order(Request(GO_TO_KIND.name, f"go to {with_article(place)}", place))

    def _say_no_such_place(self, said: str, speaker: str | None) -> None:
        destinations = {plain(name): name for name in self._destinations}
        if guess := nearest(said, destinations):
            return self._ask_where(speaker, "which_place", place=said, guess=destinations[guess])
        self._ask_where(speaker, "unknown_place", place=said, places=listing(list(self._places)) or "no places")
