import re
from datetime import datetime

import pytest

from thymos.agent import RequestEnded
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import EmergencyStop, Release
from thymos.agent.tasks import queue
from thymos.core import InputError, ThymosError
from thymos.hal.messages import VISITOR


def say(text):
    return {"do": "say", "text": text}


def go(place):
    return {"do": "go", "to": place}


def wait(seconds):
    return {"do": "wait", "seconds": seconds}


def test_a_tasks_steps_are_done_in_turn(worker):
    life = worker()
    task = life.submit([go("A"), say("Here."), go([1, -2])], id="x")
    assert (task.status, task.by, task.steps[0]) == ("queued", "operator", go("a"))
    life.until_said("Here.")
    assert life.truth().pose.distance_to((0, 2)) < 0.25 and life.task("x").steps_done == 1
    life.finish()
    assert life.truth().pose.distance_to((1, -2)) < 0.25
    assert (life.task("x").status, life.task("x").reason) == ("done", "all its steps were done")


def test_three_spoken_deliveries_are_all_made_and_each_is_reported(worker, deliver):
    life = worker(own=deliver)
    for line in ("take two towels to a", "Please take towels to the b.", "take 3 towels to a"):
        life.hear(line)
        life.run(1)
    life.finish()
    life.run(20)
    assert [(task.status, task.answer) for task in life.tasks()] == [("done", 2), ("done", 1), ("done", 3)]
    assert len(life.lines("as soon as I can")) == 2 and len(life.lines("That is done")) == 3


def test_a_higher_priority_takes_over_and_the_rest_keep_their_order(worker):
    life = worker()
    life.submit([say("first"), wait(5), say("goes on")], id="x")
    life.submit([say("low")], priority=-1)
    life.submit([say("second")])
    life.run(3)
    life.submit([say("urgent")], priority=5)
    life.finish()
    assert life.lines() == ["first", "urgent", "goes on", "second", "low"]
    assert "paused" in life.history("x")


def test_a_task_can_be_moved_up_the_queue(worker):
    life = worker()
    for name, priority in zip("abcd", (2, 1, 0, 0), strict=True):
        life.submit([say(name)], id=name, priority=priority)
    life.desk.move("d", before="b")
    life.desk.move("a", before=None)
    assert [task.id for task in life.desk.unfinished()] == list("dbca")
    life.finish()
    assert life.lines() == list("dbca")


def test_a_plain_order_takes_over_at_once_and_replaces_only_the_last_order(worker):
    life = worker()
    life.submit([wait(5), say("kept")], priority=9)
    life.run(1)
    life.hear_from("Ada", "go to a")
    life.run(1)
    assert life.state().request == "go to a"
    life.hear("go to b")
    life.finish()
    assert life.statuses() == ["done", "cancelled", "done"] and life.lines("kept")
    assert [one.to for one in life.seen(Replied) if "newer order" in one.text] == ["Ada"]


def test_work_that_the_battery_reserve_interrupts_goes_on_after_charging(worker):
    life = worker(battery=0.2005, robot={"extends": "rover", "battery": {"capacity": 2}}, start=[3, 2, 0])
    life.hear("go to b")
    life.run(60, until=lambda: life.state().goal == "charge")
    life.run(1)
    [task] = life.tasks()
    assert (task.status, task.reason) == ("paused", "the battery is down to its reserve")
    life.finish(3000)
    assert life.statuses() == ["done"] and life.truth().pose.distance_to((0, -2)) < 0.25
    assert life.seen(RequestEnded) == [RequestEnded("go_to", "interrupted"), RequestEnded("go_to", "finished")]


def test_stop_cancels_orders_and_pauses_other_work(worker):
    life = worker()
    life.submit([go("a")])
    life.hear("go to b in 2 minutes")
    life.run(2)
    life.hear("stop")
    life.run(1)
    held = life.truth().pose
    life.submit([say("later")], priority=3)
    life.run(30)
    assert life.statuses() == ["paused", "cancelled", "queued"] and life.truth().pose.distance_to(held.point) < 0.01
    life.hear("carry on")
    life.finish()
    assert life.statuses() == ["done", "cancelled", "done"]


