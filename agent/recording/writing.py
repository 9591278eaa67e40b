"""Writing a life to an MCAP file, from a thread, so that neither a slow disk nor a full one can stop the robot."""

import json
import os
import queue
import threading
import time
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from mcap.writer import Writer

from ...core.errors import Location, refuse
from ..runtime.command_runner import CommandRunner
from ..runtime.commands import Notify
from ..runtime.read_only_monitor import Monitor
from ..tasks.desk import TaskDesk
from .topic_sampler import Sample, TopicSampler
from .topics import FORMAT, TOPICS, json_schema

PERIODS = {
    "": 0.1,
    "/scan": 0.5,
    "/people": 0.2,
    "/thymos/names": 0.2,  # with /people, whose poses it names
    "/thymos/things": 0.2,
    "/camera": 2.0,
    "/thymos/state": 0.5,
    "/thymos/face": 0.5,
    "/thymos/tasks": 0.5,
    "/thymos/alerts": 0.5,
}  # s of its life
FLUSHES_EVERY = 2.0  # s of wall time
MOST_WAITING = 2000  # batches


class Recorder:
    """Records a life. An unpaced one waits for the disk. A paced one gives the recording up instead."""

    def __init__(self, monitor: Monitor, commands: CommandRunner, path: Path, paced: bool, desk: TaskDesk) -> None:
        if path.suffix.lower() != ".mcap":
            raise refuse(Location(path), "a recording is a file whose name ends in .mcap.")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._file = path.open("wb")
        except OSError as error:
            raise refuse(Location(path), f"the recording cannot be written: {error.strerror}.") from None
        self._monitor = monitor
        self._commands = commands
        self._path = path
        self._paced = paced
        self._sampler = TopicSampler(monitor, PERIODS, node_events=True, desk=desk)
        self._batches = queue.Queue[list[Sample] | None](MOST_WAITING)
        self._trouble: str | None = None
        self._told = False
        self._thread = threading.Thread(target=self._write, name="thymos-recorder", daemon=True)
        self._thread.start()

    def attend(self) -> None:
        if self._trouble is None:
            try:
                if batch := self._sampler.take(self._monitor.time):
                    self._batches.put(batch, block=not self._paced)
            except queue.Full:
                self._trouble = "the disk is too slow"
        else:
            self._tell()

    def close(self) -> None:
        with suppress(queue.Full):
            if self._trouble is None:
                self._batches.put(self._sampler.take(float("inf")), timeout=10)
            self._batches.put(None, timeout=10)
            self._thread.join(30)
        self._tell()

    def _tell(self) -> None:
        if self._trouble and not self._told:
            self._told = True
            self._commands.apply(
                Notify(f"{self._path}: the recording has stopped: {self._trouble}. The robot goes on.")
            )

    def _write(self) -> None:
        batch: list[Sample] | None = []
        try:
            with self._file:
                writer = Writer(self._file)
                channels = dict[str, int]()
                flushed_at = 0.0
                writer.start(library=f"thymos {version('thymos')}")
                writer.add_metadata("thymos", {"format": str(FORMAT)})
                while batch is not None:
                    for topic, at, text in batch:
                        if topic not in channels:
                            name, shape = TOPICS[topic]
                            schema = writer.register_schema(name, "jsonschema", json.dumps(json_schema(shape)).encode())
                            channels[topic] = writer.register_channel(topic, "json", schema)
                        writer.add_message(channels[topic], round(at * 1e9), text.encode(), round(at * 1e9))
                    if batch and time.monotonic() - flushed_at > FLUSHES_EVERY:
                        writer.flush()
                        os.fsync(self._file.fileno())
                        flushed_at = time.monotonic()
                    batch = self._batches.get()
                writer.finish()
        except OSError as error:
            self._trouble = error.strerror or str(error)
            while batch is not None:  # so that nothing waits for room
                batch = self._batches.get()
