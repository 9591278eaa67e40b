import json
import math
import random

import numpy as np
import pytest
import torch
from gymnasium.utils.env_checker import check_env
from PIL import Image

from thymos.agent.motivation.drives import Sensed
from thymos.agent.policy.features import OPTION_FEATURES, SHARED_FEATURES
from thymos.agent.policy.general import SHIPPED_POLICY, GeneralPolicy
from thymos.agent.policy.learned import load_policy
from thymos.agent.policy.training.dueling_dqn import DuelingDQN
from thymos.agent.policy.training.environment import HORIZON, GoalEnvironment
from thymos.agent.policy.training.goal_measurement import measure
from thymos.agent.policy.training.random_personalities import MOST_OPTIONS
from thymos.agent.policy.training.randomisation import any_life
from thymos.agent.policy.training.rewards import KAPPA, GoalResult, papers
from thymos.agent.policy.training.tally import LifeTally
from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.world import load_world

ACTIONS = MOST_OPTIONS + 1


def environment():
    return GoalEnvironment(any_life, MOST_OPTIONS)


def flags(seen):
    """Whether each action exists, is open, and is the teacher's."""
    return np.split(seen[..., -3 * ACTIONS :], 3, axis=-1)


def test_the_survey_measures_what_the_trees_do():
    survey = measure(load_personality("companion"), load_world("home"), seed=7, tries=1)
    assert [trial.seconds for trial in survey.all_of("stand_by")] == pytest.approx([45] * 6, abs=0.3)
    assert all(trial.docked and trial.moving > 3 for trial in survey.trials["charge"]["alone"])
    assert all(trial.moving > 60 and not trial.finished for trial in survey.trials["chat"]["empty"])
    assert all(trial.answered for trial in survey.all_of("ask") if trial.finished)


@pytest.mark.filterwarnings("ignore:.*render modes")
def test_the_environment_keeps_gymnasiums_contract_and_discounts_by_time():
    check_env(made := environment())
    made.reset(seed=1)
    for step in range(300):
        seen, _, _, _, info = made.step(np.int64(step % ACTIONS))
        exists, is_open, is_advised = flags(seen)
        assert seen in made.observation_space
        assert list(is_open) == list(made.action_masks())
        assert is_advised.sum() == 1 and (is_advised <= is_open).all() and (is_open <= exists).all()
        assert info["discount"] == pytest.approx(math.exp(-info["seconds"] / HORIZON))


def test_the_papers_reward_gives_the_papers_example(inner_state):
    robot = inner_state(Sensed(), {"needs": {"esteem": {"desired": [0.4, 0.6]}}}, esteem=0.5)
    assert papers(GoalResult("perform", 0.55, LifeTally()), robot) == pytest.approx(0.9 * KAPPA)


def test_training_takes_only_open_goals_is_repeatable_and_gives_the_same_values_in_numpy():
    first, second = (DuelingDQN(environment, 800, 5).learn(800) for _ in "ab")
    assert all(np.array_equal(array, second.average[name]) for name, array in first.average.items())
    seen, taken = first.replay_buffer.observations.reshape(800, -1), first.replay_buffer.actions.ravel()
    exists, is_open, _ = flags(seen)
    assert is_open[np.arange(800), taken].all()
    policy = GeneralPolicy({name: array.detach().numpy() for name, array in first.q_net.arrays.items()}, "")
    values = first.q_net(torch.from_numpy(seen)).detach().numpy()
    for step in range(0, 800, 37):
        options = int(exists[step].sum()) - 1
        shared = seen[step, MOST_OPTIONS * OPTION_FEATURES :][:SHARED_FEATURES]
        ours = policy.advantages(seen[step, : options * OPTION_FEATURES], shared)
        assert ours == pytest.approx(values[step, :options] - values[step, -1], abs=1e-4)


def test_a_short_training_moves_the_network_towards_the_teacher():
    model = DuelingDQN(environment, 6400, 0)
    made, chance = environment(), random.Random(0)
    made.reset(seed=99)
    seen = np.array([made.step(np.int64(chance.choice((0, 2, 3, MOST_OPTIONS))))[0] for _ in range(400)])

    def agreement():
        return flags(seen)[2][np.arange(400), model.predict(seen, deterministic=True)[0]].mean()

    before = agreement()
    model.learn(6400)
    assert agreement() > before + 0.2


def test_a_refinement_starts_from_the_general_policy():
    general = load_policy(SHIPPED_POLICY).weights
    refined = DuelingDQN(environment, 320, 0, general).learn(320).average
    assert all(0 < np.abs(refined[name] - array).max() < 0.02 for name, array in general.items())


def test_the_command_refines_the_policy_for_a_users_own_need_and_the_robot_then_runs_on_it(thymos, write, tmp_path):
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
    done = thymos("train", "policy", "mop", "--world", "flat.yaml", "--steps", 1000, "--json")
    compared = [json.loads(line)["policy"] for line in done.stdout.splitlines()]
    assert compared == ["learned", "eager", "dominant", "random"] * 2
    assert all(words in done.stderr for words in ("100%", "out of range", "mop now runs on it"))
    assert Image.open(tmp_path / "mop/policy.png").size == (900, 600)
    assert json.loads(thymos(*run).stdout)["policy"] == "learned"
    assert load_policy(load_personality(tmp_path / "mop").policy).made_by.startswith("thymos train policy mop")
    assert "(policy): ok" in thymos("check", "mop/policy.npz").stdout


def test_a_destination_that_cannot_be_written_is_refused_before_any_training(thymos):
    done = thymos("train", "policy", "companion", "--out", "nowhere/p.npz")
    assert (done.returncode, done.stdout) == (2, "")


@pytest.mark.parametrize("words", [(), ("companion", "--general")])
def test_the_command_takes_either_a_personality_or_the_general_flag(thymos, words):
    done = thymos("train", "policy", *words)
    assert done.returncode == 2 and "--general" in done.stderr
