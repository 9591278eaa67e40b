"""Editing a personality while it lives. An edit is built beside the running one, and swapped in only if it is sound."""

import hashlib
import os
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ...configs.reading.text import drafting, read_text, write_text
from ...configs.schemas.personality import Personality
from ...configs.schemas.scenario import load_scenario
from ...configs.shipped import FOLDER
from ...core.errors import InputError, Location, Problem, ThymosError, raise_errors
from .character import Character
from .command_runner import CommandRunner
from .commands import Notify, UseDraft
from .read_only_monitor import Monitor

LOOKS_EVERY = 0.5  # s
_SUFFIXES = (".yaml", ".yml", ".xml")


class EditableFile(NamedTuple):
    """One of a personality's files, as the page lists it.

    Only an `own` file is ever written. Another can be `tried`, until the run ends.
    """

    name: str
    own: bool
    tried: bool
    version: str


class Reloader:
    """Watches a personality's files, and swaps edits into the running life.

    `keys` are the scenario's, and `home` is the personality's file. Any thread but the loop's may call.

    `files` are those in use, and `problems` are those of the files as they are on the disk.
    """

    def __init__(self, commands: CommandRunner, monitor: Monitor, keys: dict[str, Any], home: Path) -> None:
        self._commands = commands
        self._monitor = monitor
        self._folder = home.resolve().parent
        self._keys = keys | {"world": monitor.scenario.world}
        self._first = monitor.scenario.personality
        self._lock = threading.RLock()
        self._closed = threading.Event()
        self._tried: dict[Path, str] = {}
        self._paths: dict[str, Path] = {}
        self._stamps: dict[Path, object] = {}
        self.files: list[EditableFile] = []
        self.problems: list[Problem] = []
        threading.Thread(target=self._watch, name="thymos-reloader", daemon=True).start()

    def close(self) -> None:
        self._closed.set()

    def name_of(self, path: Path) -> str:
        path = path.resolve()
        if path.is_relative_to(FOLDER.resolve()):
            return f"(shipped) {path.relative_to(FOLDER.resolve())}"
        return os.path.relpath(path, self._folder)

    def text(self, name: str) -> tuple[str, str]:
        """And its version."""
        with self._lock:
            if name not in self._paths:
                raise ThymosError("that is not one of the personality's files.")
            path = self._paths[name]
            text = self._tried[path] if path in self._tried else read_text(path)
            return text, hashlib.sha256(text.encode()).hexdigest()[:16]

    def check(self, name: str, text: str) -> list[Problem]:
        with self._lock:
            self.text(name)
            return self._build({self._paths[name]: text})[1]

    def apply(self, name: str, text: str, version: str) -> list[Problem]:
        """`version` is that of the text which was edited. With any error, nothing changes."""
        with self._lock:
            if self.text(name)[1] != version:
                raise ThymosError(f"{name} has changed since it was opened. Copy your edit, and revert to see it.")
            character, problems, read = self._build({(path := self._paths[name]): text})
            if character and self._tried and self._is_own(path) and not self._build({path: text}, with_tried=False)[0]:
                raise ThymosError("this depends on an edit that is only being tried, so it would not start again.")
            if character:
                if self._is_own(path):
                    write_text(path, text)
                else:
                    self._tried[path] = text
                self._settle(character, problems, read | {path})
            return problems

    def _is_own(self, path: Path) -> bool:
        real = path.resolve()
        return (
            real.is_relative_to(self._folder)
            and not real.is_relative_to(FOLDER.resolve())
            and real.suffix.lower() in _SUFFIXES
        )

    def _build(
        self, drafts: dict[Path, str], with_tried: bool = True
    ) -> tuple[Character | None, list[Problem], set[Path]]:
        """With no `drafts`, the edit is the disk's, by someone who could as well restart the robot."""
        with drafting(self._tried | drafts if with_tried else drafts) as read:
            try:
                scenario = load_scenario(self._keys)
                raise_errors(self._forbidden_changes(scenario.personality, in_page=bool(drafts)))
                character, warnings = self._commands.draft(scenario)
                return character, warnings, read
            except InputError as error:
                return None, list(error.problems), read
            except Exception as error:  # a plugin's node may raise anything as it is made
                return None, [Problem(Location(), str(error))], read

    def _forbidden_changes(self, new: Personality, in_page: bool) -> list[Problem]:
        talk = self._monitor.scenario.personality.talk
        changed = {
            "plugins": [path.resolve() for path in new.plugins] != [path.resolve() for path in self._first.plugins],
            "robot": repr(new.robot) != repr(self._first.robot),
            "time_zone": new.time_zone != self._first.time_zone,
            "alerts": in_page and repr(new.alerts) != repr(self._monitor.scenario.personality.alerts),
            "talk": in_page and repr(new.talk.model_copy(update={"small_talk": talk.small_talk})) != repr(talk),
        }
        how = "in the page" if in_page else "while the robot runs. Start it again"
        return [Problem(new.where(key), f"`{key}` cannot be changed {how}.") for key in changed if changed[key]]

    def _settle(self, character: Character | None, problems: list[Problem], read: set[Path], swap: bool = True) -> None:
        if character:
            self._paths = {
                self.name_of(path): path
                for path in read
                if path.suffix.lower() in _SUFFIXES and path.parent != FOLDER / "robots"
            }
            if swap:
                self._commands.send(UseDraft(character))
        elif swap:
            told = "\n".join(str(problem) for problem in problems if problem.level == "error")
            self._commands.send(Notify(f"The edit is not used, and nothing has changed.\n{told}"))
        self._stamps = {path: _stamp(path) for path in {*read, *self._paths.values()}}
        self.problems = problems
        files = []
        for name, path in self._paths.items():
            with suppress(ThymosError):
                files.append(EditableFile(name, self._is_own(path), path in self._tried, self.text(name)[1]))
        self.files = sorted(files, key=lambda file: (not file.own, file.name))

    def _watch(self) -> None:
        """A file is read once it has stood still for a look, since an editor may save it in several steps."""
        with self._lock:
            self._settle(*self._build({}), swap=False)
        before = self._stamps
        while not self._closed.wait(LOOKS_EVERY):
            with self._lock, suppress(ThymosError):
                now = {path: _stamp(path) for path in self._stamps}
                if now != self._stamps and now == before:
                    self._tried = {
                        path: text for path, text in self._tried.items() if now.get(path) == self._stamps.get(path)
                    }
                    self._settle(*self._build({}))
                    watched = now.keys() & self._stamps  # any of which may have been saved again meanwhile
                    self._stamps |= {path: now[path] for path in watched}
                before = now


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
