"""What passes between a mind's process and its control process."""

from typing import NamedTuple

from ...core import geometry
from .. import messages
from ..bodies import arm_messages
from ..messages import Readings
from .timing import Status

SHUTDOWN_TIME = 8.0  # s that the control process has to stop the robot and end


class CycleReport(NamedTuple):
    """The control process's report to the mind, of all that has happened since the last one.

    Attributes:
        cycle: Counted on the robot's clock.
        stamp: The time [ns], as other programs stamp their messages.
        events: For each, whether it is a fault, and its text.
        answers: For each, an order's number, and its refusal.
        latched: True if the control process latched the emergency stop itself.
        mastered: Whether a controller stands between the loop and the base.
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
