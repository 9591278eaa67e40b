"""Dropping remote commands that are late or out of order, after Huang and Ishibashi."""

import math

LATE = 0.25  # s
DRIFT = 0.002  # by which two clocks' rates may differ


class Freshness:
    """A check on one sender's commands, which finds those that are late or out of order.

    With no `shared_clock`, lateness is reckoned from the quickest command so far.
    """

    def __init__(self, shared_clock: bool = True) -> None:
        self._shared = shared_clock
        self._least_delay = 0.0 if shared_clock else math.inf
        self._newest = self._accepted_at = self._seen_at = -math.inf

    def fault(self, sent: float, now: float) -> str | None:
        """Why a command is to be dropped, if it is."""
        if not self._shared:
            self._least_delay = min(self._least_delay + DRIFT * (now - self._seen_at), now - sent)
        self._seen_at = now
        if not now - sent - self._least_delay <= LATE:
            return "late"
        if sent < self._newest and now - self._accepted_at <= LATE:  # one wild stamp does not shut out all others
            return "out of order"
        self._newest = sent
        self._accepted_at = now
        return None
