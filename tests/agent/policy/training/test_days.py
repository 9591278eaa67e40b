"""Life at the level of goals, and what the shipped policy makes of it."""

import random

import numpy as np
import pytest

from thymos.agent.motivation.goals import open_policy
from thymos.agent.motivation.inner_state import Disposition
from thymos.agent.policy.baselines import DominantMotivation
from thymos.agent.policy.eager import Eager
from thymos.agent.policy.general import LEEWAY, GeneralPolicy
from thymos.agent.policy.look_ahead_rule import LookAheadRule
from thymos.agent.policy.training.goal_level_simulator import Days
from thymos.agent.policy.training.random_personalities import any_survey
from thymos.agent.policy.training.randomisation import LifeSetting, any_life
from thymos.agent.policy.training.scoring import SCARCE, live, score
from thymos.agent.policy.training.simulated_home import HouseholdVariant, Occupant, ResidentHabits, Round
from thymos.agent.policy.training.tally import total
from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.world import Resident
from thymos.core.calendar import DAY

HOUR = 3600.0
COMPANION = load_personality("companion")
LEARNED = open_policy(COMPANION, 0)[0]
SURVEY = any_survey(COMPANION, random.Random(0))


def home(rounds=(), **keys):
    return HouseholdVariant((ResidentHabits(Resident.read({"name": "Ada", "goes_out": 0, **keys})),), rounds=rounds)


def lived(policy, household, days, personality=COMPANION, seed=0):
    return live(LifeSetting(personality, SURVEY, household, seed), policy, days)


def test_a_charge_takes_as_long_as_the_robot_file_says():
    awake = load_personality({"extends": "companion", "quiet_hours": []})
    days = Days(awake, SURVEY, home(), 0, Disposition(dict.fromkeys(awake.needs, 0.1)), 0.45)
    moving = days.pursue("charge").moving
    assert days.clock.now == pytest.approx(moving + (days.inner_state.sensed.battery - 0.45) * 45 * 60, rel=0.02)
    assert days.inner_state.sensed.battery >= 0.949


@pytest.mark.parametrize(
    ("resident", "share"),
    [
        (SCARCE, 45 / (45 + 8 / 0.25)),
        (Resident.read({"name": "Ben", "goes_out": 0, "away": ["09:00", "15:00"]}), 0.95 * 6 / 24),
    ],
)
def test_residents_are_out_for_the_share_of_time_that_their_keys_imply(resident, share):
    person, out = Occupant(ResidentHabits(resident), random.Random(0), 0.0), 0.0
    while (began := person.moves_at) < 60 * DAY:
        person.move()
        out += (person.moves_at - began) * (not person.is_home)
    assert out / (60 * DAY) == pytest.approx(share, abs=0.02)


def test_the_night_is_not_counted_and_needs_stand_still_in_it():
    days = LifeSetting(COMPANION, SURVEY, home(), 0).begin()
    assert days.clock.now == pytest.approx(7 * HOUR, abs=2)
    assert days.inner_state.drives.levels["belonging"] == pytest.approx(0.48, abs=1e-3)
    days.follow(Eager(), DAY)
    assert days.tallies[0].time == pytest.approx(15 * HOUR, abs=300)


def test_the_best_case_is_out_of_range_for_as_long_as_the_rates_imply():
    keys = {"name": "One", "needs": {"company": {"desired": [0.1, 0.5], "rises_in": "2h"}}}
    keys["goals"] = {"stand_by": {"tree": "stand_by"}}
    keys["goals"]["find_people"] = {"tree": "chat", "meets": "company", "relief": 0.5, "needs_company": True}
    setting = LifeSetting(load_personality(keys), SURVEY, HouseholdVariant(()), 0)
    days = setting.begin()
    days.follow(Eager(), 5 * HOUR)
    tally = days.tallies[0]
    assert tally.time - tally.least_outside == pytest.approx(0.4 * 2 * HOUR, abs=200)
    assert tally.time - tally.least_insecure == pytest.approx(0.8 * 2 * HOUR, abs=200)
    assert tally.outside > tally.least_outside


