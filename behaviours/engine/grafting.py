"""Running the trees that a personality names, as branches of its root."""

from pathlib import Path

from .node import Binding, Node, NodeError
from .status import FAILURE, RUNNING, Result


def tick_isolated(child: Node) -> Result:
    """Tick a branch to its end. An exception in it fails that branch alone, and the rest of the tree lives on."""
    try:
        result = child.execute()
    except NodeError as error:
        child.context.fault(error)
        result = FAILURE
    if result is not RUNNING:
        child.reset()
    return result


def graft(parent: Node, binding: Binding, name: str, file: Path) -> Node:
    tree = binding.graft(file)
    tree.name = name if tree.name == tree.type_name else tree.name
    parent.adopt(tree)
    return tree
