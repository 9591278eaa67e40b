from nav_msgs.msg import Odometry

from thymos.skills.navigation.goto_steps import Move


def test_cliff_readings_cross_ros_and_stop_the_robot(bridge, live, write, peer):
    robot = write("robot.yaml", "format: 1\nextends: rover\ncliff_sensors: {}\n")
    world = write("world.yaml", "format: 1\nbounds: [-3, -3, 3, 3]\ndrops: [{box: [1.5, 0, 1, 4]}]\n")
    served = bridge("--robot", robot, "--world", world)
    truth = peer.hear("ground_truth", Odometry)
    life = live(backend="ros2", robot=robot, world={"bounds": [-3, -3, 3, 3]}, start=[0, 0, 0])
    assert life.perform(Move(30, distance=2, speed=0.5)).reason == "a drop is in the way"
    life.run(1)
    assert 0.7 < truth[-1].pose.pose.position.x < 0.875
    assert "0 falls" in served.end()
