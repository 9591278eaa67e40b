"""Telling clear floor, stairs down and obstacles apart, after Hwang and Hwang's self-organising convolutional network.

Their picture is of a line of light on the floor. Ours is the floor's profile, from the depth camera. The kernels are
clusters of the profiles' own patches, which `benchmarks/floor_ahead.py` finds before it fits the last layer.
"""

from functools import cache
from typing import Literal, NamedTuple, get_args

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ...configs.shipped import FOLDER
from ...core.arrays import Floats
from ...core.errors import ThymosError
from ...core.geometry import Points
from ...hal.messages import DepthImage

FloorKind = Literal["clear", "stairs", "obstacle"]
FLOOR_KINDS: tuple[FloorKind, ...] = get_args(FloorKind)
NETWORK, FORMAT = FOLDER / "floor.npz", 1
SIDE = 19  # pixels of a profile, each way
KERNEL = 5  # pixels
POOLS = (0, 4, 8, 11, 15)  # where each C-cell's field begins, in rows and in columns
BIAS = 0.5  # the paper's epsilon, which favours the fuller of two kernels that match wholly
RISE = 0.03  # m for each row of a profile
STRETCH, HALF_WIDTH = 1.0, 0.2  # m, of the strip of floor that is judged
LINES = 9  # along the strip
LEAST_READ = 0.7  # the share of its points that must have a reading

Profile = NDArray[np.bool_]


class FloorNetwork(NamedTuple):
    """The `kernels`, each a row of `KERNEL` squared pixels, and the last layer's `weights`, with its bias last."""

    kernels: Floats
    weights: Floats

    def classify(self, profile: Profile) -> FloorKind:
        return FLOOR_KINDS[int((features(profile, self.kernels) @ self.weights).argmax())]


@cache
def shipped_network() -> FloorNetwork:
    with np.load(NETWORK, allow_pickle=False) as file:
        if file["format"] != FORMAT:
            raise ThymosError(f"{NETWORK} is of another format. Make it anew with benchmarks/floor_ahead.py --train.")
        return FloorNetwork(file["kernels"].astype(np.float64), file["weights"].astype(np.float64))


def strip_of(image: DepthImage) -> Points:
    """Points in the robot's frame, by distance and then from side to side. It begins at the nearest floor in view."""
    nearest = image.height * image.focal_length / ((len(image.depths) - 1) / 2)
    aheads, lefts = np.linspace(nearest, nearest + STRETCH, SIDE), np.linspace(-HALF_WIDTH, HALF_WIDTH, LINES)
    return np.stack(np.meshgrid(aheads, lefts, indexing="ij"), axis=-1)


def profile_of(image: DepthImage) -> Profile | None:
    """A column for each distance, with the heights at which the rays to the floor there end. None if few are read."""
    rows, columns = image.depths.shape
    aheads, lefts = np.moveaxis(strip_of(image), -1, 0)
    downs = np.rint((rows - 1) / 2 + image.focal_length * image.height / aheads).astype(np.intp).clip(0, rows - 1)
    across = np.rint((columns - 1) / 2 - image.focal_length * lefts / aheads).astype(np.intp).clip(0, columns - 1)
    depths = image.depths[downs, across]
    is_read = depths > 0
    if is_read.mean() < LEAST_READ:
        return None
    falls = np.maximum(downs - (rows - 1) / 2, 0.5) / image.focal_length
    levels = np.rint((image.height - falls * depths)[is_read] / RISE).clip(-(SIDE // 2), SIDE // 2).astype(np.intp)
    profile = np.zeros((SIDE, SIDE), np.bool_)
    profile[SIDE // 2 - levels, np.nonzero(is_read)[0]] = True
    return profile


def patches_of(profile: Profile) -> Floats:
    """The pixels round each pixel, as a row."""
    padded = np.pad(profile.astype(np.float64), KERNEL // 2)
    return sliding_window_view(padded, (KERNEL, KERNEL)).reshape(SIDE, SIDE, -1)


def features(profile: Profile, kernels: Floats) -> Floats:
    """The S-cells' matches with each kernel (the paper's equations 2 and 3), pooled by the C-cells; and a one."""
    matches = patches_of(profile) @ (kernels.T / (BIAS + kernels.sum(axis=1)))
    pooled = np.maximum.reduceat(np.maximum.reduceat(matches, POOLS, axis=0), POOLS, axis=1)
    return np.append(pooled.ravel(), 1.0)
