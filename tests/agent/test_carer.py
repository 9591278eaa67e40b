"""The carer's medicine round, in one room, by the simulator's truth."""

import pytest

from thymos.agent import AlertRaised, GoalChosen
from thymos.agent.memory.journal import read_log
from thymos.agent.runtime.commands import CutPower
from thymos.configs.schemas.personality import load_personality
from thymos.skills import Said

REMINDER = "Ada, it is time for your pills."


@pytest.fixture
def round_for_ada(live, room, tmp_path):
    """Ben stands nearer, and says yes whenever he hears the question."""

    def round_for_ada(replies=("Yes.",), within="45min", **ada):
        people = [
            room["people"][0] | {"replies": {"taken your pills": list(replies)}} | ada,
            {"name": "Ben", "at": [1.0, 1.4, 0], "answers": 1, "replies": {"taken your pills": "Yes, I have."}},
        ]
        duties = {"pills_for_ben": None, "pills_for_ada": {"within": within}}
        life = live(
            personality={"extends": "carer", "duties": duties},
            world=room | {"people": people},
            start=[0, 0, 0.8],
            time_of_day="09:04:59",
            state=tmp_path / "memory",
        )
        life.lines = lambda: [said.text for said in life.seen(Said)]
        life.alerts = lambda: [alert.text for alert in life.seen(AlertRaised)]

        def finish():
            life.run(400, until=lambda: [task for task in life.tasks() if task.status in ("done", "missed")])
            [task] = life.tasks()
            return task

        def answers():
            life.close()
            return [(one.who, one.text) for one in read_log(tmp_path / "memory", None)[1] if one.kind == "answered"]

        life.finish, life.answers = finish, answers
        return life

    return round_for_ada


def test_a_resident_is_reminded_once_and_her_answer_is_logged_and_then_it_is_a_companion_again(round_for_ada):
    life = round_for_ada()
    assert life.finish().answer == "taken"
    assert life.lines().count(REMINDER) == 1 and life.alerts() == []
    finished = life.time
    life.run(2)
    assert [event for time, event in life.events if isinstance(event, GoalChosen) and time > finished - 0.5]
    assert life.answers() == [("Ada", "Ada, have you taken your pills? yes")]


@pytest.mark.parametrize(
    "replies, answer, logged, alerts",
    [
        (["Not yet.", "Yes."], "taken", ["no", "yes"], []),
        (["No, I will not."], "not taken", ["no", "no"], ["Ada has not taken their pills."]),
        ([""], "no answer", [], ["Ada was reminded of their pills, and gave no clear answer."]),
    ],
)
def test_only_her_own_word_counts_and_all_but_a_yes_is_alerted(round_for_ada, replies, answer, logged, alerts):
    life = round_for_ada(replies)
    assert life.finish().answer == answer
    assert life.lines().count(REMINDER) == 1 and life.alerts() == alerts
    assert [(who, text.split()[-1]) for who, text in life.answers()] == [("Ada", word) for word in logged]


def test_nobody_is_reminded_in_place_of_one_who_is_out(round_for_ada):
    life = round_for_ada(within="30s", away=[["08:00", "12:00"]])
    assert life.finish().status == "missed"
    assert not any("pills" in line for line in life.lines())
    [alert] = life.alerts()
    assert "Ada was not found" in alert


def test_a_round_that_falls_while_the_power_is_off_is_alerted(round_for_ada):
    life = round_for_ada(within="10s")
    life.run(0.5)
    life.commands.apply(CutPower(20))
    assert life.finish().status == "missed"
    [alert] = life.alerts()
    assert "pills_for_ada" in alert


@pytest.mark.parametrize("cut_after, answer", [(0.5, "in doubt"), (8, "taken")])
def test_a_power_cut_during_or_after_the_reminder_does_not_bring_a_second(round_for_ada, cut_after, answer):
    life = round_for_ada()
    life.run(200, until=lambda: REMINDER in life.lines())
    life.run(cut_after)
    life.commands.apply(CutPower(2))
    assert life.finish().answer == answer
    assert life.lines().count(REMINDER) == 1
    assert bool(life.alerts()) == (answer == "in doubt")


def test_it_has_the_general_policy_and_lines_of_its_own():
    carer, companion = load_personality("carer"), load_personality("companion")
    assert carer.policy is companion.policy is None
    assert carer.voice.lines["greeting"].positive != companion.voice.lines["greeting"].positive
