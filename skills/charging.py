"""Staying on the charger, and making sure that it gives power."""

from .body import Body
from .skill import Cause, Outcome, Routine, Steps

GAUGE_PATIENCE = 2.0  # s for the battery to report
SLOW_GAUGE_PATIENCE = 12.0  # s, on ROS, where a battery may report only every few seconds
NOT_CHARGING = Outcome(False, "the battery is not being charged", Cause.NO_POWER)
SILENT_GAUGE = Outcome(False, "the battery's gauge is silent, so the robot cannot tell if it is charging", Cause.UNSURE)


def confirm_power(body: Body, waits_for_it: bool = True) -> Steps:
    """Succeeds in the cycle of a reading that shows power. Unless it `waits_for_it`, the first reading decides."""
    power = body.beliefs.power
    timer = body.clock.timer(SLOW_GAUGE_PATIENCE if body.ros else GAUGE_PATIENCE)
    is_reported = False
    while not timer.expired:
        if power.is_fresh:
            if body.beliefs.charging:
                return Outcome(True)
            is_reported = True
            if not waits_for_it:
                break
        yield
    return Outcome(False, "the dock gives no power", Cause.NO_POWER) if is_reported else SILENT_GAUGE


class Charge(Routine):
    """Stand still until the battery is at `until` (0 to 1). Fails after `patience` [s] with no sign of power."""

    parts = frozenset({"base"})
    needs = frozenset({"battery"})

    def __init__(self, until: float = 0.95, patience: float = 5.0) -> None:
        self._until = min(until, 1.0)
        self._patience = patience

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        power = beliefs.power
        timer = body.clock.timer(self._patience)
        while True:
            failure = beliefs.health.failures.get("battery")
            is_full = beliefs.battery >= self._until and (beliefs.charging or not failure)
            if is_full and power.is_fresh and power.is_steady:
                break
            if beliefs.charging or is_full:
                timer = body.clock.timer(self._patience)
            elif timer.expired:
                return SILENT_GAUGE if failure == "silent" else NOT_CHARGING
            yield
        if failure:
            return Outcome(True, f"the battery should be at {beliefs.battery:.0%} by now, but its gauge has failed")
        return Outcome(True, f"the battery is at {beliefs.battery:.0%}")
