import math
import time
from datetime import UTC, datetime

import pytest

from thymos.agent import AlertRaised, DutyBegan, DutyEnded
from thymos.core import Notice

PILLS = {"duties": {"pills": {"at": ["09:01", "19:00"], "remind": "Pills."}}}
HELLO = [{"do": "say", "text": "hello"}]


@pytest.fixture
def switch_on(worker, tmp_path):
    def switch_on(day, time_of_day, seconds=60, own=()):
        with worker(own=own, date=day, time_of_day=time_of_day, state=tmp_path / "state") as life:
            life.run(seconds)
        return life

    return switch_on


def outcomes(life):
    return {task.id: task.status for task in life.tasks()}


def test_what_fell_due_while_it_was_off_is_done_if_in_time_and_else_reported(switch_on):
    switch_on("2027-03-01", "09:00:50", own=PILLS)
    life = switch_on("2027-03-02", "09:02", own=PILLS)
    assert outcomes(life) == {
        "pills@2027-03-01T09:01": "done",
        "pills@2027-03-01T19:00": "missed",
        "pills@2027-03-02T09:01": "done",
    }
    assert life.lines() == ["Pills."] and DutyEnded("pills", "missed") in life.seen(DutyEnded)
    assert "19:00 on 2027-03-01, was missed: the robot was switched off" in str(*life.seen(AlertRaised))


def test_a_day_that_is_lived_again_owes_nothing_again(switch_on):
    assert [switch_on("2027-03-01", "09:00:50", own=PILLS).lines() for _ in range(2)] == [["Pills."], []]


def test_after_years_switched_off_it_reports_in_brief_and_does_todays(switch_on):
    switch_on("2027-03-01", "09:00", 1, PILLS)
    life = switch_on("2030-03-01", "09:02", own=PILLS)
    assert life.lines() == ["Pills."] and len(life.tasks()) == 101 and "every later time" in life.tasks()[-2].words


@pytest.mark.parametrize(
    ("day", "start", "waits"),
    [("2027-03-28", "00:59", 31 * 60), ("2027-10-31", "01:29", 60)],
    ids=["the hour is skipped", "the hour comes twice"],
)
def test_a_duty_is_done_once_on_the_night_that_the_clocks_change(worker, write, tmp_path, day, start, waits):
    own = {"duties": {"check": {"at": "01:30", "tree": write("check.xml", "<AlwaysSuccess/>")}}}
    life = worker(own=own, date=day, time_of_day=start, state=tmp_path)
    life.cut_power(waits - 2)
    assert not life.seen(DutyBegan)
    life.run(5)
    assert life.statuses() == ["done"]
    assert life._agent.duties.due["check"] - life._agent.parts.calendar.now > 22 * 3600


def test_a_time_of_day_stays_and_a_delay_runs_its_length_over_summer_time(worker):
    life = worker(date="2027-03-27", time_of_day="23:00")
    life.reply_to("remind me at 7 am to get up")
    life.reply_to("remind me in 8 hours to get up")
    assert [task.due for task in life.tasks()] == [datetime(2027, 3, 28, 7), datetime(2027, 3, 28, 8)]
    assert life.submit(HELLO, due="2027-03-28T12:00Z").due == datetime(2027, 3, 28, 13)


@pytest.mark.parametrize(
    ("time_of_day", "status", "words"), [("10:30", "done", "reminder: stir"), ("11:30", "missed", "I missed")]
)
def test_a_reminder_outlasts_a_restart(worker, switch_on, tmp_path, time_of_day, status, words):
    with worker(state=tmp_path / "state") as life:
        life.reply_to("remind me in an hour to stir")
    life = switch_on("2027-03-01", time_of_day)
    assert life.statuses() == [status] and len(life.lines(words)) == 1


def test_a_task_that_cannot_begin_by_its_deadline_is_missed(worker):
    life = worker()
    life.submit([{"do": "wait", "seconds": 90}], deadline="2027-03-01T09:01")
    life.submit(HELLO, deadline="2027-03-01T09:01")
    life.finish()
    assert life.statuses() == ["done", "missed"] and not life.lines()


def test_a_task_repeats_on_its_weekdays_across_summer_time_and_restarts(worker, switch_on, tmp_path):
    with worker(date="2027-03-24", state=tmp_path / "state") as life:
        series = life.submit(HELLO, id="x", due="2027-03-24T10:00", repeats="FREQ=WEEKLY;BYDAY=TH,MO;COUNT=3")
    assert series.due == datetime(2027, 3, 25, 10)
    for day in ("03-25", "03-26", "04-01", "04-05"):
        life = switch_on(f"2027-{day}", "09:59:50", 20)
    assert outcomes(life) == {
        "x": "done",
        "x@2027-03-25T10:00": "done",
        "x@2027-03-29T10:00": "missed",
        "x@2027-04-01T10:00": "done",
    }


