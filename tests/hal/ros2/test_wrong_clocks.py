"""Wrong clocks through real rclpy. Time is the bridge's, so a busy machine only makes these slower."""

import json
import math
import re

import pytest
from geometry_msgs.msg import Twist
from nav_msgs.msg import Odometry

from thymos.core import Notice

ROOM = "format: 1\nobstacles: [{box: [3, 0, 0.2, 5]}, {box: [0, 2.5, 6, 0.2]}, {box: [-2, -1, 1, 1]}]\n"
PLAIN = "format: 1\nextends: rover\ncamera: null\nbeacon: null\nmotors: null\nperson_detector: null\n"


def clock_lines(thymos, robot, seconds):
    lines = map(json.loads, thymos("doctor", "--json", "--seconds", seconds, "--robot", robot).stdout.splitlines())
    return {line["topic"]: line for line in lines if line["clock"]}


def test_the_doctor_finds_offsets_only_once_someone_turns_the_robot(bridge, thymos, peer, write, eventually):
    robot = write("r.yaml", PLAIN)
    clocks = ("--clock", "scan=150ms", "--clock", "imu=-80ms")
    bridge("--robot", robot, "--world", write("w.yaml", ROOM), "--speed", "3", *clocks)
    truth = peer.hear("ground_truth", Odometry)
    standing = eventually(lambda: clock_lines(thymos, robot, "3").get("/scan"), 300)
    assert standing["clock"]["offset"] is None and "drive the robot" in standing["fix"]
    assert truth[0].pose == truth[-1].pose

    def weave(message):
        now = message.header.stamp.sec + message.header.stamp.nanosec / 1e9
        command = Twist()
        command.angular.z = 0.9 * math.sin(1.9 * now) + 0.5 * math.sin(0.8 * now)
        send(command)

    def known():
        lines = clock_lines(thymos, robot, "8")
        return all(topic in lines and lines[topic]["clock"]["offset"] for topic in ("/scan", "/imu")) and lines

    send = peer.speaker("cmd_vel", Twist)
    peer.create_subscription(Odometry, "ground_truth", weave, 1)
    lines = eventually(known, 300)
    assert lines["/scan"]["clock"]["offset"] == pytest.approx(0.15, abs=0.01)
    assert lines["/imu"]["clock"]["offset"] == pytest.approx(-0.08, abs=0.01)
    assert lines["/scan"]["level"] == "warning" and "ahead of /odom" in lines["/scan"]["message"]


def test_a_run_finds_and_corrects_the_lidars_clock(bridge, live, write):
    robot, world = write("r.yaml", PLAIN), write("w.yaml", ROOM)
    bridge("--robot", robot, "--world", world, "--speed", "3", "--clock", "scan=-120ms,100ppm")
    turns = "".join(f'<ForceSuccess><Spin spin_dist="{angle}"/></ForceSuccess>' for angle in (1.5, -0.8, -1.2, 0.5))
    tree = f'<Repeat num_cycles="-1"><Sequence>{turns}</Sequence></Repeat>'
    life = live(backend="ros2", robot=robot, world=world, tree=tree)

    def told():
        return re.search(r"/scan are (\d+) ms behind those on /odom", " ".join(map(str, life.seen(Notice))))

    life.run(120, until=told)
    assert int(told()[1]) == pytest.approx(120, abs=10)