@pytest.mark.parametrize("drops", [False, True])
def test_after_an_emergency_stop_it_says_what_it_will_go_on_with_and_waits(worker, drops):
    life = worker()
    life.submit("go to a", id="x")
    life.run(2)
    life.commands.send(EmergencyStop())
    life.run(2)
    held = life.truth().pose
    life.commands.send(Release())
    life.run(4.5)
    assert life.lines('go on with "go to a"') and life.truth().pose == held and life.task("x").status == "paused"
    if drops:
        life.cancel("x")
    life.run(20)
    assert (life.truth().pose.distance_to((0, 2)) < 0.25) != drops


def test_cancelling_stops_the_robot_and_a_finished_task_stays_as_it_ended(worker):
    life = worker()
    life.submit([go("a"), say("never")], id="x")
    life.submit([say("next")], id="y")
    life.run(3)
    assert (life.cancel("x").status, life.task("x").reason) == ("cancelled", "the operator cancelled it")
    life.finish()
    assert life.lines() == ["next"] and life.cancel("y").status == "done"
    with pytest.raises(ThymosError, match='no task with the id "z"'):
        life.cancel("z")


def test_people_cancel_only_their_own_work_by_word(worker, deliver):
    life = worker(own=deliver)
    life.hear("remind me in ten minutes to stir")
    life.hear_from("Ada", "take towels to a")
    life.run(1)
    assert "stir" in life.reply_to("cancel my reminder").text
    assert "nothing of yours" in life.reply_to("cancel that task").text
    life.hear_from("Ada", "cancel my delivery")
    life.run(1)
    assert life.statuses() == ["cancelled", "cancelled"]


def test_a_failure_names_its_step_and_its_cause_and_the_next_task_is_done(worker):
    life = worker({"sulk": "<AlwaysFailure name='no mood'/>"}, world={"bounds": [-3, -3, 3, 3]})
    life.submit([say("one"), {"do": "come"}, say("never")])
    life.submit([{"do": "sulk"}])
    life.submit([say("two")])
    life.finish()
    assert [task.reason for task in life.tasks()[:2]] == [
        "step 2 failed: nobody is about",
        "its tree failed at no mood",
    ]
    assert life.lines() == ["one", "two"]


def test_each_task_gets_a_fresh_tree(worker):
    life = worker(
        {"greet": "<SequenceWithMemory><RunOnce><Say text='hi'/></RunOnce><AlwaysFailure/></SequenceWithMemory>"}
    )
    life.submit("greet")
    life.submit("greet")
    life.finish()
    assert life.lines() == ["hi", "hi"]


@pytest.mark.parametrize(
    "step",
    [{"do": "come"}, {"do": "perform"}, {"do": "turn"}, {"do": "follow", "seconds": 3}, {"do": "charge"}, wait("2s")],
    ids=lambda step: step["do"],
)
def test_each_built_in_action_does_its_work(worker, step):
    life = worker(battery=0.97)
    life.submit([step])
    life.finish(900)
    pose = life.truth().pose
    evidence = {
        "come": pose.distance_to((2, 0)) < 1.6,
        "perform": any(life.lines()),
        "turn": abs(pose.yaw) > 2.9,
        "follow": pose.distance_to((2, 0)) < 1.9,
        "charge": life.state().charging,
        "wait": 2 <= life.time < 2.5,
    }
    assert life.statuses() == ["done"] and evidence[step["do"]]


def test_the_same_id_is_the_same_task_even_after_its_time(worker):
    life = worker()
    due = datetime(2027, 3, 1, 9, 0, 30)
    assert life.submit([say("once")], id="x", due=due).due == due
    life.run(120)
    assert life.submit([say("twice")], id="x", due=due).status == "done"
    life.run(5)
    assert life.lines() == ["once"]


