"""What the body can do. Skills know nothing of trees or drives."""

from .body import Body
from .charging import Charge
from .command_builder import Said
from .contact.endings import ArmHit
from .contact.fingertip_calibration import CalibrateFingertips
from .contact.handling import HandOver, PickUp, PutDown
from .contact.reaching import Reach
from .contact.teaching import CalibrateForceSensor, Guide, LearnThresholds, Replay
from .contact.touching import Comply, Press, Stow, Wipe
from .navigation.dock import Dock, Undock
from .navigation.goto import GoTo
from .people import ApproachPerson, FindPerson, FollowPerson
from .performing import Dance, Listen, Say
from .runner import SkillEnded
from .skill import Cause, Outcome, Routine, Skill
from .teleoperation.teleoperate import Teleoperate

__all__ = [
    "ApproachPerson",
    "ArmHit",
    "Body",
    "CalibrateFingertips",
    "CalibrateForceSensor",
    "Cause",
    "Charge",
    "Comply",
    "Dance",
    "Dock",
    "FindPerson",
    "FollowPerson",
    "GoTo",
    "Guide",
    "HandOver",
    "LearnThresholds",
    "Listen",
    "Outcome",
    "PickUp",
    "Press",
    "PutDown",
    "Reach",
    "Replay",
    "Routine",
    "Said",
    "Say",
    "Skill",
    "SkillEnded",
    "Stow",
    "Teleoperate",
    "Undock",
    "Wipe",
]
