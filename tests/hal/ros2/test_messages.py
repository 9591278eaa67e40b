"""Messages as drivers really send them."""

import array
import math

import numpy as np
import pytest
from geometry_msgs.msg import PoseStamped, Twist
from rclpy.serialization import deserialize_message, serialize_message
from sensor_msgs.msg import BatteryState, Image, JointState, LaserScan

from thymos.configs.schemas.robot import load_robot
from thymos.core import Pose
from thymos.hal.messages import Odometry
from thymos.hal.ros2.fields import filled, plain
from thymos.hal.ros2.images import metres_of, picture_of
from thymos.hal.ros2.joints import state_of
from thymos.hal.ros2.odometry_history import OdometryHistory
from thymos.hal.ros2.scans import Mount, by_rep_117, scan_of
from thymos.hal.ros2.subscribers import charge_of
from thymos.hal.ros2.timekeeping import RosTime
from thymos.skills import Body

INF, NAN = math.inf, math.nan
ROVER = load_robot("rover")


def in_a_box(x, y, angles):
    """Ranges to the walls at x = -2 and 3, and y = -1 and 1.5."""
    cos, sin = np.cos(angles) + 1e-12, np.sin(angles) + 1e-12
    return np.minimum(np.where(cos > 0, 3 - x, -2 - x) / cos, np.where(sin > 0, 1.5 - y, -1 - y) / sin)


def laser(ranges, first=0.0, step=0.01):
    return LaserScan(
        ranges=list(map(float, ranges)), angle_min=first, angle_increment=step, range_min=0.15, range_max=10.0
    )


@pytest.mark.parametrize("rays", [227, 360, 1147])
@pytest.mark.parametrize(
    ("keys", "step", "true_angle"),
    [
        ({}, 1, lambda angle: angle),
        ({}, -1, lambda angle: angle),
        ({"clockwise": True}, 1, lambda angle: -angle),
        ({"mount": [-0.04, 0.02, math.pi / 2]}, 1, lambda angle: angle + math.pi / 2),
        ({"mount": [0.15, 0, 0.2, math.pi, 0, 0.5]}, 1, lambda angle: 0.5 - angle),
    ],
    ids=["plain", "negative step", "clockwise", "turned and off centre", "upside down"],
)
def test_any_lidar_gives_the_scan_that_the_centre_would_see(keys, step, true_angle, rays):
    robot = load_robot({"extends": "rover", "ros": {"scan": keys}})
    mount, step = Mount.of(robot.ros.scan.mount), step * math.tau / rays
    message = laser(in_a_box(*mount.position[:2], true_angle(0.3 + step * np.arange(rays))), 0.3, step)
    scan = scan_of(message, robot, mount)
    assert scan.ranges == pytest.approx(in_a_box(0, 0, scan.first_angle + scan.angle_step * np.arange(360)), rel=0.06)


def test_ranges_mean_what_rep_117_says_unless_the_robot_file_says_otherwise():
    message = laser([1, INF, -INF, NAN, 0, 0.1, 11])
    for word, wanted in {"inf": [NAN, NAN], "zero": [NAN, INF], "nan": [INF, NAN]}.items():
        ranges = by_rep_117(message, load_robot({"extends": "rover", "ros": {"scan": {"no_return": word}}}).ros.scan)
        np.testing.assert_allclose(ranges, [1, INF, 0.15, *wanted, NAN, INF])


def test_all_zeros_stay_a_fault_and_the_robots_own_posts_are_no_obstacles():
    burger = load_robot("turtlebot3")
    assert not scan_of(laser([0] * 360, step=math.radians(1)), burger, Mount.of(burger.ros.scan.mount)).ranges.any()
    ranges = scan_of(laser([0.155] * 5 + [2] * 355, step=math.radians(1)), ROVER, Mount.of(None)).ranges
    assert np.nanmin(ranges) == pytest.approx(2) and np.isnan(ranges).sum() == 5


def test_a_scan_that_was_taken_on_the_move_is_brought_to_the_present():
    reckoning, pose_at = (
        OdometryHistory(time := RosTime()),
        lambda t: Pose(0, 0, 0).along_arc(0.5 * (t - 0.4), 1.5 * (t - 0.4)),
    )
    time.now = lambda: 0.0
    for t in np.arange(9) * 0.05:
        reckoning.add(Odometry(pose_at(t), 0.5, 1.5), round((100 + t) * 1e9))
    angles, offsets = np.radians(np.arange(360)), np.arange(360) * 0.2 / 360
    ranges = [
        in_a_box(*(then := pose_at(0.1 + late))[:2], then.yaw + angle)
        for angle, late in zip(angles, offsets, strict=True)
    ]
    scan = scan_of(laser(ranges, step=math.radians(1)), ROVER, Mount.of(None), reckoning.then(100_100_000_000, offsets))
    errors = scan.ranges / in_a_box(0, 0, scan.first_angle + scan.angle_step * np.arange(360)) - 1
    assert np.nanmax(abs(errors)) < 0.04


