"""What a skill is: a start, a step and a stop."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Set
from dataclasses import dataclass
from typing import Any, ClassVar

from ..core.errors import ThymosError
from .body import Body
from .cause import Cause as Cause


@dataclass(frozen=True)
class Outcome:
    """How something ended, and why in words that a person can read. It is true if it succeeded."""

    succeeded: bool
    reason: str = ""
    cause: Cause | None = None

    def __bool__(self) -> bool:
        return self.succeeded


Steps = Generator[None, None, Outcome]


class Skill(ABC):
    """Something that the body can do. It owns `parts` while it runs, and also needs the robot to have `needs`.

    It owns those of its `optional_parts` that the robot has.
    """

    parts: ClassVar[Set[str]] = frozenset()
    optional_parts: ClassVar[Set[str]] = frozenset()
    needs: ClassVar[Set[str]] = frozenset()

    def start(self, body: Body) -> None:  # noqa: B027
        """Called once, when the skill has its parts."""

    @abstractmethod
    def step(self, body: Body) -> Outcome | None:
        """Called at 20 Hz until it returns an outcome."""

    def stop(self, body: Body) -> None:  # noqa: B027
        """Called once, however the skill ends, and before its parts go to another."""


class Routine(Skill):
    """A skill written as one generator, which yields at the end of each step. `finally` is its stop."""

    _steps: Steps | None = None

    @abstractmethod
    def run(self, body: Body) -> Steps:
        """Use `yield from other.run(body)` to do another routine as a part of this one."""

    def start(self, body: Body) -> None:
        if not isinstance(steps := self.run(body), Generator):
            raise ThymosError("its `run` has no `yield`. Yield at the end of each step.")
        self._steps = steps

    def step(self, body: Body) -> Outcome | None:
        try:
            return next(self._steps or iter(()))
        except StopIteration as end:
            return Outcome(True) if end.value is None else end.value

    def stop(self, body: Body) -> None:
        if self._steps:
            close(self._steps)


def close(steps: Generator[Any, Any, Any]) -> None:
    try:
        steps.close()
    except RuntimeError:
        if (frame := getattr(steps, "gi_frame", None)) is None:
            raise
        where = f"{frame.f_code.co_filename}:{frame.f_lineno}"
        raise ThymosError(f"it yielded at {where} while it was being stopped. Clean up without yielding.") from None


def wait(body: Body, seconds: float) -> Steps:
    timer = body.clock.timer(seconds)
    while not timer.expired:
        yield
    return Outcome(True)


def finish_speaking(body: Body) -> Steps:
    while body.speaking:
        yield
    return Outcome(True)


def until(condition: Callable[[], object], steps: Steps) -> Generator[None, None, Outcome | None]:
    """Do the steps, but break off with None as soon as the condition holds."""
    try:
        while not condition():
            next(steps)
            yield
    except StopIteration as end:
        return end.value
    finally:
        steps.close()
    return None
