"""Other people's trees: the passes recorded from BehaviorTree.CPP, and the files of real projects."""

import itertools
import json

import pytest

from thymos.behaviours.loading.builder import Options
from thymos.behaviours.tools.dry_run import DryRun
from thymos.core import InputError

WRONG_CASE = 'there is no node called "inverter": tags are case-sensitive'
SUBTREE_ELSEWHERE = "is missing from this file and its includes"
AT_FAULT = {
    "nav2": {
        "application_example.xml": WRONG_CASE,
        "jazzy/application_example.xml": WRONG_CASE,
    },
    "wild": {
        "PickNikRobotics__moveit_pro_example_ws__ml_segment_image_loop.xml": SUBTREE_ELSEWHERE,
        "PickNikRobotics__moveit_pro_example_ws__pick_all_bottles_with_apriltags.xml": SUBTREE_ELSEWHERE,
        "PickNikRobotics__moveit_pro_example_ws__request_teleoperation.xml": SUBTREE_ELSEWHERE,
    },
}


def test_all_recorded_cases_are_matched_tick_for_tick(data, tmp_path):
    cases, wrong = [json.loads(line) for line in (data / "trees/conformance.jsonl").read_text().splitlines()], []
    for number, case in enumerate(cases):
        (tmp_path / "t.xml").write_text(case["xml"])
        passes = itertools.islice(
            DryRun(tmp_path / "t.xml", (), case["play"], {}, Options()).passes(), len(case["ticks"])
        )
        if [{"status": one.status.name, "ticked": one.ticked, "halted": one.halted} for one in passes] != case["ticks"]:
            wrong.append(number)
    assert (len(cases), wrong) == (500, [])


@pytest.mark.parametrize(("folder", "count"), [("nav2", 41), ("wild", 25)])
def test_real_trees_run_unless_the_file_is_at_fault(data, folder, count):
    files = [file for file in (data / "trees" / folder).rglob("*.xml") if file.parent.name != "models"]
    refused = {}
    for file in files:
        try:
            run = DryRun(file, (), {}, {}, Options())
        except InputError as error:
            name = file.relative_to(data / "trees" / folder).as_posix()
            refused[name] = [problem.message for problem in error.problems if problem.level == "error"]
            continue
        assert [p for one in itertools.islice(run.passes(), 30) for p in one.problems if p.level == "error"] == [], file
    assert len(files) == count
    assert refused.keys() == AT_FAULT[folder].keys()
    for name, cause in AT_FAULT[folder].items():
        assert {cause in message for message in refused[name]} == {True}, name
