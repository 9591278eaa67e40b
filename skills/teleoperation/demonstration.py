"""The motion that an operator has shown: kept for `Replay`, or gone over again at a gesture."""

import math
from collections import deque
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from ...core.arrays import Floats
from ..contact.teaching import keep_motion

if TYPE_CHECKING:
    from ..contact.arm import Arm
    from .steering import ToolSteering

LEAST_MOVE = 1e-3  # rad of any joint; pauses are left out
REACHED = 2e-4  # m or rad


class Waypoint(NamedTuple):
    """One moment of a demonstration: the joints' angles, the spring's goal, the tool's attitude and the grip."""

    angles: Floats
    goal: Floats
    attitude: Floats
    gripping: bool
    holding: bool


class Demonstration:
    """The waypoints that the operator has led the tool through."""

    def __init__(self) -> None:
        self._waypoints: list[Waypoint] = []
        self._ahead = deque[Waypoint]()

    def note(self, waypoint: Waypoint) -> None:
        last = self._waypoints[-1] if self._waypoints else None
        is_same_grip = last and (last.gripping, last.holding) == (waypoint.gripping, waypoint.holding)
        if not (last and is_same_grip) or abs(last.angles - waypoint.angles).max() > LEAST_MOVE:
            self._waypoints.append(waypoint)

    def keep(self, arm: "Arm", name: str) -> bool:
        """False if nothing was shown."""
        if len(self._waypoints) < 2:
            return False
        grips = np.array([(one.gripping, one.holding) for one in self._waypoints], float)
        keep_motion(arm, name, np.array([one.angles for one in self._waypoints]), grips)
        return True

    def rewind(self, gripping: bool) -> None:
        """To go back the way that it came, with the fingers as they are, and then through it all again."""
        back = [one._replace(gripping=gripping) for one in reversed(self._waypoints)]
        self._ahead = deque(back + self._waypoints)

    def retrace(self, steering: "ToolSteering") -> tuple[Floats, Floats, bool] | None:
        """The shift and the turn to the next waypoint, and its grip. None at the end."""
        if not self._ahead:
            return None
        waypoint = self._ahead[0]
        shift = waypoint.goal - steering.goal
        turn = Rotation.from_matrix(waypoint.attitude @ steering.attitude.T).as_rotvec()
        if steering.can_step(math.hypot(*shift) - REACHED, math.hypot(*turn) - REACHED):
            self._ahead.popleft()
        return shift, turn, waypoint.gripping
