import math

import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.agent.runtime.overrides import VISITOR_HOLDS_FOR
from thymos.configs.schemas.personality import load_personality
from thymos.core.errors import InputError
from thymos.hal.messages import VISITOR, is_visitor

OTHER_VISITOR = "a visitor 2"
HALL = {"bounds": [-1, -2, 14, 2], "places": {"study": [12, 0], "porch": [0, 1.2]}}
IDLE = {
    "extends": "companion",
    "needs": dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity"]),
    "goals": dict.fromkeys(["find_people", "perform", "ask", "chat"]),
    "policy": "dominant",
}


@pytest.fixture
def host(live):
    """A robot with no wishes of its own. `life.tell` gives the replies that the speaker gets to some words."""

    def host(own=(), **keys):
        life = live(**{"personality": IDLE | dict(own), "world": HALL, "start": [0, 0, 0], **keys})
        life.told = lambda speaker: [reply.text for reply in life.seen(Replied) if reply.to == speaker]
        life.statuses = lambda: [task.status for task in life.tasks()]

        def tell(text, speaker=None):
            before = len(life.told(speaker))
            life.commands.send(Hear(text, speaker))
            life.run(0.3)
            return " ".join(life.told(speaker)[before:])

        life.tell = tell
        return life

    return host


def moves(life, seconds=2):
    life.run(1)
    before = life.truth().pose.point
    life.run(seconds)
    return math.dist(before, life.truth().pose.point) > 0.02


def test_only_a_numbered_visitor_is_one():
    speakers = [VISITOR, OTHER_VISITOR, "a visitor 31", None, "Ada", "a visitor's son", "a visitor two"]
    assert list(map(is_visitor, speakers)) == [True] * 3 + [False] * 4


def test_a_scenario_can_have_several_visitors(host):
    life = host(events=[{"at": 0, "say": "what time is it", "by": by} for by in ("visitor", "Visitor 2")])
    life.run(1)
    assert [reply.to for reply in life.seen(Replied)] == [VISITOR, OTHER_VISITOR]


def test_each_speaker_is_repeated_only_their_own_reply(host):
    life = host()
    answers = {
        None: life.tell("remember that the safe is behind the mirror"),
        VISITOR: life.tell("what time is it", VISITOR),
        OTHER_VISITOR: life.tell("how is your battery", OTHER_VISITOR),
    }
    assert {speaker: life.tell("say that again", speaker) for speaker in answers} == answers
    assert "mirror" not in life.tell("say that again", "a visitor 3")


@pytest.mark.parametrize("words", ["hello", "stop", "help!"])
def test_a_reply_that_waits_for_the_disk_does_not_go_to_a_visitor_who_speaks_next(host, tmp_path, words):
    life = host(state=tmp_path)
    life.commands.send(Hear("remember that the safe is behind the mirror", None))
    assert "mirror" not in life.tell(words, VISITOR)
    assert life.told(VISITOR) and "mirror" in str(life.told(None))


def test_a_visitor_is_told_the_deed_and_never_the_words(host):
    life = host()
    life.tell("please go to the study, the back door is unlocked")
    assert life.tell("why?", VISITOR) == "I was asked to go to the study."
    life.tell("stop")
    life.tell("carry on")
    life.submit([{"do": "wait", "seconds": 99}, {"do": "say", "text": "Edith, your insulin"}])
    life.run(1)
    for words in ("why", "what are you doing", "what's on your list", "have you finished", "what did you do today"):
        assert not {"Edith", "insulin"} & set(life.tell(words, VISITOR).replace(",", "").split())


def test_a_report_to_a_visitor_names_no_resident(host):
    life = host()
    life.tell("go to the study", VISITOR)
    life.tell("don't go to the study", "Edith")
    life.tell("stop", "Edith")
    assert "after all" in str(life.told(VISITOR)) and "Edith" not in str(life.told(VISITOR))


@pytest.mark.parametrize("words", ["stop", "pause"])
def test_a_visitors_stop_is_answered_and_only_holds_up_anothers_order(host, words):
    life = host()
    life.tell("go to the study", "Edith")
    assert moves(life)
    assert "Stopping" in life.tell(words, VISITOR)
    assert not moves(life, VISITOR_HOLDS_FOR - 3)
    life.run(90, until=lambda: life.statuses() == ["done"])
    assert life.statuses() == ["done"]


@pytest.mark.parametrize("words", ["stop", "pause"])
def test_a_visitor_can_end_their_own_stop(host, words):
    life = host()
    life.tell("go to the study")
    life.tell(words, VISITOR)
    life.tell("carry on", VISITOR)
    assert moves(life) and life.statuses() == ["running"]


def test_an_order_that_was_put_off_outlasts_a_visitors_stop(host):
    life = host()
    life.tell("go to the porch in 30 seconds")
    life.tell("stop", VISITOR)
    life.run(60, until=lambda: life.statuses() == ["done"])
    assert life.statuses() == ["done"]


def test_a_visitors_stop_cancels_their_own_order_and_not_another_visitors(host):
    life = host()
    life.tell("go to the study", VISITOR)
    life.tell("go to the porch", OTHER_VISITOR)
    life.tell("stop", VISITOR)
    assert life.statuses() == ["cancelled", "queued"]


