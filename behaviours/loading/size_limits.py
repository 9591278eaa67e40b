"""Measuring a tree with its subtrees expanded, before any of it is built."""

from ...core.errors import Location, refuse
from .tree_file import Source
from .xml_reader import MOST_DEPTH, MOST_NODES, Element


def check_size(where: Location, nodes: int, depth: int) -> None:
    if depth > MOST_DEPTH:
        raise refuse(where, f"with its subtrees, the tree is deeper than the limit of {MOST_DEPTH}.")
    if nodes > MOST_NODES:
        raise refuse(where, f"with its subtrees, the tree has more than the limit of {MOST_NODES:,} nodes.")


def measure(source: Source, element: Element, sizes: dict[Element, int], depth: int = 0) -> int:
    """The number of nodes from an element down. Each definition is counted once, so this is quick for any file."""
    check_size(element.where, 0, depth)
    children = element.children
    if element.tag == "SubTree" and (tree := source.trees.get(element.attributes.get("ID", ""))):
        if tree in sizes:
            return 1 + sizes[tree]
        sizes[tree] = 0  # this stands while it is being counted, and ends a cycle
        children = tree.children
    else:
        tree = None
    total = 0
    for child in children:
        total += measure(source, child, sizes, depth + 1)
        check_size(element.where, total, depth)
    if tree:
        sizes[tree] = total
    return 1 + total
