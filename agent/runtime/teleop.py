"""Driving by hand."""

import time

from ...core.errors import ThymosError
from ...dialogue.understanding.request_kinds import STOP_KIND, Request
from .agent import Agent

HOLDS_FOR = 0.4  # s of wall time for which a drive holds, unless it is sent again
RENEWS_EVERY = 60.0  # s of driving between requests to stop, which wear off


class Teleop:
    """Passes a driver's velocity to the overrides. It asks the tree to stop, so the robot stays where it is left."""

    def __init__(self, agent: Agent) -> None:
        self._agent = agent
        self._driver: object = None
        self._velocity = (0.0, 0.0)
        self._holds_until = 0.0
        self._renews_at = 0.0

    def drive(self, ahead: float, left: float, driver: object) -> None:
        """Any thread may call this."""
        robot = self._agent.parts.body.robot
        if robot.bolted:
            raise ThymosError("this robot is bolted down.")
        if driver is not self._driver and self._is_driven():
            raise ThymosError("someone else is driving the robot.")
        self._driver = driver
        self._velocity = ahead * robot.base.max_speed, left * robot.base.max_turn
        self._holds_until = time.monotonic() + HOLDS_FOR

    def attend(self, now: float) -> None:
        overrides = self._agent.parts.overrides
        if not self._is_driven():
            return overrides.steer(None)
        character = self._agent.character
        is_held = now < self._renews_at and character.work.agenda.is_held
        if not overrides.steering:
            character.conversation.cancel()
            is_held = False
        if not (is_held or overrides.paused):
            self._renews_at = now + RENEWS_EVERY
            character.conversation.order(Request(STOP_KIND.name, "let the operator drive"))
        overrides.steer(self._velocity if any(self._velocity) else None)

    def _is_driven(self) -> bool:
        return any(self._velocity) and time.monotonic() < self._holds_until
