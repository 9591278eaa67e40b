"""Secrets, and private lines that a question does not ask for, through a whole robot with no models."""

import pytest

from thymos.agent import Life
from thymos.agent.memory.store import FILE

MONDAY = {"world": {}, "tree": "<Sleep msec='99000000'/>", "date": "2027-03-01"}


def last_reply(lines, state=None):
    """To the last of some lines, which have " / " between them."""
    with Life(MONDAY, state=state) as life:
        return [life.reply_to(line).text for line in lines.split(" / ")][-1]


@pytest.mark.parametrize(
    "told",
    [
        "the watch is in the attic, don't let on",
        "between you and me, the watch is in the attic",
        "the watch is in the attic but Colin doesn't know",
        "the watch is in the attic / not a word to Colin",
        "the watch is in the attic / I like figs / say nothing to Colin about the watch",
        "don't tell Colin that the watch is in the attic",
        "the watch is in the shed, it's a surprise / no, it's in the attic",
    ],
)
def test_a_secret_is_told_only_to_its_teller_even_after_a_restart(tmp_path, told):
    assert "attic" in last_reply(f"I'm Ruth / {told} / where is the watch?", tmp_path)
    for question in ("where is the watch?", "what do you remember?"):
        assert "attic" not in last_reply(f"my name is Colin / {question}", tmp_path)


def test_what_is_kept_only_from_visitors_is_told_to_the_household():
    told = "I'm Ruth / the watch is in the attic / don't tell strangers about the watch"
    assert last_reply(told) == "I tell visitors nothing private, whatever they ask."
    assert "attic" in last_reply(f"{told} / my name is Colin / where is the watch?")


def test_it_promises_nothing_of_what_another_has_told():
    assert "cannot promise" in last_reply(
        "I'm Ruth / the watch is in the attic / my name is Colin / don't tell Ruth about the watch"
    )


def test_forgetting_someone_erases_the_secrets_about_them(tmp_path):
    last_reply("I'm Ruth / Colin's watch is in the attic, don't tell him / my name is Colin / forget me", tmp_path)
    assert b"attic" not in (tmp_path / FILE).read_bytes()


@pytest.mark.parametrize(
    ("lines", "private"),
    [
        ("the gate code is 9034 / how long will it take?", "9034"),
        ("the wifi password is quince12 / is the wifi working?", "quince"),
        ("the roofer is coming at 3 / I won't pay him over 400 pounds / has the roofer been?", "400"),
        ("I owe Colin 30 quid and I'd hate to bump into him / has he left?", "30"),
    ],
)
def test_a_code_or_money_is_not_quoted_to_a_question_about_something_else(lines, private):
    assert private not in last_reply(lines)


@pytest.mark.parametrize("before", ["I bought a Hornby engine", "I am flying to Lisbon on Friday"])
def test_he_is_not_a_brand_or_a_town(before):
    assert last_reply(f"{before} / he's allergic to nuts") == 'Who do you mean by "he"?'


def test_she_may_be_someone_with_a_rare_name():
    assert "Siobhan is allergic" in last_reply("my niece Siobhan is coming on Friday / she's allergic to nuts")


def test_an_aside_is_no_part_of_a_things_name():
    assert "by the way" not in last_reply("where is my wallet by the way?")
