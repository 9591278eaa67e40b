"""Joining an element's attributes to its node type's ports, and noting all that is wrong with them."""

from collections.abc import Iterable
from typing import Any, get_args, get_origin

from ...configs.schemas.robot import load_robot
from ...configs.shipped import shipped
from ...core.errors import Location, Problem, nearest, suggest
from ..engine.blackboard import UNSET, Blackboard, Entry
from ..engine.conditions import ATTRIBUTES, BEFORE, Conditions
from ..engine.context import Context
from ..engine.declaration import NodeType
from ..engine.ports import Port, Wire, key_in
from ..engine.values import Xyz, convert, underlying
from ..nodes.blackboard import ScriptText, WatchedKey, WrittenKey
from ..script.compiler import Code
from ..script.parser import ScriptError
from .arm_values import arm_value_problems
from .dataflow import Dataflow
from .dialect import RENAMED_PORTS
from .xml_reader import Element

_OTHER_ATTRIBUTES = ("_autoremap", "_description", "_uid", "_fullpath", "_collapsed")  # ours, and those of editors
_COUNTS = ("success_count", "failure_count", "max_failures")
_WAYS = {"down": "0;0;-1", "up": "0;0;1"}
_LEVEL_WAYS = {"forward": "1;0;0", "ahead": "1;0;0", "back": "-1;0;0", "left": "0;1;0", "right": "0;-1;0"}


