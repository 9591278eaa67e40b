"""The keys of a robot file's `arm` that bear on how its moves are shaped."""

from typing import Annotated, Literal

from pydantic import Field

from ..reading.section import Section

MoveShape = Literal["quintic", "minimum_snap", "balanced", "input_shaped", "minimum_energy"]


class FlexibleMast(Section):
    """A mast that bends, as a spring and a damper at the arm's `mount`, about each level axis.

    Attributes:
        stiffness: The moment that leans it by a radian [N m/rad].
        damping: The moment that resists a radian a second [N m s/rad].
    """

    stiffness: Annotated[float, Field(gt=0, le=1e5)]
    damping: Annotated[float, Field(gt=0, le=1e3)] = 1.0
