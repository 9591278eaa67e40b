"""Staying on the charger."""

from .body import Body
from .skill import Outcome, Routine, Steps


class Charge(Routine):
    """Stand still until the battery is at `until` (0 to 1). Fails after `patience` [s] with no power."""

    parts = frozenset({"base"})
    needs = frozenset({"battery"})

    def __init__(self, until: float = 0.95, patience: float = 5.0) -> None:
        self._until = min(until, 1.0)
        self._patience = patience

    def run(self, body: Body) -> Steps:
        timer = body.clock.timer(self._patience)
        while body.beliefs.battery < self._until:
            if body.beliefs.charging:
                timer = body.clock.timer(self._patience)
            elif timer.expired:
                return Outcome(False, "the battery is not being charged")
            yield
        return Outcome(True, f"the battery is at {body.beliefs.battery:.0%}")
