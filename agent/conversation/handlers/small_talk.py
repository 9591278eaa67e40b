"""Small talk in the robot's mood, care for someone who is unhappy, and replies to what it cannot serve."""

import random
import re
from collections.abc import Callable
from functools import cached_property

from ....core.worker import Pending
from ....dialogue.generation.small_talk import UPSET, ChatTurn, SmallTalk
from ....dialogue.understanding import meanings
from ....dialogue.understanding.answers import yes_or_no
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.router import Routed
from ....dialogue.understanding.topic_finder import TopicFinder
from ..context import ConversationContext
from ..own_model.handlers import ModelHandlers
from ..permissions import role_of
from .small_talk_blanks import small_talk_blanks

GENTLE_TURNS = 3  # after sad words, in which nothing is generated
LONGEST_YES_OR_NO = 4  # words
_OF_IT = r"\b(?:your?|u|ur|youre)\b"
_ASKS_ITS_OPINION = (
    r"\b(?:do|would) (?:you|u) (?:think|like|love|enjoy|prefer|believe|reckon|rather|wish|choose|pick)\b"
    r"|\byour (?:favou?rite|opinion|view)\b|\bif you\b"
)
_FOR_THE_HOUSEHOLD = ("reply_how_to_remember", "not_understood")  # lines that offer what a visitor may not have
_GRAVE_TOPICS = ("chat.despair", "chat.danger")  # no model answers these


class SmallTalkHandlers:
    """The handlers of the meanings that ask for nothing but a reply."""

    def __init__(
        self,
        context: ConversationContext,
        topics: TopicFinder,
        chat_model: ModelHandlers,
        chance: random.Random,
        is_consoling: Callable[[], bool],
    ) -> None:
        self._context = context
        self._replies = context.replies
        self._topics = topics
        self._chat_model = chat_model
        self._chance = chance
        self._is_consoling = is_consoling
        self._gentle_turns = 0
        self._last_chat = ""

    @cached_property
    def _small_talk(self) -> SmallTalk:
        style = self._context.talk.style
        return SmallTalk(
            self._topics.chat_topics, self._replies.phrasebook, str(style) if style else None, self._chance
        )

    def chat(self, meaning: meanings.Chat, speaker: str | None) -> Pending[Meaning | None]:
        context = self._context
        routed = meaning.routed
        history = list(self._replies.history)
        topic = self._small_talk.fitting(routed)
        blanks = small_talk_blanks(context, speaker, meaning.subject)
        self._count_gentle_turn(routed.feeling)
        mood = self._mood_for(routed)
        if routed.topic == "chat.how_are_you" and topic and mood != str(context.inner_state.mood):
            return self._replies.say(context.self_report.mood())  # the cheerful line would be untrue
        is_grave = topic and routed.topic in _GRAVE_TOPICS
        if not is_grave and (yield from self._chat_model.respond(meaning.words, speaker, mood)):
            return None
        if topic is None and self._gentle_turns > 0 and not (meaning.is_question or meaning.wants_deed):
            return self._replies.line("reply_sympathy" if routed.feeling <= UPSET else "reply_consoling")
        turn = ChatTurn(meaning.words, routed, mood, blanks, history, self._replies.heard)
        if topic is None and meaning.wants_deed:
            return self._replies.line("reply_cannot")
        if topic is None and meaning.is_question and not re.search(_ASKS_ITS_OPINION, routed.words):
            return self._replies.line("reply_no_answer" if re.search(_OF_IT, routed.words) else "reply_unknown")
        if topic is None and not meaning.is_question and re.match(_OF_IT, routed.words):
            return self._replies.line("reply_unclear")
        yield from self._reply(turn, speaker)

    def say_again(self, meaning: meanings.SayAgain, speaker: str | None) -> None:
        if meaning.question:
            return self._replies.say(meaning.question)
        if not self._replies.history:
            return self._replies.line("reply_nothing_heard")
        self._replies.say(self._replies.history[-1]["content"])

    def out_of_scope(self, meaning: meanings.OutOfScope, speaker: str | None) -> None:
        self._replies.line("reply_cannot" if meaning.wants_deed else "reply_unknown")

    def unintelligible(self, meaning: meanings.Unintelligible, speaker: str | None) -> None:
        if meaning.line == "not_understood" and self._answers_its_small_talk():
            return self._replies.line("reply_to_answer")
        is_for_household = meaning.line in _FOR_THE_HOUSEHOLD and not role_of(speaker).is_trusted
        self._replies.line("reply_unclear" if is_for_household else meaning.line)

    def overheard(self, meaning: meanings.Overheard, speaker: str | None) -> None:
        """It calls for no reply."""

    def _reply(self, turn: ChatTurn, speaker: str | None) -> Pending[None]:
        """A written line, and then perhaps a generated question."""
        context = self._context
        small_talk = self._small_talk
        phrasebook = self._replies.phrasebook
        client = context.models.client
        if client is None:
            self._last_chat = small_talk.reply(turn).text
            return self._replies.tell(self._last_chat, speaker)
        may_ask = small_talk.may_ask_more(turn)
        opener = (yield from context.think(lambda: small_talk.opener(turn, client))) if may_ask else None
        reply = small_talk.reply(turn, opener)
        text = reply.text
        if reply.wants_restyling:
            text = yield from context.think(lambda: small_talk.restyled(reply.text, turn.mood, client))
        self._replies.tell(text, speaker)
        if may_ask and not self._is_consoling():
            manner = phrasebook.manner
            question = yield from context.think(lambda: small_talk.question(turn, manner, client))
            if question and not phrasebook.said.has(question):
                phrasebook.said.add(question, is_personal=True)
                self._replies.tell(question, speaker)

    def _answers_its_small_talk(self) -> bool:
        """Whether the words are a yes or a no to a question of its own. With models, the router finds their topic."""
        last = self._replies.history[-1:]
        has_asked = "?" in self._last_chat and any(one["content"].endswith(self._last_chat) for one in last)
        heard = self._replies.heard
        return has_asked and len(heard.split()) <= LONGEST_YES_OR_NO and yes_or_no(heard) is not None

    def _count_gentle_turn(self, feeling: float) -> None:
        if feeling <= UPSET:
            self._gentle_turns = GENTLE_TURNS
        elif feeling < -UPSET:
            self._gentle_turns -= 1
        else:
            self._gentle_turns = 0

    def _mood_for(self, routed: Routed) -> str:
        """The robot keeps a low mood to itself with someone who is unhappy, or glad, unless it is asked how it is."""
        is_glad = routed.feeling > -UPSET
        if self._is_consoling() or (is_glad and routed.topic != "chat.how_are_you"):
            return "positive"
        return str(self._context.inner_state.mood)
