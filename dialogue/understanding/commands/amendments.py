"""Words that change an errand: "make that a cola", "a cola instead of the apple", "take that message to Ada"."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..circumstances import Circumstances, OpenStep
from ..meanings import AboutReminders, Personal, SpokenCommand
from ..referents import is_a_person, with_first_names
from ..reminders.selections import subject_keys
from ..slots import place_called
from .discourse import Step
from .parser import ParsedCommand

LONGEST_AMENDMENT = 200  # characters

_OPENING = (
    r"(?:(?:oh|no|wait|sorry|actually|oops|hang on|please|on second thoughts?|better|(?:can|could|would) you)\W+)*"
)
_CLOSING = r"(?:\W+(?:instead|please|then|thanks|actually|(?:will|would) you))*\W*"
_NAME = r"[\w' -]+?"
_WHO_THAT_IS = r"(?:[.,;] s?he(?:'s| is) (?:my|the|our) [\w -]+)?"
_IN_PLACE_OF = r"(?:instead of|rather than|in place of)"


def _forms(*patterns: str) -> list[re.Pattern[str]]:
    return [re.compile(f"{_OPENING}(?:{pattern}){_CLOSING}", re.IGNORECASE) for pattern in patterns]


_SWAPS = _forms(
    rf"(?:make (?:that|it)|(?:change|swap|switch) (?:that|it) (?:to|for)|i meant?) (?P<new>{_NAME})"
    rf"(?:,? (?:not|{_IN_PLACE_OF}) (?P<old>{_NAME}))?",
    rf"(?:change|swap|switch|replace) (?P<old>(?:the|my) {_NAME}) (?:to|for|with) (?P<new>{_NAME})",
    rf"(?:i'll have |i will have )?(?P<new>(?:an?|some|the) {_NAME})(?: instead|,? {_IN_PLACE_OF} (?P<old>{_NAME}))",
)
_CONTRASTS = _forms(
    rf"(?P<order>.+?),? (?P<joint>{_IN_PLACE_OF}|(?:and )?not) (?P<old>{_NAME})",
    rf"(?P<joint>{_IN_PLACE_OF}) (?P<old>{_NAME}),? (?P<order>(?:please|can|could|would|bring|fetch|get) .+)",
)
_FORWARDS = _forms(
    r"(?:take|give|bring|send|pass|deliver|say|tell) (?:on )?(?:that|the|this|my)(?: same)? message (?:on )?to "
    rf"(?P<to>{_NAME})(?: too| as well| instead)?{_WHO_THAT_IS}",
    rf"(?:give|send|tell) (?P<to>{_NAME}) (?:that|the same) message(?: too| as well| instead)?{_WHO_THAT_IS}",
)
_TAKES_ITS_PLACE = re.compile(r"^(?:oh\W+)?(?:no|wait|sorry|actually|oops)\b(?!.*\b(?:too|as well)\b)|instead", re.I)
_DELIVERING = ("bring", "take", "put")
_MESSAGES = ("say", "ask")


class Amendment(NamedTuple):
    """An errand as it is now meant, and the id of the task that it `replaces`, if there is one.

    If it has a question, `asked_of` is the command into which the answer is to be fitted.
    """

    parsed: ParsedCommand
    replaces: str | None = None
    asked_of: str = ""


class AmendmentReader:
    """Reads words as a change to one of the speaker's own unfinished errands. `parse` reads a plain command."""

    def __init__(self, given: Circumstances, parse: Callable[[str], ParsedCommand]) -> None:
        self._given = given
        self._parse = parse
        self._own = [step for step in given.steps if step.is_own and step.action != "remind"]

    def read(self, text: str) -> Amendment | None:
        if len(text) > LONGEST_AMENDMENT:
            return None
        text = text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").strip()
        for forms, read in ((_FORWARDS, self._forwarded), (_SWAPS, self._swapped), (_CONTRASTS, self._contrasted)):
            for found in filter(None, (form.fullmatch(text) for form in forms)):
                if amendment := read(found):
                    return amendment
        return None

    def _forwarded(self, found: re.Match[str]) -> Amendment | None:
        """The speaker's last message goes to someone else. If there is none, they are asked for it."""
        to = found["to"]
        if not self._is_a_person(to):
            return None
        waiting = [step for step in self._own if step.action in _MESSAGES]
        if waiting and _TAKES_ITS_PLACE.search(found[0]):
            return self._in_place_of(waiting[-1], [dict(waiting[-1].values) | {"to": to}])
        commands = [one for one in self._given.last_meanings if isinstance(one, SpokenCommand)]
        messages = [step for command in commands for step in command.steps if step["do"] in _MESSAGES]
        if messages:
            return Amendment(ParsedCommand((messages[-1] | {"to": to},)))
        return Amendment(self._parse(f"tell {to}"), asked_of=f"tell {to}")

    def _swapped(self, found: re.Match[str]) -> Amendment | None:
        """Only the new thing, person or place is named, and the rest of the errand stays."""
        new = found["new"]
        if not (old := self._named(found["old"]) if found["old"] else self._last_asked_for()):
            return None
        step = dict(old.values)
        if self._is_a_person(new):
            return self._in_place_of(old, [step | {"to": new}]) if old.action in ("bring", *_MESSAGES) else None
        if place_called(new, self._given.destinations):
            return self._in_place_of(old, [step | {"to": new}]) if old.action == "go" and old.is_order else None
        wanted = self._parse(f"bring me {new}")
        if old.action not in (*_DELIVERING, "find") or not _is_a_delivery(wanted):
            return None
        if not (wanted.is_sure or re.match(r"(?i)an? |some ", new)):
            return None
        kept = {key: value for key, value in step.items() if key != "from"}  # which told where the old thing is
        steps = [kept | {key: one[key] for key in ("what", "from") if key in one} for one in wanted.steps]
        return self._in_place_of(old, steps, wanted.is_sure)

    def _contrasted(self, found: re.Match[str]) -> Amendment | None:
        """A whole order, and what it is to replace."""
        wanted = self._parse(found["order"])
        if not _is_a_delivery(wanted):
            return None
        old = self._named(found["old"])
        is_for_another = self._is_a_person(found["old"])
        first, *rest = wanted.steps
        if old and first["what"] in ("it", "them"):
            first = first | {key: value for key, value in old.values if key in ("what", "from")}
        if old and (not is_for_another or subject_keys(first["what"]) <= old.things):
            return self._in_place_of(old, [first, *rest], wanted.is_sure)
        names_one_thing = is_for_another or _is_a_delivery(self._parse(f"bring me {found['old']}"))
        return Amendment(wanted) if names_one_thing and not found["joint"].casefold().endswith("not") else None

    def _named(self, words: str) -> OpenStep | None:
        """The latest errand with that thing, or for that person."""
        if words.casefold() in ("that", "it"):
            return self._last_asked_for()
        keys = subject_keys(words)
        for step in reversed(self._own):
            values = dict(step.values)
            is_receiver = str(values.get("to", "")).casefold() == words.casefold()
            if "what" in values and (is_receiver or (keys and keys <= step.things)):
                return step
        return None

    def _last_asked_for(self) -> OpenStep | None:
        """None if they have since spoken of a reminder or a fact, which "that" would then be."""
        for meaning in reversed(self._given.last_meanings):
            if isinstance(meaning, SpokenCommand):
                is_open = any(step.words == meaning.words for step in self._own[-1:])
                return self._own[-1] if is_open or not meaning.steps else None
            if isinstance(meaning, AboutReminders) or (isinstance(meaning, Personal) and meaning.heard_as != "recall"):
                return None
            if self._own and self._own[-1].is_order:
                break
        return self._own[-1] if self._own else None

    def _in_place_of(self, old: OpenStep, new: Sequence[Step], is_sure: bool = True) -> Amendment | None:
        """With the task's other steps. None if one of those is about the old thing too."""
        steps: list[Step] = []
        for step in (one for one in self._own if one.task == old.task):
            if step is not old and "what" in dict(step.values) and step.things == old.things:
                return None
            steps += new if step is old else [dict(step.values)]
        return Amendment(ParsedCommand(tuple(steps), is_sure=is_sure), old.task)

    def _is_a_person(self, words: str) -> bool:
        return is_a_person(words, with_first_names(self._given.lexicon, [words]))


def _is_a_delivery(parsed: ParsedCommand) -> bool:
    return bool(parsed.steps) and not parsed.left_out and all(step["do"] in _DELIVERING for step in parsed.steps)
