"""`thymos test`."""

import shlex
from collections import Counter
from dataclasses import asdict
from pathlib import Path

from ..agent.inspection import YAML, files_in, kind_of
from ..agent.verdict import Verdict, judge
from ..configs.document import read_document
from ..configs.scenario import load_scenario
from ..core.errors import InputError, Location, refuse
from .output import complain, counted, json_lines, say
from .signals import Stopped, stop_on_signals


def run_scenarios(paths: list[Path], seeds: int, traces: Path | None, records: Path | None, as_json: bool) -> int:
    """A scenario that cannot be read is reported, and the others still run."""
    scenarios = list(dict.fromkeys(file for path in paths for file in _scenarios_in(path)))
    if (traces or records) and (
        twins := [stem for stem, count in Counter(file.stem for file in scenarios).items() if count > 1]
    ):
        raise refuse(Location(), f'two scenarios are called "{twins[0]}", so their files would collide. Rename one.')
    passed = failed = broken = 0
    with json_lines(as_json) as lines:
        for path in scenarios:
            try:
                scenario = load_scenario(path)
                for seed in range(seeds):
                    with stop_on_signals(None):
                        record = records and records / f"{path.stem}-{seed}.mcap"
                        verdict = judge(scenario, seed, traces and traces / f"{path.stem}-{seed}.csv", record)
                    for warning in verdict.warnings if seed == 0 else ():
                        complain(warning)
                    passed, failed = passed + (not verdict.failures), failed + bool(verdict.failures)
                    if lines:
                        failures = [str(failure) for failure in verdict.failures]
                        results = {"passed": not failures, "failures": failures}
                        lines.write(scenario=str(path), seed=seed, **results, **asdict(verdict.summary))
                    else:
                        _show(path, seed, verdict)
                    if verdict.failures:
                        say(f"      To watch it: {_replaying(path, seed, record)}")
            except InputError as error:
                complain(error)
                broken += 1
            except Stopped as stop:
                complain("Interrupted. The robot was stopped.")
                return 128 + stop.number
        if not lines and passed + failed:
            say(
                f"{passed} passed, {failed} failed"
                + (f", {counted(broken, 'scenario')} could not run" if broken else "")
            )
    return 2 if broken else 1 if failed else 0


def _replaying(path: Path, seed: int, record: Path | None) -> str:
    """The same seed gives the same run, so one that was not recorded can be run again."""
    again = ["thymos", "test", str(path), *["--seeds", str(seed + 1)] * bool(seed), "--record", "recordings"]
    replay = shlex.join(["thymos", "replay", str(record or f"recordings/{path.stem}-{seed}.mcap")])
    return replay if record else f"{shlex.join(again)}; {replay}"


def _scenarios_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if found := [file for file in files_in(path, YAML) if _may_be_scenario(file)]:
        return found
    raise refuse(Location(path), "this folder has no scenarios.")


def _may_be_scenario(file: Path) -> bool:
    try:
        document = read_document(file)
    except InputError:
        return True  # to be reported, not passed over
    if "format" not in document and "expect" not in document:
        return False  # some other tool's YAML
    return kind_of(file, document) == "scenario"


def _show(path: Path, seed: int, verdict: Verdict) -> None:
    summary = verdict.summary
    say(f"{'FAIL' if verdict.failures else 'pass'}  {path}  seed {seed}  ({summary.time:g} s in {summary.wall:.1f} s)")
    for failure in verdict.failures:
        say(f"      {failure}")
