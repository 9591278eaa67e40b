import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.agent import AlertRaised, RequestEnded, TaskChanged
from thymos.agent.memory.writer import NotStored
from thymos.agent.tasks.task import FINAL_STATUSES
from thymos.core import ThymosError

DOSE = {"dose": "<Sequence><Once key='a dose'><Sequence><Say text='given'/><Sleep msec='3000'/></Sequence></Once>"
        "<Say text='after'/><Sleep msec='3000'/></Sequence>"}  # fmt: skip


def say(text):
    return {"do": "say", "text": text}


def test_a_task_is_on_the_disk_when_it_is_acknowledged(worker, deliver, tmp_path, copy_state):
    life = worker(own=deliver, state=tmp_path / "state")
    life.submit([say("sent")])
    sent = copy_state(life, tmp_path / "sent")
    life.hear("remind me in an hour to stir")
    life.until_said("I will remind you at 10:00 today to stir.")
    spoken = copy_state(life, tmp_path / "spoken")
    assert [task.words for task in worker(state=sent).tasks()] == ['say "sent"']
    assert worker(state=spoken).tasks()[1].status == "scheduled"


def test_it_goes_on_from_the_step_that_it_had_reached(worker, tmp_path):
    life = worker(state=tmp_path)
    life.submit([say("one"), {"do": "go", "to": "a"}, say("two")], id="x")
    life.run(30, until=lambda: life.task("x").steps_done == 1)
    life.cut_power()
    life.finish()
    assert life.lines() == ["one", "two"] and life.statuses() == ["done"]


def test_an_ending_that_a_power_cut_kept_it_from_telling_is_told_afterwards(worker, tmp_path):
    life = worker({"sulk": "<AlwaysFailure/>"}, state=tmp_path)
    life.hear("sulk")
    life.run(5, until=lambda: life.seen(RequestEnded))
    for _ in range(2):
        life.cut_power()
        life.run(10)
    assert life.lines("could not") == ['Sorry, I could not do this: "sulk".']


def test_a_round_goes_on_from_where_it_was_and_tells_nobody_twice(worker, write, tmp_path):
    steps = "".join(f"<GoTo place='{place}'/><Say text='{name}'/>" for place, name in zip("aba", "EFG", strict=True))
    round_ = {"at": "09:00", "tree": write("round.xml", f"<SequenceWithMemory>{steps}</SequenceWithMemory>")}
    life = worker(own={"duties": {"round": round_}}, state=tmp_path)
    for name in "EF":
        life.until_said(name)
        life.run(3)
        life.cut_power()
    life.finish()
    assert life.lines() == list("EFG")


def test_a_tree_that_was_edited_meanwhile_begins_its_step_again(worker, tmp_path):
    tree = "<SequenceWithMemory>{}<Say text='one'/><Sleep msec='9000'/></SequenceWithMemory>"
    with worker({"tell": tree.format("")}, state=tmp_path) as life:
        life.submit("tell")
        life.run(5)
    life = worker({"tell": tree.format("<Say text='new'/>")}, state=tmp_path)
    life.finish()
    assert life.lines() == ["new", "one"]


def test_a_task_whose_action_is_gone_fails_and_says_so(worker, tmp_path):
    with worker(DOSE, state=tmp_path) as life:
        life.submit("dose", id="x")
    life = worker(state=tmp_path)
    life.finish()
    assert life.task("x").reason == 'the robot no longer has the action "dose"'


def test_what_is_done_once_is_skipped_after_a_restart_and_done_again_for_the_next_task(worker, tmp_path):
    life = worker(DOSE, state=tmp_path)
    life.submit("dose")
    life.submit("dose")
    life.until_said("after")
    life.run(1)
    life.cut_power()
    life.finish()
    assert life.lines() == ["given", "after", "after", "given", "after"]


