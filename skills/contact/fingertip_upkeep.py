"""What an arm does about its fingertips between skills: it recalls their fit, and tells when one has died."""

from collections.abc import Callable

import numpy as np

from ...configs.schemas.arm import Tool
from ...configs.schemas.arm_notes import ArmNotes
from ...hal.bodies.arm_messages import ArmCommand, ArmState, FingertipFit


def kept_fit(notes: ArmNotes) -> FingertipFit | None:
    note = notes.get("fingertips")
    return FingertipFit(*map(np.ascontiguousarray, (note["linear"], note["correction"]))) if note else None


def is_calibration_due(tool: Tool, orders: ArmCommand) -> bool:
    """Whether the fingertips have no fit, and could be given one now."""
    has_stud = tool.fingertips is not None and tool.fingertips.stud is not None
    return has_stud and orders.fingertips is None and not orders.payload


class FingertipWatch:
    """The source of an arm's notice that a fingertip has died, which is given once for each time."""

    def __init__(self, tell: Callable[[str], None]) -> None:
        self._tell = tell
        self._dead = False

    def attend(self, state: ArmState) -> None:
        dead = state.grip is not None and state.grip.dead
        if dead and not self._dead:
            self._tell("A fingertip gives no readings, so the gripper holds firmly.")
        self._dead = dead
