"""`thymos check`: finding the mistakes in files, without running them."""

from pathlib import Path

from ...agent.scenarios.file_check import FileReport, inspect
from ...behaviours.loading.builder import Options
from ...behaviours.loading.palette import read_palettes
from ...configs.schemas.robot import load_robot
from ..terminal.output import JsonLines, counted, json_lines, say


def check_paths(paths: list[str], palettes: list[Path], dialect: int | None, robot: str | None, as_json: bool) -> int:
    options = Options(read_palettes(palettes), dialect=dialect, library=True)
    body = load_robot(robot) if robot else None
    code = 0
    with json_lines(as_json) as lines:
        for report in (report for path in paths for report in inspect(path, options, body)):
            if lines:
                _write(report, lines)
            else:
                _show(report)
            code = max(code, _exit_code(report))
    return code


def _exit_code(report: FileReport) -> int:
    if report.missing:
        return 2
    return 0 if report.ok else 1


def _write(report: FileReport, lines: JsonLines) -> None:
    problems = [
        {"file": str(one.where.file or report.path), "line": one.where.line, "level": one.level, "message": one.message}
        for one in report.problems
    ]
    cells = {"cells": report.cells} if report.cells else {}
    lines.write(path=report.path, kind=report.kind, ok=report.ok, problems=problems, **cells)


def _show(report: FileReport) -> None:
    for problem in report.problems:
        say(problem)
    if report.missing:
        return
    errors = sum(problem.level == "error" for problem in report.problems)
    notes = [counted(errors, "error") if errors else "ok"]
    if warnings := len(report.problems) - errors:
        notes.append(counted(warnings, "warning"))
    notes += [f"{count} {state} cells" for state, count in (report.cells or {}).items()]
    say(f"{report.path}{'' if report.kind == 'unknown' else f' ({report.kind})'}: {', '.join(notes)}")
