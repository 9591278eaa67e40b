"""What every layer may use: time, geometry, grids, events, errors and loading of models.

It knows nothing of robots.
"""

from .calendar import LocalTime
from .clock import Clock
from .errors import InputError, Problem, ThymosError
from .events import Event, Fault, Notice
from .geometry import Pose

__all__ = ["Clock", "Event", "Fault", "InputError", "LocalTime", "Notice", "Pose", "Problem", "ThymosError"]
