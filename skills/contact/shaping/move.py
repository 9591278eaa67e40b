"""What a shape is given to work on."""

from collections.abc import Callable
from typing import NamedTuple

from ....configs.schemas.arm_moves import MoveShape
from ....core.arrays import Floats

ClearTest = Callable[[Floats, Floats], bool]  # whether the arm may go straight from one pose to another


class Shaping(NamedTuple):
    """How a skill wants its moves shaped.

    Attributes:
        shape: With none, it is the robot file's.
        slack: How far the tool may be tilted from the way that it points at each waypoint [rad].
        seconds: The least that a move is to take.
        report: Is given a sentence when a move does not get its shape. It is called in the planner's thread.
    """

    shape: MoveShape | None = None
    slack: float = 0.0
    seconds: float = 0.0
    report: Callable[[str], None] | None = None
