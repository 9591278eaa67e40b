"""The `arm.camera` section of a robot file."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from ...core.errors import Problem
from ..reading.fields import Positive, vector
from ..reading.section import Section


class ArmCamera(Section):
    """A depth camera that is fixed to the robot, and looks at the arm's work.

    Attributes:
        mount: Its place [m] in the robot's frame, and its roll, pitch and yaw [rad]. A positive pitch looks down.
        post: The foot [m] of a post that carries it. With none, it hangs from something beyond the arm's reach.
        width: In pixels, as is `height`.
        fov: From side to side [rad].
        range: The greatest depth that it measures [m].
        noise: The standard deviation [m] of a depth of 1 m. It grows with the square of the depth.
    """

    mount: Annotated[tuple[float, ...], vector("x, y, z, roll, pitch, yaw")]
    post: Annotated[tuple[float, float], vector("x, y")] | None = None
    width: Annotated[int, Field(ge=64, le=1280)] = 424
    height: Annotated[int, Field(ge=48, le=1024)] = 320
    fov: Annotated[float, Field(ge=0.3, le=2.2)] = 1.6
    range: Positive = 2.5
    noise: Annotated[float, Field(ge=0, le=0.01)] = 0.002

    def problems(self) -> Iterator[Problem]:
        for name, angle in zip(("roll", "pitch", "yaw"), self.mount[3:], strict=True):
            if abs(angle) > math.tau:
                advice = f"Angles are in radians: for {angle:g} degrees, write {math.radians(angle):.2f}."
                yield Problem(self.where("mount"), f"mount: a {name} of {angle:g} is over a whole turn. {advice}")
