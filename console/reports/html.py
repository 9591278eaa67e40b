"""A recording as one page of plots, with no script and nothing to fetch."""

import base64
import io
import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
import PIL.Image

from ...agent.recording.mind_messages import ERROR, WARNING
from ...agent.recording.reading import Recording
from ...core.clock import format_time

WIDTH = 900  # of a plot, in SVG units
LEFT = 150  # of that width, for the label
POINTS = 1200  # samples in a plot
MOST_ROWS = 200  # in a table
_STYLE = Path(__file__).parents[1] / "web/static/report.css"

Series = Sequence[tuple[float, float]]


def write_report(recording: Recording) -> str:
    states, faces = (list(recording.messages(f"/thymos/{topic}", POINTS)) for topic in ("state", "face"))
    log = list(recording.messages("/log"))
    plots = _Plots(max(recording.end, 1.0))
    name = escape(faces[-1][1]["name"])
    needs: dict[str, list[tuple[float, Any]]] = {}
    for time, state in states:
        for need in state["needs"]:
            needs.setdefault(need["name"], []).append((time, need))
    drives = [
        plots.line(
            need,
            [(time, one["drive"]) for time, one in rows],
            bands=[(time, one["low"], one["high"]) for time, one in rows],
        )
        for need, rows in needs.items()
    ]
    lows = [(time, -1.0, 1.0 if face["mood"] == "negative" else -1.0) for time, face in faces]
    moods = [
        plots.line(axis, [(time, face[axis]) for time, face in faces], -1.0, lows, "low")
        for axis in ("pleasure", "arousal")
    ]
    battery = plots.line("battery", [(time, state["battery"]) for time, state in states])
    intervals = _intervals(log, recording.end)
    faults = [(time, one) for time, one in log if one["level"] >= WARNING]
    tasks = {one["details"]["task"]: (time, one["details"]) for time, one in log if one["name"] == "TaskChanged"}
    counts = Counter(ending for rows in intervals.values() for _, _, ending, _ in rows)
    moved = _thing_table(recording)
    cut_off = ", which breaks off early" if recording.cut_off else ""
    summary = (
        f"{format_time(recording.end)} from {escape(recording.name)}{cut_off}. "
        f"Goals and duties: {counts['finished']} finished, {counts['failed']} failed. "
        f"Faults: {sum(one['level'] == ERROR for _, one in faults)}. Lowest battery: "
        f"{min(state['battery'] for _, state in states):.0%}."
    )
    sections = {
        "Drives": ("From 0, met, to 1. The band is the desired range.", [*drives, battery, plots.axis()]),
        "Mood": ("From -1 to 1. It is shaded while the mood is negative.", [*moods, plots.axis()]),
        "Goals": (
            "Solid if finished, hollow if interrupted, and crossed if failed. Point at one for its reason.",
            [*(plots.bars(*row) for row in intervals.items()), plots.axis()],
        ),
        "Tasks": ("Each as it last stood." if tasks else "There were none.", [_task_table(tasks)]),
        "Things": ("Those that are not where they began." if moved else "None was moved.", [moved]),
        "Route": ("It begins at the ring, and ends at the dot.", [_route(recording)]),
        "Faults and notices": ("" if faults else "There were none.", [_fault_table(faults)]),
    }
    if not any(message["things"] for _, message in recording.messages("/thymos/things", 1)):
        del sections["Things"]
    body = "".join(f"<h2>{title}</h2><p>{words}</p>{''.join(parts)}" for title, (words, parts) in sections.items())
    return (
        (
            '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
            """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src """
            """'unsafe-inline'; img-src data:">"""
            f"<title>{name}: a life</title><style>{_STYLE.read_text()}</style><h1>{name}</h1><p>"
            f"{summary}</p>{body}</html>"
        )
        .encode(errors="replace")
        .decode()
    )


def _intervals(log: Iterable[tuple[float, Any]], end: float) -> dict[str, list[tuple[float, float, str, str]]]:
    """For each goal and duty: when it began and ended, how, and why."""
    intervals: dict[str, list[tuple[float, float, str, str]]] = {}
    for time, event in log:
        details = event["details"]
        if name := details.get("goal") or details.get("duty"):
            rows = intervals.setdefault(name, [])
            if "why" in details:
                rows.append((time, end, "running", details["why"]))
            elif rows and rows[-1][2] == "running":
                rows[-1] = rows[-1][0], time, details["ending"], rows[-1][3]
    return intervals


