import json
import time

import pytest
from geometry_msgs.msg import Pose2D, Twist, Vector3Stamped
from nav_msgs.msg import Odometry
from rclpy.action import ActionServer, CancelResponse
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.task import Future
from std_msgs.msg import String
from std_srvs.srv import SetBool
from test_msgs.action import Fibonacci, NestedMessage

from thymos.core import Fault

FLOOR = {"bounds": [-30, -30, 30, 30]}
COUNT = """<RosAction action="count" type="test_msgs/action/Fibonacci" goal="order: {}"
                      feedback="{{so_far}}" result="{{all}}"/>"""
NAVIGATOR = {
    "action": "navigate",
    "type": "test_msgs/action/NestedMessage",
    "goal": {"nested_field": {"float64_value": "$x"}},
}


@pytest.fixture
def on_ros(bridge, live, write):
    bridge("--world", write("w.yaml", "format: 1\nbounds: [-30, -30, 30, 30]"))
    return lambda tree, **keys: live(backend="ros2", world=FLOOR, tree=tree, **keys)


@pytest.fixture
def serve(peer):
    """An action whose `work` is called until it gives a result. Gives the list of how its goals went."""

    def serve(name, kind, work):
        log, waiting = [], []
        peer.create_timer(0.05, lambda: [waiting.pop().set_result(None) for _ in range(len(waiting))])

        async def execute(handle):
            log.append("began")
            for step in range(10**6):
                if handle.is_cancel_requested:
                    log.append("cancelled")
                    handle.canceled()
                    return kind.Result()
                if (result := work(handle, step)) is not None:
                    return result
                waiting.append(turn := Future(executor=peer.executor))
                await turn

        accept, group = lambda _: CancelResponse.ACCEPT, ReentrantCallbackGroup()
        peer.servers = [ActionServer(peer, kind, name, execute, cancel_callback=accept, callback_group=group)]
        return log

    return serve


def count(handle, step):
    handle.publish_feedback(Fibonacci.Feedback(sequence=[step]))
    if handle.request.order < 0:
        handle.abort()
    elif step == handle.request.order:
        handle.succeed()
    else:
        return None
    return Fibonacci.Result(sequence=list(range(step)))


def test_a_tree_publishes_waits_and_calls(on_ros, peer):
    echo, said = peer.create_publisher(Vector3Stamped, "echo", 10), peer.hear("said", String)
    peer.create_subscription(Vector3Stamped, "call", lambda got: peer.create_timer(0.3, lambda: echo.publish(got)), 10)
    peer.create_service(SetBool, "lamp", lambda asked, _: SetBool.Response(success=asked.data, message="lit"))
    life = on_ros(
        """<Sequence>
          <RosPublish topic="said" type="std_msgs/String" data="{words}" timeout="9"/>
          <RosPublish topic="call" type="geometry_msgs/Vector3Stamped" message="vector: {x: 1, z: 2.5}" timeout="9"/>
          <RosWaitForMessage topic="echo" type="geometry_msgs/msg/Vector3Stamped" field="vector.x" message="{x}"/>
          <RosCallService service="lamp" type="std_srvs/srv/SetBool" request="data: true" response="{answer}"/>
          <Inverter><RosCallService service="lamp" type="std_srvs/srv/SetBool" request="data: false"/></Inverter>
          <Inverter><RosCallService service="nobody" type="std_srvs/srv/SetBool" timeout="0.3"/></Inverter>
          <Inverter><RosWaitForMessage topic="never" type="std_msgs/msg/Bool" timeout="0.3"/></Inverter>
        </Sequence>""",
        blackboard={"words": "a: {b}, c"},
    )
    assert life.run(40).tree == "SUCCESS", life.seen(Fault)
    assert said[0].data == "a: {b}, c" and life.tree.blackboard["x"] == 1.0
    assert life.tree.blackboard["answer"] == {"success": True, "message": "lit"}


def test_mistakes_in_a_leaf_are_named(on_ros):
    mistakes = {
        'topic="cmd_vel" type="geometry_msgs/msg/Twist"': "only the governor",
        'topic="a b" type="std_msgs/msg/Bool"': "not a ROS name",
        'topic="a" type="nobody/msg/Thing"': "not installed",
        'topic="b" type="std_msgs/msg/Bool" message="date: true"': 'Did you mean "data"',
        'topic="c" type="std_msgs/msg/UInt8" message="data: 300"': "does not fit",
        'topic="c" type="std_msgs/msg/Bool"': "ROS refuses",
    }
    cases = "".join(f"<RosPublish {ports}/>" for ports in mistakes)
    life = on_ros(f"<Parallel>{cases}</Parallel>")
    for leaf, words in zip(life.tree.root.nodes, mistakes.values(), strict=True):
        with pytest.raises(Exception, match=words):
            leaf.execute()


