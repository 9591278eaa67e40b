"""The torques that a wheeled base's motion makes in the joints of the arm that it carries.

A base never stands quite still: it rocks on its tyres and springs whenever the arm speeds up. So its IMU is read all
the time. With f the specific force beyond gravity's, and w the rate of turn, a mass m at r from the IMU needs the force
m (f + w' x r + w x (w x r)). The joints' torques are linear in f and w', which are filtered as the residual is.
"""

import math
from collections import deque

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...core.small_vectors import Records, cross, dot, inner, plus, records, triple
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import ARM_TICK
from ...hal.bodies.base_messages import BaseReadings, InertialSample
from ...hal.bodies.leg_messages import GRAVITY
from .unseen_sway import UnseenSway

FILTER_SHARE = 0.07  # of its input that the filter takes up in a tick. It quietens the gyro's differences.
MISJUDGED = 0.4  # the share of the base's torques that may be wrong, through the arm's masses or a late sample
LINGERS = 0.06  # s for which that doubt outlasts the motion
FORCE_DOUBT = 0.15  # m/s^2, for the accelerometer's bias and the tilt of its mount
TURNING_DOUBT = 0.4  # rad/s^2, for the gyro's noise
ROCKS_IN, ROCKS_FOR = 0.03, 0.15  # s in which a base's springs take up a load, and for which it then rocks
ROCKING_MISSED = 0.5  # the share of that rocking which a late IMU may miss
NO_IMU = 2.0  # times that rocking, which is allowed for with none
SETTLES = 0.5  # s over which the force is averaged, to find which way is down
LONGEST_GAP = 15  # ticks between samples
TRUSTED_AFTER = 10  # good samples in a row
CONFIRMED_BY = 3  # samples in a row that must show a blow while the base drives
UPRIGHT = 0.25 * GRAVITY  # m/s^2 by which the mean force upwards may differ from gravity's
TURNS_AGREE = 0.8  # rad/s between the gyro and the wheels, whose odometry may be late

_LEAST_DOUBTS = np.repeat([FORCE_DOUBT, TURNING_DOUBT], 3)
_STILL = np.zeros(3)
_LEVEL = np.array([0.0, 0.0, GRAVITY])


@njit(cache=True)
def _add_mass(
    table: Floats, anchors: Floats, axes: Floats, mass: float, centre: Floats, at: Floats, rates: Floats
) -> None:
    """For the joints that bear it, which are those of `anchors`."""
    offset, turn = plus(triple(centre), triple(at), -1.0), triple(rates)
    whirl = cross(turn, cross(turn, offset))
    for joint in range(len(anchors)):
        lever = cross(triple(axes[joint]), plus(triple(centre), triple(anchors[joint]), -1.0))
        swing = cross(offset, lever)
        for axis in range(3):
            table[joint, axis] += mass * lever[axis]
            table[joint, 3 + axis] += mass * swing[axis]
        table[joint, 6] += mass * dot(lever, whirl)


@njit(cache=True)
def _leverage(
    anchors: Floats,
    axes: Floats,
    bearers: NDArray[np.int64],
    masses: Floats,
    centres: Floats,
    moments: Floats,
    frames: Floats,
    tip: Floats,
    payload: float,
    at: Floats,
    rates: Floats,
) -> Floats:
    """Each joint's torque for a unit of each part of f and of w'; and, in a seventh column, that for these `rates`."""
    table = np.zeros((len(anchors), 7))
    _add_mass(table, anchors, axes, payload, tip, at, rates)
    for body in range(len(masses)):
        _add_mass(table, anchors[: bearers[body]], axes, masses[body], centres[body], at, rates)
        for principal in range(3):
            way = frames[body, principal], frames[body, principal + 3], frames[body, principal + 6]
            for joint in range(bearers[body]):
                for axis in range(3):
                    table[joint, 3 + axis] += moments[body, principal] * dot(way, triple(axes[joint])) * way[axis]
    return table


@njit(cache=True)
def _find_torques(joints: Records, table: Floats, motion: Floats, smooth: Floats, doubts: Floats) -> None:
    for index, joint in enumerate(joints):
        whirl, variance = table[index, 6], 0.0
        for part in range(6):
            variance += (table[index, part] * doubts[part]) ** 2
        joint.torque = inner(smooth, table[index]) + whirl
        joint.unfiltered = inner(motion, table[index]) + whirl
        joint.margin = math.sqrt(variance) + MISJUDGED * abs(whirl)


