import math
from typing import get_args

import mujoco
import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.signal import lsim

from thymos.configs.schemas.arm_moves import MoveShape
from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_mast import mast_modes
from thymos.hal.bodies.arm_messages import PATH_STEP
from thymos.hal.bodies.arm_model import TIP, TOOL, read_arm
from thymos.skills.contact.endings import Refusal
from thymos.skills.contact.planning.planner import Planner
from thymos.skills.contact.planning.scene import PlanningScene
from thymos.skills.contact.shaping.input_shaped import shaper_for
from thymos.skills.contact.shaping.move import Shaping
from thymos.skills.contact.shaping.snap_curves import bends, least_within, snap_spline
from thymos.skills.contact.trajectory_timing import through

MAST = {"stiffness": 500, "damping": 1.0}
OVER_A_THING = np.array(  # the butler's tool points down at each
    [
        [-0.7, 1.0, -0.3, 0.0, -0.7, 0.0],
        [-0.6, 1.2, -0.2, 0.0, -1.0, 0.1],
        [0.0, 1.4, -0.2, 0.0, -1.2, 0.3],
        [0.5, 1.3, -0.3, 0.0, -1.0, 0.4],
        [0.6, 1.1, -0.4, 0.0, -0.7, 0.5],
    ]
)
ENDS = OVER_A_THING[[0, -1]]


def butler(**keys):
    return Dynamics(read_arm(load_robot({"extends": "butler", "arm": keys}).arm))


def shaped(dynamics, shape, waypoints=OVER_A_THING, payload=0.0, clear=lambda *_: True, **keys):
    return through(dynamics, list(waypoints), payload, clear, Shaping(shape, **keys))


def seconds_of(paths):
    return sum(len(path) - 1 for path in paths) * PATH_STEP


def loaded(dynamics, payload):
    spec = dynamics.arm.nominal()
    if payload:
        load = spec.body(TOOL).add_body(pos=spec.site(TIP).pos)
        load.add_geom(size=[0.001] * 3, mass=payload, contype=0, conaffinity=0)
    spec.option.disableflags |= mujoco.mjtDisableBit.mjDSBL_CONSTRAINT
    return spec


def by_mujoco(dynamics, paths, payload=0.0):
    """On each row, by MuJoCo's inverse dynamics: the torques, the force on the base, and the tool's place and axis."""
    model = loaded(dynamics, payload).compile()
    data, rows = mujoco.MjData(model), []
    for data.qpos, data.qvel, data.qacc in np.vstack(paths):
        mujoco.mj_inverse(model, data)
        mujoco.mj_rnePostConstraint(model, data)
        tip = data.site(TIP)
        rows.append(
            [data.qfrc_inverse.copy(), data.body("link1").cfrc_int[3:].copy(), tip.xpos.copy(), tip.xmat[2::3].copy()]
        )
    return [np.array(column) for column in zip(*rows, strict=True)]


def test_the_snap_spline_is_what_minimising_the_fourth_differences_gives():
    count, passes, values = 200, [0, 60, 130, 200], [0.0, 1.0, 0.4, 2.0]
    grid = np.eye(count + 3)  # with a point beyond each end, which holds it at rest
    fixed = [0, 1, 2, 61, 131, count, count + 1, count + 2]
    free = np.setdiff1d(np.arange(count + 3), fixed)
    snaps = np.diff(grid, 4, axis=0)
    expected = np.zeros(count + 3)
    expected[fixed] = [0, 0, 0, 1.0, 0.4, 2, 2, 2]
    expected[free] = np.linalg.lstsq(snaps[:, free], -snaps @ expected, rcond=1e-14)[0]
    curve = snap_spline(np.array(passes) / count, np.array(values)[:, None])
    assert curve(np.linspace(0, 1, count + 1))[:, 0] == pytest.approx(expected[1:-1], abs=0.01)


def test_a_mixture_of_bends_adds_its_squared_weights_to_the_snap_and_moves_no_waypoint():
    times, shares = np.array([0, 0.2, 0.7, 1]), np.linspace(0, 1, 20001)
    curve, shapes = snap_spline(times, np.array([[0.0], [1], [0.4], [2]])), bends(times)
    weights = 1000 * np.random.default_rng(0).normal(size=shapes.c.shape[1])
    plain = curve(shares, 4)[:, 0]
    added = np.trapezoid((plain + shapes(shares, 4) @ weights) ** 2 - plain**2, shares)
    assert added == pytest.approx(weights @ weights, rel=1e-3)
    assert abs(shapes(times) @ weights).max() < 1e-9


def test_the_least_distance_programme_agrees_with_a_general_solver():
    random = np.random.default_rng(0)
    rows = random.normal(size=(30, 6))
    bounds = rows @ random.normal(0, 5, 6) + random.uniform(0, 8, 30)
    within = {"type": "ineq", "fun": lambda x: bounds - rows @ x}
    expected = minimize(lambda x: x @ x, np.zeros(6), constraints=within, tol=1e-9).x
    assert least_within(rows, bounds) == pytest.approx(expected, abs=1e-4) and abs(expected).max() > 1
    assert least_within(np.array([[1.0], [-1.0]]), np.array([1.0, -2.0])) is None


