"""The arm's controller, at 500 Hz: it does the motion that is asked for, and breaks it off when the arm is hit."""

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.small_vectors import inner
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import (
    ARM_TICK,
    FIRM,
    PATH_STEP,
    ArmCommand,
    ArmOutput,
    ArmReadings,
    ArmState,
    Follow,
    Slacken,
    Tether,
)
from ...hal.bodies.arm_model import ArmModel
from ...hal.messages import CYCLE
from ...perception.contact.detector import Detector, first_thresholds
from ...perception.contact.expected_torques import Cycle
from ...perception.contact.wrist import Wrist
from .alarm import Alarm
from .grip import GripReflex
from .impedance import cartesian, kinematic
from .spring import Spring

TRACKING_RATE = 35.0  # rad/s, of the loop that holds a torque-controlled arm to its path
REJECTION = 0.12  # the share of a disturbance that is taken up in a tick
SINGULAR = 0.02  # m for a radian, of the tool's stiffest direction
LIMIT_ROOM = 0.02  # rad
RETREAT = 0.2  # s
RETREAT_SPEED = 0.3  # rad/s of the fastest joint
HARDEST_STOP = 15.0  # rad/s^2
LIFT_SPEED = 0.1  # m/s, off a surface
STIRRING = 0.04  # rad/s of every joint in a retreat, since one at rest hides a part of the blow in its friction
YIELD = 1.0  # s
SETTLES_IN = 0.7  # s after the base has stopped, for which it is still taken to move
DEAD_SENSOR = "the force sensor gives no readings"


@njit(cache=True)
def _torques(
    accelerations: Floats,
    lag: Floats,
    slowness: Floats,
    inertia: Floats,
    bias: Floats,
    friction: Floats,
    jacobian: Floats,
    rejected: Floats,
    residual: Floats,
    contact: Floats,
    sensing: bool,
) -> Floats:
    """Computed torque. The rows of `rejected` follow the residual with the friction, and the sensor's share of it.

    While `sensing`, that share is taken from the sensor at once.
    """
    wanted, torques = np.empty(len(bias)), np.empty(len(bias))
    for joint in range(len(bias)):
        wanted[joint] = accelerations[joint] + TRACKING_RATE * (TRACKING_RATE * lag[joint] + 2 * slowness[joint])
    for joint in range(len(bias)):
        felt = inner(jacobian[:, joint], contact)
        rejected[0, joint] += REJECTION * (residual[joint] - friction[joint] - rejected[0, joint])
        rejected[1, joint] += REJECTION * (felt - rejected[1, joint])
        outside = rejected[0, joint] + sensing * (felt - rejected[1, joint])
        torques[joint] = inner(inertia[joint], wanted) + bias[joint] - outside
    return torques