@pytest.mark.parametrize(
    ("answer", "doses", "status"),
    [
        ("yes", 1, "done"),
        ("no, not yet", 2, "done"),
        ("I think so", 1, "failed"),
        ("No need, I have had them", 1, "failed"),
        (None, 1, "failed"),
    ],
)
@pytest.mark.parametrize("cut", ["power", "stop"])
def test_if_it_is_cut_off_inside_once_a_person_is_asked(worker, tmp_path, cut, answer, doses, status):
    life = worker(DOSE, state=tmp_path, start=[-1, 2, 0])
    life.submit("dose")
    life.until_said("given")
    if cut == "power":
        life.cut_power()
    else:
        life.reply_to("stop")
        life.reply_to("carry on")
    life.until_said("Was it?")
    if answer:
        life.hear(answer)
    life.finish()
    assert (len(life.lines("given")), life.statuses()) == (doses, [status])
    alerts = [str(one) for one in life.seen(AlertRaised)]
    assert "may or may not" in alerts[0] and len(alerts) == doses


@pytest.mark.parametrize("cut", ["power", "stop", "cancel", "emergency stop, and cancel"])
def test_the_staff_are_alerted_at_once_even_if_the_task_never_goes_on(worker, tmp_path, cut):
    life = worker(DOSE, state=tmp_path)
    life.submit("dose", id="x", deadline="2027-03-01T09:00:05")
    life.until_said("given")
    if cut == "power":
        life.cut_power(10)
    if "stop" in cut:
        life.reply_to(cut.split(",")[0])
    if "cancel" in cut:
        life.cancel("x")
    life.run(1)
    assert "may or may not" in str(*life.seen(AlertRaised)) and not life.lines("Was it?")


@pytest.mark.parametrize(("asks", "who"), [("anyone", "Frank"), ("operator", "Ada")])
def test_the_wrong_persons_no_does_not_give_a_second_dose(worker, tmp_path, asks, who):
    once = f"<Once key='dose' asks='{asks}'><Say text='given, slowly and with care'/></Once>"
    life = worker({"dose": f"<SequenceWithMemory><Meet who='ada'/>{once}</SequenceWithMemory>"}, state=tmp_path)
    life.submit("dose")
    life.until_said("given")
    life.cut_power()
    life.until_said("Was it?")
    life.hear_from(who, "No.")
    life.finish()
    assert len(life.lines("given")) == 1 and life.statuses() == ["failed"]


@pytest.mark.parametrize("how", ["by steps", "by a tree", "on the way"])
def test_a_task_that_was_called_away_goes_on_where_it_had_been(worker, how):
    tree = "<SequenceWithMemory><GoTo place='a'/><Sleep msec='5000'/><Say text='here'/></SequenceWithMemory>"
    life = worker({"visit": tree})
    steps = [{"do": "go", "to": "a"}, {"do": "wait", "seconds": 5}, say("here")]
    life.submit("visit" if how == "by a tree" else steps)
    life.run(30, until=lambda: life.truth().pose.distance_to((0, 2)) < (1 if how == "on the way" else 0.2))
    life.run(0 if how == "on the way" else 3)
    life.hear("go to b")
    life.until_said("Here I am")
    life.run(90, until=lambda: "here" in life.lines())
    assert life.truth().pose.distance_to((0, 2)) < 0.5


def test_no_other_task_takes_over_inside_once(worker):
    life = worker(DOSE)
    life.submit("dose")
    life.until_said("given")
    life.submit([say("urgent")], priority=9)
    life.hear("go to a")
    life.finish()
    assert len(life.lines("given")) == 1 and not life.lines("Was it?") and life.statuses() == ["done"] * 3


def test_a_duty_that_is_tried_again_does_not_repeat_what_failed_inside_once(worker, write):
    tree = write("d.xml", "<Once key='dose'><Sequence><Say text='given'/><AlwaysFailure/></Sequence></Once>")
    life = worker(own={"duties": {"dose": {"at": "09:00", "within": "5min", "tree": tree}}})
    life.finish(400)
    assert life.lines() == ["given"] and "not tried twice" in life.tasks()[0].reason


def test_outside_a_task_once_holds_for_good(worker, tmp_path):
    for lines in (["hello"], []):
        with worker(tree="<Once key='greeting'><Say text='hello'/></Once>", state=tmp_path) as life:
            assert life.run().tree == "SUCCESS" and life.lines() == lines


def test_with_a_full_disk_work_is_refused_and_an_order_is_still_obeyed(worker, deliver, tmp_path):
    life = worker(own=deliver, state=tmp_path)
    life.fill_disk()
    with pytest.raises(ThymosError, match="cannot be written"):
        life.submit("go to a")
    assert "cannot take that on" in life.reply_to("take towels to a").text
    assert "may not outlast a restart" in life.reply_to("go to b").text
    life.run(20)
    assert life.truth().pose.distance_to((0, -2)) < 0.25
    life.fill_disk(False)
    life.run(10)
    assert life.statuses() == ["failed", "done"]