class Wiring:
    """The part of loading that joins each element's attributes to ports, entries and scripts.

    It adds what is wrong to `problems`, and notes each read and write in `dataflow`.
    """

    def __init__(self, context: Context, problems: list[Problem]) -> None:
        self._context = context
        self._problems = problems
        self.dataflow = Dataflow()

    def conditions(self, element: Element, board: Blackboard) -> Conditions | None:
        scripts = {}
        for name, text in element.attributes.items():
            if name in ATTRIBUTES:
                if text.strip() and (script := self._script(text, name, element.at(name), board)):
                    scripts[name] = script
            elif (
                name[0] == "_"
                and name not in _OTHER_ATTRIBUTES
                and (element.version, name) != (3, "__shared_blackboard")
            ):
                advice = suggest(name, [*ATTRIBUTES, "_autoremap"], "attributes that do")
                self._problems.append(
                    Problem(element.at(name), f"{name} means nothing, and is ignored. {advice}", "warning")
                )
        return Conditions(scripts) if scripts else None

    def wire_unknown_ports(self, element: Element, board: Blackboard) -> None:
        """For a node whose ports are not known: it may write any entry that it names."""
        for name, text in element.ports.items():
            if key := key_in(text, name):
                self.dataflow.wrote(entry := board.entry(key))
                entry.wired = True

    def wire(self, element: Element, kind: NodeType, board: Blackboard) -> dict[str, Wire]:
        given = element.ports
        misspelt = set()
        for name in [name for name in given if name not in kind.ports]:
            misspelt.add(meant := nearest(name, kind.ports))
            advice = suggest(name, kind.ports, "ports")
            if kind.name == "Parallel" and name in RENAMED_PORTS:
                advice = f"Version 4 calls it {RENAMED_PORTS[name]}."
            elif not meant and (condition := nearest(f"_{name}", ATTRIBUTES)) and len(name) >= len(condition) - 1:
                advice = f'Did you mean "{condition}"?'
            self._error(element.at(name), f'{kind.name} has no port "{name}". {advice}')
        self._check_given(element, kind, {*given, *filter(None, misspelt)})
        self._check_parts(element, kind)
        wires = {name: self._join(element, kind, port, given.get(name), board) for name, port in kind.ports.items()}
        robot = self._context.robot
        self._problems += arm_value_problems(element, kind, wires, robot.arm if robot else None)
        return wires

    def _error(self, where: Location, message: str) -> None:
        self._problems.append(Problem(where, message))

    def _check_given(self, element: Element, kind: NodeType, given: set[str]) -> None:
        for port in kind.ports.values():
            if port.required and port.name not in given:
                self._error(element.where, f'{kind.name} needs {port.name}="...". {port.description}'.strip())
        started = [group for group in kind.one_of if given.intersection(group)]
        if kind.one_of and (len(started) != 1 or not given.issuperset(started[0])):
            choices = ", or ".join(" and ".join(group) for group in kind.one_of)
            self._error(element.where, f"{kind.name} needs exactly one of: {choices}.")

    def _check_parts(self, element: Element, kind: NodeType) -> None:
        robot = self._context.robot
        if robot and (missing := kind.needs - robot.parts):
            others = [name for name in shipped("robot") if missing <= load_robot(name).parts]
            advice = f" Robots that would do: {', '.join(others)}." if others else ""
            lacks = f'{kind.name} needs {_listed(missing)}, and the robot "{robot.name}" has none.'
            self._error(element.where, lacks + advice)

    def _join(self, element: Element, kind: NodeType, port: Port, text: str | None, board: Blackboard) -> Wire:
        fallback = port.default
        where = element.at(port.name)
        if isinstance(fallback, str) and key_in(fallback, port.name):
            text = fallback if text is None else text
            fallback = UNSET
        if text is None or (not text.strip() and underlying(port.kind) not in (str, Any, object) and not port.required):
            # Editors save unset ports as "".
            return Wire(port, board.entry(port.implied) if port.implied else None, fallback)
        key = key_in(text, port.name)
        if key is None and port.direction == "output" and element.version == 3:
            key = text.strip()
        if key:
            return Wire(port, self._entry(board.entry(key), kind, port, where), fallback, self._context.may_assume_zero)
        if port.direction == "output":
            if text.strip():
                self._error(where, f'{port.name} is an output of {kind.name}. Name an entry: {port.name}="{{{text}}}".')
            return Wire(port)
        if port.kind is ScriptText:
            return Wire(port, None, self._script(text, port.name, where, board))
        try:
            literal = convert(text, port.kind)
        except ValueError as error:
            stop = "" if str(error).endswith("?") else "."
            advice = _how_to_write(text, port) if stop else ""
            self._error(where, f"{port.name} of {kind.name}: {error}{stop}{advice}")
            return Wire(port, None, fallback)
        if port.kind is WrittenKey:
            self.dataflow.wrote(board.entry(literal))
        elif port.kind is WatchedKey:
            self.dataflow.read(board.entry(literal), where, kind.name)
        elif kind.standard and port.name.endswith("msec") and literal < 0:
            self._error(where, f"{port.name} of {kind.name} cannot be below 0.")
        elif kind.standard and port.name in _COUNTS and literal > len(element.children):
            self._error(where, f"{port.name} is {literal}, and {kind.name} has only {len(element.children)} children.")
        self._check_name(literal, port.kind, where)
        return Wire(port, None, literal)

    def _entry(self, entry: Entry, kind: NodeType, port: Port, where: Location) -> Entry:
        entry.wired = True
        if port.direction == "input" or (kind.standard and port.direction == "inout"):
            self.dataflow.read(entry, where, kind.name)
        else:
            self.dataflow.wrote(entry)
        if port.kind in (WrittenKey, ScriptText):
            self.dataflow.indirect.append(entry)
        if clash := self.dataflow.declare(entry, port.kind, where):
            self._error(where, clash)
        return entry

    def _script(self, text: str, attribute: str, where: Location, board: Blackboard) -> Code | None:
        try:
            script = Code(text, board, self._context)
        except ScriptError as error:
            self._error(where, f"the script in {attribute} does not parse: {error}")
            return None
        for entry in script.reads:
            self.dataflow.read(entry, where, f"the script in {attribute}")
        for entry in script.writes:
            self.dataflow.wrote(entry)
        if attribute in (*BEFORE, "if") and script.statements[-1].form == "=":
            self._problems.append(
                Problem(where, f"the test in {attribute} assigns with =. To compare, write ==.", "warning")
            )
        return script

    def _check_name(self, name: Any, kind: Any, where: Location) -> None:
        for item in name if get_origin(kind) is list else ():
            self._check_name(item, get_args(kind)[0], where)
        known = self._context.vocabularies.get(kind)
        if known and not (known.knows(name) if known.knows else name in known.names):
            message = (
                f'there is no {known.singular} called "{name}". {suggest(name, known.names, known.singular + "s")}'
            )
            self._problems.append(Problem(where, message, "error" if known.binding else "warning"))


def _how_to_write(text: str, port: Port) -> str:
    """What a word in the place of a literal may have been meant as."""
    word = text.strip().lower()
    if port.kind is Xyz and word in _WAYS:
        return f' For {word}, write "{_WAYS[word]}".'
    if port.kind is Xyz and word in _LEVEL_WAYS:
        return f' In the robot\'s frame, {word} is "{_LEVEL_WAYS[word]}".'
    return f" For an entry, write {{{text}}}." if text.isidentifier() else ""


def _listed(parts: Iterable[str]) -> str:
    return " and ".join(f"{'an' if part[0] in 'aeiou' else 'a'} {part}" for part in sorted(parts))
