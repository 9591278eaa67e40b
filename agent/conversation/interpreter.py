"""From words to one typed meaning: by a fixed phrase, as the answer to the robot's question, or by the router."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from ...core.worker import Pending
from ...dialogue.generation.small_talk import UPSET
from ...dialogue.understanding import meanings, parsing, slots
from ...dialogue.understanding.fixed_phrases import PhraseMatch, phrase_in, plain
from ...dialogue.understanding.grammar import PLAINLY, QUERIES
from ...dialogue.understanding.meanings import Meaning
from ...dialogue.understanding.odd_input import in_words, oddity
from ...dialogue.understanding.request_kinds import GO_TO_KIND, REQUEST_KINDS, Request
from ...dialogue.understanding.router import Routed
from ...dialogue.understanding.topic_finder import TopicFinder
from ...dialogue.understanding.work_finder import WorkFinder
from ...hal.messages import Utterance
from .context import ConversationContext
from .permissions import role_of
from .routing import Routing

URGENT_INTENTS = ("stop", "emergency_stop", "pause")
OFFER_LASTS = 60.0  # s
DISTRESSED = -0.45  # the feeling from which sympathy comes before the reply
_YES = r"(?:(?:yes|yeah|yep|yup|y|ok|okay|sure|please|do|go on|go ahead|thanks|thank you|i do|then) ?)+|of course"
_NO = r"(?:no|nope|nah|n|not now|don't|never mind)\b(?: \w+){0,2}"
_ASKING = {*QUERIES, "chat"} - {"weather"}  # intents whose questions its notes or its memory may answer better

KnowledgeSource = Literal["notes", "memory"]


@dataclass(frozen=True)
class Understood:
    """What was made of one utterance.

    - `intent` and `text` are what is announced as heard;
    - `feeling` is the speaker's, from -1 to 1;
    - `query` is what to search by, if the words were routed, and `sources` are where to search before the handler;
    - `interrupts_listener` holds if a skill was listening, and its next line would be tactless.
    """

    meaning: Meaning
    intent: str
    text: str
    feeling: float = 0.0
    needs_sympathy: bool = False
    query: str | None = None
    sources: tuple[KnowledgeSource, ...] = ()
    interrupts_listener: bool = False

    @property
    def gives_work(self) -> bool:
        """Whether the words ask for a task that queues, and so are no answer to anything that a skill has asked."""
        if isinstance(self.meaning, meanings.Order):
            return self.meaning.request.intent not in REQUEST_KINDS
        return isinstance(self.meaning, meanings.OrderForLater | meanings.Remind | meanings.CallOff)


class Interpreter:
    """Interprets each utterance in the light of the one before. With `takes_thanks`, thanks are more than praise."""

    def __init__(self, context: ConversationContext, topics: TopicFinder, routing: Routing, takes_thanks: bool) -> None:
        self._context = context
        self._topics = topics
        self._work = WorkFinder(context.inner_state.personality, context.body.site.places)
        self._routing = routing
        self._takes_thanks = takes_thanks
        self._last_topic = ""

    def urgent(self, text: str) -> Understood | None:
        """The meaning of words such as "stop", which wait for nothing."""
        phrase = self._phrase(text)
        if phrase.intent not in URGENT_INTENTS:
            return None
        return Understood(parsing.meaning_of_phrase(phrase, text, self._takes_thanks), phrase.intent, text)

    def interpret(self, utterance: Utterance, listening: bool, silence: float) -> Pending[Understood]:
        """`listening` is true when a skill waits for an answer. `silence` is the time since the last turn [s]."""
        text = in_words(utterance.text)
        phrase = self._phrase(text)
        typed = role_of(utterance.speaker).types
        if work := self._work_by_rule(text, phrase, or_by_example=listening or not typed):
            self._context.open_questions.close_offer()
            self._last_topic = work.intent
            return work
        if phrase.intent == "none" and (self._context.models.client is None if listening else not typed):
            return Understood(meanings.Overheard(), "none", utterance.text)
        if typed and (answer := self._answer_to_offer(text, silence)):
            return answer
        routed = None
        if not self._is_final(phrase, text):
            routed = yield from self._routing.route(text, self._last_topic, may_wait=not listening)
        if isinstance(routed, Routed):
            return self._from_topic(routed, utterance._replace(text=text), listening)
        self._last_topic = phrase.intent
        if phrase.intent != "none":
            meaning = parsing.meaning_of_phrase(phrase, text, self._takes_thanks)
        elif listening:
            meaning = meanings.Overheard()
        else:
            meaning = routed or meanings.Unintelligible("not_understood")
        return Understood(meaning, phrase.intent, utterance.text)

    def work_in(self, text: str) -> Meaning | None:
        """For a task's words, from any thread. It neither reads nor changes the conversation."""
        text = in_words(text)
        phrase = self._phrase(text)
        if oddity(text):
            return None
        if work := self._work_by_rule(text, phrase, or_by_example=True):
            return work.meaning
        if phrase.intent != "none":
            return parsing.meaning_of_phrase(phrase, text, takes_thanks=False)
        if len(slots.clauses(text)) > 1:  # the router would do one clause, and drop the rest
            return None
        if (routed := self._routing.route_and_wait(text)) is None:
            return None
        return self._work.completed(parsing.meaning_of_topic(routed, text, self._circumstances()))

    def _work_by_rule(self, text: str, phrase: PhraseMatch, or_by_example: bool) -> Understood | None:
        """By an action's phrase. With `or_by_example`, also by the router's examples, which others reach later."""
        if found := self._work.find(self._topics.unaddressed(text), self._context.calendar.time_of_day):
            return Understood(found, found.request.intent, text)
        if not or_by_example or phrase.intent != "none" or oddity(text):
            return None
        routed = self._topics.at_once(text, "", by_rules_alone=True)
        if routed is None or not (
            routed.intent == "remind" or parsing.sets_moving(routed.intent, self._topics.own_intents)
        ):
            return None
        meaning = self._work.completed(parsing.meaning_of_topic(routed, text, self._circumstances()))
        return Understood(meaning, routed.intent, text)

    def _phrase(self, text: str) -> PhraseMatch:
        personality = self._context.inner_state.personality
        return phrase_in(text, personality.name, {name: goal.called for name, goal in personality.goals.items()})

    def _is_final(self, phrase: PhraseMatch, text: str) -> bool:
        """Whether a fixed phrase has the last word. The router may know better what a loose one is about."""
        context = self._context
        about = phrase.about or ""
        if phrase.intent == "none" or (phrase.intent == "praise" and self._last_topic == "chat.how_are_you"):
            return False
        if context.models.client is None:
            return True
        is_person = about in ("", "me", "myself") or plain(about) in context.memory.people
        match phrase.intent:
            case GO_TO_KIND.name:
                return slots.place_called(about, context.body.site.places) is not None
            case "remember":
                return not re.match(r"(?:where|what|who|when|how|my name\W*$)", about, re.I)
            case "introduce":
                return " and " not in text
            case "recall":
                return is_person
            case "forget":
                return is_person or (bool(context.memory.about(about)) and about[0].isupper())
            case _:
                return True

    def _answer_to_offer(self, text: str, silence: float) -> Understood | None:
        """The meaning of the words, if they answer "do you want me to" or "where to"."""
        questions = self._context.open_questions
        offer = questions.offer
        asked_where = questions.asked_where
        questions.close_offer()
        if silence > OFFER_LASTS or not (offer or asked_where):
            return None
        words = plain(text)
        named = re.sub(r"^(?:no |to |i meant? )+| please$", "", words)
        place = slots.place_called(named, self._context.body.site.places)
        if place and (asked_where or (offer and offer.kind.needs_place)):
            offer = Request(GO_TO_KIND.name, GO_TO_KIND.deed.format(place=place), place)
        elif re.fullmatch(_NO, words):
            return Understood(meanings.Decline(), "chat", text)
        elif not re.fullmatch(_YES, words):
            return None
        return Understood(meanings.Order(offer), offer.intent, text) if offer else None

    def _from_topic(self, routed: Routed, utterance: Utterance, listening: bool) -> Understood:
        context = self._context
        text = utterance.text
        may_be_answer = self._may_be_answer(routed, utterance)
        if listening and may_be_answer:
            return Understood(meanings.Overheard(), "chat", text, routed.feeling)
        meaning = self._work.completed(parsing.meaning_of_topic(routed, text, self._circumstances()))
        if routed.intent != "repeat":
            self._last_topic = routed.topic
        intent = routed.intent
        question = context.open_questions.about_view
        context.open_questions.set_about_view(None)
        if question and may_be_answer and (routed.nearness < PLAINLY or routed.intent in ("chat", "remember")):
            intent = "chat"
            if parsing.is_worth_keeping(text):
                return Understood(meanings.Answer(question, text), intent, text, routed.feeling)
        query = parsing.query_text(routed, text)
        return Understood(
            meaning,
            intent,
            text,
            routed.feeling,
            needs_sympathy=routed.feeling < DISTRESSED and routed.intent not in ("chat", "scold", "stop"),
            query=query,
            sources=self._sources(routed, query),
            interrupts_listener=listening,
        )

    def _may_be_answer(self, routed: Routed, utterance: Utterance) -> bool:
        """Whether the words could answer a question of the robot's. Only trusted speakers' answers are kept."""
        if slots.is_question(utterance.text) or routed.feeling <= UPSET or not role_of(utterance.speaker).is_trusted:
            return False
        return routed.intent not in (*REQUEST_KINDS, *self._topics.own_intents, "remind", "praise", "scold")

    def _sources(self, routed: Routed, query: str) -> tuple[KnowledgeSource, ...]:
        """Where an answer may be found that is better than the handler's."""
        intent = routed.intent
        if routed.topic == "recall":
            return "memory", "notes"
        asks = slots.is_question(query) or intent in ("lookup", "recall", "directions")
        is_on_map = intent == "directions" and slots.places_in(routed.words, self._context.body.site.places)
        if not asks or intent not in _ASKING or routed.nearness >= PLAINLY or is_on_map:
            return ()
        is_about_robot = intent in ("chat", "status", "why", "photo") and re.search(r"\byour?\b", routed.words)
        if not is_about_robot:
            return "notes", "memory"
        return () if routed.nearness >= 0.7 else ("notes",)

    def _circumstances(self) -> parsing.Circumstances:
        given = self._context.circumstances(self._topics.own_intents)
        history = self._context.replies.history
        return replace(given, last_topic=self._last_topic, history=history, takes_thanks=self._takes_thanks)
