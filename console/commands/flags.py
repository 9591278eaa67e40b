"""Reading the values of flags that several commands share."""

import math
from contextlib import suppress

from ...core.clock import parse_duration
from ...core.errors import Location, refuse


def seconds_of(duration: str | None) -> float:
    try:
        if (seconds := math.inf if duration is None else parse_duration(duration)) > 0:
            return seconds
    except ValueError as error:
        raise refuse(Location(), f"--duration: {error}") from None
    raise refuse(Location(), "--duration must be more than 0.")


def pace_of(speed: str) -> float | None:
    if speed == "max":
        return None
    with suppress(ValueError):
        if 0.01 <= (times := float(speed.removesuffix("x"))) < math.inf:
            return times
    raise refuse(Location(), f'--speed: expected a number from 0.01 up, or max, but found "{speed}".')
