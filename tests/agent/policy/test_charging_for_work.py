"""Whichever policy chooses, the robot charges in time for the work that it knows of."""

import random

import pytest

from thymos.agent import GoalChosen
from thymos.agent.motivation.drives import Sensed
from thymos.agent.motivation.goals import GoalEnded, Goals
from thymos.agent.policy.baselines import DominantMotivation, RandomChoice
from thymos.agent.policy.charging_for_work import goal_to_charge_by, must_charge
from thymos.agent.policy.costs import WorkCost
from thymos.agent.policy.outlook import DueWork
from thymos.agent.policy.training.random_personalities import any_survey
from thymos.agent.policy.training.randomisation import LifeSetting
from thymos.agent.policy.training.simulated_home import HouseholdVariant, ResidentHabits, Round
from thymos.agent.policy.training.tally import total
from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.robot import Battery
from thymos.configs.schemas.world import Resident
from thymos.core.calendar import DAY

HOUR = 3600.0
BATTERY = Battery.read({"lasts_idle": "4h", "charges_in": "1h"})
CONTENT = {"rest": 0.0, "belonging": 0.15, "esteem": 0.15, "curiosity": 0.15, "self_actualisation": 0.15}


class NeverCharges(DominantMotivation):
    """The worst that a policy can do for the work."""

    def values(self, inner_state, closed, outlook):
        return super().values(inner_state, closed, outlook) | {"charge": -9.0}


def due(minutes, charge):
    return [DueWork(60.0 * minutes, WorkCost(1800.0, charge))]


@pytest.fixture
def before_a_round(live, room, write):
    """A life that begins at 09:00, with a round that has been measured."""

    def begin(at, charge, battery, drives=None, goals=None):
        duties = {"round": {"at": at, "tree": write("round.xml", "<GoTo place='a'/>")}}
        personality = {"extends": "companion", "policy": "dominant", "duties": duties, "goals": goals or {}}
        life = live(
            personality=personality, world=room, start=[0, 0, 0], battery=battery, drives=CONTENT | (drives or {})
        )
        life._agent.parts.stored.costs.note_work("duty round", WorkCost(HOUR, charge))
        return life

    return begin


@pytest.mark.parametrize(
    ("level", "work", "expected"),
    [
        (0.5, due(29, 0.4), True),  # it wants 0.75, which takes 15 minutes, and allows 15 more
        (0.5, due(31, 0.4), False),
        (0.5, due(5, 0.1), False),
        (0.29, due(170, 0.01), True),
        (0.29, [], False),
        (0.92, due(5, 0.9), False),
    ],
)
def test_it_must_charge_once_the_charge_can_only_just_be_had(level, work, expected):
    assert must_charge(level, work, BATTERY) is expected
    assert not must_charge(level, work, None)


@pytest.mark.parametrize(("ending", "minutes"), [("finished", 2), ("failed", 4)])
def test_a_charge_that_stopped_short_or_failed_is_not_demanded_again_at_once(inner_state, ending, minutes):
    robot = inner_state(Sensed(battery=0.5))
    for _ in range(2):
        robot.ended("charge", ending)
    robot.clock.now += 60 * minutes - 1
    assert goal_to_charge_by(robot, due(5, 0.4), BATTERY) is None
    robot.clock.now += 2
    assert goal_to_charge_by(robot, due(5, 0.4), BATTERY) == "charge"


@pytest.mark.parametrize("policy", [NeverCharges(), DominantMotivation(), RandomChoice(random.Random(0))])
def test_no_policy_makes_a_long_round_late(policy):
    companion = load_personality("companion")
    rounds = tuple(Round(hour * HOUR, 3300.0, 0.5) for hour in (10, 12, 15, 18))
    household = HouseholdVariant((ResidentHabits(Resident.read({"name": "Ada"})),), dock=4.0, rounds=rounds)
    days = LifeSetting(companion, any_survey(companion, random.Random(0)), household, 0).begin()
    days.follow(policy, 3 * DAY)
    assert (total(days.tallies).tasks, total(days.tallies).late) == (12, 0)


def test_it_charges_though_that_need_is_met_and_another_is_urgent_and_tells_a_visitor_nothing(before_a_round):
    life = before_a_round("09:15", charge=0.6, battery=0.8, drives={"belonging": 0.9})
    life.run(70)
    [choice] = life.seen(GoalChosen)
    assert (
        choice.sentence == "I chose to charge because I have work due at 09:15, and want more charge for it than 80%."
    )
    assert set(choice.values) - set(choice.closed) == {"charge"}
    assert life.service(Goals).sentence(is_trusted=False) == "I chose to charge because this seemed a good time for it."


def test_a_long_goal_is_broken_off_when_the_time_to_charge_comes(before_a_round, write):
    goals = {"stand_by": {"tree": write("wait.xml", "<Sleep msec='3600000'/>")}}
    life = before_a_round("09:23", charge=0.4, battery=0.6, goals=goals)  # 7 minutes of charging, and 15 in hand
    life.run(125, until=lambda: len(life.seen(GoalChosen)) == 2)
    assert [choice.goal for choice in life.seen(GoalChosen)] == ["stand_by", "charge"]
    assert life.seen(GoalEnded) == [GoalEnded("stand_by", "interrupted")]