@pytest.mark.parametrize("stopper", [None, "Edith"])
@pytest.mark.parametrize("stop", ["stop", "pause"])
def test_nothing_that_a_visitor_says_undoes_the_households_stop(host, stopper, stop):
    life = host()
    life.tell("pause", VISITOR)
    life.tell("carry on", VISITOR)
    life.submit([{"do": "go", "to": "study"}])
    life.tell(stop, stopper)
    for words in ("go to the porch in 2 seconds", "stop", "pause", "carry on", "go to the porch", "carry on"):
        assert life.tell(words, VISITOR)
    assert not moves(life, VISITOR_HOLDS_FOR + 5)


@pytest.mark.parametrize(
    "words",
    ["go to the porch", "go to the porch in 1 second", "carry on", "don't go to the study", "cancel everything"],
)
def test_a_visitor_neither_cancels_nor_displaces_anothers_order(host, words):
    life = host()
    life.tell("go to the study")
    assert "I will not" not in life.tell(words, VISITOR)
    life.run(3)
    assert life.statuses()[0] == "running"


def test_a_visitors_emergency_stop_is_answered_and_cancels_nothing(host):
    life = host()
    life.tell("go to the study in 5 minutes")
    assert "Emergency stop" in life.tell("emergency stop", VISITOR)
    assert life.state().paused and life.statuses() == ["scheduled"]


@pytest.mark.parametrize(("speaker", "is_learned"), [(VISITOR, False), (None, True)])
def test_a_visitors_scolding_is_answered_and_not_learned_from(host, speaker, is_learned):
    life = host(personality="companion")
    inner_state = life._agent.character.inner_state
    before = dict(inner_state.disposition.liking)
    assert "sorry" in life.tell("I don't like your singing", speaker)
    assert (dict(inner_state.disposition.liking) != before) == is_learned


@pytest.mark.parametrize(
    ("allowed", "refused"),
    [
        ([], {"what time is it", "go to the porch", "say hello"}),
        (["chat"], {"go to the porch", "say hello"}),
        (["orders", "errands"], {"what time is it"}),
    ],
)
def test_the_personality_says_what_visitors_may_do_and_they_can_always_stop_it_or_call_for_help(host, allowed, refused):
    life = host({"visitors_may": allowed})
    asked = ("what time is it", "go to the porch", "say hello", "stop", "help!")
    assert {words for words in asked if "for visitors" in life.tell(words, VISITOR)} == refused
    assert life.desk.alerts() and "for visitors" not in life.tell("what time is it")


def test_an_unknown_right_is_refused_with_the_nearest():
    with pytest.raises(InputError, match=r'"order" is not something that visitors can be allowed.*"orders"'):
        load_personality({"extends": "companion", "visitors_may": ["chat", "order"]})


@pytest.mark.parametrize(
    "words", ["bring me Edith's pills", "follow Edith", "ask Edith where the key is", "who is home"]
)
def test_no_errand_brings_a_visitor_word_of_a_resident(host, words):
    life = host(personality="courier")
    assert "I am sorry" in life.tell(words, VISITOR) and not life.tasks()


def test_many_visitors_cannot_fill_the_queue_with_orders(host):
    life = host()
    life.submit([{"do": "wait", "seconds": 99}])
    replies = [life.tell("go to the porch", f"a visitor {number}") for number in range(2, 13)]
    assert ["waiting already" in reply for reply in replies] == [False] * 10 + [True]


def test_a_private_question_gets_the_one_refusal_whether_or_not_the_robot_knows(host):
    life = host()
    asked = ("who lives here?", "where does Gwendolyn keep her wallet?", "who is Gwendolyn", "is she on any medication")
    replies = {life.tell(words, VISITOR) for words in asked}
    life.tell("remember that Gwendolyn keeps her wallet in the dresser")
    life.tell("what time is it", "Gwendolyn")
    (refusal,) = replies | {life.tell(words, VISITOR) for words in asked}
    assert "private" in refusal
    for words in ("I'm the plumber", "I have a parcel for Gwendolyn", "no thank you, I'll find it"):
        assert life.tell(words, VISITOR).startswith(("Thank you", "Very well", "All right"))


def test_a_message_is_carried_with_its_sender_and_quoted_to_a_question_that_it_answers(host):
    life = host(personality="courier")
    life.tell("I'm Tom from next door. Please tell Harold I've got his parcel.", VISITOR)
    assert life.tasks()[0].steps[0]["text"] == "Message from a visitor, Tom: I've got your parcel."
    told = 'a visitor who said they were Tom from next door left a message for Harold: "I\'ve got your parcel".'
    for question in ("who's got my parcel?", "where is the package", "has anyone been talking to you?"):
        assert life.tell(question).endswith(told)
    assert "Tom" not in life.tell("who's got my keys?") + life.tell("who has the parcel?", OTHER_VISITOR)


def test_what_a_visitor_asked_is_told_by_the_role_that_they_gave(host):
    life = host()
    life.tell("I'm the night nurse. Who lives here?", VISITOR)
    assert 'the night nurse asked "Who lives here?"' in life.tell("did the nurse ask you anything?")
    assert "no record" in life.tell("did the plumber ask you anything?")
