"""`thymos test`: running scenarios, and reporting which passed."""

import math
import shlex
import sys
from collections import Counter
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from ...agent import Life
from ...agent.scenarios.batch import Trial, TrialResult, TrialResults, attempt, in_processes
from ...agent.scenarios.file_check import YAML, files_in, is_hardware, may_be_scenario
from ...configs.reading.file_bundle import FileBundle, pack
from ...configs.reading.text import noting
from ...configs.schemas.scenario import Scenario, load_scenario
from ...core.errors import Location, ThymosError, refuse
from ..reports.junit import write_junit
from ..terminal.output import JsonLines, complain, counted, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals

Z = 1.959964  # for 95%
BAR = 30  # characters
MANY = 20  # runs, from which a log is told of each tenth


class Batch(NamedTuple):
    """The flags of `thymos test` that say how to run the scenarios.

    `traces` and `records` are folders to write to, and `junit` is a file. `jobs` is a number of processes, and `ray` is
    a cluster's address.
    """

    seeds: range
    traces: Path | None = None
    records: Path | None = None
    jobs: int = 1
    ray: str | None = None
    junit: Path | None = None


def wilson(passed: int, runs: int) -> tuple[float, float]:
    """The interval in which the true rate of passing lies."""
    middle = passed + Z**2 / 2
    total = runs + Z**2
    half = Z * math.sqrt(passed * (runs - passed) / runs + Z**2 / 4)
    return max(0.0, (middle - half) / total), min(1.0, (middle + half) / total)


def repeat_command(path: Path, seed: int) -> str:
    return shlex.join(["thymos", "test", f"./{path}" if str(path).startswith("-") else str(path), "--seed", str(seed)])


def run_scenarios(paths: list[Path], batch: Batch, as_json: bool) -> int:
    """A scenario that cannot be read is reported, and the others still run."""
    files = list(dict.fromkeys(file for path in paths for file in _scenarios_in(path)))
    _check(files, batch)
    with json_lines(as_json) as lines:
        tally = _Tally(files, batch, lines)
        try:
            with stop_on_signals(None):
                trials, results = _begin(files, batch, tally)
                with closing(results):
                    for trial, result in zip(trials, results, strict=True):
                        tally.add(trial, result)
        except Stopped as stop:
            complain("\nInterrupted. The robot was stopped.")
            return 128 + stop.number
        finally:
            tally.close()
    return tally.exit_code


def _check(files: list[Path], batch: Batch) -> None:
    duplicates = [stem for stem, count in Counter(file.stem for file in files).items() if count > 1]
    if duplicates and (batch.traces or batch.records):
        raise refuse(
            Location(), f'two scenarios are called "{duplicates[0]}", so their files would collide. Rename one.'
        )
    if batch.ray and batch.jobs > 1:
        raise refuse(Location(), "--ray uses every processor of the cluster, so leave out --jobs.")
    if batch.junit and batch.junit.is_file() and batch.junit.stat().st_size:
        with batch.junit.open("rb") as file:
            if b"<testsuite" not in file.read(1000):
                raise refuse(Location(batch.junit), "this file is not a JUnit report, so it is not written over.")
    if batch.junit:  # so that a long run does not end with nowhere to write
        write_junit(batch.junit, {}, {})


def _begin(files: list[Path], batch: Batch, tally: "_Tally") -> tuple[list[Trial], TrialResults]:
    scenarios = dict[Path, Scenario]()
    bundle = dict[Path, FileBundle]()
    for path in files:
        try:
            with noting() as read:
                scenario = load_scenario(path)
                if (batch.ray or batch.jobs > 1) and is_hardware(scenario):
                    raise refuse(scenario.where("backend"), "there is one real robot, so leave out --jobs and --ray.")
                if batch.ray:
                    Life(scenario).close()  # which reads its trees and models
                    bundle[path] = pack(read)
            scenarios[path] = scenario
        except ThymosError as error:
            tally.add(Trial(path, batch.seeds[0]), TrialResult({}, [], [], str(error)))
    trials = [_trial(path, seed, batch) for path in scenarios for seed in batch.seeds]
    tally.expect(len(trials))
    if batch.ray:
        from ...agent.scenarios.ray_cluster import on_cluster

        return trials, on_cluster(trials, bundle, batch.ray)
    if batch.jobs > 1:
        return trials, in_processes(trials, batch.jobs)
    return trials, (attempt(trial, scenarios[trial.path]) for trial in trials)


