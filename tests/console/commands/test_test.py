import json
import shlex
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from scipy.stats import binomtest

from thymos.console.commands.test import wilson

CHANCY = """
    format: 1
    robot: {extends: rover, localisation: odometry, base: {odometry_noise: 0.2}, imu: null}
    world: {}
    tree: <GoTo x="3" y="0"/>
    expect: {reach: {at: [3, 0], within: 0.25}, said: "<&\\x01>"}
"""


def results(done):
    return [{**json.loads(line), "wall": 0} for line in done.stdout.splitlines()]


def test_processes_give_the_same_results_though_one_is_killed_and_each_failure_can_be_repeated(thymos, write, tmp_path):
    plugin = """
        import multiprocessing, os, pathlib
        print("noise")
        if multiprocessing.parent_process() and not os.path.exists("died"):
            pathlib.Path("died").touch()
            os.kill(os.getpid(), 9)
    """
    write("die.py", plugin)
    write("a b.yaml", CHANCY + "    personality: {extends: companion, plugins: [die.py]}")
    write("broken.yaml", "format: 1\nwrld: home")
    flags = ["test", "a b.yaml", "broken.yaml", "--seeds", "4", "--json"]
    alone, several = thymos(*flags), thymos(*flags, "--jobs", "2", "--junit", "out/junit.xml")
    assert len(results(alone)) == 4 and results(several) == results(alone) and (tmp_path / "died").exists()
    assert several.returncode == 2 and "a b.yaml: 0 of 4, or 0.0% (95% interval 0.0% to 49.0%)" in several.stderr
    report = ElementTree.parse(tmp_path / "out/junit.xml").getroot()
    assert [report.get(key) for key in ("tests", "failures", "errors")] == ["5", "4", "1"]
    again = shlex.split(report.findall(".//failure")[2].text.split("To repeat it: ")[1])
    assert results(thymos(*again[1:], "--json")) == results(alone)[2:3]


def test_a_trial_that_always_kills_its_process_is_reported_and_no_other_file_is_written_over(thymos, write):
    write("die.py", "import os\nos._exit(3)")
    write("s.yaml", "format: 1\npersonality: {extends: companion, plugins: [die.py]}")
    assert "its process died 3 times" in thymos("test", "s.yaml", "--jobs", "2").stderr
    assert "not a JUnit report" in thymos("test", "s.yaml", "--junit", "s.yaml").stderr


@pytest.mark.parametrize(("passed", "runs"), [(0, 5), (198, 200), (200, 200), (3, 7)])
def test_the_interval_is_wilsons(passed, runs):
    assert wilson(passed, runs) == pytest.approx(binomtest(passed, runs).proportion_ci(method="wilson"), abs=1e-6)


def test_pytest_runs_scenarios(write, tmp_path):
    write("bot/scenarios/good.yaml", "format: 1\nduration: 1s")
    write("bot/scenarios/bad.yaml", "format: 1\nduration: 1s\nexpect: {said: nothing}")
    write("bot/scenarios/other.yaml", "steps: [1, 2]")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "--thymos-seeds", "2"], cwd=tmp_path, capture_output=True, text=True
    )
    assert "2 failed, 2 passed" in done.stdout and "thymos test bot/scenarios/bad.yaml --seed 1" in done.stdout
