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
from .command_builder import build_command
from .skill import Outcome, Skill

WARNS_EVERY = 15.0  # s, while the robot goes where it cannot see


@dataclass(frozen=True)
class SkillEnded(Event):
    """A skill has ended. `interrupted` is true when the skill did not end by itself."""

    skill: str
    outcome: Outcome
    interrupted: bool = False

    def __str__(self) -> str:
        how = "succeeded" if self.outcome else "failed"
        if self.interrupted:
            how = "was stopped"
        return f"{self.skill} {how}: {self.outcome.reason}" if self.outcome.reason else f"{self.skill} {how}"


class SkillRun:
    """One run of a skill. `outcome` is None until it has ended. `origin` says who asked, for messages."""

    def __init__(self, skill: Skill, origin: str) -> None:
        self.skill = skill
        self.name = type(skill).__name__
        self.origin = origin or self.name
        self.outcome: Outcome | None = None
        self.cancelled = False

    def cancel(self) -> None:
        self.cancelled = True


class Runner(Service):
    """Runs the skills.

    Asking and cancelling only take note. Parts change hands at the next `step`, and the newest asker wins.
    """

    def __init__(self, body: Body, events: Events, stop_robot: Callable[[], None], stopwatch: Stopwatch) -> None:
        self._body = body
        self._events = events
        self._stop_robot = stop_robot
        self._stopwatch = stopwatch
        self._asked: list[SkillRun] = []
        self._warns_at = 0.0
        self.running: list[SkillRun] = []

    @property
    def questions(self) -> list[object]:
        """Those that the running skills are asking, as a part of their work."""
        return self._body.questions

    def ask(self, skill: Skill, origin: str = "") -> SkillRun:
        self._asked.append(run := SkillRun(skill, origin))
        return run

    def step(self) -> Command:
        """Hand parts over, step every skill, and return what they ask of the body."""
        self._hand_over()
        for run in tuple(self.running):
            self._body.demand.grant(self._parts_of(run))
            try:
                with self._timing(run):
                    outcome = run.skill.step(self._body)
                if not isinstance(outcome, Outcome | None):
                    raise ThymosError(f"a step gives an Outcome or None, and this one gave {outcome!r}.")
            except (Exception, SystemExit) as error:
                outcome = self._fault(run, error)
            self._body.demand.grant(frozenset())
            if outcome is not None:
                self._end(run, outcome)
        return self._command()

    def hold(self) -> Command:
        """A step in which no skill runs. The robot can still speak."""
        self._stop_cancelled()
        return self._command(frozen=True)

    def steer(self, speed: float, turn: float) -> Command:
        """A step in which no skill runs, and the base goes as it is told, as far as the guard allows."""
        self._stop_cancelled()
        self._body.demand.drive(speed, turn)
        return self._command()

    def close(self) -> None:
        for run in (*self.running, *self._asked):
            run.cancel()
        self._hand_over()

    def _command(self, frozen: bool = False) -> Command:
        body = self._body
        command, safe = build_command(body, frozen)
        body.held = safe.held
        body.is_blocked = safe.is_blocked
        if safe.is_blind and body.mind_out and not body.speaking and body.beliefs.time >= self._warns_at:
            self._warns_at = body.beliefs.time + WARNS_EVERY
            body.say(body.mind_out())
        return command

    def _parts_of(self, run: SkillRun) -> frozenset[str]:
        parts = frozenset(run.skill.parts)
        return parts | (self._body.robot.parts & set(run.skill.optional_parts)) if run.skill.optional_parts else parts

    def _timing(self, run: SkillRun) -> AbstractContextManager[None]:
        ours = type(run.skill).__module__.startswith("thymos.")  # in an unpaced run they rightly wait for their plans
        return nullcontext() if ours else self._stopwatch.timing(run)

    def _stop_cancelled(self) -> None:
        for run in [run for run in self.running if run.cancelled]:
            self._end(run, Outcome(False, "it was no longer wanted"), interrupted=True)

    def _hand_over(self) -> None:
        self._stop_cancelled()
        asked, self._asked = self._asked, []
        for run in asked:
            if run.cancelled:
                run.outcome = Outcome(False, "it was no longer wanted")
            elif missing := sorted({*run.skill.parts, *run.skill.needs} - self._body.robot.parts):
                run.outcome = Outcome(False, f'the robot "{self._body.robot.name}" has no {" or ".join(missing)}')
                self._events.emit(SkillEnded(run.name, run.outcome))
            else:
                self._start(run)

    def _start(self, run: SkillRun) -> None:
        for owner in tuple(self.running):
            if shared := sorted(self._parts_of(owner) & self._parts_of(run)):
                self._end(owner, Outcome(False, f"{run.name} took the {' and '.join(shared)}"), interrupted=True)
        self.running.append(run)
        try:
            with self._timing(run):
                run.skill.start(self._body)
        except (Exception, SystemExit) as error:
            self._end(run, self._fault(run, error))

    def _end(self, run: SkillRun, outcome: Outcome, interrupted: bool = False) -> None:
        self.running.remove(run)
        if "base" in run.skill.parts:
            self._body.demand.release_base()
        try:
            run.skill.stop(self._body)
        except (Exception, SystemExit) as error:
            outcome = self._fault(run, error)
        run.outcome = outcome
        self._events.emit(SkillEnded(run.name, outcome, interrupted))

    def _fault(self, run: SkillRun, error: BaseException) -> Outcome:
        self._stop_robot()
        self._body.demand.drive(0.0, 0.0)
        cause = describe_exception(error)
        self._events.emit(Fault(f"{run.origin}: the skill {run.name} broke: {cause}"))
        return Outcome(False, cause)
