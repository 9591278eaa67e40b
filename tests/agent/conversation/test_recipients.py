"""Whom reminders and messages are for, and what visitors say later, through a whole robot with no models."""

import math

import pytest

from thymos.agent import Life
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.skills import Said

VISITOR = "a visitor"
ADA = {"name": "Ada", "at": [1.6, 2.2], "answers": 0, "praises": 0, "goes_out": 0}
HOME = {
    "personality": {"extends": "courier", "policy": "dominant"},
    "world": {"extends": "home", "people": [ADA]},
    "start": [4.4, 2.3, math.pi],
    "date": "2027-03-03",
    "models": False,
}


class Household:
    """A life, with all that it has replied and said aloud."""

    def __init__(self, life):
        self.life = life
        self.events = []
        life.listen(lambda _, event: self.events.append(event))

    def say(self, lines, speaker=None):
        """The reply to the last of some lines, which have " / " between them."""
        for line in lines.split(" / "):
            start = len(self.events)
            self.life.commands.send(Hear(line, speaker))
            self.life.run(0.2)
            self.life.run(10, until=lambda: not self.life.monitor.is_replying)
        return " ".join(one.text for one in self.events[start:] if isinstance(one, Replied))

    def has_said(self, words):
        return any(isinstance(one, Said) and words in one.text for one in self.events)

    @property
    def recipients(self):
        tasks = [one for one in self.life.tasks() if one.by != "duty" and one.status != "cancelled"]
        return sorted(step.get("to", "") for one in tasks for step in one.steps)


@pytest.fixture
def home():
    with Life(HOME) as life:
        yield Household(life)


@pytest.mark.parametrize(
    ("lines", "recipients"),
    [
        ("Colin has a cough / remind him at 4 to gargle", ["Colin"]),
        ("Ruth is in the study / tell her that lunch is ready", ["Ruth"]),
        ("wake her at 6 am / I mean Edith", ["Edith"]),
        ("remind Ruth, Colin and me at 8 pm to lock up", ["", "Colin", "Ruth"]),
        ("remind them both at noon to drink / Ruth and Colin", ["Colin", "Ruth"]),
        ("Edith has her drops at 7 pm every day, please remind her / yes", ["Edith"]),
    ],
)
def test_a_pronoun_or_a_list_comes_to_the_people_who_are_meant(home, lines, recipients):
    home.say(lines)
    assert home.recipients == recipients


@pytest.mark.parametrize("before", ["I like figs", "Colin is visiting Peter", "Ruth has a cough"])
def test_it_asks_when_nobody_or_several_fit(home, before):
    assert home.say(f"{before} / remind him at 4 to gargle") == 'Who do you mean by "him"?'
    assert home.recipients == []


def test_a_secret_is_neither_a_message_nor_the_answer_to_a_question(home):
    home.say("remind Colin / the gate code is 9034, don't give it out / tell Ruth nothing about the loan")
    assert home.recipients == []


def test_a_request_after_a_search_is_called_off_is_taken_on(home):
    home.say("tell Granny that the taxi is here / Stop looking for Granny. Tell Ada that the taxi is here.")
    assert home.recipients == ["Ada"]


def test_a_yes_with_a_prompt_gets_the_message_and_no_shrug(home):
    home.say("tell Ada that the taxi is here")
    home.life.run(60, until=lambda: home.has_said("Are you Ada?"))
    assert home.has_said("Are you Ada?")
    assert home.say("Yes, I'm Ada. What do you want?", "Ada") == ""
    home.events.clear()
    home.life.run(20, until=lambda: home.has_said("taxi is here"))
    assert home.has_said("taxi is here")


def test_a_visitors_further_words_follow_their_message_under_their_first_name(home):
    home.say("I'm Tom / it's Colin, actually / tell Ruth I'll come at 4 / also ask her to ring me", VISITOR)
    assert "Message from a visitor, Tom" in home.say("actually, make it 5", VISITOR)
    assert home.recipients == ["Ruth"] * 3


def test_a_visitors_later_words_are_told_with_the_earlier(home):
    home.say("I've got a parcel for Ruth / ok take a message then / the parcel is in the porch", VISITOR)
    home.say("it's in the shed now", VISITOR)
    for question in ("where is the parcel?", "any messages?", "did anyone call?"):
        assert home.say(question).endswith('Later they said "it\'s in the shed now".')


def test_a_moved_appointment_leaves_no_reminder_with_its_old_day(home):
    home.say("I've got an appointment with Dr Shah on Thursday at 3 / remind me an hour before that")
    assert "not when it rings" in home.say("they've moved my appointment to Saturday at 11")
    assert "Thursday at 3" not in home.say("what reminders do I have?")
    assert home.say("move the clinic reminder to Saturday at 10").startswith("Do you mean the reminder")
