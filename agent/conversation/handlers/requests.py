"""Turning loosely worded requests into checked ones: at once, later, or after asking."""

import re
from contextlib import suppress
from typing import NamedTuple

from ....core.calendar import format_time_of_day
from ....core.errors import nearest
from ....core.pretrained import Unavailable
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import slots
from ....dialogue.understanding.fixed_phrases import REQUESTS, plain
from ....dialogue.understanding.router import Routed
from ....hal.messages import Utterance
from ...tasks.requests import Request
from ..context import Mind, Steps

SURE, OWN_SURE = 0.5, 0.72  # cosines with the nearest example
LIKE_A_PLACE = 0.5


class _Planned(NamedTuple):
    due: float
    what: Request | str  # or a reminder


class Orders:
    """`offer` is the request that the robot has asked about, and `where_to` is true if it has asked for a place."""

    def __init__(self, mind: Mind) -> None:
        self._mind, self._replies, self._places = mind, mind.replies, mind.body.site.places
        self.planned: list[_Planned] = []
        self.offer: Request | None = None
        self.where_to = False

    def covers(self, intent: str) -> bool:
        return intent != "stop" and (intent in REQUESTS or intent in self._mind.requests.own)

    def possible(self) -> list[Request]:
        handled = sorted(self._mind.requests.handled - {"stop"})
        return [
            Request(intent, "", place)
            for intent in handled
            for place in (self._places if intent == "go_to" else [None])
        ]

    def stance(self, routed: Routed) -> slots.SpeechAct:
        if routed.nearness == 1:
            return "order"
        stance = slots.stance(routed.words, routed.intent)
        sure = OWN_SURE if routed.intent in self._mind.requests.own else SURE
        return "unclear" if stance == "order" and routed.nearness < sure else stance

    def weigh(self, routed: Routed, utterance: Utterance) -> Steps[None]:
        named, stance, now = slots.places_in(routed.words, self._places), self.stance(routed), self._mind.calendar.now
        takes_a_place = routed.intent == "go_to" or routed.intent not in REQUESTS
        request = Request(routed.intent, utterance.text, named[0] if named and takes_a_place else None)
        if routed.intent == "go_to" and not named:
            if (guess := (yield from self.guess_place(routed.words))) is None:
                return self._ask_where(routed.words)
            request, stance = Request("go_to", utterance.text, guess), "unclear"
        if stance != "order" or (len(named) > 1 and "from" not in routed.words.split()):
            self.ask_about(request)
        elif (later := slots.delay_in(utterance.text, now)) and " for " not in f" {routed.words} ".replace(
            " for me ", " "
        ):
            self._plan(now + later[0], request)
            self._replies.line("reply_later", time=format_time_of_day(now + later[0]), deed=request.deed)
        else:
            self.give(request, utterance.speaker)

    def refuse(self, routed: Routed) -> None:
        """If it is doing that very thing, it leaves off."""
        requests, named = self._mind.requests, slots.places_in(routed.words, self._places)

        def meant(request: Request | str) -> bool:
            return (
                isinstance(request, Request)
                and request.intent == routed.intent
                and (not named or request.place in named)
            )

        self.planned = [one for one in self.planned if not meant(one.what)]
        if requests.current and meant(requests.current):
            requests.drop()
        self._replies.line("reply_will_not")

    def ask_about(self, request: Request) -> None:
        self.offer = request
        self._replies.line("reply_confirm", deed=request.deed)

    def give(self, request: Request, speaker: str | None) -> None:
        self._mind.hearing.act(request.intent, request.place, Utterance(request.words, speaker))

    def guess_place(self, words: str) -> Steps[str | None]:
        said, models, places = slots.destination(words), self._mind.models, list(self._places)
        if not (said and self._places):
            return None
        if (guess := nearest(said, self._places)) or models is None:
            return guess
        with suppress(Unavailable):
            vectors = yield from self._mind.think(lambda: models.embed([said, *map(plain, places)]))
            cosines = vectors[1:] @ vectors[0]
            *_, second, best = sorted([0.0, *cosines])
            return places[cosines.argmax()] if best >= max(LIKE_A_PLACE, second + 0.05) else None
        return None

    def remind(self, text: str) -> None:
        if (found := slots.delay_in(text, now := self._mind.calendar.now)) is None:
            return self._replies.line("reply_when")
        about = re.search(r"\b(?:me|reminder|timer|alarm) (?:to|that|about|of) (.+?)[.!?]*$", found[1], re.I)
        self._plan(now + found[0], about[1] if about else "the time is up")
        self._replies.line("reply_will_remind", time=format_time_of_day(now + found[0]))

    def cancel(self) -> None:
        """Every motion that is offered or planned. Reminders stay."""
        self.offer, self.where_to = None, False
        self.planned = [one for one in self.planned if isinstance(one.what, str)]

    def attend(self) -> None:
        if self.planned and self.planned[0].due <= self._mind.calendar.now:
            what = self.planned.pop(0).what
            if isinstance(what, Request):
                self.give(what, None)
            else:
                self._replies.say(self._replies.phrasebook.line("reply_reminder", about=what), to_operator=True)

    def _plan(self, due: float, what: Request | str) -> None:
        self.planned = sorted([*self.planned, _Planned(due, what)], key=lambda one: one.due)

    def _ask_where(self, words: str) -> None:
        self.where_to, places = True, listing(list(self._places)) or "no places"
        if said := slots.destination(words):
            return self._replies.line("unknown_place", place=said, places=places)
        self._replies.line("reply_where_to", places=places)
