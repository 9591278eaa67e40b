"""What the robot expects of the next three hours, and what follows from that. docs/methods.md has the equations."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...configs.schemas.robot import Battery
from ...core.calendar import DAY
from ..motivation.inner_state import InnerState
from .costs import CostBook, WorkCost

PERIOD = 1200.0  # s between the moments that are forecast
PERIODS = 9
REACH = PERIODS * PERIOD  # s
RESERVE = 0.2  # of the battery, as in the shipped root tree
USUAL_WELCOME = 0.7  # a chance of a welcome from which a person counts as wholly free
LEISURE_DRAIN = 1.15  # the battery's drain between tasks, as a multiple of that when idle
TO_THE_DOCK = 300.0  # s of a pause between tasks that are lost to charging
UNTRIED_LOAD = 0.5  # of the motors, in a task that has never been done
UNTRIED_DUTY = 2700.0  # s that a duty is allowed until it has been done once


class DueWork(NamedTuple):
    """A task that falls due in `due_in` seconds, and what it is expected to cost."""

    due_in: float
    cost: WorkCost


class Outlook(NamedTuple):
    """All that a policy may know beyond the inner state.

    Attributes:
        at_home: The chance that anyone is in: now, and after each `PERIOD`.
        welcome: The chance that company is welcome, at the same moments.
        sureness: How far the forecast for the next hour rests on observations, from 0 to 1.
        quiet_in: The seconds until the quiet hours.
        work: The tasks that are coming, the soonest first.
        battery: None for a robot that has none.
    """

    at_home: Sequence[float]
    welcome: Sequence[float]
    sureness: float
    quiet_in: float
    work: Sequence[DueWork]
    battery: Battery | None
    costs: CostBook

    def company(self) -> list[float]:
        """The chance, at each moment, that someone is in and free."""
        pairs = zip(self.at_home, self.welcome, strict=True)
        return [at_home * min(1.0, welcome / USUAL_WELCOME) for at_home, welcome in pairs]

    def delays(self) -> tuple[list[float], list[float]]:
        """The expected wait [s] for a goal that is put off by each number of periods.

        The first list is for a goal that needs company, and the second for one that only needs the robot to be free.
        """
        busy = [0.0] * PERIODS
        for due_in, cost in self.work:
            for period in range(int(due_in // PERIOD), min(PERIODS, int((due_in + cost.seconds) // PERIOD) + 1)):
                overlap = min(due_in + cost.seconds, (period + 1) * PERIOD) - max(due_in, period * PERIOD)
                busy[period] = min(1.0, busy[period] + overlap / PERIOD)
        company = self.company()
        for_company = [0.0] * (PERIODS + 1)
        alone = [0.0] * (PERIODS + 1)
        for period in reversed(range(PERIODS)):
            if period * PERIOD < self.quiet_in:  # after that, needs stand still
                is_free = company[period] * (1 - busy[period])
                for_company[period] = (1 - is_free) * (PERIOD + for_company[period + 1])
                alone[period] = busy[period] * (PERIOD + alone[period + 1])
        return for_company, alone

    def spare_charge(self, level: float) -> float:
        """The share of the battery that would be left above the reserve, if it is not charged before the next task.

        It is negative if the tasks would be broken off. A pause between two of them may be spent on the dock.
        """
        if self.battery is None or not self.work:
            return 1.0
        meanwhile = LEISURE_DRAIN * self.work[0].due_in / self.battery.lasts_idle
        return level - meanwhile - charge_needed(self.work, self.battery)


def charge_needed(work: Sequence[DueWork], battery: Battery) -> float:
    """The level from which the first task must start, for none of them to reach the reserve."""
    needed = RESERVE
    next_due_in = math.inf
    for due_in, cost in reversed(work):
        on_the_dock = max(0.0, next_due_in - due_in - cost.seconds - TO_THE_DOCK)
        needed = cost.charge + max(RESERVE, needed - on_the_dock / battery.charges_in)
        next_due_in = due_in
    return needed


def within_reach(work: Sequence[DueWork]) -> list[DueWork]:
    """The tasks that an outlook holds, the soonest first."""
    return sorted(one for one in work if one.due_in < REACH)


def look_ahead(inner_state: InnerState, work: Sequence[DueWork], battery: Battery | None, costs: CostBook) -> Outlook:
    """`work` may be in any order, and may reach further ahead than an outlook does."""
    household = inner_state.household
    now = household.now()
    moments = [now + period * PERIOD for period in range(PERIODS)]
    presence = [household.chance_in(moment) for moment in moments]
    quiet_hours = inner_state.personality.quiet_hours
    return Outlook(
        at_home=[forecast.chance for forecast in presence],
        welcome=[household.chance_welcome(moment).chance for moment in moments],
        sureness=presence[3].sureness,
        quiet_in=(quiet_hours.start - now) % DAY if quiet_hours else math.inf,
        work=within_reach(work),
        battery=battery,
        costs=costs,
    )


def longest_soon(delays: Sequence[float]) -> float:
    """The longest of the `Outlook.delays` for a goal that is put off by up to an hour. People leave early, too."""
    return max(delays[1:4])


def untried_cost(seconds: float, battery: Battery | None) -> WorkCost:
    """What a task of that length is taken to cost, until one has been done."""
    if battery is None:
        return WorkCost(seconds, 0.0)
    return WorkCost(seconds, seconds * ((1 - UNTRIED_LOAD) / battery.lasts_idle + UNTRIED_LOAD / battery.lasts_driving))
