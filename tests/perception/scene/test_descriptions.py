import pytest
from hypothesis import given
from hypothesis import strategies as st

from thymos.configs.schemas.world import load_world
from thymos.hal.messages import Appearance
from thymos.perception.scene.descriptions import EVERY, describe_person, describe_thing, spots_called

SITE = load_world("home").site


@pytest.mark.parametrize(
    ("phrase", "label", "colour", "fits"),
    [
        ("the Coke", "cola", None, True),
        ("a can of cola", "cola", None, True),
        ("some water", "glass of water", None, True),
        ("a glass of water", "glass of water", None, True),
        ("my glasses", "glass of water", None, False),
        ("a glass", "glasses", None, False),
        ("something to drink", "milk", None, True),
        ("something to eat", "milk", None, False),
        ("something to eat", "apple", None, True),
        ("an orange", "orange juice", None, False),
        ("a fruit", "orange juice", None, False),
        ("juice", "orange juice", None, True),
        ("orange juice", "apple juice", None, False),
        ("the red mug", "cup", "red", True),
        ("the red cup", "cup", "blue", False),
        ("the red cup", "cup", None, False),
        ("a red drink", "cola", "red", True),
        ("a red drink", "milk", "white", False),
        ("something red", "cola", "red", True),
        ("the red thing", "milk", "white", False),
        ("dishes", "plate", None, True),
        ("the diet cola", "cola", None, False),
        ("the heaviest object", "keys", None, True),
        ("Ben's pills", "Ada's pills", None, False),
        ("Ada's pills", "Ada's pills", None, True),
        ("my pills", "Ada's pills", None, False),
        ("the remote control", "remote", None, True),
        ("a chocolate milk", "milk chocolate", None, False),
    ],
)
def test_which_things_a_phrase_fits(phrase, label, colour, fits):
    assert describe_thing(phrase, SITE, speaker="Ben").fits_label(label, colour) == fits


def test_a_phrase_has_a_count_and_a_whereabouts():
    assert [describe_thing(one, SITE).count for one in ("keys", "two cups", "3 cups", "all the cups")] == [
        1,
        2,
        3,
        EVERY,
    ]
    wanted = describe_thing("the big book that is on the desk", SITE)
    assert (wanted.words, wanted.superlative, wanted.where) == (("book",), "biggest", ("desk",))


@pytest.mark.parametrize(
    ("phrase", "spots"),
    [
        ("the refrigerator", ["fridge"]),
        ("the Couch", ["sofa"]),
        ("livingroom", ["living room"]),
        ("the table", ["coffee table", "hall table", "bedside table"]),
        ("the table in the hall", ["hall table"]),
        ("the garage", []),
        ("the", []),
    ],
)
def test_which_spots_a_phrase_means(phrase, spots):
    assert spots_called(phrase, SITE) == spots


@pytest.mark.parametrize(
    ("phrase", "fits"),
    [
        ("the person in the grey T-shirt", True),
        ("people wearing gray t shirts", True),
        ("the person wearing a gray shirt", False),
        ("the seated person raising their left arm", True),
        ("the person raising their right hand", False),
        ("someone who is lying down", False),
        ("anyone in the kitchen", True),
    ],
)
def test_which_people_a_phrase_fits(phrase, fits):
    wanted = describe_person(phrase, SITE)
    assert not wanted.name and wanted.fits(Appearance("gray t shirt", "raising left arm", "sitting")) == fits


def test_other_words_are_a_name():
    wanted = describe_person("james in the study", SITE)
    assert (wanted.name, wanted.where) == ("James", ("study",))


@given(
    st.text(max_size=60)
    | st.lists(st.sampled_from(["the", "of", "in", "to", "one", "#1", "something", "desk", "²"])).map(" ".join)
)
def test_no_phrase_raises(phrase):
    assert describe_thing(phrase, SITE).fits_label("cup") in (True, False)
    assert describe_person(phrase, SITE).who
