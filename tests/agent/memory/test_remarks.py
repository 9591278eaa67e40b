"""Corrections and remarks through a whole robot, with no models."""

import pytest

from thymos.agent import Life
from thymos.agent.memory import remarks
from thymos.agent.memory.store import FILE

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
