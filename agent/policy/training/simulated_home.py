"""The residents and the work of a home, at the level of goals. All of this is the truth, which no policy sees."""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ....configs.schemas.world import Resident
from ....core.calendar import DAY, Hours
from ....core.geometry import clamp
from ....hal.sim.people.routine import OUTING_SPREAD, STAY_SPREAD

WALK = 10.0  # s that a resident takes from one place to the next
UNPUNCTUAL = 600.0  # s; the standard deviation of the time at which someone leaves, and of that at which they return
LATEST = 1500.0  # s; the most by which they are late, or early
STAYS_IN = 0.05  # the chance that someone skips one of their regular absences
WORK_SPREAD = (0.85, 1.15)  # of a round's length
REQUEST_SECONDS = (60.0, 360.0)
REQUEST_HOURS = Hours(8 * 3600.0, 21 * 3600.0)
REQUEST_LOAD = 0.5


class ResidentHabits(NamedTuple):
    """A resident's routine and tastes.

    Attributes:
        resident: Has their name, their regular absences, and how they come and go apart from those.
        dislikes: The goals that they seldom welcome.
        changes: The time [s] from which they live as another `Resident` does, if their routine ever changes.
    """

    resident: Resident
    dislikes: frozenset[str] = frozenset()
    changes: tuple[float, Resident] | None = None

    def at(self, when: float) -> Resident:
        return self.changes[1] if self.changes and when >= self.changes[0] else self.resident


class Round(NamedTuple):
    """A daily duty: its time of day [s], its usual length [s], and the motors' `load` from 0 to 1."""

    at: float
    seconds: float
    load: float


class SimulatedTask(NamedTuple):
    """One task. `kind` is empty for a request, which comes with no warning."""

    due: float
    kind: str
    seconds: float
    load: float


@dataclass(frozen=True)
class HouseholdVariant:
    """A home, and how it differs from the one in which the goals were measured.

    Attributes:
        travel: Multiplies the time spent driving, and `dock` does so on the way to the dock.
        mishaps: The chance that a goal which succeeded when it was measured fails.
        requests: How many come in a day, on average.
        first_day: That of the week on which the robot arrives; 0 is Monday.
    """

    residents: tuple[ResidentHabits, ...]
    travel: float = 1.0
    dock: float = 1.0
    mishaps: float = 0.0
    rounds: tuple[Round, ...] = ()
    requests: float = 0.0
    first_day: int = 0


class Occupant:
    """A resident's comings and goings: as in the `flat` simulator, except that they are not punctual."""

    def __init__(self, habits: ResidentHabits, chance: random.Random, now: float) -> None:
        self.name = habits.resident.name
        self.habits = habits
        self.is_home = True
        self.moves_at = now
        self._chance = chance
        self._is_away = False
        self._lateness = 0.0
        self._skips = False

    def welcomes_company(self, when: float) -> bool:
        return self.habits.at(when).welcomes_company(when)

    def move(self) -> None:
        """Go to another place, out, or home."""
        now = self.moves_at
        person = self.habits.at(now)
        chance = self._chance
        was_away = self._is_away
        self._is_away = person.is_away(now - self._lateness)
        if self._is_away and not was_away:
            self._skips = chance.random() < STAYS_IN
        elif (
            self._is_away == person.is_away(now - LATEST) == person.is_away(now + LATEST)
        ):  # far from any coming or going
            self._lateness = clamp(chance.gauss(0.0, UNPUNCTUAL), -LATEST, LATEST)
        is_gone = self._is_away and not self._skips
        goes_out = self.is_home and not is_gone and chance.random() < person.goes_out
        self.is_home = not (is_gone or goes_out)
        if goes_out:
            self.moves_at += WALK + person.out_for * chance.uniform(*OUTING_SPREAD)
        else:
            self.moves_at += WALK + person.stays * chance.uniform(*STAY_SPREAD)


def jobs_of(household: HouseholdVariant, chance: random.Random) -> Iterator[SimulatedTask]:
    """In the order in which they fall due, for ever."""
    day = household.first_day * DAY
    while household.rounds or household.requests:
        jobs = [
            SimulatedTask(day + one.at, f"round {number}", one.seconds * chance.uniform(*WORK_SPREAD), one.load)
            for number, one in enumerate(household.rounds)
        ]
        time = REQUEST_HOURS.start
        rate = household.requests / (REQUEST_HOURS.end - REQUEST_HOURS.start)
        while rate and (time := time + chance.expovariate(rate)) < REQUEST_HOURS.end:
            jobs.append(SimulatedTask(day + time, "", chance.uniform(*REQUEST_SECONDS), REQUEST_LOAD))
        yield from sorted(jobs)
        day += DAY
    yield SimulatedTask(math.inf, "", 0.0, 0.0)
