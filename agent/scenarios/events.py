"""Making a scenario's events happen."""

import math
from collections import deque
from typing import TYPE_CHECKING

from ...configs.schemas.scenario import ScenarioEvent
from ...core.errors import ThymosError, refuse
from ...hal.control.controller_host import ControllerHost
from ...hal.sim.simulator import Simulator

if TYPE_CHECKING:
    from ..runtime.life import Life

BROKEN_CONTROLLER = "controller.raises"


class EventPlayer:
    def __init__(self, life: "Life") -> None:
        self._life, self._waiting = life, deque(sorted(life._scenario.events, key=lambda event: event.at))
        self._sabotaged_until = 0.0

    def attend(self, now: float) -> None:
        while self._waiting and self._waiting[0].at <= now + 1e-9:
            self._happen(self._waiting.popleft(), now)
        if self._sabotaged_until and isinstance(rack := self._life._controllers, ControllerHost):
            rack.sabotaged = now < self._sabotaged_until

    def _happen(self, event: ScenarioEvent, now: float) -> None:
        life, backend = self._life, self._life._backend
        if event.say is not None:
            life.hear(event.say)
        for key, value in event.entries.items():
            try:
                life.tree.blackboard[key] = value
            except ThymosError as error:
                raise refuse(event.where("set", key), str(error)) from None
        if not isinstance(backend, Simulator):  # the others were refused when the life began
            return
        if event.fault == BROKEN_CONTROLLER:
            self._sabotaged_until = now + (event.lasts or math.inf)
        elif event.fault:
            backend.inject(event.fault, event.lasts or math.inf)
        elif push := event.push:
            backend.push(push.link, push.force, push.lasts, push.at)
        elif event.carry:
            try:
                backend.carry(event.carry)
            except ValueError as error:
                raise refuse(event.where("carry"), str(error)) from None
