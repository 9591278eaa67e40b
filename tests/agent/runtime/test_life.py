import csv
import itertools

import pytest

from thymos.agent import GoalChosen, Life, RequestEnded
from thymos.agent.motivation.goals import Goals
from thymos.core import InputError
from thymos.core.events import Fault
from thymos.skills import Said

CONTENT = dict.fromkeys(("belonging", "esteem", "self_actualisation", "curiosity"), 0.15)
HURRIED = {
    "robot": {"extends": "rover", "battery": {"charges_in": "2min"}},
    "battery": 0.3,
    "drives": {"rest": 0.56, "belonging": 0.6, "esteem": 0.55, "self_actualisation": 0.55, "curiosity": 0.55},
}


def words(life):
    return " ".join(event.text for event in life.seen(Said))


def lives_well(life):
    summary = life.run("90min", until=lambda: all(life.service(Goals).finished.values()))
    assert len(summary.goals) == 7
    assert all(summary.goals.values()), summary.goals
    assert (summary.collisions, summary.faults) == (0, 0)
    assert summary.lowest_battery > 0.1


def test_left_to_itself_the_robot_finishes_all_seven_goals(live):
    lives_well(live(start=[7, 4.9, 0], **HURRIED))


@pytest.mark.parametrize("world", ["aws_small_house/map.yaml", "nav2_depot/depot.yaml"])
def test_it_does_so_on_other_peoples_maps(live, data, world):
    lives_well(live(world=data / "maps" / world, **HURRIED))


def test_a_seed_gives_one_trace_even_beside_another_life(tmp_path):
    with Life(seed=3, trace=tmp_path / "alone") as alone:
        alone.run(90)
    with Life(seed=3, trace=tmp_path / "same") as same, Life(seed=4, trace=tmp_path / "other") as other:
        for _ in range(90):
            same.run(1)
            other.run(1)
    assert (tmp_path / "alone").read_bytes() == (tmp_path / "same").read_bytes() != (tmp_path / "other").read_bytes()


def test_a_trace_has_its_columns_and_a_row_for_each_cycle_of_motion(live, tmp_path):
    life = live(trace=tmp_path / "t.csv")
    life.run(60)
    life.close()
    rows = list(csv.DictReader((tmp_path / "t.csv").open()))
    assert list(rows[0])[:11] == ["t", "x", "y", "z", "roll", "pitch", "yaw", "battery", "goal", "mood", "drive.energy"]
    steps = {
        round(float(b["t"]) - float(a["t"]), 3)
        for a, b in itertools.pairwise(rows)
        if (a["x"], a["yaw"]) != (b["x"], b["yaw"])
    }
    assert steps == {0.05}
    assert float(rows[-1]["t"]) >= 60


def test_a_request_interrupts_a_goal_and_the_robots_own_life_goes_on_after_it(live):
    life = live()
    life.run(3)
    life.hear("go to the kitchen")
    life.run(50)
    assert life.truth().pose.distance_to((8.6, 2.4)) < 0.2
    life.run(60)
    assert life.seen(RequestEnded) == [RequestEnded("go_to", "finished")]
    assert life.state().goal


def test_a_second_request_replaces_the_first(live):
    life = live(events=[{"at": 0, "say": "go to the kitchen"}, {"at": 8, "say": "go to the bedroom"}])
    life.run(60)
    assert life.truth().pose.distance_to((3.3, 7.0)) < 0.2


@pytest.mark.parametrize("keys", [{}, {"battery": 0.15}, {"tree": "<GoTo place='kitchen'/>"}])
def test_stop_holds_the_robot_whatever_it_is_doing_until_it_is_told_to_carry_on(live, keys):
    life = live(start=[3.3, 7, 0], **keys)
    life.run(30, until=lambda: life.truth().speed > 0.3)
    life.hear("stop")
    life.run(0.8)
    held = life.truth().pose
    life.run(60)
    assert life.truth().pose == held
    life.hear("carry on")
    life.run(10)
    assert life.truth().pose != held


def test_come_here_brings_it_to_someone(live):
    life = live(world={"people": [{"name": "Ada", "at": [-3, 2]}]}, drives={"belonging": 0.2})
    life.hear("come here")
    life.run(30)
    assert life.truth().pose.distance_to((-3, 2)) < 1.6


@pytest.mark.parametrize(
    ("text", "reply"),
    [("go to the attic", "I know: living room"), ("go to kitchn", "mean the kitchen"), ("flarp", "not understand")],
)
def test_words_that_it_cannot_act_on_get_an_honest_reply_and_no_motion(live, text, reply):
    life = live(drives=CONTENT, battery=1)
    life.hear(text)
    life.run(5)
    assert reply in words(life)
    assert life.summary().moving == 0


def test_only_release_ends_an_emergency_stop(live):
    life = live()
    life.hear("emergency stop")
    for text in ("carry on", "go to the kitchen"):
        life.run(5)
        life.hear(text)
    assert life.run(5).moving == 0
    life.hear("release")
    assert life.run(5).moving > 0


def test_the_reserve_saves_a_robot_whose_personality_would_let_it_run_flat(live):
    reckless = {"extends": "companion", "needs": {"energy": {"desired": [0, 1]}}}
    life = live(personality=reckless, battery=0.205, start=[10.2, 7, 0])
    summary = life.run(200)
    assert GoalChosen("charge", "the battery is down to its reserve") in life.seen(GoalChosen)
    assert life.state().charging
    assert summary.lowest_battery > 0.18


def test_hot_motors_make_it_rest(live):
    life = live(robot={"extends": "rover", "motors": {"time_constant": 8}})
    life.hear("go to the bathroom")
    life.run(25, until=lambda: life.state().goal == "rest")
    assert life.state().why == "the motors are hot"


def test_with_no_dock_it_asks_to_be_charged(live):
    life = live(world={}, battery=0.15)
    life.run(10)
    assert "charge me" in words(life)


def test_a_goal_that_raises_fails_alone_and_the_robot_lives_on(live, with_plugin, write):
    tree = write(
        "bad.xml", "<Parallel>\n<GoTo place='kitchen'/>\n<Delay delay_msec='6000'><Boom/></Delay>\n</Parallel>"
    )
    life = live(
        personality=with_plugin("@node\ndef boom() -> bool: return 1 / 0", goals={"find_people": {"tree": tree}}),
        drives=CONTENT | {"belonging": 0.7},
    )
    life.run(7)
    assert not life.truth().moving
    [fault] = life.seen(Fault)
    assert "bad.xml:3" in str(fault)
    assert "ZeroDivisionError" in str(fault)
    assert life.run(60).goals["stand_by"]


def test_an_exception_from_outside_leaves_the_robot_at_rest(live):
    life = live(world={}, tree="<GoTo x='5' y='0'/>")
    with pytest.raises(ZeroDivisionError), life:
        life.run(until=lambda: life.truth().speed > 0.4 and 1 / 0)
    assert not life.truth().moving


def test_a_personality_that_needs_a_missing_part_is_refused_by_name():
    with pytest.raises(
        InputError, match=r'get_company\.xml:\d+: FindPerson needs a person_detector, and the robot "rover"'
    ):
        Life({"robot": {"extends": "rover", "person_detector": None}})
