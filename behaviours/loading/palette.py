"""<TreeNodesModel>, Groot2's palette: reading another project's nodes from one, and writing ours as one."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from ...core.errors import InputError, refuse
from ..engine.blackboard import UNSET
from ..engine.declaration import NodeType
from ..engine.node import MANY, Category
from ..engine.ports import Direction, Port
from ..engine.values import underlying, written
from .tree_file import read_source
from .xml_reader import Element

DIRECTIONS: dict[str, Direction] = {
    "input_port": "input",
    "output_port": "output",
    "inout_port": "inout",
    "bidirectional_port": "inout",
}
_CATEGORIES: dict[str, tuple[Category, tuple[int, int]]] = {
    "Action": ("Action", (0, 0)),
    "Condition": ("Condition", (0, 0)),
    "Decorator": ("Decorator", (1, 1)),
    "Control": ("Control", (1, MANY)),
}
_WHOLE = re.compile(r"(?:std::)?(?:u?int\d*(?:_t)?|size_t|(?:unsigned|long|short)(?: (?:int|long|short))*)")
_CPP = {int: "int", float: "double", bool: "bool", str: "std::string"}


def read_palette(path: Path) -> dict[str, NodeType]:
    """Node types that can be checked, and have nothing to run."""
    source = read_source(path)
    if errors := [problem for problem in source.problems if problem.level == "error"]:
        raise InputError(*errors)
    if not source.models:
        raise refuse(source.where, "a palette has a <TreeNodesModel> with nodes in it, and this file has none.")
    return {name: declared for name, model in source.models.items() if (declared := from_model(model))}


def read_palettes(paths: Iterable[Path]) -> dict[str, NodeType]:
    return {name: kind for path in paths for name, kind in read_palette(path).items()}


def from_model(model: Element) -> NodeType | None:
    if model.tag not in _CATEGORIES:
        return None
    ports = {
        name: Port(
            name, _kind(port.attributes.get("type", "")), None, " ".join(port.text.split()), DIRECTIONS[port.tag]
        )
        for port in model.children
        if port.tag in DIRECTIONS and (name := port.attributes.get("name"))
    }
    category, takes = _CATEGORIES[model.tag]
    return NodeType(model.attributes["ID"], category, ports, None, takes=takes)


def _kind(cpp: str) -> Any:
    return int if _WHOLE.fullmatch(cpp) else {"double": float, "float": float, "bool": bool}.get(cpp, Any)


def write_palette(kinds: Iterable[NodeType]) -> str:
    root = ElementTree.Element("root", BTCPP_format="4")
    models = ElementTree.SubElement(root, "TreeNodesModel")
    for kind in kinds:
        model = ElementTree.SubElement(models, kind.category, ID=kind.name)
        for port in kind.ports.values():
            attributes = {"name": port.name, "type": _CPP.get(underlying(port.kind), "std::string")}
            if port.kind in (Any, object):
                del attributes["type"]
            if port.default is not UNSET and port.default is not None:
                attributes["default"] = written(port.default)
            ElementTree.SubElement(model, f"{port.direction}_port", attributes).text = port.description
    ElementTree.indent(root)
    return ElementTree.tostring(root, "unicode")