def test_cancelling_a_repeating_task_ends_its_occurrence_too(worker):
    life = worker()
    life.submit([{"do": "wait", "seconds": 50}], id="x", repeats="FREQ=MINUTELY")
    life.run(70)
    life.cancel("x")
    life.run(120)
    assert life.statuses() == ["cancelled", "done", "cancelled"]


@pytest.fixture
def wall(monkeypatch):
    """Sets the computer's clock, which then runs on."""

    def set_to(*moment):
        offset = datetime(*moment, tzinfo=UTC).timestamp() - time.monotonic()
        monkeypatch.setattr("thymos.core.timekeeping.time", type("Time", (), {
            "time": staticmethod(lambda: time.monotonic() + offset), "monotonic": staticmethod(time.monotonic)
        }))  # fmt: skip

    return set_to


@pytest.mark.parametrize("has_run_before", [False, True])
def test_a_clock_that_was_wrong_at_boot_is_waited_for(worker, wall, tmp_path, has_run_before):
    keys = {"own": PILLS, "date": None, "time_of_day": "now", "speed": 1000, "state": tmp_path}
    if has_run_before:
        wall(2027, 3, 1, 20, 0)
        with worker(**keys) as life:
            life.run(1)
    wall(1970, 1, 1, 9, 0, 50)
    life = worker(**keys)
    life.hear("remind me in 10 minutes to stir")
    life.hear("remind me at 6 pm to sit")
    life.run(20, until=life.desk.settle)  # so that a slow disk does not fall behind the simulation
    life.run(300, until=lambda: life.desk.settle() or life.lines("clock has not been set"))
    assert "seems not to have been set" in str(life.seen(Notice)[0]) and life.statuses() == ["scheduled"]
    waited = life.time
    wall(2027, 3, 2, 9, 0, 59)
    life.run(300, until=lambda: life.desk.settle() or life.statuses()[1:] == ["done"])
    reminder, pills = life.tasks()
    assert pills.id == "pills@2027-03-02T09:01" and not life.seen(AlertRaised)
    assert (reminder.due - datetime(2027, 3, 2, 9, 0, 59)).total_seconds() == pytest.approx(600 - waited, abs=3)


def test_a_simulation_that_ran_ahead_does_not_make_the_clock_seem_wrong(worker, wall, tmp_path, monkeypatch):
    monkeypatch.setattr("thymos.core.timekeeping.DOUBTED_FROM", 20.0)
    wall(2027, 3, 1, 9, 0)
    with worker(date=None, time_of_day="now", state=tmp_path) as life:
        life.run(60)
    wall(2027, 3, 1, 9, 0)
    life = worker(date=None, time_of_day="now", state=tmp_path, speed=1000)
    life.run(1)
    assert not [notice for notice in life.seen(Notice) if "clock" in notice.text]


def test_a_clock_that_is_set_back_repeats_no_duty(worker, wall):
    wall(2027, 3, 1, 9, 0, 58)
    life = worker(own=PILLS, date=None, time_of_day="now", speed=1000)
    life.run(math.inf, until=lambda: life.statuses() == ["done"])
    wall(2027, 3, 1, 9, 0, 0)
    life.run(90)
    assert life.lines() == ["Pills."] and "The clock has been set" in str(life.seen(Notice)[-1])


def test_a_leaf_gets_the_date_and_keeps_its_own_values(worker, with_plugin, tmp_path):
    source = """
        from thymos.agent import KeyValueStore
        from thymos.core import LocalTime

        @node
        def tally(time: LocalTime, store: KeyValueStore) -> Say:
            store["days"] = [*store.get("days", []), f"{time.now:%a %H:%M %Z}"]
            return Say(", ".join(store["days"]))
    """
    for day in ("2027-03-27", "2027-03-28"):
        with worker(own=with_plugin(source), tree="<Tally/>", date=day, state=tmp_path / "state") as life:
            life.run()
    assert life.lines() == ["Sat 09:00 GMT, Sun 09:00 BST"]


def test_more_reminders_than_can_wait_to_be_spoken_are_each_said_once(worker):
    life = worker()
    for number in range(20):
        life.submit([{"do": "remind", "text": f"number {number}"}])
    life.finish()
    assert life.statuses() == ["done"] * 20 and len(life.lines()) == len(set(life.lines())) == 20
