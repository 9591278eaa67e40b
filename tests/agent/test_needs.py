import pytest

from thymos.agent import GoalChosen
from thymos.agent.drives import Drives, Sensed, Wellbeing
from thymos.agent.policy import DominantMotivation
from thymos.configs.personality import load_personality
from thymos.core.clock import Clock

COMPANION = load_personality("companion")
CONTENT = dict.fromkeys(set(COMPANION.needs) - {"energy"}, 0.2)


def policy(battery=0.9, **levels):
    drives, clock = Drives(COMPANION, CONTENT | levels, Sensed(battery)), Clock()
    return DominantMotivation(COMPANION, drives, clock), drives, clock


def test_every_unmet_drive_passes_the_secure_level_within_four_hours(live):
    robot = {"extends": "rover", "lidar": None, "imu": None, "person_detector": None, "localisation": "odometry"}
    life = live(world={}, robot=robot, tree="<Sleep msec='99000000'/>", battery=1, drives=dict.fromkeys(CONTENT, 0))
    life.run("4h", until=lambda: min(life._agent.drives.levels.values()) > 0.9)
    assert life.time < 4 * 3600
    assert min(life.state().drives.values()) > 0.9


def test_a_motivation_is_its_drive_plus_its_stimuli():
    drives = Drives(COMPANION, CONTENT, Sensed(0.7, 0.1, overheated=True, company=True))
    expected = {
        "energy": 0.3,
        "rest": 0.5,
        "belonging": 0.15,
        "esteem": 0.3,
        "self_actualisation": 0.3,
        "curiosity": 0.3,
    }
    assert drives.motivations == pytest.approx(expected)


def test_hot_motors_raise_the_need_for_rest():
    assert Drives(COMPANION, CONTENT, Sensed(heat=0.7)).levels["rest"] == 0.7


@pytest.mark.parametrize(
    ("level", "encouraged", "emotion", "mood"),
    [
        (0.43, 0, 0, "positive"),
        (0.45, 0, 0, "negative"),
        (0.55, 1, 0, "positive"),
        (0.5, 0, -1, "positive"),
        (0.4, 0, 1, "negative"),
    ],
)
def test_mood_follows_the_papers_rule(level, encouraged, emotion, mood):
    drives = Drives(COMPANION, dict.fromkeys(CONTENT, level), Sensed())
    if encouraged:
        drives.encourage()
    drives.sense_emotion(emotion)
    drives.advance(0, Sensed(1 - level))
    assert drives.mood == mood


def test_one_drive_at_the_secure_level_makes_a_tick_insecure():
    wellbeing = Wellbeing({name: need.desired for name, need in COMPANION.needs.items()})
    for esteem in (0.3, 0.3, 0.89, 0.9):
        wellbeing.count(Drives(COMPANION, CONTENT | {"esteem": esteem}, Sensed()))
    assert (wellbeing.secure_rate, wellbeing.in_range) == (0.75, 22 / 24)


@pytest.mark.parametrize(
    ("levels", "goal"),
    [
        ({}, "stand_by"),
        ({"battery": 0.3}, "charge"),
        ({"esteem": 0.7, "curiosity": 0.6}, "perform"),
        ({"rest": 0.6}, "rest"),
    ],
)
def test_the_dominant_motivation_chooses(levels, goal):
    assert policy(**levels)[0].choose().goal == goal


def test_a_failed_goal_is_left_for_longer_each_time():
    chooser, _, clock = policy(curiosity=0.7)
    waits = []
    for _ in range(3):
        chooser.ended("ask", False, had_company=True)
        began = clock.now
        while chooser.choose().goal != "ask":
            clock.now += 1
        waits.append(clock.now - began)
    assert waits == [120, 240, 480]


def test_a_goal_gives_way_only_to_urgency_and_only_once_its_own_need_can_wait():
    assert policy(battery=0.7, belonging=0.85)[0].should_break_off("charge")
    assert not policy(battery=0.7, belonging=0.7)[0].should_break_off("charge")
    assert not policy(battery=0.45, belonging=0.85)[0].should_break_off("charge")


def test_a_new_need_and_its_goal_take_no_python(live, write):
    tidy = {"tree": write("tidy.xml", "<GoTo place='hall'/>"), "meets": "tidiness", "relief": 0.8}
    life = live(personality={"extends": "companion", "needs": {"tidiness": {"start": 0.9}}, "goals": {"tidy": tidy}})
    life.run(60)
    assert life.seen(GoalChosen)[0].goal == "tidy"
    assert life.state().drives["tidiness"] < 0.2
