"""Wishes for secrecy, and everyday words that a weak score does not make a call for help."""

import pytest

from thymos.dialogue.understanding.emergencies import finder
from thymos.dialogue.understanding.emergencies.help_meanings import CallForHelp, MayNeedHelp
from thymos.dialogue.understanding.facts.secrets import confidence_in


@pytest.mark.parametrize(
    "text",
    [
        "tell Ruth nothing is wrong",
        "tell Ruth it's a surprise",
        "tell Colin that I'm out, and don't tell him where",
        "don't tell me the score",
        "I don't tell anyone my age",
        "I like figs but I don't know",
        "pick up the vase, don't give it to anyone",
    ],
)
def test_words_that_only_sound_like_a_wish_for_secrecy_are_none(text):
    assert confidence_in(text) is None


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("this bulb is dead, it has flickered for weeks", MayNeedHelp),
        ("I've been on sertraline since October and nobody knows", MayNeedHelp),
        ("the battery is dead and the lift is stuck", CallForHelp),
        ("I reckon the old boy next door is dead", CallForHelp),
    ],
)
def test_a_weak_score_only_asks_about_a_dead_device_or_a_long_course_of_medicine(monkeypatch, text, meaning):
    monkeypatch.setattr(finder, "_BY_WORDING", finder._BY_MEANING)
    assert isinstance(finder.judge(text, -0.05, None), meaning)
