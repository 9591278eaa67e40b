"""A depth camera's picture of upright things on a level floor. The tops of low things are not drawn."""

import math

import numpy as np

from ...configs.robot import DepthCamera
from ...core.geometry import Point, Pose
from ..messages import DepthImage
from .drive import PERSON_RADIUS
from .floor import Floor
from .kernels import fan_to_shapes


def render(
    camera: DepthCamera, floor: Floor, pose: Pose, people: list[Point], random: np.random.Generator
) -> DepthImage:
    focal = camera.columns / 2 / math.tan(camera.fov / 2)
    angles = np.arctan(((camera.columns - 1) / 2 - np.arange(camera.columns)) / focal)
    rise = (((camera.rows - 1) / 2 - np.arange(camera.rows)) / focal)[:, None]  # of each row's rays, for a metre ahead
    depths = np.where(rise < 0, camera.height / np.maximum(-rise, 1e-9), np.inf).repeat(camera.columns, axis=1)
    for top in (*floor.heights, math.inf):
        ranges = floor.ranges(pose, angles, camera.range / math.cos(camera.fov / 2), top)
        fan_to_shapes(np.array([(*at, 0.0, 0.0, PERSON_RADIUS) for at in people]).reshape(-1, 5), *pose, angles, ranges)
        ahead = np.minimum(ranges * np.cos(angles), 2 * camera.range)
        depths = np.where(camera.height + rise * ahead <= top, np.minimum(depths, ahead), depths)
    depths += random.normal(0, camera.noise, depths.shape) * depths**2
    return DepthImage(np.where(depths > camera.range, np.inf, depths), focal, camera.height)