def test_an_action_gives_feedback_and_its_result_and_a_halt_cancels_it(on_ros, serve, peer, eventually):
    log = serve("count", Fibonacci, count)
    life = on_ros(
        f"""<Sequence>{COUNT.format(5)}<Script code="first := so_far"/><Script code="whole := all"/>
          <Inverter>{COUNT.format(-1)}</Inverter>
          <Inverter><Timeout msec="1500">{COUNT.format(9999)}</Timeout></Inverter>
          <Inverter><RosAction action="nobody" type="test_msgs/action/Fibonacci" timeout="0.3"/></Inverter>
        </Sequence>"""
    )
    assert life.run(40).tree == "SUCCESS", life.seen(Fault)
    assert life.tree.blackboard["whole"] == {"sequence": [0, 1, 2, 3, 4]} and life.tree.blackboard["first"]["sequence"]
    eventually(lambda: log == ["began"] * 3 + ["cancelled"])
    life.close()
    eventually(lambda: not peer.count_subscribers("count/_action/feedback"), 10)


def test_go_to_is_handed_to_a_navigator_which_alone_drives_and_is_cancelled_by_a_pause(on_ros, serve, peer, eventually):
    truth, velocities = peer.hear("ground_truth", Odometry), peer.hear("cmd_vel", Twist)
    wheel = peer.create_publisher(Twist, "cmd_vel", 10)

    def drive(handle, _):
        if truth[-1].pose.pose.position.x >= handle.request.nested_field.float64_value:
            handle.succeed()
            return NestedMessage.Result()
        (twist := Twist()).linear.x = 0.25
        return wheel.publish(twist)

    def paused_and_cancelled():  # all within one run, since the end of a run would stop and cancel by itself
        if [one.linear.x for one in velocities[-10:]] == [0.25] * 10:
            life.pause()
        return life.state().paused and log[-1] == "cancelled" and truth[-1].twist.twist.linear.x == 0

    log = serve("navigate", NestedMessage, drive)
    eventually(lambda: truth)
    life = on_ros('<GoTo x="2" y="0"/>', robot={"extends": "rover", "ros": {"go_to": NAVIGATOR}})
    assert life.run(30, until=paused_and_cancelled).time < 30 and life.state().paused
    before = list(log)
    life.run(1)
    assert log == before and truth[-1].twist.twist.linear.x == 0
    life.resume()
    assert life.run(30).tree == "SUCCESS" and truth[-1].pose.pose.position.x >= 2


def test_a_navigator_that_falls_silent_does_not_leave_the_robot_driving(start, live, serve, peer, eventually):
    start("burger.py").says("ready")
    truth, wheel = peer.hear("truth", Pose2D), peer.create_publisher(Twist, "cmd_vel", 10)
    (twist := Twist()).angular.z = 1.0
    eventually(lambda: len(truth) >= 10)
    serve("navigate", NestedMessage, lambda *_: wheel.publish(twist) if truth[-1].theta <= 0.3 else None)
    robot = {"extends": "turtlebot3", "ros": {"go_to": NAVIGATOR}}
    life = live(backend="ros2", robot=robot, world=FLOOR, tree='<GoTo x="2" y="0"/>')
    summary = life.run(30, until=lambda: truth[-10].theta == truth[-1].theta > 0.3)
    assert summary.tree == "RUNNING" and 0.3 < truth[-1].theta < 3, life.seen(Fault)  # it turns 1 rad a second


def test_a_navigators_goal_is_cancelled_when_the_agent_is_killed(bridge, start, serve, write, eventually):
    bridge()
    log = serve("navigate", NestedMessage, lambda *_: None)
    robot = write("r.yaml", json.dumps({"format": 1, "extends": "rover", "ros": {"go_to": NAVIGATOR}}))
    agent = start(
        "run", "--backend", "ros2", "--headless", "--robot", robot, "--tree", write("t.xml", '<GoTo place="hall"/>')
    )
    eventually(lambda: log)
    time.sleep(1)
    agent.process.kill()
    eventually(lambda: log == ["began", "cancelled"], 10)
