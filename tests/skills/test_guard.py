import math

import pytest

from thymos.agent.runtime.commands import Drive
from thymos.configs.maps.saving import save_map
from thymos.core.grid import OCCUPIED, Grid
from thymos.perception.beliefs import Beliefs
from thymos.skills import Dock, GoTo, Said, Undock
from thymos.skills.navigation.goto_steps import Move
from thymos.skills.navigation.relocalise import Relocalise

ROOM = " ".join(["#" * 14, *["#" + "." * 12 + "#"] * 6, "#" * 14])  # its free floor is from 0.5 to 6.5 and to 3.5
HALF_BLIND = {"extends": "rover", "lidar": {"fov": 3.14}}
LONG = {"footprint": [0.7, 0.3]}


@pytest.fixture
def zoned(draw_map):
    """An open floor with a keep-out zone from x = 2 to x = 3."""
    return {"bounds": [-2, -2, 6, 3], "keep_out": draw_map("....##.. ....##.. ....##..")}


@pytest.mark.parametrize(("base", "front"), [({}, 0.18), (LONG, 0.35), ({"max_speed": 2.0}, 0.18)])
@pytest.mark.parametrize("way", [1, -1])
def test_no_move_enters_a_keep_out_zone(live, zoned, base, front, way):
    life = live(robot={"extends": "rover", "base": base}, world=zoned, start=[0, 0.7, 0 if way > 0 else math.pi])
    outcome = life.perform(Move(60, distance=4 * way, speed=2.0))
    life.run(2)
    assert outcome.reason == "a keep-out zone is in the way"
    assert 1.8 < life.truth().pose.x + front < 2.02


def test_the_operator_cannot_drive_into_a_keep_out_zone(live, zoned):
    life = live(world=zoned, start=[0, 0.7, 0])
    for _ in range(200):
        life.commands.send(Drive(1.0, 0.0))
        life.run(0.05)
    assert 1.6 < life.truth().pose.x < 1.84


def test_from_inside_a_zone_it_can_leave(live, zoned):
    life = live(world=zoned, start=[2.3, 0.7, math.pi])
    assert life.perform(Move(20, distance=1.0, speed=0.3))


@pytest.mark.parametrize("reach", [1.0, 3.0])
def test_it_goes_no_faster_than_it_can_stop_within_what_it_sees(live, reach):
    robot = {"extends": "rover", "base": {"max_speed": 2.5, "max_accel": 0.6}, "lidar": {"range": reach}}
    life = live(robot=robot, world={"obstacles": [{"box": [10, 0, 0.2, 6]}]})
    assert not life.perform(Move(60, distance=15, speed=2.5))
    life.run(3)
    assert life.summary().collisions == 0 and life.truth().pose.x > 9


@pytest.mark.parametrize("base", [{}, LONG])
def test_blind_behind_it_goes_by_the_map_and_warns_and_creeps(live, draw_map, base):
    life = live(robot=HALF_BLIND | {"base": base}, world={"map": draw_map(ROOM)}, start=[1.5, 2, 0])
    speeds = []
    life.monitor.watch(lambda: speeds.append(abs(life.truth().speed)))
    assert life.perform(Move(30, distance=-2, speed=0.4)).reason == "something is in the way"
    assert life.summary().collisions == 0 and max(speeds) < 0.12
    assert "Mind out" in life.seen(Said)[0].text


def test_blind_behind_it_remembers_what_it_lately_saw(live):
    life = live(robot=HALF_BLIND, world={"obstacles": [{"box": [0.8, 0, 0.3, 0.3]}]})
    assert life.perform(Move(20, angle=math.pi))
    assert not life.perform(Move(30, distance=-1, speed=0.1))
    assert life.summary().collisions == 0


def test_a_round_robot_that_is_blind_behind_looks_before_it_leaves_the_dock(live):
    world = {"bounds": [-3, -3, 3, 3], "dock": [0, 0, 0], "people": [{"name": "Ada", "at": [-0.55, 0]}]}
    life = live(robot=HALF_BLIND, world=world)
    life.perform(Undock())
    assert life.summary().collisions == 0


@pytest.mark.parametrize("lidar", [{}, None], ids=["beside a lidar", "alone"])
@pytest.mark.parametrize("height", [0.09, 0.15])
def test_what_only_the_depth_camera_sees_is_avoided_after_it_sinks_out_of_view(live, draw_map, lidar, height):
    world = {"map": draw_map(ROOM), "obstacles": [{"box": [3.5, 2, 0.3, 1.0], "height": height}]}
    robot = {"extends": "rover", "lidar": lidar, "depth_camera": {}}
    life = live(robot=robot, world=world, start=[1.2, 2, 0])
    assert not life.perform(Move(30, distance=4, speed=0.5))
    assert life.perform(GoTo((5.5, 2)))
    assert life.summary().collisions == 0


