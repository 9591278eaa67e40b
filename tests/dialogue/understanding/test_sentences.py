from fractions import Fraction

import pytest

from thymos.core.names import name_key, with_article
from thymos.dialogue.generation.phrasebook import filled
from thymos.dialogue.understanding.sentences.clause_parts import parts_of, with_referent
from thymos.dialogue.understanding.sentences.distress import distress_in
from thymos.dialogue.understanding.sentences.opposites import is_about_something_else, opposes
from thymos.dialogue.understanding.sentences.other_languages import is_foreign
from thymos.dialogue.understanding.sentences.place_names import with_places_respelt
from thymos.dialogue.understanding.sentences.sums import read_sum
from thymos.dialogue.understanding.sentences.unobservable import asks_the_unobservable

PLACES = ["Zoë's room", "Bar & Grill", "room 21", "The Snug", "living room", "café", "room 2", "hall"]


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("come over, I haven't got my stick", ["come over", "I haven't got my stick"]),
        ("go to the hall i can't hear the bell", ["go to the hall", "i can't hear the bell"]),
        ("It's cold. What time is it? Play a song", ["It's cold", "What time is it?", "Play a song"]),
        ("I'm not cross but please go away", ["I'm not cross", "please go away"]),
        ("my aunt, Mabel, is ninety", None),
        ("could you go and get some rest", None),
        ("I get up early and go for a walk", None),
        ("tell Jo I'm not coming, I have a cold", None),
        ("if it rains, go to the hall", None),
        ("Dr. Lee is coming at 3 p.m. on Friday", None),
        ("hello, what time is it", None),
    ],
)
def test_an_utterance_is_parted_only_between_clauses_that_stand_alone(text, parts):
    assert [part.text for part in parts_of(text)] == (parts or [text])


def test_a_question_refers_to_the_thing_in_the_remark_before_it():
    remark, question = parts_of("I can't find my blue scarf, have you seen it?")
    assert with_referent(question, [remark]) == "have you seen my blue scarf?"


@pytest.mark.parametrize(
    ("said", "respelt"),
    [
        ("go to zoes room", "go to Zoë's room"),
        ("go to the bar and grill please", "go to the Bar & Grill please"),
        ("take it to room twenty-one", "take it to room 21"),
        ("wait in room number two", "wait in room 2"),
        ("go to snug", "go to The Snug"),
        ("go to the snug", "go to The Snug"),
        ("the livingroom, then the cafe", "the living room, then the café"),
        ("go to the hall", "go to the hall"),
        ("is there room, two of us are coming", "is there room, two of us are coming"),
    ],
)
def test_a_place_is_known_however_it_is_spelt(said, respelt):
    assert with_places_respelt(said, PLACES) == respelt


def test_names_with_other_numbers_are_other_names():
    assert name_key("room 1 2") != name_key("room 12") == name_key("Room12")


@pytest.mark.parametrize(
    "name", ["room 7", "ward B", "Tom's flat", "Mrs Lee's room", "The Snug", "my room", "reception"]
)
def test_a_name_that_takes_no_article_is_given_none(name):
    assert with_article(name) == name
    assert filled("Off to the {place}.", {"place": name}) == f"Off to {name}."


@pytest.mark.parametrize("name", ["kitchen", "doctor's office", "Rose Garden", "theatre"])
def test_other_names_keep_theirs(name):
    assert filled("The {place}!", {"place": name}) == f"The {name}!"


@pytest.mark.parametrize(
    ("text", "topic"),
    [
        ("our old cat was put to sleep", "grief"),
        ("I'm ever so lonely these days", "lonely"),
        ("I'm not hungry but I am worried about the bill", "worried"),
        ("my knees are aching", "unwell"),
        ("I'm not very happy", "sad"),
        ("my brother is in hospital", "illness"),
        ("I'm not worried", None),
        ("I'm not lonely any more", None),
        ("I'm afraid the bus has gone", None),
        ("I'm down in the kitchen", None),
        ("I left my bag on the train", None),
        ("my phone died", None),
        ("are you lonely", None),
        ("he died at the end of the film", None),
    ],
)
def test_distress_needs_evidence_in_its_own_clause(text, topic):
    assert distress_in(text) == topic


