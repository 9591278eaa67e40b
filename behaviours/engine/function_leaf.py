"""The node that runs a user's function, generator or skill."""

from collections.abc import Callable, Generator, Mapping
from typing import Any

import numpy as np
from py_trees.common import Status

from ...configs.reading.section import show
from ...core.errors import ThymosError
from ...skills.runner import Runner, SkillRun
from ...skills.skill import Outcome, Skill, close
from .node import Binding, Node
from .ports import InOut, Out
from .status import FAILURE, IDLE, RUNNING, SUCCESS, Result


class Call:
    """A function with its parameters joined to a node's ports and to services."""

    def __init__(
        self, function: Callable[..., Any], ports: Mapping[str, str], services: Mapping[str, type], named: bool
    ) -> None:
        self._function = function
        self._ports = ports
        self._services = services
        self._named = named

    def bind(self, binding: Binding) -> Callable[[], Any]:
        """What calls the function, with the ports' values at that moment."""
        fixed: dict[str, Any] = {"name": binding.name} if self._named else {}
        live: dict[str, Callable[[], Any]] = {}
        for parameter, port in self._ports.items():
            wire = binding.wires[port]
            if wire.port.direction != "input":
                fixed[parameter] = Out(wire) if wire.port.direction == "output" else InOut(wire)
            elif wire.entry is None and isinstance(wire.literal, str | int | float | tuple | None):
                fixed[parameter] = wire.literal
            else:
                live[parameter] = wire.read
        for parameter, kind in self._services.items():
            if binding.context.has(kind):
                fixed[parameter] = binding.context.service(kind)
            else:
                live[parameter] = lambda kind=kind: binding.context.service(kind)
        function = self._function
        if not live:
            return lambda: function(**fixed)
        return lambda: function(**fixed, **{parameter: read() for parameter, read in live.items()})


class FunctionLeaf(Node):
    """A leaf that calls a function.

    A call that gives a skill or a generator runs over several ticks. Any other ends in the same tick, and is made again
    on every tick.
    """

    def __init__(self, binding: Binding, call: Call, is_condition: bool) -> None:
        super().__init__(binding)
        self._is_condition = is_condition
        self._call = call.bind(binding)
        self._steps: Generator[Any, Any, Any] | None = None
        self._skill_run: SkillRun | None = None
        self._long_running = False

    def act(self) -> Result:
        stopwatch = self.context.stopwatch
        stopwatch.start(self)
        try:
            return self._advance()
        except SystemExit:
            raise ThymosError("it tried to end the program.") from None
        finally:
            stopwatch.stop()

    def _advance(self) -> Result:
        if self._long_running and self.status is not IDLE:
            return self._resume() if self.status is RUNNING else self.status
        value = self._call()
        self._long_running = False
        if value is True:
            return SUCCESS
        if value is False:
            return FAILURE
        if value is None and self._is_condition:
            raise ThymosError("it is declared to give a bool, and gave nothing. Is a `return` missing?")
        if not isinstance(value, Skill | Generator):
            return self._result(value)
        self._long_running = True
        self._steps = _perform(value) if isinstance(value, Skill) else value
        return self._resume()

    def _resume(self) -> Result:
        outcome = None
        if self._skill_run:
            skill_stub = self.context.skill_stub
            if (outcome := skill_stub(self._skill_run.skill) if skill_stub else self._skill_run.outcome) is None:
                return RUNNING
            self._skill_run = None
        assert self._steps is not None
        try:
            asked = self._steps.send(outcome)
        except StopIteration as end:
            self._steps = None
            return self._result(end.value)
        if isinstance(asked, Skill) and self.context.skill_stub:
            self._skill_run = SkillRun(asked, self.origin)
        elif isinstance(asked, Skill):
            self._skill_run = self.context.service(Runner).ask(asked, self.origin)
        elif asked is not None and asked is not RUNNING:
            raise ThymosError(f"it yielded {show(asked)}. Yield nothing to wait a tick, or a skill to run it.")
        return RUNNING

    def _result(self, value: object) -> Result:
        if isinstance(value, Outcome):
            self.feedback_message = value.reason
            self.cause = value.cause
        elif isinstance(value, Status) and value in (SUCCESS, FAILURE):
            return value
        elif not isinstance(value, bool | np.bool_ | None):
            raise ThymosError(f"it returned {show(value)}. Return True, False or an Outcome; to keep running, yield.")
        return SUCCESS if value is None or value else FAILURE

    def halted(self) -> None:
        if self._skill_run:
            self._skill_run.cancel()
        steps = self._steps
        self._steps = None
        self._skill_run = None
        if steps:
            with self.context.stopwatch.timing(self):
                close(steps)


def _perform(skill: Skill) -> Generator[Skill, Outcome, Outcome]:
    return (yield skill)
