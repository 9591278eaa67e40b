"""Making a scenario's events happen."""

import math
from collections import deque
from collections.abc import Iterable

from ...configs.schemas.scenario import ScenarioEvent
from ...core.errors import ThymosError, refuse
from ...hal.control.controller_host import ControllerHost, Controllers
from ...hal.interface import Backend
from ...hal.sim.simulator import Simulator
from ..runtime.command_runner import CommandRunner
from ..runtime.commands import Hear, SetEntry
from .validation import BROKEN_CONTROLLER


class EventPlayer:
    """Plays each event at its time: to the robot as a command, or to the simulator as something that befalls it."""

    def __init__(
        self, events: Iterable[ScenarioEvent], commands: CommandRunner, backend: Backend, controllers: Controllers
    ) -> None:
        self._waiting = deque(sorted(events, key=lambda event: event.at))
        self._commands = commands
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
            self._commands.apply(Hear(event.say))
        for key, value in event.entries.items():
            try:
                self._commands.apply(SetEntry(key, value))
            except ThymosError as error:
                raise refuse(event.where("set", key), str(error)) from None

    def _disturb(self, simulator: Simulator, event: ScenarioEvent, now: float) -> None:
        if event.fault == BROKEN_CONTROLLER:
            self._sabotaged_until = now + (event.lasts or math.inf)
        elif event.fault:
            simulator.inject(event.fault, event.lasts or math.inf)
        elif push := event.push:
            simulator.push(push.link, push.force, push.lasts, push.at)
        elif event.carry:
            try:
                simulator.carry(event.carry)
            except ValueError as error:
                raise refuse(event.where("carry"), str(error)) from None
