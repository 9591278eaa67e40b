"""A command among the other things that words may be: its time, whether it is a plain order, and when it gives way."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from ...configs.schemas.personality import Personality
from ..generation.small_talk import FITS, UPSET
from . import meanings, slots
from .circumstances import Circumstances
from .commands.amendments import AmendmentReader
from .commands.parser import Lexicon, ParsedCommand, parse_command, with_answer
from .fixed_phrases import plain
from .grammar import PLAINLY
from .meanings import Meaning, SpokenCommand
from .parsing import OWN_SURE, sets_moving
from .referents import may_be_a_person, with_first_names
from .request_kinds import GO_TO_KIND, Request
from .router import Routed
from .times.answers import time_in_answer
from .times.orders import OrderTime, TimedWords, times_in_order, timing_of
from .times.spoken_time import SpokenTime
from .work_finder import WorkFinder

Step = dict[str, Any]

DEVICE_STEPS = ("switch", "open", "close", "check")
OVERRULES = 0.55  # the cosine from which the router's "music" or "weather" is believed over a command that is sure
MOST_TIME_PHRASES = 3
_NOW = r"(?:oh |just |do it |right )*(?:now|straight away|at once)(?: please| then)?"
_ONESELF = ("me", "us", "myself")
_IS_FOR_NOW = r"\w.*\b(?:now|right away|straight away|at once|immediately)\b\W*(?:and|then|but|,)"
_CORRECTS = r"^\W*(?:no\b|actually,? (?:just|only)\b)|\binstead(?:,? please)?\W*$"
_COMES_BACK_LATER = r"\b(?:come back|return)(?: here| to me)? (?:in|after) [\w ]+\W*$"  # a wait, and no later start
_IN_A_REMARK = (
    r"(?:[,;.]|\b(?:because|as|since|so|that|which|who)\b) *(?:i|we|he|she|they|it|there|my|our"
    r"|the)\b(?!.*\byou\b)[^,;.]*$"
    r"|\b(?:i|we|he|she|they) (?:left|put|bought|had|made|lost|was|were|used)\b[^,;.]*$"
    r"|(?<!and )(?<!then )\b(?:(?:i|we|they)'ve|i'm|(?:he|she|it|there)'s|(?:we|they)'re)\b(?!.*\byou\b)[^,;.]*$"
)
_ROUTE = r"(?:through|via|across|along|past|by (?:crossing|way of|going|passing))\b"
_BEGINS_A_CLAUSE = r"\b(?:and|then)\W*$"
_ENDS_A_CLAUSE = r"\W*$|[,.;]|(?:please|and|then|to|that)\b"
_POLITE = r"(?:(?:hey|ok|okay|please|and|then|robot|(?:can|could|would|will) you)\W+)*"
_REFUSED = re.compile(
    rf"\W*{_POLITE}(?:no\W+)?(?:don'?t|do not|no need to|you needn'?t|you don'?t (?:need|have) to) (.+)", re.I
)


class CommandFinder:
    """It needs no model and keeps no state, so any thread may use it."""

    def __init__(self, personality: Personality, work: WorkFinder) -> None:
        self._work = work
        wordings = [example for intent in personality.intents.values() for example in intent.examples]
        wordings += [phrase for action in personality.actions.values() for phrase in action.phrases]
        self._own_words = slots.key_words(re.sub(r"\{\w+\}", "", " ".join(wordings)))

    def find(self, text: str, given: Circumstances) -> SpokenCommand | None:
        """None for words that are no command, or that the conversation answers by itself, as "tell me the time"."""
        untimed, time = self._without_time(text, given)
        if not time and (amendment := AmendmentReader(given, lambda words: self._parse(words, given)).read(text)):
            begun = SpokenCommand(text, untimed=amendment.asked_of or text, replaces=amendment.replaces)
            return self._filled(begun, amendment.parsed, given)
        later = time and timing_of(time, given.moment)
        parsed = self._parse(untimed, given)
        if later and not (parsed.steps or parsed.question):
            untimed, later, parsed = text, None, self._parse(text, given)
        if not (parsed.steps or parsed.question or parsed.left_out):
            return None
        if len(parsed.steps) == 1 and not parsed.left_out and _is_only_talk(parsed.steps[0]):
            return None
        if (
            later
            and later.delay
            and not later.by_clock
            and len(parsed.steps) > 1
            and re.search(_COMES_BACK_LATER, text, re.I)
        ):
            wait = {"do": "wait", "seconds": later.delay}
            parsed = parsed._replace(steps=(*parsed.steps[:-1], wait, parsed.steps[-1]))
            later = None
        if later and later.question and parsed.steps:
            return SpokenCommand(
                text, question=later.question, untimed=untimed, is_sure=parsed.is_sure, unclear_time=time
            )
        begun = SpokenCommand(
            text, untimed=untimed, delay=later and later.delay, by_clock=bool(later and later.by_clock)
        )
        return self._filled(replace(begun, is_correction=bool(re.search(_CORRECTS, text, re.I))), parsed, given)

    def answered(self, command: SpokenCommand, answer: str, given: Circumstances) -> SpokenCommand | None:
        """The command that had a question, with this for its answer. None if the answer does not fit."""
        if command.unclear_time:
            return self._with_time(command, command.unclear_time, answer, given)
        lexicon = with_first_names(given.lexicon, [answer.strip(" .!")])
        parsed = with_answer(command.untimed, answer, lexicon, self._work.own_step)
        if not parsed.steps:
            return None
        return self._filled(replace(command, words=f"{command.words} ({answer})"), parsed, given)

    def taken_back(self, text: str, given: Circumstances) -> meanings.Countermand | None:
        """Of "don't bring the cola", which fits no task or is about a plain order."""
        match = _REFUSED.fullmatch(text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'"))
        command = match and self.find(match[1], given)
        if not command or not command.is_sure or len(command.steps) != 1:
            return None
        if order := command.order:
            return meanings.Countermand(order.intent, (order.place,) if order.place else ())
        step = command.steps[0]
        if "what" not in step or step["do"] not in given.possible:
            return None
        return meanings.Countermand(step["do"], (), frozenset(slots.key_words(step["what"])))

    def may_be_otherwise(self, command: SpokenCommand, given: Circumstances) -> bool:
        """Whether the router should have its say first."""
        if not command.is_sure or self._may_be_own(command, given):
            return True
        if command.question or command.replaces:
            return False
        if command.has_parts or not command.steps:
            return not command.steps
        if command.order:  # "I feel awful, come here" calls for sympathy too
            return len(slots.clauses(command.words)) > 1
        action = command.steps[0]["do"]
        return action in ("go", "say", "wait") or (action in DEVICE_STEPS and action not in given.possible)

    def _with_time(
        self, command: SpokenCommand, said: SpokenTime, answer: str, given: Circumstances
    ) -> SpokenCommand | None:
        """For the answer to a question about its time."""
        if re.fullmatch(_NOW, plain(answer)):
            timing = OrderTime()
        elif added := time_in_answer(answer, given.moment.date(), timing_of(said, given.moment).choices):
            said = added if said.frequency else said.amended(added)
            timing = timing_of(said, given.moment)
        else:
            return None
        command = replace(command, words=f"{command.words} ({answer})")
        if timing.question:
            return replace(command, question=timing.question, unclear_time=said)
        timed = replace(command, delay=timing.delay, by_clock=timing.by_clock, unclear_time=None)
        return self._filled(timed, self._parse(command.untimed, given), given)

    def _parse(self, text: str, given: Circumstances) -> ParsedCommand:
        """A common first name is taken for a person's, though the robot has met nobody who has it."""
        parsed = parse_command(text, given.lexicon, self._work.own_step)
        if parsed.is_sure:
            return parsed
        named = [str(step[key]) for step in parsed.steps for key in ("what", "from", "to") if key in step]
        return parse_command(text, with_first_names(given.lexicon, named), self._work.own_step)

    def _may_be_own(self, command: SpokenCommand, given: Circumstances) -> bool:
        """Whether it could be one of the personality's own requests, in other words."""
        if not given.own_intents or command.order:
            return False
        if command.left_out or any(step["do"] not in given.possible for step in command.steps):
            return True
        if command.has_parts or any(step["do"] in given.own_intents for step in command.steps):
            return False
        named = " ".join(str(step.get(key, "")) for step in command.steps for key in ("what", "to"))
        return bool(self._own_words & slots.key_words(named) - slots.key_words(" ".join(given.destinations)))

    def _filled(self, command: SpokenCommand, parsed: ParsedCommand, given: Circumstances) -> SpokenCommand:
        steps = tuple(_with_destination(step, given.destinations) for step in parsed.steps)
        has_a_route = all(re.match(_ROUTE, words, re.I) for words in parsed.left_out)
        is_single = len(steps) == 1 and (not parsed.left_out or (steps[0]["do"] == "go" and has_a_route))
        return replace(
            command,
            steps=steps,
            left_out=parsed.left_out,
            question=parsed.question,
            is_sure=parsed.is_sure,
            order=_plain_order(steps[0], command.words, given) if is_single else None,
            seeks_people=any(_seeks_people(step, given.lexicon) for step in steps),
        )

    def _without_time(self, text: str, given: Circumstances) -> tuple[str, SpokenTime | None]:
        """The time may be in two places, as in "tomorrow go to the hall at six"."""
        time = None
        for _ in range(MOST_TIME_PHRASES):
            found = (one for one in times_in_order(text, given.moment) if self._says_when(one, text, given))
            if not (first := next(found, None)):
                break
            time = time.joined(first.time) if time else first.time
            text = first.rest
        return text, time

    def _says_when(self, found: TimedWords, text: str, given: Circumstances) -> bool:
        """A time counts before a command or after a clause of it, unless it is in a remark or in words to pass on."""
        before = found.before
        if re.fullmatch(rf"\W*{_POLITE}", before, re.I):
            return True
        if re.search(_IS_FOR_NOW, before, re.I) or re.search(_BEGINS_A_CLAUSE, before, re.I):
            return False  # the parser names the later part as left out
        if re.search(_IN_A_REMARK, before, re.I):
            return False
        parsed = parse_command(text, given.lexicon, self._work.own_step)
        messages = [
            str(step.get(key, "")) for step in parsed.steps if step["do"] != "remind" for key in ("text", "about")
        ]
        if any(plain(found.said) in plain(message) for message in messages):
            return False
        is_accounted_for = parsed.left_out or plain(found.said) in plain(str(parsed.steps))
        return bool(re.match(_ENDS_A_CLAUSE, found.after.lstrip(), re.I) or found.time.flaw) or not is_accounted_for


