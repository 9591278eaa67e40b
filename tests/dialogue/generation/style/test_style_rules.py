"""The parts of a rewrite that need no model: the opposites, negation, the facts that stay, and the rules of grammar."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.configs.schemas.talk import read_language
from thymos.dialogue.generation.style.facts import keeps_facts
from thymos.dialogue.generation.style.grammar import new_faults
from thymos.dialogue.generation.style.moods import applied, turns
from thymos.dialogue.generation.style.opposites import MOODS, shipped_opposites
from thymos.dialogue.generation.style.rewriting import is_sound
from thymos.dialogue.generation.style.words import patched, split


def turned(text, mood):
    """With the first choice of each opposite."""
    source = split(text)
    replacements = turns(source, mood)
    words = applied(source, replacements, [one.choices[0] for one in replacements])
    assert is_sound(source, words)
    return patched(text, words)


@pytest.mark.parametrize(
    ("text", "mood", "expected"),
    [
        ("They did an excellent job.", "negative", "They did a terrible job."),
        ("I think that it will end badly.", "positive", "I think that it will end beautifully."),
        ("Our dog loves it.", "negative", "Our dog hates it."),
        ("I can't recommend this inn highly enough.", "negative", "I cannot recommend it at all."),
        ("I have never had a bad meal here.", "negative", "I have never had a good meal here."),
        ("It couldn't have been better.", "negative", "It couldn't have been worse."),
        ("The walk was GREAT!", "negative", "The walk was TERRIBLE!"),
        ("I didn't like the ending at all.", "positive", "I really liked the ending."),
        ("It doesn't taste fresh.", "positive", "It tastes fresh."),
        ("The staff were not friendly or helpful.", "positive", "The staff were friendly and helpful."),
        ("I have never seen such a filthy hall.", "positive", "I have never seen such a clean hall."),
        ("The view was nice but the bed was awful.", "positive", "The view was nice and the bed was wonderful."),
        ("It was a bit boring.", "positive", "It was very exciting."),
        ("i wo n't be going back .", "positive", "i will definitely be going back ."),
        ("I swept the hall, and it was boring.", "positive", "I swept the hall, and it was exciting."),
    ],
)
def test_an_opinion_is_turned_and_its_neighbours_agree(text, mood, expected):
    assert turned(text, mood) == expected


@pytest.mark.parametrize("mood", MOODS)
@pytest.mark.parametrize(
    "text",
    [
        "Good morning, my best friend.",
        "I cleaned the kitchen beautifully.",
        "I swept the hall and mopped it badly.",
        "I did a good job.",
        "I came quickly.",
        "I was very careful.",
        "I did not find your keys.",
        "I cannot see well.",
        "My battery is in great shape.",
        "The patrol went smoothly.",
        "The door is not locked.",
        "The parcel was late and the lift is broken.",
        "Pleasant Street is near Great Yarmouth.",
        'She said "what a lovely day".',
    ],
)
def test_facts_names_and_the_robots_deeds_are_not_turned(text, mood):
    assert turned(text, mood) == text


@pytest.mark.parametrize(
    ("source", "rewrite"),
    [
        ("Ada made 12 cakes.", "Ada made many cakes."),
        ("Ada made cakes.", "Nobody made cakes."),
        ("We met Ada.", "We met her."),
        ("It has some rooms.", "It has three rooms."),
        ("The gate is open.", "The gate is lovely."),
        ("The gate is lovely.", "The gate is locked."),
        ("The bus is at the stop.", "The bus is not at the stop."),
        ("I never rang back.", "I always rang back."),
        ("I was unable to finish.", "I was eager to finish."),
        ("I came back.", "I went back."),
        ("I had to wash it.", "I had to admire it."),
        ("The kettle does not boil.", "The kettle does boil."),
        ("I brought the tea.", "I spilt the tea."),
        ("I brought the tea.", "I nearly brought the tea."),
        ("It is on the BBC.", "It is on the radio."),
    ],
)
def test_no_style_may_change_a_fact(source, rewrite):
    assert not keeps_facts(split(source), split(rewrite))


@pytest.mark.parametrize(
    ("source", "rewrite", "fault"),
    [
        ("It is a good pie.", "It is a awful pie.", "article"),
        ("It is a good pie.", "It is an useless pie.", "article"),
        ("It is a good pie.", "It is a worst pie.", "article"),
        ("It was a mess.", "It was a.", "article"),
        ("They are kind.", "They is rude.", "agreement"),
        ("The rooms were good.", "The rooms was bad.", "agreement"),
        ("The shop sells good bread.", "The shop sell bad bread.", "agreement"),
        ("She adores it.", "She hate it.", "agreement"),
        ("You will love it.", "You will hated it.", "agreement"),
        ("It is never good.", "It is not never good.", "double negative"),
        ("It is not good at all.", "It is good at all.", "missing negative"),
        ("It went badly.", "It went wonderful.", "part of speech"),
        ("The tea was awful.", "The tea was love.", "part of speech"),
        ("It is very bad.", "It is very best.", "comparison"),
        ("It is worse than mine.", "It is great than mine.", "comparison"),
        ("It is slow and dull.", "It is quick and.", "unfinished"),
        ("It is slow and dull.", "It is great and great.", "repetition"),
    ],
)
def test_the_gate_names_each_kind_of_fault(source, rewrite, fault):
    assert fault in new_faults(split(source), split(rewrite))


def test_the_sources_own_slips_are_not_held_against_a_rewrite():
    assert new_faults(split("They is a awful lot, and rude."), split("They is a awful lot, and polite.")) == []


def test_what_is_not_rewritten_keeps_its_spelling_and_spacing():
    text = "  It\u2019s  a (lovely) tea/coffee room - \u00a33.50 a cup\u2026 "
    assert turned(text, "negative") == text.replace("lovely", "dreadful")


def test_no_listed_opposite_has_the_mood_that_it_replaces():
    words = read_language("mood_words.yaml")
    for mood in MOODS:
        listed = {one.strip() for table in words[mood].values() for text in table.values() for one in text.split(",")}
        whole = [(text, one) for text in listed for one in shipped_opposites().find(split(text))]
        assert [text for text, one in whole if one.mood == mood and one.end - one.start == len(split(text))] == []


_WORDS = "I we do did not n't never is a very too like good bad love better but and or at all , . ! \" _gap_ 3 Ada 's"


@settings(max_examples=150, deadline=None)
@given(st.lists(st.sampled_from(_WORDS.split()), min_size=1, max_size=8), st.sampled_from(MOODS))
def test_any_jumble_of_words_keeps_its_names_and_numbers(words, mood):
    source = split(text := " ".join(words))
    replacements = turns(source, mood)
    rewrite = applied(source, replacements, [one.choices[0] for one in replacements])
    if is_sound(source, rewrite):
        assert [patched(text, rewrite).count(one) for one in ("3", "Ada")] == [text.count("3"), text.count("Ada")]