@pytest.mark.parametrize("shape", get_args(MoveShape))
@pytest.mark.parametrize(
    "limits",
    [{}, {"max_joint_acceleration": 0.5}, {"max_torque": [2, 22, 12, 3, 3, 1], "max_speed": 2, "max_joint_speed": 5}],
)
def test_every_shape_passes_the_waypoints_within_every_limit(shape, limits):
    dynamics = butler(mast=MAST, **limits)
    config, waypoints = dynamics.arm.config, OVER_A_THING[::2]
    paths = shaped(dynamics, shape, waypoints, 0.5, slack=0.2)
    torques, _, points, _ = by_mujoco(dynamics, paths, 0.5)
    angles, speeds, accelerations = np.vstack(paths).transpose(1, 0, 2)
    shares = [
        (abs(torques) / dynamics.arm.max_torque).max() / 0.8,
        abs(speeds).max() / config.max_joint_speed,
        np.linalg.norm(np.diff(points, axis=0), axis=1).max() / PATH_STEP / config.max_speed,
        abs(accelerations).max() / (config.max_joint_acceleration or math.inf),
    ]
    assert 0.6 < max(shares) < 1.015
    assert abs(np.diff(angles, axis=0) - PATH_STEP * (speeds[1:] + speeds[:-1]) / 2).max() < 1e-4
    assert abs(np.diff(speeds, axis=0) - PATH_STEP * (accelerations[1:] + accelerations[:-1]) / 2).max() < 0.01
    assert angles[0] == pytest.approx(waypoints[0]) and abs(speeds[[0, -1]]).max() < 1e-9
    for pose in waypoints:
        dynamics.place(pose)
        assert np.linalg.norm(points - dynamics.point, axis=1).min() < PATH_STEP * config.max_speed
    assert points[-1] == pytest.approx(dynamics.point, abs=1e-6)


@pytest.mark.parametrize("shape", get_args(MoveShape))
def test_every_shape_takes_the_time_that_is_asked_and_copes_with_waypoints_that_coincide(shape):
    dynamics = butler(mast=MAST)
    assert seconds_of(shaped(dynamics, shape, ENDS[[0, 0, 1, 1]], seconds=9.0, slack=0.2)) == pytest.approx(9.0)
    assert seconds_of(shaped(dynamics, shape, ENDS[[0, 0]])) == pytest.approx(0.4)
    for waypoints in ([ENDS[0], ENDS[0] + np.eye(6)[5]], [ENDS[0], ENDS[0] + 0.002, ENDS[1], ENDS[0]]):
        assert shaped(dynamics, shape, waypoints)[-1][-1, 0] == pytest.approx(waypoints[-1])
    with pytest.raises(Refusal, match="too weak"):
        shaped(dynamics, shape, ENDS, payload=12.0)


def test_minimum_snap_goes_over_a_thing_in_much_less_time_at_the_same_peak_acceleration():
    dynamics = butler(max_joint_acceleration=2, max_speed=2, max_joint_speed=5)
    stopping = np.sqrt(10 / math.sqrt(3) * abs(np.diff(OVER_A_THING, axis=0)).max(axis=1) / 2).sum()
    assert seconds_of(shaped(dynamics, "quintic")) == pytest.approx(stopping, abs=0.05)
    assert seconds_of(shaped(dynamics, "minimum_snap")) < 0.65 * stopping


def off_the_lines(pose, waypoints):
    starts, steps = waypoints[:-1], np.diff(waypoints, axis=0)
    along = (((pose - starts) * steps).sum(axis=1) / (steps**2).sum(axis=1)).clip(0, 1)
    return np.linalg.norm(starts + along[:, None] * steps - pose, axis=1).min()


def corridor(waypoints, width):
    return lambda *ends: max(off_the_lines(pose, waypoints) for pose in ends) < width


def test_minimum_snap_draws_its_curve_into_a_corridor():
    dynamics, remarks, waypoints = butler(), [], OVER_A_THING[[0, 2, 3]]
    [free] = shaped(dynamics, "minimum_snap", waypoints)
    width = 0.6 * max(off_the_lines(pose, waypoints) for pose in free[:, 0])
    [drawn] = shaped(dynamics, "minimum_snap", waypoints, clear=corridor(waypoints, width), report=remarks.append)
    assert max(off_the_lines(pose, waypoints) for pose in drawn[:, 0]) < 1.1 * width and not remarks


@pytest.mark.parametrize("shape", ["minimum_snap", "balanced", "minimum_energy"])
def test_a_shape_with_no_room_keeps_to_the_straight_lines_and_says_so(shape):
    remarks, waypoints = [], OVER_A_THING[::2]
    paths = shaped(butler(), shape, waypoints, clear=corridor(waypoints, 1e-6), slack=0.3, report=remarks.append)
    assert max(off_the_lines(pose, waypoints) for pose in np.vstack(paths)[:, 0]) < 1e-6
    assert "would not be clear" in remarks[0]


