"""The account of a simulated life, and the best that any robot could have made of it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from ....configs.schemas.personality import Personality
from ...motivation.drives import BODILY, SECURE_BELOW, Drives

CATCHING_UP = 600.0  # s from when someone is free again until they have been found and each need has been served


@dataclass
class LifeTally:
    """Sums over the waking hours. Times are in seconds, and those out of range are summed over the needs.

    Attributes:
        excess: The time out of range, weighted by how far.
        least_outside: That of the `BestCase`, as are `least_excess` and `least_insecure`.
        needlessly_insecure: The time for which the robot was insecure and the best case was not.
        goals: Those finished that meet a need.
        late: The tasks that were held up or broken off because the battery was at its reserve.
    """

    time: float = 0.0
    outside: float = 0.0
    excess: float = 0.0
    insecure: float = 0.0
    least_outside: float = 0.0
    least_excess: float = 0.0
    least_insecure: float = 0.0
    needlessly_insecure: float = 0.0
    moving: float = 0.0
    goals: int = 0
    praises: int = 0
    approaches: int = 0
    unwelcome: int = 0
    tasks: int = 0
    late: int = 0

    def add(self, other: "LifeTally") -> None:
        sums = vars(self)
        for name, amount in vars(other).items():
            sums[name] += amount


def total(tallies: Iterable[LifeTally]) -> LifeTally:
    result = LifeTally()
    for tally in tallies:
        result.add(tally)
    return result


class BestCase:
    """A robot that knows the future, and that nobody ignores.

    It holds each need at the bottom of its range whenever that need can be served: when it has no task in hand, and,
    if the need's goals all want company, when someone is in who welcomes one. The body's needs never trouble it.
    """

    def __init__(self, personality: Personality, drives: Drives) -> None:
        self._rates = drives.rates
        self._ranges = {name: need.desired for name, need in personality.needs.items() if name not in BODILY}
        self._levels = {name: low for name, (low, _) in self._ranges.items()}
        self._catching_up = dict.fromkeys(self._ranges, 0.0)  # s left

    def advance(self, seconds: float, out_of_reach: Collection[str], tally: LifeTally) -> bool:
        """Counts that time, in which those needs cannot be served. Returns whether it is secure."""
        is_secure = True
        for name, (low, high) in self._ranges.items():
            if name in out_of_reach:
                self._catching_up[name] = CATCHING_UP
            elif self._catching_up[name] > 0:
                self._catching_up[name] -= seconds
            else:
                self._levels[name] = low
                continue
            self._levels[name] = level = min(1.0, self._levels[name] + seconds * self._rates[name])
            if level > high:
                tally.least_outside += seconds
                tally.least_excess += seconds * (level - high)
            is_secure = is_secure and level < SECURE_BELOW
        if not is_secure:
            tally.least_insecure += seconds
        return is_secure
