"""From one clause to one typed meaning: by its form, as a command, as a fact, or by the router."""

import re
from dataclasses import replace

from ...core.worker import Pending
from ...dialogue.generation.small_talk import FITS, UPSET
from ...dialogue.understanding import meanings, parsing, slots
from ...dialogue.understanding.circumstances import Circumstances
from ...dialogue.understanding.command_finder import overrules
from ...dialogue.understanding.facts.meanings import AmendFact, AskFact, TellFacts
from ...dialogue.understanding.facts.reader import may_be_for_memory, read_statement
from ...dialogue.understanding.fixed_phrases import PhraseMatch, plain
from ...dialogue.understanding.grammar import PLAINLY, QUERIES
from ...dialogue.understanding.meanings import Meaning, SpokenCommand
from ...dialogue.understanding.plain_questions import sought_in
from ...dialogue.understanding.referents import is_a_person, is_of_the_house
from ...dialogue.understanding.request_kinds import GO_TO_KIND, REQUEST_KINDS
from ...dialogue.understanding.router import Routed
from ...dialogue.understanding.rule_reader import RuleReader, intent_of
from ...dialogue.understanding.sentences.clause_parts import parts_of
from ...dialogue.understanding.sentences.unobservable import AskUnobservable, asks_the_unobservable
from ...dialogue.understanding.topic_finder import TopicFinder
from ...hal.messages import Utterance
from .context import ConversationContext
from .handlers.camera import question_for_the_camera
from .permissions import role_of
from .routing import Routing
from .understood import KnowledgeSource, Understood

_OF_THE_ROBOT = r"\byour?\b(?! (?:know|remember) (?:about|where|when)\b)"
_ASKING = {*QUERIES, "chat"} - {"weather"}  # intents whose questions its notes or its memory may answer better


