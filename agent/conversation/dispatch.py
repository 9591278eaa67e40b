"""Who answers each intent."""

import random
import re
from functools import cached_property

from ....core.pretrained import Unavailable
from ....dialogue.generation.phrasebook import listing
from ....dialogue.generation.questions import Question
from ....dialogue.understanding import slots
from ....dialogue.understanding.grammar import PLAINLY, QUERIES
from ....dialogue.understanding.router import Routed
from ....hal.messages import VISITOR, Image, Utterance
from ..context import Mind, Steps
from ..curiosity import Curiosity
from ..interpreter import Understander
from .internet import SERVICES, Errands
from .lookup import Recollection
from .own_knowledge import Answers
from .requests import Orders
from .small_talk import Chatting

_ASKING = {*QUERIES, "chat"} - {"weather"}  # intents whose questions its notes or its memory may answer better


class Responder:
    def __init__(self, mind: Mind, curiosity: Curiosity, chance: random.Random) -> None:
        self._mind, self._curiosity, self._chance, self._replies = mind, curiosity, chance, mind.replies
        self.orders, self.errands, self._recollection = Orders(mind), Errands(mind, chance), Recollection(mind)
        self._answers = Answers(mind, self.orders)
        self.understander = Understander(mind, self.orders)
        self._question: Question | None = None

    @cached_property
    def chatting(self) -> Chatting:
        return Chatting(self._mind, self.understander.topics, self._answers, self.orders, self._chance)

    def takes_as_answer(self, routed: Routed) -> bool:
        return self._question is not None and (routed.nearness < PLAINLY or routed.intent in ("chat", "remember"))

    def respond(
        self, routed: Routed, utterance: Utterance, answering: bool, follows_up: bool, consoling: bool
    ) -> Steps[None]:
        """`answering` is true for words that could be the answer to a question."""
        mind, text = self._mind, routed.words if routed.words.startswith("about ") else utterance.text
        question, self._question = self._question if answering and self.takes_as_answer(routed) else None, None
        if question and self._curiosity.keep(question, utterance.text, utterance.speaker):
            for goal in mind.inner_state.personality.goals.values():
                if goal.meets and goal.tree.stem == "ask":
                    mind.inner_state.drives.ease(goal.meets, goal.relief)
            return self._replies.line("thanks_for_answer")
        if utterance.speaker == VISITOR and routed.intent in ("remember", "recall", "forget"):
            if not (yield from self._recollection.from_notes(text)):
                self._replies.line("not_for_visitors")
            return
        if routed.feeling < -0.45 and routed.intent not in ("chat", "scold", "stop"):
            self._replies.line("reply_sympathy")
        try:
            if not (yield from self._from_what_it_was_told(routed, text, utterance.speaker == VISITOR)):
                yield from self._dispatch(routed, utterance, text, follows_up, consoling)
        except Unavailable as cause:
            if routed.intent in SERVICES:
                self._replies.line("reply_no_service", service=SERVICES[routed.intent], why=str(cause))
            else:
                self._replies.line("reply_cannot_see" if routed.intent == "photo" else "reply_unknown", why=str(cause))

    def look_at(self, image: Image) -> Steps[None]:
        try:
            self._question = yield from self._curiosity.describe(image)
        except Unavailable as cause:
            self._replies.line("reply_cannot_see", why=str(cause))

    def _from_what_it_was_told(self, routed: Routed, text: str, visitor: bool) -> Steps[bool]:
        intent, named = routed.intent, slots.places_in(routed.words, self._mind.body.site.places)
        asks = slots.is_question(text) or intent in ("lookup", "recall", "directions")
        if routed.topic == "recall":
            return (yield from self._recollection.from_memory(text)) or (yield from self._recollection.from_notes(text))
        if not asks or intent not in _ASKING or routed.nearness >= PLAINLY or (named and intent == "directions"):
            return False
        of_itself = intent in ("chat", "status", "why", "photo") and re.search(r"\byour?\b", routed.words)
        if not (of_itself and routed.nearness >= 0.7) and (yield from self._recollection.from_notes(text)):
            return True
        return not (of_itself or visitor) and (yield from self._recollection.from_memory(text))

    def _dispatch(
        self, routed: Routed, utterance: Utterance, text: str, follows_up: bool, consoling: bool
    ) -> Steps[None]:
        mind, answers, replies, errands, words = self._mind, self._answers, self._replies, self.errands, routed.words
        match routed.intent, routed.topic:
            case intent, _ if self.orders.covers(intent):
                if self.orders.stance(routed) == "refusal":
                    return self.orders.refuse(routed)
                yield from self.orders.weigh(routed, utterance)
            case _, "why.mood":
                replies.say(answers.mood("reply_why_mood"))
            case (("stop" | "resume" | "why" | "praise" | "scold") as intent, _):
                mind.hearing.act(intent, None, utterance)
            case "status", topic:
                replies.say(answers.status(topic))
            case "remember", topic:
                self._recollection.remember(topic, utterance)
            case "remind", _ if utterance.speaker != VISITOR:
                self.orders.remind(utterance.text)
            case _, "recall.name":
                self._recollection.name(utterance)
            case "recall", _:
                vague = not slots.key_words(words)
                mind.hearing.act("recall", "", utterance) if vague else replies.line("nothing_recalled")
            case "forget", _:
                yield from self._recollection.forget(words, utterance)
            case _, "time.date":
                answers.date(words)
            case "time", _:
                yield from answers.time(words)
            case _, "directions.places":
                replies.line("reply_places", places=listing(list(mind.body.site.places)) or "no places")
            case "directions", _:
                yield from answers.directions(words, utterance.text)
            case "weather", _:
                yield from errands.weather(words, answers.today.weekday(), follows_up)
            case "lookup", _:
                if mind.talk.wikipedia or not (
                    mind.talk.model and (yield from self.chatting.by_model(utterance, "positive"))
                ):
                    yield from errands.lookup(text)
            case "related", _:
                yield from errands.related(text)
            case "news", _:
                yield from errands.news(words)
            case "music", topic:
                yield from errands.music(topic, text)
            case (("photo" | "remind"), _) if utterance.speaker == VISITOR:
                replies.line("unable")
            case "photo", _ if mind.body.robot.camera is None:
                replies.line("reply_no_camera")
            case _, "photo.take":
                yield from self._curiosity.photograph()
            case "photo", _:
                self._question = yield from self._curiosity.describe()
            case "repeat", _:
                replies.say(replies.history[-1]["content"]) if replies.history else replies.line("reply_nothing_heard")
            case "chat", _:
                yield from self.chatting.chat(routed, utterance, consoling)
            case _, "none.strange":
                replies.line("reply_unclear")
            case _:
                if not (mind.talk.model and (yield from self.chatting.by_model(utterance, "positive"))):
                    wants_a_deed = not slots.is_question(text) or re.match(r"(?:can|could|will|would) you\b", words)
                    replies.line("reply_cannot" if wants_a_deed else "reply_unknown")