@pytest.mark.parametrize(
    ("text", "example", "is_opposite"),
    [
        ("switch the fan off", "switch on the fan", True),
        ("turn off the fan on the desk", "switch on the fan", True),
        ("turn on the fan on the desk", "switch the fan off", True),
        ("disable the fan", "switch on the fan", True),
        ("unlock the gate", "lock the gate", True),
        ("shut the curtains", "open the curtains", True),
        ("cancel my taxi", "book a taxi", True),
        ("turn the heating down", "turn up the heating", True),
        ("could you turn the heating down a bit", "turn the heating up", True),
        ("turn the radio up a tiny bit", "turn the radio down a notch", True),
        ("put the fire on a while", "put the fire out", True),
        ("open the left curtain", "open the right curtain", True),
        ("put the fan on", "switch on the fan", False),
        ("switch off the lamp on the desk", "turn the lamp off", False),
        ("water the plants in the hall", "water the plants", False),
    ],
)
def test_opposites_are_told_apart(text, example, is_opposite):
    assert opposes(text, [example]) == is_opposite


def test_a_noun_in_one_example_does_not_make_its_verb_the_same_deed():
    examples = ["unlock the gate", "take the lock off the gate"]
    assert opposes("lock the gate", examples)
    assert not opposes("undo the lock on the gate", examples)


def test_the_same_deed_to_another_thing_is_noticed():
    examples = ["switch on the lamp in the hall"]
    assert is_about_something_else("switch on the cooker in the hall", examples, PLACES)
    assert not is_about_something_else("please put the lamp on", examples, PLACES)


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("what's nine times eight?", 72),
        ("how much is 2 + 3 * 4", 14),
        ("what is one hundred and five minus twenty", 85),
        ("add 17 and 26", 43),
        ("take 4 from 10", 6),
        ("what's 20 percent of 1,250", 250),
        ("what is half of 7", Fraction(7, 2)),
        ("the square root of 81", 9),
        ("0.1 + 0.2", Fraction(3, 10)),
        ("what's 5 divided by 0", None),
        ("9 ^ 9 ^ 9", None),
    ],
)
def test_sums_are_worked_out(text, result):
    assert read_sum(text, None).result == result


@pytest.mark.parametrize("text", ["555-0142", "3/4/2027", "seven", "what's on at 7", "over there", "half an hour", "-"])
def test_other_numbers_are_no_sums(text):
    assert read_sum(text, None) is None


def test_the_state_of_the_house_is_not_guessed():
    asked = ["is the oven still on?", "have I left the tap running", "are the windows shut", "has the post come yet"]
    assert all(map(asks_the_unobservable, asked))
    assert not any(map(asks_the_unobservable, ["is the music on", "is your battery full", "is the key in the tin"]))


def test_other_languages_are_told_from_english_with_borrowed_words():
    assert all(
        map(is_foreign, ["peux-tu aller dans le salon", "wo sind meine Schlüssel", "dove sono le chiavi", "привет"])
    )
    assert not any(map(is_foreign, ["what does gracias mean", "weather in Los Angeles", "play La Bamba", "no", "Ben"]))


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("what are seven sixes?", 42),
        ("if I take 8 away from 30, what's left?", 22),
        ("can you add 5, 11 and 9", 25),
        ("how many times does 6 go into 54?", 9),
        ("split \u00a390 between four people", Fraction(45, 2)),
    ],
)
def test_a_sum_is_read_as_it_is_said_at_school_or_in_a_shop(text, result):
    assert read_sum(text, None).result == result


@pytest.mark.parametrize(
    ("said", "name"),
    [
        ("room three twelve", "room 312"),
        ("room three oh one", "room 301"),
        ("doctor lees surgery", "Dr Lee's surgery"),
        ("third floor lounge", "3rd floor lounge"),
    ],
)
def test_numbers_and_titles_in_a_name_match_as_they_are_spoken(said, name):
    places = ["room 312", "room 301", "room 3", "Dr Lee's surgery", "3rd floor lounge"]
    assert with_places_respelt(f"go to {said}", places) == f"go to {name}"
