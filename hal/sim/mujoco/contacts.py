"""What the robot really touches."""

import mujoco
import numpy as np

from ....core.arrays import Floats
from ....core.geometry import Point
from .bodies import Chassis, SixLegs
from .scene import GROUND, ROBOT, WALLS

PARTED_AFTER = 0.3  # s without contact, after which the next counts as new
FOOT = 0.2  # the share of the torso's height, round a foot's centre, within which a contact is the foot's


class Contacts:
    """What the chassis touches in MuJoCo, with counts of its collisions and strikes.

    `loads` has the force [N] on each foot, and `obstacle` is where a wall or an obstacle is touched, if one is. A
    strike is the torso touching the ground. To a robot with legs, an obstacle that it can step onto is ground.
    """

    def __init__(self, model: mujoco.MjModel, data: mujoco.MjData, chassis: Chassis) -> None:
        self._data = data
        self._legs = chassis if isinstance(chassis, SixLegs) else None
        self._kinds = model.geom_group.tolist()
        self._links = model.body_weldid[model.geom_bodyid].tolist()
        self._torso = model.body(chassis.torso).id
        self._near = (FOOT * chassis.height + (chassis.legs.foot_radius if chassis.legs else 0.0)) ** 2
        self._shins = {int(body): leg for leg, body in enumerate(self._legs.shins)} if self._legs else {}
        if self._legs:
            for geom in np.flatnonzero((model.geom_group == WALLS) & (2 * model.geom_pos[:, 2] < chassis.height)):
                self._kinds[geom] = GROUND
        self.loads: Floats = np.zeros(6)
        self.obstacle: Point | None = None
        self.collisions = self.strikes = 0
        self._hit_at = self._struck_at = -np.inf

    def update(self, sitting: bool) -> None:
        data = self._data
        contact = data.contact
        now = data.time
        self.loads = np.zeros(6)
        feet = self._legs.feet().tolist() if self._legs else []
        if now - self._hit_at > 0.06:  # a switch stays pressed while a contact chatters
            self.obstacle = None
        rows = zip(contact.geom.tolist(), contact.efc_address.tolist(), contact.pos.tolist(), strict=True)
        for (first, second), address, (x, y, z) in rows:
            ours, other = (first, second) if self._kinds[first] == ROBOT else (second, first)
            if self._kinds[ours] != ROBOT or self._kinds[other] not in (GROUND, WALLS):
                continue
            if address < 0 or (force := data.efc_force[address]) <= 0:
                continue
            if self._kinds[other] == WALLS:
                if now - self._hit_at > PARTED_AFTER:
                    self.collisions += 1
                self._hit_at = now
                self.obstacle = (x, y)
            elif (leg := self._shins.get(self._links[ours])) is not None:
                if (x - feet[leg][0]) ** 2 + (y - feet[leg][1]) ** 2 + (z - feet[leg][2]) ** 2 < self._near:
                    self.loads[leg] += force
            elif self._links[ours] == self._torso:
                if not sitting and now - self._struck_at > PARTED_AFTER:
                    self.strikes += 1
                self._struck_at = now
