import itertools

import pytest

from thymos.agent import GoalChosen, GoalEnded
from thymos.agent.motivation.drives import Sensed
from thymos.skills import Said

WITH_SOMEONE, ALONE = Sensed(0.9, company=True), Sensed(0.9)
SOCIAL = {"find_people", "perform", "ask", "chat"}
TWO_ACTS = {"goals": {"juggle": {"tree": "perform", "meets": "esteem", "relief": 0.5}}}


def closed_for(robot, goal):
    began = robot.clock.now
    while goal in robot.closed():
        robot.wait(1)
    return robot.clock.now - began


def test_a_failed_goal_is_left_for_longer_each_time(inner_state):
    robot = inner_state(rest=0.7)
    assert [robot.ended("rest", "failed") or closed_for(robot, "rest") for _ in range(5)] == [120, 240, 480, 900, 900]


def test_an_empty_house_closes_every_social_goal_until_someone_is_seen(inner_state):
    robot = inner_state(ALONE)
    robot.ended("ask", "failed")
    assert set(robot.closed()) >= SOCIAL
    robot.wait(1, WITH_SOMEONE)
    assert not SOCIAL & set(robot.closed())


def test_a_word_from_someone_ends_the_distance_that_being_ignored_began(inner_state):
    robot = inner_state(WITH_SOMEONE)
    for goal in ("ask", "chat", "ask", "chat"):
        robot.ended(goal, "failed")
    robot.wait(600)
    assert "ignored" in robot.closed()["perform"]
    robot.manners.spoken_to()
    assert closed_for(robot, "perform") == 45


def test_a_robot_that_nobody_answers_comes_less_and_less_often(live, room):
    room["people"][0]["answers"] = 0
    robot = {"extends": "rover", "lidar": {"rays": 60}, "localisation": "odometry"}
    life = live(world=room, robot=robot, drives={"curiosity": 0.8, "self_actualisation": 0.8})
    life.run("50min")
    times = [t for t, event in life.events if isinstance(event, GoalChosen) and event.goal in SOCIAL]
    assert len(times) <= 8
    assert max(later - earlier for earlier, later in itertools.pairwise([*times, life.time])) > 900
    assert "do not want to nag" in life.state().why


def test_a_goal_gives_way_only_to_urgency_and_only_once_its_own_need_can_wait(inner_state):
    def gives_way(battery, belonging):
        robot = inner_state(Sensed(battery), belonging=belonging)
        return robot.manners.should_break_off("charge", robot.sensed) and set(robot.personality.goals) - set(
            robot.closed()
        )

    assert gives_way(0.7, 0.85) == {"find_people"}
    assert not gives_way(0.7, 0.7)
    assert not gives_way(0.45, 0.85)


def test_of_two_goals_for_one_need_the_scolded_one_is_taken_less_and_the_need_is_unchanged(inner_state):
    robot, taken = inner_state(keys=TWO_ACTS), []
    rate = robot.drives.rates["esteem"]
    for _ in range(5):
        robot.reward(-1, "perform")
    robot.wait(700)
    for _ in range(100):
        taken.append("juggle" if "perform" in robot.closed() else "perform")
        robot.began(taken[-1])
    assert taken.count("perform") == pytest.approx(100 * 2**-1.75, abs=1.5)
    assert robot.drives.rates["esteem"] == rate


def test_a_scolding_stops_the_act_and_is_held_against_it(live, room):
    life = live(world=room, drives={"esteem": 0.9, "belonging": 0.2, "curiosity": 0.2, "self_actualisation": 0.2})
    life.run(60, until=lambda: any(said.sung for said in life.seen(Said)))
    life.hear("bad robot")
    life.run(120)
    assert GoalEnded("perform", "interrupted") in life.seen(GoalEnded)
    assert [choice.goal for choice in life.seen(GoalChosen)].count("perform") == 1
    assert {goal for goal, liking in life.state().liking.items() if liking} == {"perform"}
    assert "I will perform less often" in " ".join(said.text for said in life.seen(Said))


def test_a_burst_of_scoldings_is_all_for_the_first_goal(live):
    life = live(events=[{"at": at, "say": "bad robot"} for at in (1, 3, 5, 7, 9)])
    life.run(12)
    assert {goal: round(liking, 2) for goal, liking in life.state().liking.items() if liking} == {
        life.seen(GoalChosen)[0].goal: -1.75
    }


def test_praise_long_after_an_act_is_not_credited_to_it(inner_state):
    robot = inner_state()
    robot.began("perform")
    robot.ended("perform", "finished")
    robot.began("stand_by")
    assert robot.reward(1) == "perform"
    robot.wait(200)
    assert robot.reward(1) is None


def test_no_scolding_keeps_the_robot_from_its_charger(live):
    life = live(battery=0.19, start=[3.3, 7, 0])
    life.run(5)
    for words in ["bad robot", "I don't like it when you charge"] * 10:
        life.hear(words)
    life.run(90)
    assert life.state().charging
    assert not any(life.state().liking.values())


def test_in_quiet_hours_it_docks_keeps_silent_and_its_needs_wait_for_morning(live, room):
    life = live(world=room, start=[0.5, 1, 0], time_of_day="06:55", drives={"esteem": 0.8})
    life.run(290)
    assert (life.state().charging, life.state().drives["esteem"], life.seen(Said)) == (True, 0.8, [])
    assert life.run(240, until=lambda: life.summary().goals["perform"]).goals["perform"]


def test_quiet_hours_hold_even_under_a_root_tree_that_does_not_know_them(live, room):
    life = live(world=room, time_of_day="11pm", drives={"esteem": 0.8}, tree="<PursueChosenGoal/>")
    life.run(5)
    assert life.state().why == "I would like to perform, but these are my quiet hours"


def test_a_request_is_served_in_quiet_hours(live, room):
    life = live(world=room, time_of_day="23:00")
    life.hear("go to a")
    life.run(30)
    assert life.truth().pose.distance_to((0, 2)) < 0.2


def test_odd_failures_among_visits_that_need_no_reply_do_not_add_up_to_being_ignored(inner_state):
    robot = inner_state(WITH_SOMEONE)
    for ending in ["failed", "finished", "finished", "finished"] * 5:
        robot.ended("perform", ending)
    assert robot.manners.ignored == 0
    for goal, ending in [("ask", "failed"), ("perform", "finished")] * 5:
        robot.ended(goal, ending)
    assert robot.manners.ignored == 5
