"""What the body can do. Skills know nothing of trees or drives."""

from .body import Body, Said
from .charging import Charge
from .company import ApproachPerson, FindPerson, FollowPerson
from .navigation.dock import Dock, Undock
from .navigation.goto import GoTo
from .performing import Dance, Listen, Say
from .runner import SkillEnded
from .skill import Outcome, Routine, Skill

__all__ = [
    "ApproachPerson",
    "Body",
    "Charge",
    "Dance",
    "Dock",
    "FindPerson",
    "FollowPerson",
    "GoTo",
    "Listen",
    "Outcome",
    "Routine",
    "Said",
    "Say",
    "Skill",
    "SkillEnded",
    "Undock",
]
