"""Behaviour trees on py_trees, from BehaviorTree.CPP XML."""

from .engine.declaration import node
from .engine.node import NodeChanged
from .engine.ports import InOut, Out
from .engine.status import SKIPPED
from .tree import Tree, load_tree

__all__ = ["SKIPPED", "InOut", "NodeChanged", "Out", "Tree", "load_tree", "node"]
