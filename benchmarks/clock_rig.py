"""A simulated robot's readings, sent as ROS messages by wrong clocks over a poor network, in a time of its own.

The messages are stand-ins with the real ones' fields, so it needs no ROS. All that receives them is the product's.
"""

import array
import math
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from types import SimpleNamespace as Fields
from typing import Any, NamedTuple

import numpy as np

from thymos.configs.schemas.robot import Robot
from thymos.core import Pose
from thymos.hal.messages import CYCLE, Readings
from thymos.hal.ros2.sensor_clocks import SensorClocks
from thymos.hal.ros2.subscribers import Subscribers
from thymos.hal.ros2.timekeeping import RosTime
from thymos.hal.ros2.topics import topics_of

EPOCH = 1_800_000_000.0  # s


class Link(NamedTuple):
    """One sensor's clock, and its way to us. Times are in seconds.

    Attributes:
        error: Gives how far its clock is ahead at a true time.
        latency: Gives the least that a message takes at a true time.
        jitter: The mean of what each takes beyond that.
        stamp_jitter: The standard deviation of each stamp.
        lost: The share of the messages that never arrive.
        stalls: How often in a second the link stops, for up to 0.3 s, and then delivers a burst.
    """

    error: Callable[[float], float] = lambda _: 0.0
    latency: Callable[[float], float] = lambda _: 0.005
    jitter: float = 0.002
    stamp_jitter: float = 0.0
    lost: float = 0.0
    stalls: float = 0.0


class Delivery(NamedTuple):
    """A message, with the true time at which it arrives and the key of its topic."""

    time: float
    key: str
    message: Any


def header(seconds: float) -> Fields:
    sec, nanosec = divmod(round((EPOCH + seconds) * 1e9), 10**9)
    return Fields(stamp=Fields(sec=sec, nanosec=nanosec), frame_id="")


def pose_fields(pose: Pose) -> Fields:
    orientation = Fields(x=0.0, y=0.0, z=math.sin(pose.yaw / 2), w=math.cos(pose.yaw / 2))
    return Fields(position=Fields(x=pose.x, y=pose.y), orientation=orientation)


def message_of(key: str, readings: Readings) -> Fields | None:
    if key == "odom" and (wheels := readings.odometry):
        twist = Fields(linear=Fields(x=wheels.speed), angular=Fields(z=wheels.turn))
        return Fields(pose=Fields(pose=pose_fields(wheels.pose)), twist=Fields(twist=twist))
    if key == "imu" and readings.imu:
        return Fields(angular_velocity=Fields(x=0.0, y=0.0, z=readings.imu.turn), angular_velocity_covariance=[0.0])
    if key == "pose" and readings.fix:
        return Fields(pose=Fields(pose=pose_fields(readings.fix)))
    if key == "beacon" and readings.beacon:
        return Fields(pose=pose_fields(readings.beacon))
    if key == "scan" and (scan := readings.scan):
        ranges = array.array("f", scan.ranges.astype(np.float32).tobytes())
        angles = {"angle_min": scan.first_angle, "angle_increment": scan.angle_step, "time_increment": 0.0}
        return Fields(ranges=ranges, range_min=0.02, range_max=0.0, **angles)
    return None


def deliveries(recorded: Sequence[Readings], links: Mapping[str, Link], seed: int) -> list[Delivery]:
    """In the order of their arrival. The same seed gives the same network, whatever the clocks."""
    delivered = []
    for key, link in links.items():
        chance = random.Random(f"{seed} {key}")
        free_at = 0.0
        for readings in recorded:
            now = readings.time
            if chance.random() < link.stalls * CYCLE:
                free_at = max(free_at, now + chance.uniform(0.1, 0.3))
            if (message := message_of(key, readings)) is None or chance.random() < link.lost:
                continue
            message.header = header(now + link.error(now) + chance.gauss(0, link.stamp_jitter))
            free_at = max(free_at, now + link.latency(now) + chance.expovariate(1 / link.jitter))
            delivered.append(Delivery(free_at, key, message))
    return sorted(delivered, key=lambda delivery: delivery.time)


class SetTime(RosTime):
    """A time that is whatever `seconds` is set to."""

    seconds = 0.0

    def now(self) -> float:
        return self.seconds

    def arrival(self) -> float:
        return EPOCH + self.seconds


class Receiver:
    """The `ros2` backend's subscribers on a stand-in for its node. `clocks` hears all topics, as the doctor's does."""

    def __init__(self, robot: Robot) -> None:
        self._callbacks: dict[str, Callable[[Any], None]] = {}
        self._time = SetTime()
        node: Any = Fields(robot=robot, topics=topics_of(robot), matched=lambda topic, **_: topic)
        node.subscribe = lambda topic, take, **_: self._callbacks.update({topic.key: take})
        self._subscribers = Subscribers(node, self._time)
        self._subscribers.listen_to_the_rest()
        self.clocks: SensorClocks = self._subscribers.clocks

    def play(self, delivered: Sequence[Delivery], times: Sequence[float]) -> Iterator[Readings]:
        """What the backend reads at each of these times."""
        waiting = list(reversed(delivered))
        for now in times:
            while waiting and waiting[-1].time <= now:
                self._time.seconds, key, message = waiting.pop()
                self._callbacks[key](message)
                if key == "imu":
                    self.clocks.take(key, message)
            self._time.seconds = now
            yield self._subscribers.read()._replace(time=now)
