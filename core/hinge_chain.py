"""Kinematics of a chain of three hinges, by the product of exponentials.

A chain is nine rows of three: the hinges' axes, their pivots and the tip, with every angle at zero; then the lowest
and the highest angles.
"""

import math

import numpy as np
from numba import njit

from .arrays import Floats

AXES, PIVOTS, TIP, LOW, HIGH = 0, 3, 6, 7, 8


def rotation(roll: float, pitch: float, yaw: float) -> Floats:
    """About x, then y, then z."""
    cr, sr, cp, sp, cy, sy = (f(angle) for angle in (roll, pitch, yaw) for f in (math.cos, math.sin))
    return np.array(
        [
            [cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr],
            [sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr],
            [-sp, cp * sr, cp * cr],
        ]
    )


def angles_of(matrix: Floats) -> tuple[float, float, float]:
    """The roll, pitch and yaw of a rotation."""
    (xx, _, _), (yx, _, _), (zx, zy, zz) = matrix.tolist()
    return math.atan2(zy, zz), math.atan2(-zx, math.hypot(zy, zz)), math.atan2(yx, xx)


@njit("void(f8[:, ::1], f8[::1], f8[:, ::1], f8[:, ::1])", cache=True)
def _pose(chain: Floats, angles: Floats, moved: Floats, jacobian: Floats) -> None:
    """Fills `moved` with the first seven rows at these angles, and `jacobian` with each hinge's effect on the tip."""
    moved[:] = chain[:7]
    for hinge in range(3):
        cos, sin = math.cos(angles[hinge]), math.sin(angles[hinge])
        ax, ay, az = moved[hinge, 0], moved[hinge, 1], moved[hinge, 2]
        for row in range(7):
            if row == TIP or row % 3 > hinge:
                is_point = row >= PIVOTS
                px, py, pz = (
                    moved[3 + hinge, 0] * is_point,
                    moved[3 + hinge, 1] * is_point,
                    moved[3 + hinge, 2] * is_point,
                )
                x, y, z = moved[row, 0] - px, moved[row, 1] - py, moved[row, 2] - pz
                along = (1 - cos) * (ax * x + ay * y + az * z)
                moved[row, 0] = px + cos * x + sin * (ay * z - az * y) + along * ax
                moved[row, 1] = py + cos * y + sin * (az * x - ax * z) + along * ay
                moved[row, 2] = pz + cos * z + sin * (ax * y - ay * x) + along * az
    for hinge in range(3):
        for i in range(3):
            j, k = (i + 1) % 3, (i + 2) % 3
            jacobian[hinge, i] = moved[hinge, j] * (moved[TIP, k] - moved[3 + hinge, k]) - moved[hinge, k] * (
                moved[TIP, j] - moved[3 + hinge, j]
            )


@njit("f8(f8[::1], f8[::1], f8[::1])", cache=True)
def _triple(a: Floats, b: Floats, c: Floats) -> float:
    return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])


@njit("UniTuple(f8[:, :, ::1], 2)(f8[:, :, ::1], f8[:, ::1])", cache=True)
def forward(chains: Floats, angles: Floats) -> tuple[Floats, Floats]:
    """For each chain: its axes, pivots and tip at these angles; and its Jacobian, with a row for each hinge."""
    moved, jacobians = np.empty((len(chains), 7, 3)), np.empty((len(chains), 3, 3))
    for index in range(len(chains)):
        _pose(chains[index], angles[index], moved[index], jacobians[index])
    return moved, jacobians


@njit("Tuple((f8[:, ::1], f8[::1], f8[::1]))(f8[:, :, ::1], f8[:, ::1], f8[:, ::1])", cache=True)
def inverse(chains: Floats, tips: Floats, seeds: Floats) -> tuple[Floats, Floats, Floats]:
    """Angles within the limits for each tip, by Newton's method; how far each misses; and its Jacobian's determinant.

    Chains and seeds are used in turn, and begin again when they run out. An answer keeps to its seed's side of the
    singularities, so that a knee never flips.
    """
    angles, misses, volumes = np.empty((len(tips), 3)), np.empty(len(tips)), np.empty(len(tips))
    moved, jacobian, error, best = np.empty((7, 3)), np.empty((3, 3)), np.empty(3), np.empty(3)
    a, b, c = jacobian[0], jacobian[1], jacobian[2]
    for index in range(len(tips)):
        chain, now = chains[index % len(chains)], seeds[index % len(seeds)].copy()
        least, side, stride = np.inf, 0.0, 0.5
        for _ in range(32):
            _pose(chain, now, moved, jacobian)
            for i in range(3):
                error[i] = tips[index, i] - moved[TIP, i]
            miss, volume = math.sqrt(error[0] ** 2 + error[1] ** 2 + error[2] ** 2), _triple(a, b, c)
            side = side or volume
            if miss >= least or volume * side <= 0:
                if least == np.inf:
                    least, volumes[index], best[:] = miss, 0.0, now
                if stride < 0.02:
                    break
                stride /= 3
                now[:] = best
                least += 1e-12
                continue
            gained = miss < least - 1e-5
            least, volumes[index], best[:] = miss, volume, now
            stride = min(0.5, stride * (1.5 if gained else 1.0))
            if miss < 1e-7:
                break
            steps = _triple(error, b, c) / volume, _triple(a, error, c) / volume, _triple(a, b, error) / volume
            share = min(1.0, stride / max(abs(steps[0]), abs(steps[1]), abs(steps[2])))
            for i in range(3):
                now[i] = min(chain[HIGH, i], max(chain[LOW, i], now[i] + share * steps[i]))
        angles[index], misses[index] = best, least
    return angles, misses, volumes
