"""Who the robot is, what it wants and what it owes, and the loop in which it lives."""

from .conversation.conversation import Heard
from .conversation.replies import Reply
from .motivation.goals import GoalChosen, GoalEnded
from .runtime.health_announcer import ModeChanged
from .runtime.life import Life
from .runtime.snapshot import State, Summary
from .tasks.duties import DutyBegan, DutyEnded
from .tasks.requests import RequestEnded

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