class BaseMotion:
    """What the motion of a wheeled base asks of its arm's joints, by the base's IMU.

    With no IMU that it can trust, it takes the base to stand as it last stood. For a bolted arm it is all zeros.

    Attributes:
        may_move: Whether it has heard of a base or a mast.
        sensed: Whether the IMU is trusted.
        current: Whether `torques` are up to this tick. Between two samples they are not.
        torques: What the joints need on account of the base [N m], through the filter.
        unfiltered: The same, between the last two samples. Only its mean over many is of use.
        margin: How far `torques` may be from the truth.
        joints: Those three, as records.
    """

    def __init__(self, dynamics: Dynamics) -> None:
        model = dynamics.model
        data = dynamics.data
        joint_of = {body: joint for joint, body in enumerate(dynamics.bodies.tolist())}
        bearers = np.array([1 + joint_of.get(link, -1) for link in model.body_weldid.tolist()])
        bodies = bearers, model.body_mass, data.xipos, model.body_inertia, data.ximat
        self._arm = data.xanchor, data.xaxis, *bodies, dynamics.point
        self.may_move = self.sensed = False
        self.current = True
        self.joints = joints = records(len(joint_of), "torque unfiltered margin")
        self.torques = joints["torque"]
        self.unfiltered = joints["unfiltered"]
        self.margin = joints["margin"]
        self._driving = False
        self._excesses = deque([0.0], maxlen=CONFIRMED_BY)
        self._last = InertialSample(_LEVEL, np.zeros(3), np.zeros(3))
        self._tilt = np.zeros(3)  # the mean of f
        self._motion = np.zeros(6)  # f and w', filtered
        self._peaks = np.zeros(6)  # their recent peaks
        self._speeds = data.qvel
        self._last_speeds = data.qvel.copy()
        self._inertia = float(model.body_mass @ (data.xipos**2).sum(axis=1))  # of the arm about the floor, roughly
        self._recoil = np.zeros(3)  # the w' that the arm's own acceleration would give a free base, filtered
        self._rocking = UnseenSway(ROCKS_IN, ROCKS_FOR)
        self._gap = 0  # ticks since the last sample
        self._good = 0  # samples in a row that could be used
        self._follow(np.zeros(6), _STILL, 1, 0.0)  # which compiles it
        self.margin[:] = 0.0

    def update(self, readings: BaseReadings | None, driving: bool, payload: float) -> None:
        """Call it on each tick, with the mass [kg] that the arm holds."""
        self._driving = driving
        if readings is None:
            return
        self.may_move = True
        self._gap += 1
        sample = readings.imu
        if sample and (sample.force != self._last.force).any():  # or it is frozen
            self._take(sample, readings.turn, payload)
        elif self._gap > LONGEST_GAP:
            self._good = 0
        self.sensed = self._good >= TRUSTED_AFTER
        self.current = self._gap == 0 or self._good == 0
        if self._good == 0:
            self._follow(np.append(self._tilt, _STILL), _STILL, 1, payload)

    @property
    def blind(self) -> bool:
        """Whether the base drives with no IMU to trust, so that the joints' torques cannot be judged."""
        return self._driving and not self.sensed

    def confirmed(self, excess: float) -> float:
        """The joints may feel the base run into something before a late IMU tells of it, so a drive waits for that."""
        self._excesses.append(excess)
        return min(self._excesses) if self._driving else excess

    def leaning(self) -> Floats:
        """The share of `torques` that lasts, as on a slope."""
        return self._table[:, :3] @ self._tilt

    def _take(self, sample: InertialSample, wheels_turn: float, payload: float) -> None:
        ticks = self._gap
        force = sample.force - _LEVEL
        turning = (sample.rates - self._last.rates) / (ticks * ARM_TICK) if self._good else _STILL
        upwards = self._tilt[2] if self._good else force[2]  # once it is in use, a jolt does not discredit it
        is_upright = sample.force.any() and abs(upwards) < UPRIGHT
        is_good = is_upright and ticks <= LONGEST_GAP and abs(sample.rates[2] - wheels_turn) < TURNS_AGREE
        self._gap = 0
        self._last = sample
        self._good = self._good + 1 if is_good else 0
        if is_good:
            self._tilt += (force - self._tilt) * ticks * ARM_TICK / SETTLES
            self._follow(np.concatenate([force, turning]), sample.rates, ticks, payload)

    def _follow(self, motion: Floats, rates: Floats, ticks: int, payload: float) -> None:
        """`motion` has f and w' over the last so many ticks."""
        seconds = ticks * ARM_TICK
        share = 1 - (1 - FILTER_SHARE) ** ticks
        self._table = table = _leverage(*self._arm, payload, self._last.at, rates)
        self._motion += share * (motion - self._motion)
        self._peaks = np.maximum(self._peaks * math.exp(-seconds / LINGERS), abs(self._motion))
        doubts = MISJUDGED * self._peaks + _LEAST_DOUBTS
        moment = (self._speeds - self._last_speeds) @ table[:, 3:6] / seconds  # of the arm's own acceleration
        self._last_speeds = self._speeds.copy()
        self._recoil += share * (moment / self._inertia - self._recoil)
        self._rocking.update(self._recoil, seconds)
        doubts[3:] += (ROCKING_MISSED if self._good else NO_IMU) * self._rocking.bound
        _find_torques(self.joints, table, motion, self._motion, doubts)
