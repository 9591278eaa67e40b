"""Choosing a goal by the dominant motivation: the one that is farthest past the top of its desired range."""

from collections import Counter
from typing import NamedTuple

from ..configs.personality import Personality
from ..core.clock import Clock, Timer
from .drives import Drives

LEAD = 0.05  # a goal is due this far below the top of the range, since meeting it takes time
URGENT = 0.8  # a drive at this level interrupts a goal whose own need can wait
FIRST_BACK_OFF, LONGEST_BACK_OFF = 120.0, 900.0  # s before a failed goal is tried again; it doubles each time
BREATHER = 45.0  # s between goals that need company, so that people are not pestered


class Choice(NamedTuple):
    goal: str
    why: str


class DominantMotivation:
    """It keeps to a goal until that ends, and does not at once retry one that has failed."""

    def __init__(self, personality: Personality, drives: Drives, clock: Clock) -> None:
        self._needs, self._goals, self._drives, self._clock = personality.needs, personality.goals, drives, clock
        self._failures = Counter[str]()
        self._barred: dict[str, Timer] = {}
        self._company_barred = clock.timer(0.0)
        self._ended = dict.fromkeys(self._goals, -1.0)

    def choose(self) -> Choice | None:
        """None when every goal that could be chosen has only just failed."""
        open_goals = sorted(filter(self._open, self._goals), key=self._ended.__getitem__)  # equals take turns
        best = max((goal for goal in open_goals if self._goals[goal].meets), key=self._pressure, default=None)
        if best and self._pressure(best) >= -LEAD:
            need = self._goals[best].meets or ""
            level, top = self._drives.motivations[need], self._needs[need].desired[1]
            return Choice(best, f"{need} is the strongest motivation, at {level:.2f} with {top:.2f} as its limit")
        waiting = [self._goals[goal].meets for goal in self._goals if self._pressure(goal) >= -LEAD]
        why = f"{waiting[0]} has to wait a while" if waiting else "no need is pressing"
        return next((Choice(goal, why) for goal in open_goals if not self._goals[goal].meets), None)

    def should_break_off(self, goal: str) -> bool:
        """Whether another need has become urgent, while this goal's own has been eased enough to wait."""
        levels = self._drives.levels
        if max(levels.values()) < URGENT or self._pressure(goal) > -4 * LEAD:
            return False
        choice = self.choose()
        need = choice and self._goals[choice.goal].meets
        return bool(need and need != self._goals[goal].meets and levels[need] >= URGENT)

    def ended(self, goal: str, succeeded: bool, had_company: bool) -> None:
        self._ended[goal] = self._clock.now
        self._failures[goal] = 0 if succeeded else self._failures[goal] + 1
        wait = 0.0 if succeeded else min(LONGEST_BACK_OFF, FIRST_BACK_OFF * 2 ** min(8, self._failures[goal] - 1))
        self._barred[goal] = self._clock.timer(wait)
        if self._goals[goal].needs_company:  # an empty house is empty for all such goals
            self._company_barred = self._clock.timer(BREATHER if succeeded or had_company else wait)

    def _open(self, goal: str) -> bool:
        if goal in self._barred and not self._barred[goal].expired:
            return False
        return self._company_barred.expired or not self._goals[goal].needs_company

    def _pressure(self, goal: str) -> float:
        need = self._goals[goal].meets
        return self._drives.motivations[need] - self._needs[need].desired[1] if need else -1.0