def _trial(path: Path, seed: int, batch: Batch) -> Trial:
    trace = batch.traces / f"{path.stem}-{seed}.csv" if batch.traces else None
    record = batch.records / f"{path.stem}-{seed}.mcap" if batch.records else None
    return Trial(path, seed, trace, record)


class _Tally:
    """The results so far. It prints each as it comes, over a progress bar, and a summary at the end."""

    def __init__(self, files: list[Path], batch: Batch, lines: JsonLines | None) -> None:
        self._batch = batch
        self._lines = lines
        self._told = set[str]()
        self._results: dict[Path, dict[int, TrialResult]] = {file: {} for file in files}
        self._done = self._total = self._failed = self._passed = 0

    @property
    def exit_code(self) -> int:
        if self._broken:
            return 2
        return 1 if self._failed else 0

    @property
    def _broken(self) -> int:
        return sum(any(result.error for result in results.values()) for results in self._results.values())

    def expect(self, total: int) -> None:
        self._done = 0
        self._total = total
        self._draw()

    def add(self, trial: Trial, result: TrialResult) -> None:
        path, seed, _, record = trial
        self._results[path][seed] = result
        self._done += 1
        self._erase()
        for text in [result.error] if result.error else result.warnings:
            if text not in self._told:
                self._told.add(text)
                complain(text)
        if not result.error:
            if result.failures:
                self._failed += 1
            else:
                self._passed += 1
            self._show(path, seed, result)
        if result.failures:  # the same seed gives the same run, so one that was not recorded can be run again
            replay = shlex.join(["thymos", "replay", str(record or f"recordings/{path.stem}-{seed}.mcap")])
            say(f"      To repeat it: {repeat_command(path, seed)}")
            watch = replay if record else f"{repeat_command(path, seed)} --record recordings; {replay}"
            say(f"      To watch it: {watch}")
        self._draw()

    def close(self) -> None:
        self._erase()
        for path, results in self._results.items() if len(self._batch.seeds) > 1 else ():
            if ran := [not result.failures for result in results.values() if not result.error]:
                interval = "95% interval {:.1%} to {:.1%}".format(*wilson(sum(ran), len(ran)))
                say(f"{path}: {sum(ran)} of {len(ran)}, or {sum(ran) / len(ran):.1%} ({interval})")
        if not self._lines and self._passed + self._failed:
            broken = f", {counted(self._broken, 'scenario')} could not run" if self._broken else ""
            say(f"{self._passed} passed, {self._failed} failed{broken}")
        if self._batch.junit:
            repeats = {
                (path, seed): repeat_command(path, seed) for path, results in self._results.items() for seed in results
            }
            write_junit(self._batch.junit, self._results, repeats)

    def _show(self, path: Path, seed: int, result: TrialResult) -> None:
        summary = result.summary
        failures = result.failures
        if self._lines:
            return self._lines.write(scenario=str(path), seed=seed, passed=not failures, failures=failures, **summary)
        say(
            f"{'FAIL' if failures else 'pass'}  {path}  seed {seed}  ({summary['time']:g} s in {summary['wall']:.1f} s)"
        )
        for failure in failures:
            say(f"      {failure}")
        return None

    def _draw(self) -> None:
        done = self._done
        total = self._total
        bar = f"[{'#' * (BAR * done // max(1, total)):-<{BAR}}] {done} of {total}, {self._failed} failed"
        if total > 1 and sys.stderr.isatty():
            print(bar, end="", file=sys.stderr, flush=True)
        elif total >= MANY and done and 10 * done // total > 10 * (done - 1) // total:
            complain(bar)

    def _erase(self) -> None:
        if self._total > 1 and sys.stderr.isatty():
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)


def _scenarios_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if found := [file for file in files_in(path, YAML) if may_be_scenario(file)]:
        return found
    raise refuse(Location(path), "this folder has no scenarios.")
