"""What is known of the power from the dock, beyond whether it flows."""

import math

from ...hal.messages import Charge
from .levels import BatteryWatch

SETTLES_IN = 2.0  # s without power, before the contacts are taken to have parted
KNOCK_MATTERS_FOR = 10.0  # s after that


class PowerEvidence:
    """How far this cycle's readings bear out what is believed of the battery.

    Attributes:
        is_fresh: Whether the gauge has reported in this very cycle.
        is_steady: Whether its level has come about gradually, or is being reckoned in place of a false one.
        is_knocked_off: Whether the power has lately gone while the wheels stood still.
    """

    def __init__(self, watch: BatteryWatch | None) -> None:
        self.is_fresh = self.is_knocked_off = False
        self.is_steady = True
        self._watch = watch
        self._was_charging = False
        self._lost_at = -math.inf

    def update(self, reading: Charge | None, is_driving: bool, now: float) -> None:
        if self._watch is None:
            return
        self.is_fresh = reading is not None and math.isfinite(reading.level)
        self.is_steady = self._watch.is_steady
        if reading and self.is_fresh:
            if self._was_charging and not reading.charging:
                self._lost_at = now
            self._was_charging = reading.charging
        if is_driving:
            self._was_charging = False
        if is_driving or self._was_charging:
            self._lost_at = -math.inf
        self.is_knocked_off = 0 <= now - self._lost_at - SETTLES_IN < KNOCK_MATTERS_FOR
