"""How the robot is now, as programs are told it."""

import asyncio
from collections import deque
from concurrent.futures import Future
from datetime import datetime
from typing import Any

from ...agent import Life
from ...agent.runtime.snapshot import Snapshot
from ...agent.tasks.desk import LOOP_WAIT
from ...agent.tasks.task import task_as_json
from .refusals import ApiRefusal

TimedSnapshot = tuple[datetime, Snapshot]


class StateReader:
    """Has the loop take a snapshot at the end of its next cycle, and only when one is wanted."""

    def __init__(self, life: Life) -> None:
        self._monitor = life.monitor
        self._desk = life.desk
        self._wanted: deque[Future[TimedSnapshot]] = deque()
        self._before_first_cycle: TimedSnapshot | None = self._take()  # that cycle may compile code for a while
        life.monitor.watch(self._end_cycle)

    async def read(self) -> dict[str, Any]:
        time, snapshot = self._before_first_cycle or await self._next_snapshot()
        state = snapshot.state
        running = next((task for task in self._desk.unfinished() if task.status == "running"), None)
        return {
            "name": snapshot.name,
            "time": time.isoformat(timespec="seconds"),
            "doing": snapshot.doing,
            "battery": float(state.battery),
            "charging": bool(state.charging),
            "pose": {"x": float(state.pose.x), "y": float(state.pose.y), "yaw": float(state.pose.yaw)},
            "paused": state.paused,
            "emergency_stop": snapshot.latched,
            "task": running and task_as_json(running),
            "places": {name: [float(one) for one in place.point] for name, place in snapshot.places.items()},
            "alerts": [alert.as_json() for alert in self._desk.alerts()],
        }

    async def _next_snapshot(self) -> TimedSnapshot:
        wanted = Future[TimedSnapshot]()
        self._wanted.append(wanted)
        try:
            return await asyncio.wait_for(asyncio.wrap_future(wanted), LOOP_WAIT)
        except TimeoutError:
            raise ApiRefusal("unavailable", "the robot's loop is not keeping up.") from None

    def _take(self) -> TimedSnapshot:
        return self._monitor.local_time, self._monitor.snapshot()

    def _end_cycle(self) -> None:
        self._before_first_cycle = None
        if not self._wanted:
            return
        waiting = [self._wanted.popleft() for _ in range(len(self._wanted))]
        taken = self._take()
        for wanted in waiting:
            if wanted.set_running_or_notify_cancel():
                wanted.set_result(taken)
