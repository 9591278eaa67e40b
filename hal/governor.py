"""The safety governor, which is the only way to the actuators."""

import math
import threading
import time
from collections.abc import Callable
from typing import Protocol

import numpy as np

from ..configs.schemas.robot import Base
from ..core.arrays import Floats
from ..core.errors import ThymosError, describe_exception
from ..core.events import Events, Fault
from ..core.geometry import Pose
from ..core.hinge_chain import HIGH, LOW
from .bodies.arm_messages import ArmCommand, ArmController, ArmOutput, ArmReadings
from .bodies.leg_messages import LegController, LegModel, LegOutput, LegReadings
from .messages import COMMAND_TIMEOUT, CYCLE, STOP, Command, Footing, Odometry

LOOKS_EVERY = 0.02  # s, for the watchdog
OVERDRIVE = 0.1  # rad beyond a joint's limit at which its servo may be aimed, to bear a load there


class Actuators(Protocol):
    """The part of a backend or a driver that the governor writes to."""

    def write(self, command: Command) -> None: ...
    def install(self, controller: LegController) -> None: ...
    def install_arm(self, controller: ArmController) -> None: ...


class Governor:
    """The safety layer between the loop and the actuators.

    It holds commands within limits, and stops the robot on bad values, an emergency, a silent loop, or closing.
    `wanted` is the loop's command that is in force. The watchdog goes by the clock `now`.
    """

    def __init__(
        self, backend: Actuators, base: Base, events: Events, now: Callable[[], float] = time.monotonic
    ) -> None:
        self._backend = backend
        self._base = base
        self._events = events
        self._now = now
        self.wanted = STOP
        self._steered: tuple[float, float, float] | None = None  # by the controller that has the base
        self._lock = threading.RLock()  # re-entrant, since a signal handler stops the robot from inside any call
        self._closed = threading.Event()
        self._watchdog: threading.Thread | None = None
        self._fed_at = 0.0
        self._timeout = math.inf
        self._starved = False
        self._refusing = False
        self._latched = False

    @property
    def latched(self) -> bool:
        """Whether the emergency stop is on."""
        return self._latched

    @property
    def mastered(self) -> bool:
        """Whether a controller stands between the loop and the base."""
        return self._steered is not None

    def give_base(self, given: bool) -> None:
        with self._lock:
            self._steered = (0.0, 0.0, 0.0) if given else None

    def steer(self, speed: float, turn: float, sideways: float) -> None:
        """For the controller that has the base. It cannot move a robot that the loop has told to stand."""
        with self._lock:
            self._steered = speed, turn, sideways
            if self.wanted.moves:
                self._write(self.wanted._replace(speech=None, photo=False))

    def send(self, command: Command) -> Command:
        """Gives what was really sent."""
        aim = command.gripper.point if command.gripper else ()
        finite = math.isfinite(command.speed + command.turn + command.sideways + sum(command.posture or ()) + sum(aim))
        with self._lock:
            if self._closed.is_set():
                return STOP
            self.wanted = sent = self._limited(command) if finite and not self._latched else command.stopped()
            self._write(sent)
            starved = self._starved
            self._starved = False
            if self._watchdog:
                self._fed_at = self._now()
        if starved:
            self._events.emit(
                Fault(f"The loop was silent for over {COMMAND_TIMEOUT} s, so the watchdog held the robot.")
            )
        if not finite and not self._refusing:
            what = f"speed {command.speed} and turn {command.turn}"
            if not math.isfinite(sum(aim)):
                what = f"the gripper's point {aim}"
            self._events.emit(Fault(f"Stopped: a command with {what} was not finite."))
        self._refusing = not finite
        return sent

    def install(self, controller: LegController, legs: LegModel) -> None:
        """Let a controller drive the legs, within their limits. If it breaks they hold still, and the stop latches."""
        low, high = legs.chains[:, LOW] - OVERDRIVE, legs.chains[:, HIGH] + OVERDRIVE
        last = LegOutput(
            legs.rest, Odometry(Pose(0.0, 0.0), 0.0, 0.0), Footing((0.0, 0.0), legs.height, "firm", "tripod")
        )
        broken = False

        def governed(readings: LegReadings, command: Command) -> LegOutput:
            nonlocal last, broken
            if broken and self._latched:
                return last
            try:
                output = controller(readings, command)
                broken = False
                if not np.isfinite(output.targets).all():
                    raise ThymosError("it gave an angle that is not finite.")
                last = output._replace(targets=output.targets.clip(low, high))
            except Exception as error:
                last = last._replace(targets=readings.angles, odometry=Odometry(last.odometry.pose, 0.0, 0.0))
                broken = True
                self.latch()
                self._events.emit(
                    Fault(f"The legs are held, since their controller broke: {describe_exception(error)}")
                )
            return last

        self._backend.install(governed)

    def install_arm(self, controller: ArmController, limits: Floats, max_torque: Floats) -> None:
        """The same for an arm. If its controller breaks, the drives hold it where it is, and keep their grip."""
        last: ArmOutput | None = None
        broken = False
        least_torque = -max_torque

        def governed(readings: ArmReadings, command: ArmCommand | None) -> ArmOutput:
            nonlocal last, broken
            if last and broken and self._latched:
                return last
            try:
                output = controller(readings, command)
                angles, speeds, torques = output[:3]
                broken = False
                if not math.isfinite(sum((angles + speeds if torques is None else torques).tolist())):
                    raise ThymosError("it gave a number that is not finite.")
                if torques is None:
                    angles = np.minimum(np.maximum(angles, limits[0]), limits[1])
                else:
                    torques = np.minimum(np.maximum(torques, least_torque), max_torque)
                last = ArmOutput(angles, speeds, torques, *output[3:])
            except Exception as error:
                gripping = last is None or last.gripping
                opening = last.opening if last else None
                broken = True
                last = ArmOutput(readings.angles, np.zeros_like(readings.angles), None, gripping, None, opening)
                self.latch()
                self._events.emit(Fault(f"The arm is held, since its controller broke: {describe_exception(error)}"))
            return last

        self._backend.install_arm(governed)

    def stop(self) -> None:
        """Stop now. The next command moves the robot again."""
        with self._lock:
            if not self._closed.is_set():
                self.wanted = STOP
                self._backend.write(STOP)

    def latch(self) -> None:
        """Stop now, and refuse all motion until `release`."""
        with self._lock:
            self._latched = True
            self.stop()

    def release(self) -> None:
        self._latched = False

    def watch(self, period: float = CYCLE) -> None:
        """Expect a command every `period` [s]. An unpaced simulation has no use for this: its world waits."""
        self._fed_at = self._now()
        self._timeout = COMMAND_TIMEOUT + max(0.0, period - CYCLE)
        if self._watchdog is None:
            self._watchdog = threading.Thread(target=self._watch, name="thymos-watchdog", daemon=True)
            self._watchdog.start()

    def unwatch(self) -> None:
        self._timeout = math.inf

    def close(self) -> None:
        """Send the last command, which is a stop."""
        with self._lock:
            self.stop()
            self._closed.set()

    def _write(self, command: Command) -> None:
        if self._steered and command.moves:
            speed, turn, sideways = self._steered
            command = self._limited(command._replace(speed=speed, turn=turn, sideways=sideways))
        self._backend.write(command)

    def _limited(self, command: Command) -> Command:
        """All velocities shrink alike, so that the robot keeps to the curve that was asked for."""
        speed = command.speed
        turn = command.turn
        sideways = command.sideways
        excess = max(math.hypot(speed, sideways) / self._base.max_speed, abs(turn) / self._base.max_turn)
        if excess <= 1:
            return command
        return command._replace(speed=speed / excess, turn=turn / excess, sideways=sideways / excess)

    def _watch(self) -> None:
        while not self._closed.wait(LOOKS_EVERY):
            with self._lock:
                if not self._starved and self._now() - self._fed_at > self._timeout:
                    self._starved = True
                    self.stop()
