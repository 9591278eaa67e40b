"""Behaviour trees on py_trees, from BehaviorTree.CPP XML.

`engine` is what nodes are made of, `loading` turns files into trees, `script` is the script language, `nodes` holds the
built-in nodes, and `tools` draws, lists and tries trees.
"""

from .engine.declaration import node
from .engine.node import NodeChanged
from .engine.ports import InOut, Out
from .engine.status import SKIPPED
from .tree import Tree, load_tree

__all__ = ["SKIPPED", "InOut", "NodeChanged", "Out", "Tree", "load_tree", "node"]
