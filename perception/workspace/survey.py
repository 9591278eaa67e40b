"""Pictures into a workspace: the robot is taken out of each, and what it hides is filled in from earlier ones."""

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...configs.schemas.arm_camera import ArmCamera
from ...core.arrays import Floats
from ...core.geometry import Pose, points_outward, wrap
from ...hal.bodies.arm_camera import ArmDepth, camera_pose
from .boxes import OrientedBox
from .depth_view import DepthView, smoothed
from .self_filter import ArmShape, SelfFilter
from .solids import SPACING, solid_points
from .standing_things import find_things
from .surfaces import find_surfaces, level_pixels
from .workspace import Workspace

MEMORY = 120.0  # s for which what is hidden is taken to be as it was
OWN = 0.015  # m from the robot within which a pixel shows the robot
BEYOND_REACH = 0.45  # m that are surveyed too, so that a place to stand can be chosen
SAME_STAND = 0.003  # m by which the base may have moved, for two pictures to be laid on each other
KEPT_WITHIN = 0.6  # m by which it may have moved, for points to be kept; the odometry is then out by a centimetre
TURN_LEVER = 0.6  # m; a turn counts as the motion that it gives to a point at this distance
BEHIND = 0.03  # m behind what is now shown, from which an earlier point is hidden and not merely measured again
MOST_EARLIER = 4


def shift(start: Pose, end: Pose) -> float:
    """How far [m] a move of the base shifts the arm's work."""
    return start.distance_to(end.point) + TURN_LEVER * abs(wrap(end.yaw - start.yaw))


class EarlierPoints(NamedTuple):
    """Points in the frame that the robot had at `pose`, and the `time` [s] at which they were seen."""

    points: Floats
    pose: Pose
    time: float


class WorkspaceSurvey(NamedTuple):
    """A workspace, with what the next look needs in order to add to it.

    Attributes:
        latest: The points that its own view gave, and the pose by dead reckoning that it belongs to.
        seen_at: When each pixel of that view was last seen [s].
        earlier: The other points, which are from other poses, or of things that the arm has set down.
    """

    workspace: Workspace
    latest: EarlierPoints
    seen_at: Floats
    earlier: tuple[EarlierPoints, ...]


class LoadChange(NamedTuple):
    """A thing that the arm has taken from a place, or `left` there. The `box` is in the robot's frame at that time."""

    box: OrientedBox
    left: bool


class Surveyor:
    """The maker of surveys from an arm's pictures. One thread at a time may use it."""

    def __init__(self, camera: ArmCamera, body: SelfFilter) -> None:
        self._camera = camera
        self._body = body
        self._radius = body.reach + BEYOND_REACH

    def survey(
        self,
        picture: ArmDepth,
        shapes: list[ArmShape],
        pose: Pose,
        time: float,
        before: WorkspaceSurvey | None = None,
        changes: tuple[LoadChange, ...] = (),
    ) -> WorkspaceSurvey:
        """The arm had one of the `shapes` in the picture. `changes` are those since the survey `before`."""
        view, own = self._without_robot(picture, shapes)
        seen_at = np.full(own.shape, time)
        earlier: list[EarlierPoints] = []
        if before and (old := before.workspace.view):
            earlier, old = _changed(before, old, changes)
            if shift(before.latest.pose, pose) <= SAME_STAND and old.lens == view.lens:
                pose = before.latest.pose
                is_hidden = np.isnan(view.depths) & ndimage.binary_dilation(own > 0, iterations=2)
                is_kept = is_hidden & ~(old.depths < own) & (time - before.seen_at < MEMORY)
                view = view.with_depths(np.where(is_kept, old.depths, view.depths))
                seen_at[is_kept] = before.seen_at[is_kept]
                earlier.pop()
        x, y, _ = np.moveaxis(view.points, -1, 0)
        wanted = x * x + y * y < self._radius**2
        level = level_pixels(view) & wanted
        surfaces = find_surfaces(view, level)
        things = find_things(view, wanted, level, surfaces)
        latest = EarlierPoints(self._outside_arm(solid_points(view, wanted, surfaces), shapes[-1]), pose, time)
        kept = [_still_hidden(one, view, pose) for one in earlier if _is_valid(one, pose, time)]
        kept = [one for one in kept if len(one.points)][-MOST_EARLIER:]
        remembered = [self._outside_arm(_seen_from(one, pose), shapes[-1]) for one in kept]
        workspace = Workspace(np.vstack([latest.points, *remembered]), tuple(surfaces), tuple(things), view)
        return WorkspaceSurvey(workspace, latest, seen_at, tuple(kept))

    def _without_robot(self, picture: ArmDepth, shapes: list[ArmShape]) -> tuple[DepthView, Floats]:
        """The view, and the depth of the robot in each pixel that shows it, less its margin. Elsewhere that is NaN."""
        camera = self._camera
        view = DepthView(smoothed(picture.depths, camera.noise), picture.lens, *camera_pose(camera), camera.noise)
        points = view.points.reshape(-1, 3)
        is_own = np.any([self._body.is_own(points, shape, OWN) for shape in shapes], axis=0).reshape(view.depths.shape)
        return view.with_depths(np.where(is_own, np.nan, view.depths)), np.where(is_own, view.depths - OWN, np.nan)

    def _outside_arm(self, points: Floats, shape: ArmShape) -> Floats:
        """Nothing can be where the arm is. The size of its load is less sure, so that clears nothing."""
        return points[~self._body.is_own(points, shape._replace(load=None), 0.0)]


