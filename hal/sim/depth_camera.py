"""A depth camera's picture of upright things, and of the ground. The tops of low things are not drawn."""

import math
from functools import lru_cache

import numpy as np
from numba import njit

from ...configs.schemas.robot import DepthCamera
from ...core.arrays import Floats
from ...core.geometry import Point, Pose
from ...core.seeds import array_stream
from ..messages import DepthImage
from .drive import PERSON_RADIUS
from .floor import Floor
from .ground import Eye
from .ray_casting import fan_to_shapes

SPARE_DRAWS = 200_000


def render(
    camera: DepthCamera,
    floor: Floor,
    pose: Pose,
    people: list[Point],
    random: np.random.Generator,
    eye: Eye | None = None,
) -> DepthImage:
    """With no `eye` the camera is level, at its own height. Upright things are always drawn as if it were level."""
    focal, angles, pool = _optics(camera.columns, camera.rows, camera.fov)
    tops = np.array([*floor.heights, math.inf])
    discs = np.array([(*at, 0.0, 0.0, PERSON_RADIUS) for at in people])
    ranges = np.array([floor.ranges(pose, angles, camera.range / math.cos(camera.fov / 2), top) for top in tops])
    for layer in ranges if people else ():
        fan_to_shapes(discs, *pose, angles, layer)
    draws = pool[random.integers(SPARE_DRAWS) :][: camera.rows * camera.columns].reshape(camera.rows, -1)
    if floor.ground.is_level:
        ground = _level_floor(camera.columns, camera.rows, focal, camera.height, camera.range)
    else:
        eye = eye or Eye.level(pose, camera.height)
        ground = floor.ground.depths(eye, camera.rows, camera.columns, focal, camera.range)
    height = float(eye.position[2]) if eye else camera.height
    depths = _paint(ground, ranges * np.cos(angles), tops, draws, focal, height, camera.range, camera.noise)
    return DepthImage(depths, focal, camera.height)


@lru_cache(4)
def _optics(columns: int, rows: int, fov: float) -> tuple[float, Floats, Floats]:
    """The focal length, each column's angle, and normal draws, since fresh ones for each picture are slow."""
    focal = columns / 2 / math.tan(fov / 2)
    pool = array_stream(0, "depth noise").standard_normal(rows * columns + SPARE_DRAWS)
    return focal, np.arctan(((columns - 1) / 2 - np.arange(columns)) / focal), pool


@lru_cache(4)
def _level_floor(columns: int, rows: int, focal: float, height: float, reach: float) -> Floats:
    falls = (np.arange(rows) - (rows - 1) / 2) / focal
    depths = np.divide(height, falls, out=np.full(rows, 2.0 * reach), where=falls > 0)
    return np.repeat(depths[:, None], columns, axis=1)


@njit("f8[:, ::1](f8[:, ::1], f8[:, ::1], f8[::1], f8[:, ::1], f8, f8, f8, f8)", cache=True, fastmath={"nnan", "nsz"})
def _paint(
    ground: Floats, aheads: Floats, tops: Floats, draws: Floats, focal: float, height: float, reach: float, noise: float
) -> Floats:
    """`aheads` has, for each of the `tops`, each column's depth to the first thing that is at least so tall."""
    depths = ground.copy()
    for row in range(len(depths)):
        rise = ((len(depths) - 1) / 2 - row) / focal  # of its rays, for a metre ahead
        for layer in range(len(tops)):
            for column in range(depths.shape[1]):
                ahead = min(aheads[layer, column], 2 * reach)
                depths[row, column] = min(
                    depths[row, column], ahead if height + rise * ahead <= tops[layer] else np.inf
                )
        for column in range(depths.shape[1]):
            depth = depths[row, column] * (1 + noise * draws[row, column] * depths[row, column])
            depths[row, column] = np.inf if depth > reach else depth
    return depths
