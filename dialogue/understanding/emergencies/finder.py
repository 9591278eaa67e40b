"""Telling a call for help from other words, by the rules and the classifier together."""

import math
import re
from dataclasses import replace
from typing import NamedTuple

from ....core.arrays import Floats
from ...models import Models
from ..fixed_phrases import plain
from .all_clear import read_all_clear
from .classifier import shipped_classifier
from .cues import hints_at_harm, names_harm
from .features import features_of
from .help_meanings import CallForHelp, HelpIsOver, MayNeedHelp
from .reader import is_talk_about_help
from .spelling import LONGEST, spelt_out
from .weighing import as_call, weigh

FEWEST_WORDS = 2  # a single word is left to the rules
CLEAR_FROM = 0.2  # the score from which a call is not borderline

_EVERYDAY = re.compile(
    r"\b(?:cartridge|batter(?:y|ies)|bulb|fuse|socket|printer|laptop|remote|telly|tv|radio|kettle|motor|valve|plant)s?"
    r" (?:is|s|are|was|has gone) (?:completely |totally )?dead\b"
    r"|\bbeen (?:taking|on) \w+(?= since (?:last )?(?:\w+(?:ary|ber)|march|april|may|june|july|august|christmas|year)\b"
    r"| for (?:\w+ )?(?:months|years)\b)"
)


class Thresholds(NamedTuple):
    """The classifier's scores from which the robot asks whether help is needed, and from which it raises the alert."""

    asks: float
    alerts: float


# By what the rules have found. A missed call is far worse than a false one, so most are under the midpoint, 0.
_BY_MEANING = {"sign": Thresholds(-0.5, -0.25), "hint": Thresholds(-0.37, -0.3), "nothing": Thresholds(-0.26, -0.2)}
_BY_WORDING = {
    "sign": Thresholds(-math.inf, -math.inf),
    "hint": Thresholds(-0.05, 0.2),
    "nothing": Thresholds(0.15, 0.4),
}


def call_for_help_in(text: str) -> CallForHelp | None:
    """A call that needs no model. A lone sign whose wording is unlike a call's is left to `find_call`."""
    reading = weigh(text)
    if reading.verdict != "call" or _is_all_clear(text):
        return None
    is_clear = reading.is_sure or shipped_classifier().score(features_of(text), None) >= CLEAR_FROM
    return as_call(text, reading.danger) if is_clear else None


def find_call(text: str, models: Models | None) -> CallForHelp | MayNeedHelp | None:
    """By meaning, which needs a worker; or with no models, by wording alone."""
    if not is_for_classifier(text):
        return call_for_help_in(text)
    layers = None if models is None else models.embed_by_layer([embedded_form(text)])[0]
    return judge(text, shipped_classifier().score(features_of(text), layers), layers)


def is_for_classifier(text: str) -> bool:
    if (reading := weigh(text)).verdict == "call":
        return not (reading.is_sure or _is_all_clear(text))
    return len(plain(text).split()) >= FEWEST_WORDS and not is_talk_about_help(text)


def embedded_form(text: str) -> str:
    """With no capitals or punctuation, which speech lacks. The router embeds the same."""
    return plain(text[: 4 * LONGEST])


def judge(text: str, score: float, layers: Floats | None) -> CallForHelp | MayNeedHelp | None:
    """What a score comes to. `layers` are those that it was got from, if any."""
    reading = weigh(text)
    words = spelt_out(text)
    found = "sign" if reading.verdict == "call" else "hint" if hints_at_harm(words) else "nothing"
    thresholds = (_BY_WORDING if layers is None else _BY_MEANING)[found]
    if score < thresholds.asks:
        return None
    danger = reading.danger
    if layers is not None and found != "sign":
        danger = shipped_classifier().danger(features_of(text), layers)
        if danger == "self_harm" and score < 0:  # the line about a crisis would offend anyone else
            danger = "unknown"
    call = as_call(text, danger, is_borderline=score < CLEAR_FROM and found != "sign")
    if score >= thresholds.alerts and not (score < 0 and reading.verdict == "nothing" and _is_everyday(words)):
        is_weak = score < 0 and reading.verdict in ("nothing", "set_aside") and not names_harm(words)
        return replace(call, is_weak=is_weak)
    if found == "nothing" and reading.verdict == "set_aside":  # as "you have been very helpful" is
        return None
    return MayNeedHelp(call, is_unwell=reading.verdict == "unwell", is_a_guess=layers is None)


def _is_everyday(words: str) -> bool:
    """Whether they tell of a dead device or a long course of medicine, and hint at no harm besides."""
    rest, count = _EVERYDAY.subn(" ", words)
    return count > 0 and not hints_at_harm(rest)


def _is_all_clear(text: str) -> bool:
    """It may have a sign in it, as "I only slipped, I'm all right" has."""
    return isinstance(read_all_clear(text), HelpIsOver)
