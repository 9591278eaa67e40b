"""Speaking, listening and dancing."""

import math

from ..hal.messages import Posture
from .body import Body
from .navigation.moves import leave_dock, turn_by
from .skill import Outcome, Routine, Steps

SWAYS = (0.6, -1.2, 1.2, -0.6, 0.3, -0.3)  # rad; one figure of the dance, which ends facing as it began
HELD_FOR = 1.0  # s after a line, for which an answer that came early is kept
FIGURE = 4.0  # s that one takes a lively robot with legs


class Say(Routine):
    """Say or sing something, and end when the words are over."""

    parts = frozenset({"voice"})

    def __init__(self, text: str, sung: bool = False) -> None:
        self._text = text
        self._sung = sung

    @property
    def is_question(self) -> bool:
        return not self._sung and "?" in self._text

    @property
    def text(self) -> str:
        return self._text

    def run(self, body: Body) -> Steps:
        while body.speaking:
            yield
        body.say(self._text, self._sung)
        body.early_answer.open()
        while body.speaking:
            yield
            if not self._sung:
                body.early_answer.hold(body.clock.timer(HELD_FOR))
        return Outcome(True)


class Listen(Routine):
    """Wait up to `seconds` for someone to speak. On success the outcome's reason is what they said.

    Straight after a `Say`, words that came while that was being said count too.
    """

    def __init__(self, seconds: float = 6.0) -> None:
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        if early := body.early_answer.take():
            return Outcome(True, early.text)
        timer = body.clock.timer(self._seconds)
        while not body.heard:
            if timer.expired:
                return Outcome(False, "nobody answered")
            yield
        return Outcome(True, body.heard[0].text)


class Dance(Routine):
    """Sway on the spot, in whole figures, for at least `seconds`. A robot with legs dances with its torso."""

    parts = frozenset({"base"})

    def __init__(self, seconds: float = 8.0) -> None:
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        yield from leave_dock(body)
        timer = body.clock.timer(self._seconds)
        if body.robot.legs:
            yield  # a life's first readings come before the legs have reported
        while body.beliefs.footing and not timer.expired:
            began = body.clock.now
            while (beat := math.tau * (body.clock.now - began) * body.liveliness / FIGURE) < math.tau:
                size = body.liveliness * math.sin(beat / 2) ** 0.5
                swings = (
                    0.35 * math.sin(4 * beat),
                    0.2 * math.sin(2 * beat),
                    0.14 * math.cos(2 * beat),
                    0.25 * math.sin(beat),
                )
                body.demand.hold_torso(Posture(*(size * swing for swing in swings)))
                yield
        while not timer.expired:
            for sway in SWAYS:
                if not (
                    outcome := (
                        yield from turn_by(body, sway * body.liveliness, body.liveliness**2 * body.robot.base.max_turn)
                    )
                ):
                    return outcome
        return Outcome(True)
