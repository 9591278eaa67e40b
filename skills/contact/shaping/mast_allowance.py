"""What an arm's skills allow for a flexible mast, of which its joints and its controller know nothing."""

import math

import numpy as np

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from ....hal.bodies.arm_mast import Buckling, mast_modes
from ....hal.bodies.arm_messages import ArmState, Tether
from ....hal.bodies.arm_model import ArmModel
from .input_shaped import standing_modes

SHORTEST_LINE = 0.005  # m


class MastAllowance:
    """The allowance for a mast's sag and sway, so that a skill can work in true points. One thread may use it."""

    def __init__(self, model: ArmModel) -> None:
        self._dynamics = Dynamics(model)

    def sagged(self, state: ArmState, payload: float) -> ArmState:
        """A controller's report, with the tool where the sag puts it."""
        return state._replace(point=state.point + self._sag(state.angles, payload))

    def aimed(self, tether: Tether, pose: Floats, payload: float) -> Tether:
        """The tether to send from a pose, for the tool to go to this one's point."""
        dynamics = self._dynamics
        here = self._sag(pose, payload)
        step = np.append(tether.point - here - dynamics.point, np.zeros(3))
        there = pose + np.linalg.lstsq(dynamics.jacobian, step, rcond=0.02)[0]  # near enough, for so small an effect
        return tether._replace(point=tether.point - self._sag(there, payload))

    def line_acceleration(self, state: ArmState, payload: float, point: Floats, speed: float) -> float:
        """For a straight line of the tool to a point [m/s^2].

        An even push that lasts one whole period leaves no sway. So the tool takes that long to gather speed or lose it.
        """
        period = math.tau / float(standing_modes(self._dynamics, state.angles, payload).frequencies.mean())
        distance = max(SHORTEST_LINE, math.dist(state.point, point))
        return min(speed, distance / period) / period

    def _sag(self, pose: Floats, payload: float) -> Floats:
        try:
            return mast_modes(self._dynamics, pose, payload).sag
        except Buckling:  # there is no telling; the next move is refused
            return np.zeros(3)
