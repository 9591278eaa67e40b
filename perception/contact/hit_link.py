"""Estimating which link of an arm was hit, and where on it."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull
from scipy.special import logsumexp

from ...core.arrays import Floats
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import Impact
from ...hal.bodies.model_files import geoms_on, surface

POINTS = 700  # on each link
FORCES = {6: 0.05, 12: 0.1, 21: 0.7, 28: 1, 36: 1, 47: 0.8, 70: 0.2, 110: 0.1}  # N of a blow, and its odds
GLANCING = ((0.2, 0.8), (0.45, 0.2))  # spreads of a blow across the surface, as shares of its size, and their odds
PATCH = 0.06  # m round the likeliest point, over which the place of a blow is averaged


class Blow(NamedTuple):
    """Where an arm was hit, in the robot's frame.

    Attributes:
        link: The likeliest link.
        point: The likeliest place on the skin [m].
        normal: The way that the skin faces there.
        velocity: Of that place, just before [m/s]. It is zero unless the arm was moving against the force.
        angles, speeds: The joints' at the blow [rad], and just before it [rad/s].
    """

    link: str
    point: Floats
    normal: Floats
    velocity: Floats
    angles: Floats
    speeds: Floats


class LinkNamer:
    """An estimator of which link was hit.

    It weighs each link by how well a push on some part of its surface would explain the torques.
    """

    def __init__(self, dynamics: Dynamics) -> None:
        self._dynamics = dynamics
        random = np.random.default_rng(0)
        model = dynamics.model
        data = dynamics.data
        self._skins: list[tuple[Floats, Floats]] = []  # points and outward normals, in each link's frame
        for body in dynamics.bodies.tolist():
            points, normals = surface(model, data, geoms_on(model, body), POINTS, random)
            frame = data.xmat[body].reshape(3, 3)
            self._skins.append(((points - data.xpos[body]) @ frame, normals @ frame))
        self._sizes = [np.sqrt(ConvexHull(points).area) if len(points) else 0.0 for points, _ in self._skins]

    def name(self, impact: Impact) -> str:
        return self.locate(impact, np.zeros(len(impact.angles))).link

    def locate(self, impact: Impact, speeds: Floats) -> Blow:
        """`speeds` are the joints' just before it [rad/s]. The skin that led the way is the likelier place."""
        dynamics = self._dynamics
        data = dynamics.data
        scores = []
        places = []
        dynamics.place(impact.angles)
        kinds = [(force, across, FORCES[force] * odds) for force in FORCES for across, odds in GLANCING]
        sizes, across, odds = np.array(kinds).T[..., None, None]
        for link, (body, (points, normals)) in enumerate(zip(dynamics.bodies.tolist(), self._skins, strict=True)):
            frame = data.xmat[body].reshape(3, 3)
            points = data.xpos[body] + points @ frame.T
            normals = normals @ frame.T
            bare = np.array(list(map(dynamics.exposed, points, normals)), np.bool_)
            levers = np.cross(data.xaxis, points[bare, None] - data.xanchor)
            levers[:, link + 1 :] = 0
            means = -np.einsum("pjx,px->pj", levers, normals[bare])
            spreads = (across * sizes)[..., None] ** 2 * (levers @ levers.transpose(0, 2, 1)) + impact.covariance
            misses = (impact.torques - sizes * means)[..., None]
            distances = (misses * np.linalg.solve(spreads, misses)).sum(axis=(2, 3))
            fits = np.log(odds[..., 0]) - (distances + np.linalg.slogdet(spreads)[1]) / 2
            sweeps = 0.05 + np.linalg.norm(levers, axis=2).sum(axis=1)
            moves = sweeps**6 / (sweeps**4 + 0.6**4)  # what is large and sweeps far is hit most
            scores.append(logsumexp(fits, b=moves * self._sizes[link] / POINTS) if len(moves) else -np.inf)
            odds_of_points = logsumexp(fits, axis=0) + np.log(moves * self._sizes[link]) if len(moves) else moves
            places.append(np.column_stack([points[bare], normals[bare], speeds @ levers, odds_of_points]))
        link = dynamics.arm.links[-1 if impact.guarded else int(np.argmax(scores))]
        point, normal, velocity = _likeliest(places[-1] if impact.guarded else np.vstack(places))
        return Blow(
            link, point, normal, velocity if impact.torques @ speeds < 0 else np.zeros(3), impact.angles, speeds
        )


def _likeliest(places: Floats) -> tuple[Floats, Floats, Floats]:
    """Of rows of a point, its normal, its velocity, and the log of its odds."""
    closing = (places[:, 3:6] * places[:, 6:9]).sum(axis=1)
    weights = np.exp(places[:, 9] - places[:, 9].max()) * (np.maximum(closing, 0.0) + 1e-3)
    best = places[weights.argmax()]
    weights *= (np.linalg.norm(places[:, :3] - best[:3], axis=1) < PATCH) & (places[:, 3:6] @ best[3:6] > 0)
    mean = np.average(places, axis=0, weights=weights)
    return mean[:3], mean[3:6] / np.linalg.norm(mean[3:6]), mean[6:9]
