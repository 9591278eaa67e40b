"""The cliff sensors' topic: a Range from each sensor in turn, or a Create 3's list of hazards."""

import math
from typing import Any

from ...configs.schemas.robot import Robot

HAZARDS = "irobot_create_msgs/msg/HazardDetectionVector"
CLIFF, WHEEL_DROP = 2, 4  # of a HazardDetection
INFRARED = 1  # of a Range


def _names_of(robot: Robot) -> list[str]:
    return list(robot.cliff_sensors.spots(robot.base.shape)) if robot.cliff_sensors else []


class CliffTopic:
    """Gathers the cliff sensors' messages into samples. Each sensor is known by its frame, which is its name.

    `wheel_drop` is None unless the robot reports that.
    """

    def __init__(self, robot: Robot) -> None:
        self._names = _names_of(robot)
        self._settings = robot.ros.cliffs
        self._heard: dict[str, bool] = {}
        self.wheel_drop: bool | None = None

    def take(self, message: Any) -> None:
        """Raises `ValueError` for one that cannot be used."""
        if self._settings.type == "hazards":
            self.wheel_drop = any(one.type == WHEEL_DROP for one in message.detections)
            missing = {self._sensor_of(one) for one in message.detections if one.type == CLIFF}
            found = {name: name in missing for name in self._names}
        else:
            found = {self._sensor_of(message): self._is_missing(message)}
        for name, is_missing in found.items():
            self._heard[name] = is_missing or self._heard.get(name, False)

    def sample(self) -> tuple[bool, ...] | None:
        """None until every sensor has been heard anew, so that a silent one never passes for floor."""
        if not self._heard or len(self._heard) < len(self._names):
            return None
        heard, self._heard = self._heard, {}
        return tuple(heard[name] for name in self._names)

    def _sensor_of(self, message: Any) -> str:
        if (frame := message.header.frame_id.lstrip("/")) not in self._names:
            raise ValueError(f'its frame "{frame}" is none of those in `cliff_sensors.at`: {", ".join(self._names)}')
        return frame

    def _is_missing(self, message: Any) -> bool:
        """By REP 117, minus infinity is floor that is too near to measure, and infinity is none within range."""
        if math.isinf(message.range):
            return message.range > 0
        if not (message.range >= message.min_range and message.range > 0):
            raise ValueError("a cliff sensor has no reading")
        return message.range > min(self._settings.beyond, message.max_range or math.inf)


def cliff_messages(
    robot: Robot, cliffs: tuple[bool, ...], wheel_drop: bool | None
) -> list[tuple[dict[str, Any], str | None]]:
    """The fields and the frame of each message that a driver would send for a sample."""
    settings = robot.ros.cliffs
    sensors = list(zip(_names_of(robot), cliffs, strict=True))
    if settings.type == "hazards":
        found = [{"header": {"frame_id": name}, "type": CLIFF} for name, is_missing in sensors if is_missing]
        return [({"detections": [*found, {"type": WHEEL_DROP}] if wheel_drop else found}, None)]
    binary = {"radiation_type": INFRARED, "min_range": settings.beyond, "max_range": settings.beyond}
    return [(binary | {"range": math.inf if is_missing else -math.inf}, name) for name, is_missing in sensors]
