"""What an arm's plan starts from: its pose, what it holds, and all that it knows to be round it."""

import math
from typing import NamedTuple

import numpy as np

from ....configs.maps.site import Site
from ....core.arrays import Floats
from ....core.geometry import Pose
from ....core.hinge_chain import rotation
from ..shaping.move import Shaping

NO_POINTS = np.zeros((0, 3))


def turn_about_z(yaw: float) -> Floats:
    return rotation(0.0, 0.0, yaw)


def to_map(base: Pose, points: Floats) -> Floats:
    """Of points in the frame of a robot that stands at `base`."""
    return points @ turn_about_z(base.yaw).T + (base.x, base.y, 0.0)


def from_map(base: Pose, points: Floats) -> Floats:
    return (points - (base.x, base.y, 0.0)) @ turn_about_z(base.yaw)


class WorkSurface(NamedTuple):
    """A point of work, and the way into it."""

    point: Floats
    axis: Floats


class Cuboid(NamedTuple):
    """The box round a thing.

    Attributes:
        centre: Its middle [m].
        frame: Its axes, as columns. The third points up when the thing stands upright.
        half: Half its size [m] along each.
    """

    centre: Floats
    frame: Floats
    half: Floats

    def in_frame(self, origin: Floats, frame: Floats) -> "Cuboid":
        """As it lies in another frame, such as that of the tool's `point` and `frame`."""
        return Cuboid((self.centre - origin) @ frame, frame.T @ self.frame, self.half)

    def out_of_frame(self, origin: Floats, frame: Floats) -> "Cuboid":
        return Cuboid(origin + frame @ self.centre, frame @ self.frame, self.half)


class RememberedHit(NamedTuple):
    """A place on the map at which the arm ran into something.

    Attributes:
        point: Where [m].
        into: The direction from the arm into the thing.
        heading: The direction in which that part of the arm was going.
        link: The link that hit it.
        angles, speeds: The joints' as it did so [rad, rad/s].
        confirmed: Whether the arm has met something there twice, so that it was no passing push.
    """

    point: Floats
    into: Floats
    heading: Floats
    link: str
    angles: Floats
    speeds: Floats
    confirmed: bool = False


class PlanningScene(NamedTuple):
    """What a plan starts from. It is never changed, so a worker may read it.

    Attributes:
        pose: The joints' angles [rad].
        payload: The mass [kg] that is held.
        surface: The one that is being worked on.
        site: The map, with its walls and furniture.
        base: Where the robot stands on it.
        obstacles: Points [m] of all that is seen to be solid, in the robot's frame.
        held: What is carried, in the frame of the tool's point. It is kept upright.
        exempt: The thing to be grasped, in the robot's frame. Straight tool lines may touch it, and other moves not.
        opening: Between the fingers [m]. By default they are wide open.
        hits: What the arm has run into.
        shaping: How the moves are to be shaped.
    """

    pose: Floats
    payload: float = 0.0
    surface: WorkSurface | None = None
    site: Site | None = None
    base: Pose = Pose(0.0, 0.0)
    obstacles: Floats = NO_POINTS
    held: Cuboid | None = None
    exempt: Cuboid | None = None
    opening: float = math.inf
    hits: tuple[RememberedHit, ...] = ()
    shaping: Shaping = Shaping()

    def seen_from(self, base: Pose) -> "PlanningScene":
        """The same surroundings, if the robot stood elsewhere on the map."""
        there = self.base.inward(*base)
        origin = np.array([there.x, there.y, 0.0])
        frame = turn_about_z(there.yaw)
        surface = self.surface and WorkSurface((self.surface.point - origin) @ frame, self.surface.axis @ frame)
        exempt = self.exempt and self.exempt.in_frame(origin, frame)
        return self._replace(base=base, obstacles=from_map(there, self.obstacles), surface=surface, exempt=exempt)
