"""The trace: a CSV of the truth, at 20 Hz while the robot moves or touches, and at 1 Hz while it stands."""

import math
from collections.abc import Iterable
from pathlib import Path

from ...core.errors import Location, refuse
from ...hal.sim.simulator import Truth
from ..motivation.inner_state import InnerState

STILL_PERIOD = 1.0  # s


def _felt(*truths: Truth) -> bool:
    return any(truth.arm and (truth.arm.force or truth.arm.alarm) for truth in truths)


class Trace:
    """Writes the trace to a CSV file."""

    def __init__(self, path: Path, needs: Iterable[str], arm: bool = False) -> None:
        self._path = path
        self._held: tuple[float, Truth, str, str, tuple[float, ...]] | None = None
        self._last: tuple[float, Truth | None, str] = (-STILL_PERIOD, None, "")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._file = path.open("w", encoding="utf-8", newline="")
        except OSError as error:
            raise refuse(Location(path), f"the trace cannot be written: {error.strerror}.") from None
        self._needs = list(needs)  # an edit may change them, and the columns stay
        columns = ["t,x,y,z,roll,pitch,yaw,battery,goal,mood", *(f"drive.{need}" for need in self._needs)]
        if arm:
            columns.append("tool_x,tool_y,tool_z,tool_force,collision_alarm")
        self._write(",".join(columns))

    def record(self, time: float, truth: Truth, goal: str, inner_state: InnerState) -> None:
        written_at, before, last_goal = self._last
        row = (
            time,
            truth,
            goal,
            str(inner_state.mood),
            tuple(inner_state.drives.levels.get(need, math.nan) for need in self._needs),
        )
        moved = before is not None and (
            truth.moving or before.moving or truth.pose != before.pose or _felt(truth, before)
        )
        if moved and self._held:  # the last moment at rest, so that a motion's first step has its true length in time
            self._row(*self._held)
        self._held = row
        if moved or goal != last_goal or time - written_at > STILL_PERIOD - 1e-6:
            self._row(*row)

    def close(self) -> None:
        if self._held:
            self._row(*self._held)
        try:
            self._file.close()
        except OSError as error:
            raise refuse(Location(self._path), f"the trace cannot be written: {error.strerror}.") from None

    def _row(self, time: float, truth: Truth, goal: str, mood: str, levels: tuple[float, ...]) -> None:
        self._last = (time, truth, goal)
        self._held = None
        x, y, yaw = truth.pose
        z = f"{truth.z:.5f},{truth.roll:.5f},{truth.pitch:.5f}" if truth.z else "0,0,0"
        drives = ",".join([f"{level:.5f}" for level in levels])
        if arm := truth.arm:
            drives += f",{arm.point[0]:.6f},{arm.point[1]:.6f},{arm.point[2]:.6f},{arm.force:.4f},{arm.alarm:d}"
        self._write(f"{time:.2f},{x:.5f},{y:.5f},{z},{yaw:.5f},{truth.battery:.6f},{goal},{mood},{drives}")

    def _write(self, line: str) -> None:
        try:
            self._file.write(line + "\n")
        except OSError as error:
            raise refuse(Location(self._path), f"the trace cannot be written: {error.strerror}.") from None