class ClauseInterpreter:
    """Finds the one meaning of a clause, or of several that belong together."""

    def __init__(self, context: ConversationContext, topics: TopicFinder, rules: RuleReader, routing: Routing) -> None:
        self._context = context
        self._topics = topics
        self._rules = rules
        self._routing = routing

    def interpret(self, said: Utterance, given: Circumstances, listening: bool) -> Pending[Understood]:
        """`listening` is true when a skill waits for an answer."""
        context = self._context
        text = said.text
        if found := self._rules.read_by_form(text, given):
            sources = ("memory",) if isinstance(found, AskFact) else ()
            return Understood(found, intent_of(found), text, query=text, sources=sources, is_for_conversation=True)
        phrase = self._rules.phrase(text)
        is_addressed = not (given.is_resident and listening)
        work, command = self._rules.read(text, phrase, given, or_by_example=listening)
        if isinstance(work, SpokenCommand) and listening and self._answers_a_skill(work, said, given):
            work = None
        if work:
            return Understood(work, intent_of(work), text)
        if phrase.intent == "none":
            is_ordered = command is not None and command.is_sure
            if found := self._whereabouts(text, given) or (not is_ordered and self.statement(said, given, listening)):
                return found
            if not is_ordered and is_addressed and asks_the_unobservable(self._topics.unaddressed(text)):
                return Understood(AskUnobservable(), "none", text, query=text, sources=("memory", "notes"))
            look = question_for_the_camera(context, self._topics.unaddressed(text), said.speaker)
            if look and is_addressed:
                return Understood(look, "photo", text, query=text, sources=("memory", "notes"))
        is_overheard = listening and phrase.intent == "none" and context.models.client is None
        if is_overheard and not (command and command.is_sure):
            return Understood(meanings.Overheard(), "none", text)
        routed = None
        if not self._is_final(phrase, text, given) or (command and context.models.client):
            will_serve = command and command.is_sure and not given.own_intents  # if the router is still loading
            routed = yield from self._routing.route(text, given.last_topic, may_wait=not (listening or will_serve))
        if command and (taken := self._as_command(command, routed, phrase, said, given, listening)):
            return taken
        if isinstance(routed, Routed):
            if not _is_unknown_place(routed, phrase):
                return self._from_topic(routed, said, given, listening)
            routed = None
        if phrase.intent != "none":
            return Understood(parsing.meaning_of_phrase(phrase, text, given.takes_thanks), phrase.intent, text)
        if listening:
            return Understood(meanings.Overheard(), "none", text)
        sources = ("memory", "notes") if slots.is_question(text) else ()
        is_left_to_memory = routed is None and context.talk.model is None and role_of(said.speaker).is_trusted
        if is_left_to_memory and may_be_for_memory(text):
            return Understood(AskFact(text), "recall", text, query=text, sources=("memory", "notes"))
        return Understood(
            routed or meanings.Unintelligible("not_understood"), "none", text, query=text, sources=sources
        )

    def statement(self, said: Utterance, given: Circumstances, listening: bool) -> Understood | None:
        """A fact that is worth keeping, unless it is the answer that a skill waits for."""
        if not role_of(said.speaker).is_trusted:
            return None
        words = self._topics.unaddressed(said.text)
        told = None if any(part.bids for part in parts_of(words)[1:]) else read_statement(words, given)
        if listening and self._context.listening.may_take(said) and not _corrects_the_last(told, given):
            return None
        return told and Understood(told, intent_of(told), said.text, is_for_conversation=True)

    def _as_command(
        self,
        command: SpokenCommand,
        routed: Routed | Meaning | None,
        phrase: PhraseMatch,
        said: Utterance,
        given: Circumstances,
        listening: bool,
    ) -> Understood | None:
        """For a command that may be something else. None leaves the words to the router, or to their fixed phrase."""
        if isinstance(routed, Routed):
            meaning = self._rules.meaning_of(routed, command.words, given)
            if overrules(routed, meaning, command, given):
                return None
        elif phrase.intent != "none" and not command.has_parts and not command.order:
            return None
        if not command.is_sure and listening:
            return None
        work = command.simplest()
        understood = Understood(work, intent_of(work), said.text)
        if isinstance(routed, Routed) and not command.is_sure:  # the notes may answer "how many rooms are there?"
            query = parsing.query_text(routed, command.words)
            return replace(understood, query=query, sources=self._sources(routed, query))
        return understood

    def _answers_a_skill(self, command: SpokenCommand, utterance: Utterance, given: Circumstances) -> bool:
        """To "what would you like?", "get me a tea" is the answer, unless it is typed to a robot that can do so."""
        is_possible = any(step["do"] in given.possible for step in command.steps)
        is_meant = role_of(utterance.speaker).types and is_possible
        return not is_meant and self._context.listening.takes_any_words(utterance)

    def _whereabouts(self, text: str, given: Circumstances) -> Understood | None:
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
        return Understood(meaning, intent, text, query=text)

    def _is_final(self, phrase: PhraseMatch, text: str, given: Circumstances) -> bool:
        """Whether a fixed phrase has the last word. The router may know better what a loose one is about."""
        context = self._context
        about = phrase.about or ""
        if phrase.intent == "none" or (phrase.intent == "praise" and given.last_topic == "chat.how_are_you"):
            return False
        if context.models.client is None:
            return True
        is_person = about in ("", "me", "myself") or plain(about) in context.memory.people
        match phrase.intent:
            case GO_TO_KIND.name:
                return slots.place_called(about, context.destinations) is not None
            case "recall":
                return is_person
            case _:
                return True

    def _from_topic(self, routed: Routed, said: Utterance, given: Circumstances, listening: bool) -> Understood:
        text = said.text
        if listening and self._may_be_answer(routed, said):
            return Understood(meanings.Overheard(), "chat", text, routed.feeling)
        query = parsing.query_text(routed, text)
        return Understood(
            self._rules.meaning_of(routed, text, given),
            routed.intent,
            text,
            routed.feeling,
            query=query,
            sources=self._sources(routed, query),
            interrupts_listener=listening,
            topic=routed.topic,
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
        if not asks or is_on_map or parsing.sets_moving(intent, self._topics.own_intents):
            return ()
        if intent in ("none", "lookup"):
            return "memory", "notes"
        if intent not in _ASKING or routed.nearness >= PLAINLY:
            return () if routed.nearness == 1 else ("memory",)
        is_about_robot = intent in ("chat", "status", "why", "photo") and re.search(_OF_THE_ROBOT, routed.words)
        if not is_about_robot:
            return "memory", "notes"
        return () if routed.nearness >= 0.7 else ("notes",)


def _is_unknown_place(routed: Routed, phrase: PhraseMatch) -> bool:
    """Whether "go to" has a name after it that the router makes nothing of, as it does of "go to sleep"."""
    is_a_guess = routed.intent in ("chat", "none") and routed.nearness < FITS and routed.feeling > UPSET
    return phrase.intent == GO_TO_KIND.name and is_a_guess


def _corrects_the_last(told: Meaning | None, given: Circumstances) -> bool:
    """Such words go on from the speaker's own, though the robot has asked something in between."""
    is_correction = isinstance(told, AmendFact) or (isinstance(told, TellFacts) and told.corrects)
    return is_correction and any(isinstance(last, TellFacts | AmendFact) for last in given.last_meanings[-1:])
