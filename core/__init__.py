"""Clock, geometry, grids, events and errors. Knows nothing of robots."""

from .clock import Clock
from .errors import InputError, Problem, ThymosError
from .events import Event, Fault, Notice
from .geometry import Pose

__all__ = ["Clock", "Event", "Fault", "InputError", "Notice", "Pose", "Problem", "ThymosError"]
