"""The robot's inner life, with no body: the running agent and the training environment both live by this code."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from ...configs.schemas.personality import Personality
from ...core.clock import Clock
from . import mood
from .drives import Drives, Sensed, Wellbeing
from .household.model import HouseholdModel
from .manners import Manners
from .mood import Feeling, Mood
from .preferences import Preferences

Ending = Literal["finished", "failed", "interrupted"]

CREDIT_FOR = 120.0  # s after a goal in which praise or a scolding is taken to be about it
BURST = 30.0  # s between scoldings that are for the same thing
LONELINESS_SPAN = 6 * 3600.0  # s over which the robot judges how scarce people are
ALONE_AFTER = 1200.0  # s with no company


def ending_in_words(ending: Ending | Literal["missed"]) -> str:
    """As they follow the name of a goal, a request or a duty."""
    return f"was {ending}" if ending in ("interrupted", "missed") else ending


@dataclass(frozen=True)
class Disposition:
    """The part of an inner life that outlasts a run."""

    drives: Mapping[str, float] = field(default_factory=dict)
    liking: Mapping[str, float] = field(default_factory=dict)
    feeling: Feeling | None = None


class InnerState:
    """Drives, mood, preferences and manners together.

    `alone_for` is in seconds. `scarcity` is the share of the last hours that were spent long alone.
    With no `household`, it starts with an empty one, for which the clock began on a Monday at midnight.
    """

    def __init__(
        self,
        personality: Personality,
        clock: Clock,
        start: Disposition,
        sensed: Sensed,
        household: HouseholdModel | None = None,
    ) -> None:
        self.household = household or HouseholdModel(lambda: clock.now)
        self.personality = personality
        self.clock = clock
        self.sensed = sensed
        self.drives = Drives(personality.needs, start.drives, sensed)
        self.mood = Mood(personality, self.drives, start.feeling)
        self.preferences = Preferences(personality, self.drives, start.liking)
        self.manners = Manners(personality, self.drives, self.preferences, clock, self.household)
        self.wellbeing = Wellbeing({name: need.desired for name, need in personality.needs.items()})
        self.ended_at = dict.fromkeys(personality.goals, -1.0)
        self.alone_for = 0.0
        self.scarcity = 0.2
        self._doing: str | None = None
        self._began_at = 0.0
        self._scolded: tuple[str, float] | None = None
        self._done: tuple[str, float] | None = None

    @property
    def disposition(self) -> Disposition:
        return Disposition(dict(self.drives.levels), dict(self.preferences.liking), self.mood.feeling)

    @property
    def social_goal(self) -> str | None:
        """The goal in hand, if it needs company."""
        goal = self._doing
        return goal if goal and self.personality.goals[goal].needs_company else None

    def take_over(self, old: "InnerState") -> None:
        """The account of how well the needs have been kept goes on, against the new ranges."""
        self.wellbeing = replace(old.wellbeing, ranges=self.wellbeing.ranges)

    def feel(self, seconds: float, sensed: Sensed) -> None:
        self.sensed = sensed
        self.drives.advance(seconds, sensed)
        self.mood.advance(seconds)
        self.wellbeing.count(self.drives, seconds)
        if not sensed.quiet:
            self.alone_for = 0.0 if sensed.company else self.alone_for + seconds
            long_alone = 1.0 if self.alone_for > ALONE_AFTER else 0.0
            self.scarcity += (long_alone - self.scarcity) * seconds / LONELINESS_SPAN

    def desire(self, need: str, desired: tuple[float, float]) -> None:
        """Give a need another range."""
        needs = dict(self.personality.needs)
        if need in needs:
            needs[need] = needs[need].model_copy(update={"desired": desired})
            self.personality = self.personality.model_copy(update={"needs": needs})
            self.wellbeing = replace(self.wellbeing, ranges={name: one.desired for name, one in needs.items()})
            self.manners.aim_at(self.personality)

    def closed(self) -> dict[str, str]:
        return self.manners.closed(self.sensed)

    def began(self, goal: str) -> None:
        self._doing = goal
        self._began_at = self.clock.now
        self.manners.began(goal)

    def ended(self, name: str, ending: Ending) -> None:
        goal = self.personality.goals[name]
        company = self.sensed.company
        self._doing = None
        if goal.meets:
            self._done = name, self.clock.now
        if ending == "interrupted":
            return
        self.ended_at[name] = self.clock.now
        if ending == "failed":
            self.mood.push(mood.IGNORED if goal.needs_company and company else mood.FAILED)
        elif goal.meets:
            self.drives.ease(goal.meets, goal.relief)
            self.drives.advance(0.0, self.sensed)
            self.mood.push(mood.SUCCEEDED)
        self.manners.ended(name, ending == "finished", company, 2**-self.mood.feeling.dominance)

    def task_ended(self, succeeded: bool) -> None:
        """Work eases a need only towards the foot of its range, so that a busy day does not take it out below."""
        self.mood.push(mood.TASK_DONE if succeeded else mood.TASK_FAILED)
        work = self.personality.work
        if succeeded and (need := self.personality.needs.get(work.meets)):
            level = self.drives.levels[work.meets]
            if (above := level - need.desired[0]) > 0:
                self.drives.ease(work.meets, work.relief * above / level)
                self.drives.advance(0.0, self.sensed)

    def rebuffed(self, name: str, goal: str, is_of_the_deed: bool = False) -> None:
        """Someone has said that this is a bad time, or else that they do not want this goal."""
        self.mood.push(mood.IGNORED)
        self.manners.rebuffed()
        if is_of_the_deed:
            self.household.disliked(name, goal)
        else:
            self.household.was_turned_away(name, goal)

    def reward(self, reward: float, goal: str | None = None) -> str | None:
        """Praise (1) or a scolding (-1), for a goal or else for what the robot is or was just doing.

        Returns the goal whose liking it changed, if any.
        """
        self.mood.sense_emotion(reward)
        self.mood.push(mood.PRAISED if reward > 0 else mood.SCOLDED)
        if reward > 0:
            self.drives.encourage()
        goal = goal or (self._blamed() if reward < 0 else self._credited())
        if goal is None or not self.preferences.reward(goal, reward):
            return None
        if reward < 0:
            self.manners.scolded(goal)
            self._scolded = goal, self.clock.now
        return goal

    def sleep(self, seconds: float) -> None:
        """Time for which the robot was switched off: feelings fade, and fatigue wears off."""
        with self.drives.resting():
            self.drives.advance(seconds, self.sensed._replace(quiet=True))
        self.mood.advance(seconds)

    def _blamed(self) -> str | None:
        """People scold in bursts, and a little late. Neither is about a goal that has only just begun."""
        now = self.clock.now
        if self._scolded and now - self._scolded[1] <= BURST:
            return self._scolded[0]
        harmless = now - self._began_at < BURST / 2 or self._doing not in self.preferences.liking
        return self._done[0] if harmless and self._done and now - self._done[1] <= CREDIT_FOR else self._credited()

    def _credited(self) -> str | None:
        if self._doing and self.personality.goals[self._doing].meets:
            return self._doing
        if self._done and self.clock.now - self._done[1] <= CREDIT_FOR:
            return self._done[0]
        return self._doing if self._doing and self.preferences.rivals[self._doing] else None
