"""Slipping wheels and the pose bound, judged by the simulator's truth."""

import math
import sys

import numpy as np
import pytest

from thymos.agent import ModeChanged
from thymos.configs.shipped import FOLDER
from thymos.core import InputError, Notice, Pose
from thymos.hal.messages import DepthImage
from thymos.perception.beliefs import Beliefs
from thymos.perception.localisation.image_odometry import depths_along
from thymos.skills import GoTo
from thymos.skills.navigation.goto_steps import Move

SLIP = [{"at": 0, "fault": "wheels.slipping"}]
ROOM = {"obstacles": [{"box": box} for box in ([2, -2, 8, 0.2], [2, 2, 8, 0.2], [-2, 0, 0.2, 4], [6, 0, 0.2, 4])]}
CORRIDOR = {"obstacles": [{"box": [0, y, 60, 0.2], "height": 2.5} for y in (-1.2, 1.2)]}
PICTURES = [
    {"image": FOLDER / f"worlds/home/{name}.jpg", "at": [x, side * 1.1, -side * math.pi / 2], "width": 1.3}
    for x in range(1, 10, 2)
    for name, side in (("astronaut", 1), ("coffee", -1))
]
RGBD = {"extends": "rover", "camera": {"width": 320, "height": 240, "rate": 5}, "depth_camera": {"height": 0.8}}


def notices(life):
    return [notice.text for notice in life.seen(Notice)]


def error(life):
    return life.state().pose.distance_to(life.truth().pose.point)


def stated(outcome):
    return float(outcome.reason.partition("to within about ")[2].split()[0])


@pytest.mark.parametrize("backend", ["flat", "mujoco"])
def test_slipping_wheels_count_more_than_the_body_moves_and_it_veers(live, backend):
    robot = {"extends": "rover", "imu": None, "beacon": None}
    life = live(world={}, robot=robot, backend=backend, events=SLIP)
    life.perform(Move(10, distance=1.0, speed=0.5))
    true = life.truth().pose
    assert 0.6 < true.x / life.state().pose.x < 0.9 and abs(true.yaw) > 0.1


def test_a_robot_with_no_wheels_cannot_be_made_to_slip(live):
    with pytest.raises(InputError, match=r'no fault called "wheels\.slipping"'):
        live(robot="hexapod", events=SLIP)


@pytest.mark.parametrize("robot", [{}, {"imu": None}, {"lidar": None, "depth_camera": {"rows": 30}}], ids=str)
def test_with_no_map_it_arrives_by_scans_and_names_only_the_slip(live, robot):
    life = live(world=ROOM, robot={"extends": "rover", **robot}, events=SLIP)
    outcome = life.perform(GoTo((4, 0.5)))
    assert outcome and error(life) < min(0.03 * 4, stated(outcome))
    assert notices(life) == ["The wheels are slipping."] and not life.seen(ModeChanged)
    assert life.monitor.snapshot().health.failures == {"odometry": "slipping"}
    assert life.service(Beliefs).localiser.displacements == 0


def test_on_the_map_slip_is_no_shove_and_its_end_is_noticed(live):
    events = [{"at": 2, "fault": "wheels.slipping", "for": 5}]
    life = live(start=[3.4, 2.3, 0], robot={"extends": "rover", "external_pose": {}}, events=events)
    assert life.perform(GoTo("kitchen")).reason == 'reached "kitchen"'
    assert notices(life) == ["The wheels are slipping.", "The wheels grip again."]
    assert life.service(Beliefs).localiser.upsets == 0


@pytest.mark.parametrize("robot", [{"imu": None}, {"lidar": {"fov": 3.14, "rays": 180}}], ids=["no gyro", "half-blind"])
def test_a_turn_and_a_reverse_by_the_count_are_whole(live, robot):
    life = live(world=ROOM, robot={"extends": "rover", **robot}, start=[-1, 0.8, 0], events=SLIP)
    assert life.perform(Move(20, angle=3.0)) and life.truth().pose.yaw == pytest.approx(3.0, abs=0.06)
    assert life.perform(Move(20, distance=-1.0, speed=0.2))
    assert life.truth().pose.distance_to((-1, 0.8)) == pytest.approx(1.0, abs=0.05)


