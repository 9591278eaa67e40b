import json
import math
import os
import signal
import time

import numpy as np
import pytest
from diagnostic_msgs.msg import DiagnosticArray
from geometry_msgs.msg import PoseStamped, Twist, TwistStamped
from nav_msgs.msg import Odometry
from rclpy.qos import DurabilityPolicy, QoSProfile
from rosgraph_msgs.msg import Clock
from sensor_msgs.msg import BatteryState, JointState
from std_msgs.msg import Bool, Float64MultiArray, String

from thymos.agent import ModeChanged
from thymos.core import InputError
from thymos.perception.beliefs import Beliefs
from thymos.skills import FindPerson, GoTo

LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
BUTTONED = {"extends": "rover", "ros": {"emergency_stop": {"qos": "latched"}}}
FLOOR = "format: 1\nbounds: [-30, -30, 30, 30]\n"
FAR = '<GoTo x="25" y="0"/>'


def at(truth):
    return truth[-1].pose.pose.position.x, truth[-1].pose.pose.position.y


def speed(truth):
    return truth[-1].twist.twist.linear.x if truth else 0.0


def seconds(message):
    return message.header.stamp.sec + message.header.stamp.nanosec / 1e9


def test_the_companion_obeys_words_and_goal_poses_and_docks(bridge, start, peer, eventually):
    served = bridge("--speed", "4", "--json")
    agent = start("run", "companion", "--backend", "ros2", "--headless").says("goal ")
    truth, battery = peer.hear("ground_truth", Odometry), peer.hear("battery_state", BatteryState)
    speech, diagnostics = peer.hear("thymos/speech", String), peer.hear("/diagnostics", DiagnosticArray)
    goals, moods = peer.hear("thymos/goal", String, LATCHED), peer.hear("thymos/mood", String, LATCHED)
    say = peer.speaker("thymos/utterance", String)
    say(String(data="go to the kitchen"))
    eventually(lambda: truth and math.dist(at(truth), (8.6, 2.4)) < 0.3)
    goal = PoseStamped()
    goal.header.frame_id, goal.pose.position.x, goal.pose.position.y = "map", 3.4, 2.3
    peer.speaker("goal_pose", PoseStamped)(goal)
    eventually(lambda: math.dist(at(truth), (3.4, 2.3)) < 0.3)
    say(String(data="charge"))
    eventually(lambda: battery[-1].power_supply_status == BatteryState.POWER_SUPPLY_STATUS_CHARGING)
    assert any("kitchen" in one.data for one in speech)
    assert {"go_to", "charge"} <= {one.data for one in goals} and moods[-1].data in ("positive", "negative")
    assert {"thymos: mode", "thymos: lidar", "thymos: controller loop"} <= {one.name for one in diagnostics[-1].status}
    assert "0 collisions" in agent.end()
    assert json.loads(served.end().splitlines()[-1])["collisions"] == 0


def test_people_are_found_with_no_detector_and_the_map_comes_from_its_topic(bridge, live, write, draw_map):
    room = draw_map("############ " + "#..........# " * 6 + "############")
    bridge(
        "--speed",
        "4",
        "--world",
        write("w.yaml", f"format: 1\nmap: {room}\ndock: [1, 2, 0]\npeople: [{{name: Ada, at: [4, 2.5]}}]"),
    )
    life = live(backend="ros2", world={}, start=[1, 2, 0])
    assert life.monitor.site.grid.cells.shape == (80, 120) and life.monitor.site.dock is None
    assert life.perform(FindPerson(), 20)
    assert math.dist(life.service(Beliefs).nearest_person().point, (4, 2.5)) < 0.25


def test_the_hexapod_walks(bridge, live, peer, write, eventually):
    served = bridge("--robot", "hexapod", "--speed", "2", "--world", (world := write("w.yaml", FLOOR)), "--json")
    assert live(backend="ros2", robot="hexapod", world=world).perform(GoTo((1.0, 0.3)), 60)
    truth = peer.hear("ground_truth", Odometry)
    eventually(lambda: len(truth) > 40)  # for two seconds, in which it might still fall
    assert math.dist(at(truth), (1.0, 0.3)) < 0.25
    assert json.loads(served.end().splitlines()[-1])["falls"] == 0


