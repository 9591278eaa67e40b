"""Reading a recording, whole or cut off."""

import json
import os
import tempfile
from array import array
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from mcap.records import Channel, Message, Metadata
from mcap.stream_reader import StreamReader

from ...configs.reading.text import require_file
from ...core.errors import Location, refuse
from .topics import FORMAT, TOPICS

LARGEST_RECORD = 200_000_000  # bytes


class Recording:
    """An MCAP file of a life, opened for reading.

    Its messages are unpacked into a scratch file, and only their times and places are held. Any thread may read.
    """

    def __init__(self, path: Path) -> None:
        require_file(path)
        self.name = path.name
        self.cut_off = False
        self.end = 0.0
        self._scratch = tempfile.TemporaryFile()  # noqa: SIM115
        self._index = {topic: (array("d"), array("q"), array("q")) for topic in TOPICS}  # times, offsets and sizes
        try:
            self._unpack(path)
            if not self._index["/thymos/state"][0]:
                raise refuse(Location(path), "this is not a recording of Thymos's, or it ends before its first moment.")
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._scratch.close()

    def count(self, topic: str, by: float) -> int:
        """Of its messages up to that time."""
        return bisect_right(self._index[topic][0], by + 1e-6)

    def text(self, topic: str, number: int) -> str:
        _, offsets, sizes = self._index[topic]
        return os.pread(self._scratch.fileno(), sizes[number], offsets[number]).decode(errors="replace")

    def messages(self, topic: str, most: int | None = None) -> Iterator[tuple[float, Any]]:
        """Each with its time; or about `most` of them, evenly spread, with the last."""
        times = self._index[topic][0]
        numbers = range(0, len(times), 1 + len(times) // most if most else 1)
        for number in sorted({*numbers, len(times) - 1} - {-1}):
            yield times[number], json.loads(self.text(topic, number))

    def _unpack(self, path: Path) -> None:
        topics = dict[int, str]()
        offset = 0
        try:
            for record in self._records(path):
                if isinstance(record, Metadata) and record.name == "thymos":
                    if (found := record.metadata.get("format", "")) not in map(str, range(1, FORMAT + 1)):
                        message = (
                            f"this recording has format {found}, and this Thymos reads up to {FORMAT}. Upgrade it."
                        )
                        raise refuse(Location(path), message)
                elif isinstance(record, Channel) and record.topic in TOPICS:
                    topics[record.id] = record.topic
                elif isinstance(record, Message) and (topic := topics.get(record.channel_id)):
                    if topic == "/log" and b'"level":1,' in record.data[:80]:  # the statuses tell the same
                        continue
                    self.end = max(self.end, record.log_time / 1e9)
                    for column, value in zip(
                        self._index[topic], (record.log_time / 1e9, offset, len(record.data)), strict=True
                    ):
                        column.append(value)  # pyright: ignore[reportArgumentType]
                    offset += self._scratch.write(record.data)
            self._scratch.flush()
        except OSError as error:
            raise refuse(Location(path), f"it cannot be unpacked: {error.strerror}.") from None

    def _records(self, path: Path) -> Iterator[object]:
        with path.open("rb") as file:
            try:
                yield from StreamReader(file, validate_crcs=True, record_size_limit=LARGEST_RECORD).records
            except Exception:  # where the file breaks off, any layer of the reader may be the one to notice
                self.cut_off = True
