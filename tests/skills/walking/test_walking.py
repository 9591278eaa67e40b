import math

import numpy as np
import pytest
from PIL import Image
from scipy.spatial import ConvexHull

from thymos.core.events import Fault
from thymos.perception.beliefs import Beliefs
from thymos.skills import Dance, Dock, GoTo, Outcome, Routine
from thymos.skills.walking import walker

HEXAPOD = {"extends": "hexapod", "camera": None}


class Hold(Routine):
    parts = frozenset({"base"})

    def __init__(self, *velocity):
        self.velocity = velocity

    def run(self, body):
        while True:
            body.drive(*self.velocity)
            yield
        return Outcome(True)


@pytest.fixture
def terrain(tmp_path):
    """From a function of x and y, over 0.6 to 2.6 m ahead and 1.5 m to each side."""

    def terrain(height_at):
        heights = height_at(*np.meshgrid(np.linspace(0.6, 2.6, 201), np.linspace(1.5, -1.5, 301))).astype(float)
        Image.fromarray(np.rint(255 * heights / heights.max()).astype(np.uint8)).save(tmp_path / "t.png")
        return {"image": tmp_path / "t.png", "bounds": [0.6, -1.5, 2.6, 1.5], "height": float(heights.max())}

    return terrain


def each_cycle(life, read):
    found = []
    life.monitor.watch(lambda: found.append(read()))
    return found


def feet_down(life):
    return life.simulator._contacts.loads > 0


def margin(life):
    hull = ConvexHull(life.simulator._chassis.feet()[feet_down(life), :2]).equations
    return -(hull[:, :2] @ life.simulator._data.subtree_com[1, :2] + hull[:, 2]).max()


def velocity(life, *asked, seconds=6):
    life.perform(Hold(*asked), 2.4)
    before, believed = life.truth().pose, life.state().pose
    life.perform(Hold(*asked), seconds)
    ahead, left, turned = before.inward(*life.truth().pose)
    assert believed.inward(*life.state().pose) == pytest.approx((ahead, left, turned), abs=0.08)
    return ahead / seconds, turned / seconds, left / seconds


@pytest.mark.parametrize("asked", [(0.17, 0, 0), (-0.1, 0, 0), (0, 0, 0.12), (0.08, 0, -0.08), (0, 0.45, 0)])
def test_it_holds_a_velocity_in_any_direction_and_knows_how_far_it_went(live, asked):
    life = live(robot=HEXAPOD, world={})
    assert math.dist(velocity(life, *asked), asked) < 0.1 * math.hypot(*asked)


@pytest.mark.parametrize(("gait", "least_down"), [("tripod", 3), ("ripple", 4), ("wave", 5)])
def test_each_gait_keeps_its_feet_down_and_its_balance(live, gait, least_down):
    life = live(robot=HEXAPOD | {"walking": {"gait": gait}}, world={})
    life.perform(Hold(0.18, 0), 1)
    seen = each_cycle(life, lambda: (feet_down(life).sum(), margin(life)))
    life.perform(Hold(0.18, 0), 6)
    counts, margins = np.transpose(seen)
    assert np.quantile(counts, 0.3) == least_down
    assert margins.min() > 0.02
    assert life.truth().pose.x > 0.7 / (least_down - 2) ** 1.7


@pytest.mark.parametrize("words", ["stop", "pause", "emergency stop"])
def test_stopped_in_mid_swing_it_puts_its_feet_down_and_stands(live, words):
    life = live(robot=HEXAPOD, world={}, tree="<GoTo x='5' y='0'/>")
    life.run(2)
    life.run(1, until=lambda: life.simulator._chassis.feet()[:, 2].max() > 0.035)
    before = life.truth().pose
    assert not feet_down(life).all()
    life.hear(words)
    life.run(2.5)
    assert feet_down(life).all()
    assert not life.truth().moving
    assert before.distance_to(life.truth().pose.point) < 0.08


GROUNDS = {
    "step": lambda x, y: 0.08 * (abs(x - 1.2) < 0.35),
    "slope": lambda x, y: math.tan(math.radians(20)) * (0.55 - abs(x - 1.15)).clip(0),
    "waves": lambda x, y: (
        0.16 * np.sin(np.pi * (x - 0.6) / 0.9) ** 2 * (x < 1.5) * (0.7 + 0.3 * np.sin(11 * y + 7 * x))
    ),
}


@pytest.mark.parametrize("ground", GROUNDS)
def test_it_crosses_with_no_fall_and_no_strike_and_changes_gait_to_do_so(live, terrain, ground):
    life = live(robot=HEXAPOD, world={"terrain": terrain(GROUNDS[ground])})
    seen = each_cycle(
        life, lambda: (life.truth().z, life.service(Beliefs).footing and life.service(Beliefs).footing.gait)
    )
    assert life.perform(GoTo((2.1, 0)), 90)
    assert life.truth().pose.distance_to((2.1, 0)) < 0.2
    assert max(z for z, _ in seen) > 0.24
    assert {"tripod", "ripple"} <= {gait for _, gait in seen}
    assert (life.summary().falls, life.summary().strikes) == (0, 0)


