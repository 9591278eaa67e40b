"""The running robot's outlook: it finds the tasks that are coming, and learns what each kind costs."""

from collections.abc import Iterator

from ...core.calendar import Calendar
from ...core.clock import Clock
from ...perception.beliefs import Beliefs
from ...skills.body import Body
from ..motivation.inner_state import InnerState
from ..tasks.agenda import Agenda
from ..tasks.task import TaskRecord
from .costs import CostBook, WorkCost
from .outlook import REACH, UNTRIED_DUTY, DueWork, Outlook, look_ahead, untried_cost

UNTRIED_STEP = 240.0  # s that each step of a task is allowed, until one of its kind has been done
MOST_STEPS_NAMED = 8  # in the name of a kind of task


class Foresight:
    """Gives the policy its outlook. Building one changes nothing else."""

    def __init__(
        self, inner_state: InnerState, agenda: Agenda, body: Body, calendar: Calendar, costs: CostBook
    ) -> None:
        self._inner_state = inner_state
        self._agenda = agenda
        self._battery = body.robot.battery
        self._calendar = calendar
        self._costs = costs
        self._meter = _WorkMeter(body.beliefs, body.clock, costs)

    def attend(self) -> None:
        self._meter.attend(self._agenda.current)

    def outlook(self) -> Outlook:
        """While the clock seems not to have been set, no task with a time is counted on."""
        work = [*self._duties(), *self._tasks()] if self._calendar.is_trusted else []
        return look_ahead(self._inner_state, work, self._battery, self._costs)

    def _duties(self) -> Iterator[DueWork]:
        duties = self._agenda.duties
        for name, due in duties.due.items() if self._agenda.branches.does_duties else ():
            duty = duties.declared[name]
            seconds = UNTRIED_STEP if duty.remind else min(UNTRIED_DUTY, (duty.every or UNTRIED_DUTY) / 2)
            if len(duties.declared) > 1 and duty.at:  # duties for one time of day share a round's allowance
                seconds /= sum(bool(set(other.at) & set(duty.at)) for other in duties.declared.values())
            cost = self._costs.of_work(_kind_of_duty(name)) or untried_cost(seconds, self._battery)
            yield DueWork(max(0.0, due - self._calendar.now), cost)

    def _tasks(self) -> Iterator[DueWork]:
        """Those that are set for later, or that wait to be tried again."""
        now = self._calendar.timestamp
        for record in self._agenda.queue.open.values():
            begins_at = max(record.due or 0.0, record.retry_at)
            if 0 < begins_at - now < REACH and not record.is_bare_reminder:
                waiting = _waiting(record)
                cost = self._costs.of_work(_kind_of(record))
                cost = cost or untried_cost(UNTRIED_STEP * len(record.steps), self._battery)
                charge = cost.charge + (waiting / self._battery.lasts_idle if self._battery else 0.0)
                yield DueWork(begins_at - now, WorkCost(cost.seconds + waiting, charge))


class _WorkMeter:
    """Sums the time and charge that a task uses, over all its spells, and notes them once it is done."""

    def __init__(self, beliefs: Beliefs, clock: Clock, costs: CostBook) -> None:
        self._beliefs = beliefs
        self._clock = clock
        self._costs = costs
        self._running: TaskRecord | None = None
        self._began = 0.0, 0.0  # the time and the battery's level, at the start of this spell
        self._so_far: dict[TaskRecord, WorkCost] = {}

    def attend(self, current: TaskRecord | None) -> None:
        if current is self._running:
            return
        if record := self._running:
            seconds, charge = self._so_far.get(record, (0.0, 0.0))
            seconds += self._clock.now - self._began[0]
            charge += max(0.0, self._began[1] - self._beliefs.battery)
            self._so_far[record] = WorkCost(seconds, charge)
            if record.status == "done" and seconds > 0:
                at_work = max(0.0, 1 - _waiting(record) / seconds)
                self._costs.note_work(_kind_of(record), WorkCost(at_work * seconds, at_work * charge))
            self._so_far = {one: cost for one, cost in self._so_far.items() if not one.is_over}
        self._running = current
        self._began = self._clock.now, self._beliefs.battery


def _kind_of(record: TaskRecord) -> str:
    """Tasks with the same steps are taken to cost the same. No name of a person, place or thing is kept."""
    if record.source == "duty":
        return _kind_of_duty(record.intent)
    actions = [str(step["do"])[:40] for step in record.steps[:MOST_STEPS_NAMED]]
    return f"{len(record.steps)} {' '.join(actions)}"


def _kind_of_duty(name: str) -> str:
    return f"duty {name[:400]}"


def _waiting(record: TaskRecord) -> float:
    """The seconds that its steps say to wait, which need not be learnt."""
    waits = (step.get("seconds") for step in record.steps if step["do"] == "wait")
    return float(sum(seconds for seconds in waits if isinstance(seconds, int | float)))
