"""Speaking, listening and dancing."""

from .body import Body
from .navigation.moves import leave_dock, turn_by
from .skill import Outcome, Routine, Steps

SWAYS = (0.6, -1.2, 1.2, -0.6, 0.3, -0.3)  # rad; one figure of the dance, which ends facing as it began


class Say(Routine):
    """Say or sing something, and end when the words are over."""

    parts = frozenset({"voice"})

    def __init__(self, text: str, sung: bool = False) -> None:
        self._text, self._sung = text, sung

    def run(self, body: Body) -> Steps:
        while body.speaking:
            yield
        body.say(self._text, self._sung)
        while body.speaking:
            yield
        return Outcome(True)


class Listen(Routine):
    """Wait up to `seconds` for someone to speak. On success the outcome's reason is what they said."""

    def __init__(self, seconds: float = 6.0) -> None:
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        timer = body.clock.timer(self._seconds)
        while not body.heard:
            if timer.expired:
                return Outcome(False, "nobody answered")
            yield
        return Outcome(True, body.heard[0].text)


class Dance(Routine):
    """Sway on the spot, in whole figures, for at least `seconds`."""

    parts = frozenset({"base"})

    def __init__(self, seconds: float = 8.0) -> None:
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        yield from leave_dock(body)
        timer = body.clock.timer(self._seconds)
        while not timer.expired:
            for sway in SWAYS:
                if not (
                    outcome := (
                        yield from turn_by(body, sway * body.liveliness, body.liveliness**2 * body.robot.base.max_turn)
                    )
                ):
                    return outcome
        return Outcome(True)
