"""The sensors' topics, gathered into readings."""

import math
from collections import deque
from functools import partial
from typing import Any

import numpy as np

from ...configs.schemas.ros import BatteryTopic
from ...core.arrays import Floats
from ...core.geometry import Pose, clamp
from ..messages import (
    CarrierState,
    Charge,
    DepthImage,
    GpsFix,
    HeightMap,
    Imu,
    Odometry,
    Readings,
    Scan,
    ThingSighting,
    Utterance,
)
from .base_imu import BaseImu
from .cliff_topic import CliffTopic
from .errand_topics import DetectedPeople, carrier_in, people_in, things_in
from .fields import matrix_of, pose_of, stamp_of, xyz
from .frames import Frames
from .images import metres_of
from .node import RosNode
from .odometry_history import OdometryHistory
from .scans import Mount, ray_time, scan_of
from .sensor_clocks import SensorClocks
from .timekeeping import RosTime
from .topics import RosTopic

CHARGING, DISCHARGING, NOT_CHARGING, FULL = 1, 2, 3, 4  # of a BatteryState
TRICKLE = 0.02  # A
UNCORRECTED = 1.5  # m or rad for which a localiser's last pose is carried forward; AMCL speaks only after motion
LONGEST_UTTERANCE = 2000


def charge_of(message: Any, cell: BatteryTopic, in_percent: bool) -> Charge | None:
    level = message.percentage / (cell.full or (100.0 if in_percent else 1.0))
    if cell.volts:
        level = (message.voltage - cell.volts[0]) / (cell.volts[1] - cell.volts[0])
    status = message.power_supply_status
    charging = status in (CHARGING, FULL) or (status not in (DISCHARGING, NOT_CHARGING) and message.current > TRICKLE)
    return Charge(clamp(level, 0.0, 1.0), charging) if math.isfinite(level) else None


