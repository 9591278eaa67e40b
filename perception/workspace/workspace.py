"""What an arm knows of the space that it works in, after a look."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Flags, Floats
from .depth_view import DepthView
from .free_spots import free_spots
from .rays import RayHits, cast
from .standing_things import StandingThing
from .surfaces import LevelSurface


@dataclass(frozen=True, eq=False)
class Workspace:
    """What an arm knows of the space that it works in, in the robot's frame. Any thread may use it.

    Attributes:
        points: N x 3, a centimetre apart, on all that is solid but the floor, the robot and what it holds.
        surfaces: From the highest to the lowest. The floor is one.
        things: Those that stand on them.
        view: The picture, with what the arm hides filled in from earlier ones. None if nothing has been seen.
    """

    points: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    surfaces: tuple[LevelSurface, ...] = ()
    things: tuple[StandingThing, ...] = ()
    view: DepthView | None = None

    def seen_free(self, points: Floats) -> Flags:
        """Whether the camera saw past each point. One that is hidden, or out of view, is not free."""
        return self.view.is_free(points) if self.view else np.zeros(points.shape[:-1], bool)

    def is_in_view(self, points: Floats) -> Flags:
        """Whether the camera shows anything in the direction of each point, other than the robot itself."""
        return np.isfinite(self.view.gaps(points)) if self.view else np.zeros(points.shape[:-1], bool)

    def first_surface(self, starts: Floats, direction: Floats, length: float) -> RayHits:
        """Along lines from one start or N, in a unit `direction`, for a `length` [m]."""
        starts = np.atleast_2d(starts)
        if self.view is None:
            return RayHits(np.full(len(starts), np.nan), np.zeros(len(starts), bool))
        return cast(self.view, starts, direction, length)

    def thing_at(self, point: Floats, within: float = 0.0) -> StandingThing | None:
        """The thing whose box is nearest to a point, if that is `within` this distance [m]."""

        def distance(thing: StandingThing) -> float:
            outside = abs((point - thing.centre) @ thing.box.frame) - thing.size / 2
            return float(np.linalg.norm(np.maximum(outside, 0)) + min(outside.max(), 0))

        nearest = min(self.things, key=distance, default=None)
        return nearest if nearest and distance(nearest) <= within else None

    def surface_at(self, point: Floats, within: float = 0.05) -> LevelSurface | None:
        """The surface that is nearest in height to a point, if the point is `within` this distance [m] of it."""

        def rise(surface: LevelSurface) -> float:
            return abs(float(point[2] - surface.height_at(point)))

        near = [surface for surface in self.surfaces if rise(surface) <= within and surface.covers(point, within)]
        return min(near, key=rise, default=None)

    def free_spots(
        self,
        surface: LevelSurface,
        size: Sequence[float] | Floats,
        near: Floats,
        yaw: float = 0.0,
        margin: float = 0.02,
        headroom: float = 0.25,
        count: int = 20,
    ) -> Floats:
        """Points on a surface where a box of this `size` [m] could stand, the nearest to `near` first.

        It has `margin` [m] of bare surface all round it, and `headroom` [m] over it. Call this in the worker.
        """
        if self.view is None:
            return np.zeros((0, 3))
        room = np.add(size, (2 * margin, 2 * margin, headroom))
        return free_spots(self.view, self.points, surface, room, yaw, near, count)
