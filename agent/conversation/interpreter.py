"""From words to one typed meaning: by a fixed phrase, as the answer to the robot's question, or by the router."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from ...core.worker import Pending
from ...dialogue.generation.small_talk import UPSET
from ...dialogue.understanding import meanings, parsing, slots
from ...dialogue.understanding.command_finder import overrules
from ...dialogue.understanding.fixed_phrases import PhraseMatch, plain
from ...dialogue.understanding.grammar import PLAINLY, QUERIES
from ...dialogue.understanding.meanings import Meaning, SpokenCommand
from ...dialogue.understanding.odd_input import in_words
from ...dialogue.understanding.plain_questions import sought_in
from ...dialogue.understanding.referents import is_a_person, is_of_the_house
from ...dialogue.understanding.request_kinds import GO_TO_KIND, REQUEST_KINDS, Request
from ...dialogue.understanding.router import Routed
from ...dialogue.understanding.rule_reader import RuleReader, intent_of
from ...dialogue.understanding.topic_finder import TopicFinder
from ...hal.messages import Utterance
from .context import ConversationContext
from .open_questions import OFFER_LASTS
from .permissions import role_of
from .routing import Routing

URGENT_INTENTS = ("stop", "emergency_stop", "pause")
DISTRESSED = -0.45  # the feeling from which sympathy comes before the reply
_YES = (
    r"(?:(?:yes|yeah|yep|yup|y|ok|okay|sure|please|do(?: it| that| the rest)?"
    r"|go on|go ahead|thanks|thank you|i do|then) ?)+|of course"
)
_NO = r"(?:no|nope|nah|n|not now|don't|never mind)\b(?: \w+){0,2}"
_REHEARSED = ("go to the hall and bring me a cup at six", "find Ada")
_ASKING = {*QUERIES, "chat"} - {"weather"}  # intents whose questions its notes or its memory may answer better

KnowledgeSource = Literal["notes", "memory"]


@dataclass(frozen=True)
class Understood:
    """What was made of one utterance.

    - `intent` and `text` are what is announced as heard;
    - `feeling` is the speaker's, from -1 to 1;
    - `query` is what to search by, if the words were routed, and `sources` are where to search before the handler;
    - `interrupts_listener` holds if a skill was listening, and its next line would be tactless;
    - `is_for_conversation` holds if the words answer the conversation's own question.
    """

    meaning: Meaning
    intent: str
    text: str
    feeling: float = 0.0
    needs_sympathy: bool = False
    query: str | None = None
    sources: tuple[KnowledgeSource, ...] = ()
    interrupts_listener: bool = False
    is_for_conversation: bool = False

    @property
    def gives_work(self) -> bool:
        """Whether the words ask for a task that queues, and so are no answer to anything that a skill has asked."""
        if isinstance(self.meaning, meanings.Order):
            return self.meaning.request.intent not in REQUEST_KINDS
        return isinstance(self.meaning, SpokenCommand | meanings.OrderForLater | meanings.Remind | meanings.CallOff)


class Interpreter:
    """Interprets each utterance in the light of the one before. With `takes_thanks`, thanks are more than praise."""

    def __init__(self, context: ConversationContext, topics: TopicFinder, routing: Routing, takes_thanks: bool) -> None:
        self._context = context
        self._topics = topics
        self._rules = RuleReader(context.inner_state.personality, topics, context.destinations)
        self._routing = routing
        self._takes_thanks = takes_thanks
        self._last_topic = ""

    def urgent(self, text: str) -> Understood | None:
        """The meaning of words such as "stop", which wait for nothing."""
        phrase = self._rules.phrase(text)
        if phrase.intent not in URGENT_INTENTS:
            return None
        return Understood(parsing.meaning_of_phrase(phrase, text, self._takes_thanks), phrase.intent, text)

    def interpret(self, utterance: Utterance, listening: bool, silence: float) -> Pending[Understood]:
        """`listening` is true when a skill waits for an answer. `silence` is the time since the last turn [s]."""
        context = self._context
        text = in_words(utterance.text)
        phrase = self._rules.phrase(text)
        typed = role_of(utterance.speaker).types
        given = self._circumstances(utterance.speaker)
        work, command = self._rules.read(text, phrase, given, or_by_example=listening or not typed)
        if isinstance(work, SpokenCommand) and listening and self._answers_a_skill(work, utterance, given):
            work = None
        if answer := self._answer_about_command(utterance._replace(text=text), phrase, work, given):
            return answer
        if work:
            return self._as_work(work, text)
        if asked := self._whereabouts(text, given) if phrase.intent == "none" else None:
            return asked
        is_overheard = phrase.intent == "none" and (context.models.client is None if listening else not typed)
        if is_overheard and not (command and (command.is_sure or not listening)):
            return Understood(meanings.Overheard(), "none", utterance.text)
        if typed and (answer := self._answer_to_offer(text, silence)):
            return answer
        routed = None
        if not self._is_final(phrase, text) or (command and context.models.client):
            will_serve = command and command.is_sure and not given.own_intents  # if the router is still loading
            routed = yield from self._routing.route(text, self._last_topic, may_wait=not (listening or will_serve))
        if command and (taken := self._as_command(command, routed, phrase, utterance, listening)):
            return taken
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

    def rehearse(self) -> None:
        """Read the language's files and compile its patterns now, since the first words would stall a paced loop."""
        given = self._context.circumstances(self._topics.own_intents)
        for text in _REHEARSED:
            self._rules.task_in(text, given, route=lambda _: None)

    def work_in(self, text: str) -> Meaning | None:
        """For a task's words, from any thread. It neither reads nor changes the conversation."""
        given = self._context.circumstances(self._topics.own_intents)
        return self._rules.task_in(in_words(text), given, self._routing.route_and_wait)

    def _as_work(self, work: Meaning, text: str) -> Understood:
        self._context.open_questions.close_offer()
        self._last_topic = intent_of(work)
        return Understood(work, self._last_topic, text)

    def _as_command(
        self,
        command: SpokenCommand,
        routed: Routed | Meaning | None,
        phrase: PhraseMatch,
        said: Utterance,
        listening: bool,
    ) -> Understood | None:
        """For a command that may be something else. None leaves the words to the router, or to their fixed phrase."""
        given = self._circumstances(said.speaker)
        overheard = Understood(meanings.Overheard(), "none", said.text)
        is_aside = not role_of(said.speaker).types and not listening  # a resident's words need not be for the robot
        if isinstance(routed, Routed):
            meaning = self._rules.meaning_of(routed, command.words, given)
            if overrules(routed, meaning, command, given):
                is_order = isinstance(meaning, meanings.Order | meanings.OrderForLater | meanings.Countermand)
                return overheard if is_aside and not is_order and phrase.intent == "none" else None
        elif phrase.intent != "none" and not command.has_parts and not command.order:
            return None
        if not command.is_sure and listening:
            return None
        if not command.is_sure and is_aside and not any(step["do"] in given.possible for step in command.steps):
            return overheard
        understood = self._as_work(command.simplest(), said.text)
        if isinstance(routed, Routed) and not command.is_sure:  # the notes may answer "how many rooms are there?"
            query = parsing.query_text(routed, command.words)
            return replace(understood, query=query, sources=self._sources(routed, query))
        return understood

    def _answers_a_skill(self, command: SpokenCommand, utterance: Utterance, given: parsing.Circumstances) -> bool:
        """To "what would you like?", "get me a tea" is the answer, unless it is typed to a robot that can do so."""
        is_possible = any(step["do"] in given.possible for step in command.steps)
        is_meant = role_of(utterance.speaker).types and is_possible
        return not is_meant and self._context.listening.takes_any_words(utterance)

    def _answer_about_command(
        self, utterance: Utterance, phrase: PhraseMatch, work: Meaning | None, given: parsing.Circumstances
    ) -> Understood | None:
        """The meaning of the words, if they answer what the robot has asked this speaker about a command."""
        context = self._context
        text = utterance.text
        command = context.open_questions.command_of(utterance.speaker, context.clock.now)
        context.open_questions.close_command(utterance.speaker)
        if command is None:
            return None
        words = plain(self._topics.unaddressed(text))
        if re.fullmatch(_NO, words) and not work:
            return Understood(meanings.Decline(), "chat", text, is_for_conversation=True)
        if command.question is None:
            completed = replace(command, is_sure=True) if re.fullmatch(_YES, words) else None
        elif phrase.intent != "none" or slots.is_question(text) or _stands_alone(work) or re.fullmatch(_YES, words):
            completed = None
        else:
            completed = self._rules.commands.answered(command, self._topics.unaddressed(text), given)
        return completed and replace(self._as_work(completed.simplest(), text), is_for_conversation=True)

    def _whereabouts(self, text: str, given: parsing.Circumstances) -> Understood | None:
        """The meaning of "where is...?", if that is about someone or something in the house, and not a place."""
        context = self._context
        sought = sought_in(self._topics.unaddressed(text))
        if sought is None or slots.place_called(sought, given.places):
            return None
        if piece := slots.place_called(sought.removeprefix("my "), given.lexicon.furniture):
            meaning, intent = meanings.AskDirections((piece,), piece, text), "directions"
        elif is_of_the_house(sought, given.lexicon) or context.work.recollection.where_is(sought):
            meaning, intent = meanings.AskWhereabouts(sought, is_a_person(sought, given.lexicon), text), "recall"
        else:
            return None
        context.open_questions.close_offer()
        self._last_topic = intent
        return Understood(meaning, intent, text, query=text)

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
                return slots.place_called(about, context.destinations) is not None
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
        place = slots.place_called(named, self._context.destinations)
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
        meaning = self._rules.meaning_of(routed, text, self._circumstances(utterance.speaker))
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

    def _circumstances(self, speaker: str | None) -> parsing.Circumstances:
        given = self._context.circumstances(self._topics.own_intents)
        history = self._context.replies.history
        given = replace(given, last_topic=self._last_topic, history=history, takes_thanks=self._takes_thanks)
        return replace(given, is_resident=not role_of(speaker).types)


def _stands_alone(work: Meaning | None) -> bool:
    """Whether it is a new request, as "put it on the desk" is not."""
    if isinstance(work, SpokenCommand):
        return not any(step.get("what") in ("it", "them", "him", "her") for step in work.steps)
    return work is not None
