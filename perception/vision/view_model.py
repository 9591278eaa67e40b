"""How a taught picture changes as the robot moves, if what it shows is roughly one upright plane.

A motion is five numbers: the camera's `ahead`, `left` and `turn` from where the picture was taught, the plane's
`slant`, and a `nod` of the camera. Lengths are in units of the distance to the plane, which a picture does not tell.
"""

import math
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from ...configs.schemas.taught_views import TaughtView
from ...core.arrays import Floats
from ...hal.lens import Lens
from ...hal.messages import Image

WIDTH = 320  # pixels, at which views are kept and compared
FINE, COARSE = 1.0, 5.0  # pixels of blur
DETAIL = 1.5  # greys a pixel, from which a slope is more than noise
LEAST_DETAIL = 0.02  # of the pixels
SAMPLES = 1200
LEAST_OVERLAP = 0.4  # of the samples
REGISTRATION_ERROR = 0.03  # pixels, over the whole picture; twice the worst that simulated pictures give

Greys = NDArray[np.float32]


class Layer(NamedTuple):
    """Some `pixels` of a picture, as columns of (x, y, 1), and its `values` there at one `blur`."""

    blur: float
    pixels: Floats
    values: Greys


def view_from(photo: Image, lens: Lens, like: TaughtView | None = None) -> TaughtView:
    """The photo in grey and with no distortion, at the size and the field of view of another view if one is given."""
    width = min(WIDTH, lens.width)
    lens = lens.resized(width, max(1, round(lens.height * width / lens.width)))
    small = cv2.resize(cv2.cvtColor(photo, cv2.COLOR_RGB2GRAY), (lens.width, lens.height), interpolation=cv2.INTER_AREA)
    height, width = (like.greys if like else small).shape
    fov = like.fov if like else lens.fov
    perfect = Lens.pinhole(width, height, fov).matrix
    distortion = np.array(lens.distortion or [0.0] * 4)
    xs, ys = cv2.initUndistortRectifyMap(lens.matrix, distortion, np.eye(3), perfect, (width, height), cv2.CV_32FC1)
    greys = cv2.remap(small, xs, ys, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)
    return TaughtView(np.asarray(greys, np.uint8), fov)


def band_pass(view: TaughtView, blur: float) -> Greys:
    """Its detail of about that size [pixels]. Noise is finer, and a change of lighting is broader."""
    greys = view.greys.astype(np.float32)
    return np.asarray(cv2.GaussianBlur(greys, (0, 0), blur) - cv2.GaussianBlur(greys, (0, 0), 4 * blur), np.float32)


class ViewModel:
    """A taught view, made ready for other pictures to be compared with it.

    Attributes:
        fine: Samples of it where it has detail.
        coarse: Samples of all of it, blurred.
        blind_spot: How far, in units of the distance to the plane, the camera could be from the taught pose with no
            change that registration can measure. It is infinite for a view with too little detail.
    """

    def __init__(self, view: TaughtView) -> None:
        self.view = view
        height, width = view.greys.shape
        lens = Lens.pinhole(width, height, view.fov)
        focal = lens.focal[0]
        self._projection = np.array([[lens.centre[0], -focal, 0], [lens.centre[1], 0, -focal], [1, 0, 0]])
        greys = band_pass(view, FINE)
        slopes = np.dstack([np.gradient(greys, axis=1), np.gradient(greys, axis=0)])
        is_detailed = np.linalg.norm(slopes, axis=2) > DETAIL
        self.fine = self._layer(FINE, is_detailed)
        self.coarse = self._layer(COARSE, np.ones_like(is_detailed))
        self.blind_spot = self._blind_spot(slopes) if is_detailed.mean() >= LEAST_DETAIL else math.inf

    def homographies(self, motions: Floats) -> Floats:
        """For each row of motions, the map from the taught picture's pixels to those of the moved camera."""
        ahead, left, turn, slant, nod = motions.T
        zero = np.zeros(len(motions))
        one = zero + 1
        moved = [[1 - ahead, -ahead * slant, zero], [-left, 1 - left * slant, zero], [zero, zero, one]]
        turned = [[np.cos(turn), np.sin(turn), zero], [-np.sin(turn), np.cos(turn), zero], [zero, zero, one]]
        nodded = [[np.cos(nod), zero, np.sin(nod)], [zero, one, zero], [-np.sin(nod), zero, np.cos(nod)]]
        moved, turned, nodded = (np.moveaxis(np.array(matrices), 2, 0) for matrices in (moved, turned, nodded))
        return self._projection @ nodded @ turned @ moved @ np.linalg.inv(self._projection)

    def _layer(self, blur: float, mask: NDArray[np.bool_]) -> Layer:
        where = np.argwhere(mask)
        rows, columns = where[np.random.default_rng(0).permutation(len(where))[:SAMPLES]].T
        return Layer(blur, np.array([columns, rows, np.ones(len(rows))]), band_pass(self.view, blur)[rows, columns])

    def _blind_spot(self, slopes: Floats) -> float:
        """Only motion across an edge shows. A step aside with a turn back is what changes the picture least."""
        step = 1e-4
        pixels = self.fine.pixels
        flows = (warped(self.homographies(step * np.eye(5)[[0, 1, 2, 4]]), pixels) - pixels[:2]) / step
        sampled = slopes[pixels[1].astype(int), pixels[0].astype(int)].T
        changes = (flows * sampled).sum(axis=1)
        information = changes @ changes.T / np.square(sampled).sum()
        variances = np.linalg.inv(information + 1e-9 * np.eye(4)).diagonal()
        return REGISTRATION_ERROR * math.sqrt(variances[:2].sum())


def warped(homographies: Floats, pixels: Floats) -> Floats:
    """Rows of x and y, for each homography."""
    moved = homographies @ pixels
    return moved[..., :2, :] / np.maximum(moved[..., 2:, :], 1e-6)


def correlations(layer: Layer, picture: Greys, homographies: Floats) -> Floats:
    """How well the picture matches under each homography, from -1 to 1. It has had the layer's `band_pass`."""
    xs, ys = np.ascontiguousarray(
        warped(homographies.astype(np.float32), layer.pixels.astype(np.float32)).swapaxes(0, 1)
    )
    height, width = picture.shape
    is_shown = (xs >= 0) & (xs <= width - 1) & (ys >= 0) & (ys <= height - 1)
    seen = cv2.remap(picture, xs, ys, cv2.INTER_LINEAR) * is_shown
    energy = (is_shown @ np.square(layer.values)) * np.square(seen).sum(axis=1)
    return np.where(is_shown.mean(axis=1) >= LEAST_OVERLAP, seen @ layer.values / np.sqrt(energy + 1e-9), -1.0)
