"""Telling people what has failed, what the robot does about it, and when it has healed."""

from collections.abc import Callable
from dataclasses import dataclass

from ...core.events import Events, Notice
from ...core.geometry import format_point
from ...perception.health.modes import NORMAL, SENSORS, Mode, in_words
from ...perception.health.watch import Failure
from ...skills.body import Body

SETTLED = 0.15  # s for which a mode must hold to be told, since sensors that fail together are missed one by one
SPEAKS_EVERY = 20.0  # s at the most, of one mode

_DOING = {
    "depth_camera": "Going slowly, by the depth camera",
    "saving_energy": "Saving energy",
    "stopped": "Holding still",
}


@dataclass(frozen=True)
class ModeChanged(Notice):
    """The robot has changed its mode, as its sensors or its battery allow.

    `mode` is "normal", "depth_camera", "saving_energy" or "stopped".
    """

    mode: str
    why: str


class HealthAnnouncer:
    """Announces changes of health as events, and aloud. `line` gives one of the personality's lines."""

    def __init__(self, body: Body, events: Events, line: Callable[..., str]) -> None:
        self._body = body
        self._events = events
        self._line = line
        self._told = NORMAL
        self._mode = NORMAL
        self._since = 0.0
        self._failures: dict[str, Failure] = {}
        self._spoke_at: dict[str, float] = {}
        self._lost = self._slippery = self._slipping = False

    def attend(self) -> None:
        beliefs = self._body.beliefs
        emit = self._events.emit
        if beliefs.health.mode != self._mode:
            self._mode = beliefs.health.mode
            self._since = beliefs.time
        elif beliefs.time - self._since >= SETTLED:
            self._tell_of_health(self._mode)
        if beliefs.footing and (slippery := beliefs.footing.ground == "slippery") != self._slippery:
            self._slippery = slippery
            emit(Notice("The ground is slippery." if slippery else "The ground grips again."))
        if beliefs.health.slip.is_slipping != self._slipping:
            self._slipping = beliefs.health.slip.is_slipping
            emit(Notice("The wheels are slipping." if self._slipping else "The wheels grip again."))
        while notices := beliefs.localiser.traction.notices:
            emit(Notice(notices.pop()))
        if beliefs.lost != self._lost:
            self._lost = beliefs.lost
            found = f"Found again, at {format_point(beliefs.pose.point)}."
            emit(Notice("Lost: the scans do not fit the map here." if beliefs.lost else found))

    def _tell_of_health(self, mode: Mode) -> None:
        body = self._body
        before = self._told
        failures = self._body.beliefs.health.broken
        if mode != before:
            healed = "Back to normal." if before.name == "saving_energy" else "The sensors are back."
            text = healed if mode is NORMAL else f"{_DOING[mode.name]}: {mode.why}."
            self._told = mode
            self._events.emit(ModeChanged(text, mode.name, mode.why))
            if body.robot.voice and body.beliefs.time - self._spoke_at.get(mode.name, -SPEAKS_EVERY) >= SPEAKS_EVERY:
                self._spoke_at[mode.name] = body.beliefs.time
                body.say(self._line(f"mode_{mode.name}", why=mode.why))
        if failures != self._failures:  # those that change no mode
            for sensor, failure in failures.items():
                if self._failures.get(sensor) != failure and SENSORS[sensor] not in mode.why:
                    self._events.emit(Notice(f"Doing without one sensor: {in_words(sensor, failure)}."))
            for sensor in self._failures:
                if sensor not in failures and SENSORS[sensor] not in before.why and not body.beliefs.health.link_lost:
                    self._events.emit(Notice(f"{SENSORS[sensor].capitalize()} is back."))
            self._failures = failures