def overrules(routed: Routed, meaning: Meaning, command: SpokenCommand, given: Circumstances) -> bool:
    """Whether the router's reading of some words is to be taken, and not the command that they also are."""
    actions = [step["do"] for step in command.steps]
    if routed.intent in given.own_intents:
        if command.has_parts:  # as in "go to the hall and water the ferns"
            return actions == ["go"]
        return routed.nearness >= OWN_SURE or not (command.is_sure and set(actions) <= set(given.possible))
    if isinstance(meaning, meanings.Countermand) or (routed.intent == "chat" and routed.feeling <= UPSET):
        return True
    if command.has_parts and (command.is_sure or sets_moving(routed.intent, ())):
        return False
    if command.order and command.is_sure:
        return False
    if command.order or actions == ["go"]:
        return not (command.is_sure and routed.intent in ("chat", "none") and routed.nearness < PLAINLY)
    if routed.intent == "none" or sets_moving(routed.intent, ()):
        return False
    if routed.intent == "chat":
        return routed.nearness >= FITS
    return routed.nearness >= OVERRULES or not command.is_sure


def _is_only_talk(step: Step) -> bool:
    return step["do"] in ("tell", "answer", "ask", "remind") and plain(step.get("to", "me")) in _ONESELF


def _with_destination(step: Step, destinations: Collection[str]) -> Step:
    """With where it goes to by its own name. "The sofa in the lounge" is the sofa."""
    if step["do"] != "go" or not isinstance(said := step.get("to"), str):
        return step
    piece, _, room = plain(said).partition(" in ")
    found = slots.place_called(said, destinations)
    if not found and slots.place_called(room, destinations):
        found = slots.place_called(piece, destinations)
    return step | {"to": found or said}


