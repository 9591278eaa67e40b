import math

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.core.errors import InputError
from thymos.core.events import Notice
from thymos.core.geometry import Pose
from thymos.hal.bodies.arm_camera import ArmDepth, camera_pose, pixel_rays
from thymos.hal.bodies.arm_model import read_arm
from thymos.hal.lens import Lens
from thymos.perception.workspace.depth_view import smoothed
from thymos.perception.workspace.self_filter import ArmShape, SelfFilter
from thymos.perception.workspace.survey import MEMORY, Surveyor
from thymos.skills import Body, Outcome, PickUp, PutDown, Reach, Routine
from thymos.skills.contact.endings import Refusal

TOP = 0.45
TABLE = {"box": [0.65, 0, 0.6, 0.8], "height": TOP}
CARTON = {"name": "carton", "at": [0.5, 0, TOP], "size": [0.06, 0.05, 0.1], "mass": 0.2}
START = Pose(0, 0)
DOWN = np.array([0, 0, -1.0])


class Look(Routine):
    parts = frozenset({"arm"})

    def __init__(self, at=None):
        self.at = at

    def run(self, body):
        try:
            yield from body.arm.look(self.at)
        except Refusal as refusal:
            return Outcome(False, str(refusal))
        return Outcome(True)


@pytest.fixture
def butler(live):
    def butler(things=(), obstacles=(TABLE,), yaw=0.0, **arm):
        world = {"bounds": [-3, -3, 3, 3], "obstacles": list(obstacles), "things": list(things)}
        robot = {"extends": "butler", "localisation": "odometry", "arm": arm}
        life = live(robot=robot, world=world, start=[0, 0, yaw], tree="<Sleep msec='1000000'/>")
        life.arm = life.service(Body).arm
        return life

    return butler


def look(life, at=None):
    assert life.perform(Look(at))
    return life.arm.workspace


def nearest(workspace, *point):
    return np.linalg.norm(workspace.points - point, axis=1).min()


def test_things_a_centimetre_apart_are_boxes_of_their_true_size_and_yaw(butler):
    sizes = {0.0: [0.06, 0.1, 0.12], 0.1: [0.06, 0.08, 0.12], -0.08: [0.12, 0.04, 0.03]}
    workspace = look(butler([{"at": [0.6, y, TOP], "size": size} for y, size in sizes.items()], yaw=0.3))
    assert [surface.height for surface in workspace.surfaces] == pytest.approx([TOP, 0], abs=0.003)
    assert len(workspace.things) == 3
    for y, size in sizes.items():
        centre = np.array([*Pose(0, 0, 0.3).inward(0.6, y).point, TOP + size[2] / 2])
        thing = workspace.thing_at(centre)
        assert thing.centre == pytest.approx(centre, abs=0.004) and thing.size == pytest.approx(size, abs=0.005)
        assert thing.yaw == pytest.approx(-0.3, abs=0.05) and thing.surface is workspace.surfaces[0]


def test_a_thing_that_is_partly_behind_another_is_said_to_be(butler):
    things = [{"at": [0.6, 0, TOP], "size": [0.06, 0.12, 0.2]}, {"at": [0.72, 0, TOP], "size": [0.14, 0.06, 0.03]}]
    tall, low = sorted(look(butler(things)).things, key=lambda thing: -thing.top)
    assert low.partly_hidden and not tall.partly_hidden


def test_the_points_have_a_things_unseen_back_and_nothing_of_the_robot_or_the_floor(butler):
    workspace = look(butler([CARTON]))
    assert nearest(workspace, 0.53, 0, TOP + 0.04) < 0.012
    assert workspace.points[:, 0].min() > 0.34 and workspace.points[:, 2].max() < TOP + 0.105
    before, behind = np.array([[0.45, 0, TOP + 0.03], [0.54, 0, TOP + 0.03]])
    assert workspace.seen_free(before) and not workspace.seen_free(behind)
    hits = workspace.first_surface(np.array([[0.5, 0, 0.7], [0.5, 0.2, 0.7], [0.5, 0.6, 0.7]]), DOWN, 0.3)
    assert hits.distances == pytest.approx([0.15, 0.25, math.nan], abs=0.004, nan_ok=True)
    assert hits.is_empty.tolist() == [False, False, True]


def test_a_free_spot_is_clear_of_things_their_shadows_and_the_edge(butler):
    workspace = look(butler([CARTON | {"size": [0.06, 0.06, 0.25]}]))
    table = workspace.surface_at(np.array([0.5, 0, TOP]))
    x, y, z = workspace.free_spots(table, (0.1, 0.1, 0.1), np.array([0.6, 0, TOP]), count=200).T
    shadow_ends = 0.15 + 0.38 * 1.05 / 0.8  # by similar triangles, from the camera
    assert len(x) > 20 and z == pytest.approx(TOP, abs=0.003)
    assert x.min() > 0.35 + 0.06 and x.max() < 0.95 - 0.06 and abs(y).max() < 0.4 - 0.06
    assert ((abs(y) > 0.03 + 0.06) | (x > shadow_ends + 0.05)).all()
    assert not len(workspace.free_spots(table, (0.6, 0.6, 0.1), np.zeros(3)))