def test_the_robot_learns_of_an_absence_only_by_living_through_it():
    days = LifeSetting(COMPANION, SURVEY, home(away=["10:00", "14:00"]), 0).begin()
    model = days.inner_state.household
    assert model.chance_in(12 * HOUR) == model.chance_in(17 * HOUR)
    days.follow(LEARNED, 3 * DAY)
    assert model.chance_in(3 * DAY + 12 * HOUR).chance < 0.4 < 0.8 < model.chance_in(3 * DAY + 17 * HOUR).chance


def test_a_round_that_takes_more_than_the_battery_holds_is_counted_as_late():
    tally = total(lived(LEARNED, home(rounds=(Round(10 * HOUR, 2 * HOUR, 1.0),)), 1).tallies)
    assert (tally.tasks, tally.late) == (1, 1)


def test_however_wrong_the_network_is_it_moves_the_rules_values_only_by_the_leeway(inner_state):
    robot = inner_state(belonging=0.6, esteem=0.3)
    arguments = robot, robot.closed(), LifeSetting(COMPANION, SURVEY, home(), 0).begin().outlook()
    wild = GeneralPolicy({name: -50 * array for name, array in LEARNED.weights.items()}, "")
    by_rule = LookAheadRule().values(*arguments)
    changes = [abs(value - by_rule[goal]) for goal, value in wild.values(*arguments).items()]
    assert max(changes) == pytest.approx(LEEWAY)


def test_the_shipped_policy_is_out_of_range_less_than_the_baseline_with_personalities_that_it_never_saw():
    settings = [any_life(random.Random(f"test {seed}")) for seed in range(5)]
    ours, theirs = (score(live(one, policy, 2) for one in settings) for policy in (LEARNED, DominantMotivation()))
    assert ours.out_of_range < 0.8 * theirs.out_of_range
    assert ours.lowest_battery > 0.15


def test_the_same_seed_gives_the_same_life():
    first, second, other = (lived(LEARNED, home(goes_out=0.1), 1, seed=seed).tallies for seed in (1, 1, 2))
    assert first == second != other


def test_narrowing_a_range_makes_its_goal_more_frequent_with_the_same_weights():
    vain = load_personality({"extends": "companion", "needs": {"esteem": {"desired": [0.05, 0.25]}}})
    usual, narrowed = (lived(LEARNED, home(), 2, one).finished for one in (COMPANION, vain))
    assert narrowed["perform"] > 1.2 * usual["perform"]
    assert narrowed["chat"] == pytest.approx(usual["chat"], rel=0.25)


@pytest.mark.parametrize("policy", [LEARNED, DominantMotivation()], ids=lambda policy: policy.name)
def test_five_scoldings_halve_a_goals_rate_over_the_next_day_and_leave_no_need_unmet(policy):
    def day(scoldings, seed):
        days = LifeSetting(COMPANION, SURVEY, home(), seed).begin()
        for _ in range(scoldings):
            days.inner_state.reward(-1, "perform")
        days.follow(policy, DAY)
        return days

    usual, scolded = (score(day(scoldings, seed) for seed in range(3)) for scoldings in (0, 5))
    assert 0 < scolded.goals_an_hour["perform"] <= usual.goals_an_hour["perform"] / 2
    assert scolded.out_of_range < 0.08


def test_goals_for_one_need_take_turns():
    sing = {"tree": "perform", "meets": "esteem", "relief": 0.5, "needs_company": True}
    personality = load_personality({"extends": "companion", "goals": {"sing": sing}})
    days = live(LifeSetting(personality, any_survey(personality, random.Random(0)), home(), 0), LEARNED, 1)
    assert np.min([days.finished["sing"], days.finished["perform"]]) >= 5
