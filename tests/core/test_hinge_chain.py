import mujoco
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.optimize import linprog
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from thymos.configs.schemas.robot import load_robot
from thymos.core.hinge_chain import HIGH, LOW, TIP, angles_of, forward, rotation
from thymos.core.polygon import depth, incircle, sides
from thymos.hal.bodies.leg_model import read_hexapod

HEXAPOD = read_hexapod(load_robot("hexapod").legs)
LEGS, MODEL = HEXAPOD.legs, HEXAPOD.spec.compile()
seeds = st.integers(0, 10**6).map(np.random.default_rng)


@given(seeds)
def test_feet_and_jacobians_are_mujocos(random):
    data, angles = mujoco.MjData(MODEL), random.uniform(LEGS.chains[:, LOW], LEGS.chains[:, HIGH])
    data.qpos[7:] = angles.ravel()
    mujoco.mj_forward(MODEL, data)
    moved, jacobians = forward(LEGS.chains, angles)
    for leg, foot in enumerate(np.flatnonzero(MODEL.geom_size[:, 0] * (MODEL.geom_type == 2) == 0.013)):
        mujoco.mj_jacGeom(MODEL, data, theirs := np.zeros((3, MODEL.nv)), None, foot)
        assert moved[leg, TIP] == pytest.approx(data.geom_xpos[foot])
        assert jacobians[leg] == pytest.approx(theirs[:, 6 + 3 * leg : 9 + 3 * leg].T, abs=1e-9)


@given(seeds)
def test_the_inverse_finds_a_foot_in_reach_and_keeps_to_the_limits_for_any_other(random):
    wanted = LEGS.rest + random.uniform(-0.35, 0.35, (6, 3))
    assert LEGS.solve(forward(LEGS.chains, wanted)[0][:, TIP])[0] == pytest.approx(wanted, abs=1e-4)
    angles, within = LEGS.solve(LEGS.feet * random.uniform(2.2, 9))
    assert not within.any()
    assert ((LEGS.chains[:, LOW] <= angles) & (angles <= LEGS.chains[:, HIGH])).all()


@given(seeds)
def test_rotations_are_scipys(random):
    angles = random.uniform(-1.5, 1.5, 3)
    assert rotation(*angles) == pytest.approx(Rotation.from_euler("xyz", angles).as_matrix())
    assert angles_of(rotation(*angles)) == pytest.approx(angles)


@given(seeds)
def test_the_largest_circle_in_an_overlap_is_the_linear_programmes(random):
    polygons = random.normal(size=(2, 5, 2))
    hulls = np.vstack([ConvexHull(points).equations for points in polygons])
    best = linprog((0, 0, -1), np.column_stack([hulls[:, :2], np.ones(len(hulls))]), -hulls[:, 2], bounds=(None, None))
    assume(best.x[2] > 0)
    overlap = np.vstack([sides(points) for points in polygons])
    x, y, radius = incircle(overlap, 0.0, 0.0, 0.0)
    assert radius == pytest.approx(best.x[2]) == depth(overlap, x, y)


def test_two_feet_give_no_margin():
    assert depth(sides(np.array([[0.0, 0], [1, 0]])), 0.5, 0.1) == pytest.approx(-0.1)
