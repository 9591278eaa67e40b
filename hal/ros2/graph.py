"""ROS as the mind's own process uses it: for the camera and the map, for its own topics, and for trees' leaves."""

import time
from collections import deque
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...configs.schemas.robot import Robot
from ...configs.schemas.ros import check_name
from ...core.errors import ThymosError
from ...core.grid import FREE, MOST_CELLS, OCCUPIED, UNKNOWN, Grid
from ...core.pretrained import Unavailable
from ..lens import Lens
from ..messages import Image
from .actions import ActionGoal
from .arm_camera import ArmCameraFeed
from .fields import filled, pose_of
from .images import lens_of, picture_of
from .node import RosNode, interface, ros
from .topics import COMMANDS, RosTopic

MAP_PATIENCE = 5.0  # s
FREE_UNDER, OCCUPIED_OVER = 25, 65  # as Nav2's map saver has them


class Inbox:
    """A callback that keeps a topic's latest messages.

    `count` rises with each message. Any thread may take from `messages`.
    """

    def __init__(self) -> None:
        self.count = 0
        self.messages = deque[Any](maxlen=20)

    def __call__(self, message: Any) -> None:
        self.messages.append(message)
        self.count += 1


class CameraFeed:
    """The pictures from the robot's camera topic, and its calibration.

    Frames are kept as they came, and decoded only when one is wanted.
    """

    def __init__(self, node: RosNode, notices: deque[str]) -> None:
        self._node = node
        self._notices = notices
        self._topic = node.topics.get("camera")
        self._frames = Inbox()
        self._info_topic = node.topics.get("camera_info")
        self._infos = Inbox()
        self._wanted_after = self._streamed = 0
        self._listening = False
        self._told = False
        self._frames.messages = deque(maxlen=1)

    def expect(self) -> None:
        """The next frame to come is the one to `take`."""
        if self._topic and not self._listening:
            self._listening = True
            self._node.subscribe(self._node.matched(self._topic), self._frames, depth=1, raw=True)
            if self._info_topic:
                self._node.subscribe(self._node.matched(self._info_topic, latch=True), self._infos, depth=1)
        self._wanted_after = self._frames.count

    @property
    def awaits_calibration(self) -> bool:
        """Whether something publishes the camera's info, and none has come yet."""
        topic = self._info_topic
        return bool(topic and not self._infos.count and self._node.publishers_on(topic.name))

    def lens(self) -> Lens | None:
        """None if the camera has told of no calibration. Raises `Unavailable` for one that cannot be used."""
        if not (self._topic and self._info_topic and self._infos.messages):
            return None
        try:
            return lens_of(self._infos.messages[-1], is_rectified="image_rect" in self._topic.name)
        except ValueError as error:
            raise Unavailable(f"the calibration on {self._info_topic.name} cannot be used: {error}") from None

    def take(self) -> Image | None:
        return self.latest() if self._frames.count > self._wanted_after else None

    def stream(self) -> Image | None:
        """The newest frame, unless this has given it before."""
        if self._listening and self._frames.count == self._streamed:
            return None
        self._streamed = self._frames.count
        return self.latest()

    def latest(self) -> Image | None:
        if not self._listening:
            self.expect()
        if not (self._topic and self._frames.messages):
            return None
        frame = ros("rclpy.serialization").deserialize_message(self._frames.messages[-1], interface(self._topic.type))
        try:
            return picture_of(frame)
        except ValueError as error:
            if not self._told:
                self._notices.append(f"A message on {self._topic.name} is not used: {error}.")
            self._told = True
            return None


