"""The control process: a real robot's driver, its governor and its controllers. It outlives its mind, to stop it."""

import gc
import os
import signal
import socket
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from typing import IO, Any

from ...configs.reading.located_keys import unpacked
from ...configs.schemas.robot import Robot
from ...core.clock import Clock
from ...core.errors import InputError, Location, ThymosError, describe_exception
from ...core.events import Event, Events, Fault, Notice
from ...core.freshness import Freshness
from ...core.wire_format import receive, send
from ..backend import find_backend
from ..bodies.arm_messages import ArmController
from ..bodies.leg_messages import LegController
from ..governor import Governor
from ..hardware import Anatomy, Hardware
from ..messages import CYCLE, Command, Readings, merged
from .controller_host import ControllerHost
from .driver_checks import screened
from .extended_hardware import ExtendedHardware, open_hardware
from .protocol import KINDS, SHUTDOWN_TIME, CycleReport

SETTLING = 1.5  # s for which legs or an arm are still controlled after the last stop
STATUS_EVERY = 20  # cycles
SWITCH_INTERVAL = 0.0005  # s for which one of this process's threads may keep another waiting


class _GuardedDriver:
    """A wrapper that catches a driver's exceptions.

    A driver that raises gives no readings, and so the robot is stopped, but the process lives on.
    """

    def __init__(self, hardware: ExtendedHardware, events: Events) -> None:
        self._hardware = hardware
        self._events = events
        self._told = set[str]()

    def read(self) -> Readings:
        try:
            if not isinstance(readings := self._hardware.read(), Readings):
                raise ThymosError(f"it gave {readings!r:.60}, which is not Readings.")
        except Exception as error:
            self._tell("read", error)
            return Readings()
        return screened(readings, self._tell_malformed)

    def write(self, command: Command) -> None:
        try:
            self._hardware.write(command)
        except Exception as error:
            self._tell("write", error)

    def install(self, controller: LegController) -> None:
        self._hardware.install(controller)

    def install_arm(self, controller: ArmController) -> None:
        self._hardware.install_arm(controller)

    def _tell_malformed(self, rule: str) -> None:
        if rule not in self._told:
            self._told.add(rule)
            self._events.emit(Notice(f"A reading from the backend is not used: {rule}"))

    def _tell(self, method: str, error: Exception) -> None:
        if (kind := f"{method} {type(error)}") not in self._told:
            self._told.add(kind)
            self._events.emit(Notice(f"The backend's `{method}` broke: {describe_exception(error)}"))


