"""The node reference, made from the nodes' own declarations."""

import itertools
import textwrap
from collections.abc import Iterable, Iterator

from ..engine.blackboard import UNSET
from ..engine.declaration import NodeType
from ..engine.ports import Port
from ..engine.values import type_name, written

_GROUPS = ("Your own", "Robot", "Errands", "BehaviorTree.CPP", "Nav2")
_WIDTH = 110


def _grouped(kinds: Iterable[NodeType]) -> Iterator[tuple[str, Iterator[NodeType]]]:
    ordered = sorted(kinds, key=lambda kind: (_GROUPS.index(kind.group), kind.category, kind.name))
    return itertools.groupby(ordered, lambda kind: kind.group)


def _port(port: Port) -> str:
    notes = [type_name(port.kind)] + ([] if port.direction == "input" else [port.direction])
    if port.default is not UNSET and port.default not in (None, ""):
        notes.append(f"default {written(port.default)}")
    if port.required:
        notes.append("required")
    return ", ".join(notes)


def _about(kind: NodeType) -> str:
    choice = f" Give {', or '.join(' and '.join(group) for group in kind.one_of)}." if kind.one_of else ""
    return kind.summary + choice + (f" Needs: {', '.join(sorted(kind.needs))}." if kind.needs else "")


def as_table(kinds: Iterable[NodeType]) -> str:
    lines = []
    for group, members in _grouped(kinds):
        lines += ["", group, "-" * len(group)]
        for kind in members:
            lines += textwrap.wrap(
                f"{kind.name:<27} {kind.category:<10} {_about(kind)}", _WIDTH, subsequent_indent=" " * 39
            )
            for port in kind.ports.values():
                text = f"    {port.name:<34} ({_port(port)}) {port.description}"
                lines += textwrap.wrap(text, _WIDTH, subsequent_indent=" " * 39)
    return "\n".join(lines[1:])


def as_markdown(kinds: Iterable[NodeType]) -> str:
    lines = ["# Nodes", "", "`thymos tree nodes --out docs/nodes.md` writes this page."]
    for group, members in _grouped(kinds):
        lines += ["", f"## {group}", "", "| Node | Kind | What it does | Ports |", "|---|---|---|---|"]
        for kind in members:
            ports = [_cell(f"`{port.name}` ({_port(port)}) {port.description}") for port in kind.ports.values()]
            lines.append(f"| `{kind.name}` | {kind.category} | {_cell(_about(kind))} | {'<br>'.join(ports)} |")
    return "\n".join(lines)


def _cell(text: str) -> str:
    return text.strip().replace("|", "\\|").replace("<", "&lt;")