@pytest.mark.parametrize(
    ("task", "keys", "cause"),
    [
        ([{"do": "goo"}], {}, 'no action called "goo". Did you mean "go"'),
        ([say("x"), go("attic")], {}, 'step 2: there is no place called "attic"'),
        ([go([90, 90])], {}, r"\(90.*is "),
        ([{"do": "go"}], {}, '"go" needs "to"'),
        ([{"do": "go", "too": "a"}], {}, 'no key "too"'),
        (["go"], {}, "expected a step such as"),
        ([], {}, "1 to 50 steps"),
        ([wait(-1)], {}, "seconds: expected a number of seconds"),
        ([wait(float("nan"))], {}, "seconds: expected"),
        ([say(" ")], {}, "text: expected text"),
        ([{"do": "deliver", "to": "a", "count": 1.5}], {}, "count: expected a whole number"),
        ("take 0 towels to a", {}, "at least 1"),
        ("take towels to the moon", {}, 'no place called "moon"'),
        ("go to the moon", {}, "no place called"),
        ("what a day", {}, "not clearly a task"),
        ("stop", {}, "not clearly a task"),
        ("go to a", {"due": "2027-03-01T08:00"}, "in the past. By the robot's clock it is 2027-03-01 09:00"),
        ("go to a", {"due": "tomorrow"}, "expected a date and a time"),
        ("go to a in 5 minutes", {"due": "2027-03-01T10:00"}, "Leave one out"),
        ("go to a", {"due": "2027-03-01T10:00", "deadline": "2027-03-01T09:30"}, "after the task is due"),
        ("go to a", {"priority": "high"}, "priority: expected a whole number"),
        ("go to a", {"priority": "\ud800"}, "priority"),
        ([{"do": "\ud800"}, {"do": "go", "\ud800": 1}, say("\ud800")], {}, "no action called"),
        ("go to a", {"repeats": "\ud800"}, "repeats"),
        ("go to \ud800", {}, "place|not clearly"),
        ("go to a", {"id": "a\nb"}, "id: expected one line"),
        ("go to a", {"id": "pills@2027-03-02T08:00"}, "kept for duties"),
        ("go to a", {"repeats": "daily"}, "repeats: "),
        ("go to a", {"repeats": "FREQ=SECONDLY"}, "has a FREQ"),
        ("go to a", {"repeats": "FREQ=DAILY;INTERVAL=0"}, "INTERVAL is a whole number"),
        ("go to a", {"repeats": "FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30"}, "no date fits"),
        ("go to a", {"repeats": "FREQ=DAILY;BYDAY=XX"}, "not a valid one"),
        ("go to a", {"repeats": "FREQ=DAILY;UNTIL=20200101"}, "ends before"),
    ],
)
def test_a_bad_task_is_refused_when_it_is_sent(worker, deliver, task, keys, cause):
    life = worker(own=deliver)
    with pytest.raises(InputError, match=cause):
        life.submit(task, **keys)
    assert life.tasks() == []


def test_an_action_that_needs_a_missing_part_is_refused(worker):
    life = worker(robot={"extends": "rover", "person_detector": None})
    with pytest.raises(InputError, match='cannot "follow"'):
        life.submit([{"do": "follow"}])
    assert "not something I do" in life.reply_to("come here").text


def test_an_action_is_only_for_those_whom_it_names(worker, deliver):
    life = worker(own=deliver)
    life.hear_from(VISITOR, "take towels to a")
    life.run(1)
    assert life.lines("only for: operator, resident") and life.tasks() == []


@pytest.mark.parametrize(("who", "is_told"), [(VISITOR, False), (None, True)])
def test_a_visitor_is_not_told_what_other_peoples_tasks_are(worker, who, is_told):
    life = worker()
    life.submit([wait(99), say("your heart pills")])
    life.run(1)
    life.hear_from(who, "why")
    life.run(1)
    assert [bool(re.search("99|heart pills", line)) for line in life.lines("asked")] == [is_told]


