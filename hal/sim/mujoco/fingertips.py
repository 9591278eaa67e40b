"""Simulated tactile fingertips: the contacts on each finger's face, as the raw signals of its Hall sensors."""

import math
from collections.abc import Collection

import mujoco
import numpy as np
from numba import njit
from numpy.typing import NDArray

from ....configs.schemas.fingertips import Fingertips
from ....core.arrays import Floats
from ....core.seeds import array_stream
from ....core.small_vectors import cross, dot, inner, plus, scaled, triple
from ...bodies.arm_messages import ARM_TICK
from ...bodies.fingertips import COUNTS_PER_NEWTON, FULL_SCALE, LEVER, SIDES, SIGNALS, designed_response
from ...bodies.gripper_shape import FINGER_THICKNESS

SKIN_LAG = 0.004  # s that the silicone takes to follow a force
OFFSETS = 100.0  # counts; the spread of the signals at rest
NEARING = 150.0  # N of pressure that would double a magnet's effect, by bringing it nearer its sensor
STIFFENING = 60.0  # N of shear at which the silicone would give only half as much
ROUGHNESS = 0.1  # the share of the pressure by which a surface shakes the skin as it slides
FULL_SHAKE = 0.003  # m/s of sliding, from which it shakes that much

FINGERTIP_FAULTS = ("fingertip.silent", "fingertip.frozen", "fingertip.zeros")  # each is of the left one

_FOLLOWS = 1 - math.exp(-ARM_TICK / SKIN_LAG)


@njit(cache=True)
def _touch(
    wrenches: Floats,
    pairs: NDArray[np.int32],
    addresses: NDArray[np.int32],
    points: Floats,
    frames: Floats,
    forces: Floats,
    faces: NDArray[np.int64],
    middles: Floats,
    attitudes: Floats,
) -> None:
    """Add up the contacts on the inner side of each face, in that fingertip's frame."""
    for index in range(len(pairs)):
        for finger, face in enumerate(faces):
            if addresses[index] < 0 or (pairs[index, 0] != face and pairs[index, 1] != face):
                continue
            force = (0.0, 0.0, 0.0)
            for axis in range(3):
                force = plus(force, triple(frames[index, 3 * axis :]), float(forces[addresses[index] + axis]))
            force = scaled(force, 1.0 if pairs[index, 1] == face else -1.0)
            axes = attitudes[face]
            x, y, z = scaled(triple(axes[0::3]), SIDES[finger]), scaled(triple(axes[1::3]), SIDES[finger]), axes[2::3]
            offset = plus(triple(points[index]), triple(middles[face]), -1.0)
            if dot(offset, y) < -FINGER_THICKNESS / 4:
                felt = dot(force, x), dot(force, y), dot(force, triple(z))
                moment = cross((dot(offset, x), dot(offset, y) + FINGER_THICKNESS / 2, dot(offset, triple(z))), felt)
                for axis in range(3):
                    wrenches[finger, axis] += felt[axis]
                    wrenches[finger, 3 + axis] += moment[axis] / LEVER


@njit(cache=True)
def _signals(
    skin: Floats, wrenches: Floats, shake: float, response: Floats, gains: Floats, offsets: Floats, noise: Floats
) -> Floats:
    """Move the `skin` on, and read its magnets. The last two of each row of `noise` are for the shaking."""
    signals = np.empty((2, SIGNALS))
    for finger in range(2):
        skin[finger] += _FOLLOWS * (wrenches[finger] - skin[finger])
        wrench = skin[finger].copy()
        wrench[0] += shake * wrench[1] * noise[finger, -2]
        wrench[2] += shake * wrench[1] * noise[finger, -1]
        for first in range(0, SIGNALS, 3):
            x, y, z = (
                inner(response[first], wrench),
                inner(response[first + 1], wrench),
                inner(response[first + 2], wrench),
            )
            sideways = 1 / (1 + (x * x + z * z) / STIFFENING**2)
            field = scaled((x * sideways, y, z * sideways), 1 + y / NEARING)
            for row in range(first, first + 3):
                counts = dot(triple(gains[finger, row]), field) + offsets[finger, row] + noise[finger, row]
                signals[finger, row] = min(max(np.rint(counts), -FULL_SCALE), FULL_SCALE)
    return signals


class SimulatedFingertips:
    """A pair of fingertips in MuJoCo, each with gains, cross-talk and offsets of its own.

    `last` is the last sound reading, and `wrenches` has the truth of it.
    """

    def __init__(self, config: Fingertips, data: mujoco.MjData, faces: list[int], seed: int) -> None:
        self._data = data
        self._faces = np.array(faces, np.int64), data.geom_xpos, data.geom_xmat
        self._random = random = array_stream(seed, "fingertips")
        self._response = designed_response()
        # The silicone's softness and the board's tilt are shared by all of a fingertip's sensors.
        softness = 1 + config.error * random.choice([-1.0, 1.0], (2, 1, 3, 1))
        skew = random.normal(0, config.error / 6, (2, 1, 3, 3)) + random.normal(0, config.error / 2, (2, 8, 3, 3))
        self._gains = (COUNTS_PER_NEWTON * softness * (np.eye(3) + skew)).reshape(2, SIGNALS, 3)
        self._offsets = random.normal(0, OFFSETS, (2, SIGNALS))
        self._noise = np.append(np.full(SIGNALS, config.noise * COUNTS_PER_NEWTON), [1.0, 1.0])
        self._skin = np.zeros((2, 6))
        self.last = np.rint(self._offsets)
        self.wrenches = np.zeros((2, 6))
        self._fault: str | None = None

    def suffer(self, broken: Collection[str]) -> None:
        self._fault = next((fault.partition(".")[2] for fault in FINGERTIP_FAULTS if fault in broken), None)

    def read(self, sliding: float) -> Floats:
        """One tick's signals, with the thing between the fingers `sliding` at this speed [m/s]."""
        contact = self._data.contact
        contacts = contact.geom, contact.efc_address, contact.pos, contact.frame
        self.wrenches.fill(0.0)
        _touch(self.wrenches, *contacts, self._data.efc_force, *self._faces)
        noise = self._noise * self._random.standard_normal((2, SIGNALS + 2))
        shake = ROUGHNESS * min(1.0, sliding / FULL_SHAKE)
        signals = _signals(self._skin, self.wrenches, shake, self._response, self._gains, self._offsets, noise)
        if self._fault:
            signals[0] = {"frozen": self.last[0], "zeros": 0.0, "silent": math.nan}[self._fault]
        else:
            self.last = signals
        return signals
