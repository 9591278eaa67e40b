from thymos.agent.scenarios.judging import judge
from thymos.configs.schemas.scenario import load_scenario

STRUCK = {
    "robot": "arm",
    "world": {"bounds": [-2, -2, 2, 2]},
    "tree": '<Sleep msec="1000"/>',
    "events": [{"at": 0.5, "push": {"link": "link4", "force": [0, 30, 0]}}],
}


def test_a_blow_is_counted_in_the_row_and_meets_an_expectation_of_one():
    verdict = judge(load_scenario(STRUCK | {"expect": {"arm_hits": 1}}), 0)
    assert verdict.account["arm_hits"] == 1 and not verdict.failures


def test_a_blow_that_was_not_expected_fails_the_scenario_with_its_time_and_link():
    [failure] = judge(load_scenario(STRUCK | {"expect": {"arm_hits": 0}}), 0).failures
    assert "expected 0 arm hits, but had 1. The first, at 0.6 s: The arm was hit on link" in str(failure)


def test_a_robot_with_no_arm_has_no_hits():
    verdict = judge(load_scenario({"tree": "<AlwaysSuccess/>", "expect": {"arm_hits": 0}}), 0)
    assert verdict.account["arm_hits"] == 0 and not verdict.failures
