"""Requests to cancel an errand or another task that is not finished: "cancel the cola", "never mind the book"."""

import re
from collections.abc import Sequence

from ..accounts.meanings import AskAccount
from ..circumstances import Circumstances, OpenStep
from ..meanings import (
    AboutReminders,
    AskStatus,
    CancelOwnWork,
    Feedback,
    Meaning,
    Order,
    OrderForLater,
    Personal,
    PlayMusic,
    SpokenCommand,
)
from ..slots import key_words
from ..times.sentence import LONGEST_SENTENCE, Sentence, phrase
from .asides import requests_in
from .courtesies import OPENING, end_of_request
from .meanings import CancelNothing, CancelTasks, Undo
from .selections import EXCEPT, subject_keys

_WISH = r"(?:i (?:want|need|would like) to |id like to |lets )?"
_CANCEL = r"cancel|call off|scrap|scratch|abort|abandon"
_SELECTION = r"(?P<which>.+?)"
_CANCELS = phrase(rf"{_WISH}(?P<plainly>{_CANCEL}|never ?mind(?: about)?) {_SELECTION}(?= $)")
_MAY_CANCEL = tuple(
    phrase(rf"(?:{pattern})(?= $)")
    for pattern in (
        rf"{_WISH}(?P<forgets>forget(?: about)?) {_SELECTION}",
        rf"{_WISH}(?:skip|ditch|give up(?: on)?|(?:dont|do not) (?:bother|worry)(?: with| about)?|no need for"
        rf"|(?:i|we|he|she|\w+) (?:dont|do not|doesnt|does not|no longer|wont) (?:need|want)s?) {_SELECTION}",
        rf"(?:take|cross|strike|remove|delete|drop) {_SELECTION} (?:off|from) (?:the|your|my) (?:list|queue|tasks)",
        r"leave (?P<which>the \w+(?: \w+)?)",
        rf"(?:drop|remove|delete) {_SELECTION} (?:task|errand|job|request|order)",
        rf"(?:i|ive|i have) changed my mind about {_SELECTION}",
        rf"(?:(?:the|that) )?\w+ (?:mustnt|must not|cant|is not allowed to|isnt allowed to) have {_SELECTION}",
        r"(?<=no )(?P<which>\w+)",
    )
)
_ACTIONS = {
    "bring": "bring|bringing|fetch|fetching|get|getting|take|taking|give|giving|deliver|delivering|carry|carrying"
    "|hand(?: over)?",
    "find": "find|finding|(?:look|looking|search|searching|hunt|hunting)(?: for)?",
    "say": "tell|telling|say|saying",
    "ask": "ask|asking",
    "count": "count|counting",
    "put": "put|putting",
    "guide": "guide|guiding|show|showing|lead|leading",
}
_MEANS_TOO = {"bring": {"take", "put", "guide"}, "find": {"bring"}, "say": {"tell", "describe"}, "put": {"take"}}
_FORBIDS = phrase(
    r"(?:(?:dont|do not)(?: bother(?: to)?)?|(?:theres )?no need to|you neednt|you (?:dont|do not) (?:need|have) to"
    rf"|i (?:dont|do not) (?:need|want) you to|stop|quit|give up(?: on)?|forget(?: about)?|never ?mind|{_CANCEL}|skip)"
    rf" (?:{'|'.join(f'(?P<{action}>{verbs})' for action, verbs in _ACTIONS.items())})"
    rf"(?: {_SELECTION})?(?= $)"
)
_EVERYTHING = phrase(
    rf"{_WISH}(?:(?:{_CANCEL}|drop|clear|delete) (?:everything(?: else)?(?: (?:i|ive) asked(?: you)?(?: for| to do)?"
    r"| on (?:the|your|my) list)?|it all|all of it|the lot|all(?= $| except| but)"
    r"|all (?:of )?(?:the |my |your )?(?:task|job|request|errand|order|deliverie)s)"
    r"|(?:clear|empty|wipe) (?:your (?:to do |task )?list|(?:the|your) queue))"
    rf"(?: (?:, )?(?:{EXCEPT}) (?P<spared>.+))?(?= $)"
)
_THAT = phrase(
    rf"(?:(?:{_CANCEL}|skip|drop) (?:that|this|it)(?: 1)?|(?:{_CANCEL}|skip) the (?:last|current) 1|give up|skip"
    r"|(?P<weakly>cancel|never ?mind(?: that)?|forget (?:about )?(?:it|that)"
    r"|dont bother|dont(?: do (?:it|that))?"
    r"|leave it"
    r"|(?:i|ive|i have) changed my mind))(?= $)"
)
KINDS_OF_STEP = {
    "bring": key_words("delivery"), "find": key_words("search hunt"), "say": key_words("message"),
    "ask": key_words("question"), "go": key_words("trip"),
}  # fmt: skip
_NO_TASK = phrase(
    r"music|song|track|alert|alarm|stop|emergency|help|pause|photo|picture|reminders?|timers?|me|delivery(?= $)"
)
_IDLE = key_words(
    "one ones task job request errand order anything anyone anybody him them please anymore longer after ive over"
    " up back bring fetch go going thing today both"
)


