"""Clock, geometry, grids, events and errors. Knows nothing of robots."""

from .errors import InputError, Problem, ThymosError
from .events import Event, Fault, Notice
from .geometry import Pose

__all__ = ["Event", "Fault", "InputError", "Notice", "Pose", "Problem", "ThymosError"]
