import random

import pytest

from thymos.configs.schemas.personality import Wording
from thymos.dialogue.generation.phrasebook import Phrasebook
from thymos.dialogue.understanding.fixed_phrases import goal_named, match_phrase
from thymos.dialogue.understanding.request_kinds import REQUEST_KINDS


@pytest.mark.parametrize(
    ("text", "intent", "place"),
    [
        ("Go to the kitchen.", "go_to", "the kitchen"),
        ("Thymos, could you go to the living_room please?", "go_to", "the living room"),
        ("STOP!!", "stop", None),
        ("no no stop, Thymos", "stop", None),
        ("come here", "come", None),
        ("go back to your dock", "charge", None),
        ("Well done!", "praise", None),
        ("Why are you doing that?", "why", None),
        ("I don't like it when you perform", "scold", "perform"),
        ("Thymos, what do you know about the Keys?", "recall", "the Keys"),
        ("forget about it", "none", None),
        ("call me a taxi", "none", None),
        ("forget it", "none", None),
        ("don't forget Ben", "none", None),
        ("remember to call Ben", "none", None),
        ("don't go to the kitchen", "none", None),
        ("I went to the kitchen", "none", None),
        ("where is the bus stop", "none", None),
    ],
)
def test_words_are_understood(text, intent, place):
    assert match_phrase(text, "Thymos") == (intent, place)


@pytest.mark.parametrize(
    ("words", "goal"),
    [
        ("performances", "perform"),
        ("chatting", "chat"),
        ("singing", "perform"),
        ("dancing", "perform"),
        ("finding people", "find_people"),
        ("charging", "charge"),
        ("tea", None),
    ],
)
def test_a_goal_is_known_by_other_forms_of_its_name(words, goal):
    assert goal_named(words, {"charge": (), "find_people": (), "perform": ("sing", "dance"), "chat": ()}) == goal


def test_nothing_out_of_scope_is_taken_for_a_request(data):
    rows = [line.split("\t") for line in (data / "requests/requests.tsv").read_text().splitlines()]
    assert [text for intent, text in rows if intent == "none" and match_phrase(text).intent in REQUEST_KINDS] == []


def test_a_line_suits_the_mood_is_not_repeated_and_keeps_its_blanks_as_text():
    lines, mood = {"hi": Wording.read({"positive": ["a {x}", "b {x}"], "negative": "c {x.__class__}"})}, [True]
    book = Phrasebook(lines, lambda: mood[0], random.Random(0))
    assert {book.line("hi", x=r"{y}\1"), book.line("hi", x=r"{y}\1")} == {r"a {y}\1", r"b {y}\1"}
    mood[0] = False
    assert book.line("hi", x="1") == "c {x.__class__}"
