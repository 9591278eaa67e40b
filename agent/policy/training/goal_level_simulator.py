"""Life at the level of goals: no motion and no sensors, so that a day passes in a few hundredths of a second."""

import math
import random
from contextlib import nullcontext
from dataclasses import dataclass

from ....configs.schemas.personality import ENERGY, REST, Personality
from ....configs.schemas.world import Resident
from ....core.clock import Clock
from ....hal.sim.people.routine import OUTING_SPREAD, STAY_SPREAD
from ....hal.sim.power import Power
from ...motivation.drives import BODILY, Sensed
from ...motivation.inner_state import Disposition, Ending, InnerState
from ..baselines import Policy, best_open, without_dawdling
from .goal_measurement import LONGEST, GoalSample, Situation, Survey

STEP = 60.0  # s; the longest that passes between two looks at the drives
RESERVE = 0.2  # of the battery, as in the shipped root tree
WALK = 10.0  # s that a resident takes from one place to the next


@dataclass(frozen=True)
class HouseholdVariant:
    """How a home differs from the one that was measured. `travel` and `dock` multiply the time spent driving.

    `mishaps` is the chance that a goal which succeeded when it was measured fails.
    """

    residents: tuple[Resident, ...]
    travel: float = 1.0
    dock: float = 1.0
    mishaps: float = 0.0


class _Occupant:
    """A resident's comings and goings, timed as in the `flat` simulator."""

    def __init__(self, person: Resident, chance: random.Random) -> None:
        self._person = person
        self._chance = chance
        self.home = True
        self.moves_at = person.stays * chance.uniform(*STAY_SPREAD)

    def move(self) -> None:
        person = self._person
        chance = self._chance
        self.home = not (self.home and chance.random() < person.goes_out)
        stay = (
            person.stays * chance.uniform(*STAY_SPREAD)
            if self.home
            else person.out_for * chance.uniform(*OUTING_SPREAD)
        )
        self.moves_at += WALK + stay


class Days:
    """An inner state in a household. `pursue` lives through one goal. `moving` sums the seconds spent driving."""

    def __init__(
        self,
        personality: Personality,
        survey: Survey,
        household: HouseholdVariant,
        seed: int,
        start: Disposition,
        battery: float,
    ) -> None:
        self._survey = survey
        self._household = household
        self._random = random.Random(f"{seed}/trials")
        self._goals = personality.goals
        self._occupants = [_Occupant(one, random.Random(f"{seed}/{n}")) for n, one in enumerate(household.residents)]
        self._with: _Occupant | None = None
        self._power = Power(survey.robot, None, battery)
        self._pooled = {goal: survey.all_of(goal) for goal in self._goals}
        self._recovered = {  # where a charge or a rest ends. One that began lower shows less than that.
            name: max([trial.level for trial in self._pooled[name] if trial.finished], default=0.0)
            for name, goal in self._goals.items()
            if goal.meets in BODILY
        }
        self.clock = Clock()
        self.inner_state = InnerState(personality, self.clock, start, self._sensed())
        self.finished = dict.fromkeys(self._goals, 0)
        self.lowest_battery = self._power.level
        self.moving = 0.0
        self.praises = 0

    def closed(self) -> dict[str, str]:
        """The manners' rules, and the root tree's: the battery's reserve and hot motors come before any choice."""
        closed = self.inner_state.closed()
        sensed = self.inner_state.sensed
        need = REST if sensed.overheated else None
        if sensed.battery < RESERVE:
            need = ENERGY
        if need and any(goal.meets == need for goal in self._goals.values()):
            return {name: "safety comes first" for name, goal in self._goals.items() if goal.meets != need}
        return closed

    def follow(self, policy: Policy, until: float) -> None:
        while self.clock.now < until:
            closed = self.closed()
            values = policy.values(self.inner_state, closed)
            self.pursue(best_open(values, without_dawdling(closed, self.inner_state), self.inner_state))

    def pursue(self, name: str | None) -> None:
        """With None, wait: every goal is closed."""
        if name is None:
            return self._pass(STEP / 4, 0.0)
        inner_state = self.inner_state
        goal = self._goals[name]
        chance = self._random
        inner_state.began(name)
        trial = chance.choice(self._survey.trials[name].get(self._situation(goal.needs_company)) or self._pooled[name])
        further = self._household.dock if trial.docked else self._household.travel
        seconds = trial.seconds + (further - 1) * trial.moving
        moving = further * trial.moving
        finished = trial.finished and not (moving and chance.random() < self._household.mishaps)
        self.moving += moving
        meets_someone = trial.company and (goal.needs_company or moving or not self._with)
        if moving:
            self._power.charging = False
            self._with = self._with if trial.company else None
            self._pass(moving, further * trial.effort / moving)
            self._power.charging = trial.docked and finished
        if meets_someone and goal.needs_company:
            self._with = self._with or self._someone()
        self._pass(seconds - moving, 0.0)
        if meets_someone:
            self._with = self._with or self._someone()
        self._conclude(name, trial, self._recover(name) if finished and goal.meets in BODILY else finished)

    def _conclude(self, name: str, trial: GoalSample, finished: bool | None) -> None:
        inner_state = self.inner_state
        inner_state.feel(0.0, self._sensed())
        if finished and trial.answered:
            inner_state.manners.spoken_to()
        if finished and trial.praised:
            inner_state.reward(1.0)
            self.praises += 1
        ending: Ending = "interrupted"
        if finished is not None:
            ending = "finished" if finished else "failed"
        if ending == "finished":
            self.finished[name] += 1
        inner_state.ended(name, ending)

    def _recover(self, name: str) -> bool | None:
        """Charge or rest to the end. None if that was broken off."""
        inner_state = self.inner_state
        need = self._goals[name].meets or ""
        battery = self._survey.robot.battery
        if need == ENERGY:
            self._power.charging = True
        ends_by = self.clock.now + 8 * LONGEST
        with inner_state.drives.resting() if need == REST else nullcontext():
            while (left := inner_state.drives.levels[need] - self._recovered[name]) > 1e-3:
                self._pass(min(STEP, left * battery.charges_in if need == ENERGY and battery else STEP / 2), 0.0)
                drained = need == REST and self._power.level < RESERVE
                if (
                    drained
                    or self.clock.now > ends_by
                    or inner_state.manners.should_break_off(name, inner_state.sensed)
                ):
                    return None
        return True

    def _situation(self, needs_company: bool) -> Situation:
        if self._with:
            return "company"
        if needs_company and not any(one.home for one in self._occupants):
            return "empty"
        return "docked" if self._power.charging else "alone"

    def _someone(self) -> _Occupant | None:
        at_home = [one for one in self._occupants if one.home]
        return self._random.choice(at_home) if at_home else None

    def _pass(self, seconds: float, load: float) -> None:
        steps = math.ceil(seconds / STEP)
        for _ in range(steps):
            self.clock.now += seconds / steps
            self._power.run(seconds / steps, load)
            for one in self._occupants:
                while one.moves_at <= self.clock.now:
                    one.move()
                    self._with = None if one is self._with else self._with
            self.inner_state.feel(seconds / steps, self._sensed())
        self.lowest_battery = min(self.lowest_battery, self._power.level)

    def _sensed(self) -> Sensed:
        power = self._power
        motors = self._survey.robot.motors
        heat = motors.heat(power.temperature) if motors else 0.0
        overheated = motors is not None and power.temperature >= motors.hot
        return Sensed(power.level, heat, overheated, self._with is not None, power.charging)