def _plain_order(step: Step, words: str, given: Circumstances) -> Request | None:
    """The order that one step comes to, if it is of those that take over at once."""
    action = step["do"]
    values = {key: value for key, value in step.items() if key != "do"}
    is_for_speaker = plain(str(values.get("what", "me"))) in _ONESELF and "from" not in values
    if action in ("come", "charge", "perform") and not values:
        return Request(action, words)
    if action == "find" and values.keys() == {"what"} and is_for_speaker and not given.is_resident:
        return Request("come", words)
    if action == "turn":
        return Request(action, words, values=tuple(values.items()))
    if action == "follow" and is_for_speaker:
        values.pop("what", None)
        if given.destinations and not slots.place_called(values.get("to", ""), given.destinations):
            values.pop("to", None)
        return Request(action, words, values=tuple(values.items()))
    if action == "go":
        place = slots.place_called(str(values.get("to", "")), given.destinations)
    elif action == "check" and action not in given.possible:
        place = slots.place_called(values.get("what", ""), given.places)
    elif action in ("guide", "find") and is_for_speaker and not (given.is_resident and action in given.possible):
        place = slots.place_called(values.get("to") or values.get("in", ""), given.destinations)
    else:
        return None
    return Request(GO_TO_KIND.name, words, place) if place else None


def _seeks_people(step: Step, lexicon: Lexicon) -> bool:
    return step["do"] in ("find", "count", "describe") and may_be_a_person(step.get("what", ""), lexicon)
