"""The dock's marker in MuJoCo's scene, for the pictures that MuJoCo itself draws."""

import mujoco
import numpy as np

from ....configs.schemas.world import World
from ..camera import PIXELS_A_CELL, marker_poster
from .scene import THINGS, about_z

HALF_THICKNESS = 0.0002  # m


def add_marker(spec: mujoco.MjSpec, world: World) -> None:
    """A thin tile for each cell. Nothing collides with them."""
    if (poster := marker_poster(world)) is None:
        return
    greys = np.asarray(poster.image)[::PIXELS_A_CELL, ::PIXELS_A_CELL, 0] / 255
    cell = poster.width / len(greys)
    middle = (len(greys) - 1) / 2
    card = spec.worldbody.add_body(pos=[*poster.at.point, poster.height], quat=about_z(poster.at.yaw))
    for (row, column), grey in np.ndenumerate(greys):
        card.add_geom(
            type=mujoco.mjtGeom.mjGEOM_BOX,
            pos=[0, (column - middle) * cell, (middle - row) * cell],
            size=[HALF_THICKNESS, cell / 2, cell / 2],
            rgba=[grey, grey, grey, 1],
            group=THINGS,
            contype=0,
            conaffinity=0,
        )
