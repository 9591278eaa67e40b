"""The force sensor: calibrating it, after Vidaković and Knežević, and finding the contact force in its readings."""

import math

import numpy as np
from numba import njit

from ...configs.schemas.arm import Tool
from ...core.arrays import Floats
from ...core.small_vectors import cross, dot, plus, scaled, triple
from ...hal.bodies.arm_messages import Calibration
from ...hal.bodies.leg_messages import GRAVITY

DEAD_AFTER = 5  # ticks with no new reading
FIRST_TARE = 20  # ticks


@njit(cache=True)
def _felt(
    reading: Floats, frame: Floats, bias: Floats, mass: float, centre: Floats, payload: float, length: float
) -> Floats:
    """A reading less the bias and the weights: a row in the sensor's frame, and one at the tool in the robot's."""
    down, tip, felt = scaled(triple(frame[2]), -GRAVITY), (0.0, 0.0, length), np.empty((2, 6))
    force = plus(plus(triple(reading), triple(bias), -1.0), down, -mass - payload)
    weights = cross(plus(scaled(triple(centre), mass), tip, payload), down)
    moment = plus(plus(triple(reading[3:]), triple(bias[3:]), -1.0), weights, -1.0)
    for axis in range(3):
        felt[0, axis], felt[0, 3 + axis] = force[axis], moment[axis]
        felt[1, axis] = dot(triple(frame[axis]), force)
        felt[1, 3 + axis] = dot(triple(frame[axis]), plus(moment, cross(tip, force), -1.0))
    return felt


def tared(reading: Floats, frame: Floats, calibration: Calibration, payload: float, tool: Tool) -> Calibration:
    """With the bias that makes this reading no contact."""
    return calibration._replace(bias=calibration.bias + _felt(reading, frame, *calibration, payload, tool.length)[0])


def as_filed(tool: Tool) -> Calibration:
    return Calibration(np.zeros(6), tool.mass, np.array(tool.centre))


def calibrate(frames: Floats, readings: Floats) -> Calibration:
    """By least squares, from readings at rest in three or more attitudes. Raises `ValueError` if they are too alike."""
    gravity = -GRAVITY * frames[:, 2]
    ones = np.tile(np.eye(3), (len(frames), 1))
    by_moment = np.hstack([ones, np.vstack([np.cross(np.eye(3), down).T for down in gravity])])
    if np.linalg.svd(by_moment, compute_uv=False)[-1] < 0.3:
        raise ValueError("the tool could not be turned far enough")
    *forces, mass = np.linalg.lstsq(np.column_stack([ones, gravity.ravel()]), readings[:, :3].ravel())[0]
    moments = np.linalg.lstsq(by_moment, readings[:, 3:].ravel())[0]
    if mass < 0.005:
        raise ValueError("the sensor does not feel the tool's weight")
    return Calibration(np.append(forces, moments[:3]), float(mass), moments[3:] / mass)


class Wrist:
    """The force sensor at an arm's wrist, with its bias and the tool's weight taken out.

    `contact` is the force [N] and the moment [N m] at the tool point, in the robot's frame. It keeps its last good
    value. The first readings are taken to be of no contact, so that the guard works before any calibration.
    """

    def __init__(self, tool: Tool) -> None:
        self._tool = tool
        self.calibration = as_filed(tool)
        self.contact = np.zeros(6)
        self._last = math.nan
        self._sum = np.zeros(6)
        self._count = 0
        self._missed = 0
        self._seen = 0
        self._first_tare = tared(np.zeros(6), np.zeros((3, 3)), self.calibration, 0.0, tool)  # which compiles it

    @property
    def dead(self) -> bool:
        return self._missed >= DEAD_AFTER

    def update(self, reading: Floats | None, frame: Floats, calibration: Calibration | None, payload: float) -> None:
        total = math.nan if reading is None else sum(reading.tolist())
        stale = total == self._last or total == 0 or not math.isfinite(total)
        self._last = total
        self._missed = self._missed + 1 if stale else 0
        if stale or reading is None:
            return
        self._sum = self._sum + reading
        self._count += 1
        self._seen += 1
        if self._seen <= FIRST_TARE:
            self._first_tare = tared(self._sum / self._count, frame, self._first_tare, payload, self._tool)
        self.calibration = calibration or self._first_tare
        self.contact = _felt(reading, frame, *self.calibration, payload, self._tool.length)[1]

    def take_mean(self) -> Floats | None:
        """Of the readings since the last call."""
        mean = self._sum / max(1, self._count)
        self._sum = np.zeros(6)
        self._count = 0
        return None if self.dead else mean
