"""Running trials on a Ray cluster. Its workers need Thymos, and are sent every other file."""

import logging
import os
import socket
from collections.abc import Mapping, Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from ...configs.reading.file_bundle import FileBundle, unpacked
from ...core.errors import Location, ThymosError, refuse
from ...core.pretrained import require
from .batch import DIED, TRIES, Trial, TrialResult, TrialResults, attempt

CONNECTING = 10.0  # s


def on_cluster(trials: Sequence[Trial], bundle: Mapping[Path, FileBundle], address: str) -> TrialResults:
    """In the trials' order. `bundle` has each scenario's files."""
    ray = _connect(address)
    try:
        away = ray.remote(max_retries=TRIES - 1)(_attempt_away)
        sent = {path: ray.put(one) for path, one in bundle.items()}
        for trial, pending in [(trial, away.remote(trial, sent[trial.path], version("thymos"))) for trial in trials]:
            try:
                result, files = ray.get(pending)
            except (ray.exceptions.WorkerCrashedError, ray.exceptions.NodeDiedError):
                result = TrialResult({}, [], [], f"{trial.path}: seed {trial.seed}: {DIED}")
                files = []
            except ray.exceptions.RayError as error:
                cause = str(error).strip().splitlines()[-1]
                raise ThymosError(f"--ray: a worker failed: {cause} Each needs thymos {version('thymos')}.") from None
            for path, content in zip(trial[2:], files, strict=False):
                if path and content is not None:
                    _write(path, content)
            yield result
    finally:
        ray.shutdown()


def _connect(address: str) -> Any:
    require("cluster")
    os.environ.setdefault("RAY_USAGE_STATS_ENABLED", "0")
    import ray

    try:
        if address != "auto":  # Ray itself would keep trying for minutes
            url = urlsplit(address if "://" in address else f"//{address}")
            if not (url.hostname and url.port):
                raise ValueError("expected auto, HOST:PORT or ray://HOST:PORT")
            socket.create_connection((url.hostname, url.port), CONNECTING).close()
        ray.init(address, log_to_driver=False, logging_level=logging.ERROR)
    except (OSError, ValueError, RuntimeError) as error:
        cause = str(getattr(error, "strerror", None) or error).rstrip(".")
        raise refuse(Location(), f'--ray: there is no cluster at "{address}": {cause}.') from None
    return ray


def _attempt_away(trial: Trial, bundle: FileBundle, wanted: str) -> tuple[TrialResult, list[bytes | None]]:
    """With the trace and the recording, if they were asked for."""
    if version("thymos") != wanted:
        raise ThymosError(f"it has thymos {version('thymos')}.")
    with unpacked(bundle) as root:
        outputs = [path and root / f".out{path.suffix}" for path in trial[2:]]
        path = root / trial.path.relative_to("/") if trial.path.is_absolute() else trial.path
        summary, failures, warnings, error = attempt(Trial(path, trial.seed, *outputs))
        failures, warnings = ([text.replace(str(root), "") for text in texts] for texts in (failures, warnings))
        files: list[bytes | None] = [None, None]
        for index, output in enumerate(outputs):
            with suppress(FileNotFoundError):
                files[index] = output and output.read_bytes()
    return TrialResult(summary, failures, warnings, error and error.replace(str(root), "")), files


def _write(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        raise refuse(Location(path), f"cannot be written: {error.strerror}.") from None
