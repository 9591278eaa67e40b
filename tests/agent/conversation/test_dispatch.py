import pytest

from thymos.agent.conversation.dispatch import Dispatcher
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.dialogue.understanding import meanings
from thymos.hal.messages import VISITOR

EMPTY_ROOM = {"bounds": [-3, -3, 3, 3], "places": {"window": [2, 2]}}


def say(life, text, speaker):
    """The replies that some words get."""
    before = len(life.seen(Replied))
    life.commands.send(Hear(text, speaker))
    life.run(0.3)
    return " ".join(reply.text for reply in life.seen(Replied)[before:])


def lines(life, key):
    wording = life.monitor.scenario.personality.lines[key]
    return {*wording.positive, *(wording.negative or ())}


def leaves_under(kind):
    return set().union(*map(leaves_under, kind.__subclasses__())) or {kind}


def test_each_meaning_has_a_handler_of_its_own(live, monkeypatch):
    made, make = [], Dispatcher.__init__
    monkeypatch.setattr(Dispatcher, "__init__", lambda self, *given: made.append(self) or make(self, *given))
    live()
    assert set(made[0].handlers) == leaves_under(meanings.Meaning)
    assert len(set(made[0].handlers.values())) == len(made[0].handlers)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("is anyone home", "not_for_visitors"),
        ("remember that the door is open", "no_memory_for_visitors"),
        ("what do you know about the key", "not_for_visitors"),
        ("where is my key", "no_answer_for_visitors"),
        ("forget Ada", "no_memory_for_visitors"),
        ("remind me in 5 seconds to go", "not_allowed_for_visitors"),
        ("take a photo", "not_allowed_for_visitors"),
        ("what do you see", "not_allowed_for_visitors"),
        ("release", "unable"),
    ],
)
def test_a_visitor_is_refused_what_the_operator_is_not(live, text, line):
    life = live(world=EMPTY_ROOM)
    say(life, "remember that my key is under the mat", None)
    assert say(life, text, VISITOR) in lines(life, line)
    assert say(life, text, None) not in lines(life, line)


@pytest.mark.parametrize(("speaker", "may_resume", "may_release"), [(None, 1, 1), ("Ada", 1, 0), (VISITOR, 1, 0)])
def test_anyone_may_stop_the_robot_and_not_everyone_may_undo_that(live, speaker, may_resume, may_release):
    life = live(world=EMPTY_ROOM)
    for stop, undo, may_undo in (("pause", "carry on", may_resume), ("emergency stop", "release", may_release)):
        say(life, stop, speaker)
        assert life.state().paused
        say(life, undo, speaker)
        assert life.state().paused != may_undo
        life.resume()


@pytest.mark.parametrize(
    "branches",
    [
        "<Sleep msec='9000'/>",
        "<Sleep msec='9000'/><OnRequest intent='stop'><Sleep msec='9000'/></OnRequest>",
    ],
    ids=["no branch for it", "outranked"],
)
def test_a_stop_that_the_tree_does_not_take_up_pauses_the_robot(live, branches):
    life = live(world=EMPTY_ROOM, tree=f"<ReactiveFallback>{branches}</ReactiveFallback>")
    say(life, "stop", None)
    assert life.state().paused and life.state().request is None
