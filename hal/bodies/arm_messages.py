"""What crosses between an arm, its controller and the loop above. All of it is plain data.

Points, directions and forces are in the robot's frame: x forward, and z up from the floor. A tool points along its z.
"""

from collections.abc import Callable
from typing import NamedTuple

from ...core.arrays import Floats

ARM_TICK = 0.002  # s
ENCODER_STEP = 1e-6  # rad
PATH_STEP = 0.01  # s between the rows of a path


class Follow(NamedTuple):
    """Move the joints along a path, each of whose rows has their angles, speeds and accelerations.

    With `records`, no alarm is raised, and the deviation from the model is kept for each tick. Given as `deviation`
    on a later pass, that is expected again.
    """

    path: Floats
    records: bool = False
    deviation: Floats | None = None

    @property
    def ticks(self) -> int:
        return round((len(self.path) - 1) * PATH_STEP / ARM_TICK)


class Impedance(NamedTuple):
    """In kg, N/m and N s/m."""

    mass: float
    stiffness: float
    damping: float


FIRM = Impedance(25.0, 20000.0, 2500.0)


class Tether(NamedTuple):
    """Have the tool behave as a mass on a spring, whose anchor goes to `point` at up to `speed`.

    With a `force`, it has no spring along its own axis: it goes on until it meets something, and presses on that.
    """

    point: Floats
    impedance: Impedance
    speed: float
    force: float = 0.0


class Slacken(NamedTuple):
    """Bear the arm's own weight and friction, so that a hand can move it."""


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


class ArmCommand(NamedTuple):
    """A motion with a new `number` starts afresh. One that was broken off stays so.

    The arm keeps the other fields when commands cease, so that a stop drops nothing.
    """

    number: int
    motion: Follow | Tether | Slacken | None
    touch: Touch | None = None
    payload: float = 0.0
    gripping: bool = True
    calibration: Calibration | None = None
    thresholds: Floats | None = None


class Impact(NamedTuple):
    """The joints' angles just after an alarm, and their unexplained torques with the covariance of those.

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


class ArmReadings(NamedTuple):
    """The encoders, the motors' torques over the last tick, and the force sensor. `carried` while the base moves."""

    angles: Floats
    torques: Floats
    wrench: Floats | None
    opening: float = 0.0
    carried: bool = False


class ArmOutput(NamedTuple):
    """With `torques` the motors give those. Without, their drives follow `angles` and `speeds`.

    There is a `state` once in each cycle of the loop above.
    """

    angles: Floats
    speeds: Floats
    torques: Floats | None
    gripping: bool
    state: ArmState | None


ArmController = Callable[[ArmReadings, ArmCommand | None], ArmOutput]
