import json
import math
import random

import numpy as np
import pytest
import torch
from gymnasium.utils.env_checker import check_env
from PIL import Image

from thymos.agent.motivation.drives import Sensed
from thymos.agent.motivation.goals import open_policy
from thymos.agent.motivation.inner_state import Disposition
from thymos.agent.policy.baselines import DominantMotivation, RandomChoice
from thymos.agent.policy.learned import LearnedPolicy
from thymos.agent.policy.training.dueling_dqn import DuelingDQN
from thymos.agent.policy.training.environment import HORIZON, GoalEnvironment
from thymos.agent.policy.training.goal_level_simulator import Days, HouseholdVariant
from thymos.agent.policy.training.goal_measurement import measure
from thymos.agent.policy.training.rewards import KAPPA, GoalResult, papers
from thymos.agent.policy.training.scoring import households, live, score
from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.world import load_world

pytestmark = pytest.mark.xdist_group("survey")

COMPANION = load_personality("companion")
LEARNED = open_policy(COMPANION, 0)[0]


@pytest.fixture(scope="module")
def survey():
    return measure(COMPANION, load_world("home"), seed=7, tries=3)


def lived(survey, policy=LEARNED, personality=COMPANION, household="ordinary"):
    return score(live(personality, policy, survey, households(survey)[household], seed, 4) for seed in range(3))


def test_the_survey_measures_what_the_trees_do(survey):
    assert [trial.seconds for trial in survey.all_of("stand_by")] == pytest.approx([45] * 18, abs=0.3)
    assert all(trial.docked and trial.moving > 3 for trial in survey.trials["charge"]["alone"])
    assert all(trial.moving > 60 and not trial.finished for trial in survey.trials["chat"]["empty"])
    assert all(trial.answered for trial in survey.all_of("ask") if trial.finished)


def test_a_charge_at_the_level_of_goals_takes_as_long_as_the_robot_file_says(survey):
    days = Days(COMPANION, survey, HouseholdVariant(()), 0, Disposition(dict.fromkeys(COMPANION.needs, 0.1)), 0.45)
    days.pursue("charge")
    assert days.clock.now == pytest.approx(days.moving + (days.inner_state.sensed.battery - 0.45) * 45 * 60, rel=0.02)
    assert days.inner_state.sensed.battery >= 0.949


def test_residents_are_out_for_the_share_of_time_that_their_keys_imply(survey):
    days, out = Days(COMPANION, survey, households(survey)["hard"], 0, Disposition(), 1.0), []
    for _ in range(60_000):
        days.pursue("stand_by")
        out.append(not days._occupants[0].home)
    assert np.mean(out) == pytest.approx(45 / (45 + 8 / 0.25), abs=0.04)


@pytest.mark.filterwarnings("ignore:.*render modes")
def test_the_environment_keeps_gymnasiums_contract_and_discounts_by_time(survey):
    check_env(environment := GoalEnvironment(COMPANION, survey))
    environment.reset(seed=1)
    for step in range(300):
        seen, _, _, _, info = environment.step(np.int64(step % 7))
        assert seen in environment.observation_space
        assert list(seen[-7:]) == list(environment.action_masks())
        assert info["discount"] == pytest.approx(math.exp(-info["seconds"] / HORIZON))


def test_the_papers_reward_gives_the_papers_example(inner_state):
    robot = inner_state(Sensed(), {"needs": {"esteem": {"desired": [0.4, 0.6]}}}, esteem=0.5)
    assert papers(GoalResult("perform", 0.55, 0, 0, 0, 0, 0), robot) == pytest.approx(0.9 * KAPPA)


def test_training_takes_only_open_goals_is_repeatable_and_gives_the_same_values_in_numpy(survey):
    first, second = (DuelingDQN(lambda: GoalEnvironment(COMPANION, survey), 3200, 5).learn(3200) for _ in "ab")
    assert all(np.array_equal(array, second.average[name]) for name, array in first.average.items())
    seen, taken = first.replay_buffer.observations.reshape(3200, -1), first.replay_buffer.actions.ravel()
    assert seen[:, -7:].min() == 0
    assert seen[:, -7:][np.arange(3200), taken].all()
    assert len(np.unique(first.replay_buffer.dones)) > 100
    weights = {name: array.detach().numpy() for name, array in first.q_net.arrays.items()}
    ours = [LearnedPolicy(LEARNED.layout, weights, "").q_values(row) for row in seen[::100]]
    assert np.allclose(ours, first.q_net(torch.from_numpy(seen[::100])).detach(), atol=1e-4)


