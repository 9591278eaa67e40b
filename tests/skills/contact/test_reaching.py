import numpy as np
import pytest

from thymos.behaviours.engine.values import Xyz, convert, written
from thymos.configs.schemas.robot import load_robot
from thymos.core.errors import InputError, ThymosError
from thymos.core.events import Notice
from thymos.skills import ArmHit, Body, Comply, Press, Reach, Stow

VIA = [(0.45, -0.2, 0.5), (0.5, 0.0, 0.6)]
END = (0.4, 0.25, 0.45)
BRISK = {"max_speed": 0.8, "max_joint_speed": 2.5}


def bench(tree="<Sleep msec='1000000'/>", events=(), **arm):
    robot = {"extends": "arm", "imu": {"noise": 0.005}, "arm": {**BRISK, **arm}}
    return {"robot": robot, "world": {"bounds": [-2, -2, 2, 2]}, "tree": tree, "events": list(events)}


def track(life):
    points = []
    life.monitor.watch(lambda: points.append(life.monitor.truth.arm.point))
    return lambda: np.array(points)


def least_steps_near(points, via):
    """The least that the tool went in a cycle, while it was within 25 mm of each point."""
    steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    return np.array([steps[np.linalg.norm(points[:-1] - point, axis=1) < 0.025].min() for point in via])


@pytest.mark.parametrize(
    ("in_the_file", "port", "stops"),
    [
        ("minimum_snap", "", False),
        ("minimum_snap", 'shape="quintic"', True),
        ("quintic", 'shape="minimum_snap"', False),
    ],
)
def test_a_tree_gives_waypoints_and_its_port_overrides_the_robot_files_shape(live, in_the_file, port, stops):
    life = live(**bench(f'<Reach at="{written(END)}" via="{written(VIA)}" {port}/>', shape=in_the_file))
    points = track(life)
    summary = life.run(15)
    steps = least_steps_near(points(), VIA)
    assert (summary.tree, summary.collisions, life.seen(ArmHit)) == ("SUCCESS", 0, [])
    assert points()[-1] == pytest.approx(END, abs=1e-3)
    assert steps.max() < 0.001 if stops else steps.min() > 0.005


def test_a_move_that_is_broken_off_does_not_go_back_to_a_waypoint_that_it_has_passed(live):
    blow = {"at": 3.0, "push": {"link": "link4", "force": [0, -40, 0], "for": 0.1}}
    life = live(**bench(events=[blow]))
    points = track(life)
    assert life.perform(Reach(END, via=VIA[:1], seconds=4.5)) and len(life.seen(ArmHit)) == 1
    distances = np.linalg.norm(points() - VIA[0], axis=1)
    assert distances[:50].min() < 0.002 and distances[62:].min() > 0.08


def test_a_shape_that_cannot_be_had_is_told_of_and_lasts_only_for_its_skill(live):
    life = live(**bench())
    assert life.perform(Reach(END).shaped("input_shaped")) and life.perform(Stow())
    [remark] = [str(notice) for notice in life.seen(Notice) if "quintic" in str(notice)]
    assert "`arm.mast`" in remark
    outcome = life.perform(Reach(END, via=[VIA[0], (3, 0, 0.5)]))
    assert not outcome and outcome.reason == "at point 2 of via, it is out of the arm's reach"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"shape": "balancd"}, 'Did you mean "balanced"'),
        ({"slack": 20}, "slack must be from 0 to 1"),
        ({"seconds": -1}, "seconds must be from 0"),
        ({"via": [(1, 2)]}, "each point of via must be three numbers"),
        ({"via": (1, 2, 3)}, "via must be a list of points"),
        ({"via": VIA * 11}, "up to 20 points"),
    ],
)
def test_bad_arguments_are_refused(keys, message):
    with pytest.raises(ThymosError, match=message):
        Reach(END, **keys)


def test_a_list_of_points_is_read_from_text_json_and_the_blackboard():
    for given in (written(VIA), "json:[[0.45, -0.2, 0.5], [0.5, 0, 0.6]]", VIA, [written(point) for point in VIA]):
        assert convert(given, list[Xyz]) == VIA
    assert convert(Xyz(*END), list[Xyz]) == [END] and convert("", list[Xyz]) == []


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"tree": '<Reach at="1;1;1" via="1;2;3;4"/>'}, "x;y;z for each point, but found 4 numbers"),
        ({"tree": '<Stow shape="snap"/>'}, "minimum_snap"),
        ({"shape": "smooth"}, "minimum_snap"),
        ({"mast": {"damping": 1}}, '"stiffness" is missing'),
        ({"mast": {"stiffness": 100}}, "would buckle"),
        ({"mast": {"stiffness": 500}}, "would lean by"),
    ],
)
def test_a_bad_tree_or_robot_file_is_refused_before_the_run(live, keys, message):
    with pytest.raises(InputError, match=message):
        live(**bench(**keys))


MAST = {"stiffness": 8000, "damping": 15}


def test_a_flexible_mast_needs_an_imu():
    with pytest.raises(InputError, match="needs an `imu`"):
        load_robot({"extends": "arm", "arm": {"mast": MAST}})


def test_a_flexible_mast_sways_after_a_quintic_and_not_after_a_shaped_move_of_the_same_length(live):
    sways, aside = [], (0.15, 0.5, 0.4)
    for shape in ("quintic", "input_shaped"):
        life = live(**bench(mast=MAST, shape=shape))
        assert life.perform(Reach(aside, seconds=2.4))
        points = track(life)
        life.run(0.7)
        sways.append(np.ptp(points(), axis=0).max())
        assert points().mean(axis=0) == pytest.approx(aside, abs=0.002) and not life.seen(ArmHit)
        assert life.service(Body).beliefs.arm.point[2] > aside[2] + 0.003  # by the joints alone
    assert sways[0] > 5e-5 and sways[1] < 0.35 * sways[0]


def test_on_a_flexible_mast_a_press_raises_no_alarm_and_a_blow_does(live):
    table = {"box": [0.47, 0, 0.26, 0.4], "height": 0.3}
    life = live(**bench(mast=MAST) | {"world": {"bounds": [-2, -2, 2, 2], "obstacles": [table]}})
    assert life.perform(Press((0.45, 0, 0.3), seconds=0.3)) and not life.seen(ArmHit)
    life.simulator.push("link4", (0, 30, 0), 0.1)
    life.run(0.4)
    assert len(life.seen(ArmHit)) == 1


def test_a_tether_allows_for_the_masts_sag(live):
    life = live(**bench(mast={"stiffness": 4000, "damping": 200}))
    life.run(0.1)
    point = np.add(life.monitor.truth.arm.point, (0.02, 0, -0.02))
    assert life.perform(Comply(stiffness=1500, seconds=1.5, at=point))
    assert life.monitor.truth.arm.point == pytest.approx(point, abs=0.0015)
    assert life.service(Body).beliefs.arm.point[2] > point[2] + 0.002  # by the joints alone
