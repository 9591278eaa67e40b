"""The messages about the robot's mind: its state, its tree, and its events."""

from typing import TYPE_CHECKING

from ...behaviours.engine.blackboard import UNSET, Entry
from ...behaviours.engine.node import Node, NodeChanged
from ...behaviours.engine.status import RUNNING
from ...behaviours.tree import Tree
from ...core.calendar import format_time_of_day
from ...core.events import Event, Fault, Notice
from ...skills.runner import SkillEnded
from .world_messages import Message

if TYPE_CHECKING:
    from ..runtime.agent import Agent

DEBUG, INFO, WARNING, ERROR = 1, 2, 3, 4
LONGEST_VALUE, LONGEST_TEXT = 120, 2000
_LETTERS = {
    "SUCCESS": "S",
    "FAILURE": "F",
    "SKIPPED": "K",
    "RUNNING": "H",
}  # one that last ran, and is idle, was halted


def face(agent: "Agent") -> Message:
    mood, name = agent.inner_state.mood, agent.inner_state.personality.name
    feeling = {axis: round(value, 2) for axis, value in mood.feeling._asdict().items()}
    return {"name": name, "mood": str(mood), **feeling, "speaking": agent._body.speaking}


def state(agent: "Agent") -> Message:
    drives, request = agent.inner_state.drives, agent.requests.current
    needs = [
        {"name": name, "drive": round(drives.levels[name], 3), "motivation": round(drives.motivations[name], 3)}
        | dict(zip(("low", "high"), need.desired, strict=True))
        for name, need in agent.inner_state.personality.needs.items()
    ]
    return {
        "doing": agent.account(),
        "clock": format_time_of_day(agent.calendar.now),
        "battery": round(agent.beliefs.battery, 3),
        "charging": agent.beliefs.charging,
        "paused": agent.paused,
        "latched": agent.latched,
        "held": request is not None and request.intent == "stop",
        "needs": needs,
    }


def logged(event: Event) -> Message:
    details = {key: getattr(event, key, None) for key in ("text", "speaker", "to", "goal", "duty", "why", "ending")}
    if failed := isinstance(event, SkillEnded) and not (event.outcome or event.interrupted):
        details["trouble"] = str(event)
    level = ERROR if isinstance(event, Fault) else WARNING if failed or isinstance(event, Notice) else INFO
    return {
        "level": DEBUG if isinstance(event, NodeChanged) else level,
        "message": str(event)[:LONGEST_TEXT],
        "name": type(event).__name__,
        "file": "",
        "line": 0,
        "details": {key: value[:LONGEST_TEXT] for key, value in details.items() if isinstance(value, str)},
    }


class TreeView:
    """A tree's nodes in the order in which they are written."""

    def __init__(self, tree: Tree) -> None:
        self.tree, self._nodes, rows = tree, list[Node](), list[Message]()
        self._entries: dict[Entry, list[int]] = {}  # with the nodes that are wired to each
        pending = [(tree.root, -1)]
        while pending:
            node, parent = pending.pop()
            pending += [(child, len(rows)) for child in reversed(node.nodes)]
            ports = [{"name": key, "wire": wire} for key, wire in node.attributes.items() if key not in ("name", "ID")]
            where = f"{node.where.file.name}:{node.where.line}" if node.where.file else ""
            for wire in node.wires.values():
                if wire.entry:
                    self._entries.setdefault(wire.entry, []).append(len(rows))
            self._nodes.append(node)
            rows.append({"parent": parent, "name": node.name, "type": node.type_name, "where": where, "ports": ports})
        self.structure: Message = {"nodes": rows}
        self._boards = {
            id(node.board): (node.board, node.path.removesuffix(f"/{node.type_name}")) for node in reversed(self._nodes)
        }

    def statuses(self) -> Message:
        """R for running; or else how it last ended: S, F, K for skipped, H for halted, or a dot if it never ran."""
        letters = ("R" if node.status is RUNNING else _LETTERS.get(node.last_result.name, ".") for node in self._nodes)
        return {"statuses": "".join(letters)}

    def blackboard(self) -> Message:
        entries = []
        for board, path in self._boards.values():
            for entry in list(board.entries.values()):
                if entry.value is not UNSET:
                    owner, nodes = "" if board is self.tree.blackboard else path, self._entries.get(entry, [])
                    entries.append({"key": entry.key, "value": _shown(entry.value), "owner": owner, "nodes": nodes})
        return {"entries": entries}


def _shown(value: object) -> str:
    try:
        return str(value)[:LONGEST_VALUE]
    except Exception:  # a user's own type
        return f"a {type(value).__name__}"
