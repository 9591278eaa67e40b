"""Scenarios as pytest's tests: any that is named on its command line, and all in a folder called `scenarios`.

pytest loads this in every project, so it imports the rest of Thymos only when it has found a scenario.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption(
        "--thymos-seeds", type=int, default=1, metavar="N", help="Run each scenario with the seeds 0 to N-1."
    )


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.File | None:
    within = Path(os.path.relpath(file_path, parent.config.rootpath.parent)).parts
    if file_path.suffix.lower() not in (".yaml", ".yml"):
        return None
    if not ("scenarios" in within or parent.session.isinitpath(file_path)):
        return None
    if b"format" not in file_path.read_bytes().replace(b"\0", b""):
        return None
    from ..agent.scenarios.file_check import may_be_scenario

    return _File.from_parent(parent, path=file_path) if may_be_scenario(file_path) else None


class _File(pytest.File):
    """A scenario's file, which pytest collects as one test for each seed."""

    def collect(self) -> Iterator[pytest.Item]:
        for seed in range(self.config.getoption("thymos_seeds") or 1):
            yield _Seed.from_parent(self, name=f"seed-{seed}", seed=seed)


class _Seed(pytest.Item):
    """The test that runs a scenario with one seed."""

    def __init__(self, *, seed: int, **keys: Any) -> None:
        super().__init__(**keys)
        self._seed = seed

    def runtest(self) -> None:
        from ..agent.scenarios.batch import Trial, attempt
        from .commands.test import repeat_command

        result = attempt(Trial(path := Path(os.path.relpath(self.path)), self._seed))
        if problems := [result.error] if result.error else result.failures:
            pytest.fail("\n".join([*problems, f"To repeat it: {repeat_command(path, self._seed)}"]), pytrace=False)

    def repr_failure(self, excinfo: Any, style: Any = None) -> Any:
        return str(excinfo.value) if excinfo.type is pytest.fail.Exception else super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, f"{self.path.name}, seed {self._seed}"
