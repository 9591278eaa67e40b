"""Things that whoever asks has in their hand."""

import pytest


@pytest.fixture
def with_cup(flat):
    flat["things"].append({"name": "cup", "with": "Jane"})


@pytest.mark.parametrize("words", ["here, take this", "can you hold these for me"])
def test_this_is_taken_from_the_speakers_hand(courier, with_cup, words):
    life = courier(start=[5, 3, 0])
    life.tell(words, by="Jane")
    assert life.finish().status == "done"
    assert life.where("cup") == ["robot"]


@pytest.mark.parametrize(
    "words", ["take this to the shelf", "put this on the shelf", "take this and put it on the shelf"]
)
def test_this_is_never_the_thing_of_an_earlier_errand(courier, with_cup, words):
    life = courier()
    life.do({"do": "bring", "what": "the cola", "to": "the table"})
    life.tell(words, by="Jane")
    assert life.finish().status == "done"
    assert life.where("cup") == ["shelf"] and life.where("cola") == ["table"]
    assert len(life.lines("give me")) == 1


def test_what_the_robot_already_carries_is_not_this(courier, with_cup):
    life = courier()
    life.do({"do": "take", "what": "the cola"})
    life.tell("take this", by="Jane")
    assert life.finish().status == "done"
    assert life.where("cup") == ["robot"] and life.where("cola") != ["robot"]


def test_this_from_an_empty_hand_fails(courier):
    life = courier(start=[5, 3, 0])
    life.tell("take this", by="Jane")
    assert life.finish().status == "failed"
    assert life.where("cola") == ["cabinet"]


@pytest.mark.parametrize(("words", "end"), [("take my cup", "robot"), ("put this cup on the shelf", "shelf")])
def test_it_asks_whether_the_speaker_has_their_thing_before_it_searches(courier, with_cup, words, end):
    life = courier(start=[5, 3, 0])
    life.tell(words, by="Jane")
    assert life.finish().status == "done"
    assert life.where("cup") == [end] and len(life.lines("got the cup with you?")) == 1


@pytest.mark.parametrize(("words", "end", "asks"), [("take my cola", "robot", 1), ("bring me my cola", "Jane", 0)])
def test_it_searches_for_what_the_speaker_has_not_got(courier, words, end, asks):
    life = courier(start=[5, 3, 0])
    life.tell(words, by="Jane")
    assert life.finish().status == "done"
    assert life.where("cola") == [end] and len(life.lines("with you?")) == asks
