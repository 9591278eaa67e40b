"""Corrections and remarks through a whole robot, with no models."""

import pytest

from thymos.agent import Life
from thymos.agent.memory import remarks
from thymos.agent.memory.store import FILE
from thymos.agent.runtime.commands import Hear

MONDAY = {"world": {}, "tree": "<Sleep msec='99000000'/>", "date": "2027-03-01"}
NOT_TOLD = "I do not know. I cannot find that in my memory."


def last_reply(lines, state=None, **keys):
    """To the last of some lines, which have " / " between them."""
    with Life(MONDAY | keys, state=state) as life:
        return [life.reply_to(line).text for line in lines.split(" / ")][-1]


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        (
            "I have the barber on Friday at 2, he's called Sid / I like figs / Sid rang, he's changed it to 3"
            " / when is the barber",
            "You have the barber on Friday at 3.",
        ),
        (
            "Ruth's birthday is on the 4th of June / I like figs / not June, July / when is Ruth's birthday",
            "Ruth's birthday is on the 4th of July.",
        ),
        (
            "Ruth is coming on Friday at 3 / Ruth rang, she's coming on Sunday instead / when is Ruth coming",
            "Ruth is coming on Sunday at 3.",
        ),
        ("my exam is at 3 / my bus is at 3 / not 3, 4 / when is my exam", "Your exam is at 3."),
        ("the shed code is 8812 dont tell anyone / what is the shed code", "The shed code is 8812."),
    ],
)
def test_a_correction_changes_only_the_value_that_it_names(lines, answer):
    assert last_reply(lines) == answer


@pytest.mark.parametrize("later", ["the plumber has put it back a week", "Friday's no good so it'll be Monday"])
def test_a_correction_that_cannot_be_read_is_told_with_the_fact(later):
    answer = last_reply(f"the plumber is coming on Friday / {later} / when is the plumber coming")
    assert answer.startswith("I am not sure.") and "on Friday" in answer and f'"{later}"' in answer


def test_a_remark_is_quoted_on_a_later_day_with_when_it_was_said(tmp_path):
    last_reply("I had toast for supper", tmp_path)
    answer = last_reply("what did I have for supper yesterday?", tmp_path, date="2027-03-02")
    assert answer == 'I am not sure, but yesterday at 09:00 you told me: "I had toast for supper".'
    assert last_reply("what did I have for supper today?", tmp_path, date="2027-03-02") == NOT_TOLD


def test_filler_is_neither_recited_nor_quoted():
    told = "I like figs / this essay is killing me lol / no / oh what a pity i do love my choir / "
    assert last_reply(told + "what do you know about me") == "I was told that you like figs."
    assert "pity" not in last_reply(told + "is the choir still on")


def test_a_secret_is_quoted_only_to_its_teller():
    told = "I'm Ada / I've bought Ben a watch, it's a surprise / "
    assert "watch" in last_reply(told + "what did I buy for Ben?")
    assert "watch" not in last_reply(told + "my name is Ben / what did Ada buy?")


@pytest.mark.parametrize("request_", ["forget Gwendolyn", "forget what I just said", "forget me"])
def test_forgetting_leaves_no_trace_of_a_remark(tmp_path, request_):
    last_reply("Gwendolyn had kippers for lunch", tmp_path)
    assert b"kippers" in (tmp_path / FILE).read_bytes()
    last_reply(request_, tmp_path)
    assert b"kippers" not in (tmp_path / FILE).read_bytes()


def test_the_oldest_remark_goes_when_there_are_too_many(tmp_path, monkeypatch):
    monkeypatch.setattr(remarks, "MOST_REMARKS", 2)
    last_reply("Ruth had soup for lunch / Colin had eggs for lunch / Sid had figs for lunch", tmp_path)
    assert last_reply("what did Ruth have for lunch?", tmp_path) == NOT_TOLD
    assert "eggs" in last_reply("what did Colin have for lunch?", tmp_path)


@pytest.mark.parametrize(
    ("fact", "change", "question", "answer"),
    [
        (
            "the gas engineer is coming at eleven today",
            "the engineer is coming at half past nine, not eleven",
            "when is the engineer coming",
            "the gas engineer is coming at half past nine today.",
        ),
        (
            "Ruth and I are going to York on Saturday",
            "we're going to York on Sunday now, not Saturday",
            "when are we going to York",
            "going to york on sunday.",
        ),
        (
            "Ruth is going to York on Friday",
            "Colin is going to York on Monday, not Friday",
            "when is Ruth going to York",
            "ruth is going to york on friday.",
        ),
        ("Ruth is going to York on Friday", "the York trip is cancelled", "when is Ruth going to York", "cancelled."),
        ("the shed code is 4471", "I've changed the shed code, it's 9902 now", "what is the shed code", "is 9902."),
        (
            "I have the barber on Friday at 2",
            "the barber rang, he's moved me to Saturday, same time",
            "when is the barber",
            "on saturday at 2.",
        ),
    ],
)
def test_later_words_on_the_same_subject_replace_a_fact_or_are_told_with_it(fact, change, question, answer):
    assert last_reply(f"{fact} / I like figs / {change} / {question}").lower().endswith(answer)


def test_the_denial_of_another_thing_casts_no_doubt_on_a_fact():
    assert last_reply("my GP is Dr Shah / no, not a cola of the apple / who is my GP") == "Your GP is Dr Shah."


def test_a_residents_word_that_a_thing_has_moved_is_told_with_its_old_place():
    with Life(MONDAY) as life:
        life.reply_to("the spare key is under the mat")
        life.commands.send(Hear("the key isn't under the mat any more. I moved it to the shed", "Ada"))
        life.run(1)
        answer = life.reply_to("where is the spare key").text
        assert "shed" in answer and "not in the shed" not in answer


def test_a_question_is_asked_again_of_another_day():
    asked = "I have the barber on Friday at 2 / what have I got on tomorrow? / and on Friday?"
    assert last_reply(asked) == "You have the barber on Friday at 2."


def test_a_name_need_not_be_listed_to_be_given_and_asked_for():
    assert "Winifred" in last_reply(
        "good morning, it's Winifred here / my carer is called Donna / who did I say I was?"
    )
    assert "Tuesday" not in last_reply("good morning, it's Tuesday here / who am I?")
