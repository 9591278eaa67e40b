"""Running skills, and giving each part of the body one owner."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

from ..core.errors import ThymosError, describe_exception
from ..core.events import Event, Events, Fault
from ..core.service import Service
from ..core.stopwatch import Stopwatch
from ..hal.messages import Command
from .body import Body
from .skill import Outcome, Skill


@dataclass(frozen=True)
class SkillEnded(Event):
    """`interrupted` is true when the skill did not end by itself."""

    skill: str
    outcome: Outcome
    interrupted: bool = False

    def __str__(self) -> str:
        how = "was stopped" if self.interrupted else "succeeded" if self.outcome else "failed"
        return f"{self.skill} {how}: {self.outcome.reason}" if self.outcome.reason else f"{self.skill} {how}"


class Task:
    """One run of a skill. `outcome` is None until it has ended. `origin` says who asked, for messages."""

    def __init__(self, skill: Skill, origin: str) -> None:
        self.skill, self.name, self.origin = skill, type(skill).__name__, origin or type(skill).__name__
        self.outcome: Outcome | None = None
        self.cancelled = False


class Runner(Service):
    """Asking and cancelling only take note. Parts change hands at the next `step`, and the newest asker wins."""

    def __init__(self, body: Body, events: Events, stop_robot: Callable[[], None]) -> None:
        self._body, self._events, self._stop_robot = body, events, stop_robot
        self._asked: list[Task] = []
        self.running: list[Task] = []
        self.stopwatch: Stopwatch | None = None

    def ask(self, skill: Skill, origin: str = "") -> Task:
        self._asked.append(task := Task(skill, origin))
        return task

    def step(self) -> Command:
        """Hand parts over, step every skill, and return what they ask of the body."""
        self._hand_over()
        for task in tuple(self.running):
            self._body._may_drive, self._body._may_reach = "base" in task.skill.parts, "arm" in task.skill.parts
            try:
                with self._timing(task):
                    outcome = task.skill.step(self._body)
                if not isinstance(outcome, Outcome | None):
                    raise ThymosError(f"a step gives an Outcome or None, and this one gave {outcome!r}.")
            except (Exception, SystemExit) as error:
                outcome = self._fault(task, error)
            self._body._may_drive = self._body._may_reach = False
            if outcome is not None:
                self._end(task, outcome)
        return self._body._take_command()

    def hold(self) -> Command:
        """A step in which no skill runs. The robot can still speak."""
        self._stop_cancelled()
        return self._body._take_command(frozen=True)

    def steer(self, speed: float, turn: float) -> Command:
        """A step in which no skill runs, and the base goes as it is told, as far as the guard allows."""
        self._stop_cancelled()
        self._body._velocity = speed, turn, 0.0
        return self._body._take_command()

    def close(self) -> None:
        for task in (*self.running, *self._asked):
            task.cancelled = True
        self._hand_over()

    def _timing(self, task: Task) -> AbstractContextManager[None]:
        ours = type(task.skill).__module__.startswith("thymos.")  # in an unpaced run they rightly wait for their plans
        return self.stopwatch.timing(task) if self.stopwatch and not ours else nullcontext()

    def _stop_cancelled(self) -> None:
        for task in [task for task in self.running if task.cancelled]:
            self._end(task, Outcome(False, "it was no longer wanted"), interrupted=True)

    def _hand_over(self) -> None:
        self._stop_cancelled()
        asked, self._asked = self._asked, []
        for task in asked:
            if task.cancelled:
                task.outcome = Outcome(False, "it was no longer wanted")
            elif missing := sorted({*task.skill.parts, *task.skill.needs} - self._body.robot.parts):
                task.outcome = Outcome(False, f'the robot "{self._body.robot.name}" has no {" or ".join(missing)}')
                self._events.emit(SkillEnded(task.name, task.outcome))
            else:
                self._start(task)

    def _start(self, task: Task) -> None:
        for owner in tuple(self.running):
            if shared := sorted(set(owner.skill.parts) & set(task.skill.parts)):
                self._end(owner, Outcome(False, f"{task.name} took the {' and '.join(shared)}"), interrupted=True)
        self.running.append(task)
        try:
            with self._timing(task):
                task.skill.start(self._body)
        except (Exception, SystemExit) as error:
            self._end(task, self._fault(task, error))

    def _end(self, task: Task, outcome: Outcome, interrupted: bool = False) -> None:
        self.running.remove(task)
        if "base" in task.skill.parts:
            self._body._velocity, self._body._route, self._body._yielded_to = (0.0, 0.0, 0.0), None, None
        try:
            task.skill.stop(self._body)
        except (Exception, SystemExit) as error:
            outcome = self._fault(task, error)
        task.outcome = outcome
        self._events.emit(SkillEnded(task.name, outcome, interrupted))

    def _fault(self, task: Task, error: BaseException) -> Outcome:
        self._stop_robot()
        self._body._velocity = (0.0, 0.0, 0.0)
        cause = describe_exception(error)
        self._events.emit(Fault(f"{task.origin}: the skill {task.name} broke: {cause}"))
        return Outcome(False, cause)
