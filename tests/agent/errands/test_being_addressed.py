import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.dialogue.understanding.answers import asks_to_repeat, confirms_identity


@pytest.fixture
def life(courier, flat):
    """Jane says nothing of her own accord."""
    return courier(world=flat | {"people": [{"name": "Jane", "at": [4.5, 2.5], "answers": 0, "goes_out": 0}]})


def tell(life, text, speaker="Jane"):
    before = len(life.seen(Replied))
    life.commands.send(Hear(text, speaker))
    life.run(0.3)
    return " ".join(reply.text for reply in life.seen(Replied)[before:])


@pytest.mark.parametrize("text", ["good morning", "Hello Thymos, lovely morning isn't it", "It is quiet in here."])
def test_a_residents_remark_gets_a_reply(life, text):
    assert tell(life, text)


@pytest.mark.parametrize("text", ["Hard to say.", "Yes, I think so.", "Here we are.", "There is no room."])
def test_a_stray_answer_gets_none(life, text):
    assert not tell(life, text)


def test_a_yes_that_comes_just_too_late_counts(life):
    life.submit([{"do": "say", "text": "Lunch is ready.", "to": "Jane"}])
    life.run(120, until=lambda: len(life.lines("Are you Jane?")) == 3)
    life.run(11)
    assert not tell(life, "Yes, of course I'm Jane, who else would I be?")
    assert life.finish().status == "done" and life.lines("Lunch is ready.")
    assert len(life.lines("Are you Jane?")) == 3


def test_mum_is_sought_by_her_name(life):
    tell(life, "Mum is Jane", "Ben")
    tell(life, "tell Mum that lunch is ready", "Ben")
    life.run(120, until=lambda: life.lines("Are you"))
    assert life.lines("Are you") == ["Hello. Are you Jane?"]


@pytest.mark.parametrize("text", ["one more time, the telly was on", "Well, what is it you wanted?"])
def test_a_request_to_repeat_may_be_roundabout(text):
    assert asks_to_repeat(text)


@pytest.mark.parametrize("text", ["No, I am not", "I am over here", "I'm Ben", "hello dear"])
def test_other_words_confirm_nobodys_identity(text):
    assert not confirms_identity(text, "Jane")
