"""A ROS 2 node with a context of its own. This is the one place that imports rclpy, which a simulation never needs."""

import re
import threading
import time
from collections.abc import Callable
from importlib import import_module
from typing import Any

from ...configs.schemas.robot import Robot
from ...core.errors import ThymosError, describe_exception
from ...core.pretrained import Unavailable
from .topics import Qos, RosTopic, topics_of

DEPTH = 10
MOST_AT_ONCE = 40  # callbacks in one draining


def ros(module: str) -> Any:
    try:
        return import_module(module)
    except ImportError as error:
        raise Unavailable(
            f"this needs ROS 2, and {error.name or module} cannot be imported. Source your distribution's setup.bash, "
            "or install Thymos with the extra [ros], in an environment of its own"
        ) from None


def interface(name: str, kind: str = "msg") -> Any:
    """The class of a message, service or action, from a name such as std_msgs/msg/String or std_msgs/String."""
    if not (parts := re.fullmatch(rf"([a-z]\w*)/(?:{kind}/)?([A-Z]\w*)", name)):
        raise ThymosError(f'"{name}" is not a type. Write it as package/{kind}/Name.')
    try:
        return getattr(import_module(f"{parts[1]}.{kind}"), parts[2])
    except (ImportError, AttributeError):
        raise ThymosError(f"the type {name} is not installed. Source the workspace that has {parts[1]}.") from None


def profile(qos: Qos, depth: int = DEPTH) -> Any:
    rules = ros("rclpy.qos")
    return rules.QoSProfile(
        depth=1 if qos == "latched" else depth,
        reliability=getattr(rules.ReliabilityPolicy, "BEST_EFFORT" if qos == "best_effort" else "RELIABLE"),
        durability=getattr(rules.DurabilityPolicy, "TRANSIENT_LOCAL" if qos == "latched" else "VOLATILE"),
    )


class RosNode:
    """A ROS 2 node with a context and an executor of its own.

    `topics` are the robot's. Callbacks run inside `spin`, or in the thread that `spin_in_thread` starts.
    """

    def __init__(self, robot: Robot, name: str) -> None:
        rclpy = ros("rclpy")
        self.robot = robot
        self.topics = topics_of(robot)
        self._context = rclpy.Context()
        rclpy.init(args=[], context=self._context, signal_handler_options=ros("rclpy.signals").SignalHandlerOptions.NO)
        self.raw = rclpy.create_node(
            name,
            context=self._context,
            namespace=robot.ros.in_full("_").removesuffix("_").rstrip("/") or "/",
            cli_args=["--ros-args", "-r", "/tf:=tf", "-r", "/tf_static:=tf_static"],  # as Nav2 has it in a namespace
            enable_rosout=False,
            start_parameter_services=False,
        )
        self._executor = ros("rclpy.executors").SingleThreadedExecutor(context=self._context)
        self._executor.add_node(self.raw)
        self._thread: threading.Thread | None = None
        self._handled = 0
        self._closed = False
        self.trouble: Callable[[RosTopic, Exception], None] | None = None  # is told of a callback that raises

    def subscribe(self, topic: RosTopic, take: Callable[[Any], None], depth: int = DEPTH, raw: bool = False) -> Any:
        def handle(message: Any) -> None:
            self._handled += 1
            try:
                take(message)
            except Exception as error:  # a message from outside may hold anything
                if self.trouble is None:
                    raise
                self.trouble(topic, error)

        return self.raw.create_subscription(
            interface(topic.type), topic.name, handle, profile(topic.qos, depth), raw=raw
        )

    def publisher(self, topic: RosTopic) -> Any:
        qos = topic.qos if topic.chosen or topic.qos == "latched" else "reliable"
        return self.raw.create_publisher(interface(topic.type), topic.name, profile(qos))

    def publishers_on(self, name: str) -> list[Any]:
        return self.raw.get_publishers_info_by_topic(name)

    def subscribers_on(self, name: str) -> list[Any]:
        return self.raw.get_subscriptions_info_by_topic(name)

    def matched(self, topic: RosTopic, latch: bool = False) -> RosTopic:
        """With the surest QoS that its present publishers allow. Large messages are often lost at best effort."""
        publishers = [publisher.qos_profile for publisher in self.publishers_on(topic.name)]
        if topic.chosen or not publishers or any(publisher.reliability.name != "RELIABLE" for publisher in publishers):
            return topic
        latched = latch and all(publisher.durability.name == "TRANSIENT_LOCAL" for publisher in publishers)
        return topic._replace(qos="latched" if latched else "reliable")

    def spin(self, seconds: float) -> None:
        """Wait for a message for at most this long, and then take all that have come."""
        for _ in range(MOST_AT_ONCE):
            before = self._handled
            self._executor.spin_once(timeout_sec=seconds)
            if self._handled == before:
                return
            seconds = 0.0

    def spin_in_thread(self, tell: Callable[[str], None]) -> None:
        def spin() -> None:
            while not self._closed:
                try:
                    self._executor.spin_once(timeout_sec=0.1)
                except Exception as error:  # all that listens would otherwise go deaf
                    tell(f"Something from ROS was lost: {describe_exception(error)}")
                    time.sleep(0.1)

        self._thread = threading.Thread(target=spin, name="thymos-ros", daemon=True)
        self._thread.start()

    def close(self) -> None:
        """In any other order, the process aborts or hangs."""
        if not self._closed:
            self._closed = True
            if self._thread:
                self._executor.wake()
                self._thread.join()
            self._executor.shutdown()
            for action in list(self.raw.waitables):  # the node leaves them, and they would keep it on the network
                action.destroy()
            self.raw.destroy_node()
            self._context.shutdown()