def image(rows, encoding, width, height=None, big=False):
    padded = [bytes(row) + b"\xff" * 5 for row in rows]
    data = array.array("B", b"".join(padded))
    return Image(
        width=width,
        height=height or len(rows),
        encoding=encoding,
        step=len(padded[0]),
        is_bigendian=int(big),
        data=data,
    )


@pytest.mark.parametrize(
    "message",
    [
        image([[200, 100, 50] * 2] * 2, "rgb8", 2),
        image([[50, 100, 200] * 2] * 2, "bgr8", 2),
        image([[50, 100, 200, 255] * 2] * 2, "bgra8", 2),
        image([[200, 100, 50, 255] * 2] * 2, "rgba8", 2),
        image([[200, 1, 100, 1, 50, 1] * 2] * 2, "rgb16", 2, big=True),
        image([[1, 50, 1, 100, 1, 200] * 2] * 2, "bgr16", 2),
        image([[100, 50], [200, 100]], "bayer_gbrg8", 2),
        image([[91, 123, 175, 123]] * 2, "yuv422", 2),
        image([[123, 91, 123, 175]] * 2, "yuv422_yuy2", 2),
        image([[123, 123], [123, 123], [91, 175]], "nv12", 2, 2),
    ],
    ids=lambda message: message.encoding,
)
def test_every_encoding_gives_red_green_and_blue_whatever_the_stride(message):
    assert abs(picture_of(message).astype(int) - [200, 100, 50]).max() <= 2


def test_depths_are_metres_by_rep_118_and_a_short_image_is_refused():
    np.testing.assert_equal(
        metres_of(image([np.array([1500, 0], ">u2").tobytes()], "16UC1", 2, big=True)), [[1.5, NAN]]
    )
    np.testing.assert_equal(metres_of(image([np.array([2, INF], "<f4").tobytes()], "32FC1", 2)), [[2, INF]])
    with pytest.raises(ValueError, match="does not fit"):
        picture_of(image([[1, 2, 3]], "rgb8", 1, height=3))


@pytest.mark.parametrize(
    ("keys", "fields", "wanted"),
    [
        ({}, {"percentage": 0.5, "power_supply_status": 1}, (0.5, True)),
        ({}, {"percentage": 0.5, "current": 1.2}, (0.5, True)),
        ({}, {"percentage": 1.0, "power_supply_status": 4}, (1.0, True)),
        ({"full": 100}, {"percentage": 111.0, "current": NAN}, (1.0, False)),
        ({"full": 100}, {"percentage": 0.5}, (0.005, False)),
        ({"volts": [10, 12]}, {"percentage": NAN, "voltage": 11.5, "current": -1.0}, (0.75, False)),
        ({}, {"percentage": NAN}, None),
    ],
)
def test_a_battery_is_read_as_its_driver_means_it(keys, fields, wanted):
    cell = load_robot({"extends": "rover", "ros": {"battery": keys}}).ros.battery
    assert charge_of(BatteryState(**fields), cell, False) == (wanted and pytest.approx(wanted))


def test_joints_come_in_any_order_and_among_others():
    message = JointState(name=["wheel", "b", "a"], position=[9.0, 2.0, 1.0], effort=[9.0, 4.0, 3.0])
    assert state_of(message, ("a", "b")).tolist() == [[1, 2], [0, 0], [3, 4]]
    assert state_of(JointState(name=["wheel"]), ("a", "b")) is None
    with pytest.raises(ValueError, match='"c"'):
        state_of(message, ("a", "c"))


def test_a_whole_number_in_a_field_for_a_float_survives_the_wire():
    sent = filled(Twist(), {"linear": {"x": 1, "y": np.float32(0.5), "z": "1e-3"}})
    assert plain(deserialize_message(serialize_message(sent), Twist))["linear"] == {"x": 1.0, "y": 0.5, "z": 0.001}


def test_nav2s_goal_is_a_pose_on_the_map(live):
    from thymos.configs.reading.fields import Place
    from thymos.skills import GoTo

    blanks = GoTo((2, 1))._blanks(live().service(Body), Place(2, 1, math.pi))
    goal = filled(PoseStamped(), blanks["pose"])
    assert (goal.header.frame_id, goal.pose.position.x, goal.pose.orientation.z) == ("map", 2.0, pytest.approx(1))
