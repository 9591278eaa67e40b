"""Requests: done at once, put off until later, asked about first, or taken back."""

from contextlib import suppress
from dataclasses import replace

from ....configs.maps.marked_place import MarkedPlace
from ....core.calendar import format_time_of_day
from ....core.errors import nearest
from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import meanings
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.request_kinds import Request
from ....dialogue.understanding.slots import place_called
from ...tasks.deferred_requests import Reminder
from ..context import ConversationContext
from ..permissions import role_of

LIKE_A_PLACE = 0.5  # the least cosine between what was said and a place's name


def guess_place(context: ConversationContext, said: str) -> Pending[str | None]:
    """The place that is spelt like what was said, or else the one that clearly means the same."""
    places = list(context.body.site.places)
    client = context.models.client
    if not (said and places):
        return None
    if (guess := nearest(said, places)) or client is None:
        return guess
    with suppress(Unavailable):
        vectors = yield from context.think(lambda: client.embed([said, *map(plain, places)]))
        cosines = vectors[1:] @ vectors[0]
        *_, second, best = sorted([0.0, *cosines])
        return places[cosines.argmax()] if best >= max(LIKE_A_PLACE, second + 0.05) else None
    return None


class RequestHandlers:
    """The handlers of the meanings that ask the robot to do something. Only `order` passes a request to the tree."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies
        self._places = context.body.site.places

    def order(self, meaning: meanings.Order, speaker: str | None) -> None:
        request = meaning.request
        if request.place and not isinstance(request.place, MarkedPlace):
            if (place := place_called(request.place, self._places)) is None:
                return self._say_no_such_place(request.place.removeprefix("the "))
            request = replace(request, place=place)
        if not self._context.requests.submit(request):
            self._replies.line(role_of(speaker).paused_line)

    def order_for_later(self, meaning: meanings.OrderForLater, speaker: str | None) -> None:
        due = self._context.calendar.now + meaning.delay
        self._context.schedule.add(due, meaning.request)
        self._replies.line("reply_later", time=format_time_of_day(due), deed=meaning.request.deed)

    def unsure_order(self, meaning: meanings.UnsureOrder, speaker: str | None) -> None:
        self._context.open_questions.open_offer(meaning.request)
        self._replies.line("reply_confirm", deed=meaning.request.deed)

    def order_without_place(self, meaning: meanings.OrderWithoutPlace, speaker: str | None) -> Pending[Meaning | None]:
        if (guess := (yield from guess_place(self._context, meaning.destination))) is not None:
            return meanings.UnsureOrder(replace(meaning.request, place=guess))
        self._context.open_questions.open_where()
        places = listing(list(self._places)) or "no places"
        if meaning.destination:
            return self._replies.line("unknown_place", place=meaning.destination, places=places)
        self._replies.line("reply_where_to", places=places)

    def countermand(self, meaning: meanings.Countermand, speaker: str | None) -> None:
        """If it is doing that very thing, it leaves off."""
        requests = self._context.requests

        def is_meant(request: Request) -> bool:
            return request.intent == meaning.intent and (not meaning.places or request.place in meaning.places)

        self._context.schedule.cancel_requests(is_meant)
        if requests.current and is_meant(requests.current):
            requests.drop()
        self._replies.line("reply_will_not")

    def decline(self, meaning: meanings.Decline, speaker: str | None) -> None:
        self._replies.line("reply_will_not")

    def remind(self, meaning: meanings.Remind, speaker: str | None) -> None:
        if meaning.delay is None:
            return self._replies.line("reply_when")
        due = self._context.calendar.now + meaning.delay
        self._context.schedule.add(due, Reminder(meaning.about))
        self._replies.line("reply_will_remind", time=format_time_of_day(due))

    def _say_no_such_place(self, said: str) -> None:
        places = {plain(name): name for name in self._places}
        if guess := nearest(said, places):
            return self._replies.line("which_place", place=said, guess=places[guess])
        self._replies.line("unknown_place", place=said, places=", ".join(places.values()) or "no places")
