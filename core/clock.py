"""The clock that behaviour reads in place of the wall's, and times as people write them."""

import math
import re
import time

from .service import Service

_ROUNDING = 1e-9  # s; 0.1 + 0.2 must not miss a deadline of 0.3
_UNITS = {"ms": 0.001, "s": 1.0, "min": 60.0, "h": 3600.0, "d": 86400.0}
_TERM = r"(\d+(?:\.\d*)?|\.\d+)\s*(ms|s|min|h|d)\s*"


class Clock(Service):
    """The clock of a run.

    Attributes:
        now: Seconds since the run began. Its owner sets it; everyone else reads it.
    """

    def __init__(self) -> None:
        self.now = 0.0

    def timer(self, seconds: float) -> "Timer":
        """A timer that starts now."""
        return Timer(self, self.now + seconds)


class WallClock(Clock):
    """A clock that follows the wall's, for a tree that runs with no robot, whose owner keeps no time."""

    def __init__(self) -> None:
        self._began = time.monotonic()

    @property
    def now(self) -> float:  # pyright: ignore[reportIncompatibleVariableOverride]
        return time.monotonic() - self._began


class Timer:
    """A deadline on a clock."""

    def __init__(self, clock: Clock, deadline: float) -> None:
        self._clock = clock
        self._deadline = deadline - _ROUNDING

    @property
    def expired(self) -> bool:
        return self._clock.now >= self._deadline


def parse_duration(value: object) -> float:
    """Seconds in a number, or in text such as `90s`, `40min`, `8h` or `1h30min`."""
    text = str(value).strip().lower()
    if re.fullmatch(f"(?:{_TERM})+", text):
        seconds = sum(float(number) * _UNITS[unit] for number, unit in re.findall(_TERM, text))
    else:
        try:
            seconds = float(text)
        except ValueError:
            seconds = math.nan
    if not 0 <= seconds < math.inf:
        advice = "Write decimals with a point." if re.search(r"\d,\d", text) else "Write seconds, or 90s, 40min, 8h."
        raise ValueError(f'"{value}" is not a length of time. {advice}')
    return seconds


def format_time(seconds: float) -> str:
    """`H:MM:SS`."""
    minutes, second = divmod(int(seconds + _ROUNDING), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}"
