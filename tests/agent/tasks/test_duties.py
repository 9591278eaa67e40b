import pytest

from thymos.agent import DutyBegan, DutyEnded, Life
from thymos.agent.tasks.branches import DUTIES_BRANCH
from thymos.configs.schemas.personality import load_personality
from thymos.core import InputError
from thymos.core.calendar import format_time_of_day
from thymos.skills import Said

PILLS = {"extends": "companion", "duties": {"pills": {"at": "09:01", "remind": "Time for your {pills}."}}}


def done_at(duty, hours, start="09:00", succeeds=True):
    """When a duty is begun, by a robot that does it in no time. Only the calendar and the queue run."""
    personality = {"extends": "companion", "duties": {"one": {"remind": "Hello.", **duty}}}
    times = []
    with Life({"personality": personality, "time_of_day": start, "date": "2027-01-04"}) as life:
        calendar, work = life._agent.parts.calendar, life._agent.character.work
        for _ in range(hours * 360):
            work.attend()
            if record := work.agenda.take(DUTIES_BRANCH):
                times.append(format_time_of_day(calendar.time_of_day))
                work.agenda.finish_step(record, None) if succeeds else work.agenda.fail(record, "no")
            calendar.now += 10
    return " ".join(times)


def test_a_duty_at_set_times_comes_each_day_even_in_quiet_hours():
    assert done_at({"at": ["9am", "09:30", "23:15"]}, 25) == "09:00 09:30 23:15 09:00 09:30"


def test_a_duty_at_an_interval_waits_out_the_quiet_hours():
    assert done_at({"every": "3h"}, 26) == "12:00 15:00 18:00 21:00 07:00 10:00"


def test_a_failing_duty_is_tried_less_and_less_and_then_left_until_next_time():
    assert (
        done_at({"at": "10:00", "within": "20min"}, 25, "09:05", succeeds=False)
        == "10:00 10:02 10:06 10:14 10:00 10:02"
    )


def test_a_reminder_is_brought_to_someone_word_for_word(live, room):
    life = live(world=room, personality=PILLS)
    assert life.run(120).duties == {"pills": 1}
    assert Said("Time for your {pills}.") in life.seen(Said)
    assert life.truth().pose.distance_to((2, 0)) < 1.6


def test_a_request_outranks_a_duty_which_is_then_taken_up_again(live, room, write):
    rounds = {"every": 10, "tree": write("round.xml", "<Patrol places='a;b'/>")}
    life = live(world=room, personality={"extends": "companion", "duties": {"round": rounds}})
    life.run(13)
    assert life.state().duty == "round"
    life.hear("go to b")
    life.run(150, until=lambda: life.summary().duties["round"])
    assert life.seen(DutyEnded) == [DutyEnded("round", "interrupted"), DutyEnded("round", "finished")]


def test_an_unfinished_duty_outlasts_a_restart_and_a_finished_one_is_not_repeated(room, tmp_path):
    def run(world, **keys):
        with Life({"world": world, "personality": PILLS, **keys}, state=tmp_path) as life:
            events = []
            life.listen(lambda _, event: isinstance(event, DutyBegan | DutyEnded) and events.append(str(event)))
            life.run(100)
            return events

    assert run(room | {"people": []})[-1] in ("pills failed", "pills: it was due at 09:01")
    assert run(room) == ["pills: it was due at 09:01", "pills finished"]
    assert run(room) == []
    assert run(room, time_of_day="09:00")[-1] == "pills finished"


def test_each_occurrence_starts_afresh(worker, write):
    tree = write("meds.xml", "<SequenceWithMemory><Say text='Edith?'/><AlwaysFailure/></SequenceWithMemory>")
    life = worker(own={"duties": {"meds": {"at": ["09:00", "09:05"], "within": "3min", "tree": tree}}})
    life.run(500)
    assert life.lines() == ["Edith?", "Edith?"] and life.statuses() == ["missed", "missed"]


@pytest.mark.parametrize(("priority", "order"), [(0, ["task", "duty"]), (1, ["duty", "task"])])
def test_a_duty_goes_before_a_task_only_by_a_higher_priority(worker, write, priority, order):
    duty = {"at": "09:00:02", "priority": priority, "tree": write("d.xml", "<Say text='duty'/>")}
    life = worker(own={"duties": {"one": duty}})
    life.submit([{"do": "wait", "seconds": 5}, {"do": "say", "text": "task"}])
    life.run(20)
    assert life.lines() == order


def test_a_root_tree_that_would_never_do_a_duty_is_warned_of(live, write):
    life = live(personality=PILLS | {"tree": write("root.xml", "<PursueChosenGoal/>")})
    assert "no <DoDuty/>" in str(*life.warnings)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("duties: {a: {at: 25:00, remind: x}}", '"25:00" is not a time of day'),
        ("duties: {a: {at: 9, remind: x}}", '"9" is not a time of day'),
        ("duties: {a: {at: 9am, every: 1h, remind: x}}", "either `at`"),
        ("duties: {a: {every: 1h}}", "either a `tree`"),
        ("duties: {a: {every: 2, remind: x}}", "Give a unit"),
        ("duties: {a: {every: 2h, remind: Sit, then eat.}}", "put that text in quotes"),
        ("needs: {estem: null}", 'Did you mean "esteem"'),
        ("needs: {esteem: null}", "add `perform: null`"),
        ("quiet_hours: 22:00", "expected \\[from, until\\]"),
        ("quiet_hours: [9pm, 21:00]", "at the same time"),
        ("mood: {temperament: sanguin}", 'Did you mean "sanguine"'),
        ("policy: dominent", 'Did you mean "dominant"'),
    ],
)
def test_mistakes_are_named_with_their_line(write, line, message):
    with pytest.raises(InputError, match=f"personality.yaml:3: .*{message}"):
        load_personality(write("personality.yaml", f"format: 1\nextends: companion\n{line}\n"))
