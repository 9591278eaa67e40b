import math

import pytest

from thymos.agent import AlertRaised
from thymos.agent.conversation.conversation import Heard
from thymos.agent.conversation.replies import Replied
from thymos.hal.messages import visitor_named

ROOMS = {"lounge": [0, 0, 4, 4], "kitchen": [4, 0, 8, 4], "study": [8, 0, 12, 4]}
ASKING = "<Ask text='Tea or coffee?' expect='tea;coffee' answer='{answer}' seconds='60'/>"


@pytest.fixture
def home(worker):
    """Three rooms in a row, with the robot in the first. Ben is in the second, and Ada is in the last."""

    def home(ada=(), **keys):
        people = [
            {"name": "Ben", "at": [5, 1, 3.14], "answers": 1, "praises": 0},
            {"name": "Ada", "at": [11, 3, 3.14], "answers": 1, "praises": 0, **dict(ada)},
        ]
        world = {"bounds": [0, 0, 12, 4], "dock": [0.5, 2, 3.14], "rooms": ROOMS, "people": people}
        life = worker(**{"world": world, "start": [2, 2, 0], "models": False, **keys})
        life.alerts = lambda: [alert.text for alert in life.seen(AlertRaised)]
        life.from_ada = lambda: life.state().pose.distance_to((11, 3))
        life.call = lambda: next(task for task in life.tasks() if task.priority == 1000)
        life.tell = lambda who, text, seconds=1: (life.hear_from(who, text), life.run(seconds))
        return life

    return home


def test_it_alerts_finds_the_caller_and_stays_until_it_is_over(home):
    life = home()
    life.submit([{"do": "wait", "seconds": 1}], id="other", priority=2000, due="2027-03-01T09:00:05")
    life.hear_from("Ada", "I have fallen and I can't get up")
    life.until_said("I am here, Ada")
    assert life.seen(Heard)[0].intent == "emergency" and life.from_ada() < 2
    assert life.lines()[0].startswith("I am coming.") and "cannot call anyone" in life.lines()[0]
    assert life.alerts() == [
        'Call for help from Ada: "I have fallen and I can\'t get up"',
        "The robot is with Ada, who called for help, in the study.",
    ]
    life.tell("Ada", "that's good")
    life.tell("Ben", "I'm fine", 70)
    assert life.task("other").status == "queued" and life.from_ada() < 2
    life.tell("Ada", "I'm all right now, thank you", 15)
    assert life.statuses() == ["done", "done"] and "is over" in life.alerts()[-1]


def test_a_caller_who_cannot_answer_is_stayed_with_and_not_named(home):
    life = home(ada={"answers": 0, "posture": "lying"})
    life.hear_from("Ada", "help")
    life.until_said("I will stay")
    assert life.from_ada() < 2 and not life.lines("I am here, Ada")


def test_it_stays_by_someone_silent_where_the_cry_was_heard_and_tells_the_staff(home):
    life = home(ada={"at": [3.5, 3.2, 3.14], "answers": 0})
    life.hear_from("Ada", "somebody help me")
    life.until_said("You have not answered")
    life.run(20)
    assert life.state().pose.distance_to((3.5, 3.2)) < 2 and len(life.lines("Are you Ada?")) == 1
    assert life.alerts()[1:] == [
        "The robot is with someone in the lounge who does not answer. It may be Ada, who called for help."
    ]


def test_it_goes_to_a_named_room_and_admits_that_it_sees_nobody(home):
    life = home(ada={"at": [1, 3.5, 0]})
    life.hear_from("Ada", "help, I'm in the study")
    life.until_said("cannot see anyone")
    assert life.state().pose.x > 8 and "study" in life.alerts()[0]


def test_it_keeps_out_of_a_fire_even_to_reach_the_caller(home):
    life = home()
    life.hear_from("Ada", "the kitchen is on fire")
    reached = []
    life.run(300, until=lambda: reached.append(life.state().pose.x) or life.lines("I have not found you"))
    assert life.lines("Get out if you can") and life.lines("I have not found you") and max(reached) < 4
    assert "has not found Ada" in life.alerts()[-1]


def test_repeated_cries_raise_one_alert_unless_they_tell_something_new(home):
    life = home()
    for cry in ("help!", "help me", "please help", "HELP"):
        life.tell("Ada", cry)
    assert len(life.alerts()) == 1 and life.history(life.call().id) == ["queued", "running"]
    life.tell("Ada", "I can smell gas")
    assert len(life.alerts()) == 2 and len(life.tasks()) == 1


