"""What praise and scolding have taught this one robot."""

from collections.abc import Mapping

from ...configs.schemas.personality import Personality
from ...core.geometry import clamp
from .drives import BODILY, Drives

PRAISE, SCOLDING = 0.05, 0.35  # doublings. People praise out of politeness, and scold only when they mean it.
LEAST, MOST = -3.0, 0.5


class Preferences:
    """How much people like each goal.

    `liking` has, for each goal, the doublings by which the appetite for it has changed. Body care has none.

    A need rises in step with the best liked of its goals. So a robot that is scolded for performing comes to need it
    less, and is not left wanting, whichever policy chooses for it.
    """

    def __init__(self, personality: Personality, drives: Drives, start: Mapping[str, float]) -> None:
        self._needs = personality.needs
        self._drives = drives
        goals = {name: goal for name, goal in personality.goals.items() if goal.meets not in BODILY}
        self.liking = {name: clamp(start.get(name, 0.0), LEAST, MOST) for name in goals}
        self._meets = {name: goal.meets for name, goal in goals.items()}
        self.rivals = {
            name: [other for other in goals if other != name and goals[other].meets == goal.meets]
            for name, goal in goals.items()
        }
        for name in goals:
            self._set_appetite(name)

    def reward(self, goal: str, reward: float) -> bool:
        """Take the external reward, 1 or -1, to heart. False for a goal that feedback may not touch."""
        if goal not in self.liking or not (self._meets[goal] or self.rivals[goal]):
            return False
        self.liking[goal] = clamp(self.liking[goal] + reward * (PRAISE if reward > 0 else SCOLDING), LEAST, MOST)
        self._set_appetite(goal)
        return True

    def _set_appetite(self, goal: str) -> None:
        if need := self._meets[goal]:
            best = max(self.liking[name] for name in (goal, *self.rivals[goal]))
            self._drives.rates[need] = 2**best / self._needs[need].rises_in
