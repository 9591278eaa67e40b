"""What passes between a mind's process and its control process."""

from typing import NamedTuple

from ...core import geometry
from .. import messages
from ..bodies import arm_messages
from ..messages import Readings
from .timing import Status

LAST_WORDS = 8.0  # s that the control process has to stop the robot and end


class CycleReport(NamedTuple):
    """All since the last one. `cycle` counts on the robot's clock. `latched` if the control process did that itself.

    Each of `events` is whether it is a fault, and its text. Each of `answers` is an order's number, and its refusal.
    """

    cycle: int
    stamp: int
    readings: Readings
    events: list[tuple[bool, str]]
    answers: list[tuple[int, str | None]]
    latched: bool
    mastered: bool
    statuses: list[Status] | None


KINDS = {
    kind.__name__: kind
    for kind in (CycleReport, Status, geometry.Pose, *vars(messages).values(), *vars(arm_messages).values())
    if isinstance(kind, type) and issubclass(kind, tuple)
}
