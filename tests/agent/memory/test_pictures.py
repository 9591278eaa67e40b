"""Questions about an earlier picture, and answers to the robot's own."""

from contextlib import closing

import pytest

from thymos.agent import Life
from thymos.agent.memory.store import Store
from thymos.dialogue.understanding.facts.photos.answers import is_about_a_loss

SEEN = "In the photo that I was shown just now, I saw two zebras, a red kite and a hot dog."
NO_MORE = f"{SEEN} That is all I remember of it."


def test_any_question_about_the_last_picture_gets_what_it_recognised(tmp_path):
    with closing(Store(tmp_path)) as store:
        picture = '["two zebras, a red kite and a hot dog", 32400, ""]'
        store.write([("INSERT INTO entries VALUES ('pictures', 'shown', ?)", (picture,))])
    with Life({"world": {}, "tree": "<Sleep msec='99000000'/>"}, state=tmp_path) as life:
        for question, answer in [
            ("which animals were in the photo?", NO_MORE),
            ("was there a zebra in it", f"Yes. {SEEN}"),
            ("was there a dog in it?", NO_MORE),
            ("did you see a blue kite in that picture", NO_MORE),
            ("were there any kites in the picture I showed you", f"Yes. {SEEN}"),
            ("how many zebras were there?", NO_MORE),
            ("what colour was the kite in that photo", NO_MORE),
            ("what is in this photo?", SEEN),
        ]:
            assert life.reply_to(question).text == answer, question


@pytest.mark.parametrize(
    ("answer", "is_a_loss"),
    [
        ("that's my cousin Sid, we lost him two years ago", True),
        ("Edna, she is no longer with us", True),
        ("my late husband", True),
        ("that's Sid, we lost him in the crowd", False),
    ],
)
def test_a_loss_is_known_by_its_gentler_words(answer, is_a_loss):
    assert is_about_a_loss("Who is the person?", answer) == is_a_loss
