"""A world's loose things as bodies in MuJoCo, kept in step with the record of where each is."""

from collections.abc import Collection, Sequence

import mujoco
import numpy as np

from ....configs.schemas.things import ROBOT, Thing
from ....core.arrays import Floats
from ....core.geometry import Vector
from ..colours import colour_in
from ..simulator import ThingTruth
from ..things.loose_things import LooseThings
from .scene import ANY, THINGS

PLAIN = (51, 153, 77)  # of a thing that has no colour
HAND = "thymos hand"  # a person's, and the weld by which it holds a thing out


def add_things(spec: mujoco.MjSpec, things: Sequence[Thing], solid: bool) -> None:
    """Things that are `solid` are free bodies, which sleep while they rest. Others can only be seen."""
    if solid and things:
        spec.option.enableflags |= mujoco.mjtEnableBit.mjENBL_SLEEP
    for number, thing in enumerate(things):
        body = spec.worldbody.add_body(name=_name(number), mocap=not solid, pos=[number, 0, -10])
        if solid:
            body.add_freejoint()
        body.add_geom(
            type=mujoco.mjtGeom.mjGEOM_BOX,
            size=np.divide(thing.size, 2),
            mass=thing.mass,
            friction=[thing.friction, 0.005, 0.0001],
            group=THINGS,
            rgba=[*np.divide(colour_in(thing.colour) or PLAIN, 255), 1],
            contype=int(solid),
            conaffinity=ANY if solid else 0,
        )
    if solid and things:
        spec.worldbody.add_body(name=HAND, mocap=True, pos=[0, 0, -10])
        weld = {"type": mujoco.mjtEq.mjEQ_WELD, "objtype": mujoco.mjtObj.mjOBJ_BODY, "active": False}
        grasp = spec.add_equality(name=HAND, name1=HAND, name2=_name(0), **weld)
        grasp.data[:11] = 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1  # the thing has the hand's own pose


def _name(number: int) -> str:
    return f"thymos thing {number}"


class ThingBodies:
    """The bodies of things. The physics moves those that are solid, and the record moves any.

    The record changes when a scenario, a person or a simple gripper moves a thing. What they hold touches nothing.
    """

    def __init__(self, model: mujoco.MjModel, data: mujoco.MjData, record: LooseThings) -> None:
        self._model = model
        self._data = data
        self._record = record
        self._bodies = [model.body(_name(number)).id for number in range(len(record.described))]
        self._agreed: list[tuple[Vector, str | None] | None] = [None] * len(self._bodies)
        self._carried = set[int]()
        self._held_out: dict[int, str] = {}  # by whom
        self._middles = np.zeros((len(self._bodies), 3))

    def body_of(self, number: int) -> int:
        return self._bodies[number]

    def hold_out(self, number: int, person: str, middle: Floats, attitude: Floats) -> int:
        """Make a thing that a person has solid again, at a pose. It is theirs until they `let_go`. Gives its body."""
        body = self._bodies[number]
        self._data.joint(self._model.body_jntadr[body]).qpos[:] = (*middle, *attitude)
        self._make_solid(number, True)
        self._held_out[number] = person
        return body

    def let_go(self, number: int) -> None:
        del self._held_out[number]

    def follow_record(self, truths: Sequence[ThingTruth]) -> None:
        """Move each body whose thing has been moved by other means than the physics."""
        for number, truth in enumerate(truths):
            if (truth.at, truth.holder) != self._agreed[number] or number in self._carried:
                self._place(number, truth)

    def update_record(self, gripped: Collection[int]) -> None:
        """Note where the physics has taken each thing. `gripped` are the bodies between the arm's fingers."""
        data = self._data
        middles = data.xpos[self._bodies]
        moved = np.flatnonzero((middles != self._middles).any(axis=1)).tolist()
        self._middles = middles
        for number in sorted({*moved} - self._carried):
            body = self._bodies[number]
            x, y, z = data.xpos[body].tolist()
            height = float(np.abs(data.xmat[body, 6:]) @ self._record.described[number].size)  # it may have toppled
            holder = self._held_out.get(number) or (ROBOT if body in gripped else None)
            self._agreed[number] = now = (x, y, z - height / 2), holder
            self._record.put(number, *now)

    def _place(self, number: int, truth: ThingTruth) -> None:
        model = self._model
        body = self._bodies[number]
        middle = np.add(truth.at, (0, 0, truth.size[2] / 2))
        self._agreed[number] = truth.at, truth.holder
        if model.body_mocapid[body] >= 0:
            self._data.mocap_pos[model.body_mocapid[body]] = middle
            return
        joint = self._data.joint(model.body_jntadr[body])
        joint.qpos[:] = (*middle, 1, 0, 0, 0)
        joint.qvel[:] = 0
        self._make_solid(number, not truth.holder)

    def _make_solid(self, number: int, is_solid: bool) -> None:
        geom = self._model.body_geomadr[self._bodies[number]]
        self._model.geom_contype[geom] = 1 if is_solid else 0
        self._model.geom_conaffinity[geom] = ANY if is_solid else 0
        if is_solid:
            self._carried.discard(number)
        else:
            self._carried.add(number)
