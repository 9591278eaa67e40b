"""`thymos run` and `thymos map`."""

import math
import signal
import time
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..agent import Life
from ..configs import load_scenario
from ..configs.map_saving import check_destination
from ..core.clock import parse_duration
from ..core.errors import Location, refuse
from .account import Account, summarise
from .keyboard import Keyboard
from .output import complain, json_lines, say
from .signals import Stopped, stop_on_signals

KEYS_EVERY, DRAW_EVERY = 0.02, 0.15  # s of wall time


def run_life(
    keys: dict[str, Any],
    duration: str | None,
    speed: str,
    seed: int,
    trace: Path | None,
    as_json: bool,
    map_file: Path | None = None,
    state: Path | None = None,
) -> int:
    seconds, pace, caught = _seconds(duration), _pace(speed), list[int]()
    with json_lines(as_json) as lines:
        scenario = load_scenario(keys)
        if map_file:
            check_destination(map_file, scenario.map_files)
        with Life(scenario, seed=seed, speed=pace, trace=trace, state=state) as life:
            for warning in life.warnings:
                complain(warning)
            account = Account(life, seconds)
            with (
                suppress(Stopped),
                stop_on_signals(life.interrupt) as caught,
                account,
                Keyboard(account.live) as keyboard,
            ):
                life.run(seconds, until=_Attendant(life, account, keyboard))
                account.refresh(None)
        summary = life.summary()
        if caught:
            say(f"Ended by {signal.Signals(caught[0]).name}. The robot was stopped first.")
        if map_file:
            life.save_map(map_file)
            whole = "" if summary.tree == "SUCCESS" else " Exploring had not finished, so it may not be whole."
            say(f"Saved the map as {map_file}.{whole} Use it with --world, or as a world file's `map`.")
        elif keys["tree"]:
            say(f"The tree {'was still RUNNING' if summary.tree == 'RUNNING' else f'ended in {summary.tree}'}.")
        say(summarise(summary))
        if lines:
            lines.write(**asdict(summary))
    if caught:
        return 0 if caught[0] == signal.SIGINT and duration is None else 128 + caught[0]
    return 1 if keys["tree"] and summary.tree == "FAILURE" else 0


class _Attendant:
    """Called between cycles: passes typed lines to the robot, and keeps the screen fresh."""

    def __init__(self, life: Life, account: Account, keyboard: Keyboard) -> None:
        self._life, self._account, self._keyboard = life, account, keyboard
        self._keys_at = self._draw_at = 0.0

    def __call__(self) -> None:
        if (now := time.monotonic()) < self._keys_at:
            return
        self._keys_at, keyboard = now + KEYS_EVERY, self._keyboard
        before = keyboard.typed
        for line in keyboard.lines():
            self._life.hear(line)
        if now >= self._draw_at or keyboard.typed != before:
            self._draw_at = now + DRAW_EVERY
            self._account.refresh(keyboard.typed if keyboard.echoes else None)


def _seconds(duration: str | None) -> float:
    try:
        if (seconds := math.inf if duration is None else parse_duration(duration)) > 0:
            return seconds
    except ValueError as error:
        raise refuse(Location(), f"--duration: {error}") from None
    raise refuse(Location(), "--duration must be more than 0.")


def _pace(speed: str) -> float | None:
    if speed == "max":
        return None
    with suppress(ValueError):
        if 0.01 <= (times := float(speed.removesuffix("x"))) < math.inf:
            return times
    raise refuse(Location(), f'--speed: expected a number from 0.01 up, or max, but found "{speed}".')
