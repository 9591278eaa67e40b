"""Inverse kinematics in closed form, after Tsai and others, for six joints that end in a spherical wrist."""

import cmath
import math
from typing import Self

import numpy as np

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics


def _turn(axis: Floats, angle: float) -> Floats:
    x, y, z = axis.tolist()
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    return np.eye(3) + math.sin(angle) * cross + (1 - math.cos(angle)) * cross @ cross


class AnalyticIk:
    """A solver of inverse kinematics in closed form, for six joints that end in a spherical wrist.

    The first three joints place the wrist's centre, and the last three turn the tool. All is measured at zero.
    """

    def __init__(self, dynamics: Dynamics, centre: Floats) -> None:
        anchors = dynamics.data.xanchor.copy()
        self._axes = dynamics.data.xaxis.copy()
        self._origin = anchors[0]
        self._frame = dynamics.frame.copy()
        self._tool = dynamics.point - centre
        up, side = self._axes[:2]
        self._trunk = np.array([np.cross(up, side), side, up])  # the second joint turns the first of these to the last
        shoulder, elbow, wrist = (self._trunk @ (point - self._origin) for point in (anchors[1], anchors[2], centre))
        self._shoulder = complex(*shoulder[::2])
        self._aside = wrist[1]
        self._upper = complex(*(elbow - shoulder)[::2])
        self._fore = complex(*(wrist - elbow)[::2])
        self._wrist = np.array([np.cross(self._axes[4], self._axes[3]), self._axes[4], self._axes[3]])

    @classmethod
    def of(cls, dynamics: Dynamics) -> Self | None:
        """None for an arm of another shape."""
        if len(dynamics.arm.joints) != 6:
            return None
        dynamics.place(np.zeros(6))
        anchors = dynamics.data.xanchor
        axes = dynamics.data.xaxis
        centre = anchors[3] + (anchors[4] - anchors[3]) @ axes[3] * axes[3]
        flaws = [axes[0] @ axes[1], axes[3] @ axes[4], *np.cross(axes[1], axes[2]), *np.cross(axes[3], axes[5])]
        flaws += np.cross(anchors[4:] - centre, axes[4:]).ravel().tolist()
        return cls(dynamics, centre) if np.abs(flaws).max() < 1e-9 else None

    def solve(self, point: Floats, frame: Floats) -> list[Floats]:
        """Up to eight poses, with no regard to the joints' limits."""
        turn = frame @ self._frame.T
        axes = self._axes
        poses = []
        ahead, aside, up = self._trunk @ (point - turn @ self._tool - self._origin)
        upper = abs(self._upper)
        fore = abs(self._fore)
        if (square := ahead**2 + aside**2 - self._aside**2) < -1e-15:
            return []
        for out in (math.sqrt(abs(square)), -math.sqrt(abs(square))):
            first = cmath.phase(complex(out, self._aside) * complex(ahead, -aside))
            span = complex(out, up) - self._shoulder
            if abs(cosine := (abs(span) ** 2 - upper**2 - fore**2) / (2 * upper * fore)) > 1 + 1e-12:
                continue
            for side in (1, -1):
                bend = side * math.acos(min(1.0, max(-1.0, cosine))) - cmath.phase(self._fore / self._upper)
                second = cmath.phase(span / (self._upper + self._fore * cmath.exp(1j * bend)))
                left = (_turn(axes[0], first) @ _turn(axes[1], second + bend)).T @ turn
                arm = [first, second, bend * round(axes[1] @ axes[2])]
                poses += [np.array(arm + wrist) for wrist in self._wrists(self._wrist @ left @ self._wrist.T)]
        return poses

    def _wrists(self, turn: Floats) -> list[list[float]]:
        """Euler's angles about z, y and z. The last is what the others leave, so a straight wrist is exact."""
        fifth = math.atan2(math.hypot(turn[0, 2], turn[1, 2]), turn[2, 2])
        fourth = math.atan2(turn[1, 2], turn[0, 2]) if abs(math.sin(fifth)) > 1e-13 else 0.0
        x, y = (np.array([-math.sin(fourth), math.cos(fourth), 0.0]) @ turn)[:2]
        sixth = math.atan2(x, y)
        sign = round(self._axes[3] @ self._axes[5])
        return [[fourth, fifth, sign * sixth], [fourth + math.pi, -fifth, sign * (sixth + math.pi)]]
