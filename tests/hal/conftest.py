"""The other ends of hardware backends: a simulated robot behind the bridge, or behind a board that speaks in lines."""

import socket
import threading
import time
from contextlib import ExitStack, closing, contextmanager, suppress

import pytest

from thymos.hal.messages import CYCLE, STOP, Command
from thymos.hal.sim.flat.backend import FlatBackend


@contextmanager
def beside(step):
    """Calls a function again and again, in a thread."""
    over = threading.Event()
    thread = threading.Thread(target=lambda: [step() for _ in iter(over.is_set, True)], daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join()


class Board:
    def __init__(self, setup):
        self.robot, self.server, self.link = FlatBackend(setup), socket.create_server(("127.0.0.1", 0)), None
        self.port, self.command, self.due = self.server.getsockname()[1], STOP, time.monotonic()
        threading.Thread(target=self.listen, daemon=True).start()

    def listen(self):
        with suppress(OSError):
            self.link = self.server.accept()[0]
            self.link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
            for line in self.link.makefile():
                self.command = Command(*map(float, line.split()[1:]))

    def step(self):
        now = self.robot.read()
        lines = {
            "odom": (*now.odometry.pose, *now.odometry[1:]),
            "gyro": now.imu,
            "battery": now.battery and (now.battery.level, int(now.battery.charging)),
            "bumper": None if now.bumper is None else [now.bumper],
            "scan": now.scan and (*now.scan[1:], *now.scan.ranges),
        }
        with suppress(OSError, AttributeError):
            self.link.sendall("".join(f"{k} {' '.join(map(str, v))}\n" for k, v in lines.items() if v).encode())
        self.due += CYCLE
        time.sleep(max(0.0, self.due - time.monotonic()))
        self.robot.write(self.command)
        self.robot.advance()

    def close(self):
        self.server.close()


@pytest.fixture
def board():
    with ExitStack() as stack:

        def board(setup):
            made = stack.enter_context(closing(Board(setup)))
            stack.enter_context(beside(made.step))
            return made

        yield board


@pytest.fixture
def bridged():
    from thymos.hal.ros2.bridge import Bridge

    with ExitStack() as stack:

        def bridged(setup):
            stack.close()  # one robot at a time has the topics
            bridge = stack.enter_context(closing(Bridge(FlatBackend(setup), 1.0, print)))
            stack.enter_context(beside(bridge.cycle))

        yield bridged
