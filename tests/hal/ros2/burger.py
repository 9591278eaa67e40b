"""A node that behaves as a TurtleBot3 Burger's drivers do. It imports nothing of Thymos.

It stands in a room of 4 by 3 m, with a wall from the bottom at x = 2. Like the real one it has no time-out, cuts
velocities to hundredths, gives 0 for no return, and counts its battery to 100. Its scans are stamped when they began.
"""

import argparse
import math
import random
from collections import deque

import rclpy
from geometry_msgs.msg import Pose2D, Twist, TwistStamped
from nav_msgs.msg import Odometry
from rclpy.executors import ExternalShutdownException
from rclpy.node import Node
from rclpy.qos import qos_profile_sensor_data
from sensor_msgs.msg import BatteryState, Imu, JointState, LaserScan

WALLS = [(0.5, 0.5, 4.5, 0.5), (4.5, 0.5, 4.5, 3.5), (0.5, 3.5, 4.5, 3.5), (0.5, 0.5, 0.5, 3.5)]
WALLS += [(2.0, 0.5, 2.0, 1.5), (2.0, 1.5, 2.5, 1.5), (2.5, 0.5, 2.5, 1.5)]


def cast(x, y, angle):
    nearest, dx, dy = math.inf, math.cos(angle), math.sin(angle)
    for x0, y0, x1, y1 in WALLS:
        if abs(across := dx * (y1 - y0) - dy * (x1 - x0)) > 1e-9:
            distance = ((x0 - x) * (y1 - y0) - (y0 - y) * (x1 - x0)) / across
            if distance > 0 and 0 <= ((x0 - x) * dy - (y0 - y) * dx) / across <= 1:
                nearest = min(nearest, distance)
    return nearest


class Burger(Node):
    def __init__(self, flags):
        super().__init__("turtlebot3_node", namespace=flags.namespace)
        self.flags, self.chance = flags, random.Random(1)
        self.x, self.y, self.yaw, self.speed, self.turn, self.wanted = 1.4, 1.3, 0.0, 0.0, 0.0, (0.0, 0.0)
        self.odom, self.past = [7.0, -2.0, 1.0], deque(maxlen=5)
        self.create_subscription(TwistStamped if flags.stamped else Twist, "cmd_vel", self.command, 10)
        kinds = {"odom": Odometry, "imu": Imu, "battery_state": BatteryState, "joint_states": JointState}
        self.out = {name: self.create_publisher(kind, name, 10) for name, kind in (kinds | {"truth": Pose2D}).items()}
        self.scans = self.create_publisher(LaserScan, "scan", qos_profile_sensor_data)
        self.create_timer(0.05, self.step)
        self.create_timer(1 / flags.scan_rate, self.scan)

    def command(self, message):
        twist = message.twist if self.flags.stamped else message
        self.wanted = max(-0.22, min(0.22, int(twist.linear.x * 100) / 100)), int(twist.angular.z * 100) / 100

    def step(self):
        self.speed += max(-0.1, min(0.1, self.wanted[0] - self.speed))
        self.turn += max(-0.6, min(0.6, self.wanted[1] - self.turn))
        ahead, turned = self.speed * 0.05, self.turn * 0.05
        self.x, self.y = (
            self.x + ahead * math.cos(self.yaw + turned / 2),
            self.y + ahead * math.sin(self.yaw + turned / 2),
        )
        self.yaw += turned
        if min(cast(self.x, self.y, ray * math.pi / 12) for ray in range(24)) < 0.105:
            print("crash", flush=True)
        x, y, yaw = self.odom
        self.odom = [
            x + 1.01 * ahead * math.cos(yaw + turned / 2),
            y + 1.01 * ahead * math.sin(yaw + turned / 2),
            yaw + turned,
        ]
        now = self.get_clock().now().to_msg()
        self.past.append((now, self.x, self.y, self.yaw))
        odom, imu = Odometry(child_frame_id="base_footprint"), Imu()
        odom.header.stamp, odom.header.frame_id, imu.header.stamp, imu.header.frame_id = now, "odom", now, "imu_link"
        pose, twist = odom.pose.pose, odom.twist.twist
        pose.position.x, pose.position.y = self.odom[:2]
        pose.orientation.z, pose.orientation.w = math.sin(self.odom[2] / 2), math.cos(self.odom[2] / 2)
        twist.linear.x, twist.angular.z = self.speed, self.turn
        imu.angular_velocity.z = self.turn + self.chance.gauss(0, 0.003)
        self.out["odom"].publish(odom)
        self.out["imu"].publish(imu)
        self.out["battery_state"].publish(
            BatteryState(voltage=11.6, percentage=61.1, design_capacity=1.8, present=True)
        )
        self.out["joint_states"].publish(
            JointState(name=["wheel_left_joint", "wheel_right_joint"], position=[0.0, 0.0])
        )
        self.out["truth"].publish(Pose2D(x=self.x, y=self.y, theta=self.yaw))

    def scan(self):
        if len(self.past) < 5:
            return
        scan = LaserScan(angle_max=math.radians(359), angle_increment=math.radians(1), range_min=0.12, range_max=3.5)
        scan.header.stamp, scan.header.frame_id, scan.time_increment = self.past[0][0], "base_scan", 0.2 / 360
        for ray in range(360):
            older, newer, share = self.past[ray // 90], self.past[ray // 90 + 1], ray % 90 / 90
            x, y, yaw = (old + share * (new - old) for old, new in zip(older[1:], newer[1:], strict=True))
            distance = cast(x - 0.032 * math.cos(yaw), y - 0.032 * math.sin(yaw), yaw + math.radians(ray))
            scan.ranges.append(distance + self.chance.gauss(0, 0.01) if 0.12 < distance < 3.5 else 0.0)
        self.scans.publish(scan)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--stamped", action="store_true")
    parser.add_argument("--namespace", default="/")
    parser.add_argument("--scan-rate", type=float, default=5.0)
    rclpy.init()
    burger = Burger(parser.parse_args())
    print("ready", flush=True)
    try:
        rclpy.spin(burger)
    except (KeyboardInterrupt, ExternalShutdownException):
        pass
    except Exception:  # a timer may fire as the context is shut down
        if rclpy.ok():
            raise
