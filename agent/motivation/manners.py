"""The rules that close goals for a while, whichever policy chooses among the rest."""

from collections import Counter

from ...configs.schemas.personality import Personality
from ...core.clock import Clock
from .drives import BODILY, Drives, Sensed
from .household.model import WORTH_TRYING, HouseholdModel
from .preferences import Preferences

LEAD = 0.05  # a goal is due this far below the top of the range, since meeting it takes time
URGENT = 0.8  # a drive at this level interrupts a goal whose own need can wait
FIRST_BACK_OFF, LONGEST_BACK_OFF = 120.0, 900.0  # s before a failed goal is tried again; it doubles each time
BREATHER = 45.0  # s between goals that need company, so that people are not pestered
LONGEST_DISTANCE = 2700.0  # s for which a robot that is ignored again and again keeps away
AFTER_SCOLDING = 600.0  # s
FORGIVES_AFTER = 3  # visits in a row that go well, even with no word of reply
WORTH_TRYING_IF_URGENT = 0.45  # the hopeful chance of a welcome for which an urgent need risks a refusal
AFTER_REBUFF = 600.0  # s
MET, BODY_MET = 0.02, 0.25  # the drives below which a goal has nothing to do


def spoken(name: str) -> str:
    return name.replace("_", " ")


def back_off(times: int, longest: float = LONGEST_BACK_OFF) -> float:
    return min(longest, FIRST_BACK_OFF * 2 ** min(8, times - 1))