def test_with_no_height_map_its_reflexes_carry_it_over_low_ground_and_keep_it_level(live, terrain):
    life = live(
        robot=HEXAPOD | {"height_map": None}, world={"terrain": terrain(lambda x, y: 0.035 * (x < 1.2) * (y > 0))}
    )
    rolls = each_cycle(life, lambda: abs(life.truth().roll))
    assert life.perform(GoTo((1.8, 0)), 60)
    assert (life.truth().pose.x > 1.6, max(rolls) < 0.12, life.summary().strikes) == (True, True, 0)


def test_it_goes_round_a_ledge_that_it_cannot_climb_though_the_lidar_sees_over_it(live, terrain):
    life = live(robot=HEXAPOD, world={"terrain": terrain(lambda x, y: 0.2 * (abs(x - 1.1) < 0.2) * (abs(y) < 0.4))})
    places = each_cycle(life, lambda: life.truth().pose)
    assert life.perform(GoTo((2.1, 0)), 90)
    assert max(abs(pose.y) for pose in places) > 0.65


def test_it_refuses_such_a_ledge_across_a_corridor_with_the_reason(live, terrain):
    world = {"bounds": [-1, -0.6, 3, 0.6], "terrain": terrain(lambda x, y: 0.2 * (abs(x - 1.3) < 0.3))}
    life = live(robot=HEXAPOD, world=world)
    assert "too steep or too high" in life.perform(GoTo((2.3, 0)), 90).reason
    assert (life.truth().pose.x < 0.8, life.summary().strikes) == (True, 0)


@pytest.mark.parametrize(("friction", "kind", "speed"), [(0.9, "firm", 0.18), (0.3, "slippery", 0.065)])
def test_it_feels_slippery_ground_and_slows_down(live, friction, kind, speed):
    life = live(robot=HEXAPOD, world={"friction": friction})
    life.perform(Hold(0.18, 0), 4)
    assert velocity(life, 0.18, 0, 0)[0] == pytest.approx(speed, rel=0.2)
    assert life.service(Beliefs).footing.ground == kind


def test_it_sits_to_rest_and_gets_up_to_walk(live):
    life = live(robot=HEXAPOD, world={}, tree="<Sequence><Rest until='0.29'/><Sidestep left='0.3'/></Sequence>")
    life.run(4)
    assert life.truth().z < 0.035
    summary = life.run(20)
    assert (summary.tree, summary.strikes) == ("SUCCESS", 0)
    assert (*life.truth().pose, life.truth().z) == pytest.approx((0, 0.3, 0, 0.17), abs=0.05)


def test_it_dances_with_its_torso_and_keeps_its_feet_still(live):
    life = live(robot=HEXAPOD, world={})
    feet, poses = life.simulator._chassis.feet(), each_cycle(life, lambda: (life.truth().roll, life.truth().z))
    assert life.perform(Dance(4))
    assert (np.ptp(poses, axis=0) > (0.15, 0.02)).all()
    assert life.simulator._chassis.feet() == pytest.approx(feet, abs=0.02)


def test_it_docks(live):
    life = live(robot=HEXAPOD, start=[2.2, 2.6, 1.0])
    assert life.perform(Dock(), 90)
    assert life.summary().collisions == 0


def test_a_controller_that_breaks_leaves_the_robot_standing_and_latched(live, monkeypatch):
    life = live(robot=HEXAPOD, world={}, tree="<GoTo x='5' y='0'/>")
    life.run(2)
    monkeypatch.setattr(walker, "plan_step", lambda *_: 1 / 0)
    life.run(3)
    [fault] = life.seen(Fault)
    assert "ZeroDivisionError" in str(fault)
    assert (life.state().paused, life.truth().moving, life.truth().z > 0.15) == (True, False, True)


@pytest.mark.parametrize(("model", "torque"), [("pexod/pexod.urdf", 2.5), ("phantomx/phantomx.urdf", 1.5)])
def test_other_peoples_hexapods_walk_turn_and_climb_from_a_robot_file_alone(live, data, terrain, model, torque):
    robot = HEXAPOD | {"legs": {"model": data / "robots" / model, "max_torque": torque}}
    life = live(robot=robot, world={"terrain": terrain(lambda x, y: 0.04 * (abs(x - 1.0) < 0.25))}, start=[0, 0, 1.5])
    assert life.perform(GoTo((1.7, 0)), 90)
    assert life.truth().pose.distance_to((1.7, 0)) < 0.25
    assert (life.summary().falls, life.summary().strikes) == (0, 0)
