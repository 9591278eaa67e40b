"""Life at the level of goals: no motion and no sensors, so that a day passes in a few hundredths of a second."""

import math
import random
from contextlib import nullcontext

from ....configs.schemas.personality import ENERGY, REST, Personality
from ....core.calendar import DAY
from ....core.clock import Clock
from ....hal.sim.power import Power
from ...motivation.drives import BODILY, Sensed
from ...motivation.inner_state import Disposition, Ending, InnerState
from ..baselines import Policy, best_open, without_dawdling
from ..charging_for_work import all_closed_but, goal_to_charge_by, should_give_way, should_stay_on
from ..costs import CostBook, WorkCost
from ..outlook import RESERVE, UNTRIED_DUTY, DueWork, Outlook, look_ahead, untried_cost, within_reach
from .goal_measurement import LONGEST, GoalSample, Situation, Survey
from .simulated_home import HouseholdVariant, Occupant, jobs_of
from .tally import BestCase, LifeTally

STEP = 150.0  # s; the longest that passes between two looks at the drives, and how long idling lasts
NIGHT_STEP = 3600.0  # s
GLIMPSE = 0.15  # the chance that the robot sees a resident who goes from one place to the next
DISLIKED_WELCOME = 0.15  # the chance that a goal is welcome to someone who dislikes it