class ArmControl:
    """The control law of an arm, with its collision detector and its reactions.

    Call it on each tick. It makes its parts from the first readings.
    """

    def __init__(self, arm: ArmModel) -> None:
        self._arm = arm
        self._config = arm.config
        self._dynamics = Dynamics(arm)
        self._wrist = Wrist(arm.config.tool)
        self._grip = GripReflex(arm.config.tool) if arm.config.tool.fingertips else None
        self._by_torque = arm.config.control == "torque"
        self._zeros = zeros = np.zeros(len(arm.joints))
        self._orders = ArmCommand(0, None)
        self._ticks = 0
        self._motion: Follow | Tether | Slacken | None = None
        self._spring: Spring | None = None
        self._cycle: Cycle | None = None
        self._recorded: list[Floats] = []
        self._deviation: Floats | None = None
        self._trouble: str | None = None
        self._arrived = self._broken_off = False
        self._elapsed = self._retreating = self._yielding = self._carried = 0.0
        self._angles = arm.home  # where the arm should be, with the next two
        self._speeds = zeros
        self._accelerations = zeros
        self._retreat = self._offset = self._measured = zeros
        self._rejected = np.zeros((2, len(zeros)))
        self._first_thresholds = first_thresholds(arm)
        self._force = np.zeros(3)
        self._begin(ArmReadings(arm.home, self._dynamics.bias.copy(), None))
        self._detector.warm_up()
        self._spring = Spring(Tether(self._dynamics.point, FIRM, 1.0), self._dynamics.point, self._dynamics.frame, 1.0)
        self._move()  # compiles the control law
        self._spring = None
        self._speeds = zeros
        self._arrived = False

    def __call__(self, readings: ArmReadings, command: ArmCommand | None) -> ArmOutput:
        if self._ticks == 0:
            self._begin(readings)
        self._ticks += 1
        self._take_command(command)
        self._sense(readings)
        self._react()
        torques = self._slack() if self._yielding > 0 or isinstance(self._motion, Slacken) else self._move()
        self._elapsed += ARM_TICK
        squeeze = self._grip and self._grip(readings, self._orders, self._alarm.on)
        state = self._report(readings) if (self._ticks + 1) % round(CYCLE / ARM_TICK) == 0 else None
        return ArmOutput(
            self._angles, self._speeds, torques, self._orders.gripping, state, self._orders.opening, squeeze
        )

    def restart(self) -> None:
        """Time has passed unseen. It breaks off, and takes the arm to be wherever it is next found."""
        self._break_off()
        if self._grip:
            self._grip.restart()
        self._ticks = 0
        self._retreating = 0.0
        self._yielding = 0.0
        self._speeds = self._zeros

    def _begin(self, readings: ArmReadings) -> None:
        self._angles = readings.angles
        self._detector = Detector(self._dynamics, readings.angles, readings.torques)
        self._alarm = Alarm(self._dynamics, self._detector, self._alarm.impact if hasattr(self, "_alarm") else None)
        self._rejected[0] = self._detector.residual

    def _take_command(self, command: ArmCommand | None) -> None:
        if command is None:
            return self._break_off()
        fresh = command.number != self._orders.number
        self._orders = command
        if not fresh:
            if self._spring and isinstance(steered := command.motion, Tether) and steered.attitude is not None:
                self._spring.steer(steered)
            return
        motion = command.motion
        dynamics = self._dynamics
        self._arrived = motion is None
        self._broken_off = False
        self._trouble = None
        self._deviation = None
        self._elapsed = 0.0
        self._detector.peaks[:] = 0.0
        self._recorded = []
        if isinstance(motion, Tether) and self._spring and not self._spring.is_steered:
            self._motion = motion
            return self._spring.tie(motion)
        self._halt()
        self._motion = motion
        self._retreating = 0.0
        self._yielding = 0.0
        if isinstance(motion, Tether):
            self._spring = Spring(motion, dynamics.point, dynamics.frame, self._config.max_speed)
        elif isinstance(motion, Follow):
            self._offset = self._angles - motion.path[0, 0]
            self._cycle = None if motion.deviation is None else Cycle(motion.deviation)
            if abs(self._offset).max() > 0.02:  # the arm has been moved since the path was planned
                self._break_off()

    def _sense(self, readings: ArmReadings) -> None:
        orders = self._orders
        detector = self._detector
        motion = self._motion
        touch = orders.touch
        self._measured = readings.angles
        if touch and touch.least > 0 and not isinstance(motion, Tether):
            touch = touch._replace(least=0.0)
        self._carried = SETTLES_IN if readings.carried else self._carried - ARM_TICK
        led = isinstance(motion, Slacken) or self._yielding > 0
        records = isinstance(motion, Follow) and motion.records
        detector.thresholds = self._first_thresholds if orders.thresholds is None else orders.thresholds
        detector.errors.carry(orders.payload)
        detector.base.update(readings.base, self._carried > 0, orders.payload)
        alone = not (led or self._carried > 0 or self._alarm.on)
        detector.update(readings.angles, readings.torques, touch, self._cycle, alone)
        self._wrist.update(readings.wrench, self._dynamics.frame, orders.calibration, orders.payload)
        force = np.zeros(3) if self._wrist.dead else self._wrist.contact[:3]
        self._force += force
        self._alarm.update(force, touch, not (led or records or detector.base.blind))
        if records:
            self._recorded.append(detector.residual.copy())

    def _react(self) -> None:
        pressure = self._alarm.pressure
        reaction = self._config.reaction
        if isinstance(self._motion, Slacken):
            return
        if self._alarm.raised and pressure is not None:
            pressing = isinstance(self._motion, Tether) and self._motion.force
            self._break_off()
            self._yielding = YIELD if reaction == "yield" else 0.0
            if reaction == "retract":
                away = pressure / self._arm.max_torque
                self._retreating = RETREAT
                self._retreat = away * RETREAT_SPEED / abs(away).max()
                if pressing:
                    self._alarm.lift_off()
                    lift = np.append(-LIFT_SPEED * self._dynamics.frame[:, 2], np.zeros(3))
                    self._retreat = np.linalg.lstsq(self._dynamics.jacobian, lift, rcond=0.02)[0]
                self._retreat = np.copysign(np.maximum(abs(self._retreat), STIRRING), self._retreat)
        elif pressure is not None:  # the guard lets the arm go with a force, and never against it
            if self._motion and pressure @ self._speeds < -0.002 * abs(pressure).sum():
                self._break_off()
            elif self._retreating < RETREAT / 2 and pressure @ self._retreat < 0:
                self._retreating = 0.0
        if self._spring and self._wrist.dead:
            self._break_off(DEAD_SENSOR)
        elif (
            self._spring and self._ticks % 5 == 3 and (trouble := self._limit_trouble())
        ):  # between the detector's busy ticks
            self._break_off(trouble)

    def _limit_trouble(self) -> str | None:
        speeds = self._speeds.tolist()
        for name, angle, speed, low, high in zip(
            self._arm.joints, self._angles.tolist(), speeds, *self._arm.limits.tolist(), strict=True
        ):
            if abs(speed) > 0.01 and (high - angle if speed > 0 else angle - low) < LIMIT_ROOM + 0.06 * abs(speed):
                return f'the joint "{name}" is at its limit'
        racing = max(map(abs, speeds)) > 2.5 * self._config.max_joint_speed
        return (
            "the arm is too near a singular pose"
            if racing or self._dynamics.least_singular_value() < SINGULAR
            else None
        )

    def _break_off(self, trouble: str | None = None) -> None:
        if self._motion is not None:
            self._broken_off = True
            self._trouble = trouble
            self._halt()

    def _halt(self) -> None:
        self._motion = self._spring = self._cycle = None

    def _move(self) -> Floats | None:
        """Moves the reference on. Gives the torques that follow it, unless the drives do that."""
        dynamics = self._dynamics
        detector = self._detector
        spring = self._spring
        contact = self._wrist.contact
        if spring:
            mass = self._wrist.calibration.mass + self._orders.payload
            tool = spring.state, spring.frame, dynamics.point, dynamics.frame, dynamics.jacobian, contact, mass
            if self._by_torque:
                self._angles = self._measured
                self._speeds = detector.speeds
                self._accelerations = cartesian(*tool, detector.speeds, dynamics.coasting())
            else:
                self._angles = self._angles + self._speeds * ARM_TICK
                self._speeds = kinematic(*tool)
            self._arrived = spring.arrived
        elif isinstance(self._motion, Follow):
            self._follow(self._motion)
        else:
            self._glide()
        if not self._by_torque:
            return None
        errors = self._angles - self._measured, self._speeds - detector.speeds
        model = dynamics.inertia, dynamics.bias, detector.friction, dynamics.jacobian
        return _torques(self._accelerations, *errors, *model, self._rejected, detector.residual, contact, bool(spring))

    def _follow(self, motion: Follow) -> None:
        row = min(round(self._elapsed / PATH_STEP), len(motion.path) - 1)
        angles, speeds, self._accelerations = motion.path[row]
        late = self._elapsed - row * PATH_STEP
        self._offset = 0.98 * self._offset
        self._speeds = speeds + self._accelerations * late
        self._angles = angles + (speeds + self._speeds) * (late / 2) + self._offset
        if row == len(motion.path) - 1:
            self._arrived = True
            self._deviation = np.array(self._recorded) if motion.records else None
            self._halt()

    def _glide(self) -> None:
        """Head for the speeds of a retreat, or else for rest, as fast as the motors can."""
        self._retreating -= ARM_TICK
        self._accelerations = self._zeros
        if self._retreating <= 0 and self._speeds is self._zeros:
            return
        low, high = self._arm.limits
        goal = self._zeros
        if self._retreating > 0:
            goal = self._retreat * ((self._angles > low + 0.1) & (self._angles < high - 0.1))
        change = goal - self._speeds
        spare = np.maximum(0.6 * (self._arm.max_torque - abs(self._dynamics.bias)), 0.05 * self._arm.max_torque)
        seconds = max((abs(self._dynamics.inertia @ change) / spare).max(), abs(change).max() / HARDEST_STOP, ARM_TICK)
        self._accelerations = change / seconds
        self._speeds = goal if seconds == ARM_TICK else self._speeds + self._accelerations * ARM_TICK
        self._angles = self._angles + self._speeds * ARM_TICK

    def _slack(self) -> Floats:
        """Bear the weight and most of the friction. Brake what goes too fast, and cushion the joints' limits."""
        dynamics = self._dynamics
        detector = self._detector
        low, high = self._arm.limits
        self._yielding -= ARM_TICK
        self._angles = self._measured
        self._speeds = detector.speeds
        weight = detector.weight()
        fastest = self._config.max_joint_speed
        self._rejected[0] = -weight
        over = self._angles - self._angles.clip(low + 0.1, high - 0.1)
        braking = (
            20 * (self._speeds - self._speeds.clip(-fastest, fastest)) + 300 * over + 20 * self._speeds * (over != 0)
        )
        eased = 0.5 * detector.friction * np.minimum(1.0, abs(self._speeds) / 0.05)
        return dynamics.bias + weight + eased - dynamics.inertia @ (braking + 3 * self._speeds)

    def _report(self, readings: ArmReadings) -> ArmState:
        dynamics = self._dynamics
        alarm = self._alarm
        force = self._force * ARM_TICK / CYCLE
        self._force = np.zeros(3)
        return ArmState(
            angles=readings.angles,
            speeds=self._detector.speeds,
            point=dynamics.point.copy(),
            frame=dynamics.frame.copy(),
            wrench=self._wrist.take_mean(),
            force=force,
            opening=readings.opening,
            number=self._orders.number,
            arrived=self._arrived,
            broken_off=self._broken_off,
            trouble=self._trouble,
            alarm=alarm.on,
            impact=alarm.impact,
            peaks=self._detector.peaks.copy(),
            deviation=self._deviation,
            grip=self._grip and self._grip.report(),
            moment=self._wrist.contact[3:].copy(),
            unwatched=self._detector.base.blind,
        )