class Subscribers:
    """The subscriptions to a robot's sensors, whose messages it gathers into `Readings`.

    Attributes:
        pressed: Whether the emergency stop is, or None until it has said.
        inertia: The IMU's last attitude, rates and force, in the base's frame.
        base_imu: Its samples that an arm on wheels has yet to use.
        heights: A height map that has yet to be used.
        clocks: Those of the sensors whose stamps are used.
    """

    def __init__(self, node: RosNode, time: RosTime) -> None:
        self._node = node
        self._robot = node.robot
        self._time = time
        topics = node.topics
        mounts = [getattr(self._robot.ros, key).mount for key in ("scan", "imu", "depth", "things") if key in topics]
        self.history = OdometryHistory(time)
        self._frames = Frames(node, not all(mounts) or bool(self._robot.fixes))
        self.clocks = SensorClocks(self._robot, time, self._mount)
        self._new: dict[str, Any] = {}
        self._mounts: dict[str, Mount] = {}
        self._turns: list[float] = []
        self._heard = deque[Utterance](maxlen=50)
        self._notices = list[str]()
        self._told = set[str]()
        self._bumper: float | None = None
        self.pressed: bool | None = None
        self._was_pressed = self._in_percent = False
        self._last_scan: tuple[Any, Scan] | None = None
        self._fix: tuple[Pose, Pose] | None = None  # on the map, and by the odometry
        self._fix_stamp = 0
        self._fixed_at = -math.inf
        self.inertia: tuple[Floats, Floats, Floats] | None = None
        self.base_imu = BaseImu()
        self.heights: HeightMap | None = None
        node.trouble = self.complain
        for key, take in {"odom": self._odom, "imu": self._imu, "bumper": self._bump, "utterance": self._hear}.items():
            if key in topics:
                node.subscribe(topics[key], take)
        if "scan" in topics:
            node.subscribe(topics["scan"], self._scan, depth=1)
        for key in topics.keys() & {
            "battery",
            "gps",
            "beacon",
            "motor_temperature",
            "people",
            "things",
            "carrier",
        }:
            node.subscribe(topics[key], partial(self._new.__setitem__, key), depth=1)
        self._cliffs = CliffTopic(self._robot)
        if "cliffs" in topics:
            node.subscribe(topics["cliffs"], self._cliffs.take, depth=64)
        if button := topics.get("emergency_stop"):  # in every way, since one that was pressed earlier must be seen
            for qos in ("best_effort", "reliable", "latched"):
                node.subscribe(button._replace(qos=qos), self._press)

    def listen_to_the_rest(self) -> None:
        """Their QoS depends on their publishers, so this waits until those are known."""
        node = self._node
        for key, take in {"depth": partial(self._new.__setitem__, "depth"), "height_map": self._height_map}.items():
            if key in node.topics:
                node.subscribe(node.matched(node.topics[key]), take, depth=1)
        if "pose" in node.topics:
            node.subscribe(node.matched(node.topics["pose"], latch=True), self._pose)

    def complain(self, topic: RosTopic, error: Exception | str) -> None:
        if topic.key not in self._told:
            self._told.add(topic.key)
            self._notices.append(f"A message on {topic.name} is not used: {error}.")

    def read(self) -> Readings:
        taken: dict[str, Any] = {}
        while self._new:
            key, message = self._new.popitem()
            try:
                taken[key] = getattr(self, f"_as_{key}")(message)
            except (ValueError, ArithmeticError) as error:
                self.complain(self._node.topics[key], error)
        if people := taken.pop("people", None):
            taken.update(people=people.poses, appearances=people.appearances)
        turns = self._turns
        heard = tuple(self._heard)
        notices = tuple(self._notices)
        pressed = self._was_pressed
        self._turns = []
        self._notices = []
        self._was_pressed = False
        self._heard.clear()
        return Readings(
            odometry=self.history.odometry(),
            imu=Imu(sum(turns) / len(turns)) if turns else None,
            bumper=self._bumper,
            fix=self._take_fix(),
            heard=heard,
            notices=notices,
            emergency_stop=pressed or self.pressed,
            heights=taken.pop("heights", None),
            cliffs=self._cliffs.sample(),
            wheel_drop=self._cliffs.wheel_drop,
            **taken,
        )

    def _mount(self, key: str, message: Any) -> Mount | None:
        if key not in self._mounts:
            if mount := self._frames.mount(getattr(self._robot.ros, key).mount, frame := message.header.frame_id):
                self._mounts[key] = mount
            elif key == "scan":
                cause = (
                    f'tf2 does not know where "{frame}" is on "{self._robot.ros.frames.base}", and it has no `mount`'
                )
                self.complain(self._node.topics[key], cause)
        return self._mounts.get(key)

    def _odom(self, message: Any) -> None:
        twist = message.twist.twist
        self.history.add(Odometry(pose_of(message.pose.pose), twist.linear.x, twist.angular.z), stamp_of(message))
        self.clocks.take("odom", message)

    def _scan(self, message: Any) -> None:
        self._new["scan"] = message
        self.clocks.take("scan", message)

    def _corrected(self, key: str, stamp: int) -> int:
        """A stamp on the odometry's clock. The user is told once that a topic's stamps are moved."""
        corrected = self.clocks.corrected(key, stamp)
        if corrected != stamp and f"{key} clock" not in self._told and (offset := self.clocks.by_motion(key)):
            self._told.add(f"{key} clock")
            topic, wheels = (self._node.topics[one].name for one in (key, "odom"))
            way = "ahead of" if offset > 0 else "behind"
            self._notices.append(
                f"The stamps on {topic} are {abs(offset) * 1000:.0f} ms {way} those on {wheels}, and are corrected."
            )
        return corrected

    def _base_at(self, key: str, stamp: int) -> Pose:
        """Where the base was at the stamp of a detection that has just come, as seen from where it is now."""
        self.clocks.note_arrival(key, stamp)
        return self.history.base_at(self._corrected(key, stamp))

    def _imu(self, message: Any) -> None:
        if message.angular_velocity_covariance[0] == -1:  # by REP 145
            raise ValueError("it reports no angular velocity")
        position, matrix = self._mount("imu", message) or Mount.of(None)
        rates = matrix @ xyz(message.angular_velocity)
        self._turns.append(float(rates[2]))
        if self._robot.arm and message.linear_acceleration_covariance[0] != -1:
            self.base_imu.add(stamp_of(message), matrix @ xyz(message.linear_acceleration), rates, position)
        if self._robot.legs and message.orientation_covariance[0] != -1:
            self.inertia = matrix_of(message.orientation) @ matrix.T, rates, matrix @ xyz(message.linear_acceleration)

    def _bump(self, message: Any) -> None:
        self._bumper = message.data if math.isfinite(message.data) else None

    def _hear(self, message: Any) -> None:
        if text := message.data.strip()[:LONGEST_UTTERANCE]:
            self._heard.append(Utterance(text))

    def _press(self, message: Any) -> None:
        self.pressed = message.data
        self._was_pressed = self._was_pressed or message.data

    def _pose(self, message: Any) -> None:
        if message.header.frame_id.lstrip("/") not in ("", self._robot.ros.frames.map):
            raise ValueError(f'it is in the frame "{message.header.frame_id}", and not on the map')
        self.clocks.take("pose", message)
        base_then = self.history.base_at(self._corrected("pose", stamp_of(message)))
        self._fix = pose_of(message.pose.pose), self.history.pose.outward(*base_then)

    def _height_map(self, message: Any) -> None:
        assert self._robot.height_map
        if message.encoding != "32FC1" or message.width != message.height or message.width % 2 == 0:
            raise ValueError("a height map is 32FC1, and square, with an odd number of cells to a side")
        if not np.isfinite(heights := metres_of(message)).all():
            raise ValueError("a height map has a height in every cell")
        self.heights = self._new["heights"] = HeightMap(heights, self._robot.height_map.cell)

    def _take_fix(self) -> Pose | None:
        source = self._robot.fixes
        now = self._time.now()
        history = self.history
        if not source or now - self._fixed_at < 1 / source.rate - 1e-6:
            return None
        self._fixed_at = now
        if (found := self._frames.pose()) and found[1] != self._fix_stamp:
            self._fix = (found[0], history.pose.outward(*history.base_at(found[1])))
            self._fix_stamp = found[1]
        since = self._fix and self._fix[1].inward(*history.pose)
        return self._fix[0].outward(*since) if self._fix and since and max(map(abs, since)) < UNCORRECTED else None

    def _as_heights(self, heights: HeightMap) -> HeightMap:
        return heights

    def _as_scan(self, message: Any) -> Scan | None:
        if (mount := self._mount("scan", message)) is None:
            return None
        if not (self._last_scan and self._last_scan[0] == (given := message.ranges.tobytes())):  # or it is frozen
            given = message.ranges.tobytes()
            offsets = np.arange(len(message.ranges)) * ray_time(message)
            moved = self.history.then(self._corrected("scan", stamp_of(message)), offsets)
            self._last_scan = given, scan_of(message, self._robot, mount, moved)
        return self._last_scan[1]

    def _as_depth(self, message: Any) -> DepthImage:
        camera = self._robot.depth_camera
        mount = self._mount("depth", message) or Mount.of(None)
        assert camera
        depths = metres_of(message, max(1, message.width // camera.columns))
        depths = np.where(depths > camera.range, np.inf, np.where(depths > 0, depths + mount.position[0], depths))
        return DepthImage(depths, depths.shape[1] / 2 / math.tan(camera.fov / 2), camera.height)

    def _as_battery(self, message: Any) -> Charge | None:
        self._in_percent |= message.percentage > 1.5  # the definition says 0 to 1, and not every driver does
        return charge_of(message, self._robot.ros.battery, self._in_percent)

    def _as_gps(self, message: Any) -> GpsFix | None:
        assert self._robot.gps
        known = message.position_covariance_type != 0 and message.position_covariance[0] > 0
        deviation = math.sqrt(message.position_covariance[0]) if known else self._robot.gps.noise
        return GpsFix(message.latitude, message.longitude, deviation) if message.status.status >= 0 else None

    def _as_beacon(self, message: Any) -> Pose:
        return self._here(message.header.frame_id, self._base_at("beacon", stamp_of(message)), pose_of(message.pose))

    def _as_people(self, message: Any) -> DetectedPeople:
        seen = people_in(message)
        base_then = self._base_at("people", seen.stamp)
        return seen._replace(poses=tuple(self._here(seen.frame, base_then, pose) for pose in seen.poses))

    def _as_things(self, message: Any) -> tuple[ThingSighting, ...]:
        settings = self._robot.ros.things
        seen = things_in(message, settings)
        return seen.sightings(self._frames.known_mount(settings.mount, seen.frame), self._base_at("things", seen.stamp))

    def _as_carrier(self, message: Any) -> CarrierState:
        return carrier_in(message, self._robot.ros.carrier)

    def _as_motor_temperature(self, message: Any) -> float | None:
        return message.temperature if math.isfinite(message.temperature) else None

    def _here(self, frame: str, base_then: Pose, pose: Pose) -> Pose:
        if frame.lstrip("/") not in ("", self._robot.ros.frames.base):
            raise ValueError(f'it is in the frame "{frame}", and not in that of the base')
        if not math.isfinite(sum(pose)):
            raise ValueError("it has a number that is not finite")
        return base_then.outward(*pose)
