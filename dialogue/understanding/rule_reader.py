"""The work that words ask for, as far as rules can tell. Chat, a task's words and `thymos plan` all read by it."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from ...configs.schemas.personality import Personality
from . import meanings, parsing, slots
from .command_finder import CommandFinder, overrules
from .fixed_phrases import PhraseMatch, phrase_in
from .meanings import Meaning, SpokenCommand
from .odd_input import oddity
from .parsing import Circumstances
from .request_kinds import GO_TO_KIND
from .router import Routed
from .topic_finder import TopicFinder
from .work_finder import WorkFinder


class RuleReading(NamedTuple):
    """What the rules make of some words.

    `work` is what they are taken to ask for. `command` is what they ask for unless something else knows better.
    """

    work: Meaning | None = None
    command: SpokenCommand | None = None


class RuleReader:
    """It needs no model and keeps no state, so any thread may use it."""

    def __init__(self, personality: Personality, topics: TopicFinder, destinations: Collection[str]) -> None:
        self._work = WorkFinder(personality, destinations)
        self.commands = CommandFinder(personality, self._work)
        self._personality = personality
        self._topics = topics

    def phrase(self, text: str) -> PhraseMatch:
        personality = self._personality
        return phrase_in(text, personality.name, {name: goal.called for name, goal in personality.goals.items()})

    def read(self, text: str, phrase: PhraseMatch, given: Circumstances, or_by_example: bool) -> RuleReading:
        """By an action's phrase, or else as a command. With `or_by_example`, also by the router's examples."""
        words = self._topics.unaddressed(text)
        is_open = phrase.intent in ("none", GO_TO_KIND.name) and not oddity(text)
        example = self._topics.at_once(text, "", by_rules_alone=True) if is_open else None
        command = self.commands.find(words, given) if is_open else None
        if command and example and self._rules_out(example, command, text):
            command = None
        found = self._work.find(words, given.now)
        if found and not (command and self._work.runs_on(found.request)):
            return RuleReading(found)
        if command and not self.commands.may_be_otherwise(command, given):
            return RuleReading(command.said_as(text).simplest())
        if is_open and not example and (refusal := self.commands.taken_back(words, given)):
            return RuleReading(refusal)
        command = command and command.said_as(text)
        if or_by_example and example and phrase.intent == "none" and self._asks_for_work(example):
            return RuleReading(self.meaning_of(example, text, given), command)
        return RuleReading(None, command)

    def task_in(self, text: str, given: Circumstances, route: Callable[[str], Routed | None]) -> Meaning | None:
        """What words mean apart from any conversation. `route` is asked only if the rules are in doubt."""
        if oddity(text):
            return None
        phrase = self.phrase(text)
        work, command = self.read(text, phrase, given, or_by_example=True)
        if work and not (command and isinstance(work, meanings.OrderWithoutPlace)):
            return work
        if phrase.intent != "none" and not command:
            return parsing.meaning_of_phrase(phrase, text, takes_thanks=False)
        if command is None and len(slots.clauses(text)) > 1:  # the router would do one clause, and drop the rest
            return None
        if routed := route(text):
            meaning = self.meaning_of(routed, text, given)
            if command is None or overrules(routed, meaning, command, given):
                return meaning
        return command and command.simplest()

    def meaning_of(self, routed: Routed, text: str, given: Circumstances) -> Meaning:
        return self._work.completed(parsing.meaning_of_topic(routed, text, given))

    def _asks_for_work(self, routed: Routed) -> bool:
        return routed.intent == "remind" or parsing.sets_moving(routed.intent, self._topics.own_intents)

    def _rules_out(self, example: Routed, command: SpokenCommand, text: str) -> bool:
        """Whether words that are known by an example or a rule keep that meaning, though they are a command too."""
        if example.intent == "none":
            return False
        if parsing.sets_moving(example.intent, ()):
            is_plain = command.order is not None or [step["do"] for step in command.steps] == ["go"]
            return not is_plain
        is_word_for_word = self._topics.at_once(text, "", by_rules_alone=False) is not None
        return is_word_for_word or example.intent == "remind" or not command.has_parts


def intent_of(work: Meaning) -> str:
    """What is announced as heard."""
    match work:
        case meanings.Order() | meanings.OrderForLater() | meanings.UnsureOrder() | meanings.OrderWithoutPlace():
            return work.request.intent
        case SpokenCommand(steps=steps) if {step["do"] for step in steps} == {GO_TO_KIND.action}:
            return GO_TO_KIND.name
        case meanings.Remind():
            return "remind"
        case _:
            return "command"
