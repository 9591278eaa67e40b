"""The outlook, the costs, and the reasons that the running robot gives."""

import math

import pytest

from thymos.agent import GoalChosen
from thymos.agent.motivation.goals import Goals
from thymos.agent.motivation.household.weekly import SLOT
from thymos.agent.policy.costs import CostBook, GoalCost, WorkCost
from thymos.agent.policy.eager import Eager
from thymos.agent.policy.explanation import foreseen_reason
from thymos.agent.policy.outlook import PERIOD, PERIODS, DueWork, Outlook
from thymos.configs.schemas.robot import Battery

HOUR = 3600.0
BATTERY = Battery.read({"lasts_idle": "4h", "charges_in": "1h"})
CONTENT = {"rest": 0.0, "belonging": 0.15, "esteem": 0.15, "curiosity": 0.15, "self_actualisation": 0.15}


def outlook(at_home=(1.0,) * PERIODS, work=(), quiet_in=math.inf):
    return Outlook(at_home, [1.0] * PERIODS, 1.0, quiet_in, work, BATTERY, CostBook())


def teach_routine(life, out_from, out_until):
    """As four days on which the house was empty between those hours would."""
    model = life._agent.character.inner_state.household
    midnight = model.now() // (24 * HOUR) * 24 * HOUR
    for slot in list(range(48)) * 4:
        model.profiles[""].presence.note(midnight + slot * SLOT, not out_from <= slot * SLOT / HOUR < out_until)


def first_choice(life):
    life.run(1)
    return life.seen(GoalChosen)[0]


def test_a_goal_that_is_put_off_into_an_absence_waits_for_the_rest_of_it():
    for_company, alone = outlook([1, 1, 0, 0, 0, 1, 1, 1, 1]).delays()
    assert for_company[:6] == [0, 0, 3 * PERIOD, 2 * PERIOD, PERIOD, 0]
    assert not any(alone)
    assert not any(outlook([1] + [0] * 8, quiet_in=PERIOD).delays()[0])


def test_a_task_holds_up_every_goal():
    for_company, alone = outlook(work=[DueWork(PERIOD, WorkCost(2 * PERIOD, 0.2))]).delays()
    assert for_company[:4] == alone[:4] == [0, 2 * PERIOD, PERIOD, 0]


@pytest.mark.parametrize(("second_due_in", "spare"), [(1800, 0.2), (1800 + 300 + 360, 0.3), (3 * HOUR, 0.5)])
def test_the_spare_charge_counts_each_task_less_what_a_pause_between_them_restores(second_due_in, spare):
    work = [DueWork(0, WorkCost(1800, 0.2)), DueWork(second_due_in, WorkCost(1800, 0.3))]
    assert outlook(work=work).spare_charge(0.9) == pytest.approx(spare)


def test_a_tasks_cost_rises_at_once_and_falls_slowly():
    costs = CostBook()
    for charge, expected in ((0.1, 0.1), (0.3, 0.3), (0.1, 0.26)):
        costs.note_work("round", WorkCost(60, charge))
        assert costs.of_work("round").charge == pytest.approx(expected)


@pytest.mark.parametrize("entry", [3, {"format": 2, "numbers": [1, 1, 1]}, {"format": 1, "numbers": [1, "x", -1]}])
def test_a_damaged_cost_is_learnt_again(entry):
    assert CostBook({"goal chat": entry}).of_goal("chat") == GoalCost()


def test_the_robot_measures_its_duty_and_its_goals_and_remembers_them(live, room, write, tmp_path):
    duty = {"at": "09:00:05", "tree": write("round.xml", "<Sleep msec='40000'/>")}
    keys = {"personality": {"extends": "companion", "duties": {"round": duty}}, "world": room, "state": tmp_path / "s"}
    life = live(**keys, drives={"belonging": 0.9})
    life.run(120, until=lambda: life.service(Goals).finished["find_people"])
    life.close()
    costs = live(**keys)._agent.parts.stored.costs
    assert costs.of_work("duty round") == pytest.approx((40, 40 / (4 * HOUR)), rel=0.2)
    assert costs.of_goal("find_people").tries == GoalCost().tries + 1


@pytest.mark.parametrize("as_a", ["duty", "task"])
def test_it_charges_before_work_and_says_so_and_with_no_work_it_does_not(live, room, write, as_a):
    keys = {"world": room, "battery": 0.7, "drives": CONTENT, "date": "2027-03-01"}
    assert first_choice(live(**keys)).goal != "charge"
    duties = {"round": {"at": "09:30", "tree": write("round.xml", "<GoTo place='a'/>")}} if as_a == "duty" else {}
    life = live(personality={"extends": "companion", "duties": duties}, **keys)
    life._agent.parts.stored.costs.note_work("duty round", WorkCost(HOUR, 0.4))
    if as_a == "task":
        life.submit([{"do": "wait", "seconds": 1.5 * HOUR}], due="2027-03-01T09:30")
    life.run(1)
    assert life.reply_to("why").text.startswith("I chose to charge because I have work due at 09:30")


def test_it_seeks_company_before_the_house_empties_and_tells_only_those_it_trusts(live, room):
    keys = {"world": room, "battery": 1.0, "drives": CONTENT | {"belonging": 0.3}}
    staying, leaving = live(**keys), live(**keys)
    teach_routine(staying, 0, 0)
    teach_routine(leaving, 9.5, 13)
    assert first_choice(staying).goal == "stand_by"
    assert first_choice(leaving).goal == "find_people"
    assert "I expect the house to empty soon" in leaving.reply_to("why").text
    assert leaving.service(Goals).sentence(is_trusted=False).endswith("this seemed a good time for it.")


def test_what_it_would_have_done_anyway_is_not_put_down_to_the_forecast(live, room):
    life = live(world=room, battery=1.0, drives=CONTENT | {"belonging": 0.49})
    teach_routine(life, 9.5, 13)
    choice = first_choice(life)
    assert choice.goal == "find_people" and "close to its limit" in choice.why


def test_a_rule_that_cannot_see_the_outlook_is_never_credited_with_it(inner_state):
    robot = inner_state(belonging=0.4)
    ahead = outlook([1] + [0] * 8, [DueWork(600, WorkCost(HOUR, 0.9))])
    assert foreseen_reason("find_people", Eager(), robot, robot.closed(), ahead) is None
