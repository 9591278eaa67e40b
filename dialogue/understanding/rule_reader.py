"""The work that words ask for, as far as rules can tell. Chat, a task's words and `thymos plan` all read by it."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import NamedTuple

from ...configs.schemas.personality import Personality
from . import meanings, parsing, slots
from .accounts.reader import read_account_question
from .answers import consent_in
from .circumstances import Circumstances
from .command_finder import CommandFinder, overrules
from .emergencies.reader import read_about_help
from .facts.meanings import TellFacts
from .facts.reader import read_memory_request, read_statement
from .facts.secrets import confidence_in
from .fixed_phrases import LONGEST, PhraseMatch, phrase_in, plain, sounds_like_stop
from .household.reader import read_household
from .meanings import Meaning, SpokenCommand
from .odd_input import oddity
from .plain_questions import topic_of_question
from .reminders.calling_off import read_call_off
from .reminders.reader import read_reminder
from .request_kinds import GO_TO_KIND, REQUEST_KINDS, Request
from .router import ANYTHING, Routed
from .sentences.clause_parts import (
    ClausePart,
    is_bidding,
    is_quoted_or_denied,
    joined,
    parts_of,
    unmarked_order_in,
    with_referent,
)
from .sentences.dates import read_date_question
from .sentences.opposites import is_about_something_else
from .sentences.place_names import with_places_respelt
from .sentences.sums import read_sum
from .step_wording import said_back
from .topic_finder import TopicFinder
from .work_finder import WorkFinder

_FORBIDS = r"(?:no |please )*(?:don'?t|do not|no need to) (?:go|come|follow|bring|fetch|get|take|dance|sing|charge)\b"
_READERS = (
    read_about_help,
    read_reminder,
    read_household,
    read_call_off,
    read_account_question,
    read_date_question,
    read_memory_request,
    read_sum,
)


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
        self._destinations = destinations
        self.own_intents = topics.own_intents

    def phrase(self, text: str) -> PhraseMatch:
        """A place that is called "charger" or "dock" goes before the robot's own dock."""
        personality = self._personality
        phrase = phrase_in(text, personality.name, {name: goal.called for name, goal in personality.goals.items()})
        named = re.search(r"\bto (?:the )?(dock|charger)\b", plain(text)) if phrase.intent == "charge" else None
        return (
            PhraseMatch(GO_TO_KIND.name, named[1])
            if named and slots.place_called(named[1], self._destinations)
            else phrase
        )

    def divide(self, text: str, given: Circumstances) -> tuple[list[str], list[str]]:
        """The requests and the remarks in an utterance. There are none of either if it is to be read as a whole."""
        words = self._topics.unaddressed(text)
        parts = [] if oddity(words) else parts_of(words)
        if len(parts) < 2 or self.phrase(text).intent not in ("none", GO_TO_KIND.name) or self._work.own_step(words):
            return [], []
        if (whole := self.read_by_form(text, given)) and not self._ends_with_an_order(whole, words, parts, given):
            return [], []
        command = self.commands.find(words, given)
        if parts[0].is_preamble and not parts[1].is_remark:
            requests, told = self.divide(rest := words[parts[1].start :], given)
            return (requests, told) if requests or told else ([rest], [])
        apart = [part for part in parts if self._stands_apart(part, command, given)]
        remarks = [part for part in parts if part.is_remark and part not in apart]
        together = [part for part in parts if part not in apart and part not in remarks]
        if not (apart or together):
            is_whole = command is not None or read_statement(words, given) is not None
            return [], [] if is_whole else [part.text for part in remarks]
        if together and self._is_no_plain_order(parts, together, command, given):
            return [], []
        texts = {part.start: with_referent(part, parts[: parts.index(part)]) for part in apart}
        if command is None:
            texts |= {part.start: with_referent(part, parts[: parts.index(part)]) for part in together}
        elif together:
            alone = self.commands.find(bidden := joined(words, together), given)
            is_own_time = all(part.is_sentence for part in remarks) and not plain(bidden).endswith(" then")
            is_same = alone is not None and (alone.steps, alone.delay) == (command.steps, command.delay)
            has_remarks_time = alone is not None and alone.steps and is_own_time and _is_timed(command)
            if not (apart or is_same or has_remarks_time):
                return [], []  # the remarks bear on it, as in "my glasses are on the desk, bring them here"
            texts[together[0].start] = bidden
        elif not apart or command.steps:
            return [], []
        return [texts[start] for start in sorted(texts)], [part.text for part in remarks]

    def command_after_stop(self, text: str, given: Circumstances) -> SpokenCommand | None:
        """Only one that is sure and whole. A wait of a stated length is itself the first step."""
        words = self._topics.unaddressed(text)
        whole = self.commands.find(words, given)
        if whole and whole.steps and whole.steps[0]["do"] == "wait" and re.search(r"(?i)\bfor\b", words):
            command = whole
        else:
            rest = re.fullmatch(r"(?i).{1,40}?(?:[,.!;]+ (?:and |then )*| (?:and |then )+)(.+)", words[:LONGEST])
            is_at_once = rest and not re.search(r"(?i)\b(?:for|until|till|while|minutes?)\b", words[: rest.start(1)])
            command = rest and is_at_once and not sounds_like_stop(rest[1]) and self.commands.find(rest[1], given)
        if not (command and command.is_sure and command.steps) or command.left_out:
            return None
        return None if command is not whole and command.steps[0]["do"] == "wait" else command

    def _ends_with_an_order(self, whole: Meaning, words: str, parts: list[ClausePart], given: Circumstances) -> bool:
        """As "remember that the key is on the hook, and then go to the hall" does, whose end is no part of the fact."""
        told = plain(words[: parts[-2].end])
        is_marked = re.search(r"then|[.!;]", words[parts[-2].end : parts[-1].start]) is not None
        if not (isinstance(whole, TellFacts) and is_marked) or re.search(r"\b(?:i|we|you|he|she|they|to)\b", told):
            return False
        command = self.commands.find(parts[-1].text, given)
        return command is not None and command.is_sure and bool(command.steps)

    def _is_no_plain_order(
        self, parts: list[ClausePart], requests: list[ClausePart], whole: SpokenCommand | None, given: Circumstances
    ) -> bool:
        """Whether a request would be an order only out of its context, as in "she shouts, go to bed"."""
        if any(part.may_govern for part in parts):
            return True
        follows_a_remark = parts[0].is_remark
        follows_a_remark &= not plain(requests[-1].text).endswith(" please")
        return whole is None and follows_a_remark and any(self.commands.find(part.text, given) for part in requests)

    def _stands_apart(self, part: ClausePart, command: SpokenCommand | None, given: Circumstances) -> bool:
        """Whether a clause is no step of the command that the others may make."""
        found = self.read_by_form(part.text, given)
        if isinstance(found, meanings.AskWhereabouts) and part.is_remark and command and command.steps:
            return False  # "I cannot find my pen, please fetch it"
        if found or topic_of_question(plain(part.text)):
            return True
        if part.start == 0 and re.match(_FORBIDS, plain(part.text)):  # a later one may limit the way to do it
            return True
        if command and not any(plain(part.text).endswith(plain(left)) for left in command.left_out):
            return part.asks and not part.bids and not self.commands.find(part.text, given) and len(command.steps) < 2
        asks_only = part.asks and not re.search(r"\b(?:see|there|it|them)\b", plain(part.text))
        return asks_only and self.commands.find(part.text, given) is None

    def read(self, text: str, phrase: PhraseMatch, given: Circumstances, or_by_example: bool) -> RuleReading:
        """By an action's phrase, or else as a command. With `or_by_example`, also by the router's examples."""
        words = self._topics.unaddressed(text)
        is_open = phrase.intent in ("none", GO_TO_KIND.name) and not (oddity(text) or is_quoted_or_denied(words))
        example = self._topics.at_once(text, "", by_rules_alone=True) if is_open else None
        command = self.commands.find(words, given) if is_open else None
        if command and example and self._rules_out(example, command, text):
            command = None
        found = self._work.find(words, given.moment)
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

    def read_by_form(self, text: str, given: Circumstances) -> Meaning | None:
        """By the readers of single subjects, unless the words are a phrase or an example of the personality's own."""
        words = self._topics.unaddressed(text)
        if oddity(words):
            return read_sum(words, given)
        found = next(filter(None, (read(words, given) for read in _READERS)), None)
        return None if found is None or self._work.own_step(words) else found

    def has_own_meaning(self, text: str, given: Circumstances) -> bool:
        """Whether the words are surely a request, whatever the robot has just asked."""
        phrase = self.phrase(text)
        if self.read_by_form(text, given) or phrase.intent not in ("none", "introduce", "praise"):
            return True
        work, command = self.read(text, phrase, given, or_by_example=True)
        return work is not None or (command is not None and command.is_sure)

    def completed(self, command: SpokenCommand, answer: str, given: Circumstances) -> Meaning | None:
        """The command that had a question, with these words for its answer. None if they are no answer."""
        phrase = self.phrase(answer)
        if phrase.intent != "none" or slots.is_question(answer) or consent_in(answer) is not None:
            return None
        if self.read_by_form(answer, given) or _stands_alone(self.read(answer, phrase, given, False).work):
            return None
        if (confidence := confidence_in(answer)) and not confidence.is_a_hint:  # a secret is not for passing on
            return None
        completed = self.commands.answered(command, answer, given)
        return completed and completed.simplest()

    def task_in(self, text: str, given: Circumstances, route: Callable[[str], Routed | None]) -> Meaning | None:
        """What words mean apart from any conversation. `route` is asked only if the rules are in doubt."""
        if oddity(text):
            return None
        text = with_places_respelt(text, given.destinations)
        if found := self.read_by_form(text, given):
            return found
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
        """A request of the personality's own is asked about, in the words of an example, if it may be another."""
        meaning = self._work.completed(parsing.meaning_of_topic(routed, text, given))
        examples = self._topics.own_examples.get(routed.intent, ())
        is_vague = routed.topic in (ANYTHING, "none") and routed.nearness < 1
        if is_vague and (doubtful := self._order_at_the_end(text, given)):
            return doubtful
        if routed.nearness < 1 and is_about_something_else(text, examples, given.destinations):
            if isinstance(meaning, meanings.OrderForLater):
                return meanings.Unintelligible("reply_unclear")
            if isinstance(meaning, meanings.Order):
                meaning = meanings.UnsureOrder(meaning.request)
        if isinstance(meaning, meanings.UnsureOrder) and routed.intent in self._personality.intents:
            wording = next((said_back(one) for one in examples if is_bidding(one)), "")
            if slots.places_in(plain(wording), given.places) not in ([], [meaning.request.place]):
                wording = ""
            return meanings.UnsureOrder(replace(meaning.request, wording=wording))
        return meaning

    def _order_at_the_end(self, text: str, given: Circumstances) -> Meaning | None:
        """It is asked about, since only a guess parts it from the words before it."""
        if (ending := unmarked_order_in(text)) is None:
            return None
        if (phrase := self.phrase(ending)).intent == "charge":
            return meanings.UnsureOrder(Request(phrase.intent, text))
        command = self.commands.find(ending, given)
        is_whole = command is not None and command.is_sure and command.steps and not command.left_out
        return replace(command.said_as(text), is_sure=False) if command and is_whole else None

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


def _is_timed(command: SpokenCommand) -> bool:
    return command.delay is not None or command.unclear_time is not None


def _stands_alone(work: Meaning | None) -> bool:
    """Whether it is a new request, as "put it on the desk" is not."""
    if isinstance(work, SpokenCommand):
        return not any(step.get("what") in ("it", "them", "him", "her") for step in work.steps)
    return work is not None


def intent_of(work: Meaning) -> str:
    """What is announced as heard."""
    match work:
        case meanings.Order() | meanings.OrderForLater() | meanings.UnsureOrder() | meanings.OrderWithoutPlace():
            return work.request.intent
        case SpokenCommand(steps=steps) if {step["do"] for step in steps} == {GO_TO_KIND.action}:
            return GO_TO_KIND.name
        case meanings.Countermand(intent=intent) if intent in REQUEST_KINDS:
            return intent
        case SpokenCommand() | meanings.Countermand():
            return "command"
        case _:
            return work.heard_as