def _points(points: Iterable[tuple[float, float]], digits: int = 1) -> str:
    return " ".join(f"{x:.{digits}f},{y:.{digits}f}" for x, y in points)


class _Plots:
    """A maker of SVG strips that share one axis of time, from 0 to `end` [s]."""

    def __init__(self, end: float) -> None:
        self._end = end

    def line(
        self,
        name: str,
        series: Series,
        least: float = 0.0,
        bands: Sequence[tuple[float, float, float]] = (),
        kind: str = "band",
    ) -> str:
        def steps(rows: Series) -> list[tuple[float, float]]:
            untils = [*(time for time, _ in rows[1:]), self._end]
            return [
                (self._x(at), 56 - 52 * (value - least) / (1 - least))
                for (time, value), until in zip(rows, untils, strict=False)
                for at in (time, until)
            ]

        edges = [
            *steps([(time, high) for time, _, high in bands]),
            *reversed(steps([(time, low) for time, low, _ in bands])),
        ]
        ticks = "".join(
            f'<text class="tick" x="{LEFT - 5}" y="{y}" text-anchor="end">{value:g}</text>'
            for value, y in ((1, 13), (least, 56))
        )
        return self._strip(
            name,
            60,
            f'<polygon class="{kind}" points="{_points(edges)}"/><polyline class="line" '
            f'points="{_points(steps(series))}"/>{ticks}',
        )

    def bars(self, name: str, intervals: Sequence[tuple[float, float, str, str]]) -> str:
        shapes = []
        for start, end, ending, why in intervals:
            shapes.append(
                f'<rect class="{escape(ending)}" x="{self._x(start):.1f}" y="4" '
                f'width="{max(2.0, self._x(end) - self._x(start)):.1f}" height="18">'
                f"<title>{format_time(start)}, {escape(ending)}: {escape(why)}</title></rect>"
            )
            if ending == "failed":
                shapes.append(f'<text x="{self._x(end):.1f}" y="17">\N{MULTIPLICATION SIGN}</text>')
        return self._strip(name, 26, "".join(shapes))

    def axis(self) -> str:
        step = next(
            (one for one in (1, 5, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200) if self._end / one <= 8),
            3600 * math.ceil(self._end / 28800),
        )
        ticks = (
            f'<text class="tick" x="{self._x(time):.0f}" y="12" text-anchor="middle">{format_time(time)}</text>'
            for time in range(0, int(self._end) + 1, step)
        )
        return f'<svg viewBox="0 0 {WIDTH} 16" aria-hidden="true">{"".join(ticks)}</svg>'

    def _x(self, time: float) -> float:
        return LEFT + (WIDTH - LEFT) * time / self._end

    def _strip(self, name: str, height: int, inside: str) -> str:
        label = escape(name.replace("_", " "))
        frame = f'<rect class="frame" x="{LEFT}" y="4" width="{WIDTH - LEFT}" height="{height - 8}"/>'
        return (
            f'<svg viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{label}">{frame}{inside}<text '
            f'y="{height / 2 + 4}">{label}</text></svg>'
        )


