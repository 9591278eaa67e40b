"""The messages about the robot's mind: its state, its tree, and its events."""

from ...behaviours.engine.blackboard import UNSET, Entry
from ...behaviours.engine.node import Node, NodeChanged
from ...behaviours.engine.status import RUNNING
from ...behaviours.tree import Tree
from ...core.calendar import format_time_of_day
from ...core.events import Event, Fault, Notice
from ...dialogue.understanding.request_kinds import STOP_KIND
from ...skills.runner import SkillEnded
from ..runtime.snapshot import Snapshot
from ..tasks.alerts import AlertRaised
from ..tasks.task import TaskChanged
from .world_messages import Message

DEBUG, INFO, WARNING, ERROR = 1, 2, 3, 4
LONGEST_VALUE, LONGEST_TEXT = 120, 2000
# A node that last gave RUNNING, and is idle now, was halted.
_LETTERS = {"SUCCESS": "S", "FAILURE": "F", "SKIPPED": "K", "RUNNING": "H"}


def face(snapshot: Snapshot) -> Message:
    feeling = {axis: round(value, 2) for axis, value in snapshot.state.feeling._asdict().items()}
    return {"name": snapshot.name, "mood": snapshot.state.mood, **feeling, "speaking": snapshot.speaking}


def state(snapshot: Snapshot) -> Message:
    needs = [need._replace(drive=round(need.drive, 3), motivation=round(need.motivation, 3)) for need in snapshot.needs]
    return {
        "doing": snapshot.doing,
        "clock": format_time_of_day(snapshot.state.time_of_day),
        "battery": round(snapshot.believed_battery, 3),
        "charging": snapshot.state.charging,
        "paused": snapshot.state.paused,
        "latched": snapshot.latched,
        "waiting": snapshot.is_waiting,
        "held": snapshot.request is not None and snapshot.request.kind is STOP_KIND,
        "needs": [need._asdict() for need in needs],
    }


def logged(event: Event) -> Message:
    details = {key: getattr(event, key, None) for key in ("text", "speaker", "to", "goal", "duty", "why", "ending")}
    if failed := isinstance(event, SkillEnded) and not (event.outcome or event.interrupted):
        details["trouble"] = str(event)
    if isinstance(event, TaskChanged):
        task = event.task
        details |= {"task": task.id, "words": task.words, "by": task.by, "status": task.status, "reason": task.reason}
        details["answer"] = None if task.answer is None else str(task.answer)
    elif isinstance(event, AlertRaised):
        details["task"] = event.task or None
    return {
        "level": WARNING if failed else _level(event),
        "message": str(event)[:LONGEST_TEXT],
        "name": type(event).__name__,
        "file": "",
        "line": 0,
        "details": {key: value[:LONGEST_TEXT] for key, value in details.items() if isinstance(value, str)},
    }


def _level(event: Event) -> int:
    if isinstance(event, Notice):
        return ERROR if isinstance(event, Fault) else WARNING
    return DEBUG if isinstance(event, NodeChanged) else INFO


class TreeView:
    """A tree's nodes in the order in which they are written."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self._grafts = tree.root.context.grafts
        self._nodes = list[Node]()
        rows = list[Message]()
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

    def shows(self, tree: Tree) -> bool:
        return tree is self.tree and tree.root.context.grafts == self._grafts

    def statuses(self) -> Message:
        """R for running; or else how it last ended: S, F, K for skipped, H for halted, or a dot if it never ran."""
        letters = ("R" if node.status is RUNNING else _LETTERS.get(node.last_result.name, ".") for node in self._nodes)
        return {"statuses": "".join(letters)}

    def blackboard(self) -> Message:
        entries = []
        for board, path in self._boards.values():
            for entry in list(board.entries.values()):
                if entry.value is not UNSET:
                    owner = "" if board is self.tree.blackboard else path
                    nodes = self._entries.get(entry, [])
                    entries.append({"key": entry.key, "value": _shown(entry.value), "owner": owner, "nodes": nodes})
        return {"entries": entries}


def _shown(value: object) -> str:
    try:
        return str(value)[:LONGEST_VALUE]
    except Exception:  # a user's own type
        return f"a {type(value).__name__}"