def test_a_short_training_already_beats_an_untrained_network(survey):
    model = DuelingDQN(lambda: GoalEnvironment(COMPANION, survey), 32_000, 0)
    before = lived(survey, LearnedPolicy(LEARNED.layout, model.average, ""))
    after = lived(survey, LearnedPolicy(LEARNED.layout, model.learn(32_000).average, ""))
    assert after.out_of_range < min(0.12, before.out_of_range / 2)


@pytest.mark.parametrize("household", ["ordinary", "hard"])
def test_the_shipped_policy_is_out_of_range_a_third_less_than_the_baseline(survey, household):
    ours, theirs = (lived(survey, policy, household=household) for policy in (LEARNED, DominantMotivation()))
    assert ours.out_of_range < 2 / 3 * theirs.out_of_range
    assert ours.lowest_battery > 0.1


def test_narrowing_a_range_makes_its_goal_more_frequent_with_the_same_weights(survey):
    vain = load_personality({"extends": "companion", "needs": {"esteem": {"desired": [0.1, 0.3]}}})
    usual, narrowed = lived(survey).goals_an_hour, lived(survey, personality=vain).goals_an_hour
    assert narrowed["perform"] > 1.1 * usual["perform"]  # the ratio moves with the survey's three tries
    assert narrowed["chat"] == pytest.approx(usual["chat"], rel=0.2)


@pytest.mark.parametrize("policy", [LEARNED, DominantMotivation()], ids=lambda policy: policy.name)
def test_five_scoldings_halve_a_goals_rate_over_the_next_day_and_leave_no_need_unmet(survey, policy):
    def day(chooser, scoldings, seed):
        days = Days(COMPANION, survey, households(survey)["ordinary"], seed, Disposition(), 0.8)
        for _ in range(scoldings):
            days.inner_state.reward(-1, "perform")
        days.follow(chooser, 15 * 3600)
        return days

    usual, scolded = (score(day(policy, scoldings, seed) for seed in range(8)) for scoldings in (0, 5))
    assert 0 < scolded.goals_an_hour["perform"] <= usual.goals_an_hour["perform"] / 2
    by_chance = score(day(RandomChoice(random.Random(seed)), 5, seed) for seed in range(8))
    assert scolded.out_of_range < 0.08 and by_chance.out_of_range > 0.24
    assert scolded.secure_rate > 0.99  # only a floor: choosing by chance meets it too


def test_the_command_trains_a_users_own_need_and_the_robot_then_runs_on_it(thymos, write, tmp_path):
    write("mop/tidy.xml", "<root BTCPP_format='4'><BehaviorTree ID='T'><Patrol places='a;b'/></BehaviorTree></root>")
    write("flat.yaml", "format: 1\nbounds: [-2, -2, 2, 2]\nplaces: {a: [0, 1], b: [0, -1]}\n")
    write(
        "mop/personality.yaml",
        """
        format: 1
        name: Mop
        robot: {extends: rover, battery: null, lidar: {rays: 60}, localisation: odometry}
        tree: root.xml
        needs: {tidiness: {rises_in: 1h}}
        goals: {tidy: {tree: tidy.xml, meets: tidiness, relief: 0.6}, stand_by: {tree: wait.xml}}
        """,
    )
    write("mop/wait.xml", "<Sleep msec='180000'/>")  # so that a day has few choices, and is soon scored
    write("mop/root.xml", "<root BTCPP_format='4'><BehaviorTree ID='R'><PursueChosenGoal/></BehaviorTree></root>")
    run = "run", "mop", "--world", "flat.yaml", "--headless", "--duration", "5s", "--json"
    assert "thymos train policy mop" in thymos(*run).stderr
    done = thymos("train", "policy", "mop", "--world", "flat.yaml", "--steps", 1000, "--json")
    assert [json.loads(line)["policy"] for line in done.stdout.splitlines()] == ["learned", "dominant", "random"] * 2
    assert all(words in done.stderr for words in ("100%", "out of range", "mop now runs on it"))
    assert Image.open(tmp_path / "mop/policy.png").size == (900, 600)
    assert json.loads(thymos(*run).stdout)["policy"] == "learned"
    assert "(policy): ok" in thymos("check", "mop/policy.npz").stdout


def test_a_destination_that_cannot_be_written_is_refused_before_any_training(thymos):
    done = thymos("train", "policy", "companion", "--out", "nowhere/p.npz")
    assert (done.returncode, done.stdout) == (2, "")
