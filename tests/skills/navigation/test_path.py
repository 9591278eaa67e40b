import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.skills.navigation.bezier import control_points, sample
from thymos.skills.navigation.planner import Costmap, plan

KNOTS = np.array([[0, 0], [1, 0.2], [1.3, 1], [3, 1.5], [3.2, 1.4]], float)


def test_the_curve_is_the_clamped_cubic_spline_through_its_knots():
    lengths = np.hypot(*np.diff(KNOTS, axis=0).T)
    along = np.append(0, lengths.cumsum())
    ends = (1, KNOTS[1] / lengths[0]), (1, (KNOTS[-1] - KNOTS[-2]) / lengths[-1])
    spline = CubicSpline(along, KNOTS, bc_type=ends)
    points, headings, curvatures, leg = sample(control_points(KNOTS), 0.01)
    at = np.concatenate([np.linspace(*along[n : n + 2], (leg[:-1] == n).sum(), endpoint=False) for n in range(4)])
    (dx, dy), (ddx, ddy) = spline(at, 1).T, spline(at, 2).T
    assert points[:-1] == pytest.approx(spline(at))
    assert headings[:-1] == pytest.approx(np.arctan2(dy, dx))
    assert curvatures[:-1] == pytest.approx((dx * ddy - dy * ddx) / np.hypot(dx, dy) ** 3)


def test_curvature_does_not_jump_at_a_knot():
    _, _, curvatures, leg = sample(control_points(KNOTS), 1e-5)
    assert np.abs(np.diff(curvatures)[np.diff(leg) > 0]).max() < 0.01


def test_paths_through_the_home_keep_off_the_walls_and_within_the_limits():
    room, base, random = load_world("home").grid.clearance, load_robot("rover").base, np.random.default_rng(1)
    spots = room.centres(room.regions(0.3) == room.regions(0.3)[room.index((7, 4.9))])
    for start, goal in random.choice(spots, (40, 2)):
        costmap = Costmap(room, np.empty((0, 2)), np.empty((0, 2)), 0.5, base, mapped=True)
        path = plan(costmap, Pose(*start, random.uniform(-3, 3)), tuple(goal), 0.2).path
        curvatures, speeds = path.track[:, 3], path.track[:, 5]
        assert path.points[[0, -1]] == pytest.approx(np.array([start, goal]))
        assert room.along(path.points).min() > base.radius + 0.04
        assert speeds.max() <= base.max_speed + 1e-9
        assert np.abs(speeds * curvatures).max() <= base.max_turn
        assert (-np.diff(speeds**2) / 2 / np.diff(path.along)).max() <= base.max_accel
