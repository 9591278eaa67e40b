"""Names in passing, a learner's English, and facts that bear on a question, through a whole robot with no models."""

import pytest

from thymos.agent import Life
from thymos.dialogue.understanding.facts.corrections.reader import with_subject_put_right
from thymos.dialogue.understanding.facts.tokens import words_of

MONDAY = {"world": {}, "tree": "<Sleep msec='99000000'/>", "date": "2027-03-01"}


def replies_to(lines):
    with Life(MONDAY) as life:
        return [life.reply_to(line).text for line in lines.split(" / ")]


def test_a_name_is_taken_from_longer_words_and_is_met_only_once():
    first, again, known = replies_to("hi its ruth here what time is it / Yes, I'm Ruth / what do you know about me")
    assert first == "Pleased to meet you, Ruth. It is 09:00."
    assert (again, known) == ("Hello again, Ruth.", "You are Ruth.")


def test_facts_that_bear_on_a_question_are_told_of_that_person_only():
    told = "Colin is allergic to nuts / Ruth plays the oboe / my exam is on Friday / "
    asked = "can Colin eat satay? / where does Ruth work / how many days till my exam / can Ruth eat satay?"
    allergy, related, count, other = replies_to(told + asked)[3:]
    assert allergy == "I cannot advise on that, but I was told that Colin is allergic to nuts."
    assert related == "I do not know that. I was told that Ruth plays the oboe."
    assert count == "Your exam is on Friday. That is in 4 days."
    assert "nuts" not in other


def test_a_correction_may_name_another_person_or_what_is_taken():
    replies = replies_to(
        "Colin likes figs / it's Ruth who likes figs, not Colin / who likes figs"
        " / Dad takes his statin at six / Dad's statin has changed to eight / when does Dad take his statin"
    )
    assert (replies[2], replies[5]) == ("Ruth likes figs.", "Dad takes his statin at eight.")


def test_a_learners_english_is_read():
    replies = replies_to("My son name is Jan, he live in Ely / Where lives my son? / I no like figs / I like figs?")
    assert replies[1::2] == ["Your son lives in Ely.", "No, you do not like figs."]


@pytest.mark.parametrize(
    "text", ["Ruth is coming in April, not June", "Sid is allergic to nuts not cats", "Ruth likes Colin, not Sid"]
)
def test_another_value_is_not_taken_for_another_subject(text):
    assert with_subject_put_right(words_of(text)) is None
