"""Making a scenario's events happen."""

import math
import re
from collections import deque
from collections.abc import Iterable

from ...configs.schemas.scenario import ScenarioEvent
from ...configs.schemas.tasks import TaskOrder
from ...core.errors import InputError, ThymosError, refuse
from ...hal.control.controller_host import ControllerHost, Controllers
from ...hal.interface import Backend
from ...hal.messages import visitor_named
from ...hal.sim.simulator import Simulator
from ..runtime.command_runner import CommandRunner
from ..runtime.commands import CutPower, Hear, Notify, SetEntry
from ..tasks.desk import TaskDesk
from ..tasks.task import OPERATOR
from .validation import BROKEN_CONTROLLER


def _speaker(by: str | None) -> str | None:
    if by is None or by.casefold() == OPERATOR:
        return None
    if visitor := re.fullmatch(r"(?:a )?visitor(?: (\d{1,9}))?", by.casefold()):
        return visitor_named(int(visitor[1] or 1))
    return str(by)


class EventPlayer:
    """Plays each event at its time: to the robot as a command, or to the simulator as something that befalls it."""

    def __init__(
        self,
        events: Iterable[ScenarioEvent],
        commands: CommandRunner,
        desk: TaskDesk,
        backend: Backend,
        controllers: Controllers,
    ) -> None:
        self._waiting = deque(sorted(events, key=lambda event: event.at))
        self._commands = commands
        self._desk = desk
        self._backend = backend
        self._controllers = controllers
        self._sabotaged_until = 0.0

    def attend(self, now: float) -> None:
        while self._waiting and self._waiting[0].at <= now + 1e-9:
            event = self._waiting.popleft()
            self._command(event)
            if isinstance(self._backend, Simulator):  # on another, such events were refused when the life began
                self._disturb(self._backend, event, now)
        if self._sabotaged_until and isinstance(self._controllers, ControllerHost):
            self._controllers.sabotage(now < self._sabotaged_until)

    def _command(self, event: ScenarioEvent) -> None:
        if event.say is not None:
            self._commands.apply(Hear(event.say, _speaker(event.by)))
        if event.task:
            self._submit(event.task)
        if event.restart is not None:
            self._commands.apply(CutPower(event.restart))
        for key, value in event.entries.items():
            try:
                self._commands.apply(SetEntry(key, value))
            except ThymosError as error:
                raise refuse(event.where("set", key), str(error)) from None

    def _submit(self, order: TaskOrder) -> None:
        """A task that is badly written is the scenario's mistake. Any other refusal is part of what happens."""
        try:
            self._desk.submit(order)
        except InputError:
            raise
        except ThymosError as error:
            self._commands.apply(Notify(f"A task was refused: {error}"))

    def _disturb(self, simulator: Simulator, event: ScenarioEvent, now: float) -> None:
        if event.fault == BROKEN_CONTROLLER:
            self._sabotaged_until = now + (event.lasts or math.inf)
        elif event.fault:
            simulator.inject(event.fault, event.lasts or math.inf)
        elif push := event.push:
            simulator.push(push.link, push.force, push.lasts, push.at)
        elif event.move:
            try:
                simulator.move_thing(event.move.thing, event.move)
            except ValueError as error:
                raise refuse(event.where("move"), str(error)) from None
        elif event.carry:
            try:
                simulator.carry(event.carry)
            except ValueError as error:
                raise refuse(event.where("carry"), str(error)) from None
