"""Policies, which put a value on each goal, and the two that need no training."""

import random
from typing import Protocol

from ..motivation.inner_state import InnerState
from ..motivation.manners import LEAD, URGENT, spoken
from .outlook import Outlook


class Policy(Protocol):
    """Puts a value on each goal. The open goal of the highest value is pursued. `name` is for the record."""

    name: str

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]: ...


class DominantMotivation:
    """The goal whose motivation is farthest past the top of its desired range, from a little before that top."""

    name = "dominant"

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        goals = inner_state.personality.goals
        pressure = inner_state.manners.pressure
        return {name: pressure(name) + LEAD if goal.meets else 0.0 for name, goal in goals.items()}


class RandomChoice:
    """The baseline that values goals by chance."""

    name = "random"

    def __init__(self, chance: random.Random) -> None:
        self._chance = chance

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        return {name: self._chance.random() for name in inner_state.personality.goals}


def choice_of(policy: Policy, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> str | None:
    """The goal that would be pursued. None when every goal is closed."""
    return best_open(policy.values(inner_state, closed, outlook), without_dawdling(closed, inner_state), inner_state)


def without_dawdling(closed: dict[str, str], inner_state: InnerState) -> dict[str, str]:
    """Also closes idling while an urgent need could be served. A network's errors could keep it idle for good."""
    levels = inner_state.drives.levels
    goals = inner_state.personality.goals
    for name, goal in goals.items() if max(levels.values()) >= URGENT else ():
        if (
            goal.meets
            and name not in closed
            and levels[goal.meets] >= URGENT
            and inner_state.manners.pressure(name) >= 0
        ):
            why = f"my need for {spoken(goal.meets)} is urgent"
            return {idle: why for idle in goals if not goals[idle].meets} | closed
    return closed


def best_open(values: dict[str, float], closed: dict[str, str], inner_state: InnerState) -> str | None:
    """Equals take turns. None when every goal is closed."""
    options = [goal for goal in values if goal not in closed]
    return max(options, key=lambda goal: (values[goal], -inner_state.ended_at[goal]), default=None)
