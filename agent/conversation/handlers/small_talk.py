"""Chit-chat in the robot's mood, and care for someone who is unhappy."""

import random
from collections.abc import Mapping
from contextlib import suppress

from ....configs.schemas.talk import ChatTopic
from ....core.pretrained import Unavailable
from ....dialogue.generation.chat_model import brief, propose
from ....dialogue.generation.small_talk import OPENING, UPSET, ChatTurn, SmallTalk
from ....dialogue.understanding import slots
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.router import Routed
from ....hal.messages import VISITOR, Utterance
from ...tasks.requests import Request
from ..context import Mind, Steps
from .own_knowledge import Answers
from .requests import Orders

GENTLE_TURNS = 3  # after sad words, in which nothing is generated
TOLD = 12  # facts that a chat model is given
_URGENT = ("chat.despair", "chat.danger")


class Chatting:
    def __init__(
        self, mind: Mind, topics: Mapping[str, ChatTopic], answers: Answers, orders: Orders, chance: random.Random
    ) -> None:
        self._mind, self._answers, self._orders, self._chance, self._replies = (
            mind,
            answers,
            orders,
            chance,
            mind.replies,
        )
        self.small_talk = SmallTalk(topics, str(mind.talk.style) if mind.talk.style else None, chance)
        self._gentle = 0

    def chat(self, routed: Routed, utterance: Utterance, consoling: bool) -> Steps[None]:
        mind, text, history = self._mind, utterance.text, list(self._replies.history)
        topic, blanks = self.small_talk.fitting(routed), self._answers.blanks(utterance.speaker, text)
        self._gentle = GENTLE_TURNS if routed.feeling <= UPSET else (self._gentle - 1) * (routed.feeling < -UPSET)
        mood = str(mind.inner_state.mood) if routed.topic == "chat.how_are_you" and not consoling else None
        mood = mood or ("positive" if consoling or routed.feeling > -UPSET else str(mind.inner_state.mood))
        if routed.topic == "chat.how_are_you" and topic and mood != str(mind.inner_state.mood):
            return self._replies.say(self._answers.mood())
        if mind.talk.model and not (topic and routed.topic in _URGENT) and (yield from self.by_model(utterance, mood)):
            return
        if topic is None and self._gentle > 0 and not slots.is_question(text):
            return self._replies.line("reply_sympathy" if routed.feeling <= UPSET else "reply_consoling")
        turn = ChatTurn(text, routed, mood, blanks, history)
        self._replies.say((yield from mind.think(lambda: self.small_talk.reply(turn, mind.models))))

    def by_model(self, utterance: Utterance, mood: str) -> Steps[bool]:
        """Whether the personality's own model answered. What it proposes is put to the person, and then checked."""
        mind, answers, seed = self._mind, self._answers, self._chance.randrange(2**31)
        if (models := mind.models) is None:
            return False
        possible, asked = {one.deed: one for one in self._orders.possible()}, slots.key_words(utterance.text)
        facts = sorted((fact.words for fact in mind.memory.facts), key=lambda fact: len(asked & slots.key_words(fact)))
        state = f"{answers.status('status')} {answers.whereabouts()} {answers.mood()}"
        system = brief(
            answers.blanks(utterance.speaker, ""),
            mood,
            state,
            facts[-TOLD:] * (utterance.speaker != VISITOR),
            [*possible, "stop"],
        )
        messages = [
            {"role": "system", "content": system},
            *self._replies.history,
            {"role": "user", "content": utterance.text},
        ]
        try:
            text, deed = yield from mind.think(lambda: propose(mind.talk, messages, models, seed))
        except Unavailable as cause:
            mind.note_once(f"The chat model did not answer, so the default did: {cause}.")
            return False
        if deed is None:
            self._replies.say(text)
        elif plain(deed) == "stop":
            mind.hearing.act("stop", None, utterance)
        elif one := next((one for words, one in possible.items() if plain(words) == plain(deed)), None):
            self._orders.ask_about(Request(one.intent, utterance.text, one.place))
        else:
            self._replies.line("unable")
        return True

    def warm_up(self) -> None:
        """From a thread of its own."""
        models, talk = self._mind.models, self._mind.talk
        style, hello = str(talk.style) if talk.style else None, {"role": "user", "content": "Hello."}
        calls = [("positivity", ["Hello."]), ("drafts", [*OPENING, hello], 0, 0)]
        if talk.model:  # the default writer is then loaded only if that fails
            calls[1:] = [("reply", talk.model, [hello], 0, 1.0)] * isinstance(talk.model, str)
        calls += [("read", "Who?", "Me.")] * bool(talk.notes or talk.wikipedia) + [
            ("restyle", "Good.", "negative", style)
        ]
        assert models is not None
        for call in calls:
            with suppress(Unavailable):
                models.call(*call)
