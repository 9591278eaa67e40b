"""A backend for a robot with no ROS, whose board speaks lines of text over TCP.

To the board:    drive SPEED TURN
From the board:  odom X Y YAW SPEED TURN | gyro TURN | battery LEVEL CHARGING | bumper BEARING
                 scan FIRST_ANGLE STEP RANGE...   (anticlockwise; inf for no return)
"""

import socket
import threading
from contextlib import suppress
from typing import Any

import numpy as np

from thymos.core import Pose
from thymos.hal import Charge, Command, Hardware, Imu, Odometry, Readings, Scan


class LineRobot(Hardware):
    def __init__(self, settings: dict[str, Any]) -> None:
        self.link = socket.create_connection((settings["host"], settings["port"]), timeout=5)
        self.link.settimeout(None)
        self.link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self.fresh: dict[str, Any] = {}
        self.lock = threading.Lock()
        threading.Thread(target=self.listen, daemon=True).start()

    def listen(self) -> None:
        """`read` must not wait, so a thread does."""
        with suppress(OSError):
            for line in self.link.makefile():
                with suppress(ValueError, TypeError, IndexError):  # a garbled line is passed over
                    kind, *words = line.split()
                    sample = self.parse(kind, [float(word) for word in words])
                    with self.lock:
                        self.fresh |= sample

    def parse(self, kind: str, numbers: list[float]) -> dict[str, Any]:
        match kind:
            case "odom":
                return {"odometry": Odometry(Pose(*numbers[:3]), *numbers[3:])}
            case "gyro":
                return {"imu": Imu(*numbers)}
            case "battery":
                return {"battery": Charge(numbers[0], bool(numbers[1]))}
            case "bumper":
                return {"bumper": numbers[0]}
            case "scan":
                return {"scan": Scan(np.array(numbers[2:]), numbers[0], numbers[1])}
        return {}

    def read(self) -> Readings:
        with self.lock:
            fresh, self.fresh = self.fresh, {}
        return Readings(**fresh)

    def write(self, command: Command) -> None:
        self.link.sendall(f"drive {command.speed:.4f} {command.turn:.4f}\n".encode())

    def close(self) -> None:
        self.link.close()
