import pytest

from thymos.agent.scenarios.arm_warnings import arm_warnings
from thymos.configs.schemas.robot import load_robot
from thymos.core.errors import InputError


def butler_with(arm, folder):
    path = folder / "robot.yaml"
    path.write_text(f"format: 1\nextends: butler\narm:\n  {arm}\n")
    return load_robot(path)


@pytest.mark.parametrize(
    ("arm", "message"),
    [("camera: {mount: [0, 0, 1.5, 0, 56, 0]}", "for 56 degrees, write 0.98"), ("highest: 95", "in metres")],
)
def test_a_value_in_the_wrong_unit_is_refused(tmp_path, arm, message):
    with pytest.raises(InputError, match=f"robot.yaml:4: .*{message}"):
        butler_with(arm, tmp_path)


@pytest.mark.parametrize(
    ("arm", "message"),
    [
        ("camera: {mount: [0, 0, 1.5, 0, -0.98, 0]}", "looks up"),
        ("camera: {mount: [15, 0, 150, 0, 0.98, 0]}", "its `range` is 2.5 m"),
        ("tool: {payload: 15}", "lift only 3.26 kg"),
    ],
)
def test_a_doubtful_value_gets_a_warning(tmp_path, arm, message):
    (warning,) = arm_warnings(butler_with(arm, tmp_path).arm)
    assert (warning.level, warning.where.line) == ("warning", 4) and message in warning.message


@pytest.mark.parametrize("robot", ["butler", "arm"])
def test_the_shipped_arms_get_none(robot):
    assert not list(arm_warnings(load_robot(robot).arm))
