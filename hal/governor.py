"""The only way to the actuators."""

import math
import threading
import time

from ..configs.robot import Base
from ..core.events import Events, Fault
from .backend import Backend
from .messages import CYCLE, STOP, Command

WATCHDOG_TIMEOUT = 0.25  # s of wall time with no command


class Governor:
    """Holds commands within limits, and stops the robot on bad values, an emergency, a silent loop, or closing."""

    def __init__(self, backend: Backend, base: Base, events: Events) -> None:
        self._backend, self._base, self._events = backend, base, events
        self._lock = threading.RLock()  # re-entrant, since a signal handler stops the robot from inside any call
        self._closed = threading.Event()
        self._watchdog: threading.Thread | None = None
        self._fed_at, self._timeout = 0.0, math.inf
        self._starved = False
        self._refusing = False
        self._latched = False

    @property
    def latched(self) -> bool:
        """Whether the emergency stop is on."""
        return self._latched

    def send(self, command: Command) -> Command:
        """Gives what was really sent."""
        finite = math.isfinite(command.speed) and math.isfinite(command.turn)
        with self._lock:
            if self._closed.is_set():
                return STOP
            sent = self._limited(command) if finite and not self._latched else Command(speech=command.speech)
            self._backend.write(sent)
            starved, self._starved = self._starved, False
            if self._watchdog:
                self._fed_at = time.monotonic()
        if starved:
            self._events.emit(
                Fault(f"The loop was silent for over {WATCHDOG_TIMEOUT} s, so the watchdog held the robot.")
            )
        if not finite and not self._refusing:
            self._events.emit(Fault(f"Stopped: a command had speed {command.speed} and turn {command.turn}."))
        self._refusing = not finite
        return sent

    def stop(self) -> None:
        """Stop now. The next command moves the robot again."""
        with self._lock:
            if not self._closed.is_set():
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
        self._fed_at, self._timeout = time.monotonic(), WATCHDOG_TIMEOUT + max(0.0, period - CYCLE)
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

    def _limited(self, command: Command) -> Command:
        """Both velocities shrink alike, so that the robot keeps to the curve that was asked for."""
        excess = max(abs(command.speed) / self._base.max_speed, abs(command.turn) / self._base.max_turn)
        return command if excess <= 1 else Command(command.speed / excess, command.turn / excess, command.speech)

    def _watch(self) -> None:
        while not self._closed.wait(WATCHDOG_TIMEOUT / 5):
            with self._lock:
                if not self._starved and time.monotonic() - self._fed_at > self._timeout:
                    self._starved = True
                    self.stop()
