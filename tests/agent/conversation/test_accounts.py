import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import CutPower, Hear
from thymos.hal.messages import VISITOR
from thymos.skills.body import Body

FLAT = {
    "bounds": [0, 0, 7, 4],
    "rooms": {"kitchen": [0, 0, 3, 4], "lounge": [3, 0, 7, 4]},
    "furniture": {"counter": {"box": [0.3, 2, 0.6, 1.5], "keeps": "drink"}},
    "kinds": {"drink": ["cola", "milk"]},
    "things": [{"name": "cola", "on": "counter"}],
    "people": [{"name": "Edith", "at": [5.5, 2]}],
}
IDLE = {
    "needs": dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity"]),
    "goals": dict.fromkeys(["find_people", "perform", "ask", "chat"]),
    "policy": "dominant",
}


@pytest.fixture
def robot(live):
    """A robot with no wishes of its own, in the lounge at 09:00. `life.tell` gives the replies that some words get."""

    def robot(extends="courier", own=(), **keys):
        personality = {"extends": extends, **IDLE, **dict(own)}
        life = live(**{"personality": personality, "world": FLAT, "start": [3.5, 2, 0], "date": "2027-03-01", **keys})

        def tell(text, speaker=None):
            before = len(life.seen(Replied))
            life.commands.send(Hear(text, speaker))
            life.run(0.3)
            return " ".join(reply.text for reply in life.seen(Replied)[before:] if not reply.is_report)

        life.tell = tell
        life.finish = lambda: life.run(300, until=lambda: not life.desk.unfinished() and not life.monitor.is_replying)
        return life

    return robot


def test_it_tells_of_a_delivery_before_during_and_after(robot):
    life = robot()
    asked = "did you take Edith her cola?"
    assert life.tell(asked) == "I have no record of that."
    life.tell("bring the cola to Edith")
    assert life.tell(asked) == life.tell("are you done?") == "Not yet. I am bringing the cola to Edith."
    assert life.tell("what are you doing?") == "I am bringing the cola to Edith, as you asked."
    assert life.tell("how long will you be?").endswith("I have still to find it and pick it up.")
    assert life.tell("what was the last thing I asked you to do?") == (
        "At 09:00 you asked me to bring the cola to Edith. I am seeing to it now."
    )
    life.run(120, until=lambda: life.service(Body).beliefs.world.things.moves)
    assert life.tell("what are you holding") == life.tell("who's got the cola") == "I am carrying the cola."
    assert "I have it with me, and will hand it over" in life.tell("why is it taking so long?")
    life.finish()
    assert life.tell(asked).startswith("Yes. At 09:0") and "I brought the cola to Edith." in life.tell(asked)
    assert life.tell("who has the cola?").startswith("I gave the cola to Edith")
    assert life.tell("are you carrying anything") == "I am not carrying anything."
    assert life.tell("have you been in the kitchen").startswith("Yes.")
    for untrue in ("bring Ben the cola", "bring me the cola", "bring Edith the milk"):
        assert life.tell(f"did you {untrue}?") == "I have no record of that."
    assert life.tell("did you tell Edith about the cola").startswith("I can tell you only this.")
    assert life.tell("did you bring Edith the cola yesterday") == "I have no record of that yesterday."


def test_a_task_that_failed_half_way_is_told_in_its_parts_with_the_cause(robot, write):
    life = robot(own={"actions": {"water_the_fern": {"tree": write("water.xml", "<AlwaysFailure/>")}}})
    assert life.tell("what went wrong?") == "I have no record of a task that failed."
    life.submit([{"do": "say", "text": "Here goes"}, {"do": "water_the_fern"}])
    life.finish()
    told = 'I said "Here goes". At 09:00 I could not water the fern. I cannot tell why.'
    assert life.tell("why did it fail") == told and life.tell("have you watered the fern") == f"No. {told}"


def test_its_list_has_what_waits_and_its_next_duty(robot):
    life = robot(own={"duties": {"lunch_call": {"at": "12:30", "remind": "Lunch."}}})
    life.submit([{"do": "wait", "seconds": 60}])
    life.submit([{"do": "go", "to": "kitchen"}], due="2027-03-02T08:15")
    assert life.tell("what have you got left to do?") == (
        'On my list: wait for 1 minute; go to the kitchen tomorrow at 08:15. My next duty is "lunch call", at 12:30.'
    )


def test_the_listener_is_you_only_in_their_own_tasks(robot):
    life = robot()
    life.tell("come here", "Edith")
    life.finish()
    assert "I came to you." in life.tell("what did you do today", "Edith")
    assert "I came to Edith." in life.tell("what did you do today")


def test_yesterdays_work_outlasts_the_run_and_a_power_cut(robot, tmp_path):
    life = robot(state=tmp_path)
    life.tell("go to the kitchen")
    life.finish()
    life.run(0.5)
    life.commands.apply(CutPower(1))
    life.run(2)
    life.close()
    life = robot(state=tmp_path, date="2027-03-02")
    assert life.tell("what did you do yesterday?").startswith("Yesterday at 09:00 I went to the kitchen.")
    assert life.tell("and today?") == "I have no record of finishing anything today."


