"""Watching the cliff sensors. Silence is never taken for floor."""

from ...configs.schemas.cliff_sensors import CliffSensors
from ...configs.schemas.robot import Base
from .ranging import PATIENCE, PROBATION
from .watch import Watch

LEAST_PATIENCE = 0.2  # s, since the loop samples a faster sensor at its own rate


class CliffWatch(Watch):
    """The health monitor of the cliff sensors. A sample that leaves one of them out counts as none."""

    def __init__(self, sensors: CliffSensors, base: Base) -> None:
        super().__init__(max(LEAST_PATIENCE, PATIENCE / sensors.rate), PROBATION)
        self._count = len(sensors.spots(base.shape))

    def screen(self, cliffs: tuple[bool, ...] | None, now: float) -> tuple[bool, ...] | None:
        if cliffs is None or len(cliffs) != self._count:
            self.missed(now)
            return None
        self.heard_at = now
        self.passed(now)
        return cliffs
