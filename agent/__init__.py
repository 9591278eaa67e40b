"""Who the robot is and what it wants, and the loop in which it lives."""

from .duties import DutyBegan, DutyEnded
from .goals import GoalChosen, GoalEnded
from .hearing import Heard
from .life import Life
from .replies import Reply
from .requests import RequestEnded
from .standing import State, Summary
from .vigil import ModeChanged

__all__ = [
    "DutyBegan",
    "DutyEnded",
    "GoalChosen",
    "GoalEnded",
    "Heard",
    "Life",
    "ModeChanged",
    "Reply",
    "RequestEnded",
    "State",
    "Summary",
]
