import pytest

from thymos.dialogue.understanding.emergencies.all_clear import read_all_clear
from thymos.dialogue.understanding.emergencies.finder import find_call
from thymos.dialogue.understanding.emergencies.help_meanings import HelpIsOver, HelpIsStillNeeded, HelpMayBeOver
from thymos.dialogue.understanding.emergencies.medical_advice import asks_medical_advice
from thymos.dialogue.understanding.emergencies.reader import answer_whether_over, asks_about_call, is_talk_about_help


@pytest.mark.parametrize(
    ("text", "about_oneself"),
    [
        ("It's all right, I'm up now, no need for anyone to come", True),
        ("its ok im fine dont need an ambulance sorry to worry you", True),
        ("Don't worry, I've got myself back up, nothing broken, just a bit shaken", True),
        ("I only slipped, I'm quite all right dear, thank you for coming", True),
        ("It's alright, I'm with her now, she's fine", False),
        ("panic over, we've got him back into bed and he's ok", False),
        ("all good here, nobody needs to come", False),
        ("Mum's fine, no need for an ambulance", False),
    ],
)
def test_a_plain_all_clear_of_several_clauses_ends_a_call_and_is_no_call_itself(text, about_oneself):
    assert read_all_clear(text) == HelpIsOver(text, about_oneself)
    assert find_call(text, None) is None


@pytest.mark.parametrize(
    "text",
    ["it's all right", "don't fuss", "I'm back in bed", "she's fine but very pale", "the bleeding has stopped"],
)
def test_words_that_only_sound_like_an_all_clear_leave_a_doubt(text):
    assert read_all_clear(text) == HelpMayBeOver(text)


@pytest.mark.parametrize("text", ["I'm up here", "I'm not fine", "is she all right?", "all right", "I'm no better"])
def test_other_words_are_no_all_clear(text):
    assert read_all_clear(text) is None


def test_only_an_unqualified_yes_says_that_the_call_is_over():
    assert answer_whether_over("yes, she's had a biscuit", "she's better") == HelpIsOver("she's better")
    for text in ("no", "not yet", "I don't know", "yes but she's getting worse"):
        assert answer_whether_over(text, "she's better") == HelpIsStillNeeded()


@pytest.mark.parametrize(
    ("wish", "other"),
    [
        ("can I take another ibuprofen", "can I have my pills"),
        ("what should I do about this rash", "what should I do about this letter"),
        ("what's good for a headache", "where did I put the headache tablets"),
    ],
)
def test_a_wish_for_medical_advice_is_told_from_words_like_it(wish, other):
    assert asks_medical_advice(wish) and not asks_medical_advice(other)


@pytest.mark.parametrize(
    "text",
    ["what's going on? Fire!", "is she ok? Help, what happened?", "Mum is hurt", "what happened? She's not breathing"],
)
def test_a_question_with_news_in_it_is_more_than_an_enquiry(text):
    assert not asks_about_call(text)


def test_only_a_question_about_a_helper_is_about_who_is_coming():
    assert is_talk_about_help("when will my daughter get here?")
    assert not any(map(is_talk_about_help, ["when is my scan?", "when is my son's birthday?", "is my parcel coming?"]))
