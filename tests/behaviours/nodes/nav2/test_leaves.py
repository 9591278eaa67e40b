import itertools
import math

import pytest

from thymos.configs.shipped import FOLDER
from thymos.skills import SkillEnded

PLAN = "<ComputePathToPose goal='{goal}' path='{path}' error_code_id='{code}'/>"
FOLLOW = "<FollowPath path='{path}' error_code_id='{code}' tracking_feedback='{feedback}'/>"
FLOOR = {"bounds": [-2, -3, 8, 3], "places": {"far": [5, 1, 1.5]}}


def test_a_pipeline_replans_as_it_drives_and_follows_a_new_goal(live):
    tree = f"<PipelineSequence><RateController hz='1'>{PLAN}</RateController>{FOLLOW}</PipelineSequence>"
    life = live(world=FLOOR, tree=tree, blackboard={"goal": [6, -2]}, events=[{"at": 4, "set": {"goal": "far"}}])
    assert life.run().tree == "SUCCESS"
    assert life.truth().pose == pytest.approx((5, 1, 1.5), abs=0.2)
    assert sum(one.skill == "FollowPath" for one in life.seen(SkillEnded)) == 1


def test_a_path_through_poses_visits_each_even_when_it_doubles_back(live):
    tree = f"<Sequence><ComputePathThroughPoses goals='{{goals}}' path='{{path}}'/>{FOLLOW}</Sequence>"
    life, xs = live(world=FLOOR, tree=tree, blackboard={"goals": [[3, 0], [1, 0]]}), []
    assert life.run(until=lambda: xs.append(life.truth().pose.x)).tree == "SUCCESS"
    assert (max(xs), xs[-1]) == pytest.approx((3, 1), abs=0.2)


@pytest.mark.parametrize(
    ("tree", "goal", "code", "helps"),
    [
        (PLAN, [50, 0], 206, None),
        (FOLLOW, [0, 0], 103, None),
        (f"<Sequence>{PLAN}{FOLLOW}</Sequence>", [5, 0], 105, "WouldAControllerRecoveryHelp"),
        ("<DriveOnHeading dist_to_travel='3' speed='0.4' error_code_id='{code}'/>", [0, 0], 723, None),
        ("<BackUp backup_dist='1' time_allowance='2' error_code_id='{code}'/>", [0, 0], 711, None),
    ],
)
def test_a_failure_writes_nav2s_code_for_the_recoveries_to_read(live, tree, goal, code, helps):
    asked = f"<{helps or 'WouldAPlannerRecoveryHelp'} error_code='{{code}}'/>"
    world = FLOOR | {"obstacles": [{"box": [2, 0, 0.2, 7]}]}
    life = live(world=world, tree=f"<Fallback>{tree}{asked}</Fallback>", blackboard={"goal": goal})
    summary = life.run()
    assert (life.tree.blackboard["code"], summary.tree == "SUCCESS", summary.collisions) == (code, bool(helps), 0)


def test_spin_and_back_up_move_by_what_they_are_asked(live):
    life = live(
        world=FLOOR,
        tree="<Sequence><Spin spin_dist='1.5708'/><BackUp backup_dist='0.5' backup_speed='0.2'/></Sequence>",
    )
    assert life.run().tree == "SUCCESS"
    assert life.truth().pose == pytest.approx((0, -0.5, math.pi / 2), abs=0.04)


def test_a_truncated_path_stops_short_and_faces_its_goal(live):
    cut = "<TruncatePath distance='1.5' input_path='{path}' output_path='{path}'/>"
    life = live(world=FLOOR, tree=f"<Sequence>{PLAN}{cut}{FOLLOW}</Sequence>", blackboard={"goal": [4, 2]})
    life.run()
    assert life.truth().pose.distance_to((4, 2)) == pytest.approx(1.5, abs=0.15)
    assert abs(life.truth().pose.bearing_to((4, 2))) < 0.1


def test_a_path_is_valid_until_someone_stands_on_it_and_again_once_the_costmap_is_cleared(live, write):
    valid = "<ValidatePath path='{path}'/>"
    tree = (
        f"<Sequence>{PLAN}{valid}<Wait wait_duration='6'/><Inverter>{valid}</Inverter>"
        f"<ClearEntireCostmap/>{valid}</Sequence>"
    )
    world = FLOOR | {"people": [{"tracks": write("t.txt", "1 1 2 2\n3 1 2 0\n99 1 2 0"), "frame_time": 1}]}
    assert live(world=world, tree=tree, blackboard={"goal": [4, 0]}).run().tree == "SUCCESS"


@pytest.mark.parametrize("release", [".", "jazzy", "humble"])
def test_nav2s_default_tree_drives_the_robot_unchanged(live, data, release):
    tree = data / "trees/nav2" / release / "navigate_to_pose_w_replanning_and_recovery.xml"
    life = live(
        world={"map": FOLDER / "worlds/home/map.yaml"}, start=[8.6, 2.4, 0], tree=tree, blackboard={"goal": [3.3, 7, 1]}
    )
    assert life.run().tree == "SUCCESS"
    assert life.truth().pose == pytest.approx((3.3, 7, 1), abs=0.2)


@pytest.mark.parametrize(("goals", "length"), [([[2.6, 0], [0.5, 0]], 4.7), ([[3, 0], [1, 0], [4, 0]], 8.0)])
def test_a_goal_that_was_passed_between_two_ticks_is_not_gone_back_to(live, goals, length):
    tree = (
        "<PipelineSequence><RateController hz='0.2'><Sequence>"
        "<RemovePassedGoals input_goals='{goals}' output_goals='{goals}' radius='0.1'/>"
        f"<ComputePathThroughPoses goals='{{goals}}' path='{{path}}'/></Sequence></RateController>{FOLLOW}"
        "</PipelineSequence>"
    )
    life, xs = live(world=FLOOR, tree=tree, blackboard={"goals": goals}), []
    assert life.run(40, until=lambda: xs.append(life.truth().pose.x)).tree == "SUCCESS"
    assert sum(abs(b - a) for a, b in itertools.pairwise(xs)) == pytest.approx(length, abs=0.4)


def test_a_path_that_doubles_back_is_taken_up_where_it_was_left(live):
    tree = (
        f"<Sequence><ComputePathThroughPoses goals='{{goals}}' path='{{path}}'/>"
        f"<Inverter><Timeout msec='9500'>{FOLLOW}</Timeout></Inverter>{FOLLOW}</Sequence>"
    )
    life, xs = live(world=FLOOR, tree=tree, blackboard={"goals": [[2.5, 0], [0, 0]]}), []
    assert life.run(40, until=lambda: xs.append(life.truth().pose.x)).tree == "SUCCESS"
    assert sum(abs(b - a) for a, b in itertools.pairwise(xs)) == pytest.approx(5, abs=0.3)
