from datetime import date

import pytest

from thymos.dialogue.understanding.facts.questions import question_of
from thymos.dialogue.understanding.facts.remarks.quoting import Enquiry, PastStatement
from thymos.dialogue.understanding.facts.remarks.reader import read_remark
from thymos.dialogue.understanding.facts.tokens import words_of

TODAY = date(2027, 3, 1)


def bearing(remark, question):
    enquiry = Enquiry(question_of(words_of(question), "Ada"), "Ada", TODAY, lambda entity: [entity])
    return enquiry.bearing_of(PastStatement(remark, "Ada", TODAY, is_remark=True))


@pytest.mark.parametrize(
    ("remark", "question"),
    [
        ("I've just had my tablets", "did I take my pills this morning"),
        ("Colin's pulse was 72 at noon", "what was Colin's pulse"),
        ("I'm dreading my op next Tuesday", "when is my operation"),
        ("Ruth is driving me to the clinic", "who is driving me to the clinic"),
        ("we got married in 1968", "what year did we get married"),
        ("Colin said he'd pop in on Saturday", "who is coming at the weekend"),
    ],
)
def test_an_informative_remark_is_kept_and_bears_on_a_question_in_other_words(remark, question):
    assert read_remark(remark).is_informative
    assert bearing(remark, question).missed == 0


@pytest.mark.parametrize(
    ("remark", "question"),
    [
        ("Colin's pulse was 72 at noon", "what was Ruth's pulse"),
        ("Colin's pulse was 72 at noon", "what was my pulse"),
        ("I rang Colin and he has taken his pills", "did I take my pills"),
        ("Colin had soup and Ruth had a nap", "did Ruth have soup"),
        ("the spare key was in the car last week", "where is the car key"),
        ("Ruth's son came at ten", "when did Ruth's daughter come"),
        ("I had soup for lunch", "what did I have for breakfast"),
        ("I took my pills yesterday", "did I take my pills today"),
    ],
)
def test_a_remark_about_another_person_thing_or_day_has_no_bearing(remark, question):
    assert bearing(remark, question) is None


@pytest.mark.parametrize(
    "text",
    ["it's a lovely day", "I'm so tired", "you are a good listener", "I'm doing the crossword", "I can't hear you"],
)
def test_small_talk_is_no_remark(text):
    assert read_remark(text) is None