@pytest.mark.parametrize(("answer", "told"), [(200, "has been delivered"), (500, "has not got through")])
def test_it_tells_what_became_of_the_alert(home, service, answer, told):
    service.routes = {"/": answer}
    life = home(own={"alerts": [{"webhook": service.url}]})
    life.hear("call an ambulance")
    life.run(math.inf, until=lambda: life.lines(told))
    assert told in life.reply_to("has anyone been told?").text
    assert service.asked[0].body["text"] == 'Call for help from the operator: "call an ambulance"'
    assert not life.lines("has been delivered" if answer == 500 else "has not got through")


@pytest.mark.parametrize(
    ("before", "keys", "why"),
    [
        ("emergency stop", {}, "emergency stop"),
        ("pause", {}, "paused"),
        ("hello", {"battery": 0.15}, "battery"),
        ("hello", {"tree": "<Sleep msec='99000'/>"}, "not been set up"),
    ],
)
def test_it_says_so_when_it_cannot_come(home, before, keys, why):
    life = home(**keys)
    life.tell(None, before)
    reply = life.reply_to("help me!")
    assert "I cannot come" in reply.text and why in reply.text and len(life.alerts()) == 1


def test_a_robot_that_cannot_see_people_goes_once_it_is_told_the_room(home):
    life = home(robot={"extends": "rover", "person_detector": None})
    assert "which room" in life.reply_to("I need help").text
    assert "coming to the kitchen" in life.reply_to("I'm in the kitchen").text


def test_a_robot_with_no_base_raises_the_alert_and_says_that_it_cannot_move(live):
    tree = "<KeepRunningUntilFailure><ForceSuccess><DoTasks/></ForceSuccess></KeepRunningUntilFailure>"
    life = live(robot="arm", tree=tree, models=False)
    assert "I cannot move about" in life.reply_to("help!").text and len(life.desk.alerts()) == 1


def test_a_call_ends_a_stop_and_a_visitor_cannot_end_the_call(home):
    life = home(time_of_day="02:00")
    life.tell(None, "stop")
    life.tell("Ada", "I can't breathe")
    assert life.call().status == "running"
    for words in ("stop", "false alarm", "has anyone been told?"):
        life.tell(visitor_named(2), words)
    life.until_said("I am here, Ada")
    assert life.from_ada() < 2 and len(life.lines("no call for help from you")) == 2


def test_a_cry_with_stop_in_it_stops_the_robot_and_bare_emergency_latches(home):
    life = home()
    life.tell("Ada", "stop, help, you're on my foot", 5)
    assert len(life.alerts()) == 1 and life.state().pose.distance_to((2, 2)) < 0.1
    assert "emergency stop" in life.reply_to("emergency").text and len(life.alerts()) == 2


def test_a_call_is_no_answer_to_an_open_question(home):
    life = home(trees={"offer": ASKING}, ada={"answers": 0})
    life.submit("offer", id="offer")
    life.until_said("Tea or coffee")
    life.tell("Ada", "my chest hurts")
    assert life.call().status == "running" and life.task("offer").status == "paused"


def test_a_call_outlasts_a_power_cut_and_ends_when_its_alert_is_dismissed(home, tmp_path):
    life = home(state=tmp_path)
    life.tell("Ada", "somebody help me")
    life.cut_power()
    life.until_said("I am here, Ada")
    life.desk.dismiss(life.desk.alerts()[0].id)
    life.until_said("dismissed")
    life.run(1)
    assert life.call().status == "done"


def test_it_leaves_the_caller_for_what_they_ask_and_comes_back(home):
    life = home()
    life.hear_from("Ada", "I've had a fall")
    life.until_said("I am here, Ada")
    life.hear_from("Ada", "go to the lounge")
    life.run(120, until=lambda: life.state().pose.x < 4)
    assert life.from_ada() > 5
    life.run(120, until=lambda: life.from_ada() < 2)
    assert life.from_ada() < 2 and life.call().status == "running"


def test_a_call_does_not_wait_for_a_full_battery(home):
    life = home(battery=0.19)
    life.run(600, until=lambda: life.state().battery > 0.31)
    assert life.reply_to("help").text.startswith("I am coming.")


