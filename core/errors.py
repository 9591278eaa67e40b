"""Errors, and problems in users' files with their place and likely fix."""

import difflib
import sys
import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from types import FrameType
from typing import Literal, NamedTuple

MOST_NAMES_LISTED = 20


class ThymosError(Exception):
    """The base of every error that Thymos raises on purpose. Its text is fit to show to a user."""


class Location(NamedTuple):
    """Where something was written. Either part is None when it is not known."""

    file: Path | None = None
    line: int | None = None

    def __str__(self) -> str:
        if self.file is None:
            return "" if self.line is None else f"line {self.line}"
        return str(self.file) if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Problem:
    """One thing wrong with a user's input."""

    where: Location
    message: str
    level: Literal["error", "warning", "note"] = "error"

    def __str__(self) -> str:
        return ": ".join(filter(None, [str(self.where), "warning" if self.level == "warning" else "", self.message]))


class InputError(ThymosError, ValueError):
    """Input that cannot be used, with every problem that was found in it."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refuse(where: Location, message: str) -> InputError:
    """An error with a single problem."""
    return InputError(Problem(where, message))


def raise_errors(problems: Iterable[Problem]) -> list[Problem]:
    """Raise all the problems if any is an error; otherwise they are warnings, and are returned."""
    found = list(dict.fromkeys(problems))
    if any(problem.level == "error" for problem in found):
        raise InputError(*found)
    return found


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    by_lower_case = {candidate.casefold(): candidate for candidate in known}
    matches = difflib.get_close_matches(name[:200].casefold(), by_lower_case, n=1, cutoff=0.7)
    return by_lower_case[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str], plural: str) -> str:
    """A sentence that offers the nearest name, or else lists the valid ones."""
    names = sorted(known)
    if match := nearest(name, names):
        return f'Did you mean "{match}"?'
    if not names:
        return f"There are no {plural}."
    more = f" and {len(names) - MOST_NAMES_LISTED} more" if len(names) > MOST_NAMES_LISTED else ""
    return f"The {plural} are: {', '.join(names[:MOST_NAMES_LISTED])}{more}."


def describe_exception(error: BaseException) -> str:
    """One line for an exception: ours speak for themselves, others get their type and where they were raised.

    That is the last line outside other people's libraries, since it is the one that can be mended.
    """
    if isinstance(error, ThymosError):
        return str(error)
    frames = list(traceback.walk_tb(error.__traceback__))
    frames = [(frame, line) for frame, line in frames if not _in_a_library(frame)] or frames
    origin = f" (at {frames[-1][0].f_code.co_filename}:{frames[-1][1]})" if frames else ""
    return f"{type(error).__name__}: {error}{origin}"


def _in_a_library(frame: FrameType) -> bool:
    package = str(frame.f_globals.get("__name__")).partition(".")[0]
    return package in sys.stdlib_module_names or (package != "thymos" and "-packages" in frame.f_code.co_filename)