@pytest.mark.parametrize("base", [{}, LONG])
def test_what_the_bumper_has_found_is_not_hit_again(live, base):
    world = {"bounds": [-4, -3, 3, 3], "dock": [0, 0, 0], "obstacles": [{"box": [0, 0, 0.3, 0.3], "height": 0.1}]}
    life = live(robot={"extends": "rover", "base": base}, world=world, start=[-2, 0, 0])
    assert not life.perform(Dock())
    assert life.summary().collisions == 1


def test_a_thing_that_the_bumper_has_found_is_not_hit_from_another_side(live):
    life = live(world={"bounds": [-1, -3, 4, 3], "obstacles": [{"box": [1.5, 0.1, 0.4, 0.4], "height": 0.05}]})
    assert life.perform(GoTo((2.4, 0.1)))
    assert life.summary().collisions == 1


def test_a_sudden_turn_at_speed_does_not_swerve_into_what_is_alongside(live):
    robot = {"extends": "rover", "base": {"max_speed": 1.5}}
    life = live(robot=robot, world={"obstacles": [{"box": [4, 0.45, 10, 0.2]}]})
    for stick in [Drive(1.0, 0.0)] * 40 + [Drive(0.0, 1.0)] * 50:
        life.commands.send(stick)
        life.run(0.05)
    assert life.summary().collisions == 0 and life.truth().pose.yaw > 0.5


@pytest.mark.parametrize("side", [1, -1])
def test_a_low_box_that_grazes_its_side_does_not_hold_it(live, side):
    box = {"box": [1.0, side * 0.378, 0.4, 0.4], "height": 0.04}
    life = live(world={"bounds": [-2, -3, 6, 3], "obstacles": [box]}, start=[0.4, 0.0, 0.0])
    assert life.perform(GoTo((3.5, 0.0)))
    assert life.summary().collisions == 1 and math.dist(life.truth().pose.point, (3.5, 0.0)) < 0.3


def hold(life, stick, seconds):
    for _ in range(round(seconds / 0.05)):
        life.commands.send(stick)
        life.run(0.05)


@pytest.mark.parametrize("way", [1, -1])
def test_a_fast_base_that_speeds_up_in_a_turn_does_not_cut_into_what_is_inside_its_arc(live, way):
    """Its turn is up to the command long before its speed is, so at first it curves far more tightly."""
    robot = {"extends": "rover", "base": {"max_speed": 1.5, "max_accel": 1.5}}
    world = {"obstacles": [{"box": [-0.192, -0.315, 0.3, 0.2]}]}
    life = live(robot=robot, world=world, start=[0, 0, -0.334 + (math.pi if way > 0 else 0)])
    life.pause()
    life.run(0.5)
    hold(life, Drive(way, 0.91), 1.5)
    assert life.summary().collisions == 0 and math.hypot(*life.truth().pose.point) > 0.05


@pytest.fixture
def lost_at_a_box(live, draw_map):
    """A robot with only a depth camera, whose whole view is taken by a box that is not on the map."""

    def make(*obstacles, **world):
        boxes = [{"box": [3.5, 2, 0.3, 0.8], "height": 0.6}, *obstacles]
        robot = {"extends": "rover", "lidar": None, "depth_camera": {"columns": 80, "rows": 40}}
        life = live(robot=robot, world={"map": draw_map(ROOM), "obstacles": boxes, **world}, start=[2.6, 2, 0])
        hold(life, Drive(1.0, 0.0), 8)
        assert life.service(Beliefs).lost
        return life

    return make


def test_a_lost_robot_does_not_back_into_what_it_saw(lost_at_a_box):
    life = lost_at_a_box()
    hold(life, Drive(-1.0, 0.0), 1.5)
    hold(life, Drive(0.0, 1.0), 2.1)
    hold(life, Drive(-1.0, 0.0), 4)
    assert life.summary().collisions == 0 and life.truth().pose.x > 3.0


def test_what_a_lost_robot_has_bumped_is_not_hit_again_even_once_it_has_found_itself(lost_at_a_box):
    life = lost_at_a_box({"box": [2.2, 2, 0.2, 0.4], "height": 0.04})
    for _ in range(2):
        hold(life, Drive(-1.0, 0.0), 8)
        hold(life, Drive(1.0, 0.0), 0.8)
    assert life.summary().collisions == 1
    hold(life, Drive(0.0, 0.0), 0.1)
    life.resume()
    assert life.perform(Relocalise())
    assert life.perform(GoTo((1.2, 2)))
    assert life.summary().collisions == 1


def test_a_robot_that_is_lost_because_its_view_is_blocked_keeps_out_of_zones(lost_at_a_box, tmp_path):
    mask = Grid.empty(2.0, 0.0, 2.85, 4.0, 0.05)
    mask.cells[:] = OCCUPIED
    save_map(mask, tmp_path / "zone.yaml")
    life = lost_at_a_box(keep_out=str(tmp_path / "zone.yaml"))
    hold(life, Drive(-1.0, 0.0), 3)
    assert life.truth().pose.x > 2.85 + 0.18 and life.service(Beliefs).lost
