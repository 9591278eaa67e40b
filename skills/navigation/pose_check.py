"""Asking the pose bound whether the robot is surely near somewhere."""

from ...core.errors import ThymosError
from ...core.geometry import wrap
from ..body import Body
from ..skill import Outcome
from .goto import Destination, resolve


def is_within(body: Body, distance: float, angle: float | None, of: Destination | None) -> bool:
    """Whether every pose in the bound is within `distance` [m] and `angle` [rad] of a place, or of the believed pose.

    Of a place with no heading, the angle is from the believed one.
    """
    if not (distance > 0 and (angle is None or angle > 0)):
        raise ThymosError("its distance and its angle must be above 0.")
    pose = body.beliefs.pose
    farthest = body.beliefs.localiser.distance_bound
    most_askew = body.beliefs.localiser.angle_bound
    if of is not None:
        if isinstance(resolved := resolve(body, of, distance), Outcome):
            raise ThymosError(f"{resolved.reason.removesuffix('.')}.")
        place = resolved[0]
        farthest += pose.distance_to(place.point)
        most_askew += 0.0 if place.yaw is None else abs(wrap(place.yaw - pose.yaw))
    return farthest <= distance and (angle is None or most_askew <= angle)