@pytest.mark.parametrize("keys", [{"world": CORRIDOR}, {"world": CORRIDOR, "robot": RGBD}, {"world": {}}], ids=range(3))
def test_where_nothing_shows_the_distance_it_says_how_unsure_it_is(live, keys):
    life = live(**keys, events=SLIP)
    outcome = life.perform(GoTo((4, 0)))
    assert life.service(Beliefs).localiser.traction.goes_by is None
    assert error(life) > 0.5 and ("may be far out" in outcome.reason or error(life) < stated(outcome))


@pytest.mark.parametrize("world", [CORRIDOR, {}], ids=["corridor", "open floor"])
def test_a_move_by_the_count_fails_if_nothing_measured_the_slip(live, world):
    outcome = live(world=world, events=SLIP).perform(Move(20, distance=1.0, speed=0.3))
    assert not outcome and "slipping" in outcome.reason


def test_with_only_an_outside_pose_it_still_arrives(live):
    life = live(world={}, robot={"extends": "rover", "localisation": "external"}, events=[{**SLIP[0], "at": 3}])
    assert life.perform(GoTo((5, 0))) and life.truth().pose.distance_to((5, 0)) < 0.2
    assert not life.seen(ModeChanged) and life.service(Beliefs).localiser.displacements == 0


@pytest.mark.parametrize("offset", [[0, 0], [0.15, -0.08]], ids=str)
def test_pictures_show_the_distance_along_a_corridor_that_scans_do_not(live, offset):
    pytest.importorskip("cv2")
    robot = RGBD | {"camera": RGBD["camera"] | {"offset": offset}}
    life = live(world=CORRIDOR | {"pictures": PICTURES}, robot=robot, events=SLIP)
    outcome = life.perform(GoTo((4, 0)))
    assert life.service(Beliefs).localiser.traction.goes_by == "images"
    assert error(life) < min(0.03 * 4, stated(outcome))


def test_without_opencv_it_says_so_once_and_goes_by_scans(live, monkeypatch):
    monkeypatch.setitem(sys.modules, "cv2", None)
    life = live(world=ROOM, robot=RGBD, events=SLIP)
    assert life.perform(GoTo((2, 0))) and error(life) < 0.06
    assert sum("pip install" in text for text in notices(life)) == 1


def test_people_who_walk_along_in_a_bare_corridor_are_not_taken_for_slip(live, write):
    walkers = [(1, 1.5, 0.75, 0.08), (2, 1.5, -0.75, 0.08), (3, 2.5, 0.8, 0.3), (4, -1, 0.0, 0.3), (5, 7, -0.8, -0.6)]
    walks = "".join(f"0 {n} {x} {y}\n20 {n} {x + 20 * speed} {y}\n" for n, x, y, speed in walkers)
    life = live(world=CORRIDOR | {"people": [{"tracks": write("t.txt", walks), "frame_time": 1}]})
    beliefs, used = life.service(Beliefs), []
    life.monitor.watch(lambda: used.append(beliefs.health.slip.is_suspected or beliefs.localiser.traction.goes_by))
    assert life.perform(GoTo((4, 0))) and not any(used)


def test_a_depth_is_found_for_a_camera_at_another_height():
    """A wall on the plane x + y = 3, with a post before it."""
    lefts = (39.5 - np.arange(80)) / 60
    depths = np.tile(3 / (1 + lefts), (60, 1))
    depths[:, 60:64] = 1.0
    slopes = np.array([[0.21, -0.1], [-0.1, 0.05], [(39.5 - 59.6) / 60, 0.0], [0.0, 0.6], [0.9, 0.0]])
    found = depths_along(slopes, 0.8, DepthImage(depths, 60.0, 0.3))
    assert found[:2] == pytest.approx(3 / (1 + slopes[:2, 0]))
    assert np.isnan(found[2:]).all()  # at the post's edge, above the depth image, and beside it


