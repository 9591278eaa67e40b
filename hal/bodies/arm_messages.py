"""What crosses between an arm, its controller and the loop above. All of it is plain data.

Points, directions and forces are in the robot's frame: x forward, and z up from the floor. A tool points along its z.
"""

from collections.abc import Callable
from typing import NamedTuple

from ...core.arrays import Floats
from .base_messages import BaseReadings

ARM_TICK = 0.002  # s
ENCODER_STEP = 1e-6  # rad
PATH_STEP = 0.01  # s between the rows of a path


class Follow(NamedTuple):
    """A motion of the joints along a path, each of whose rows has their angles, speeds and accelerations.

    With `records`, no alarm is raised, and the deviation from the model is kept for each tick. Given as `deviation` on
    a later pass, that is expected again.
    """

    path: Floats
    records: bool = False
    deviation: Floats | None = None

    @property
    def ticks(self) -> int:
        return round((len(self.path) - 1) * PATH_STEP / ARM_TICK)


class Impedance(NamedTuple):
    """The mass [kg], stiffness [N/m] and damping [N s/m] that a tool is made to have."""

    mass: float
    stiffness: float
    damping: float


FIRM = Impedance(25.0, 20000.0, 2500.0)


class Tether(NamedTuple):
    """A motion in which the tool is a mass on a spring, whose anchor goes to `point` at up to `speed` [m/s].

    With a `force` [N], it has no spring along its own axis: it goes on until it meets something, and presses on that.
    With an `attitude`, the tool turns to that in one cycle, and another tether may follow under the same number.
    With an `acceleration` [m/s^2], the anchor gathers and loses speed no faster than that.
    """

    point: Floats
    impedance: Impedance
    speed: float
    force: float = 0.0
    attitude: Floats | None = None
    acceleration: float | None = None


class Slacken(NamedTuple):
    """A motion in which the arm bears its own weight and friction, so that a hand can move it."""


class Touch(NamedTuple):
    """The force that a skill expects at the tool: from `least` to `most` against its axis, and up to `across` it."""

    least: float
    most: float
    across: float


class Calibration(NamedTuple):
    """The force sensor's bias, and the mass beyond it with its centre, in the sensor's frame."""

    bias: Floats
    mass: float
    centre: Floats


class FingertipFit(NamedTuple):
    """From each fingertip's signals to its wrench: a `linear` map, and a polynomial `correction` of that."""

    linear: Floats
    correction: Floats


class GripState(NamedTuple):
    """A report on the tactile fingertips, with a row for each. They are not read while the fingers are shut.

    Attributes:
        signals: The raw means over the cycle.
        forces: What those come to [N], in each fingertip's own frame. None until the fingers have closed once.
        friction: Of what is held, once a slip has shown it.
        dead: Whether either has stopped giving readings.
    """

    signals: Floats | None
    forces: Floats | None
    friction: float | None
    dead: bool


class ArmCommand(NamedTuple):
    """What the loop asks of an arm's controller.

    A motion with a new `number` starts afresh. One that was broken off stays so. The arm keeps the other fields when
    commands cease, so that a stop drops nothing. `payload` is the mass [kg] that it holds. A new count of `looks`
    asks its camera for a picture. While it is not `gripping`, the fingers stand `opening` apart [m], or fully open.
    Once they have gripped while `firm` was set, they hold with all their force until they open.
    """

    number: int
    motion: Follow | Tether | Slacken | None
    touch: Touch | None = None
    payload: float = 0.0
    gripping: bool = True
    calibration: Calibration | None = None
    thresholds: Floats | None = None
    looks: int = 0
    opening: float | None = None
    fingertips: FingertipFit | None = None
    firm: bool = False


class Impact(NamedTuple):
    """The record of a blow to an arm, from which the link is named.

    It has the joints' angles just after the alarm, and their unexplained torques with the covariance of those.
    `guarded` if it was the force sensor that raised it.
    """

    number: int
    angles: Floats
    torques: Floats
    covariance: Floats
    guarded: bool = False


class ArmState(NamedTuple):
    """A controller's report on a cycle. `wrench` is the force sensor's mean, and `force` the contact force in it.

    `arrived` and `broken_off` are about the motion of that `number`, as are `peaks`, the largest unexplained torques.
    `trouble` is why it was broken off, if the cause was no stop or impact. `opening` is between the fingers.
    `moment` is that of the contact about the tool point. `unwatched` while the base moves with no IMU to trust.
    """

    angles: Floats
    speeds: Floats
    point: Floats
    frame: Floats
    wrench: Floats | None
    force: Floats
    opening: float
    number: int
    arrived: bool
    broken_off: bool
    trouble: str | None
    alarm: bool
    impact: Impact | None
    peaks: Floats
    deviation: Floats | None
    moment: Floats | None = None
    unwatched: bool = False
    grip: GripState | None = None


class ArmReadings(NamedTuple):
    """One tick's sensing of an arm.

    Attributes:
        angles: From the encoders [rad].
        torques: The motors', over the last tick [N m].
        wrench: The force sensor's force [N] and moment [N m].
        opening: Between the fingers [m].
        carried: True while the base moves.
        base: From the base's IMU and wheels, or None if the arm is bolted down.
        fingertips: A row of raw signals for each tactile fingertip. That of a silent one is not a number.
    """

    angles: Floats
    torques: Floats
    wrench: Floats | None
    opening: float = 0.0
    carried: bool = False
    base: BaseReadings | None = None
    fingertips: Floats | None = None


class ArmOutput(NamedTuple):
    """What an arm's controller gives on each tick.

    With `torques` the motors give those. Without, their drives follow `angles` and `speeds`. There is a `state` once in
    each cycle of the loop above. `opening` is as in the command. Fingers that are `gripping` each press with the
    `squeeze` [N], or firmly if there is none.
    """

    angles: Floats
    speeds: Floats
    torques: Floats | None
    gripping: bool
    state: ArmState | None
    opening: float | None = None
    squeeze: float | None = None


ArmController = Callable[[ArmReadings, ArmCommand | None], ArmOutput]