class Graph:
    """The ROS node of the mind's process, with the publishers, subscriptions and clients that it has made.

    Its callbacks run in a thread of its own. `stamp` is ROS's time at the last cycle.
    """

    def __init__(self, robot: Robot) -> None:
        self._node = node = RosNode(robot, "thymos")
        self._ros = robot.ros
        self.stamp = 0
        self.notices = deque[str](maxlen=20)
        self._made: dict[tuple[object, ...], Any] = {}
        self._goals: list[ActionGoal] = []
        self.camera = CameraFeed(node, self.notices)
        self.arm_camera = ArmCameraFeed(node, self.notices)
        node.spin_in_thread(self.notices.append)

    def has(self, key: str) -> bool:
        return key in self._node.topics

    def announce(self, key: str, fields: Mapping[str, Any]) -> None:
        """On one of the robot file's topics."""
        if topic := self._node.topics.get(key):
            publisher = self._once(("publisher", topic), lambda: self._node.publisher(topic))
            publisher.publish(filled(publisher.msg_type(), fields))

    def take(self, key: str) -> list[Any]:
        """What has come on one of the robot file's topics."""
        messages = self._inbox(topic).messages if (topic := self._node.topics.get(key)) else deque()
        return [messages.popleft() for _ in range(len(messages))]

    def map(self) -> Grid | None:
        if not ((topic := self._node.topics.get("map")) and self._node.publishers_on(topic.name)):
            return None
        inbox = self._inbox(self._node.matched(topic, latch=True))
        until = time.monotonic() + MAP_PATIENCE
        while not inbox.count and time.monotonic() < until:
            time.sleep(0.02)
        if not inbox.count:
            return None
        info = inbox.messages[-1].info
        cells = np.array(inbox.messages[-1].data, np.int8)
        if not (0 < len(cells) == info.width * info.height <= MOST_CELLS and info.resolution > 0):
            raise ThymosError(f"the map on {topic.name} is empty, too large, or not of the size that it says.")
        cells = np.select([cells < 0, cells <= FREE_UNDER, cells >= OCCUPIED_OVER], [UNKNOWN, FREE, OCCUPIED], cells)
        return Grid(round(info.resolution, 7), pose_of(info.origin), cells.astype(np.int8).reshape(info.height, -1))

    def in_full(self, name: str) -> str:
        try:
            return self._ros.in_full(check_name(name))
        except ValueError as error:
            raise ThymosError(str(error)) from None

    def publisher(self, name: str, kind: str, latched: bool) -> Any:
        topic = RosTopic("", self.in_full(name), kind, 0.0, "latched" if latched else "reliable")
        if any(topic.name == own.name for key, own in self._node.topics.items() if key in COMMANDS):
            raise ThymosError(f"only the governor commands the robot on {topic.name}. Move it with a skill.")
        return self._once(("publisher", topic), lambda: self._node.publisher(topic))

    def inbox(self, name: str, kind: str, latched: bool) -> Inbox:
        return self._inbox(RosTopic("", self.in_full(name), kind, 0.0, "latched" if latched else "best_effort"))

    def client(self, name: str, kind: str) -> Any:
        create = self._node.raw.create_client
        return self._once(("client", name, kind), lambda: create(interface(kind, "srv"), self.in_full(name)))

    def goal(self, name: str, kind: str, fields: Mapping[str, Any], drives: bool) -> ActionGoal:
        """It is sent once its server is there."""
        action = interface(kind, "action")
        create = ros("rclpy.action").ActionClient
        client = self._once(("action", name, kind), lambda: create(self._node.raw, action, self.in_full(name)))
        self._goals = [goal for goal in self._goals if not goal.over]
        self._goals.append(ActionGoal(client, filled(action.Goal(), fields), drives, self._goals))
        return self._goals[-1]

    def suspend(self, driving_only: bool = False) -> None:
        """The robot is paused or held, so no action may go on for it."""
        for goal in self._goals:
            if goal.drives or not driving_only:
                goal.cancel(suspended=True)

    def close(self) -> None:
        until = time.monotonic() + 1.0
        while any(goal.sent and not goal.over for goal in self._goals) and time.monotonic() < until:
            time.sleep(0.02)  # so that a goal which has just been cancelled hears of it
        self._node.close()

    def _inbox(self, topic: RosTopic) -> Inbox:
        def make() -> Inbox:
            self._node.subscribe(topic, inbox := Inbox())
            return inbox

        return self._once(("inbox", topic), make)

    def _once(self, key: tuple[object, ...], make: Any) -> Any:
        if key not in self._made:
            try:
                self._made[key] = make()
            except RuntimeError as error:  # as when this node already has the topic with another type
                raise ThymosError(f"ROS refuses it: {str(error).partition(', at ')[0]}") from None
        return self._made[key]
