import json
import math

import pytest
from geometry_msgs.msg import Pose2D

from thymos.agent import ModeChanged
from thymos.perception.beliefs import Beliefs

ROOM = "########## " + "#........# " * 4 + "#...#....# " * 2 + "##########"


@pytest.mark.parametrize("distribution", ["humble", "jazzy"])
def test_a_burger_is_driven_round_a_wall(start, live, peer, draw_map, distribution):
    space = "/tb3" * (distribution == "jazzy")
    burger = start("burger.py", *["--stamped", "--namespace", space] * bool(space)).says("ready")
    robot = {"extends": "turtlebot3", "ros": {"namespace": space or None}}
    tree = '<GoTo x="3.0" y="1.3" yaw="0"/>' if space else '<GoTo x="1.2" y="2.2" yaw="0"/>'
    life = live(backend="ros2", robot=robot, world=draw_map(ROOM), start=[1.4, 1.3, 0], tree=tree)
    truth = peer.hear(f"{space}/truth", Pose2D)
    assert life.run(60).tree == "SUCCESS"
    assert math.dist((truth[-1].x, truth[-1].y), (3.0, 1.3) if space else (1.2, 2.2)) < 0.2
    assert math.remainder(truth[-1].theta, math.tau) == pytest.approx(0, abs=0.15)
    assert life.state().battery == pytest.approx(0.611) and "crash" not in burger.output
    assert not life.seen(ModeChanged) and not life.service(Beliefs).health.failures


def test_a_robot_with_no_time_out_is_stopped_when_the_agent_is_killed(start, peer, write, eventually):
    start("burger.py").says("ready")
    truth, tree = peer.hear("truth", Pose2D), write("t.xml", '<Dance seconds="600"/>')
    agent = start(
        "run",
        "--backend",
        "ros2",
        "--robot",
        "turtlebot3",
        "--headless",
        "--tree",
        tree,
        "--world",
        write("w.yaml", "format: 1"),
    )
    eventually(lambda: len(truth) > 2 and abs(truth[-1].theta - truth[-2].theta) > 0.02)
    agent.process.kill()
    count = len(truth)
    eventually(lambda: len(truth) > count + 20)
    assert truth[count + 10] == truth[-1]


def examine(thymos, write, keys):
    done = thymos("doctor", "--json", "--seconds", "2", "--robot", write("r.yaml", f"format: 1\n{keys}"))
    findings = {}
    for line in map(json.loads, done.stdout.splitlines()):
        findings[line["topic"]] = (
            findings.get(line["topic"], "") + f"{line['level']}: {line['message']} {line['fix']}\n"
        )
    return done.returncode, findings


def test_the_doctor_passes_a_sound_robot_and_moves_nothing(start, thymos, write, peer):
    start("burger.py", "--stamped").says("ready")
    truth = peer.hear("truth", Pose2D)
    code, findings = examine(thymos, write, "extends: turtlebot3")
    assert code == 0 and [topic for topic, text in findings.items() if text[:2] != "ok"] == ["time-out"], findings
    assert "own driver" in findings["time-out"] and truth[0] == truth[-1]


def test_the_doctor_says_what_is_wrong_and_how_to_mend_it(start, thymos, write):
    start("burger.py", "--stamped").says("ready")
    keys = "extends: rover\nros: {cmd_vel: {stamped: false}, odom: odometry, imu: joint_states, scan: {qos: reliable}}"
    code, findings = examine(thymos, write, keys)
    assert code == 1
    assert "If it is /odom, set ros.odom" in findings["/odometry"]
    assert "a sensor_msgs/msg/JointState, and a sensor_msgs/msg/Imu" in findings["/joint_states"]
    assert "best_effort" in findings["/scan"] and "ros.scan.qos" in findings["/scan"]
    assert "takes a geometry_msgs/msg/TwistStamped" in findings["/cmd_vel"]
    assert "ros.battery.full to 100" in findings["/battery_state"] and "`bumper: null`" in findings["/bumper"]
    findings = examine(thymos, write, "extends: rover")[1]
    assert "slow" in findings["/scan"] and "base_scan" in findings["/scan"] and "3.5 m" in findings["/scan"]
    assert "nothing publishes it, so docking by a marker" in findings["/camera/camera_info"]


def test_the_doctor_finds_a_namespace_and_an_empty_network(start, thymos, write):
    assert "ROS_DOMAIN_ID" in examine(thymos, write, "extends: turtlebot4")[1]["ROS"]
    start("burger.py", "--namespace", "/tb3").says("ready")
    assert "set ros.namespace to /tb3" in examine(thymos, write, "extends: turtlebot3")[1]["/scan"]
