"""Static friction between a gripper's fingers and a thing, which MuJoCo's own contacts lack.

A held thing creeps in MuJoCo for two reasons. Its friction is a damper, which bears a load only while it moves. And its
contacts leave out the centripetal and Coriolis terms, so the thing drifts outwards, at about 2 mm/s while a base turns.
`noslip`, `impratio` and a harder contact touch only the first, and the last of them makes the contact rattle.

Both are mended here in the contacts' reference acceleration. The solver still finds every force, within its friction
cone, so a thing that is held too lightly slips and falls. No other contact is changed.
"""

import math

import mujoco
import numpy as np
from numba import njit
from numpy.typing import NDArray

from ....core.arrays import Floats
from ....core.small_vectors import Triple, cross, dot, plus, scaled, triple

SKIN_STIFFNESS = 10000.0  # m/s^2 for each metre of stretch, as MuJoCo gives a contact's stiffness
MOST_STRETCH = 5e-5  # m, beyond which the thing slides on the skin
PATCH_RADIUS = 0.02  # m, at which a twist is counted as a stretch


@njit(cache=True)
def _stretch(stretch: Floats, before: Floats, tool: Floats, axes: Floats, centre: Floats, turned: Floats) -> float:
    """Add to `stretch` the thing's move along the tool's x and z and about its y. Gives the part that was a slide [m].

    `before` has the thing's last attitude in the tool's frame, and then its last centre.
    """
    offset = plus(triple(centre), triple(tool), -1.0)
    twist = 0.0
    for row in range(3):
        x, z = dot(triple(axes[0::3]), triple(turned[row::3])), dot(triple(axes[2::3]), triple(turned[row::3]))
        twist += (x * before[row, 1] - z * before[row, 0]) / 2
        before[row, 0], before[row, 1] = x, z
    x, z = dot(triple(axes[0::3]), offset), dot(triple(axes[2::3]), offset)
    stretch[0] += x - before[3, 0]
    stretch[1] += z - before[3, 1]
    stretch[2] += twist * PATCH_RADIUS
    before[3, 0], before[3, 1] = x, z
    size = math.sqrt(dot(triple(stretch), triple(stretch)))
    if size > MOST_STRETCH:
        stretch *= MOST_STRETCH / size
    return max(0.0, size - MOST_STRETCH)


@njit(cache=True)
def _wanted(stretch: Floats, axes: Floats, coasting: Floats) -> tuple[Triple, Triple]:
    """The linear and the angular acceleration that the thing should have, beyond what MuJoCo asks of it."""
    pull = plus(scaled(triple(axes[0::3]), stretch[0]), triple(axes[2::3]), stretch[1])
    linear = plus(triple(coasting), pull, -SKIN_STIFFNESS)
    return linear, plus(triple(coasting[3:]), triple(axes[1::3]), -SKIN_STIFFNESS * stretch[2] / PATCH_RADIUS)


@njit(cache=True)
def _refer(
    references: Floats,
    pairs: NDArray[np.int32],
    addresses: NDArray[np.int32],
    points: Floats,
    frames: Floats,
    geoms: NDArray[np.int32],
    centre: Floats,
    stretch: Floats,
    axes: Floats,
    coasting: Floats,
) -> None:
    """Add what is wanted to each contact between the `geoms`, which are the two faces and then the thing."""
    linear, angular = _wanted(stretch, axes, coasting)
    for index in range(len(pairs)):
        first, second = pairs[index]
        face, thing, sign = (first, second, 1.0) if second == geoms[2] else (second, first, -1.0)
        if thing == geoms[2] and (face == geoms[0] or face == geoms[1]) and addresses[index] >= 0:
            there = plus(linear, cross(angular, plus(triple(points[index]), triple(centre), -1.0)), 1.0)
            for axis in range(3):
                references[addresses[index] + axis] += sign * dot(triple(frames[index, 3 * axis :]), there)


class StaticFriction:
    """The stepper of a simulation whose gripper may hold a thing. The fingers' skin stretches, and then lets it slide.

    `sliding` is the speed [m/s] at which the thing slid in the last step.
    """

    def __init__(self, model: mujoco.MjModel, data: mujoco.MjData, tool: int, faces: list[int]) -> None:
        self._model = model
        self._data = data
        self._tool = tool
        self._tool_pose = data.xpos[tool], data.xmat[tool]
        self._faces = faces
        self._geoms = np.zeros(3, np.int32)
        self._stretch = np.zeros(3)
        self._before = np.zeros((4, 2))
        self._changing = np.zeros((6, model.nv))
        self._halves = self._changing[:3], self._changing[3:]
        self._thing_pose = self._tool_pose
        self.thing: int | None = None
        self.sliding = 0.0

    def hold(self, thing: int | None) -> None:
        """Say which body is between the fingers, if one is. The faces take on its friction."""
        if thing == self.thing:
            return
        self.thing = thing
        self.sliding = 0.0
        if thing is not None:
            geom = self._model.body_geomadr[thing]
            self._geoms[:] = *self._faces, geom
            self._model.geom_friction[self._faces, 0] = self._model.geom_friction[geom, 0]  # theirs has the priority
            self._thing_pose = self._data.xpos[thing], self._data.xmat[thing]
            _stretch(self._stretch, self._before, *self._tool_pose, *self._thing_pose)
            self._stretch[:] = 0.0

    def step(self, count: int) -> None:
        model = self._model
        data = self._data
        if self.thing is None:
            return mujoco.mj_step(model, data, count)
        centre = self._thing_pose[0]
        mujoco.mj_jacDot(model, data, *self._halves, centre, self._tool)
        coasting = self._changing.dot(data.qvel)
        for _ in range(count):
            mujoco.mj_step1(model, data)
            slid = _stretch(self._stretch, self._before, *self._tool_pose, *self._thing_pose)
            contact = data.contact
            contacts = contact.geom, contact.efc_address, contact.pos, contact.frame
            _refer(data.efc_aref, *contacts, self._geoms, centre, self._stretch, self._tool_pose[1], coasting)
            mujoco.mj_step2(model, data)
            self.sliding = slid / model.opt.timestep
        return None