class Manners:
    """The rules that keep a robot from nagging, and from trying again at once.

    `ignored` counts the approaches that got no answer, since someone last spoke or a run of visits went well.
    """

    def __init__(
        self,
        personality: Personality,
        drives: Drives,
        preferences: Preferences,
        clock: Clock,
        household: HouseholdModel,
    ) -> None:
        self._household = household
        self._drives = drives
        self._preferences = preferences
        self._clock = clock
        self._goals = {name: (goal.meets, goal.needs_company) for name, goal in personality.goals.items()}
        self._idle = [name for name, goal in personality.goals.items() if not goal.meets]
        self.aim_at(personality)
        self._failures = Counter[str]()
        self._waits: dict[str, tuple[float, str]] = {}  # goal: until when, and why
        self._company_wait = (0.0, "")
        self._house_empty = False
        self._rebuffed_until = 0.0
        self._turns_to_miss = dict.fromkeys(self._goals, 0.0)
        self._urgent: str | None = None
        self._good_visits = 0
        self.ignored = 0

    def aim_at(self, personality: Personality) -> None:
        self._tops = {name: need.desired[1] for name, need in personality.needs.items()}
        self._met = {name: min(BODY_MET if name in BODILY else MET, top - LEAD) for name, top in self._tops.items()}

    def closed(self, sensed: Sensed) -> dict[str, str]:
        """The goals that may not be chosen now, each with the reason in the robot's own words."""
        now = self._clock.now
        levels = self._drives.levels
        closed = {}
        keep_away = now < self._company_wait[0] and not (self._house_empty and sensed.company)
        for goal, (need, needs_company) in self._goals.items():
            if sensed.quiet and (needs_company or (need and need not in BODILY)):
                closed[goal] = "these are my quiet hours"
            elif needs_company and now < self._rebuffed_until:
                closed[goal] = "I was told that this is not a good time"
            elif needs_company and keep_away:
                closed[goal] = self._company_wait[1]
            elif goal in self._waits and now < self._waits[goal][0]:
                closed[goal] = self._waits[goal][1]
            elif need and levels[need] < self._met[need]:
                closed[goal] = f"my need for {spoken(need)} is met"
            elif needs_company and (objection := self._objection(goal)):
                closed[goal] = objection
        for goal, rivals in self._preferences.rivals.items():
            if self._turns_to_miss[goal] >= 1 and any(rival not in closed for rival in rivals):
                closed.setdefault(goal, "people like it less")
        if all(goal in closed for goal in self._idle):  # having no way to idle is no reason to be busy
            closed = {goal: "it can wait" for goal in self._goals if self.pressure(goal) < -LEAD} | closed
        if self._urgent and any(need == self._urgent and goal not in closed for goal, (need, _) in self._goals.items()):
            why = f"my need for {spoken(self._urgent)} is urgent"
            closed = {goal: why for goal, (need, _) in self._goals.items() if need != self._urgent} | closed
        return closed

    def least_welcome(self, goal: str) -> float:
        """The hopeful chance of a welcome below which a person is not approached for this goal now."""
        need = self._goals[goal][0]
        return WORTH_TRYING_IF_URGENT if need and self._drives.levels[need] >= URGENT else WORTH_TRYING

    def whom_to_approach(self, goal: str) -> list[str]:
        """The known people who may be approached for a goal now, the best first."""
        return self._household.whom_to_approach(self._household.now(), goal, self.least_welcome(goal))

    def may_approach(self, name: str, goal: str) -> bool:
        return self._household.may_approach(self._household.now(), name, goal, self.least_welcome(goal))

    def pressure(self, goal: str) -> float:
        """How far the motivation that a goal serves is above the top of its range."""
        need = self._goals[goal][0]
        return self._drives.motivations[need] - self._tops[need] if need else -1.0

    def wait_for(self, goal: str) -> float:
        """Seconds until its back-offs are over."""
        _, needs_company = self._goals[goal]
        for_company = max(self._company_wait[0], self._rebuffed_until)
        until = max(self._waits.get(goal, (0.0,))[0], for_company if needs_company else 0.0)
        return max(0.0, until - self._clock.now)

    def should_break_off(self, goal: str, sensed: Sensed) -> bool:
        """Whether another need has become urgent while this goal's own can wait. If so, that need is served next."""
        levels = self._drives.levels
        if max(levels.values()) < URGENT or self.pressure(goal) > -4 * LEAD:
            return False
        closed = self.closed(sensed)
        best = max((other for other in self._goals if other not in closed), key=self.pressure, default=goal)
        need = self._goals[best][0]
        if need and need != self._goals[goal][0] and levels[need] >= URGENT and self.pressure(best) >= -LEAD:
            self._urgent = need
            return True
        return False

    def began(self, goal: str) -> None:
        """A goal that people like half as much as its rival for a need is taken on every other turn that it gets."""
        self._urgent = None
        liking = self._preferences.liking
        if rivals := self._preferences.rivals.get(goal):
            self._turns_to_miss[goal] += 2 ** max(0.0, max(liking[rival] for rival in rivals) - liking[goal]) - 1
            for rival in rivals:
                if self._turns_to_miss[rival] >= 1:
                    self._turns_to_miss[rival] -= 1

    def ended(self, goal: str, succeeded: bool, had_company: bool, timidity: float) -> None:
        """`timidity` multiplies the time for which an ignored robot keeps away."""
        now = self._clock.now
        needs_company = self._goals[goal][1]
        self._failures[goal] = 0 if succeeded else self._failures[goal] + 1
        wait = 0.0 if succeeded else back_off(self._failures[goal])
        if needs_company:
            self._house_empty = not (succeeded or had_company)
            if not self._house_empty:
                self._count_visit(succeeded)
            if self._house_empty:  # it is empty for all such goals, until someone is seen
                self._company_wait = (now + wait, "I found nobody just now")
                wait = 0.0
            elif self.ignored > 1:
                distance = timidity * back_off(self.ignored, LONGEST_DISTANCE)
                self._company_wait = now + distance, "I was ignored, and do not want to nag"
            else:
                self._company_wait = now + BREATHER, "I have only just been with someone"
        self._bar(goal, wait, "I got no answer last time" if needs_company else "it failed just now")

    def spoken_to(self) -> None:
        if self.ignored > 1 and not self._house_empty:
            self._company_wait = self._clock.now + BREATHER, "I have only just been with someone"
        self.ignored = 0

    def rebuffed(self) -> None:
        self._rebuffed_until = self._clock.now + AFTER_REBUFF

    def invited(self) -> None:
        self._rebuffed_until = 0.0

    def scolded(self, goal: str) -> None:
        self._bar(goal, AFTER_SCOLDING, "I was scolded for it")

    def _count_visit(self, succeeded: bool) -> None:
        self._good_visits = self._good_visits + 1 if succeeded else 0
        if not succeeded:
            self.ignored += 1
        elif self._good_visits >= FORGIVES_AFTER:
            self.ignored = 0

    def _objection(self, goal: str) -> str | None:
        return self._household.objection(self._household.now(), goal, self.least_welcome(goal))

    def _bar(self, goal: str, seconds: float, why: str) -> None:
        if seconds:
            self._waits[goal] = max(self._waits.get(goal, (0.0, "")), (self._clock.now + seconds, why))
