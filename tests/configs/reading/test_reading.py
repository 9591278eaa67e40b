import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.configs import load_scenario
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.scenario import Scenario
from thymos.core import InputError


def problems(path):
    with pytest.raises(InputError) as refusal:
        load_scenario(path)
    return [(problem.where.line, problem.message) for problem in refusal.value.problems]


def test_only_the_format_is_required(write):
    scenario = load_scenario(write("s.yaml", "format: 1"))
    assert (scenario.personality.robot.name, len(scenario.world.residents)) == ("rover", 2)


def test_every_problem_is_reported_with_its_line_and_fix(write):
    text = "format: 1\nduraton: 5s\nrobot:\n  extends: rover\n  base: {max_speed: fast}\nstart: [1]\n"
    (line_a, a), (line_b, b), (line_c, c) = problems(write("s.yaml", text))
    assert (line_a, line_b, line_c) == (2, 5, 6)
    assert 'Did you mean "duration"?' in a
    assert 'expected a number, but found "fast"' in b
    assert "[x, y, yaw]" in c


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("duration: 5s", 1, "format: 1"),
        ("format: 2", 1, "Upgrade Thymos"),
        ("format: 1\nworld:\n\tbounds: 1", 3, "tab"),
        ("format: 1\nduration: 1\nduration: 2", 3, "twice"),
        ("format: 1\nworld: {map: nowhere.yaml}", 2, "does not exist"),
        ("format: 1\nrobot: rovr", 2, 'Did you mean "rover"?'),
        ("format: 1\nbattery: 80", 2, "less than or equal to 1"),
        ("format: 1\nworld:\n  people: [{name: A, visits: [attic]}]", 3, 'no place called "attic"'),
        ("format: 1\nblackboard: !!python/object/apply:os.getcwd []", 2, "expected"),
    ],
)
def test_a_mistake_is_named_with_its_line(write, text, line, cause):
    [(found_line, message)] = problems(write("s.yaml", text))
    assert found_line == line
    assert cause in message


def test_paths_are_relative_to_the_file_that_names_them(write):
    write("robots/wide.yaml", "format: 1\nextends: rover\nbase: {radius: 0.3}")
    assert load_scenario(write("tests/s.yaml", "format: 1\nrobot: ../robots/wide.yaml")).robot.base.radius == 0.3


def test_a_footprint_replaces_an_inherited_radius_and_a_part_can_be_taken_off():
    robot = load_robot({"extends": "rover", "base": {"footprint": [0.6, 0.8]}, "lidar": None})
    assert robot.base.outer_radius == pytest.approx(0.5)
    assert "lidar" not in robot.parts
    assert "battery" in robot.parts


def test_aliases_cannot_blow_a_file_up(write):
    text = "format: 1\na0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))
    assert "limit" in problems(write("s.yaml", text))[0][1]


keys = st.sampled_from([*Scenario.key_names(), "extends", "base", "bounds", "places", "people", "at", "reach", "map"])
values = st.recursive(
    st.sampled_from(["1", "-1", "x", "rover", "1e999", "~", "''", "5s"]),
    lambda inner: (
        st.lists(inner, max_size=4).map(lambda items: f"[{', '.join(items)}]")
        | st.dictionaries(keys, inner, max_size=3).map(
            lambda d: "{" + ", ".join(f"{k}: {v}" for k, v in d.items()) + "}"
        )
    ),
    max_leaves=8,
)


@settings(max_examples=150)
@given(key=keys, value=values | st.text(max_size=20))
def test_any_value_gives_a_scenario_or_our_own_error(write, key, value):
    with contextlib.suppress(InputError):
        assert isinstance(load_scenario(write("s.yaml", f"format: 1\n{key}: {value}")), Scenario)