@pytest.mark.parametrize("keys", [{"world": ROOM}, {"start": [3.4, 2.3, 0]}], ids=["no map", "map"])
def test_the_bound_holds_in_every_cycle_as_slip_begins(live, keys):
    life = live(**keys, events=[{"at": 2, "fault": "wheels.slipping"}])
    localiser, truths, spare = life.service(Beliefs).localiser, [life.truth().pose], []

    def watch():  # a belief is of the cycle before
        spare.append(localiser.distance_bound - localiser.fusion.pose.distance_to(truths[-1].point))
        truths.append(life.truth().pose)

    life.monitor.watch(watch)
    assert life.perform(GoTo((5.2, 1.4)))
    assert 0 < min(spare) < max(spare) < 0.5


def test_the_bound_follows_a_pose_that_someone_gives(live):
    life = live(world=ROOM)
    life.run(0.5)
    localiser = life.service(Beliefs).localiser
    localiser.put(Pose(0, 5))
    assert life.perform(Move(10, distance=0.5, speed=0.5))
    assert 0.75 < localiser.distance_bound < 1.5


def test_a_map_of_a_bare_corridor_does_not_bound_the_distance_along_it(live, draw_map):
    world = {"map": draw_map("#" * 70 + f" #{'.' * 68}#" * 4 + " " + "#" * 70)}
    life = live(world=world, start=[12, 1.5, 0], events=SLIP)
    life.perform(GoTo((17, 1.5)))
    assert 0.5 < error(life) < life.service(Beliefs).localiser.distance_bound


@pytest.mark.parametrize(
    ("ports", "status"),
    [
        ("", "SUCCESS"),
        ('distance="0.01"', "FAILURE"),
        ('angle="0.1"', "SUCCESS"),
        ('angle="0.001"', "FAILURE"),
        ('place="living room"', "SUCCESS"),
        ('place="kitchen"', "FAILURE"),
        ('goal="3.6;2.3"', "FAILURE"),  # the believed pose is near enough, and not all of the bound is
        ('goal="3.4;2.3;1" angle="0.5"', "FAILURE"),
    ],
)
def test_is_pose_within_asks_the_bound(live, ports, status):
    assert live(start=[3.4, 2.3, 0], tree=f"<IsPoseWithin {ports}/>").run(1).tree == status


def test_no_pose_is_within_anything_while_the_robot_is_lost(live):
    tree = '<Sequence><Sleep msec="1000"/><IsPoseWithin distance="100"/></Sequence>'
    assert live(tree=tree, events=[{"at": 0.5, "carry": [3.3, 7.0, 2.0]}]).run(2).tree == "FAILURE"


def test_an_unsure_robot_stops_farther_from_a_keep_out_zone(live, draw_map):
    def gap(is_unsure):
        robot = {"extends": "rover", "localisation": "odometry"}
        life = live(
            world={"bounds": [-2, -2, 6, 3], "keep_out": draw_map("..##.. " * 3)}, robot=robot, start=[0, 0.75, 0]
        )
        if is_unsure:
            life.service(Beliefs).localiser.put(Pose(0, 0.75))
        life.perform(Move(10, distance=2.0, speed=0.3))
        return 1.0 - 0.18 - life.truth().pose.x

    assert 0 < gap(False) < 0.1 and 0.19 < gap(True) < 0.3


def test_an_unsure_robot_still_passes_a_narrow_door_whose_sides_it_cannot_see(live):
    sides = {"left": {"box": [2.5, 2.775, 0.4, 1.45]}, "right": {"box": [2.5, 0.75, 0.4, 1.5]}}  # 55 cm apart
    world = {"bounds": [0, 0, 5, 3.5], "furniture": sides}
    robot = {"extends": "rover", "localisation": "odometry", "lidar": {"fov": 1.5, "rays": 90}}
    life = live(world=world, robot=robot, start=[1.2, 1.2, 0])
    life.service(Beliefs).localiser.put(life.truth().pose)
    assert life.perform(GoTo((4, 1.75))) and life.summary().collisions == 0
    assert life.service(Beliefs).localiser.extra_margin == 0.2
