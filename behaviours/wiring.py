"""Joining an element's attributes to its node type's ports, and noting all that is wrong with them."""

from collections.abc import Iterable
from typing import Any

from ..configs.robot import load_robot
from ..configs.shipped import shipped
from ..core.errors import Location, Problem, nearest, suggest
from .blackboard import UNSET, Blackboard
from .context import Context
from .declaration import NodeType
from .ports import Port, Wire, key_in
from .values import convert
from .xml_reader import Element

NOT_PORTS = ("name", "ID")


class Wiring:
    def __init__(self, context: Context, problems: list[Problem]) -> None:
        self._context, self._problems = context, problems

    def wire(self, element: Element, kind: NodeType, board: Blackboard) -> dict[str, Wire]:
        given = {name: text for name, text in element.attributes.items() if name not in NOT_PORTS and name[0] != "_"}
        misspelt = set()
        for name in [name for name in given if name not in kind.ports]:
            misspelt.add(nearest(name, kind.ports))
            self._error(element.at(name), f'{kind.name} has no port "{name}". {suggest(name, kind.ports, "ports")}')
        self._check_given(element, kind, {*given, *filter(None, misspelt)})
        self._check_parts(element, kind)
        return {name: self._join(element, kind, port, given.get(name), board) for name, port in kind.ports.items()}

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
        if isinstance(fallback, str) and key_in(fallback, port.name):
            text, fallback = fallback if text is None else text, UNSET
        if text is None:
            return Wire(port, None, fallback)
        if key := key_in(text, port.name):
            return Wire(port, board.entry(key), fallback)
        where = element.at(port.name)
        if port.direction == "output":
            if text.strip():
                self._error(where, f'{port.name} is an output of {kind.name}. Name an entry: {port.name}="{{{text}}}".')
            return Wire(port)
        try:
            literal = convert(text, port.kind)
        except ValueError as error:
            self._error(
                where, f"{port.name} of {kind.name}: {error}".removesuffix(".") + "." * (not str(error).endswith("?"))
            )
            return Wire(port, None, fallback)
        self._check_name(literal, port.kind, where)
        return Wire(port, None, literal)

    def _check_name(self, name: Any, kind: Any, where: Location) -> None:
        known = self._context.vocabularies.get(kind)
        if known and not (known.knows(name) if known.knows else name in known.names):
            message = (
                f'there is no {known.singular} called "{name}". {suggest(name, known.names, known.singular + "s")}'
            )
            self._problems.append(Problem(where, message, "error" if known.binding else "warning"))


def _listed(parts: Iterable[str]) -> str:
    return " and ".join(f"{'an' if part[0] in 'aeiou' else 'a'} {part}" for part in sorted(parts))
