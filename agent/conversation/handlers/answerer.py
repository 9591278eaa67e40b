"""The robot's answer to a question, for a tree to say: found by the conversation's handlers, and not yet spoken."""

import random
from collections.abc import Callable, Generator
from dataclasses import replace
from typing import Any, NamedTuple

from ....core.pretrained import Unavailable
from ....core.service import Service
from ....core.worker import Pending
from ....dialogue.generation.small_talk import ChatTurn, SmallTalk
from ....dialogue.understanding import meanings, parsing
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.router import Routed
from ....dialogue.understanding.topic_finder import TopicFinder
from ....hal.messages import VISITOR
from ..context import ConversationContext
from ..recall.fact_search import FactSearch
from ..replies import Replies
from ..routing import Routing
from .internet import InternetHandlers
from .small_talk_blanks import small_talk_blanks
from .status_time_directions import StatusTimeDirectionsHandlers

_NO_ANSWER = (  # the lines by which a handler says that it has none
    *("reply_unknown", "reply_switched_off", "reply_not_found", "reply_about_what"),
    *("reply_off_map", "reply_no_way", "reply_time_here"),
)


class FoundAnswer(NamedTuple):
    """Words to say. Unless it `is_known`, they say only that the robot has no answer to give."""

    text: str
    is_known: bool


class _Unspoken(Replies):
    """Keeps what a handler would have said."""

    is_known = True

    def line(self, key: str, **blanks: str) -> None:
        self.is_known = self.is_known and key not in _NO_ANSWER
        super().line(key, **blanks)

    def tell(self, text: str, to: str | None, is_report: bool = False) -> None:
        self.said.append(text)


class Answerer(Service):
    """Answers as it would answer a visitor, so that nothing personal is given out. It takes up no order or offer."""

    def __init__(
        self, context: ConversationContext, topics: TopicFinder, routing: Routing, chance: random.Random
    ) -> None:
        self._context = context
        self._topics = topics
        self._routing = routing
        self._chance = chance
        self._facts = FactSearch(context)

    def answer(self, question: str) -> Pending[FoundAnswer]:
        """`question` may also name what is asked for, as "the time" does."""
        routed = self._topics.at_once(question, "", by_rules_alone=True)
        if routed is None and (note := (yield from self._facts.find_note(question))):
            return FoundAnswer(note, True)
        routed = routed or (yield from self._routing.route(question, "", may_wait=True))
        found = None
        if isinstance(routed, Routed):
            found = yield from self._from_topic(routed, question)
        return found or self._refusal("reply_unknown")

    def _refusal(self, line: str) -> FoundAnswer:
        return FoundAnswer(self._context.replies.phrasebook.line(line), False)

    def _from_topic(self, routed: Routed, question: str) -> Pending[FoundAnswer | None]:
        context = self._context
        meaning = parsing.meaning_of_topic(routed, question, context.circumstances(self._topics.own_intents))
        if isinstance(meaning, meanings.Chat):
            return self._small_talk(meaning)
        if isinstance(meaning, meanings.Personal):
            return self._refusal("reply_not_aloud")
        if routed.intent == "remind" or parsing.sets_moving(routed.intent, self._topics.own_intents):
            return self._refusal("reply_only_answering")
        unspoken = _Unspoken(context.body, context.replies.phrasebook, context.body.events)
        if (handler := _handlers(replace(context, replies=unspoken)).get(type(meaning))) is None:
            return None
        try:
            if isinstance(handling := handler(meaning, VISITOR), Generator):
                yield from handling
        except Unavailable:
            return None
        return FoundAnswer(" ".join(unspoken.said), unspoken.is_known) if unspoken.said else None

    def _small_talk(self, meaning: meanings.Chat) -> FoundAnswer | None:
        """Only a line that is written for the topic. Nothing is generated or restyled."""
        context = self._context
        small_talk = SmallTalk(self._topics.chat_topics, context.replies.phrasebook, None, self._chance)
        if small_talk.fitting(meaning.routed) is None:
            return None
        blanks = small_talk_blanks(context, VISITOR, meaning.subject)
        turn = ChatTurn(meaning.words, meaning.routed, str(context.inner_state.mood), blanks, [])
        return FoundAnswer(small_talk.reply(turn).text, True)


def _handlers(context: ConversationContext) -> dict[type[Meaning], Callable[[Any, str], object]]:
    """Those that only answer. A chat model is left out, since its words are not checked for truth."""
    own = StatusTimeDirectionsHandlers(context)
    internet = InternetHandlers(context)
    return {
        meanings.AskStatus: own.status,
        meanings.AskTime: own.time,
        meanings.AskDate: own.date,
        meanings.AskTeam: own.team,
        meanings.AskPlaces: own.places,
        meanings.AskDirections: own.directions,
        meanings.AskWeather: internet.weather,
        meanings.LookUp: internet.look_up,
        meanings.AskNews: internet.news,
    }
