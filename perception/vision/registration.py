"""Two ways to register a picture on a taught one, and so to find how the camera has moved.

`ecc` is OpenCV's enhanced correlation coefficient. `swarm` is the particle swarm of Đokić, Jokić, Petrović and
Miljković, "Biologically Inspired Optimization Methods for Image Registration in Visual Servoing of a Mobile Robot".
"""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

import cv2
import numpy as np
from scipy.optimize import least_squares

from ...configs.schemas.taught_views import TaughtView
from ...core.arrays import Floats
from ...core.geometry import Pose
from .view_model import COARSE, FINE, Greys, ViewModel, band_pass, correlations, warped

BOUNDS = np.array([0.4, 0.4, 0.6, 0.7, 0.03])  # of a motion, either way
SLANT_PRIOR = 1.0  # pixels of error, at one sample, that a slant of 1 costs

GRID = (9, 5, 41)  # values of ahead, left and turn, among which ECC's starts are chosen
STARTS = 3
ECC_STOP = (cv2.TERM_CRITERIA_COUNT | cv2.TERM_CRITERIA_EPS, 25, 1e-5)

PARTICLES = ROUNDS = 50  # these three are the paper's
PULL = 2.0
LEAST_INERTIA, MOST_INERTIA = 0.1, 1.1
NARROWING = (1.0, 0.3, 0.08)  # the share of the bounds that each swarm searches, round the best of the last


class Registration(NamedTuple):
    """Where a picture was taken from, and how well it then matches, as a correlation of up to 1.

    `pose` is the camera's, in the frame that it had when taught, and in units of the distance to what it saw.
    """

    pose: Pose
    match: float


def register_by_ecc(model: ViewModel, view: TaughtView) -> Registration:
    """ECC only refines, so it starts from the best of a grid of motions, and goes from coarse to fine."""
    axes = [np.linspace(-bound, bound, count) for bound, count in zip(BOUNDS, GRID, strict=False)]
    grid = np.array(list(product(*axes, [0.0], [0.0])))
    coarse = band_pass(view, COARSE)
    fine = band_pass(view, FINE)
    starts = grid[np.argsort(-correlations(model.coarse, coarse, model.homographies(grid)))[:STARTS]]
    taught = band_pass(model.view, COARSE)
    rough = np.array([_ecc(taught, coarse, start, 4) for start in model.homographies(starts)])
    best = int(correlations(model.fine, fine, rough).argmax())
    homography = _ecc(band_pass(model.view, 2 * FINE), band_pass(view, 2 * FINE), rough[best], 2)
    homography = _ecc(band_pass(model.view, FINE), fine, homography, 1)
    match = correlations(model.fine, fine, homography[None])[0]
    return Registration(Pose(*_motion_of(model, homography, starts[best])[:3].tolist()), float(match))


def _ecc(taught: Greys, picture: Greys, start: Floats, every: int) -> Floats:
    """On every so many pixels. Where ECC does not converge, the start is kept."""
    scale = np.diag([every, every, 1.0])
    small = (np.linalg.inv(scale) @ start @ scale / start[2, 2]).astype(np.float32)
    taught, picture = (np.ascontiguousarray(greys[::every, ::every]) for greys in (taught, picture))
    try:
        _, found = cv2.findTransformECC(taught, picture, small, cv2.MOTION_HOMOGRAPHY, ECC_STOP, None, 1)  # pyright: ignore
    except cv2.error:
        return start
    return scale @ found @ np.linalg.inv(scale) if np.isfinite(found).all() else start


def _motion_of(model: ViewModel, homography: Floats, guess: Floats) -> Floats:
    """The motion that moves the picture's detail most nearly as the homography does."""
    pixels = model.fine.pixels[:, :200]
    wanted = warped(homography, pixels)

    def errors(motion: Floats) -> Floats:
        return np.append(warped(model.homographies(motion[None])[0], pixels) - wanted, SLANT_PRIOR * motion[3])

    return least_squares(errors, guess, method="lm", max_nfev=200).x


def register_by_swarm(model: ViewModel, view: TaughtView) -> Registration:
    """The paper's swarm and its sum of squared differences, which on normalised greys is 2 - 2 * correlation.

    The paper searches a shift, two scales and a roll, which cannot tell a step aside from a turn. This searches the
    robot's own motion. It does so three times, each more narrowly, since one swarm ends pixels from the best.
    """
    random = np.random.default_rng(0)
    motion = np.zeros(len(BOUNDS))
    match = -1.0
    for layer, share in zip((model.coarse, model.fine, model.fine), NARROWING, strict=True):
        picture = band_pass(view, layer.blur)
        reach = BOUNDS * [share, share, share, 1.0, share]
        motion, match = _swarm(
            lambda motions, layer=layer, picture=picture: correlations(layer, picture, model.homographies(motions)),
            motion,
            reach,
            random,
        )
    return Registration(Pose(*motion[:3].tolist()), match)


def _swarm(
    score: Callable[[Floats], Floats], centre: Floats, reach: Floats, random: np.random.Generator
) -> tuple[Floats, float]:
    """The motion with the best score, and that score. The inertia falls steadily, from its most to its least."""
    # Each particle's turn makes up for its step aside. Otherwise the best motions lie in a narrow, slanting valley.
    axes = np.diag(reach)
    axes[1, 2] = -reach[1]
    places = random.uniform(-1, 1, (PARTICLES, len(centre)))
    places[0] = 0.0
    speeds = np.zeros_like(places)
    own_best = places.copy()
    own_scores = score(centre + places @ axes)
    for inertia in np.linspace(MOST_INERTIA, LEAST_INERTIA, ROUNDS):
        to_own, to_all = PULL * random.random((2, *places.shape))
        pulls = to_own * (own_best - places) + to_all * (own_best[own_scores.argmax()] - places)
        speeds = (inertia * speeds + pulls).clip(-0.5, 0.5)
        places = (places + speeds).clip(-1, 1)
        scores = score(centre + places @ axes)
        is_better = scores > own_scores
        own_best[is_better] = places[is_better]
        own_scores[is_better] = scores[is_better]
    return centre + own_best[own_scores.argmax()] @ axes, float(own_scores.max())


METHODS = {"ecc": register_by_ecc, "swarm": register_by_swarm}
