import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from thymos.agent import GoalChosen
from thymos.agent.motivation.goals import open_policy
from thymos.agent.policy.general import SHIPPED_POLICY as SHIPPED
from thymos.agent.policy.general import GeneralPolicy
from thymos.agent.policy.learned import LearnedPolicy, load_policy
from thymos.configs.schemas.personality import load_personality
from thymos.configs.shipped import shipped
from thymos.core import InputError
from thymos.skills import Said

FORMAT_1 = Path(__file__).parents[2] / "released/format_1/porter/policy.npz"


@pytest.mark.parametrize("name", sorted(shipped("personality")))
def test_each_shipped_personality_runs_on_the_general_policy_which_names_its_command(name):
    policy, excuse = open_policy(load_personality(name), 0)
    assert (type(policy), excuse) == (GeneralPolicy, None)
    assert policy.made_by.startswith("thymos train policy --general")


def test_the_eager_rule_is_a_choice_of_the_command(thymos):
    done = thymos("run", "--policy", "eager", "--headless", "--duration", "1s", "--json")
    assert json.loads(done.stdout)["policy"] == "eager"


def test_a_policy_of_format_1_runs_until_it_meets_a_need_that_it_does_not_know():
    keys = {"extends": "companion", "policy": FORMAT_1}
    assert [type(one) for one in open_policy(load_personality(keys), 0)] == [LearnedPolicy, type(None)]
    policy, excuse = open_policy(load_personality(keys | {"needs": {"thirst": {}}}), 0)
    assert isinstance(policy, GeneralPolicy)
    assert 'does not know the need "thirst"' in excuse


def test_a_learned_policy_runs_without_torch():
    code = "import sys, thymos.agent as a; print(a.Life().run(1).policy, {'torch', 'gymnasium'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "learned set()\n"


def test_the_three_personalities_live_differently(live):
    lives = {name: live(personality=name) for name in ("companion", "guide", "scout")}
    moving = {name: life.run("15min").moving for name, life in lives.items()}
    words = {name: {said.text for said in life.seen(Said)} for name, life in lives.items()}
    assert all(words.values())
    assert len(set.union(*words.values())) == sum(map(len, words.values()))
    assert moving["scout"] > 1.3 * moving["companion"]
    assert all(life.summary().collisions == life.summary().faults == 0 for life in lives.values())


def test_a_personality_that_only_changes_ranges_or_drops_a_goal_keeps_its_policy(live):
    needs = {"esteem": None, "curiosity": {"desired": [0, 0.2]}}
    life = live(personality={"extends": "companion", "needs": needs, "goals": {"perform": None}})
    assert life.run(150).policy == "learned"
    assert life.summary().goals["ask"]


def test_a_policy_in_a_personalitys_folder_is_found_and_inherited_unless_another_is_named(write):
    parent = write("a/personality.yaml", "format: 1\nextends: companion\n")
    assert load_personality(parent).policy is None
    (own := parent.with_name("policy.npz")).write_bytes(SHIPPED.read_bytes())
    assert load_personality(write("b/personality.yaml", "format: 1\nextends: ../a\n")).policy.resolve() == own
    assert load_personality({"extends": parent, "policy": "dominant"}).policy == "dominant"


def test_a_choice_records_its_grounds_and_can_be_asked_about(live):
    life = live(drives={"belonging": 0.7, "esteem": 0.2, "curiosity": 0.2, "self_actualisation": 0.2})
    life.run(1)
    life.hear("why?")
    life.run(1)
    [choice] = life.seen(GoalChosen)
    assert life.seen(Said) == [
        Said("I chose to find people because my need for belonging is at 0.70, over its limit of 0.50.")
    ]
    assert (choice.policy, choice.rule, len(choice.values)) == ("learned", None, 7)
    assert choice.motivations["belonging"] == pytest.approx(0.7, abs=1e-3)
    assert max((goal for goal in choice.values if goal not in choice.closed), key=choice.values.get) == "find_people"


def test_a_policy_that_would_idle_for_good_is_overruled_by_an_urgent_need(live, tmp_path):
    arrays = dict(np.load(FORMAT_1))
    arrays["advantage_bias"][list(arrays["goals"]).index("stand_by")] = 1e4
    np.savez(tmp_path / "lazy.npz", **arrays)
    for level, idles in ((0.7, True), (0.85, False)):
        life = live(personality={"extends": "companion", "policy": tmp_path / "lazy.npz"}, drives={"esteem": level})
        life.run(1)
        [choice] = life.seen(GoalChosen)
        assert (choice.goal == "stand_by", "stand_by" not in choice.closed) == (idles, idles)


def test_a_rule_that_overrides_the_policy_is_recorded_beside_its_values(live):
    life = live(battery=0.1)
    life.run(1)
    [choice] = life.seen(GoalChosen)
    assert (choice.rule, len(choice.values)) == ("the battery is down to its reserve", 7)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format": 3}, "format 3 .* Upgrade Thymos"),
        ({"hidden": np.zeros(3)}, "hidden is not 48 x 48"),
        ({"value": np.full(48, np.nan)}, "value is not 48 finite"),
        ({"format": 1}, "no array called 'needs'"),
        ({"format": 1, "needs": ["rest"], "goals": ["drink"], "meets": ["thirst"]}, "goals do not fit"),
        ({"format": 1, "needs": 3}, "not a whole policy"),
        ({"own": None}, "no array called 'own'"),
        ({"made_by": np.array([print], object)}, "not a whole policy"),
    ],
)
def test_a_faulty_policy_is_refused_by_name_and_a_pickle_is_never_loaded(tmp_path, changes, message):
    arrays = {name: array for name, array in (dict(np.load(SHIPPED)) | changes).items() if array is not None}
    np.savez(tmp_path / "p.npz", **arrays)
    with pytest.raises(InputError, match=f"p.npz: .*{message}"):
        load_policy(tmp_path / "p.npz")


def test_a_policy_that_is_cut_short_or_garbled_is_refused_or_is_unharmed(tmp_path):
    whole, chance, path = SHIPPED.read_bytes(), np.random.default_rng(0), tmp_path / "p.npz"
    for at in [*chance.integers(len(whole), size=60), *range(0, 200, 3), *range(len(whole) - 300, len(whole), 3)]:
        for damaged in (whole[:at], whole[:at] + bytes([whole[at] ^ 0x55]) + whole[at + 1 :]):
            path.write_bytes(damaged)
            try:
                weights = load_policy(path).weights
            except InputError:
                continue
            assert all(np.array_equal(weights[name], array) for name, array in load_policy(SHIPPED).weights.items())