class Days:
    """An inner state in a household. `pursue` lives through one goal, and then through any task or night that is due.

    The robot learns only what a body would: whom it meets or glimpses, that a search was in vain, and what is said
    to it. The clock counts from a Monday's midnight. `tallies` has one for each day so far.
    """

    def __init__(
        self,
        personality: Personality,
        survey: Survey,
        household: HouseholdVariant,
        seed: int,
        start: Disposition,
        battery: float,
    ) -> None:
        self.clock = Clock()
        self.clock.now = self.began = household.first_day * DAY
        self.occupants = [
            Occupant(one, random.Random(f"{seed}/{number}"), self.began)
            for number, one in enumerate(household.residents)
        ]
        self.costs = CostBook()
        self._personality = personality
        self._survey = survey
        self._household = household
        self._random = random.Random(f"{seed}/trials")
        self._goals = personality.goals
        self._with: Occupant | None = None
        self._power = Power(survey.robot, None, battery)
        self._jobs = jobs_of(household, random.Random(f"{seed}/jobs"))
        self._job = next(self._jobs)
        self._is_working = False
        self._pooled = {goal: survey.all_of(goal) for goal in self._goals}
        self._recovered = {  # where a charge or a rest ends. One that began lower shows less than that.
            name: max([trial.level for trial in self._pooled[name] if trial.finished], default=0.0)
            for name, goal in self._goals.items()
            if goal.meets in BODILY
        }
        self._needs_answer = {name: all(t.answered for t in self._pooled[name] if t.finished) for name in self._goals}
        self._sociable = [name for name, goal in self._goals.items() if goal.needs_company]
        self._charging_goal = next((name for name, goal in self._goals.items() if goal.meets == ENERGY), None)
        self.inner_state = InnerState(personality, self.clock, start, self._sensed())
        self.finished = dict.fromkeys(self._goals, 0)
        self.lowest_battery = self._power.level
        self.tallies = [LifeTally()]
        self._tally = LifeTally()  # of the goal in hand
        self._best_case = BestCase(personality, self.inner_state.drives)
        self._out_of_reach: set[str] = set()
        self._free: list[Occupant] | None = None
        self._see_to_the_rest()

    def closed(self) -> dict[str, str]:
        """The manners' rules, and the root tree's: the battery's reserve and hot motors come before any choice."""
        sensed = self.inner_state.sensed
        need = REST if sensed.overheated else None
        if sensed.battery < RESERVE:
            need = ENERGY
        if need and any(goal.meets == need for goal in self._goals.values()):
            return {name: "safety comes first" for name, goal in self._goals.items() if goal.meets != need}
        if charging := goal_to_charge_by(self.inner_state, self._due_work(), self._survey.robot.battery):
            return all_closed_but(charging, self.inner_state)
        return self.inner_state.closed()

    def outlook(self) -> Outlook:
        return look_ahead(self.inner_state, self._due_work(), self._survey.robot.battery, self.costs)

    def _due_work(self) -> list[DueWork]:
        """The robot knows when its rounds are due, and not what they will cost, nor of any request."""
        battery = self._survey.robot.battery
        work = []
        for number, one in enumerate(self._household.rounds):
            cost = self.costs.of_work(f"round {number}") or untried_cost(UNTRIED_DUTY, battery)
            work.append(DueWork((one.at - self.clock.now) % DAY, cost))
        return within_reach(work)

    def follow(self, policy: Policy, seconds: float, looks_ahead: bool = True) -> None:
        """Until the robot has lived for so long. A policy that never `looks_ahead` is spared the forecasts."""
        inner_state = self.inner_state
        outlook = self.outlook()
        while self.clock.now < self.began + seconds:
            closed = self.closed()
            barred = without_dawdling(closed, inner_state)
            values = dict.fromkeys(self._goals, 0.0)
            if len(barred) < len(self._goals) - 1:
                values = policy.values(inner_state, closed, self.outlook() if looks_ahead else outlook)
            self.pursue(best_open(values, barred, inner_state))

    def pursue(self, name: str | None, idling: float = STEP) -> LifeTally:
        """With None, wait: every goal is closed. A goal that meets no need is kept up for `idling` seconds."""
        self._tally = LifeTally()
        if name is None:
            self._pass(min(STEP, self._free_for()), 0.0)
        else:
            self._attempt(name, idling)
        day = int((self.clock.now - self.began) // DAY)
        self._see_to_the_rest()
        self.tallies += [LifeTally() for _ in range(len(self.tallies), day + 1)]
        self.tallies[day].add(self._tally)
        return self._tally

    def _attempt(self, name: str, idling: float) -> None:
        inner_state = self.inner_state
        goal = self._goals[name]
        began = self.clock.now
        inner_state.began(name)
        person = self._whom_to_approach(name) if goal.needs_company else None
        situation = self._situation(goal.needs_company, person)
        trial = self._random.choice(self._survey.trials[name].get(situation) or self._pooled[name])
        moving = self._drive(trial)
        finished: bool | None = trial.finished and not (moving and self._random.random() < self._household.mishaps)
        seconds = trial.seconds - trial.moving
        if goal.needs_company:
            self._with = person if person and person.is_home and trial.company else None
        elif trial.company and not self._with:
            self._with = self._someone()
        if moving:
            self._power.charging = trial.docked and finished
        if goal.meets is None and not any(0 < inner_state.manners.wait_for(one) < idling for one in self._sociable):
            seconds = max(seconds, min(idling, self._free_for()))
        met = self._with
        self._pass(seconds, 0.0)
        if goal.needs_company:
            finished = self._approach(met, name, trial, finished) if met else self._search_in_vain(person, finished)
        elif finished and goal.meets in BODILY:
            finished = self._recover(name)
        self._conclude(name, finished, self.clock.now - began)

    def _drive(self, trial: GoalSample) -> float:
        """Returns the seconds that it took."""
        further = self._household.dock if trial.docked else self._household.travel
        if moving := further * trial.moving:
            self._tally.moving += moving
            self._power.charging = False
            self._with = self._with if trial.company else None
            self._pass(moving, trial.effort / trial.moving)
        return moving

    def _whom_to_approach(self, goal: str) -> Occupant | None:
        manners = self.inner_state.manners
        if self._with and manners.may_approach(self._with.name, goal):
            return self._with
        at_home = {one.name: one for one in self.occupants if one.is_home}
        if not at_home:
            return None
        known = (at_home[name] for name in manners.whom_to_approach(goal) if name in at_home)
        others = (one for one in at_home.values() if manners.may_approach(one.name, goal))
        return next(known, None) or next(others, None)

    def _search_in_vain(self, sought: Occupant | None, finished: bool) -> bool:
        """With nobody `sought`, it has gone through the whole home, and seen all whom it may not approach."""
        household = self.inner_state.household
        if sought is None:
            household.missed()
            for one in self.occupants:
                if one.is_home:
                    household.saw(one.name)
        return finished and sought is not None

    def _approach(self, person: Occupant, goal: str, trial: GoalSample, finished: bool) -> bool | None:
        """Whether the goal succeeds. Someone to whom it is unwelcome ignores it, or says so, which breaks it off."""
        inner_state = self.inner_state
        household = inner_state.household
        tally = self._tally
        now = self.clock.now
        household.saw(person.name)
        tally.approaches += 1
        is_bad_time = not person.welcomes_company(now)
        if is_bad_time or (goal in person.habits.dislikes and self._random.random() >= DISLIKED_WELCOME):
            tally.unwelcome += 1
            if self._random.random() < person.habits.at(now).rebuffs:
                inner_state.rebuffed(person.name, goal, is_of_the_deed=not is_bad_time)
                return None
            if self._needs_answer[goal]:
                household.went_unanswered(person.name, goal)
            return finished and not self._needs_answer[goal]
        if finished and trial.answered:
            inner_state.manners.spoken_to()
            household.approached(person.name, True, goal)
        elif self._needs_answer[goal] and not trial.answered:
            household.went_unanswered(person.name, goal)
        if finished and trial.praised:
            inner_state.reward(1.0)
            tally.praises += 1
        return finished

    def _conclude(self, name: str, finished: bool | None, seconds: float) -> None:
        ending: Ending = "interrupted"
        if finished is not None:
            ending = "finished" if finished else "failed"
            self.costs.note_goal(name, seconds, finished)
        if finished:
            self.finished[name] += 1
            self._tally.goals += self._goals[name].meets is not None
        self.inner_state.ended(name, ending)

    def _recover(self, name: str, is_imposed: bool = False) -> bool | None:
        """Charge or rest to the end. None if that was broken off, which one that the root tree imposed never is."""
        inner_state = self.inner_state
        need = self._goals[name].meets or ""
        battery = self._survey.robot.battery
        if need == ENERGY:
            self._power.charging = True
            is_imposed = is_imposed or self._power.level < RESERVE
        ends_by = self.clock.now + 8 * LONGEST
        with inner_state.drives.resting() if need == REST else nullcontext():
            while (left := inner_state.drives.levels[need] - self._recovered[name]) > 1e-3:
                seconds = min(STEP, left * battery.charges_in) if need == ENERGY and battery else STEP / 4
                self._pass(seconds if is_imposed else min(seconds, self._free_for()), 0.0)
                if self.clock.now > ends_by or (need == REST and self._power.level < RESERVE):
                    return None
                is_wanted = self._job.due <= self.clock.now or inner_state.sensed.quiet
                if not is_imposed and (is_wanted or self._should_break_off(name)):
                    return None
        return True

    def _should_break_off(self, name: str) -> bool:
        inner_state = self.inner_state
        work, battery = self._due_work(), self._survey.robot.battery
        if should_stay_on(name, inner_state, work, battery):
            return False
        is_short_of_charge = should_give_way(name, inner_state, work, battery)
        return is_short_of_charge or inner_state.manners.should_break_off(name, inner_state.sensed)

    def _see_to_the_rest(self) -> None:
        """What the root tree puts before the robot's own goals."""
        while True:
            if self._job.due <= self.clock.now:
                self._work()
            elif self._is_quiet():
                self._spend_the_night()
            else:
                return

    def _work(self) -> None:
        job = self._job
        tally = self._tally
        tally.tasks += 1
        is_late = self.clock.now > job.due + 2 * STEP and self._power.charging  # it fell due during an imposed charge
        self._is_working = True
        self._with = None
        charge = 0.0
        steps = math.ceil(job.seconds / STEP)
        for _ in range(steps):
            if self._power.level < RESERVE and self._charging_goal:
                is_late = True
                self._go_to_the_dock()
                self._recover(self._charging_goal, is_imposed=True)
            self._power.charging = False
            before = self._power.level
            self._pass(job.seconds / steps, job.load)
            charge += before - self._power.level
        tally.late += is_late
        self._is_working = False
        self.inner_state.task_ended(succeeded=True)
        if job.kind:
            self.costs.note_work(job.kind, WorkCost(job.seconds, charge))
        self._job = next(self._jobs)

    def _go_to_the_dock(self) -> None:
        if self._charging_goal and not self._power.charging:
            self._drive(self._random.choice(self._pooled[self._charging_goal]))
            self._power.charging = True

    def _spend_the_night(self) -> None:
        hours = self._personality.quiet_hours
        assert hours
        self._go_to_the_dock()
        self._with = None
        with self.inner_state.drives.resting():
            left = min((hours.end - self.clock.now) % DAY, self._free_for()) if self._is_quiet() else 0.0
            self._pass(max(0.0, left - 1.0), 0.0, NIGHT_STEP)  # a step counts as quiet only if its end is
            self._pass(2.0, 0.0)

    def _free_for(self) -> float:
        """Seconds until a task breaks in."""
        return max(1.0, self._job.due - self.clock.now)

    def _is_quiet(self) -> bool:
        hours = self._personality.quiet_hours
        return hours is not None and hours.holds(self.clock.now % DAY)

    def _situation(self, needs_company: bool, person: Occupant | None) -> Situation:
        if needs_company and person is None:
            return "empty"
        if self._with and person in (None, self._with):
            return "company"
        return "docked" if self._power.charging else "alone"

    def _someone(self) -> Occupant | None:
        at_home = [one for one in self.occupants if one.is_home]
        return self._random.choice(at_home) if at_home else None

    def _pass(self, seconds: float, load: float, step: float = STEP) -> None:
        steps = max(1, math.ceil(seconds / step))
        for _ in range(steps):
            self.clock.now += seconds / steps
            self._power.run(seconds / steps, load)
            self._move_people()
            self._feel(seconds / steps)
        self.lowest_battery = min(self.lowest_battery, self._power.level)

    def _move_people(self) -> None:
        household = self.inner_state.household
        is_awake = not self._is_quiet()
        for one in self.occupants:
            while one.moves_at <= self.clock.now:
                one.move()
                self._free = None
                if one is self._with:
                    self._with = None
                if one.is_home and is_awake and self._random.random() < GLIMPSE:
                    household.saw(one.name)
        if self._with:
            household.saw(self._with.name)

    def _feel(self, seconds: float) -> None:
        inner_state = self.inner_state
        kept = inner_state.wellbeing
        outside, excess, insecure = kept.outside, kept.excess, kept.insecure
        inner_state.feel(seconds, self._sensed())
        if inner_state.sensed.quiet:
            return
        tally = self._tally
        tally.time += seconds
        tally.outside += kept.outside - outside
        tally.excess += kept.excess - excess
        tally.insecure += kept.insecure - insecure
        out_of_reach = self._personality.needs if self._is_working else self._wanting_company()
        if self._best_case.advance(seconds, out_of_reach, tally):
            tally.needlessly_insecure += kept.insecure - insecure

    def _wanting_company(self) -> set[str]:
        """The needs for which no goal could succeed now. They are worked out again when someone has moved."""
        if self._free is None:
            self._free = [one for one in self.occupants if one.is_home and one.welcomes_company(self.clock.now)]
            within_reach = {
                goal.meets
                for name, goal in self._goals.items()
                if not goal.needs_company or any(name not in one.habits.dislikes for one in self._free)
            }
            self._out_of_reach = self._personality.needs.keys() - within_reach
        return self._out_of_reach

    def _sensed(self) -> Sensed:
        power = self._power
        motors = self._survey.robot.motors
        heat = motors.heat(power.temperature) if motors else 0.0
        overheated = motors is not None and power.temperature >= motors.hot
        return Sensed(power.level, heat, overheated, self._with is not None, power.charging, self._is_quiet())