@pytest.mark.parametrize("shape", ["minimum_snap", "balanced"])
def test_the_planners_obstacles_keep_a_curve_from_where_it_would_have_gone(shape):
    dynamics, robot = butler(), load_robot("butler")
    planner = Planner(dynamics.arm, robot)
    waypoints = np.array([[-1.0, 0.8, 0.3, 0, -1.1, 0], [0.6, 0.8, 0.3, 0, -1.1, 0], [0.6, 1.3, 0.3, 0, -1.6, 0]])
    scene = PlanningScene(waypoints[0], shaping=Shaping(shape))
    free = np.vstack(planner.timed(scene, waypoints))
    lines = np.vstack(shaped(dynamics, "quintic", waypoints))[::10, 0]
    tips = by_mujoco(dynamics, [free])[2][::10]
    scenes = (scene._replace(obstacles=tip[None]) for tip in tips)

    def clear(scene, poses):
        return all(planner.is_free(scene, pose) for pose in poses)

    scene = next(one for one in scenes if clear(one, lines) and not clear(one, free[::10, 0]))
    assert clear(scene, np.vstack(planner.timed(scene, waypoints))[::3, 0])


@pytest.mark.parametrize("payload", [0.0, 1.0])
def test_a_balanced_move_shakes_the_base_less_and_keeps_the_tool_pointing_down(payload):
    dynamics = butler()
    paths = shaped(dynamics, "balanced", ENDS, payload)
    _, forces, _, axes = by_mujoco(dynamics, paths, payload)
    plain = by_mujoco(dynamics, shaped(dynamics, "quintic", ENDS, payload, seconds=seconds_of(paths)), payload)[1]
    ours, theirs = (np.linalg.norm(rows - rows[0], axis=1).max() for rows in (forces, plain))
    assert ours < 0.75 * theirs and axes[:, 2].max() < -0.9999


@pytest.mark.parametrize(("pose", "payload"), [(ENDS[0], 0.0), ([0.0, 0.3, 1.0, 0.0, 0.0, 0.0], 1.0)])
def test_a_masts_modes_and_sag_are_those_of_mujocos_own_linearisation(pose, payload):
    dynamics = butler(mast={"stiffness": 3000})
    spec = loaded(dynamics, payload)
    for axis in np.eye(3)[:2]:
        spec.body("mast").add_joint(axis=axis, stiffness=3000)
    model = spec.compile()
    data, inertia = mujoco.MjData(model), np.zeros((8, 8))

    def moments(lean):
        data.qpos = [*lean, *pose]
        mujoco.mj_forward(model, data)
        return (data.qfrc_bias - data.qfrc_passive)[:2]

    stiffness = np.array([(moments(step) - moments(-step)) / 2e-4 for step in 1e-4 * np.eye(2)])
    lean = np.linalg.solve(stiffness, -moments([0, 0]))
    upright = data.site(TIP).xpos.copy()
    mujoco.mj_fullM(model, data, inertia)
    moments(lean)
    modes = mast_modes(dynamics, np.array(pose), payload)
    squares = np.linalg.eigvals(np.linalg.solve(inertia[:2, :2], stiffness))
    assert modes.frequencies == pytest.approx(np.sort(np.sqrt(squares)), rel=1e-4)
    assert modes.sag == pytest.approx(data.site(TIP).xpos - upright, abs=1e-4) and modes.sag[2] < -0.001


@pytest.mark.parametrize("frequency", [10.0, 11.7, 16.0])
def test_a_shaper_leaves_an_oscillator_anywhere_in_its_band_still(frequency):
    shaper, times = shaper_for(10.0, 16.0, 0.02), np.arange(0, 2, 0.001)
    oscillator = ([frequency**2], [1, 0.04 * frequency, frequency**2])
    steps = (times[:, None] >= shaper.delays) @ shaper.sizes
    ours, plain = (lsim(oscillator, push, times)[1][times > shaper.delays.max()] - 1 for push in (steps, times >= 0))
    assert abs(ours).max() < 0.04 * abs(plain).max()


def test_input_shaping_with_no_mast_is_a_quintic_and_says_so():
    dynamics, remarks = butler(), []
    [path] = shaped(dynamics, "input_shaped", ENDS, report=remarks.append)
    assert (path == shaped(dynamics, "quintic", ENDS)[0]).all() and "`arm.mast`" in remarks[0]


def test_the_slack_saves_energy_and_is_never_exceeded():
    dynamics, joules = butler(friction=0), []
    for slack in (0.0, 0.15, 0.4):
        paths = shaped(dynamics, "minimum_energy", OVER_A_THING[::2], slack=slack, seconds=5)
        torques, _, _, axes = by_mujoco(dynamics, paths)
        power = 3 * torques**2 / dynamics.arm.max_torque + torques * np.vstack(paths)[:, 1]
        joules.append(power.clip(0).sum() * PATH_STEP)
        assert np.arccos(-axes[:, 2].max().clip(-1, 1)) == pytest.approx(slack, abs=0.02)
    assert joules[2] < 0.98 * joules[1] < 0.98**2 * joules[0]
