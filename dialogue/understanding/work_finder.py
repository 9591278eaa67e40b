"""Words that ask for work, found by rule: an action's phrase, an order with a time, or an example word for word."""

import re
from collections.abc import Collection
from dataclasses import replace
from datetime import datetime
from typing import Any

from ...configs.schemas.personality import Personality
from . import meanings, slots
from .action_phrases import ActionPhrases
from .fixed_phrases import match_phrase, plain
from .meanings import Meaning
from .request_kinds import REQUEST_KINDS, STOP_KIND, Request
from .times.orders import timed_order


class WorkFinder:
    """It needs no model and keeps no state, so any thread may use it. `places` may grow while it is in use."""

    def __init__(self, personality: Personality, places: Collection[str]) -> None:
        self._places = places
        self._own_actions = personality.actions
        self._examples = {
            plain(text): personality.action_of(name)
            for name, intent in personality.intents.items()
            for text in intent.examples
        }
        actions = {name: one for name, one in personality.all_actions.items() if name not in personality.intents}
        self._actions = actions
        self._phrases = ActionPhrases(actions, places)

    def find(self, text: str, now: datetime) -> meanings.Order | meanings.OrderForLater | None:
        """An action's phrase with a place that is unknown is still found, to be refused.

        An order whose time is in doubt is left to the `CommandFinder`, which asks about it.
        """
        if plain(text) in self._examples:
            return None
        rest, timing = timed_order(text, now) or ("", None)
        if timing and (request := self._plain_request(rest)):
            if timing.delay is None:
                return None
            return meanings.OrderForLater(replace(request, words=text), timing.delay, timing.by_clock)
        whole = self._phrases.match(text)
        return meanings.Order(whole[0]) if whole else None

    def own_step(self, clause: str) -> dict[str, Any] | None:
        """The step of one clause that is a phrase or an example of the personality's own."""
        if action := self._examples.get(plain(clause)):
            places = slots.places_in(plain(clause), self._places)
            return {"do": action} | ({"place": places[0]} if places else {})
        if (found := self._phrases.match(clause)) is None or found[0].intent not in self._own_actions:
            return None
        return None if self.runs_on(found[0]) else {"do": found[0].intent, **dict(found[0].values)}

    def runs_on(self, request: Request) -> bool:
        """Whether a place, a thing or a person in an action's phrase has taken in the clauses that follow it."""
        parameters = self._actions[request.intent].parameters if request.intent in self._actions else {}
        kinds = ("place", "thing", "person")
        names = [value for key, value in request.values if key in parameters and parameters[key].type in kinds]
        return any(one not in self._places and re.search(r"(?i)[,;.] | (?:and|then) ", str(one)) for one in names)

    def completed(self, meaning: Meaning) -> Meaning:
        """For what the router has taken for an action with parameters. Their values are guesses, so it asks first."""
        if not isinstance(meaning, meanings.Order | meanings.OrderForLater | meanings.UnsureOrder):
            return meaning
        request = meaning.request
        action = self._own_actions.get(request.intent)
        if action is None or not action.parameters or request.intent in REQUEST_KINDS:
            return meaning
        if isinstance(meaning, meanings.OrderForLater):
            return meanings.Unintelligible("reply_unclear")
        return meanings.UnsureOrder(self._phrases.guess(request.intent, request.words))

    def _plain_request(self, text: str) -> Request | None:
        if (found := self._phrases.match(text)) and found[1]:
            return found[0]
        intent, about = match_phrase(text)
        if intent not in REQUEST_KINDS or intent == STOP_KIND.name:
            return None
        place = slots.place_called(about or "", self._places)
        return Request(intent, text, place) if place or not about else None