@pytest.mark.parametrize(
    ("answer", "alerts"), [("yes please", 1), ("no, I'm just tired", 0), ("what time is it", 0), (None, 1)]
)
def test_someone_unwell_is_come_to_and_asked_and_silence_counts_as_yes(home, answer, alerts):
    life = home()
    reply = life.reply_to("please come here, I don't feel well")
    assert "Do you need help?" in reply.text and reply.request == "come to you" and not life.alerts()
    if answer:
        life.hear(answer)
    life.run(60)
    assert len(life.alerts()) == alerts


def test_it_gives_no_medical_advice(home):
    assert "cannot give medical advice" in home().reply_to("how many aspirin should I take?").text


def test_a_personality_may_have_its_own_intent_called_emergency(home, write):
    own = {"examples": ["sound the siren"], "tree": write("siren.xml", "<Say text='Whoop'/>")}
    life = home(own={"intents": {"emergency": own}})
    assert life.reply_to("help!").text.startswith("I am coming.") and not life.lines("Whoop")


def test_a_carer_who_is_with_the_caller_ends_the_call_only_by_saying_that_all_is_well(home):
    life = home()
    life.tell("Ada", "I can't get up")
    assert life.reply_to("I'm with her now").text.startswith("Thank you") and life.call().status == "running"
    assert "is over" in life.reply_to("I'm with Ada now, she's okay").text


@pytest.mark.parametrize("words", ["Goodness, I only took my usual dose", "What? I never called for help."])
def test_someone_who_was_misheard_gets_an_apology_and_the_call_ends(home, words):
    life = home()
    life.tell(None, "I took too many pills")
    assert life.reply_to(words).text.startswith("I am sorry, I misunderstood") and "is over" in life.alerts()[-1]


def test_a_frightened_caller_is_answered_with_no_further_alert(home):
    life = home()
    life.reply_to("help, I'm in the study")
    for words in ("I'm so scared", "yes it's me"):
        assert life.reply_to(words).text == "I hear you. I am coming to the study."
    assert life.reply_to("help!").text.startswith("I hear you.") and len(life.alerts()) == 1


def test_an_all_clear_beside_an_order_gets_one_reply(home):
    life = home()
    life.tell("Ada", "I can't get up")
    life.tell(None, "It's alright, I'm with her now, she's fine, go to the kitchen")
    assert len(life.lines("I am glad")) == 1 and not life.lines("Thank you") and "is over" in life.alerts()[-1]


def test_a_doubtful_all_clear_ends_the_call_only_after_a_yes(home):
    life = home()
    life.tell("Ada", "I can't get up")
    assert life.reply_to("she seems better after her tea").text.startswith("Is the call for help over?")
    assert "still open" in life.reply_to("no").text and life.call().status == "running"
    life.reply_to("it's all right")
    assert "is over" in life.reply_to("yes, it's all right").text


def test_the_local_emergency_number_is_set_in_one_line(home, write):
    life = home(own={"lines": write("lines.yaml", 'format: 1\nlines: {help_number: "999"}')})
    assert "ring 999" in life.reply_to("what number should I ring?").text
    assert "ring 999" in life.reply_to("help!").text
    assert "ring 999" in life.reply_to("how many aspirin should I take?").text


def replies(life, words):
    return [reply.text for reply in life.seen(Replied) if words in reply.text]


def test_a_helpers_questions_get_an_account_and_open_no_second_call(home):
    life = home()
    life.tell("Ada", "I have fallen and I can't get up")
    life.tell("Ben", "is Mum hurt?")
    life.tell("Ben", "I'm here, Mum. Thymos, how long has she been on the floor?")
    assert len(replies(life, "Ada called for help")) == 2
    assert not any("from Ben" in alert for alert in life.alerts())
    life.tell("Ada", "Yes, the call for help is over. You can end it.")
    assert "is over" in life.alerts()[-1]
    life.tell("Ben", "What time did Ada fall? The doctor will want to know.")
    assert len(replies(life, "Ada called for help")) == 3


def test_ending_ones_own_call_brings_up_the_one_that_is_left(home):
    life = home()
    for who, text in (("Ada", "help"), ("Ben", "help"), ("Ben", "false alarm")):
        life.tell(who, text)
    assert replies(life, "The call from Ada is still open")
    life.tell("Ben", "yes")
    assert life.alerts()[-1].startswith("The call for help from Ada is over")