def _changed(
    before: WorkspaceSurvey, view: DepthView, changes: tuple[LoadChange, ...]
) -> tuple[list[EarlierPoints], DepthView]:
    """All of a survey's points, with its latest last, and its view, as the arm's own work has left them."""
    _, pose, time = before.latest
    earlier = [*before.earlier, before.latest]
    for box, left in changes:
        if left:
            earlier.insert(-1, EarlierPoints(box.skin(SPACING), pose, time))
            view = view.with_depths(np.where(_is_behind(view, box), np.nan, view.depths))
        else:
            earlier = [_without(one, box, pose) for one in earlier]
            underside = box._replace(centre=box.centre - box.frame[:, 2] * box.size[2] / 2, size=box.size * (1, 1, 0))
            earlier.insert(-1, EarlierPoints(underside.skin(SPACING), pose, time))  # what it stood on is still there
            view = view.with_depths(np.where(box.contains(view.points, SPACING), np.nan, view.depths))
    return earlier, view


def _without(earlier: EarlierPoints, box: OrientedBox, pose: Pose) -> EarlierPoints:
    return earlier._replace(points=earlier.points[~box.contains(_seen_from(earlier, pose), SPACING)])


def _is_behind(view: DepthView, box: OrientedBox) -> Floats:
    """Whether each pixel's ray goes through a box before it ends, by the method of slabs."""
    start = (view.origin - box.centre) @ box.frame
    with np.errstate(divide="ignore", invalid="ignore"):
        rays = (view.points - view.origin) @ box.frame
        one, other = (-box.size / 2 - start) / rays, (box.size / 2 - start) / rays
    return np.minimum(one, other).max(axis=-1) < np.minimum(np.maximum(one, other).min(axis=-1), 1.0)


def _is_valid(earlier: EarlierPoints, pose: Pose, time: float) -> bool:
    return time - earlier.time < MEMORY and shift(earlier.pose, pose) < KEPT_WITHIN


def _seen_from(earlier: EarlierPoints, pose: Pose) -> Floats:
    level = points_outward(pose.inward(*earlier.pose), earlier.points[:, :2])
    return np.column_stack([level, earlier.points[:, 2]])


def _still_hidden(earlier: EarlierPoints, view: DepthView, pose: Pose) -> EarlierPoints:
    """Without the points that the view has seen through, or has measured afresh."""
    return earlier._replace(points=earlier.points[~(view.gaps(_seen_from(earlier, pose)) > -BEHIND)])
