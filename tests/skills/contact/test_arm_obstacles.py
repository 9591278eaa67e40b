"""Planning round what is seen, mapped and held. The judge is a MuJoCo model of the true shapes."""

import math
from functools import cache

import mujoco
import numpy as np
import pytest

from thymos.configs.maps.site import Site
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core.errors import InputError
from thymos.core.geometry import Pose
from thymos.core.grid import OCCUPIED, Grid
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_model import ARM_BIT, TOOL, read_arm
from thymos.perception.workspace.boxes import OrientedBox
from thymos.skills.contact.endings import Refusal
from thymos.skills.contact.planning.collision import OBSTACLES, POINT_RADIUS, CollisionChecker
from thymos.skills.contact.planning.planner import Planner
from thymos.skills.contact.planning.potential_field import INFLUENCE, REPULSION, force
from thymos.skills.contact.planning.scene import Cuboid, PlanningScene, WorkSurface

X, Y, UP = np.eye(3)
DOWN = -UP
PLANNERS = pytest.mark.parametrize("search", ["sampling", "potential_field"])
HANGING = Cuboid(0.06 * UP, np.diag([1.0, -1.0, -1.0]), np.array([0.025, 0.025, 0.1]))  # 16 cm below the fingertips


@cache
def butler(search="sampling"):
    robot = load_robot({"extends": "butler", "arm": {"planner": search}})
    arm = read_arm(robot.arm)
    return Planner(arm, robot), arm


def box(x, y, length, width, top, bottom=0.0):
    return Cuboid(np.array([x, y, (top + bottom) / 2]), np.eye(3), np.array([length, width, top - bottom]) / 2)


def points_on(*boxes):
    return np.vstack([OrientedBox(one.centre, one.frame, 2 * one.half).skin(0.01) for one in boxes])


def placed(paths, solids=(), held=None):
    """A model of the truth, at each pose of the paths in turn."""
    arm = butler()[1]
    spec = arm.nominal()
    shape = {"type": mujoco.mjtGeom.mjGEOM_BOX, "conaffinity": ARM_BIT, "mass": 0}
    for solid in solids:
        spec.worldbody.add_geom(pos=solid.centre, size=solid.half, contype=0, **shape)
    if held:
        centre = held.centre + arm.config.tool.length * UP
        spec.body(TOOL).add_geom(pos=centre, size=abs(held.frame) @ held.half, contype=ARM_BIT, **shape)
    dynamics = Dynamics(arm, spec)
    for pose in np.vstack(paths)[:, 0]:
        dynamics.place(pose)
        mujoco.mj_collision(dynamics.model, dynamics.data)
        yield dynamics


def touches(paths, solids, held=None):
    return any(truth.data.ncon for truth in placed(paths, solids, held))


def scene_at(point, axis=DOWN, **keys):
    planner, arm = butler()
    return PlanningScene(planner.pose_for(PlanningScene(arm.home), np.array(point), [axis], across=Y), **keys)


def test_the_gap_to_seen_points_is_what_mujoco_measures():
    arm = butler()[1]
    random = np.random.default_rng(0)
    points = random.uniform([-0.5, -0.5, 0.4], [0.5, 0.5, 1.1], (150, 3))
    checker = CollisionChecker(arm, load_robot("butler"))
    checker.stage(PlanningScene(arm.home, obstacles=points))
    spec = arm.nominal()
    for point in points:
        spec.worldbody.add_geom(type=mujoco.mjtGeom.mjGEOM_SPHERE, pos=point, size=[POINT_RADIUS, 0, 0])
    truth = Dynamics(arm, spec)
    model = truth.model
    balls = np.flatnonzero(model.geom_bodyid == 0)
    parts = np.flatnonzero((model.body_weldid[model.geom_bodyid] > 0) & (model.geom_contype > 0))
    for pose in random.uniform(*arm.limits, (4, 6)):
        truth.place(pose)
        gaps = [
            min(mujoco.mj_geomDistance(model, truth.data, part, ball, 0.2, None) for ball in balls) for part in parts
        ]
        assert checker.gaps(pose, 0.2)[OBSTACLES] == pytest.approx(gaps, abs=1e-6)


@PLANNERS
def test_the_whole_arm_goes_round_a_seen_board_the_same_way_each_time(search):
    planner = butler(search)[0]
    board = box(0.5, 0, 0.3, 0.04, 0.8)
    scene, goal = scene_at([0.45, -0.25, 0.5]), np.array([0.45, 0.25, 0.5])
    assert touches(planner.reach(scene, goal, [DOWN]), [board])
    paths = planner.reach(scene._replace(obstacles=points_on(board)), goal, [DOWN])
    assert not touches(paths, [board])
    assert list(placed(paths))[-1].point == pytest.approx(goal)
    again = planner.reach(scene._replace(obstacles=points_on(board)), goal, [DOWN])
    assert np.array_equal(np.vstack(paths), np.vstack(again))


@PLANNERS
def test_a_held_thing_is_lifted_over_what_the_fingers_would_clear_and_stays_upright(search):
    planner = butler(search)[0]
    board = box(0.5, 0, 0.4, 0.04, 0.5)
    scene, goal = scene_at([0.45, -0.25, 0.58], obstacles=points_on(board)), np.array([0.45, 0.25, 0.58])
    assert touches(planner.reach(scene, goal, [DOWN]), [board], HANGING)
    paths = planner.reach(scene._replace(held=HANGING), goal, [None])
    assert not touches(paths, [board], HANGING)
    assert min(truth.frame[:, 2] @ DOWN for truth in placed(paths)) > math.cos(math.radians(15.5))


