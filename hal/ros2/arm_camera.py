"""An arm's depth camera on ROS 2: a depth Image, with its CameraInfo."""

from collections import deque
from typing import Any

import numpy as np

from ...configs.schemas.arm_camera import ArmCamera
from ..bodies.arm_camera import ArmDepth
from ..bodies.arm_messages import ArmCommand
from ..lens import Lens
from .images import lens_of, metres_of
from .lens_findings import CALIBRATE, Verdict
from .node import RosNode, interface, ros

UNDISTORTED = 0.005  # the largest coefficient of distortion that is ignored
RECTIFY = "Set ros.arm_depth to the rectified image, whose name has `image_rect`."


def depth_lens(info: Any, topic: str) -> Lens | None:
    """From the CameraInfo of the image on a topic; None if it is not calibrated. Raises `ValueError`."""
    lens = lens_of(info, is_rectified="image_rect" in topic)
    if lens and max(map(abs, lens.distortion), default=0.0) > UNDISTORTED:
        raise ValueError("the image is distorted, and a rectified one is needed")
    return lens and lens._replace(distortion=())


def arm_depth_of(message: Any, lens: Lens | None, camera: ArmCamera) -> ArmDepth:
    """With every so many pixels, to be about as wide as the robot file says. Raises `ValueError`."""
    every = max(1, round(message.width / camera.width))
    depths = metres_of(message, every)
    size = message.width, message.height
    whole = lens.resized(*size) if lens else Lens.pinhole(*size, camera.fov)
    focal = whole.focal[0] / every, whole.focal[1] / every
    centre = (whole.centre[0] - every // 2) / every, (whole.centre[1] - every // 2) / every
    rows, columns = depths.shape
    return ArmDepth(np.where(depths > camera.range, np.inf, depths), Lens(columns, rows, focal, centre))


def judge_depth_lens(camera: ArmCamera, info: Any, topic: str) -> Verdict:
    """What `thymos doctor` says of the last CameraInfo of the image on a topic, or of there being none."""
    guess = f"so the lens is taken to be perfect, with an arm.camera.fov of {camera.fov:g}."
    if info is None:
        return "warning", f"no CameraInfo came, {guess}", "Start its driver, or set ros.arm_depth_info to its topic."
    try:
        lens = depth_lens(info, topic)
    except ValueError as error:
        return "warning", f"it cannot be used, so the arm is blind: {error}.", RECTIFY
    if lens is None:
        return "warning", f"the camera is not calibrated, {guess}", CALIBRATE
    return "ok", f"the camera is calibrated, and sees {lens.fov:.2f} rad from side to side.", ""


class ArmCameraFeed:
    """The pictures from an arm's camera. It listens from the first look on, and decodes only those asked for."""

    def __init__(self, node: RosNode, notices: deque[str]) -> None:
        self._node = node
        self._notices = notices
        self._camera = node.robot.arm and node.robot.arm.camera
        self._topic = node.topics.get("arm_depth")
        self._info_topic = node.topics.get("arm_depth_info")
        self._frames = deque[bytes](maxlen=1)
        self._infos = deque[Any](maxlen=1)
        self._looks = 0
        self._is_listening = self._is_wanted = self._has_complained = False

    def ask(self, command: ArmCommand | None) -> None:
        """If the command asks for a picture, the next to come is the one to `take`."""
        if self._topic is None or command is None or command.looks == self._looks:
            return
        self._looks = command.looks
        self._is_wanted = True
        self._frames.clear()
        if not self._is_listening:
            self._is_listening = True
            self._node.subscribe(self._node.matched(self._topic), self._frames.append, depth=1, raw=True)
            if self._info_topic:
                self._node.subscribe(self._node.matched(self._info_topic, latch=True), self._infos.append, depth=1)

    def take(self) -> ArmDepth | None:
        if not (self._is_wanted and self._frames and self._topic and self._camera) or self._awaits_calibration():
            return None
        self._is_wanted = False
        message = ros("rclpy.serialization").deserialize_message(self._frames[-1], interface(self._topic.type))
        try:
            lens = depth_lens(self._infos[-1], self._topic.name) if self._infos else None
            return arm_depth_of(message, lens, self._camera)
        except ValueError as error:
            if not self._has_complained:
                self._notices.append(f"A message on {self._topic.name} is not used: {error}.")
            self._has_complained = True
            return None

    def _awaits_calibration(self) -> bool:
        return bool(self._info_topic and not self._infos and self._node.publishers_on(self._info_topic.name))