class ControlProcess:
    """The loop of the control process, which reads the driver, steps the controllers and obeys the mind.

    The main thread keeps time. One more listens to the mind, and a third reports to it, so none waits on it.
    """

    def __init__(self, hardware: ExtendedHardware, anatomy: Anatomy, stack: ExitStack) -> None:
        self._hardware = hardware
        self._jointed = bool(anatomy.legs or anatomy.arm)
        events = Events(Clock())
        self._events = deque[tuple[bool, str]](maxlen=100)
        self._orders = deque[Any]()
        self._answers = deque[Any]()
        events.listen(self._note)
        self._driver = _GuardedDriver(hardware, events)
        self._began = hardware.now()
        self._governor = Governor(self._driver, anatomy.robot.base, events, self._now)
        stack.callback(self._governor.close)
        self._host = ControllerHost(anatomy, self._governor, events, timed=True)
        stack.callback(self._host.close)
        hardware.on_gap = self._host.bridge_gap
        self._report_lock = threading.Condition()
        self._freshness = Freshness()
        self._over = threading.Event()
        self._readings = Readings()
        self._statuses = self._host.statuses()
        self._waited_at = 0.0
        self._cycle = 0
        self._reported = 0
        self._asked = False
        self._mind_latched = False

    def serve(self, orders: Iterator[Any], up: IO[bytes]) -> None:
        threading.Thread(target=self._listen, args=[orders], daemon=True).start()
        threading.Thread(target=self._report, args=[up], daemon=True).start()
        for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
            signal.signal(number, lambda *_: self._over.set())  # it may have come in the middle of a command
        while not self._over.is_set():
            self._turn()
        self._governor.close()
        settled = self._now() + (SETTLING if self._jointed else 0.0)
        while self._now() < settled:
            self._hardware.wait(CYCLE)

    def _now(self) -> float:
        return self._hardware.now() - self._began

    def _turn(self) -> None:
        now = self._now()
        host = self._host
        if (wait := min((self._cycle + 1) * CYCLE, host.due) - now) > 1e-6:
            self._hardware.wait(wait)
            self._waited_at = self._now()
            return
        if now - self._waited_at > CYCLE / 10:  # a controller that always overruns must not starve the driver
            self._hardware.wait(0.0)
        readings = self._driver.read()
        if readings.emergency_stop and not self._governor.latched:
            self._governor.latch()
        while self._orders:
            number, verb, name = self._orders.popleft()
            self._answers.append((number, host.ask(verb, name).result()))
        host.run(readings, now, now + 1e-6)
        with self._report_lock:
            self._readings = merged(self._readings, readings)
            if (cycle := int(now / CYCLE + 1e-4)) > self._cycle:
                if cycle // STATUS_EVERY > self._cycle // STATUS_EVERY:
                    self._statuses = host.statuses()
                self._cycle = cycle
                self._report_lock.notify()

    def _listen(self, orders: Iterator[Any]) -> None:
        governor = self._governor
        try:
            for kind, *given in orders:
                if kind == "command":
                    command, cycle = given
                    late = self._freshness.fault(cycle * CYCLE, self._now())
                    governor.send(command.stopped() if late else command)
                elif kind == "next":
                    with self._report_lock:
                        self._asked = True
                        self._report_lock.notify()
                elif kind == "latch":
                    self._mind_latched = given[0]
                    if given[0]:
                        governor.latch()
                    else:
                        governor.release()
                elif kind == "watch":
                    if given[0]:
                        governor.watch()
                    else:
                        governor.unwatch()
                        governor.stop()
                else:
                    self._orders.append(given)
        except OSError:
            pass
        finally:  # the mind has gone, in whatever way
            governor.close()
            self._over.set()
            time.sleep(SHUTDOWN_TIME)  # a controller is stuck
            os._exit(1)

    def _report(self, up: IO[bytes]) -> None:
        governor = self._governor
        with suppress(OSError, ValueError):
            while True:
                with self._report_lock:
                    self._report_lock.wait_for(lambda: self._asked and self._cycle > self._reported)
                    readings = self._readings
                    statuses = self._statuses
                    self._reported = self._cycle
                    self._readings = Readings()
                    self._statuses = None
                    self._asked = False
                events, answers = (_drained(queue) for queue in (self._events, self._answers))
                state = governor.latched and not self._mind_latched, governor.mastered, statuses
                send(up, CycleReport(self._reported, self._hardware.stamp(), readings, events, answers, *state))

    def _note(self, _: float, event: Event) -> None:
        self._events.append((isinstance(event, Fault), str(event)))


def _drained(queue: deque[Any]) -> list[Any]:
    return [queue.popleft() for _ in range(len(queue))]


def main() -> None:
    sys.setswitchinterval(SWITCH_INTERVAL)
    link = socket.socket(fileno=int(sys.argv[1]))
    orders = receive(link.makefile("rb"), KINDS)
    up = link.makefile("wb")
    with ExitStack() as stack, suppress(StopIteration, OSError):
        try:
            backend, robot = next(orders)
            anatomy = Anatomy.of(Robot.read(unpacked(robot)))
            kind = find_backend(unpacked(backend), Location())
            assert issubclass(kind, Hardware)
            hardware = open_hardware(kind, anatomy)
            stack.callback(hardware.close)
            control = ControlProcess(hardware, anatomy, stack)
        except InputError as error:
            return send(
                up, [(one.where.file and str(one.where.file), one.where.line, one.message) for one in error.problems]
            )
        except Exception as error:
            return send(up, [(None, None, f"the backend cannot be opened: {describe_exception(error)}")])
        gc.freeze()  # so that a full collection takes less than a tick
        send(up, hardware.simulated_time)
        control.serve(orders, up)


if __name__ == "__main__":
    main()
    sys.stdout.flush()
    os._exit(0)  # the other threads may be inside a read
