import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thymos.configs.schemas.talk import INTENTS, read_language
from thymos.dialogue.generation.style.words import edited, join, split
from thymos.dialogue.understanding import slots
from thymos.dialogue.understanding.fixed_phrases import plain, sounds_like_stop
from thymos.dialogue.understanding.odd_input import in_words, oddity
from thymos.dialogue.voice.sound import FRAME, RATE, has_speech, utterances


@pytest.mark.parametrize(
    ("text", "intent", "stance"),
    [
        ("Could you pop into the study?", "go_to", "order"),
        ("why don't you go to the hall", "go_to", "order"),
        ("Don't go to the kitchen", "go_to", "refusal"),
        ("I don't want you to go to the kitchen", "go_to", "refusal"),
        ("get out of the kitchen", "go_to", "refusal"),
        ("I went to the kitchen", "go_to", "remark"),
        ("do you go to the kitchen much", "go_to", "remark"),
        ("go to the kitchen if it rains", "go_to", "unclear"),
        ("charge my phone", "charge", "unclear"),
        ("dance lessons near me", "perform", "unclear"),
        ("a song by some band", "perform", "unclear"),
        ("get me my coat", "come", "unclear"),
        ("do a little dance for us", "perform", "order"),
        ("follow the money", "follow", "unclear"),
    ],
)
def test_only_a_plain_order_is_one(text, intent, stance):
    assert slots.stance(plain(text), intent) == stance


@pytest.mark.parametrize(
    "text",
    ["STOP the cat is there", "no no stop that now!", "stpo", "careful, stop", "I said stop it", "don't move a muscle"],
)
def test_stop_is_heard_in_a_panic(text):
    assert sounds_like_stop(text)


@pytest.mark.parametrize(
    "text",
    ["Stop. I don't want it now", "stop that's not the way", "don't go in there, stop", "STOP why are you doing that"],
)
def test_a_negative_in_another_clause_does_not_undo_a_stop(text):
    assert sounds_like_stop(text)


@pytest.mark.parametrize(
    "text", ["don't stop", "where is the bus stop", "stop the music", "why did you stop", "the shop"]
)
def test_other_talk_of_stopping_is_not_an_order_to(text):
    assert not sounds_like_stop(text)


def test_places_names_towns_and_subjects_are_pulled_out():
    assert slots.places_in("from the hall to the livingroom", ["hall", "room", "Living_Room"]) == [
        "Living_Room",
        "hall",
    ]
    assert slots.name_in("hi, people call me Mary Ann") == "Mary Ann"
    assert [slots.town_in(words) for words in ("rain in new york on friday", "weather for tomorrow")] == [
        "new york",
        None,
    ]
    assert [slots.subject_of(text) for text in ("What does zenith mean?", "who was Marie Curie")] == [
        "zenith",
        "marie curie",
    ]
    assert slots.days_ahead("on friday", 5) == 6


@given(
    st.text(max_size=80)
    | st.lists(st.sampled_from(["at", "in", "0", "24", "a", "pm", "hours", "to", "I'm", "\u017fix", "٣"])).map(" ".join)
)
def test_no_text_breaks_the_readers(text):
    assert slots.stance(plain(text), "go_to") in ("order", "refusal", "remark", "unclear")
    assert slots.name_in(text) != "" and oddity(in_words(text)) != ""


def test_a_personality_cannot_take_the_name_of_any_shipped_intent():
    assert {topic.partition(".")[0] for topic in read_language("examples.yaml")["examples"]} <= INTENTS


def test_an_edit_mends_its_neighbours():
    words = split("I can't say it's a good one, Ada.")
    assert join(edited(edited(words, 7, 8, ["awful"]), 2, 3, [])) == "I can say it's an awful one, Ada."


def test_the_gate_passes_bursts_and_neither_silence_nor_steady_noise():
    hiss = np.random.default_rng(0).normal(0, 0.01, 6 * RATE)
    burst = hiss + 0.2 * np.sin(np.arange(len(hiss))) * np.isin(np.arange(len(hiss)) // (RATE // 2), (2, 7))
    assert has_speech(burst) and not any(map(has_speech, (0 * hiss, hiss, 20 * hiss, hiss[:0])))
    assert len(list(utterances(burst.reshape(-1, FRAME)))) == 2
