"""Running many scenarios and seeds, in this process or in several. A result is the same either way."""

import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import asdict
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ...configs.schemas.scenario import Scenario, load_scenario
from ...core.errors import ThymosError
from .judging import judge

TRIES = 3  # for a trial whose process dies
DIED = f"its process died {TRIES} times. A plugin may be ending it, or memory running out."


class Trial(NamedTuple):
    """One run of a scenario, with the files that it is to write."""

    path: Path
    seed: int
    trace: Path | None = None
    record: Path | None = None


class TrialResult(NamedTuple):
    """What came of a trial. With an `error` it could not be run, and there is no `summary`."""

    summary: dict[str, Any]
    failures: list[str]
    warnings: list[str]
    error: str | None = None


TrialResults = Generator[TrialResult, None, None]


def attempt(trial: Trial, scenario: Scenario | None = None) -> TrialResult:
    try:
        verdict = judge(scenario or load_scenario(trial.path), *trial[1:])
    except ThymosError as error:
        return TrialResult({}, [], [], str(error))
    return TrialResult(
        asdict(verdict.summary) | verdict.account, [*map(str, verdict.failures)], [*map(str, verdict.warnings)]
    )


def in_processes(trials: Sequence[Trial], jobs: int) -> TrialResults:
    """In the trials' order. Each process has a pool to itself, since a pool does not outlive the death of any."""
    idle = queue.SimpleQueue[ProcessPoolExecutor]()
    pools = list[ProcessPoolExecutor]()
    over = threading.Event()

    def new_pool() -> ProcessPoolExecutor:
        pools.append(ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _settle_in))
        return pools[-1]

    def work(trial: Trial) -> TrialResult:
        pool = idle.get()
        try:
            for _ in range(0 if over.is_set() else TRIES):
                try:
                    return pool.submit(_attempt_again, trial).result()
                except BrokenExecutor:
                    if over.is_set():
                        break
                    pool = new_pool()
            return TrialResult({}, [], [], f"{trial.path}: seed {trial.seed}: {DIED}")
        finally:
            idle.put(pool)

    for _ in range(jobs := max(1, min(jobs, len(trials)))):
        idle.put(new_pool())
    threads = ThreadPoolExecutor(jobs)
    try:
        yield from threads.map(work, trials)
    finally:
        over.set()
        for pool in pools:
            for process in list((pool._processes or {}).values()):
                process.kill()
            pool.shutdown(cancel_futures=True)
        threads.shutdown(cancel_futures=True)


def _settle_in() -> None:
    """Ctrl-C is for the parent, a plugin's `print` is no result, and a worker does not outlive its parent."""

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(2, 1)
    threading.Thread(target=follow, daemon=True).start()


_loaded = lru_cache(1)(load_scenario)


def _attempt_again(trial: Trial) -> TrialResult:
    try:
        return attempt(trial, _loaded(trial.path))
    except ThymosError:
        return attempt(trial)
