"""Policies, which put a value on each goal, and the two that need no training."""

import random
from typing import Protocol

from .manners import LEAD
from .psyche import Psyche


class Policy(Protocol):
    """The open goal of the highest value is pursued. `name` is for the record."""

    name: str

    def values(self, psyche: Psyche, closed: dict[str, str]) -> dict[str, float]: ...


class DominantMotivation:
    """The goal whose motivation is farthest past the top of its desired range, from a little before that top."""

    name = "dominant"

    def values(self, psyche: Psyche, closed: dict[str, str]) -> dict[str, float]:
        goals, pressure = psyche.personality.goals, psyche.manners.pressure
        return {name: pressure(name) + LEAD if goal.meets else 0.0 for name, goal in goals.items()}


class RandomChoice:
    name = "random"

    def __init__(self, chance: random.Random) -> None:
        self._chance = chance

    def values(self, psyche: Psyche, closed: dict[str, str]) -> dict[str, float]:
        return {name: self._chance.random() for name in psyche.personality.goals}


def best_open(values: dict[str, float], closed: dict[str, str], psyche: Psyche) -> str | None:
    """Equals take turns. None when every goal is closed."""
    options = [goal for goal in values if goal not in closed]
    return max(options, key=lambda goal: (values[goal], -psyche.ended_at[goal]), default=None)