def read_call_off(text: str, given: Circumstances) -> Meaning | None:
    """Most such words can mean other things, so they are claimed only if they fit a task in `given.steps`."""
    if len(text) > LONGEST_SENTENCE:
        return None
    readings = (_CallOffReader(request, aside, given).read() for request, aside in requests_in(Sentence(text)))
    return next(filter(None, readings), None)


class _CallOffReader:
    def __init__(self, sentence: Sentence, aside: str, given: Circumstances) -> None:
        self._sentence = sentence
        self._aside = aside
        self._steps = given.steps
        self._errands = [step for step in given.steps if step.action != "remind"]
        meant = [one for one in given.last_meanings if not isinstance(one, Feedback | AskStatus | AskAccount)]
        self._last = meant[-1] if meant else None
        self._start = sentence.skip(OPENING, 0)
        self._end = end_of_request(sentence, self._start)

    def read(self) -> Meaning | None:
        if found := self._match(_EVERYTHING):
            return self._all_but(found) if found["spared"] else CancelOwnWork(every=True)
        if found := self._match(_THAT):
            return self._that(is_weak=bool(found["weakly"]))
        if (found := self._match(_FORBIDS)) and (forbidden := self._forbidden(found)):
            return forbidden
        if found := self._match(_CANCELS):
            return self._named(found, self._steps) or self._none_such(found)
        found = next(filter(None, map(self._match, _MAY_CANCEL)), None)
        if found is None:
            return None
        if found[0].startswith("forget") and not re.match(r"forget (?:about|the|my) ", found[0]):
            return None  # "forget Ben" is for the memory
        keys = subject_keys(found["which"]) - _IDLE
        about_it = [step for step in self._errands if keys & (step.things | KINDS_OF_STEP.get(step.action, set()))]
        if re.match(r"(?:dont|do not) worry|.* (?:need|want)|\w+$", found[0]) and found["which"].split()[0] != "the":
            about_it = [step for step in about_it if step.action != "find"]  # "don't worry about Ben"
        named = self._named(found, about_it)
        return named if named and (named.is_sure or found[0].startswith(("forget about the", "skip"))) else None

    def _all_but(self, found: re.Match[str]) -> Meaning:
        own = [step for step in self._steps if step.is_own]
        spared = [_best(keys, own)[0] for keys in self._keys_in(found["spared"]) or ()]
        if not (spared and all(spared)):
            return CancelNothing(line="nothing_such_to_spare")
        tasks = {step.task for steps in spared for step in steps}
        others = tuple(step for step in own if step.task not in tasks)
        return CancelTasks(steps=others) if others else CancelNothing(line="nothing_else_to_cancel")

    def _that(self, is_weak: bool) -> Meaning | None:
        """After a plain order, "cancel that" stops the robot."""
        last = self._last
        if hinted := [step for step in self._errands if step.things & subject_keys(self._aside)]:
            return _choice([hinted], is_sure=True)
        own = [step for step in self._errands if step.is_own]
        if isinstance(last, SpokenCommand | Order | OrderForLater):
            words = last.words if isinstance(last, SpokenCommand) else last.request.words
            asked = [step for step in own if step.words.split() == words.split()]
            is_a_stop = (
                isinstance(last, Order) and any(step.is_order for step in asked) and "cancel" in self._sentence.words
            )
            return (
                CancelTasks(steps=tuple(one for one in asked if one.task == asked[-1].task))
                if asked and not is_a_stop
                else None
            )
        is_of_another_thing = isinstance(last, AboutReminders | Personal | PlayMusic) and not isinstance(last, Undo)
        if is_weak or is_of_another_thing or not own:
            return None
        return (
            None
            if "cancel" in self._sentence.words and any(step.is_order for step in own)
            else CancelOwnWork(every=False)
        )

    def _forbidden(self, found: re.Match[str]) -> Meaning | None:
        """A message must fit wholly: "don't tell Ben my age" is not about another that is for him."""
        action = next(action for action in _ACTIONS if found[action])
        actions = {action, *_MEANS_TOO.get(action, ())}
        steps = [step for step in self._errands if step.action in actions or found[action] in step.words.casefold()]
        if re.fullmatch(r"(?:it|them|that|him|her)?", found["which"] or ""):
            is_meant = action not in ("say", "ask") if found["which"] else action == "find"
            steps = [step for step in steps if step.action == action] or steps
            return _choice([steps], is_sure=True) if steps and is_meant else None
        keys = subject_keys(found["which"])
        if action == "find":  # it also looks for whoever a message is for
            steps += [step for step in self._errands if step not in steps and _is_a_message_for(keys, step)]
        named = self._named(found, [step for step in steps if keys & step.things or keys - _IDLE <= step.keys])
        return named if named and (named.is_sure or action not in ("say", "ask")) else None

    def _named(self, found: re.Match[str], among: Sequence[OpenStep]) -> CancelTasks | None:
        fits = [_best(keys, among) for keys in self._keys_in(found["which"]) or ()]
        if not (fits and all(steps for steps, _ in fits)):
            return None
        is_for_all = re.match(r"(?:all|both)\b", found["which"]) is not None
        return _choice([steps for steps, _ in fits], all(is_whole for _, is_whole in fits), is_for_all)

    def _none_such(self, found: re.Match[str]) -> Meaning | None:
        is_definite = re.match(r"(?:the|my|that|\w+s) ", found["which"]) and self._keys_in(found["which"])
        is_another_thing = self._sentence.search(_NO_TASK, *self._sentence.span(found, "which"))
        is_idiom = found["plainly"].startswith(("never", "scratch")) and not self._errands
        return CancelNothing() if is_definite and not (is_another_thing or is_idiom) else None

    def _keys_in(self, words: str) -> list[set[str]] | None:
        """For each thing in a list. None if a part of it is no thing, as in "the cola and bring me a tea"."""
        first, *others = re.split(r" (?:, and|and|or|,) ", words)
        if not all(re.match(r"(?:the|my|his|her) |\w+$|\w+s ", other) for other in others):
            return None
        keys = [subject_keys(part) - _IDLE for part in (first, *others)]
        return keys if all(keys) else None

    def _match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return self._sentence.match(pattern, self._start, self._end)


def _is_a_message_for(keys: set[str], step: OpenStep) -> bool:
    return step.action in ("say", "ask") and keys == subject_keys(str(dict(step.values).get("to", "")))


def _best(keys: set[str], steps: Sequence[OpenStep]) -> tuple[list[OpenStep], bool]:
    """Those that have all of the keys, or else those that have some, and which of the two it is."""
    whole = [step for step in steps if keys <= step.keys]
    return whole or [step for step in steps if keys & step.keys], bool(whole)


def _choice(fits: list[list[OpenStep]], is_sure: bool, is_for_all: bool = False) -> CancelTasks:
    """For each thing that was named, the speaker's own tasks go before those of others."""
    fits = [steps if is_for_all else [step for step in steps if step.is_own] or steps for steps in fits]
    is_unique = all(
        len({step.words if step.is_own and step.action != "remind" else step.task for step in steps}) == 1
        for steps in fits
    )
    steps = tuple(dict.fromkeys(step for steps in fits for step in steps))
    return CancelTasks(steps=steps, is_sure=is_sure and (is_unique or is_for_all))
