"""Behaviour trees on py_trees, from BehaviorTree.CPP XML."""

from .base import NodeChanged
from .declaration import node
from .ports import InOut, Out
from .status import SKIPPED
from .tree import Tree, load_tree

__all__ = ["SKIPPED", "InOut", "NodeChanged", "Out", "Tree", "load_tree", "node"]
