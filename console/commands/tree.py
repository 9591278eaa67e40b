"""`thymos tree`: trying a tree with no robot, drawing one, and listing the nodes."""

import itertools
import re
import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from ...agent.scenarios.file_check import owner_of
from ...behaviours.engine.status import RUNNING
from ...behaviours.engine.values import as_number
from ...behaviours.loading.builder import Options
from ...behaviours.loading.palette import read_palettes, write_palette
from ...behaviours.loading.registry import load_registry
from ...behaviours.tools.drawing import as_mermaid, as_svg, as_text
from ...behaviours.tools.dry_run import DryRun
from ...behaviours.tools.reference import as_markdown, as_table
from ...configs.schemas.personality import load_personality
from ...configs.shipped import find
from ...core.errors import Location, refuse
from ..terminal.output import JsonLines, complain, say

TICKS_BY_DEFAULT = 50
_DRAW = {"text": as_text, "svg": as_svg, "mermaid": as_mermaid}
_SUFFIXES = {".svg": "svg", ".mmd": "mermaid", ".mermaid": "mermaid"}


def open_tree(
    file: str, palettes: list[Path], dialect: int | None, main: str | None, plays: list[str], entries: list[str]
) -> DryRun:
    path = find("tree", file)
    owner = owner_of(path)
    options = Options(read_palettes(palettes), dialect=dialect, main=main)
    with redirect_stdout(sys.stderr):  # what a plugin prints is no part of a picture
        return DryRun(
            path, owner.plugins if owner else (), dict(map(_play, plays)), dict(map(_entry, entries)), options
        )


def try_tree(run: DryRun, ticks: int | None, lines: JsonLines | None) -> int:
    for warning in run.tree.warnings:
        complain(warning)
    for number, one in enumerate(itertools.islice(run.passes(), ticks or TICKS_BY_DEFAULT), 1):
        for problem in one.problems:
            complain(problem)
        if any(problem.level == "error" for problem in one.problems):
            return 1
        if lines:
            lines.write(status=one.status.name, ticked=one.ticked, halted=one.halted)
        else:
            halted = f"   halted: {', '.join(one.halted)}" if one.halted else ""
            say(f"{number:>3}  {one.status.name:<8} {', '.join(one.ticked)}{halted}".rstrip())
        if ticks is None and one.status is not RUNNING:
            break
    run.tree.close()
    for warning in run.unmatched_plays():
        complain(warning)
    return 0


def show_tree(run: DryRun, form: str | None, out: Path | None) -> None:
    _deliver(_DRAW[form or _SUFFIXES.get(out.suffix.lower() if out else "", "text")](run.tree.root), out)


def list_nodes(personality: str | None, form: str | None, out: Path | None) -> None:
    with redirect_stdout(sys.stderr):
        kinds = load_registry(load_personality(personality).plugins if personality else ()).values()
    form = form or {".xml": "palette", ".md": "markdown"}.get(out.suffix.lower() if out else "", "table")
    if form == "palette":  # Groot2 has BehaviorTree.CPP's own nodes built in
        _deliver(write_palette(kind for kind in kinds if kind.group != "BehaviorTree.CPP"), out)
    else:
        _deliver((as_markdown if form == "markdown" else as_table)(kinds), out)


def _deliver(text: str, out: Path | None) -> None:
    if out is None:
        return say(text)
    try:
        if out.suffix.lower() == ".xml" and out.is_file() and b"<BehaviorTree" in out.read_bytes():
            raise refuse(Location(out), "this file holds a tree, which would be lost. Name another.")
        out.write_text(text + "\n", encoding="utf-8")
    except OSError as error:
        raise refuse(Location(out), f"cannot be written: {error.strerror}.") from None


def _play(text: str) -> tuple[str, str]:
    name, _, statuses = text.rpartition("=")
    if not (name and re.fullmatch("[SFR]+", statuses.upper())):
        raise refuse(Location(), f'--play: expected NAME=statuses, in the letters S, F and R, but found "{text}".')
    return name, statuses.upper()


def _entry(text: str) -> tuple[str, Any]:
    key, equals, value = text.partition("=")
    if not (key and equals):
        raise refuse(Location(), f'--set: expected KEY=VALUE, but found "{text}".')
    number = {"true": True, "false": False}.get(value, as_number(value))
    return key, value if number is None else number
