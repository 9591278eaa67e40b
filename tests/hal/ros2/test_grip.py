import numpy as np
from sensor_msgs.msg import JointState

from thymos.skills import PickUp

ROBOT = "format: 1\nextends: arm\narm: {control: position, tool: {gripper: true, length: 0.14, fingertips: {}}}"
WORLD = """format: 1
bounds: [-2, -2, 2, 2]
obstacles: [{box: [0.47, 0, 0.26, 0.4], height: 0.3}]
things: [{at: [0.45, 0, 0.3], mass: 0.4, friction: 0.5}]
"""


def test_the_fingertips_signals_come_in_and_a_gentle_force_goes_out(bridge, live, peer, write):
    robot, world = write("r.yaml", ROBOT), write("w.yaml", WORLD)
    bridge("--robot", robot, "--world", world)
    life = live(backend="ros2", robot=robot, world=world, tree='<Sleep msec="1000000"/>')
    assert life.perform(PickUp((0.45, 0, 0.34)))
    commands = peer.hear("joint_commands", JointState)

    def for_the_gripper():
        return [one for one in list(commands) if one.name == ["gripper"]]

    life.run(30, until=lambda: len(for_the_gripper()) >= 100)  # the new listener must first be discovered
    efforts = [one.effort[0] for one in for_the_gripper()]
    slips_at = 0.4 * 9.81 / (2 * 0.5)
    assert slips_at < np.median(efforts) < 3 * slips_at
