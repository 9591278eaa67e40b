"""Who the robot is, what it wants and what it owes, and the loop in which it lives."""

from .conversation.conversation import Heard
from .conversation.replies import Reply
from .memory.key_value_store import KeyValueStore
from .motivation.goals import GoalChosen, GoalEnded
from .runtime.health_announcer import ModeChanged
from .runtime.life import Life
from .runtime.snapshot import State, Summary
from .tasks.agenda import RequestEnded
from .tasks.alerts import AlertRaised
from .tasks.duties import DutyBegan, DutyEnded
from .tasks.task import Task, TaskChanged

__all__ = [
    "AlertRaised",
    "DutyBegan",
    "DutyEnded",
    "GoalChosen",
    "GoalEnded",
    "Heard",
    "KeyValueStore",
    "Life",
    "ModeChanged",
    "Reply",
    "RequestEnded",
    "State",
    "Summary",
    "Task",
    "TaskChanged",
]