def _route(recording: Recording) -> str:
    (_, grid), *_ = recording.messages("/map")
    *_, (_, world) = recording.messages("/thymos/world", 1)
    cells = np.frombuffer(base64.b64decode(grid["data"]), np.uint8).reshape(-1, grid["column_count"])
    file = io.BytesIO()
    PIL.Image.fromarray(np.select([cells == 0, cells == 100], [245, 110], 255).astype(np.uint8)).save(file, "PNG")
    at = grid["pose"]["position"]
    turn = grid["pose"]["orientation"]
    height, width = np.multiply(cells.shape, grid["cell_size"]["x"])
    yaw = 2 * math.atan2(turn["z"], turn["w"])
    route = [(one["translation"]["x"], -one["translation"]["y"]) for _, one in recording.messages("/tf", 20 * POINTS)]
    corners = [complex(at["x"], at["y"]) + complex(x, y) * np.exp(1j * yaw) for x in (0, width) for y in (0, height)]
    extent = np.array([*route, *((corner.real, -corner.imag) for corner in corners)])
    left, top = extent.min(axis=0)
    size = np.ptp(extent, axis=0)
    unit = max(size) / 100
    places = "".join(
        f'<text transform="translate({x:.2f} {-y:.2f}) scale({unit / 6:.4f})" text-anchor="middle">'
        f"{escape(place['name'])}</text>"
        for place in world["places"]
        for x, y in [place["at"]]
    )
    furniture = "".join(_piece(piece) for piece in world.get("furniture", ()))
    return (
        f'<svg class="map" viewBox="{left:.2f} {top:.2f} {size[0]:.2f} {size[1]:.2f}" role="img" '
        f'aria-label="The route on the map">'
        f'<image transform="scale(1 -1) translate({at["x"]:f} {at["y"]:f}) rotate({math.degrees(yaw):f})" '
        f'width="{width:f}" height="{height:f}" '
        f'href="data:image/png;base64,{base64.b64encode(file.getvalue()).decode()}"/>{furniture}<polyline '
        f'class="line" points="{_points(route, 2)}"/>'
        f'<circle class="line" cx="{route[0][0]:f}" cy="{route[0][1]:f}" r="{1.4 * unit:f}"/>'
        f'<circle class="finished" cx="{route[-1][0]:f}" cy="{route[-1][1]:f}" r="{0.8 * unit:f}"/>{places}</svg>'
    )


def _piece(piece: Mapping[str, Any]) -> str:
    x, y, half_x, half_y, radius = piece["shape"]
    half_x += radius
    half_y += radius
    return (
        f'<rect class="furniture" x="{x - half_x:f}" y="{-y - half_y:f}" width="{2 * half_x:f}" '
        f'height="{2 * half_y:f}" rx="{radius:f}"><title>{escape(piece["name"])}</title></rect>'
    )


def _thing_table(recording: Recording) -> str:
    """Things of one name are not told apart."""
    lists = [_whereabouts(message["things"]) for _, message in recording.messages("/thymos/things", 1)] or [Counter()]
    left = lists[0] - lists[-1]
    reached = lists[-1] - lists[0]
    rows = []
    for name in sorted({name for name, _ in left + reached}):
        places = (", ".join(where for other, where in side.elements() if other == name) for side in (left, reached))
        rows.append("<tr>" + "".join(f"<td>{escape(cell or 'not known')}" for cell in (name, *places)))
    return _table("<tr><th>Thing<th>At the start<th>At the end", rows)


def _whereabouts(things: Iterable[Mapping[str, Any]]) -> Counter[tuple[str, str]]:
    def where(thing: Mapping[str, Any]) -> str:
        if thing["holder"]:
            return f"with {thing['holder']}"
        return f"on {thing['on']}" if thing["on"] else "at ({:.1f}, {:.1f})".format(*thing["at"])

    return Counter((thing["name"] or "a thing", where(thing)) for thing in things)


def _fault_table(faults: Sequence[tuple[float, Any]]) -> str:
    """Each different one once, faults first."""
    groups: dict[tuple[int, str], list[float]] = {}
    for time, one in faults:
        groups.setdefault((one["level"], one["message"]), []).append(time)
    rows = [
        f"<tr><td>{format_time(times[0])}<td>{'Fault' if level == ERROR else 'Notice'}<td>{len(times)}<td>"
        f"{escape(message)}"
        for (level, message), times in sorted(groups.items(), key=lambda group: -group[0][0])
    ]
    return _table("<tr><th>First<th>Kind<th>Times<th>What", rows)


def _task_table(tasks: Mapping[str, tuple[float, Any]]) -> str:
    rows = []
    for time, task in tasks.values():
        outcome = f"the answer was {task['answer']}" if "answer" in task else task["reason"]
        cells = (format_time(time), task["by"], task["status"], task["words"], outcome)
        rows.append("<tr>" + "".join(f"<td>{escape(cell)}" for cell in cells))
    return _table("<tr><th>At<th>By<th>Status<th>Task<th>Outcome", rows)


def _table(head: str, rows: Sequence[str]) -> str:
    more = f"<p>And {len(rows) - MOST_ROWS} more.</p>" if len(rows) > MOST_ROWS else ""
    return f"<table>{head}{''.join(rows[:MOST_ROWS])}</table>{more}" if rows else ""
