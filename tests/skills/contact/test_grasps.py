import math

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.core.geometry import Pose
from thymos.perception.workspace.boxes import OrientedBox
from thymos.skills.contact.grasps import clear_of, grasps_of, release_at
from thymos.skills.contact.planning.scene import Cuboid, turn_about_z

TOOL = load_robot("butler").arm.tool
TOP = 0.7


def standing(size, x=0.5, y=0.0, yaw=0.0):
    return Cuboid(np.array([x, y, TOP + size[2] / 2]), turn_about_z(yaw), np.array(size) / 2)


def skin(box):
    return OrientedBox(box.centre, box.frame, 2 * box.half).skin(0.004)


@pytest.mark.parametrize("size", [(0.06, 0.06, 0.12), (0.15, 0.04, 0.04), (0.07, 0.04, 0.02), (0.09, 0.1, 0.22)])
def test_every_grasp_has_the_thing_between_the_fingers_and_clear_of_the_palm(size):
    box = standing(size, yaw=0.4)
    grasps = grasps_of(box, TOOL)
    assert grasps
    for grasp in grasps:
        sideways, across, ahead = ((skin(box) - grasp.point) @ grasp.frame).T
        assert abs(across).max() < grasp.opening(TOOL) / 2
        assert ahead[abs(sideways) < 0.018].min() < -0.004  # the pads are on it
        assert ahead[abs(sideways) < 0.02].min() > -0.066  # the palm is not
        assert grasp.point[2] > TOP


def test_a_can_is_grasped_from_above_and_from_the_side_but_keys_only_from_above():
    def pitches(size):
        return {round(math.degrees(math.asin(-grasp.axis[2]))) for grasp in grasps_of(standing(size), TOOL)}

    assert {0, 90} <= pitches((0.06, 0.06, 0.12))
    assert 90 in pitches((0.07, 0.04, 0.02)) and 0 not in pitches((0.07, 0.04, 0.02))


def test_the_fingers_close_only_across_a_side_that_fits():
    assert {round(grasp.width, 3) for grasp in grasps_of(standing((0.05, 0.14, 0.1)), TOOL)} == {0.05}
    assert not grasps_of(standing((0.12, 0.12, 0.1)), TOOL)


def test_a_close_neighbour_bars_the_grasps_whose_finger_would_go_there():
    grasps = grasps_of(standing((0.06, 0.06, 0.1)), TOOL)
    clear = clear_of(grasps, skin(standing((0.06, 0.06, 0.2), y=0.08)), TOOL)
    assert clear and all(abs(grasp.across[0]) == pytest.approx(1) for grasp in clear)


def test_a_thing_is_released_upright_on_its_point_however_it_was_grasped():
    box = standing((0.05, 0.08, 0.14), yaw=-0.3)
    for grasp in grasps_of(box, TOOL):
        held = box.in_frame(grasp.point, grasp.frame)
        release = release_at(held, np.array([0.4, 0.2, 0.3]), 1.0)
        put = held.out_of_frame(release.point, release.frame)
        assert put.centre == pytest.approx([0.4, 0.2, 0.37]) and put.frame[2, 2] == pytest.approx(1)


def test_a_grasp_is_the_same_from_another_stand():
    grasp = grasps_of(standing((0.05, 0.05, 0.1)), TOOL)[0]
    seen = grasp.seen_from(Pose(0.5, -0.6, math.pi / 2))
    assert seen.thing.centre == pytest.approx([0.6, 0.0, 0.75])
    assert (seen.point - seen.thing.centre) @ seen.frame == pytest.approx(
        (grasp.point - grasp.thing.centre) @ grasp.frame
    )
