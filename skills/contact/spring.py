"""The mass, spring and damper that an impedance controller makes of the tool, and how it holds a force."""

import math

import numpy as np
from numba import njit
from scipy.spatial.transform import Rotation

from ...core.arrays import Floats
from ...core.small_vectors import Records, Triple, dot, plus, records, scaled, store, triple
from ...hal.bodies.arm_messages import ARM_TICK, Tether
from ...hal.messages import CYCLE

ANCHOR_ACCELERATION, PRESSING_ACCELERATION = 0.8, 0.06  # m/s^2
CONTACT = 0.6  # N
SURE_CONTACT = 2.0  # N of a press that are never held back
SEEK_DAMPING = 2500.0  # N s/m, until the surface's stiffness is known
SLOWEST_SEEK, FASTEST_SEEK = 0.002, 0.007  # m/s, for the lightest and the hardest presses
FORCE_RATE = 22.0  # 1/s at which an error in the force dies away
EASING_RATE = 5.0  # 1/s at which a force that is held back is let in; slower than a servo drive's integrator
SLOPE_RATE = 9.0  # 1/s at which a surface's slope is learned
SEEKING, GAUGING, HOLDING = 0, 1, 2


@njit(cache=True)
def _lead(spring: Records, point: Triple) -> Triple:
    """Move the anchor on, and give its acceleration. While pressing, it keeps to the tool's depth."""
    anchor, axis, most = triple(spring.anchor), triple(spring.axis), spring.top_acceleration
    way = plus(triple(spring.goal), anchor, -1.0)
    if spring.force:
        anchor, way = plus(anchor, axis, dot(plus(point, anchor, -1.0), axis)), plus(way, axis, -dot(way, axis))
        most = PRESSING_ACCELERATION
    left = math.sqrt(dot(way, way))
    spring.arrived = spring.speed == math.inf or left < 2e-5
    if spring.arrived:
        spring.pace = 0.0
        store(spring.anchor, plus(anchor, way, 1.0))
        store(spring.velocity, (0.0, 0.0, 0.0))
        return 0.0, 0.0, 0.0
    pace = min(spring.speed, spring.pace + most * ARM_TICK, math.sqrt(2 * most * left), left / ARM_TICK)
    hastening, spring.pace = max(-most, (pace - spring.pace) / ARM_TICK), pace
    store(spring.velocity, scaled(way, pace / left))
    store(spring.anchor, plus(anchor, way, ARM_TICK * pace / left))
    return scaled(way, hastening / left)


@njit(cache=True)
def _press(spring: Records, depth: float, speed: float, force: float, eased: float) -> float:
    """A damper that is driven by the error in the force. Its size follows the stiffness that is felt.

    The share `eased` of the force is held back on contact, and let in gradually.
    """
    spring.felt += 0.3 * (force - spring.felt)
    if spring.felt < CONTACT and (spring.stage != HOLDING or depth > spring.met_at + 0.002):
        spring.stage, spring.damper = SEEKING, SEEK_DAMPING
        spring.held_back = eased
        return 60 * (min(max(spring.force / SEEK_DAMPING, SLOWEST_SEEK), FASTEST_SEEK) - speed)
    if spring.stage == SEEKING:
        spring.stage, spring.met_at, spring.met_with = GAUGING, depth, force
    elif spring.stage == HOLDING:
        spring.met_at = depth if spring.felt >= CONTACT else spring.met_at
    elif force - spring.met_with > min(1.5, 0.2 * spring.force):
        stiffness = (force - spring.met_with) / max(depth - spring.met_at, 1e-6)
        spring.damper = max(0.9 * spring.damper, min(max(stiffness / FORCE_RATE, 250.0), 20000.0))
        spring.stage = HOLDING if force > 0.8 * spring.force else GAUGING
    spring.held_back *= 1 - EASING_RATE * ARM_TICK
    wanted = spring.force - spring.held_back * max(spring.force - SURE_CONTACT, 0.0)
    closing, along = min(max((wanted - force) / spring.damper, -0.05), 0.05), triple(spring.velocity)
    store(spring.slope, plus(triple(spring.slope), along, SLOPE_RATE * ARM_TICK * closing / (spring.pace**2 + 1e-5)))
    return min(110.0, spring.damper / 8) * (closing + dot(triple(spring.slope), along) - speed)


@njit(cache=True)
def accelerate(
    spring: Records, point: Triple, velocity: Triple, sensed: Triple, tool_mass: float, eased: float
) -> Triple:
    """What acceleration the tool should have. The sensor misses the force that went into accelerating the tool."""
    force, axis, wanted = (
        plus(sensed, triple(spring.acceleration), tool_mass),
        triple(spring.axis),
        _lead(spring, point),
    )
    pull = plus(force, plus(triple(spring.velocity), velocity, -1.0), spring.damping)
    wanted = plus(wanted, plus(pull, plus(triple(spring.anchor), point, -1.0), spring.stiffness), 1 / spring.mass)
    if spring.force:
        pressing = _press(spring, dot(point, axis), dot(velocity, axis), -dot(force, axis), eased)
        wanted = plus(wanted, axis, pressing - dot(wanted, axis))
    speed = math.sqrt(dot(velocity, velocity))
    if speed > spring.top_speed:
        wanted = plus(
            wanted, velocity, -(max(0.0, dot(wanted, velocity)) / speed + 50 * (speed - spring.top_speed)) / speed
        )
    store(spring.acceleration, wanted)
    return wanted


class Spring:
    """The state of the mass, spring and damper that an impedance controller makes of the tool.

    It outlasts a change of tether, so that a contact is not lost. `frame` is the attitude that the tool keeps.
    """

    def __init__(self, tether: Tether, point: Floats, frame: Floats, top_speed: float) -> None:
        numbers = "mass stiffness damping speed force top_speed top_acceleration pace arrived felt stage damper"
        numbers += " met_at met_with held_back"
        self.state = state = records(1, numbers, "goal anchor axis velocity acceleration slope model drift lag")
        state["anchor"] = point
        state["model"] = point
        state["axis"] = frame[:, 2]
        state["top_speed"] = top_speed
        state["damper"] = SEEK_DAMPING
        self.frame = np.array(frame)
        self._arrived = state["arrived"]
        self._steered: Tether | None = None
        self._turn = np.eye(3)  # for one tick
        self._turns_left = 0
        self.tie(tether)

    def tie(self, tether: Tether) -> None:
        state = self.state
        state["mass"], state["stiffness"], state["damping"] = tether.impedance
        state["goal"] = tether.point
        state["speed"] = tether.speed
        state["top_acceleration"] = min(ANCHOR_ACCELERATION, tether.acceleration or math.inf)
        state["force"] = tether.force
        state["arrived"] = 0

    def steer(self, tether: Tether) -> None:
        """On each tick, for a tether that has an attitude. The turn to that is spread over a cycle."""
        if tether is not self._steered and tether.attitude is not None:
            self._steered = tether
            self.tie(tether)
            if abs(tether.attitude - self.frame).max() > 1e-9:
                self._turns_left = round(CYCLE / ARM_TICK)
                turn = Rotation.from_matrix(tether.attitude @ self.frame.T).as_rotvec()
                self._turn = Rotation.from_rotvec(turn / self._turns_left).as_matrix()
        if self._turns_left:
            self._turns_left -= 1
            self.frame = self._turn @ self.frame

    @property
    def is_steered(self) -> bool:
        """Its anchor may then be deep in a surface, where a stiffer spring must not take it over."""
        return self._steered is not None

    @property
    def arrived(self) -> bool:
        return bool(self._arrived[0])
