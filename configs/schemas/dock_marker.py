"""The printed marker by which a robot with a camera finds its dock."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from ...core.errors import Problem
from ...core.geometry import Pose
from ..reading.fields import Count, Positive
from ..reading.section import Section

MARKERS_IN_FAMILY = {"apriltag_36h11": 587, "aruco_4x4": 1000, "aruco_5x5": 1000, "aruco_6x6": 1000}


class DockMarker(Section):
    """A square marker that stands upright on the dock, and faces the docked robot.

    Attributes:
        size: The side of its black square [m].
        ahead: From the centre of the docked robot to the marker's middle [m], as is `left`.
        height: Of its middle, above the floor [m].
    """

    family: Literal["apriltag_36h11", "aruco_4x4", "aruco_5x5", "aruco_6x6"] = "apriltag_36h11"
    id: Count = 0
    size: Annotated[float, Field(ge=0.02, le=0.6)] = 0.14
    ahead: Annotated[float, Field(gt=0, le=2)]
    left: Annotated[float, Field(ge=-1, le=1)] = 0.0
    height: Positive

    def problems(self) -> Iterator[Problem]:
        if self.id >= (count := MARKERS_IN_FAMILY[self.family]):
            yield Problem(self.where("id"), f"the ids of {self.family} run from 0 to {count - 1}.")
        if self.height < self.size / 2:
            yield Problem(self.where("height"), "`height` is that of the marker's middle, so it is over half its size.")

    def pose_on(self, dock: Pose) -> Pose:
        """Where the marker is and the way that it faces, given the pose of the docked robot."""
        return dock.outward(self.ahead, self.left, math.pi)

    def dock_under(self, marker: Pose) -> Pose:
        """The inverse of `pose_on`."""
        return marker.outward(self.ahead, self.left, math.pi)