@pytest.mark.parametrize("control", ["torque", "position"])
def test_the_arm_presses_with_the_force_that_is_asked(bridge, live, write, control):
    order = "ros: {joint_commands: {order: [joint6, joint5, joint4, joint3, joint2, joint1]}}" * (control == "position")
    robot = write("r.yaml", f"format: 1\nextends: arm\narm: {{control: {control}}}\n{order}")
    world = write("w.yaml", "format: 1\nobstacles: [{box: [0.45, 0.0, 0.2, 0.2], height: 0.3, stiffness: 5000}]")
    bridge("--robot", robot, "--world", world)
    life, tool = (
        live(backend="ros2", robot=robot, world=world, tree='<Press at="0.45;0;0.3" force="19.61" seconds="2"/>'),
        [],
    )
    assert life.run(60, until=lambda: tool.append(life.monitor.truth.arm)).tree == "SUCCESS"
    force, height = np.median([(one.force, one.point[2]) for one in tool if one.force > 10], axis=0)
    assert force == pytest.approx(19.61, rel=0.02)
    assert 5000 * (0.3 - height) == pytest.approx(19.61, rel=0.15)  # by the table's spring


@pytest.mark.parametrize("how", ["killed", "frozen", "frozen with its control process"])
def test_the_robot_is_stopped_when_the_agent_is(bridge, start, peer, write, eventually, how):
    bridge("--world", world := write("w.yaml", FLOOR))
    truth = peer.hear("ground_truth", Odometry)
    agent = start("run", "--backend", "ros2", "--headless", "--world", world, "--tree", write("t.xml", FAR)).process
    eventually(lambda: speed(truth) > 0.49)
    with open(f"/proc/{agent.pid}/task/{agent.pid}/children") as file:
        children = [int(child) for child in file.read().split()] * (how == "frozen with its control process")
    for pid in (agent.pid, *children):
        os.kill(pid, signal.SIGKILL if how == "killed" else signal.SIGSTOP)
    began = seconds(truth[-1])
    try:
        eventually(lambda: speed(truth) == 0, 10)
    finally:
        for pid in children:
            os.kill(pid, signal.SIGCONT)
    braking = next(one for one in truth if seconds(one) > began and one.twist.twist.linear.x < 0.46)
    assert seconds(braking) - began <= 0.51  # by the simulator's clock
    if how != "killed":
        agent.send_signal(signal.SIGCONT)
        eventually(lambda: speed(truth) > 0.3)


def test_the_agent_outlives_its_bridge(bridge, live):
    served, life = bridge(), live(backend="ros2", tree='<GoTo place="living room"/>')
    life.run(20, until=lambda: life.state().pose.x > 1.8)
    served.process.kill()
    life.run(20, until=lambda: life.seen(ModeChanged))
    assert (life.seen(ModeChanged)[0].mode, life.seen(ModeChanged)[0].why) == (
        "stopped",
        "the link to the body is lost",
    )
    assert not life.monitor.snapshot().command.moves
    served = bridge("--speed", "3")
    assert life.run(200).tree == "SUCCESS"
    assert life.seen(ModeChanged)[-1].mode == "normal" and "0 collisions" in served.end()


def test_the_emergency_stop_holds_until_it_is_let_go_and_released(bridge, live, peer, write):
    bridge("--speed", "3", "--world", world := write("w.yaml", FLOOR))
    button = peer.create_publisher(Bool, "thymos/emergency_stop", LATCHED)
    button.publish(Bool(data=True))
    life = live(backend="ros2", robot=BUTTONED, world=world, tree=FAR)
    life.run(2)
    life.hear("release")
    life.run(1)
    button.publish(Bool(data=False))
    life.run(1)
    assert life.state().paused and life.state().pose.x < 0.05
    life.hear("release")
    life.run(10, until=lambda: life.state().pose.x > 0.5)
    assert life.state().pose.x > 0.5


def test_a_robot_does_not_start_until_its_latched_emergency_stop_is_heard(bridge, live):
    bridge()
    with pytest.raises(InputError, match="/thymos/emergency_stop whether it is pressed"):
        live(backend="ros2", robot=BUTTONED | {"ros": BUTTONED["ros"] | {"patience": 5}})


