import pytest

from thymos.behaviours.engine.context import Context
from thymos.behaviours.loading.registry import load_registry
from thymos.behaviours.tree import Tree
from thymos.configs.schemas.robot import load_robot
from thymos.core import Clock, InputError
from thymos.core.events import Events

AT = 'at="0.5;0;0.8"'


@pytest.fixture
def problems(tmp_path):
    def load(leaf, robot="butler"):
        path = tmp_path / "tree.xml"
        path.write_text(leaf)
        clock = Clock()
        context = Context(clock, Events(clock), robot=robot and load_robot(robot))
        try:
            return Tree(path, load_registry(), context, {"m": 100, "p": "1;0;1", "s": "minimum_energy"}).warnings
        except InputError as error:
            return error.problems

    return load


@pytest.mark.parametrize(
    ("leaf", "level", "message"),
    [
        (f'<Reach {AT} shape="minimum_energy" slack="15"/>', "error", "slack must be from 0 to 1, but is 15"),
        ('<Reach at="{p}" seconds="-1"/>', "error", "seconds must be from 0 to 600"),
        ('<Teleoperate motion="a/b"/>', "error", "the name of a motion"),
        ('<CalibrateFingertips grid="9"/>', "error", "grid must be from 2 to 5"),
        ('<Guide motion="a/b"/>', "warning", "the name of a motion"),
        (f'<Reach {AT} direction="0;0;0"/>', "warning", "direction must point somewhere"),
        ('<Comply mass="3" stiffness="9000"/>', "warning", "stiffness must be from 0 to 7500"),
        (f'<Press {AT} force="50"/>', "warning", "50 N is over the arm's `max_force` of 40 N, which allows up to 33.3"),
        (f'<Wipe {AT} along="0.1;0;0" force="35"/>', "warning", "35 N is too near"),
        ('<Teleoperate force="30"/>', "warning", "allows up to 28 N"),
        (f'<Reach {AT} slack="0.3"/>', "warning", "slack is ignored by the shape quintic"),
    ],
)
def test_a_value_that_a_run_would_not_take_is_found_at_load(problems, leaf, level, message):
    (problem,) = problems(leaf)
    assert problem.level == level and message in problem.message


def test_each_bad_value_is_found_on_its_own_line(problems):
    found = problems('<Teleoperate\nwait="0"\nspeed="6"/>', robot=None)
    assert [(one.where.line, one.message.split()[1]) for one in found] == [(2, "wait"), (3, "speed")]


@pytest.mark.parametrize(
    "leaf",
    [
        '<Comply mass="{m}" stiffness="90000" damping="9000"/>',
        '<Comply mass="100" stiffness="90000" damping="9000"/>',
        '<Reach at="{p}" shape="{s}" slack="0.3"/>',
        f'<Press {AT} force="33.3"/>',
        '<Teleoperate force="28"/>',
    ],
)
def test_values_that_may_be_right_pass(problems, leaf):
    assert not problems(leaf)
