"""A real robot, as the mind's process sees it: a backend whose work is done in the control process."""

import queue
import socket
import subprocess
import sys
import threading
from collections import deque
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from ...configs.maps.ros_map import RosMap
from ...configs.maps.site import Site
from ...configs.reading.located_keys import packed
from ...configs.schemas.world import World
from ...core.errors import InputError, Location, Problem, ThymosError
from ...core.events import Events, Fault, Notice
from ...core.geometry import Pose
from ...core.wire_format import receive, send
from ..governor import Governor
from ..hardware import Anatomy, Hardware
from ..interface import Backend, Setup
from ..messages import COMMAND_TIMEOUT, CYCLE, Command, Readings, merged
from ..ros2.topics import tells_people_apart
from .controller_host import Verb
from .extended_hardware import ExtendedHardware
from .protocol import KINDS, SHUTDOWN_TIME, CycleReport
from .timing import Status, Timing

STALL = 1.0  # s of wall time with no report, after which the loop goes on without one


class Remote(Backend):
    """The backend for a real robot. It starts the control process, and talks to that over a socket.

    Attributes:
        simulated_time: True if the robot keeps a simulator's clock.
        graph: There on ROS 2, and otherwise None.
        latched_there: Whether the control process has latched the emergency stop by itself.
        mastered: Whether a controller stands between the loop and the base.
        events: Those from the control process that have yet to be emitted here.
    """

    def __init__(self, setup: Setup, kind: type[Hardware], name: str) -> None:
        self.robot, self.legs, self.arm = Anatomy.of(setup.robot)
        self.graph = kind.open_graph(self.robot) if issubclass(kind, ExtendedHardware) else None
        # These are simple queues, since a signal handler may use them.
        self._down = queue.SimpleQueue[Any]()
        self._up = queue.SimpleQueue[Any]()
        ours, theirs = socket.socketpair()
        command = [sys.executable, "-P", "-m", f"{__package__}.process", str(theirs.fileno())]
        with theirs:  # a session of its own, so that what ends the terminal's programs leaves it to stop the robot
            self._process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=2, pass_fds=[theirs.fileno()], start_new_session=True
            )
        for work in (self._send_orders, self._listen):
            threading.Thread(target=work, args=[ours], name="thymos-control-link", daemon=True).start()
        self._readings = Readings()
        self._cycle = 0
        self._robot_cycle = None
        self._asked = self._photo_wanted = self._opened = self.latched_there = self.mastered = False
        self._timing = Timing(1 / CYCLE)
        self._statuses = list[Status]()
        self._numbers = count()
        self._waiting = dict[int, Future[str | None]]()
        self.events: deque[Notice] = deque()
        try:
            self.tell(packed(name), packed(setup.robot))
            if isinstance(answer := self._next(None), list):
                raise InputError(*(Problem(Location(file and Path(file), line), text) for file, line, text in answer))
            self.simulated_time = bool(answer)
            self._opened = True
            self._choose_site(setup)
        except BaseException:
            self.close()
            raise

    def read(self) -> Readings:
        if self._robot_cycle is None:
            self.advance()
            self._cycle = self._timing.overruns = 0
        readings = self._readings._replace(time=round(self._cycle * CYCLE, 9))
        self._readings = Readings()
        if self._photo_wanted and self.graph and (photo := self.graph.camera.take()) is not None:
            readings = readings._replace(photo=photo)
            self._photo_wanted = False
        if self.graph and (depth := self.graph.arm_camera.take()):
            readings = readings._replace(arm_depth=depth)
        if self.graph and self.robot.has_image_odometry:
            readings = readings._replace(image=self.graph.camera.stream())
        return readings

    def write(self, command: Command) -> None:
        if command.photo and self.graph:
            self._photo_wanted = True
            self.graph.camera.expect()
        if self.graph:
            self.graph.arm_camera.ask(command.arm)
        self.tell("command", command, self._robot_cycle or 0)

    def advance(self) -> int:
        if not self._asked:
            self.tell("next")
        report: CycleReport | None = self._next(STALL)
        self._asked = report is None
        passed = round(STALL / CYCLE) if report is None else report.cycle - (self._robot_cycle or report.cycle - 1)
        self._cycle += passed
        self._timing.overruns += passed - 1
        self._timing.begin()
        if self.graph and passed * CYCLE >= COMMAND_TIMEOUT - CYCLE:  # the base has been taken back meanwhile
            self.graph.suspend(driving_only=True)
        if report:
            self._take(report)
        return passed

    def close(self) -> None:
        self._down.put(None)
        try:
            self._process.wait(SHUTDOWN_TIME if self._opened else 0.5)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        if self.graph:
            self.graph.close()

    def tell(self, *order: object) -> None:
        self._down.put(order)

    def ask(self, verb: Verb, name: str) -> Future[str | None]:
        self._waiting[number := next(self._numbers)] = answer = Future[str | None]()
        self.tell("order", number, verb, name)
        return answer

    def statuses(self) -> list[Status]:
        return [self._timing.status("loop", "started"), *self._statuses]

    def _take(self, report: CycleReport) -> None:
        self._robot_cycle = report.cycle
        self._readings = merged(self._readings, report.readings)
        self._statuses = self._statuses if report.statuses is None else report.statuses
        self.latched_there = report.latched
        self.mastered = report.mastered
        self.events.extend((Fault if fault else Notice)(text) for fault, text in report.events)
        for number, refusal in report.answers:
            self._waiting.pop(number).set_result(refusal)
        if self.graph:
            self.graph.stamp = report.stamp

    def _next(self, patience: float | None) -> Any:
        with suppress(queue.Empty):
            if (message := self._up.get(timeout=patience)) is not None:
                return message
            self._up.put(None)
            raise ThymosError(
                "the control process has ended. Only its driver's own time-out can have stopped the robot."
            )
        return None

    def _choose_site(self, setup: Setup) -> None:
        """Nothing is invented: a bare map has no dock, and with no map of its own a robot takes the one on ROS."""
        world = World.read({"map": setup.world}) if isinstance(setup.world, RosMap) else setup.world
        self.site = world.site
        detector = self.robot.person_detector
        if setup.mapping:  # which is of whatever place it is in
            self.site = World.read({}).site if setup.world_assumed else self.site
        elif self.graph and (setup.world_assumed or self.site.kind == "open") and (grid := self.graph.map()):
            if not setup.world_assumed:
                self.site = replace(self.site, grid=grid, kind="mapped")
            elif grid.cells.shape != world.grid.cells.shape or (grid.cells != world.grid.cells).any():
                self.site = Site(grid, {}, None)
        elif setup.world_assumed:
            message = 'no world was given, so the robot takes itself to be in "home". Name yours with --world.'
            self.warnings = (Problem(Location(), message, "warning"),)
        self.start = setup.start or (None if self.robot.bolted else self.site.dock) or Pose(0.0, 0.0)
        has_device = self.graph.has("people") if self.graph else tells_people_apart(self.robot)
        if detector and not has_device:
            detector = detector.model_copy(update={"from_sensors": True, "describes": False})
            self.robot = self.robot.model_copy(update={"person_detector": detector, "recogniser": None})

    def _send_orders(self, link: socket.socket) -> None:
        with suppress(OSError), link.makefile("wb") as file:
            while (order := self._down.get()) is not None:
                send(file, order)
            link.shutdown(socket.SHUT_WR)

    def _listen(self, link: socket.socket) -> None:
        with suppress(OSError), link, link.makefile("rb") as file:
            for message in receive(file, KINDS):
                self._up.put(message)
        self._up.put(None)


class RemoteGovernor(Governor):
    """The mind's end of the governor. The watchdog is at the other end, which also latches by itself."""

    def __init__(self, remote: Remote, events: Events) -> None:
        super().__init__(remote, remote.robot.base, events)
        self._remote = remote
        self._emit = events.emit

    @property
    def mastered(self) -> bool:
        return self._remote.mastered

    def send(self, command: Command) -> Command:
        remote = self._remote
        if remote.latched_there and not self.latched:
            self.latch()
        remote.latched_there = False
        sent = super().send(command)
        while remote.events:
            self._emit(remote.events.popleft())
        return sent

    def latch(self) -> None:
        super().latch()
        self._remote.tell("latch", True)

    def release(self) -> None:
        super().release()
        self._remote.tell("latch", False)

    def watch(self, period: float = CYCLE) -> None:
        self._remote.tell("watch", True)

    def unwatch(self) -> None:
        if self._remote.graph:
            self._remote.graph.suspend(driving_only=True)
        self._remote.tell("watch", False)
