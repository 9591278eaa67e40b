"""Weighing the signs and the cries in some words, to tell a call for help from what only sounds like one."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import Literal, NamedTuple

from ..fixed_phrases import plain, sounds_like_stop
from .frames import FIGURES, is_framed, verdict_on
from .help_meanings import CallForHelp, Danger
from .signs_of_danger import DANGERS, REQUESTS
from .signs_of_illness import DOUBTS, ILLNESSES
from .spelling import LONGEST, spelt_out
from .vocabulary import Sign

MOST_MATCHES = 3  # of one sign, which bounds the work
FEW_WORDS = 4  # in which there is no room for anything that would change a sign's meaning

_OF_THE_BUILDING: tuple[Danger, ...] = ("fire", "gas", "flood")
_FILLER = (
    r"(?:please|oh|god|my god|no|hey|hello|robot|quick|quickly|hurry|now|someone|anyone|ow|ouch|a+h+|argh|come|come and"
    r"|come here|right now|urgently|urgent|here|over here|in here|for god s sake|i beg you|stop|and|wait|yes|me|us)"
)
_CRY = re.compile(
    rf"(?:^|(?<=[,.?] ))(?:{_FILLER} ){{0,6}}"
    r"(?:(?:(?:can|could|will|would) (?:someone|anyone) (?:please )?(?:come and )?)?help(?: me| us| him| her)?"
    r"|(?:(?:i|we|he|she|someone) )?(?:really |badly |urgently |desperately )?needs? (?:help|assistance))"
    rf"(?: (?:{_FILLER}|help)){{0,12}}"
    r"(?= [,.?]|$| (?:i|he|she|we|it s|it is|there|something|up(?= [,.]|$| i| please| off| from)"
    r"|my \w+ (?:is|s|has|will|cannot)|the \w+ (?:is|s|has)|in the|upstairs|downstairs)\b)"
)
_NAME_AND_CRY = re.compile(
    r"(?!(?:no|any|some|of|to|more|not|big|great|much|little|self|need|that|it|the|you)\b)\w+ help(?: me)?(?: \.)?"
)
_EVERYDAY = re.compile(
    r"\b(?:find|lost(?! (?:a lot|so much|conscious|feeling))|remember|forgot\w*|spell\w*|crossword|puzzle|homework"
    r"|recipe|decide"
    r"|choose|remote|wi ?fi|internet|password|printer|computer|laptop|email|tv|telly|glasses|keys|bored|jar|essay"
    r"|maths?|dinner"
    r"|shopping|present|gift|wear|commands?|menu|settings|remind\w*|timer|weather|word for|translate|what can you"
    r"|sudoku|how (?:do (?:you|i) |i |to )(?:say|spell|make|use|write)|understand|cook)\b"
)
_ASKS_FOR_HELP = re.compile(
    r"(?:(?:please|hello|hi|excuse me|robot|,) )*(?:(?:can|could|will|would) you "
    r"(?:please )?(?:come and )?help(?: me| us)?"
    r"|i (?:need|want|could do with) (?:some|your|a bit of|a little) help|come quick(?:ly)?)(?: (?:please|now|[,.?]))*"
)
_URGED = re.compile(
    r"\b(?:come quick\w*|quick(?:ly)? (?:, )?come|hurry|urgent\w*|help(?= [,.]|$| me(?: [,.]|$| please)))"
)
_CANNOT = re.compile(
    r"\b(?:cannot (?:get|move|reach|stand|walk)|going to (?:go|die)(?= [,.]|$)|getting worse|locked myself in)\b"
)
_OWN_FALL = re.compile(r"^(?:\w+ (?:, )?){0,2}i (?:have )?(?:just )?(?:fell|fallen|had a fall)\b")
_HELP_WITH = re.compile(
    r"\bhelp(?:ed|ing|ful|s| (?:me |us )?(?:with|to|find|choose|pick|remember|decide|understand))\b"
)
_WHERE_I_AM = re.compile(r"\b(?:i'?m|i am|we'?re|we are|s?he'?s|s?he is) (?:\w+ ){0,2}?(?:in|at) (?:\S+ ?){1,4}")
_WHERE = re.compile(r"\b(?:in|at|come to|by|near|on) (?=((?:\S+ ?){1,4}))")
_PRESSED_BY_ROBOT = re.compile(
    r"\byou(?: are| have)? (?:hurting|crushing|squashing|running over|run over|on|pinning) "
    r"(?:me|my (?!feelings|nerves|ears))\b"
)


class Reading(NamedTuple):
    """What the rules make of some words. They are `set_aside` if something in them shows that no help is wanted.

    A call `is_sure` if it is a cry, a request for someone, the speaker's own fall, a few words, or has two signs.
    """

    verdict: Literal["call", "unwell", "unclear", "set_aside", "nothing"]
    danger: Danger = "unknown"
    is_sure: bool = False


@lru_cache(maxsize=1)  # several readers ask about each utterance
def weigh(text: str) -> Reading:
    spelt = _joined_up(spelt_out(text))
    if _PRESSED_BY_ROBOT.search(spelt):
        return Reading("call", "medical", is_sure=True)
    words = FIGURES.sub("figure", spelt)
    calls = _verdicts((*DANGERS, *ILLNESSES, *REQUESTS), words)
    if dangers := calls.get("meant"):
        is_plain = "unknown" in dangers or _is_cry(words) or _OWN_FALL.search(words) is not None
        return Reading("call", dangers[0], is_plain or len(dangers) > 1 or len(plain(text).split()) <= FEW_WORDS)
    doubts = _verdicts(DOUBTS, words)
    worries = calls.get("doubtful", []) + doubts.get("meant", [])
    if worries and (_URGED.search(words) or _CANNOT.search(words)):
        return Reading("call", worries[0], is_sure=True)
    if _is_cry(words):
        return Reading("unclear") if _EVERYDAY.search(words) or words != spelt else Reading("call", is_sure=True)
    if worries:
        return Reading("unwell" if "meant" in doubts else "unclear", worries[0])
    if _ASKS_FOR_HELP.fullmatch(words):
        return Reading("unclear")
    is_set_aside = "not_meant" in calls or is_framed(spelt) or _HELP_WITH.search(words)
    return Reading("set_aside" if is_set_aside else "nothing")


def as_call(text: str, danger: Danger, is_borderline: bool = False) -> CallForHelp:
    """The call that the words come to, with what they say of places and of stopping."""
    words = plain(text[: 2 * LONGEST])
    if danger in _OF_THE_BUILDING or danger == "violence":
        whereabouts = " ".join(_WHERE_I_AM.findall(words))
    else:
        whereabouts = " ".join(_WHERE_I_AM.findall(words) or _WHERE.findall(words))
    scene = _WHERE_I_AM.sub(" ", words) if danger in _OF_THE_BUILDING else ""
    halt: Literal["", "stop", "latch"] = ""
    if re.fullmatch(r"(?:(?:robot|please) )?emergency(?: please| now)?", words) or re.search(r"\bemergency sto", words):
        halt = "latch"
    elif _PRESSED_BY_ROBOT.search(spelt_out(text)) or (sounds_like_stop(text) and not _is_others_stop(words)):
        halt = "stop"
    return CallForHelp(text, danger, whereabouts, scene, halt, is_borderline=is_borderline)


def _joined_up(words: str) -> str:
    """Someone who is short of breath stops after each word."""
    parts = re.split(r" [,.](?: |$)", words)
    is_gasped = len(parts) > 1 and parts[0] in ("cannot", "i", "i cannot", "i am", "chest", "need", "call")
    return " ".join(filter(None, parts)) if is_gasped else words


def _is_others_stop(words: str) -> bool:
    return (
        re.search(r"\b(?:won'?t|can'?t|cannot|not|doesn'?t|make it) stop|\bstop (?:him|her|them|thief|the)\b", words)
        is not None
    )


def _is_cry(words: str) -> bool:
    """Whether "help" stands by itself, and not as in "help me with this"."""
    cry = _CRY.search(words)
    if cry is None:
        return _NAME_AND_CRY.fullmatch(words) is not None
    return not is_framed(words[: cry.start()]) or words[: cry.start()].endswith((". ", "? "))


def _verdicts(signs: Iterable[Sign], words: str) -> dict[str, list[Danger]]:
    verdicts: dict[str, list[Danger]] = {}
    for sign in signs:
        for match in islice(sign.pattern.finditer(words), MOST_MATCHES):
            verdicts.setdefault(verdict_on(sign, match), []).append(sign.danger)
    return verdicts
