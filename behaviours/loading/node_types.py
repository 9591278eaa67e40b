"""Which kinds of node a tree's file would run, found without building it."""

from pathlib import Path

from ...core.errors import InputError
from ..engine.declaration import NodeType
from .registry import Registry
from .tree_file import read_source


def node_types_in(path: Path, registry: Registry) -> list[NodeType]:
    """Those of the main tree and of its subtrees. What is wrong with the file is left for the builder to report."""
    try:
        source = read_source(path)
    except InputError:
        return []
    unvisited = dict(source.trees)
    elements = [] if source.main is None else [unvisited.pop(source.main)]
    for element in elements:
        elements += element.children
        name = element.attributes.get("ID", "") if element.tag == "SubTree" else element.type_name
        if name in unvisited:
            elements.append(unvisited.pop(name))
    return [registry[element.type_name] for element in elements if element.type_name in registry]
