"""The `fingertips` section of an arm's tool."""

from typing import Annotated, Literal

from pydantic import Field

from ..reading.fields import VectorField
from ..reading.section import Section


class Fingertips(Section):
    """Tactile sensors in the faces of a gripper's two fingers.

    Attributes:
        stud: The middle of the ball on which they are calibrated [m], in the robot's frame.
        margin: Of the grip over the force at which the thing would slip.
        noise: Of each signal [N].
        uncalibrated: How it grips until then. `gentle` trusts the design's figures, with a wider margin.
        error: The share by which simulated ones differ from their design. The robot is not told how.
    """

    stud: VectorField | None = None
    margin: Annotated[float, Field(ge=1.1, le=10)] = 1.4
    noise: Annotated[float, Field(ge=0.015, le=0.2)] = 0.02
    uncalibrated: Literal["gentle", "firm"] = "gentle"
    error: Annotated[float, Field(ge=0, le=0.3)] = 0.15
