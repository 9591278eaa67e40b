"""Pictures of a tree: as text, as Mermaid, and as SVG."""

from collections.abc import Iterator
from typing import NamedTuple
from xml.sax.saxutils import escape

from py_trees.behaviour import Behaviour

from ..engine.node import Node

LONGEST_DETAIL = 60  # characters of one attribute in a box

_COLOURS = {  # fill, outline
    "Control": ("#dbeafe", "#1d4ed8"),
    "Decorator": ("#ede9fe", "#6d28d9"),
    "SubTree": ("#e5e7eb", "#374151"),
    "Action": ("#dcfce7", "#15803d"),
    "Condition": ("#fef9c3", "#a16207"),
}
_CHARACTER = 7.3  # pixels wide
_LINE = 16  # pixels high
_PAD = 8  # pixels
_ACROSS = 28  # pixels from a box to its children
_DOWN = 8  # pixels from a box to the next below it


class _Row(NamedTuple):
    """One node of a drawing.

    `parent` is the index of its parent's row, or -1. `last` says whether it is that parent's last child.
    """

    title: str
    details: list[str]
    category: str
    depth: int
    parent: int
    last: bool


def _rows(root: Behaviour) -> list[_Row]:
    rows = list[_Row]()
    waiting = [(root, 0, -1, True)]
    while waiting:
        one, depth, parent, last = waiting.pop()
        if isinstance(one, Node):
            kind = one.type_name
            category = one.drawn_as or one.category
            details = [f'{name}="{" ".join(text.split())}"' for name, text in one.attributes.items()]
        else:
            kind = type(one).__name__
            category = "Control" if one.children else "Action"
            details = []
        title = kind if one.name == kind else f"{kind}: {' '.join(one.name.split())}"
        waiting += [(child, depth + 1, len(rows), child is one.children[-1]) for child in reversed(one.children)]
        rows.append(_Row(title, details, category, depth, parent, last))
    return rows


def _short(details: list[str]) -> list[str]:
    return [text if len(text) <= LONGEST_DETAIL else text[: LONGEST_DETAIL - 3] + "..." for text in details]


def as_text(root: Behaviour) -> str:
    lines = []
    stems = list[str]()
    for row in _rows(root):
        del stems[max(0, row.depth - 1) :]
        branch = ""
        if row.depth:
            branch = "└─ " if row.last else "├─ "
        lines.append("".join(stems) + branch + "  ".join([row.title, *row.details]))
        if row.depth:
            stems.append("   " if row.last else "│  ")
    return "\n".join(lines)


def as_mermaid(root: Behaviour) -> str:
    lines = ["flowchart LR"]
    for index, row in enumerate(_rows(root)):
        label = "<br>".join(
            "".join(mark if mark.isalnum() or mark in " _.,=-" else f"#{ord(mark)};" for mark in text)
            for text in [row.title, *_short(row.details)]
        )
        shape = f'(["{label}"])' if row.category == "Condition" else f'["{label}"]'
        lines.append(f"  {f'n{row.parent} --> ' if index else ''}n{index}{shape}:::{row.category}")
    lines += [f"  classDef {name} fill:{fill},stroke:{line},color:#111827" for name, (fill, line) in _COLOURS.items()]
    return "\n".join(lines)


def as_svg(root: Behaviour) -> str:
    """The root is at the left, and children run downwards in the order in which they are ticked."""
    rows = _rows(root)
    boxes: list[tuple[float, float, float, float]] = []  # left, top, width, height
    bottom = 0.0
    for index, row in enumerate(rows):
        texts = [row.title, *_short(row.details)]
        width, height = max(map(len, texts)) * _CHARACTER + 2 * _PAD, len(texts) * _LINE + _PAD
        if index == 0:
            left = top = float(_PAD)
        else:
            above = boxes[row.parent]
            left = above[0] + above[2] + _ACROSS
            top = above[1] if row.parent == index - 1 else bottom + _DOWN
        boxes.append((left, top, width, height))
        bottom = max(bottom, top + height)
    width, height = max(box[0] + box[2] for box in boxes) + _PAD, bottom + _PAD
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="DejaVu Sans Mono, Menlo, monospace" font-size="12">'
    )
    shapes = (shape for row, box in zip(rows, boxes, strict=True) for shape in _shapes(row, box, boxes[row.parent]))
    return "\n".join([head, '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>"])


def _shapes(row: _Row, box: tuple[float, ...], parent: tuple[float, ...]) -> Iterator[str]:
    left, top, width, height = box
    fill, line = _COLOURS[row.category]
    middle = (_LINE + _PAD) / 2
    if row.depth:
        route = f"M{left - _ACROSS:.0f} {parent[1] + middle:.0f}h{_ACROSS // 2}V{top + middle:.0f}H{left:.0f}"
        yield f'<path d="{route}" fill="none" stroke="#6b7280"/>'
    size = f'x="{left:.0f}" y="{top:.0f}" width="{width:.0f}" height="{height:.0f}"'
    yield f'<rect {size} rx="{12 if row.category == "Condition" else 3}" fill="{fill}" stroke="{line}"/>'
    for number, text in enumerate([row.title, *_short(row.details)], 1):
        style = 'font-weight="bold" fill="#111827"' if number == 1 else 'fill="#374151"'
        yield f'<text x="{left + _PAD:.0f}" y="{top + number * _LINE:.0f}" {style}>{escape(text)}</text>'
