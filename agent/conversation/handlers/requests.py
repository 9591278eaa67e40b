"""Requests: done at once, put off until later, asked about first, or taken back."""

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
from ....dialogue.understanding.request_kinds import COMMAND, GO_TO_KIND, STOP_KIND, Request, request_kind
from ....dialogue.understanding.slots import key_words, place_called, place_in_answer
from ....perception.scene.descriptions import spots_called
from ...tasks.queue import QueueFull
from ...tasks.task import OPERATOR, TaskRecord, TaskStep
from ..context import ConversationContext
from ..open_questions import OpenQuestion, yes_or_no_question
from ..permissions import role_of

MOST_NAMED = 3  # tasks, in one sentence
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
                return self._say_no_such_place(request.place.removeprefix("the "))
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

    def countermand(self, meaning: meanings.Countermand, speaker: str | None) -> None:
        """It cancels such requests of the speaker's, and such an order of anyone's."""
        by = speaker or OPERATOR

        def is_meant(record: TaskRecord) -> bool:
            is_anyones = record.source == "order" and role_of(speaker).is_trusted
            may_cancel = is_anyones or (record.is_spoken and by in (record.by, OPERATOR))
            if record.intent == COMMAND:
                action = request_kind(meaning.intent).action or meaning.intent
                steps = [step for step in record.steps[record.steps_done :] if step["do"] == action]
            else:
                steps = record.steps[:1] if record.intent == meaning.intent else []
            return may_cancel and any(_is_about(step, meaning) for step in steps)

        meant = list(filter(is_meant, self._work.agenda.queue.open.values()))
        if not meant and not role_of(speaker).is_trusted:
            return self._replies.line("not_yours_to_cancel")
        wider = [f'"{one.words}"' for one in meant if len(one.steps) - one.steps_done > 1]  # more goes than was named
        self._work.requests.cancel(meant.__contains__, f"{_named(by)} took it back", by)
        line = "task_called_off" if wider else "reply_will_not"
        self._context.writer.when_written(lambda _: self._replies.line(line, tasks=listing(wider)))

    def call_off(self, meaning: meanings.CallOff, speaker: str | None) -> None:
        """Only what the speaker has asked for by word."""
        by = speaker or OPERATOR
        own = [one for one in self._work.agenda.queue.open.values() if one.is_spoken and one.by == by]
        if not meaning.every:
            own = [one for one in own if one is self._work.agenda.current] or own[-1:]
        if not own:
            return self._replies.line("nothing_to_call_off")
        self._work.requests.cancel(own.__contains__, f"{_named(by)} cancelled it", by)
        tasks = listing([f'"{one.words}"' for one in own]) if len(own) <= MOST_NAMED else f"{len(own)} tasks"
        self._context.writer.when_written(
            lambda safe: self._replies.line("task_called_off" if safe else "not_stored", tasks=tasks)
        )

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

    def _say_no_such_place(self, said: str) -> None:
        places = {plain(name): name for name in self._places}
        destinations = {plain(name): name for name in self._destinations}
        if guess := nearest(said, destinations):
            return self._replies.line("which_place", place=said, guess=destinations[guess])
        self._replies.line("unknown_place", place=said, places=", ".join(places.values()) or "no places")


def _is_about(step: TaskStep, refusal: meanings.Countermand) -> bool:
    values = {value for value in step.values() if isinstance(value, str)}
    is_there = not refusal.places or not values.isdisjoint(refusal.places)
    return is_there and (not refusal.keys or not refusal.keys.isdisjoint(key_words(str(step.get("what", "")))))


def _named(by: str) -> str:
    return "the operator" if by == OPERATOR else by
