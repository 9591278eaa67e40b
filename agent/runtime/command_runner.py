"""What an operator can do to a running life. Any thread may ask, and the loop does it between two cycles."""

import time
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from ...configs.reading.fields import Place
from ...configs.schemas.places import add_place
from ...core.errors import ThymosError
from ...core.geometry import Point, format_point
from ...dialogue.understanding.fixed_phrases import plain
from ...hal.messages import VISITOR, Image, Utterance
from .agent import CYCLES_A_TICK
from .pacing import Pacer

if TYPE_CHECKING:
    from .life import Life

HOLDS_FOR = 0.4  # s of wall time for which a drive holds, unless it is sent again
RENEWS_EVERY = 60.0  # s of driving between orders to stop, which wear off
MOST_WAITING, MOST_PLACES = 200, 500
SPOT = "marked spot"


def sound(text: str) -> str:
    """Without half characters, which nothing could store or print."""
    return text.encode(errors="replace").decode()


class Operator:
    """Each method raises `ThymosError`, with words for the operator, if it cannot be done."""

    def __init__(self, life: "Life") -> None:
        self._life, self._agent, self._site = life, life._agent, life._agent._body.site
        self._waiting: deque[Callable[[], object]] = deque()
        self._drive, self._drives_until, self._marked = (0.0, 0.0), 0.0, False
        self._stops, self._renews_at = 0, 0.0
        self._driver: object = None

    @property
    def speed(self) -> float | None:
        return 1.0 if self._life._real else self._life._pacer and self._life._pacer.speed

    def attend(self) -> None:
        if not (self._waiting or self._marked or self._drives_until):
            return
        agent = self._agent
        asked = (agent.requests.waiting, agent.requests.current)
        if self._marked and not any(request and request.place == SPOT for request in asked):
            self._marked = False
            self._place(SPOT, None)
        for _ in range(len(self._waiting)):
            self._waiting.popleft()()
        steering = self._drive if time.monotonic() < self._drives_until and any(self._drive) else None
        held = any(request and request.intent == "stop" for request in asked) and self._life.time < self._renews_at
        if steering and not agent.steering:
            agent.conversation.cancel()
            held = False
        if steering and not (held or agent.paused):  # so that it stays where it is left
            self._renews_at = self._life.time + RENEWS_EVERY
            agent.mind.hearing.act("stop", None, Utterance("let the operator drive"))
        agent.steering = steering

    def later(self, deed: Callable[[], object]) -> None:
        if len(self._waiting) >= MOST_WAITING:
            raise ThymosError("the robot's loop is not keeping up.")
        self._waiting.append(deed)

    def emergency_stop(self) -> None:
        """It does not wait for the loop."""
        self._life._governor.latch()
        self._stops += 1
        self._waiting.append(self._agent.emergency_stop)

    def release(self) -> None:
        """It does not undo an emergency stop that comes after it."""
        stops = self._stops
        self.later(lambda: stops == self._stops and self._agent.release())

    def pause(self) -> None:
        self.later(self._agent.pause)

    def resume(self) -> None:
        self.say("carry on")

    def step(self) -> None:
        self.later(partial(self._agent.step, CYCLES_A_TICK))

    def say(self, text: str, visitor: bool = False) -> None:
        self._agent.inbox.append(Utterance(sound(text), VISITOR if visitor else None))

    def show(self, image: Image) -> None:
        self.later(lambda: self._agent.conversation.show(image))

    def set_speed(self, speed: float) -> None:
        def change() -> None:
            self._life._pacer = pacer = Pacer(speed)
            self._life._governor.watch(pacer.period)

        if self._life._real:
            raise ThymosError("hardware keeps its own time.")
        if self.speed is None:
            raise ThymosError("a run that began flat out stays so.")
        self.later(change)

    def drive(self, ahead: float, left: float, driver: object = None) -> None:
        """As shares of its top speed and turn. Whoever is driving keeps the robot until they let go of it."""
        if (robot := self._agent._body.robot).bolted:
            raise ThymosError("this robot is bolted down.")
        if driver is not self._driver and any(self._drive) and time.monotonic() < self._drives_until:
            raise ThymosError("someone else is driving the robot.")
        self._driver = driver
        self._drive = ahead * robot.base.max_speed, left * robot.base.max_turn
        self._drives_until = time.monotonic() + HOLDS_FOR

    def go(self, place: Place) -> None:
        """It is a request like any other, for a place that lasts as long as the request does."""

        def ask() -> None:
            self._marked = True
            self._place(SPOT, place)
            self._agent.mind.hearing.act("go_to", SPOT, Utterance(f"go to {format_point(place.point)}"))

        self._require_free(place.point)
        self.later(ask)

    def name_place(self, name: str, point: Point) -> None:
        self._require_free(point)
        name = " ".join(name.split())
        if not (plain(name) and name.isprintable()) or plain(name) == SPOT or len(self._site.places) >= MOST_PLACES:
            raise ThymosError("that cannot be a place's name.")
        if any(plain(name) == plain(other) for other in list(self._site.places)):
            raise ThymosError(f'there is already a place called "{name}".')
        place = Place(round(point[0], 2), round(point[1], 2))
        if self._life._state:
            add_place(self._life._state, name, place)
        self.later(partial(self._place, name, place))

    def set_range(self, need: str, low: float, high: float) -> None:
        if need not in self._agent.inner_state.personality.needs or not 0 <= low < high <= 1:
            raise ThymosError("a range is for one of the needs, and has 0 <= low < high <= 1.")
        self.later(lambda: self._agent.inner_state.desire(need, (low, high)))

    def _place(self, name: str, place: Place | None) -> None:
        places = self._site.places
        assert isinstance(places, dict)
        places.pop(name, None)
        places.update({name: place} if place else {})

    def _require_free(self, point: Point) -> None:
        if cause := self._site.obstruction(point):
            raise ThymosError(f"{format_point(point)} is {cause}.")
