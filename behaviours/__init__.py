"""Behaviour trees on py_trees, from BehaviorTree.CPP XML."""

from .base import NodeChanged
from .declaration import node
from .ports import InOut, Out

__all__ = ["InOut", "NodeChanged", "Out", "node"]