def test_a_thing_held_from_the_side_is_stowed_upright_and_over_the_base():
    planner, arm = butler()
    scene = scene_at([0.65, 0.1, 0.6], X)
    tool = Dynamics(arm)
    tool.place(scene.pose)
    can = box(0.65, 0.1, 0.06, 0.06, 0.66, 0.54).in_frame(tool.point, tool.frame)
    paths = planner.stow(scene._replace(held=can))
    assert min(truth.frame[2] @ can.frame[:, 2] for truth in placed(paths)) > math.cos(math.radians(15.5))
    assert not touches(paths, [], can)
    assert math.hypot(*list(placed(paths))[-1].point[:2]) < 0.25
    assert planner.stow(scene)[-1][-1, 0] == pytest.approx(arm.home)


@pytest.mark.parametrize("outline", [{"box": [1, 1.6, 0.6, 0.5]}, {"circle": [1, 1.6, 0.27]}])
def test_mapped_furniture_can_be_reached_over_and_not_into(outline):
    planner, arm = butler()
    site = load_world({"bounds": [0, 0, 3, 3], "furniture": {"table": {**outline, "height": 0.5}}}).site
    scene = PlanningScene(arm.home, site=site, base=Pose(1, 1, math.pi / 2))
    assert planner.can_reach(scene, np.array([0.5, 0, 0.52]), [DOWN])
    assert not planner.can_reach(scene, np.array([0.5, 0, 0.49]), [DOWN])
    assert planner.can_reach(scene.seen_from(Pose(1, 1, 0)), np.array([0.5, 0, 0.49]), [DOWN])


@pytest.mark.parametrize("height", [0.4, 0.8])
def test_a_wall_of_the_map_has_no_top(height):
    planner, arm = butler()
    grid = Grid.empty(0, 0, 3, 3, 0.05)
    grid.cells[30] = OCCUPIED  # from y = 1.5
    scene = PlanningScene(arm.home, site=Site(grid, {}, None), base=Pose(1, 0.9, math.pi / 2))
    assert planner.can_reach(scene, np.array([0.58, 0, height]), [X])
    assert not planner.can_reach(scene, np.array([0.602, 0, height]), [X])
    button = WorkSurface(np.array([0.6, 0, height]), X)
    assert planner.can_reach(scene._replace(surface=button), button.point - 0.06 * X, [X], [button.point + 0.02 * X])


def test_a_grasp_may_touch_its_thing_but_no_neighbour_and_narrow_fingers_fit_where_wide_ones_do_not():
    planner, arm = butler()
    thing, neighbour = box(0.5, 0, 0.05, 0.05, 0.5, 0.4), box(0.5, 0.09, 0.05, 0.05, 0.49, 0.4)
    grasp = np.array([0.5, 0, 0.46])

    def can_grasp(*solids, **keys):
        scene = PlanningScene(arm.home, obstacles=points_on(*solids), **keys)
        return planner.can_reach(scene, grasp + 0.1 * UP, [DOWN], [grasp], Y)

    assert not can_grasp(thing, opening=0.06) and can_grasp(thing, opening=0.06, exempt=thing)
    assert not can_grasp(thing, neighbour, exempt=thing) and can_grasp(thing, neighbour, exempt=thing, opening=0.08)
    on_the_way = PlanningScene(arm.home, obstacles=points_on(thing), exempt=thing, opening=0.0)
    assert not planner.can_reach(on_the_way, grasp, [DOWN])


def test_a_held_thing_may_be_lowered_onto_a_top_but_not_onto_another_thing():
    planner = butler()[0]
    top, other = box(0.5, 0, 0.3, 0.3, 0.4, 0.38), box(0.5, 0, 0.04, 0.04, 0.44, 0.4)
    scene = scene_at([0.5, 0, 0.65], held=HANGING, obstacles=points_on(top))
    standing = np.array([0.5, 0, 0.56])
    lowered = planner.along(scene, scene.pose, [standing])
    assert planner.along(scene, lowered, [standing + 0.09 * UP]) == pytest.approx(scene.pose, abs=0.01)
    with pytest.raises(Refusal, match="in the arm's way"):
        planner.along(scene._replace(obstacles=points_on(top, other)), scene.pose, [standing])


@PLANNERS
def test_an_arm_that_is_fenced_in_says_so(search):
    planner, arm = butler(search)
    fence = box(0, 0.2, 2, 0.01, 1.5)
    beyond = arm.home + np.array([1.5, -0.9, 0.3, 0, 0.6, 0])
    with pytest.raises(Refusal, match="no clear way"):
        planner.to_pose(PlanningScene(arm.home, obstacles=points_on(fence)), beyond)


def test_the_force_is_the_slope_of_the_papers_potential():
    goal, obstacle, radius = np.array([0.45, 0.1, 0.15]), np.array([0.49, 0.06, 0.16]), 0.01

    def potential(point):
        distance = math.dist(point, goal)
        return (
            distance**2 / 2
            + REPULSION / 2 * (1 / (math.dist(point, obstacle) - radius) - 1 / INFLUENCE) ** 2 * distance
        )

    point = np.array([0.515, 0.05, 0.15])
    slope = [(potential(point + step) - potential(point - step)) / 2e-7 for step in 1e-7 * np.eye(3)]
    away = math.dist(point, obstacle)
    assert force(goal - point, np.array([away - radius]), (point - obstacle)[None] / away) == pytest.approx(
        -np.array(slope)
    )


def test_an_unknown_planner_is_refused_with_the_names_of_those_there_are():
    with pytest.raises(InputError, match="potential_field"):
        load_robot({"extends": "arm", "arm": {"planner": "rrt"}})
