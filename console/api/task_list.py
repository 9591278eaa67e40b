"""Writing a long list of tasks as JSON, without keeping the interpreter from the robot's loop."""

import asyncio
import time
from collections.abc import Sequence

from ...agent.tasks.task import Task, task_as_json
from .bodies import encode_json

BATCH = 100  # tasks, which take about a millisecond to encode
LONGEST_WORK = 0.001  # s, after which it rests for as long


class TaskListWriter:
    """Writes one list at a time, in batches with rests between. It keeps each task's JSON until the task changes."""

    def __init__(self) -> None:
        self._known: dict[str, tuple[Task, bytes]] = {}
        self._turn = asyncio.Lock()

    async def write(self, tasks: Sequence[Task], status: str | None) -> bytes:
        """`tasks` are all that there are. With a `status`, only those that have it are listed."""
        async with self._turn:
            kept = {}
            texts = []
            began = time.monotonic()
            for number, task in enumerate(tasks, start=1):
                known = self._known.get(task.id)
                if known and known[0] is task:
                    kept[task.id] = known
                if status is None or task.status == status:
                    if task.id not in kept:
                        kept[task.id] = task, encode_json(task_as_json(task))
                    texts.append(kept[task.id][1])
                if number % BATCH == 0 and (worked := time.monotonic() - began) > LONGEST_WORK:
                    await asyncio.sleep(worked)
                    began = time.monotonic()
            self._known = kept
        return b"[%s]\n" % b",\n".join(texts)
