"""A level camera's picture of the walls, the floor and what hangs on them, drawn with no OpenGL."""

import math
from collections.abc import Sequence

import numpy as np
import PIL.Image

from ...configs.schemas.robot import CameraSettings
from ...configs.schemas.world import Picture
from ...core.geometry import Pose
from ..messages import Image
from .floor import Floor

REACH, CEILING = 20.0, 2.5  # m
HANGS_OFF = 0.12  # m by which a picture may be behind its wall's cells, and still show
_WALL, _FLOOR, _ABOVE = (222, 216, 204), (150, 122, 96), (240, 240, 240)


def photograph(camera: CameraSettings, floor: Floor, pose: Pose, pictures: Sequence[Picture]) -> Image:
    focal = camera.width / 2 / math.tan(camera.fov / 2)
    lefts = ((camera.width - 1) / 2 - np.arange(camera.width)) / focal  # of each column's ray, for a metre ahead
    rises = (((camera.height - 1) / 2 - np.arange(camera.height)) / focal)[:, None]
    angles = np.arctan(lefts)
    aheads = np.minimum(floor.ranges(pose, angles, REACH, camera.mount), REACH) * np.cos(angles)
    heights = (camera.mount + rises * aheads)[..., None]
    image = np.where(heights < 0, _FLOOR, np.where(heights > CEILING, _ABOVE, np.outer(0.97**aheads, _WALL))).astype(
        np.uint8
    )
    for picture in pictures:
        x, y, yaw = picture.at.inward(*pose)  # x is out from the wall, and y is to the right of someone who looks at it
        closing = np.sin(yaw) * lefts - np.cos(yaw)
        distances = x / np.maximum(closing, 1e-9)
        across = (y + distances * (np.sin(yaw) + np.cos(yaw) * lefts)) / picture.width + 0.5
        if not len(columns := np.flatnonzero((x > 0) & (abs(across - 0.5) < 0.5) & (distances < aheads + HANGS_OFF))):
            continue
        photo = picture.image
        shown = max(1, min(photo.width, round(focal * picture.width / distances[columns].min())))
        pixels = np.asarray(
            photo.resize((shown, max(1, shown * photo.height // photo.width)), PIL.Image.Resampling.BOX)
        )
        down = (
            0.5
            - (camera.mount + rises * distances[columns] - picture.height) * photo.width / photo.height / picture.width
        )
        rows, within = np.nonzero(abs(down - 0.5) < 0.5)
        image[rows, columns[within]] = pixels[
            (down[rows, within] * len(pixels)).astype(int), (across[columns[within]] * shown).astype(int)
        ]
    return image