@pytest.mark.parametrize("order", ["ab", "ba"])
def test_after_a_pause_it_goes_on_in_the_order_that_the_list_shows(worker, order):
    life = worker()
    for name in "ab":
        life.submit([wait(2), say(name)], id=name)
    life.run(1)
    life.pause()
    life.run(1)
    life.desk.move(order[0], before=order[1])
    assert [task.id for task in life.desk.unfinished()] == list(order)
    assert life.monitor.snapshot().next_task == order[0]
    life.resume()
    life.finish()
    assert life.lines() == list(order)


def test_a_misspelt_place_is_not_taken_for_a_person(worker, room):
    life = worker(world=room | {"places": {"kitchen": [0, 2]}})
    with pytest.raises(InputError, match='Did you mean "kitchen"'):
        life.submit([say("Tea") | {"to": "kitchn"}])


@pytest.mark.parametrize(("priority", "statuses"), [(-1, ["paused", "running"]), (0, ["running", "queued"])])
def test_a_visitors_order_gives_way_to_all_but_work_of_a_low_priority(worker, priority, statuses):
    life = worker()
    life.submit([wait(99)], priority=priority)
    life.run(1)
    life.hear_from(VISITOR, "follow me")
    life.run(1)
    assert life.statuses() == statuses


def test_a_full_queue_refuses_work_and_still_takes_an_order(worker, deliver, monkeypatch):
    monkeypatch.setattr(queue, "MOST_OPEN", 2)
    life = worker(own=deliver)
    life.submit([wait(99)])
    life.submit([wait(99)])
    with pytest.raises(ThymosError, match="the queue is full"):
        life.submit([wait(99)])
    assert "queue is full" in life.reply_to("take towels to a").text
    assert life.reply_to("go to a").request == "go to a"


def test_only_the_oldest_finished_tasks_are_dropped(worker, monkeypatch, tmp_path):
    monkeypatch.setattr(queue, "MOST_FINISHED", 2)
    life = worker(state=tmp_path)
    life.submit([say("far off")], id="open", due="2027-04-01T09:00")
    for name in "abc":
        life.submit([wait(0)], id=name)
    life.run(5)
    life.cut_power()
    assert [task.id for task in life.tasks()] == ["open", "b", "c"]


OLD_ROOT = """<KeepRunningUntilFailure><ForceSuccess><ReactiveFallback>
<OnRequest intent="go_to" place="{place}"><Sequence><GoTo place="{place}"/><Say text="old"/></Sequence></OnRequest>
<ServeOwnIntents/><DoDuty/><PursueChosenGoal/></ReactiveFallback></ForceSuccess></KeepRunningUntilFailure>"""


def test_a_root_with_no_node_for_tasks_serves_its_requests_and_is_told_what_to_add(worker, write):
    intents = {"tidy": {"examples": ["tidy the a", "tidy the b"], "tree": write("tidy.xml", "<GoTo place='{place}'/>")}}
    life = worker(own={"tree": write("root.xml", OLD_ROOT), "intents": intents})
    assert "Add <DoTasks/>" in str(*life.warnings)
    with pytest.raises(InputError, match="Add <DoTasks/>"):
        life.submit([go("a")])
    for line in ("tidy the a", "tidy the b", "go to b", "remind me in 5 seconds to sit"):
        life.hear(line)
        life.run(0.5)
    life.finish()
    assert life.statuses() == ["done"] * 4 and life.lines("old") and life.lines("sit.")


def test_a_request_whose_branch_is_shut_holds_up_no_other_work(worker, write):
    shut = "<Sequence><AlwaysFailure/><OnRequest intent='come'><Say text='x'/></OnRequest></Sequence>"
    life = worker(own={"tree": write("root.xml", OLD_ROOT.replace("<ServeOwnIntents/>", f"{shut}<DoTasks/>"))})
    life.hear("come here")
    life.submit([say("still done")])
    life.run(10)
    assert life.statuses() == ["done", "queued"]