def test_teleop_drives_and_is_dropped_when_late_or_silent(bridge, live, peer, write):
    robot = write("r.yaml", "format: 1\nextends: rover\nros: {namespace: /fleet/one, clock: clock}")
    bridge("--world", world := write("w.yaml", FLOOR), "--robot", robot)
    life = live(backend="ros2", world=world, robot=robot, tree='<Sleep msec="600000"/>')
    clock, drive = peer.hear("/fleet/one/clock", Clock), peer.speaker("/fleet/one/thymos/teleop", TwistStamped)
    life.run(10, until=lambda: clock)

    def driving(late):
        message = TwistStamped()
        message.header.stamp.sec, message.header.stamp.nanosec = clock[-1].clock.sec - late, clock[-1].clock.nanosec
        message.twist.linear.x = 0.3
        drive(message)

    life.run(1, until=lambda: driving(late=1))
    assert life.state().pose.x == pytest.approx(0, abs=0.01)
    life.run(1.5, until=lambda: driving(late=0))
    life.run(1.5)
    assert life.state().pose.x > 0.3 and life.monitor.truth.speed == 0


def test_the_bridge_drops_stale_commands_and_times_out(bridge, peer, write, eventually):
    served = bridge(
        "--robot",
        write("r.yaml", "format: 1\nextends: rover\nros: {cmd_vel: {stamped: true}}"),
        "--world",
        write("w.yaml", FLOOR),
    )
    truth, drive = peer.hear("ground_truth", Odometry), peer.speaker("cmd_vel", TwistStamped)
    eventually(lambda: truth)

    def send(forward, stamp):
        message = TwistStamped()
        message.header.stamp.sec, message.header.stamp.nanosec = int(stamp), int(stamp % 1 * 1e9)
        message.twist.linear.x = forward
        drive(message)

    for _ in range(20):
        send(0.2, now := seconds(truth[-1]))
        send(-0.5, now - 0.12)
        send(-0.5, now - 2)
        time.sleep(0.05)
    served.says("so the robot is stopped")
    eventually(lambda: speed(truth) == 0)
    speeds = [one.twist.twist.linear.x for one in truth]
    assert (min(speeds), max(speeds)) == pytest.approx((0, 0.2))
    assert "are late are dropped" in served.output and "are out of order are dropped" in served.output


def test_simulated_time_slows_for_a_slow_controller(bridge, peer, eventually):
    served, truth = bridge("--speed", "20", "--json"), peer.hear("ground_truth", Odometry)
    drive, answered = peer.speaker("cmd_vel", Twist), []
    eventually(lambda: truth)
    for _ in range(40):
        drive(Twist())
        time.sleep(0.05)
        answered.append(seconds(truth[-1]))
    assert np.median(np.diff(answered)) <= 0.2  # and not the 1 s that the speed would give
    assert json.loads(served.end().splitlines()[-1])["slowed"] > 0


def test_joint_commands_with_no_stamp_are_given_one_state_each(bridge, peer, write, eventually):
    order = "ros: {joint_commands: {order: [joint1, joint2, joint3, joint4, joint5, joint6]}}"
    bridge("--robot", write("r.yaml", f"format: 1\nextends: arm\narm: {{control: position}}\n{order}"))
    aim, states = peer.speaker("joint_commands", Float64MultiArray), peer.hear("joint_states", JointState, 1)
    home, answered = eventually(lambda: states)[-1].position, []
    for _ in range(100):
        aim(Float64MultiArray(data=home))
        time.sleep(0.015)
        answered.append(seconds(states[-1]))
    assert np.median(np.diff(answered)) < 0.003  # with more, it would outrun the controller, and states would be lost


def test_an_arm_whose_commands_cease_is_held(bridge, peer, eventually):
    served, states = bridge("--robot", "arm"), peer.hear("joint_states", JointState, 1)
    aim = peer.speaker("joint_commands", JointState)
    eventually(lambda: states)
    aim(JointState(name=states[-1].name[::-1], effort=states[-1].effort[::-1]))
    served.says("so the robot is stopped")
    time.sleep(0.5)
    held = np.array(states[-1].position)
    time.sleep(0.5)
    assert np.array(states[-1].position) == pytest.approx(held, abs=2e-3)


def test_with_no_robot_there_the_error_names_the_topic(live):
    with pytest.raises(InputError, match=r"nothing has come on /odom\. `thymos doctor`"):
        live(backend="ros2", robot={"extends": "rover", "ros": {"patience": 0.5}})