def test_with_no_recogniser_it_has_seen_someone_and_knows_only_who_spoke(robot):
    life = robot("companion")
    life.run(3)
    assert life.tell("anyone home?").startswith("I saw someone in the lounge just now. I cannot tell who")
    assert "cannot be sure" in life.tell("is there anybody in the kitchen")
    assert life.tell("when did you last see Edith").startswith("I have no record of seeing Edith")
    life.tell("what time is it", "Edith")
    assert life.tell("when did you last see Edith") == "I heard Edith just now, when I was in the lounge."
    assert "Edith" not in life.tell("who else is here", "Edith")


def test_asked_where_someone_is_it_tells_where_it_only_heard_them(robot):
    life = robot("companion")
    life.tell("what time is it", "Edith")
    for question in ("where did you last see Edith?", "any idea where Edith's got to", "where is she then"):
        assert life.tell(question) == "I heard Edith just now, when I was in the lounge."


def test_someone_who_is_forgotten_leaves_the_diary_and_its_file(robot, tmp_path):
    life = robot("companion", state=tmp_path)
    life.tell("come here", "Edith")
    life.run(70)
    assert "Edith" in life.tell("who have you spoken to today")
    life.tell("forget Edith")
    life.tell("yes")
    assert "Edith" not in life.tell("who have you spoken to today") + life.tell("what have you been doing")
    life.close()
    assert not any(b"Edith" in file.read_bytes() for file in tmp_path.glob("memory*"))


def test_a_duty_is_found_by_its_name_and_not_claimed_as_the_deed_that_was_asked_about(robot, write):
    duty = {"at": "09:01", "tree": write("round.xml", "<AlwaysSuccess/>")}
    life = robot(own={"duties": {"pills_for_edith": duty}})
    life.run(65)
    assert life.tell("have you given Edith her tablets?") == (
        'I can tell you only this. At 09:01 I did my duty "pills for edith".'
    )
    assert life.tell("has Edith taken her medicine") == 'At 09:01 I did my duty "pills for edith".'


def test_a_call_for_help_is_told_with_its_words_and_how_it_ended(robot):
    life = robot("companion")
    assert life.tell("did anyone call for help today?").startswith("I have no record of a call for help")
    life.tell("help, I have fallen", "Edith")
    called = 'At 09:00 Edith called for help: "help, I have fallen".'
    while_open = life.tell("who called for help?")
    assert while_open.startswith(f"{called} I have not been told that it is over. I have put an alert on my page")
    life.tell("I am all right now", "Edith")
    assert (
        life.tell("what happened to Edith?") == life.tell("what did I miss") == f"{called} Edith said that it was over."
    )
    assert "Edith" not in life.tell("what happened to Ben?") + life.tell("who called for help?", VISITOR)


def test_a_visitors_message_outlasts_a_power_cut_and_is_given_only_to_the_one_it_is_for(robot, tmp_path):
    life = robot("companion", own={"visitors_may": ["chat"]}, state=tmp_path)
    life.tell("I'm Tom from next door. Is Edith in?", VISITOR)
    life.tell("can I leave a message for Edith?", VISITOR)
    assert "I have your message" in life.tell("the choir is off", VISITOR)
    life.run(0.5)
    life.commands.apply(CutPower(1))
    life.run(2)
    life.close()
    life = robot("companion", state=tmp_path)
    tom = "At 09:00 a visitor who said they were Tom from next door"
    assert life.tell("any messages for me?", "Edith") == f'{tom} left a message for you: "the choir is off".'
    assert life.tell("any messages for me?", "Ben") == "I have no message for you, only for Edith."
    assert life.tell("has anybody been asking about me?", "Edith").startswith(f'Yes. {tom} asked "Is Edith in?"')
    assert life.tell("did the neighbour want anything?") == life.tell("what did Tom say?") == life.tell("who came by")
    assert life.tell("did the plumber come?") == "I have no record of a visit from the plumber."
    assert "choir" not in life.tell("any messages?", VISITOR) + life.tell("what did Tom say?", "a visitor 2")
    life.tell("forget Tom")
    life.tell("yes")
    assert life.tell("any messages for me?", "Edith") == "I have no messages."
    life.close()
    assert not any(b"Tom" in file.read_bytes() for file in tmp_path.glob("memory*"))


def test_a_visitor_who_floods_the_diary_is_told_that_a_message_was_not_kept(robot, monkeypatch):
    monkeypatch.setattr("thymos.agent.conversation.accounts.diary.MOST_ON_A_PAGE", 2)
    life = robot("companion")
    replies = [life.tell(f"tell her that I will come at {hour}", VISITOR) for hour in (1, 2, 3)]
    assert ["I have your message" in reply for reply in replies] == [True, True, False]