def test_what_the_arm_hides_is_kept_until_it_is_seen_to_be_gone(butler, monkeypatch):
    life = butler([CARTON])
    assert life.perform(Reach((0.47, 0, 0.62), DOWN))
    life.simulator.loose_things.put(0, (0.8, 0.3, TOP), None)
    assert nearest(look(life), 0.5, 0, TOP + 0.1) < 0.01
    monkeypatch.setattr("thymos.skills.contact.sight.RECENT", 0.5)
    assert nearest(look(life, at=np.array([0.5, 0, TOP + 0.1])), 0.5, 0, TOP + 0.1) > 0.09


def test_a_held_thing_is_no_obstacle_and_is_one_again_where_it_is_put(butler):
    life = butler([CARTON])
    assert life.perform(PickUp((0.5, 0, TOP + 0.07)))
    assert look(life).points[:, 2].max() < TOP + 0.01 and not life.arm.workspace.things
    assert life.perform(PutDown((0.5, 0.15, TOP + 0.07)))
    assert nearest(look(life), 0.5, 0.15, TOP + 0.1) < 0.015


@pytest.mark.parametrize(("fault", "words"), [("silent", "no picture"), ("zeros", "any depths"), ("frozen", "same")])
def test_with_a_dead_camera_a_look_is_refused_and_a_move_is_blind_and_says_so_once(butler, fault, words):
    life = butler()
    look(life)
    life.simulator.inject(f"arm_camera.{fault}", 5)
    assert words in life.perform(Look()).reason and life.perform(Reach((0.22, 0, 0.7)))
    life.run(until=lambda: life.time > 5.5)
    look(life)
    blind, healed = (notice.text for notice in life.seen(Notice) if "camera" in notice.text)
    assert "by feel" in blind and "works again" in healed


def test_an_arm_with_no_camera_takes_no_picture_and_a_bad_one_is_refused(butler):
    life = butler(camera=None)
    assert life.perform(Look()).reason == "the arm has no camera" and life.perform(Reach((0.22, 0, 0.7)))
    assert life.arm.orders.looks == 0 and not len(life.arm.workspace.points)
    with pytest.raises(InputError, match="x, y, z, roll, pitch, yaw"):
        butler(camera={"mount": [0, 0, 1]})


def test_smoothing_keeps_a_step_sharp_and_mends_a_stray_pixel():
    true = np.where(np.arange(40) < 20, 1.0, 1.05) * np.ones((40, 1))
    measured = true + np.random.default_rng(0).normal(0, 0.002, true.shape)
    measured[10, 10] = 0.8
    measured[30, 30] = 0.0
    errors = (smoothed(measured, 0.002) - true)[1:-1, 1:-1]
    assert np.nanstd(errors) < 0.001 and np.nanmax(abs(errors)) < 0.006
    assert abs(errors[9, 9]) < 0.002 and abs(errors[29, 29]) < 0.002


@pytest.fixture(scope="module")
def survey():
    """Surveys a picture of some heights over the floor, which is drawn by stepping down each ray."""
    robot = load_robot("butler")
    arm, camera = read_arm(robot.arm), robot.arm.camera
    surveyor = Surveyor(camera, SelfFilter(arm, robot))
    lens = Lens.pinhole(160, 120, 0.6)
    origin, axes = camera_pose(camera)
    rays = pixel_rays(lens) @ axes.T

    def survey(heights, pose=START, time=0.0, before=None):
        depths = -origin[2] / rays[..., 2]
        for z in np.arange(0.002, 0.25, 0.002):
            along = (z - origin[2]) / rays[..., 2]
            x, y, _ = np.moveaxis(origin + along[..., None] * rays, -1, 0)
            depths = np.where(heights(x, y) >= z, along, depths)
        return surveyor.survey(ArmDepth(depths, lens), [ArmShape(arm.home, 0.0, None)], pose, time, before)

    return survey


def bottle(x, y):
    return np.select([np.hypot(x - 1.0, y) < 0.015, np.hypot(x - 1.0, y) < 0.045], [0.2, 0.15])


def test_a_bottle_with_a_neck_is_one_thing_and_so_is_a_dome(survey):
    (one,) = survey(bottle).workspace.things
    (dome,) = survey(lambda x, y: np.sqrt(np.maximum(0, 0.06**2 - (x - 1) ** 2 - y**2))).workspace.things
    assert one.size == pytest.approx([0.09, 0.09, 0.2], abs=0.015)
    assert dome.size == pytest.approx([0.12, 0.12, 0.06], abs=0.025)


def test_what_leaves_the_picture_is_kept_for_a_short_move_and_a_short_time(survey):
    first = survey(bottle)
    turned, bare = Pose(0, 0, 0.7), lambda x, y: 0 * x
    assert nearest(survey(bare, turned, 1.0, first).workspace, math.cos(0.7), -math.sin(0.7), 0.2) < 0.015
    for pose, time in ((turned, MEMORY + 1), (Pose(0, 0, 2.0), 1.0), (Pose(0.05, 0), 1.0)):  # the last sees it gone
        assert not len(survey(bare, pose, time, first).workspace.points)
