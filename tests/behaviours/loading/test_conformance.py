"""Other people's trees: the passes recorded from BehaviorTree.CPP, and the files of real projects."""

import itertools
import json

import pytest

from thymos.behaviours.loading.builder import Options
from thymos.behaviours.tools.dry_run import DryRun
from thymos.core import InputError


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


@pytest.mark.parametrize("folder", ["nav2", "wild"])
def test_real_trees_run_unless_the_file_is_at_fault(data, folder):
    files, ran = [file for file in (data / "trees" / folder).rglob("*.xml") if file.parent.name != "models"], 0
    for file in files:
        try:
            run = DryRun(file, (), {}, {}, Options())
        except InputError as error:
            for problem in error.problems:
                assert (
                    problem.level == "warning"
                    or "is missing from" in problem.message
                    or "case-sensitive" in problem.message
                )
            continue
        ran += 1
        assert [p for one in itertools.islice(run.passes(), 30) for p in one.problems if p.level == "error"] == [], file
    assert ran > len(files) / 2
