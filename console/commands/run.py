"""`thymos run` and `thymos map`."""

import gc
import signal
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from ...agent import Life
from ...configs import load_scenario
from ...configs.maps.saving import check_destination
from ...configs.shipped import find
from ...core.errors import InputError, ThymosError
from ..terminal.keyboard import Keyboard
from ..terminal.life_display import LifeDisplay, summarise
from ..terminal.output import complain, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals
from .flags import pace_of, seconds_of

KEYS_EVERY, DRAW_EVERY = 0.02, 0.15  # s of wall time


class Page(NamedTuple):
    """Where to serve the web page and the API, the personality whose files it edits, and whether to open a browser."""

    host: str
    port: int | None
    personality: str
    may_open: bool = True


def run_life(
    keys: dict[str, Any],
    duration: str | None,
    speed: str,
    seed: int,
    trace: Path | None,
    as_json: bool,
    map_file: Path | None = None,
    state: Path | None = None,
    record: Path | None = None,
    page: Page | None = None,
) -> int:
    seconds = seconds_of(duration)
    pace = pace_of(speed)
    caught = list[int]()
    with json_lines(as_json) as lines, ExitStack() as stack:
        scenario = load_scenario(keys)
        if map_file:
            check_destination(map_file, scenario.map_files)
        show = _prepare(page, keys, stack) if page else None
        with Life(scenario, seed=seed, speed=pace, trace=trace, state=state, record=record) as life:
            for warning in life.warnings:
                complain(warning)
            account = LifeDisplay(life, seconds)
            attend = show(life) if show else lambda: None
            with (
                suppress(Stopped),
                stop_on_signals(life.interrupt) as caught,
                account,
                Keyboard(account.live) as keyboard,
            ):
                life.run(seconds, until=_Attendant(life, account, keyboard, attend))
                account.refresh(None)
        summary = life.summary()
        if caught:
            say(f"Ended by {signal.Signals(caught[0]).name}. The robot was stopped first.")
        is_unsaved = map_file is not None and not _save_map(life, map_file, summary.tree == "SUCCESS")
        if keys["tree"] and not map_file:
            say(f"The tree {'was still RUNNING' if summary.tree == 'RUNNING' else f'ended in {summary.tree}'}.")
        say(summarise(summary))
        if lines:
            lines.write(**asdict(summary))
    if caught and not is_unsaved:
        return 0 if caught[0] == signal.SIGINT and duration is None else 128 + caught[0]
    return 1 if is_unsaved or (keys["tree"] and summary.tree == "FAILURE") else 0


def _save_map(life: Life, path: Path, is_whole: bool) -> bool:
    """False if the robot has nothing to save. A file that cannot be written is an error of the input."""
    try:
        life.save_map(path)
    except InputError:
        raise
    except ThymosError as error:
        complain(error)
        return False
    caveat = "" if is_whole else " Exploring had not finished, so it may not be whole."
    say(f"Saved the map as {path}.{caveat} Use it with --world, or as a world file's `map`.")
    return True


def _prepare(page: Page, keys: dict[str, Any], stack: ExitStack) -> Callable[[Life], Callable[[], None]]:
    """Take the port before anything is written. Gives what shows a life, which gives what the loop is to call."""
    from ..api.routes import HttpApi
    from ..web.address import announce
    from ..web.live import LiveSession
    from ..web.server import Server

    server = stack.enter_context(Server(page.host, page.port))

    def show(life: Life) -> Callable[[], None]:
        live = LiveSession(life, keys, find("personality", page.personality))
        stack.callback(live.reloader.close)
        api = HttpApi(life, server.access)
        stack.callback(api.close)
        server.serve(live, api.routes)
        # A request can set off a full collection, which stops the loop too. It need not search all that is loaded.
        gc.freeze()
        stack.callback(gc.unfreeze)
        announce(server.url("operator"), f"Visitors can chat at {server.url('visitor')}", page.may_open)
        say(f"The API is at {server.url('operator', '/api/tasks')} and MCP is at {server.url('operator', '/mcp')}")
        return live.attend

    return show


class _Attendant:
    """Called between cycles: passes typed lines to the robot, and keeps the screen fresh."""

    def __init__(self, life: Life, account: LifeDisplay, keyboard: Keyboard, attend: Callable[[], None]) -> None:
        self._life = life
        self._account = account
        self._keyboard = keyboard
        self._attend = attend
        self._keys_at = self._draw_at = 0.0

    def __call__(self) -> None:
        self._attend()
        if (now := time.monotonic()) < self._keys_at:
            return
        self._keys_at = now + KEYS_EVERY
        keyboard = self._keyboard
        before = keyboard.typed
        for line in keyboard.lines():
            self._life.hear(line)
        if now >= self._draw_at or keyboard.typed != before:
            self._draw_at = now + DRAW_EVERY
            self._account.refresh(keyboard.typed if keyboard.echoes else None)
