import pytest
from geometry_msgs.msg import TwistStamped, WrenchStamped
from rosgraph_msgs.msg import Clock
from sensor_msgs.msg import Joy

from thymos.core.events import Notice

TREE = '<Sequence><Reach at="0.45;0;0.32" direction="0;0;-1"/><Teleoperate force="15" speed="0.06"/></Sequence>'
WORLD = "format: 1\nbounds: [-2, -2, 2, 2]\nobstacles: [{box: [0.47, 0, 0.26, 0.4], height: 0.3, stiffness: 5000}]"


def test_twists_and_a_game_controller_move_the_tool_and_the_force_is_published(bridge, live, peer, write):
    bridge("--robot", "arm", "--world", world := write("w.yaml", WORLD))
    life = live(backend="ros2", robot="arm", world=world, tree=TREE)
    clock, wrenches = peer.hear("/clock", Clock, 1), peer.hear("thymos/tool/wrench", WrenchStamped)
    twist, joy = peer.speaker("thymos/tool/twist", TwistStamped), peer.speaker("thymos/tool/joy", Joy)
    life.run(60, until=lambda: clock and wrenches)

    def stamped(message, late=0):
        message.header.stamp.sec, message.header.stamp.nanosec = clock[-1].clock.sec - late, clock[-1].clock.nanosec
        return message

    def down(late=0):
        message = stamped(TwistStamped(), late)
        message.twist.linear.z = 0.0 if is_to_let_go() else -1.0
        twist(message)

    def is_to_let_go():
        """As after the watchdog has stopped the arm, on a busy computer."""
        return "let go" in life.monitor.tool().status.hindrance

    def pad(*buttons):
        buttons = () if buttons == (9,) and is_to_let_go() else buttons
        joy(stamped(Joy(axes=[0.0, 0.0, 0.0, 1.0], buttons=[int(one in buttons) for one in range(11)])))

    life.run(0.5, until=lambda: down(late=1) or pad())  # neither late twists nor a bare stick move it
    assert life.monitor.tool().point[2] == pytest.approx(0.32, abs=0.002)
    assert any("tool_twist is not used: it is late" in one.text for one in life.seen(Notice))
    life.run(6, until=lambda: down() or pad() or "guard" in life.monitor.tool().status.hindrance)
    life.run(3, until=lambda: down() or wrenches[-1].wrench.force.z > 10)
    assert 10 < wrenches[-1].wrench.force.z < 17 and wrenches[-1].header.frame_id == "base_link"
    life.run(6, until=lambda: pad(9) or life.monitor.tool().point[2] > 0.315)
    life.run(1, until=lambda: wrenches[-1].wrench.force.z < 2)
    assert abs(wrenches[-1].wrench.force.z) < 2
    pad(6)
    assert life.run(5).tree == "SUCCESS"
