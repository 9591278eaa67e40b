"""Who the robot is and what it wants, and the loop in which it lives."""

from .duties import DutyBegan, DutyEnded
from .goals import GoalChosen, GoalEnded
from .hearing import Heard
from .life import Life, State, Summary
from .requests import RequestEnded

__all__ = ["DutyBegan", "DutyEnded", "GoalChosen", "GoalEnded", "Heard", "Life", "RequestEnded", "State", "Summary"]
