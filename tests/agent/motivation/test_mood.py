import math

import pytest

from thymos.agent.motivation.drives import Sensed
from thymos.agent.motivation.mood import Feeling
from thymos.skills import Said

NEEDS = ("rest", "belonging", "esteem", "self_actualisation", "curiosity")
PAPER = {"temperament": dict.fromkeys(Feeling._fields, 0), "threshold": 0.44, "hysteresis": 0, "emotion": 0.1}


def burden(robot, level):
    robot.drives.levels.update(dict.fromkeys(robot.drives.levels, level))
    robot.mood.advance(0)
    return str(robot.mood)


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
def test_with_no_feelings_and_no_hysteresis_mood_is_the_papers_rule(inner_state, level, encouraged, emotion, mood):
    robot = inner_state(keys={"mood": PAPER})
    robot.drives.encouraged = encouraged
    robot.mood.sense_emotion(emotion)
    assert burden(robot, level) == mood


def test_mood_does_not_flicker_about_its_threshold(inner_state):
    robot = inner_state(keys={"mood": PAPER | {"hysteresis": 0.03}})
    moods = [burden(robot, level)[0] for level in (0.43, 0.46, 0.43, 0.48, 0.42, 0.46, 0.40)]
    assert "".join(moods) == "pppnnnp"


def test_a_push_wears_off_towards_the_temperament(inner_state):
    robot = inner_state(keys={"mood": {"temperament": {"pleasure": 0.2, "arousal": -0.4}, "relaxes_in": 100}})
    robot.mood.push(Feeling(-0.5, 5.0, 0.0))
    assert robot.mood.feeling == pytest.approx((-0.3, 1.0, 0.0))
    robot.wait(100)
    assert robot.mood.feeling == pytest.approx((0.2 - 0.5 / math.e, -0.4 + 1.4 / math.e, 0.0))


def test_scoldings_sour_a_content_robot_for_a_while(inner_state):
    robot = inner_state(Sensed(0.8))
    for _ in range(3):
        robot.reward(-1)
    robot.wait(1)
    assert not robot.mood.positive
    robot.wait(900)
    assert robot.mood.positive


def top_speed(life, seconds):
    speeds = []
    life.run(seconds, until=lambda: speeds.append(life.truth().speed))
    return max(speeds)


def test_a_gloomy_robot_moves_slowly_and_speaks_so_but_hurries_when_asked(live):
    world = {"places": {"far": [-8, 0]}, "people": [{"name": "Ada", "at": [5.5, 0, 3.14]}]}
    lives = [
        live(world=world, personality={"extends": "companion", "mood": mood}, drives={"belonging": 0.85})
        for mood in ({"temperament": "choleric", "threshold": 1}, {"temperament": "melancholic", "threshold": 0})
    ]
    assert [top_speed(life, 25) for life in lives] == pytest.approx([0.5, 0.55 * 0.5], abs=0.02)
    greeting = lives[0].monitor.scenario.personality.voice.lines["greeting"]
    assert lives[0].seen(Said)[0].text in greeting.positive
    assert lives[1].seen(Said)[0].text in greeting.negative
    lives[1].hear("go to far")
    assert top_speed(lives[1], 15) == pytest.approx(0.5, abs=0.02)
