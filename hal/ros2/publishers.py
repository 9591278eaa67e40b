"""A simulated robot's readings, published as its robot file says that its drivers would."""

import array
import io
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import PIL.Image

from ...core.arrays import Floats
from ...core.geometry import Pose
from ...core.grid import Grid
from ...core.hinge_chain import angles_of, rotation
from ..bodies.base_messages import arm_may_sway
from ..bodies.leg_messages import GRAVITY
from ..lens import Lens
from ..messages import CYCLE, Charge, Image, Readings, Scan
from .cliff_topic import cliff_messages
from .errand_topics import carrier_fields, people_fields, things_fields
from .fields import filled, quaternion, set_pose, set_xyz, stamped
from .images import set_image, set_lens
from .node import RosNode
from .scans import Mount, seen_from
from .subscribers import CHARGING, DISCHARGING
from .timekeeping import WrongClock
from .topics import SENSORS, STRING, RosTopic

LEAST_RANGE = 0.02  # m
SLOW_EVERY = 10  # cycles, for the battery and the temperature


class Publishers:
    """The bridge's publishers, one for each sensor of a simulated robot.

    `stamp` [ns] goes on what is published next, bar the error of any sensor that has one of the `wrong_clocks`.
    """

    def __init__(self, node: RosNode, mapped: bool, wrong_clocks: Mapping[str, WrongClock]) -> None:
        self._robot = node.robot
        self._ros = node.robot.ros
        self.stamp = 0
        self._wrong_clocks = wrong_clocks
        self._cycles = 0
        self._people_are_json = "people" in node.topics and node.topics["people"].type == STRING
        truth = RosTopic("truth", self._ros.in_full("ground_truth"), "nav_msgs/msg/Odometry", 0.0, "reliable")
        keys = [*SENSORS, "camera_info", "arm_depth_info", "utterance"]
        if mapped:
            keys.append("map")
        offered = [topic for key, topic in node.topics.items() if key in keys]
        if self._ros.use_sim_time is not False and "clock" in node.topics:
            offered.append(node.topics["clock"])
        self._publishers = {topic.key: node.publisher(topic) for topic in (*offered, truth)}
        self.topics = [*offered, truth]
        self._imu_mount = Mount.of(self._ros.imu.mount)

    def wants(self, key: str) -> bool:
        return key in self._publishers and self._publishers[key].get_subscription_count() > 0

    def put(self, key: str, fill: Any, frame: str | None = None) -> None:
        """`fill` is the message's fields, or a function that sets them."""
        if publisher := self._publishers.get(key):
            message = publisher.msg_type()
            if callable(fill):
                fill(message)
            else:
                filled(message, fill)
            if hasattr(message, "header"):
                stamped(message, self._stamp_for(key), self._ros.frames.base if frame is None else frame)
            publisher.publish(message)

    def clock(self) -> None:
        def fill(message: Any) -> None:
            message.clock.sec, message.clock.nanosec = divmod(self.stamp, 10**9)

        self.put("clock", fill)

    def readings(self, readings: Readings) -> None:
        robot = self._robot
        frames = self._ros.frames
        put = self.put
        if readings.odometry:
            self.motion("odom", *readings.odometry, frames.odom)
        if readings.imu and not (robot.legs or arm_may_sway(robot)):  # theirs come with the joints
            self.imu(None, np.array([0, 0, readings.imu.turn]), np.array([0, 0, GRAVITY]))
        if scan := readings.scan:
            put("scan", lambda message: self._scan(message, scan), "laser" if self._ros.scan.mount else None)
        if depth := readings.depth:
            put("depth", lambda message: set_image(message, depth.depths - Mount.of(self._ros.depth.mount).position[0]))
        if picture := readings.arm_depth:
            put("arm_depth_info", lambda message: set_lens(message, picture.lens), "arm_camera")
            put("arm_depth", lambda message: set_image(message, picture.depths), "arm_camera")
        if heights := readings.heights:
            put("height_map", lambda message: set_image(message, heights.heights))
        if fix := readings.fix:
            put("pose", lambda message: set_pose(message.pose.pose, fix), frames.map)
        if beacon := readings.beacon:
            put("beacon", lambda message: set_pose(message.pose, beacon))
        if gps := readings.gps:
            covariance = {
                "position_covariance": (gps.deviation**2 * np.eye(3)).ravel().tolist(),
                "position_covariance_type": 2,
            }
            put("gps", {"latitude": gps.latitude, "longitude": gps.longitude, "status": {"status": 0}, **covariance})
        self._errands(readings)
        put("bumper", {"data": math.nan if readings.bumper is None else readings.bumper})
        for fields, frame in cliff_messages(robot, readings.cliffs, readings.wheel_drop) if readings.cliffs else ():
            put("cliffs", fields, frame)
        for utterance in readings.heard:
            put("utterance", {"data": utterance.text})
        if self._cycles % SLOW_EVERY == 0:
            if readings.battery:
                put("battery", self._battery(readings.battery))
            if readings.motor_temperature is not None:
                put("motor_temperature", {"temperature": readings.motor_temperature})
        self._cycles += 1

    def motion(self, key: str, pose: Pose, speed: float, turn: float, frame: str) -> None:
        def fill(message: Any) -> None:
            set_pose(message.pose.pose, pose)
            message.child_frame_id = self._ros.frames.base
            message.twist.twist.linear.x = float(speed)
            message.twist.twist.angular.z = float(turn)

        self.put(key, fill, frame)

    def imu(self, tilt: tuple[float, float] | None, rates: Floats, force: Floats) -> None:
        def fill(message: Any) -> None:
            matrix = self._imu_mount.matrix
            set_xyz(message.angular_velocity, rates @ matrix)
            set_xyz(message.linear_acceleration, force @ matrix)
            if tilt is None:
                message.orientation_covariance[0] = -1.0
            else:
                filled(message.orientation, quaternion(*angles_of(rotation(*tilt, 0.0) @ matrix)))

        self.put("imu", fill, "imu" if self._ros.imu.mount else None)

    def picture(self, image: Image) -> None:
        def fill(message: Any) -> None:
            if hasattr(message, "encoding"):
                return set_image(message, image)
            PIL.Image.fromarray(image).save(file := io.BytesIO(), "JPEG")
            message.format = "jpeg"
            message.data = array.array("B", file.getvalue())
            return None

        assert self._robot.camera
        lens = Lens.pinhole(image.shape[1], image.shape[0], self._robot.camera.fov)
        self.put("camera_info", lambda message: set_lens(message, lens))
        self.put("camera", fill)

    def map(self, grid: Grid) -> None:
        def fill(message: Any) -> None:
            message.info.resolution = float(grid.resolution)
            message.info.height, message.info.width = grid.cells.shape
            set_pose(message.info.origin, grid.origin)
            message.data = array.array("b", grid.cells.tobytes())

        self.put("map", fill, self._ros.frames.map)

    def _stamp_for(self, key: str) -> int:
        clock = self._wrong_clocks.get(key)
        return self.stamp + round(clock.error(self._cycles * CYCLE) * 1e9) if clock else self.stamp

    def _errands(self, readings: Readings) -> None:
        if readings.people is not None and self._people_are_json:
            self.put("people", people_fields(readings.people, readings.appearances, self._stamp_for("people")))
        elif readings.people is not None:
            self.put("people", {"poses": [_pose_fields(person) for person in readings.people]})
        if readings.things is not None:
            frame = "thing_detector" if self._ros.things.mount else None
            self.put("things", things_fields(readings.things, self._ros.things, self._stamp_for("things")), frame)
        if readings.carrier is not None:
            self.put("carrier", carrier_fields(readings.carrier))

    def _scan(self, message: Any, scan: Scan) -> None:
        lidar = self._robot.lidar
        laser = self._ros.scan
        assert lidar
        if laser.mount:  # all round, since it may be turned any way
            whole = lidar.model_copy(update={"fov": math.tau, "rays": round(math.tau / scan.angle_step)})
            angles = scan.first_angle + scan.angle_step * np.arange(len(scan.ranges))
            scan = seen_from(scan.ranges, angles, Mount.of(laser.mount).inverse(), whole)
        nothing = {"inf": np.inf, "zero": 0.0, "nan": np.nan}[laser.no_return]
        ranges = np.where(scan.ranges == np.inf, nothing, scan.ranges)
        first = scan.first_angle
        if laser.clockwise:
            ranges = ranges[::-1]
            first = -(first + scan.angle_step * (len(ranges) - 1))
        message.ranges = array.array("f", ranges.astype(np.float32).tobytes())
        message.angle_min = float(first)
        message.angle_increment = float(scan.angle_step)
        message.angle_max = float(first + scan.angle_step * (len(ranges) - 1))
        message.scan_time = 1 / lidar.rate
        message.range_min = LEAST_RANGE
        message.range_max = float(lidar.range)

    def _battery(self, charge: Charge) -> dict[str, Any]:
        cell = self._ros.battery
        empty, full = cell.volts or (10.5, 12.6)
        return dict.fromkeys(("temperature", "current", "charge", "capacity", "design_capacity"), math.nan) | {
            "percentage": charge.level * (cell.full or 1.0),
            "voltage": empty + charge.level * (full - empty),
            "power_supply_status": CHARGING if charge.charging else DISCHARGING,
            "present": True,
        }


def _pose_fields(pose: Pose) -> dict[str, Any]:
    return {"position": {"x": pose.x, "y": pose.y}, "orientation": quaternion(0.0, 0.0, pose.yaw)}