def test_with_a_full_disk_nothing_that_is_to_be_done_once_is_begun(worker, tmp_path):
    life = worker(DOSE, state=tmp_path)
    life.submit("dose")
    life.fill_disk()
    life.run(10)
    life.fill_disk(False)
    life.finish()
    assert not life.lines("given") and "memory cannot be written" in life.tasks()[0].reason


def test_an_ending_that_a_power_cut_could_undo_is_not_shown(worker, tmp_path):
    life = worker(state=tmp_path)
    life.submit([say("one")], id="x")
    life.fill_disk()
    life.run(10)
    assert life.lines() == ["one"] and life.statuses() == ["running"]
    life.cut_power()
    life.fill_disk(False)
    life.finish()
    assert life.history("x").count("done") == 1


def test_forgetting_someone_reaches_their_finished_tasks(worker, deliver, tmp_path):
    life = worker(own=deliver, state=tmp_path)
    life.hear_from("Grizelda", "take towels to a")
    life.submit([say("Good morning, Grizelda")], id="x")
    life.finish()
    life.run(10)
    life.reply_to("forget Grizelda")
    life.run(10)
    assert life.submit("go to a", id="x").status == "done"
    life.close()
    assert b"rizelda" not in (tmp_path / "memory.sqlite").read_bytes()


MOVES = st.one_of(
    st.tuples(st.just("submit"), st.integers(-1, 2), st.sampled_from(["dose", "wait", "steps", "later"])),
    st.tuples(st.just("cancel"), st.integers(0, 9)),
    st.tuples(
        st.just("say"), st.sampled_from(["go to a", "dose", "stop", "carry on", "remind me in 5 seconds to sit"])
    ),
    st.tuples(st.just("run"), st.sampled_from([0.02, 0.1, 0.14, 1, 4])),
    st.tuples(st.just("restart")),
    st.tuples(st.just("disk"), st.booleans()),
)
TASKS = {
    "dose": "dose",
    "wait": [{"do": "wait", "seconds": 2}],
    "steps": [say("a"), {"do": "dose"}, say("b")],
    "later": "go to b in 6 seconds",
}


@settings(max_examples=int(os.environ.get("THYMOS_EXAMPLES", 20)))
@given(moves=st.lists(MOVES, min_size=8, max_size=30))
def test_whatever_happens_every_task_ends_in_one_final_state(worker, tmp_path_factory, moves):
    with worker(DOSE, state=tmp_path_factory.mktemp("state"), start=[-1, 2, 0]) as life:
        acknowledged, doses = [], []
        life.listen(lambda _, e: getattr(e, "path", "").endswith("Sleep") and e.status == "RUNNING" and note_dose(e))

        def note_dose(_):
            agenda = life._agent.character.work.agenda
            if agenda.guards and agenda.ticking:
                doses.append(agenda.ticking.id)

        for kind, *given_ in moves:
            try:
                match kind:
                    case "submit":
                        acknowledged.append(life.submit(TASKS[given_[1]], priority=given_[0]).id)
                    case "cancel" if acknowledged:
                        life.cancel(acknowledged[given_[0] % len(acknowledged)])
                    case "say":
                        life.hear(*given_)
                    case "run":
                        life.run(*given_)
                    case "restart":
                        life.cut_power(0.5)
                    case "disk":
                        life.fill_disk(*given_)
            except NotStored:
                pass
        life.fill_disk(False)
        life.run(6)
        life.hear("carry on")
        life.run(3000, until=lambda: not life.desk.unfinished())
        life.run(1)
        ended = {task.id: task for task in life.tasks()}
        life.cut_power(0.5)
        life.run(2)
        assert {task.id: task for task in life.tasks()} == ended and ended.keys() >= set(acknowledged)
        assert all(task.status in FINAL_STATUSES and task.reason for task in ended.values())
        assert len(doses) == len(set(doses))
        for id in ended:
            told = [one.task.status for one in life.seen(TaskChanged) if one.task.id == id]
            assert not set(told[:-1]) & set(FINAL_STATUSES)
            assert set(told) & set(FINAL_STATUSES) <= {ended[id].status}
