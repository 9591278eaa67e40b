from sensor_msgs.msg import Imu

from thymos.core.events import Notice
from thymos.skills import ArmHit, GoTo, Reach


def test_the_butler_works_and_drives_with_no_alarm_by_the_imu_on_its_topic(bridge, live, peer, write):
    robot = write("r.yaml", "format: 1\nextends: butler\nlocalisation: odometry\narm: {control: position}")
    world = write("w.yaml", "format: 1\nbounds: [-3, -3, 3, 3]")
    bridge("--robot", robot, "--world", world)
    samples = peer.hear("imu", Imu)
    life = live(backend="ros2", robot=robot, world=world)
    assert life.perform(Reach((0.3, 0.05, 0.75), frame="robot"), 30) and life.perform(GoTo((0.5, 0.2)), 30)
    assert not life.seen(ArmHit) and not any("not watched" in notice.text for notice in life.seen(Notice))
    assert len(samples) > 50 * life.time and max(abs(one.linear_acceleration.x) for one in samples[100:]) > 0.4
