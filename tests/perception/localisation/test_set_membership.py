"""The set-membership filter, against sampled poses that are moved exactly, and against the paper's own equations."""

import math

import numpy as np
import pytest

from thymos.core import Pose
from thymos.perception.localisation import set_membership
from thymos.perception.localisation.pose_bound import PoseBound


def on_the_surface(random, shape, count):
    directions = random.normal(size=(count, 3))
    return directions / np.linalg.norm(directions, axis=1, keepdims=True) @ np.linalg.cholesky(shape).T


def levels(poses, centre, shape):
    """At most 1 inside the set."""
    return np.einsum("ni,ij,nj->n", poses - centre, np.linalg.inv(shape), poses - centre)


@pytest.mark.parametrize("heading_doubt", [0.01, 0.5, 1.5])
def test_a_prediction_holds_every_pose_that_the_worst_errors_lead_to(heading_doubt):
    random = np.random.default_rng(0)
    centre, shape = np.array([1.0, 2.0, 0.7]), np.diag([0.01, 0.02, heading_doubt]) ** 2
    errors = (0.02, 0.002, 0.003)
    poses = centre + on_the_surface(random, shape, 3000)
    bias = on_the_surface(random, np.diag(errors) ** 2, 3000)  # each pose keeps its error, as under slip
    for step in random.uniform([0, 0, -0.2], [0.5, 0, 0.2], (30, 3)):
        ahead, left, turned = (step + bias).T
        cos, sin = np.cos(poses[:, 2]), np.sin(poses[:, 2])
        poses += np.column_stack([cos * ahead - sin * left, sin * ahead + cos * left, turned])
        set_membership.predict(centre, shape, tuple(step), errors)
        assert levels(poses, centre, shape).max() <= 1 + 1e-9
    assert set_membership.reach(shape) < 4 * np.hypot(*(poses - centre)[:, :2].T).max()


@pytest.mark.parametrize("measured", [3, 2], ids=["pose", "position"])
def test_a_cut_holds_the_intersection_and_is_the_papers(measured):
    random = np.random.default_rng(1)
    root = random.normal(0, 0.2, (3, 3))
    prior, h, r = root @ root.T, np.eye(3)[:measured], np.diag([0.1, 0.05, 0.04][:measured]) ** 2
    innovation = 0.5 * on_the_surface(random, prior, 1)[0]
    centre, shape = np.zeros(3), prior.copy()
    assert set_membership.correct(centre, shape, tuple(innovation), h.T @ np.linalg.inv(r) @ h)

    poses = on_the_surface(random, prior, 200_000) * random.random((200_000, 1)) ** (1 / 3)
    common = poses[levels(poses @ h.T, h @ innovation, r) <= 1]
    assert len(common) > 100 and levels(common, centre, shape).max() <= 1

    def by_the_paper(weight):  # Eqs. 13 to 17
        lam, e = weight / (1 - weight), h @ innovation
        inverse = np.linalg.inv(h @ prior @ h.T + r / lam)
        gain = prior @ h.T @ inverse
        rest = np.eye(3) - gain @ h
        return gain @ e, (1 + lam - e @ inverse @ e) * (rest @ prior @ rest.T + gain @ r @ gain.T / lam)

    best = min(map(by_the_paper, set_membership.WEIGHTS), key=lambda cut: set_membership.size(cut[1]))
    assert centre == pytest.approx(best[0]) and shape == pytest.approx(best[1])


def test_a_measurement_that_is_wider_than_the_set_leaves_it_as_it_was():
    centre, shape = np.zeros(3), 0.01 * np.eye(3)
    assert set_membership.correct(centre, shape, (0.1, 0.0, 0.0), np.eye(3))
    assert not centre.any() and (shape == 0.01 * np.eye(3)).all()


def test_a_fix_that_the_set_cannot_hold_starts_it_again():
    bound = PoseBound(Pose(0, 0), (0.1, 0.1, 0.1))
    bound.fix((1.0, 0.0, 0.0), (0.05, 0.05, 0.05))
    assert bound.distance_from(Pose(1, 0)) == pytest.approx(0.05, abs=1e-3)


def test_a_fix_bounds_nothing_along_a_corridor_and_headings_wrap():
    bound = PoseBound(Pose(0, 0, math.pi), (1.0, 1.0, 0.3))
    bound.fix((0.0, 0.0, 0.01 - math.pi), (0.05, 0.05, 0.02), free=0.5)
    assert bound.distance_from(Pose(0, 0)) >= 1.0
    assert bound.angle_from(Pose(0, 0, math.pi)) < 0.1
