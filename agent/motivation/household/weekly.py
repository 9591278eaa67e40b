"""Chances that depend on the time of the week.

A time here is a *local time*: the seconds since some Monday's midnight, as a clock on the wall counts them.
"""

import math
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from ....core.calendar import DAY

SLOT = 1800.0  # s
SLOTS_A_DAY = 48
WORKING_DAYS = 5
A_MONDAY = datetime(1970, 1, 5)

ENOUGH = 2.5  # observations, with which a slot takes nothing more from its neighbours
MOST_BORROWED, LEAST_BORROWED = 1.6, 0.2  # observations that weekdays and weekends lend each other
UNLIKE = 0.04  # the mean squared difference between the two at which the loan falls by a factor of e


def local_seconds(moment: datetime) -> float:
    """The local time of a `datetime` that has no zone."""
    return (moment - A_MONDAY).total_seconds()


def is_weekend(when: float) -> bool:
    return when // DAY % 7 >= WORKING_DAYS


class LearntChance(NamedTuple):
    """A `chance`, and its `sureness`: the share of it that rests on observations, from 0 for a mere guess to 1."""

    chance: float
    sureness: float

    @property
    def hopeful(self) -> float:
        """An upper confidence bound. Acting on it makes the robot try what it knows little of."""
        return self.chance + 0.4 * math.sqrt(self.chance * (1 - self.chance) * (1 - self.sureness))


class Learning(NamedTuple):
    """How a chance is learnt.

    Attributes:
        prior: The chance before any observation.
        prior_weight: How many observations the prior is worth.
        displaces: The share of the old evidence that a new observation displaces.
        kept_daily: The share of the evidence that outlasts a day.
        kernel: The weight of an observation in its own slot, and in those 1, 2... slots away.
    """

    prior: float
    prior_weight: float
    displaces: float
    kept_daily: float
    kernel: Sequence[float] = (1.0,)

    def forecast(self, yes: float, total: float) -> LearntChance:
        """The mean of the beta posterior."""
        weight = total + self.prior_weight
        return LearntChance((yes + self.prior * self.prior_weight) / weight, total / weight)


class WeeklyChance:
    """Discounted beta-Bernoulli counts, `yes` out of `total`, for each slot of a weekday and then of a weekend day."""

    def __init__(self, learning: Learning) -> None:
        self._learning = learning
        reach = len(learning.kernel) - 1
        self._kernel = [(offset, learning.kernel[abs(offset)]) for offset in range(-reach, reach + 1)]
        self.yes = [0.0] * (2 * SLOTS_A_DAY)
        self.total = [0.0] * (2 * SLOTS_A_DAY)
        self._borrowed = MOST_BORROWED

    def note(self, when: float, happened: bool, weight: float = 1.0) -> None:
        first = SLOTS_A_DAY * is_weekend(when)
        slot = int(when // SLOT)
        for offset, share in self._kernel:
            index = first + (slot + offset) % SLOTS_A_DAY
            added = share * weight
            if offset:  # neighbours only fill in for a slot's own evidence, or a busy hour would blur its edges
                added *= max(0.0, 1 - self.total[index] / ENOUGH)
            kept = 1 - self._learning.displaces * added
            self.yes[index] = self.yes[index] * kept + added * happened
            self.total[index] = self.total[index] * kept + added

    def restore(self, yes: Sequence[float], total: Sequence[float]) -> None:
        self.yes = list(map(min, yes, total))
        self.total = list(total)
        self._compare_days()

    def observed(self, when: float) -> tuple[float, float]:
        """`yes` and `total` at that time, on that kind of day alone."""
        index = SLOTS_A_DAY * is_weekend(when) + int(when // SLOT) % SLOTS_A_DAY
        return self.yes[index], self.total[index]

    def counts(self, when: float) -> tuple[float, float]:
        """`yes` and `total` at that time, with what the other kind of day lends."""
        own = int(when // SLOT) % SLOTS_A_DAY
        other = own + SLOTS_A_DAY
        if is_weekend(when):
            own, other = other, own
        lent = self._borrowed / (self.total[other] + MOST_BORROWED)
        return self.yes[own] + lent * self.yes[other], self.total[own] + lent * self.total[other]

    def at(self, when: float) -> LearntChance:
        return self._learning.forecast(*self.counts(when))

    def begin_day(self, when: float) -> None:
        """Only this kind of day fades, so that a weekend is still known after five weekdays."""
        kept = self._learning.kept_daily
        first = SLOTS_A_DAY * is_weekend(when)
        day = slice(first, first + SLOTS_A_DAY)
        self.yes[day] = [count * kept for count in self.yes[day]]
        self.total[day] = [count * kept for count in self.total[day]]
        self._compare_days()

    def _compare_days(self) -> None:
        """The more that weekends have differed from weekdays, the less each says about the other."""
        squares = 0.0
        compared = 1.0
        for weekday in range(SLOTS_A_DAY):
            weekend = weekday + SLOTS_A_DAY
            if (weight := min(self.total[weekday], self.total[weekend], 1.0)) > 0.1:
                difference = self.yes[weekday] / self.total[weekday] - self.yes[weekend] / self.total[weekend]
                squares += weight * difference**2
                compared += weight
        self._borrowed = max(LEAST_BORROWED, MOST_BORROWED * math.exp(-squares / compared / UNLIKE))
