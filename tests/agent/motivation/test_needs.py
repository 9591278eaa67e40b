import pytest

from thymos.agent import GoalChosen
from thymos.agent.motivation.drives import Sensed
from thymos.agent.policy.baselines import DominantMotivation, best_open
from thymos.core import Notice

SOCIAL = ("belonging", "esteem", "self_actualisation", "curiosity")


def dominant(inner_state):
    closed = inner_state.closed()
    return best_open(DominantMotivation().values(inner_state, closed, None), closed, inner_state)


def test_every_unmet_drive_passes_the_secure_level_within_four_hours(live):
    robot = {"extends": "rover", "lidar": None, "imu": None, "person_detector": None, "localisation": "odometry"}
    life = live(
        world={}, robot=robot, tree="<Sleep msec='99000000'/>", battery=1, drives=dict.fromkeys(("rest", *SOCIAL), 0)
    )
    life.run("4h", until=lambda: min(life.state().drives.values()) > 0.9)
    assert life.time < 4 * 3600
    assert min(life.state().drives.values()) > 0.9


def test_a_motivation_is_its_drive_plus_its_stimuli(inner_state):
    motivations = inner_state(Sensed(0.7, 0.1, overheated=True, company=True)).drives.motivations
    assert list(motivations.values()) == pytest.approx([0.3, 0.5, 0.15, 0.3, 0.3, 0.3])


def test_hot_motors_raise_the_need_for_rest(inner_state):
    assert inner_state(Sensed(heat=0.7)).drives.levels["rest"] == 0.7


def test_a_finished_goal_takes_its_share_of_the_drive_away(inner_state):
    robot = inner_state(esteem=0.6, curiosity=0.6)
    robot.ended("perform", "finished")
    robot.ended("ask", "failed")
    assert (robot.drives.levels["esteem"], robot.drives.levels["curiosity"]) == (0.3, 0.6)


def test_wellbeing_weighs_each_state_by_how_long_it_lasts(inner_state):
    robot = inner_state()
    for esteem, seconds in ((0.3, 2), (0.89, 1), (0.9, 1)):
        robot.drives.levels["esteem"] = esteem
        robot.feel(seconds, robot.sensed)
    assert (robot.wellbeing.secure_rate, robot.wellbeing.in_range) == pytest.approx((0.75, 22 / 24))


@pytest.mark.parametrize(
    ("battery", "levels", "goal"),
    [
        (0.9, {}, "stand_by"),
        (0.3, {}, "charge"),
        (0.9, {"esteem": 0.7, "curiosity": 0.6}, "perform"),
        (0.9, {"rest": 0.6}, "rest"),
    ],
)
def test_the_dominant_motivation_chooses(inner_state, battery, levels, goal):
    assert dominant(inner_state(Sensed(battery), **levels)) == goal


def test_a_robot_whose_idling_has_failed_does_only_what_is_due(inner_state):
    robot = inner_state()
    robot.ended("stand_by", "failed")
    assert dominant(robot) is None
    robot.drives.motivations["esteem"] = 0.6
    assert dominant(robot) == "perform"


def test_a_new_need_and_its_goal_take_no_python_and_no_training(live, write):
    tidy = {"tree": write("tidy.xml", "<GoTo place='hall'/>"), "meets": "tidiness", "relief": 0.8}
    life = live(personality={"extends": "companion", "needs": {"tidiness": {"start": 0.9}}, "goals": {"tidy": tidy}})
    assert life.run(60).policy == "learned"
    assert not life.seen(Notice)
    assert life.seen(GoalChosen)[0].goal == "tidy"
    assert life.state().drives["tidiness"] < 0.2
