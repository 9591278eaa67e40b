"""Where there is floor and where there is none, from the cliff sensors and the depth camera's geometry."""

import math

import numpy as np

from ...configs.schemas.cliff_sensors import supports
from ...configs.schemas.robot import Robot
from ...core.geometry import Points, Pose, points_inward, points_outward
from ...hal.messages import DepthImage, Readings
from ..health.modes import Health
from ..health.ranging import PATIENCE
from ..localisation.localiser import Localiser
from . import drop_marks, seen_floor
from .barriers import unseen
from .cliff_ring import CliffRing
from .drop_marks import FELT_MEMORY, DropMarks
from .floor_classifier import HALF_WIDTH, FloorKind, profile_of, shipped_network, strip_of
from .floor_view import FLOOR, VOID, FloorView, cells_showing, shown_at_each, view_of
from .seen_floor import SeenFloor

STEP = 0.03  # m between the points at which the floor is looked up or marked
DOCK_APRON = 0.6  # m behind a dock, which is known to be floor
AT_THE_DOCK = 0.15  # m
CLEAR_OF_OUTLINE = 0.05  # m, up to which a drop is presumed to reach
UNSURE_EDGE = 0.2  # m by which a far drop may be marked too near
_NO_RANGES = np.empty(0)


def _points_within(outline: tuple[float, float, float]) -> Points:
    half_length, half_width, radius = outline
    reach = max(half_length, half_width) + radius
    steps = STEP * np.arange(-(count := int(reach / STEP)), count + 1, dtype=np.float64)
    points = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    return points[_gaps(points, outline) <= 0]


def _gaps(points: Points, outline: tuple[float, float, float]) -> Points:
    return np.hypot(*np.maximum(np.abs(points) - outline[:2], 0.0).T) - outline[2]


class FloorSense:
    """The robot's knowledge of the floor round it. It keeps up the marks of drops, and the floor that has been seen.

    Attributes:
        cliffs: The cliff sensors, if there are any.
        feet: Where the wheels and casters are, in the robot's frame.
        sure_range: How far ahead [m] the depth camera vouches for the floor. Infinite until it has given a picture.
    """

    def __init__(self, robot: Robot, dock: Pose | None, marks: DropMarks, localiser: Localiser, health: Health) -> None:
        self._outline = robot.base.shape
        self._camera = None if robot.legs else robot.depth_camera  # one that tilts cannot tell where the floor is
        self._dock = dock
        self._marks = marks
        self._localiser = localiser
        self._health = health
        self.cliffs = CliffRing(robot.cliff_sensors, robot.base) if robot.cliff_sensors else None
        self.feet = np.array(supports(self._outline))
        self.sure_range = math.inf
        self._picture: tuple[DepthImage, float] | None = None  # the last that could be trusted, and its time
        self._seen = SeenFloor()
        self._underneath = _points_within(self._outline)
        self._reckoned = localiser.fusion.reckoned
        self._upsets = 0
        self._while_lost: tuple[float, Pose] | None = None  # since when, and the last pose that it believed

    def update(self, readings: Readings) -> None:
        if not (self.cliffs or self._camera):
            return
        now = readings.time
        self._follow_pose(now)
        self._marks.expire(now)
        if self._health.is_off_its_wheels:
            self._seen.clear()
            return
        fusion = self._localiser.fusion
        if self.cliffs and readings.cliffs and readings.odometry:
            _, speed, turn = readings.odometry
            if len(edges := self.cliffs.update(readings.cliffs, fusion.reckoned, speed, turn, now)):
                self._marks.add(points_outward(fusion.pose, edges), now, FELT_MEMORY)
            self._tread(self.cliffs, speed)
            if speed and not (len(self.cliffs.over_drop) or self._localiser.lost):
                self._marks.remove_old(lambda points: _gaps(points_inward(fusion.pose, points), self._outline) <= 0)
        if self._camera and readings.depth and self._health.depth_scan:
            # With nothing upright in view, the camera's own watch cannot tell that it is frozen.
            is_repeated = self._picture and self._picture[0].depths.tobytes() == readings.depth.depths.tobytes()
            if is_repeated and self._camera.noise:
                return
            self._picture = readings.depth, now
            if self._camera.finds_drops:
                self._see(view_of(readings.depth, self._camera.range), now)

    def drops_within(self, reach: float) -> Points:
        """In the robot's frame. What a lost robot has found since is still right, so it heeds the marks too."""
        points = self._marks.rim
        if len(points):
            x, y, yaw = self._localiser.fusion.pose
            points = unseen(points, (x, y, yaw), reach, _NO_RANGES, 0.0, 1.0)
        return np.vstack([points, self.cliffs.over_drop]) if self.cliffs and len(self.cliffs.over_drop) else points

    def kind_ahead(self, now: float) -> FloorKind | None:
        """The classifier's verdict, or None with no fresh picture. It is never "clear" over a remembered drop."""
        if not (self._camera and self._picture) or now - self._picture[1] > PATIENCE / self._camera.rate:
            return None
        image, _ = self._picture
        if (profile := profile_of(image)) is None:
            return None
        kind = shipped_network().classify(profile)
        aheads, lefts = self.drops_within(float(strip_of(image)[-1, 0, 0]) - UNSURE_EDGE).T
        return "stairs" if kind == "clear" and ((aheads > 0) & (np.abs(lefts) < HALF_WIDTH)).any() else kind

    def seen_along(self, speed: float, turn: float, distance: float) -> float:
        """How far [m], up to a distance, the robot can go on an arc with every foot on floor that it has seen."""
        lengths = np.arange(STEP, min(distance, seen_floor.FARTHEST) + STEP, STEP)
        angles = lengths * (turn / abs(speed))
        chords = math.copysign(1, speed) * lengths * np.sinc(angles / math.tau)
        x, y, yaw = self._reckoned
        centres = complex(x, y) + chords * np.exp(1j * (yaw + angles / 2))
        feet = centres[:, None] + np.exp(1j * (yaw + angles))[:, None] * (self.feet @ (1, 1j))
        is_seen = self._seen.has(np.stack([feet.real, feet.imag], axis=-1)).all(axis=1)
        return STEP * (len(lengths) if is_seen.all() else int(is_seen.argmin()))

    def _follow_pose(self, now: float) -> None:
        localiser = self._localiser
        pose = localiser.fusion.pose
        reckoned = localiser.fusion.reckoned
        step = self._reckoned.inward(*reckoned)
        self._reckoned = reckoned
        self._seen.drive(math.hypot(step.x, step.y))
        if localiser.upsets != self._upsets or (localiser.lost and not self._while_lost):
            self._upsets = localiser.upsets
            self._seen.clear()
        if localiser.lost:
            self._while_lost = self._while_lost[0] if self._while_lost else now, pose
        elif self._while_lost:
            since, believed = self._while_lost
            self._marks.move(since, believed.outward(*step), pose)
            self._while_lost = None

    def _tread(self, cliffs: CliffRing, speed: float) -> None:
        """What has passed under the sensors is floor. A base that they ring has no use for that without a camera."""
        if len(cliffs.over_drop) or not (self._camera or cliffs.warning(-1) is None):
            return
        if speed and cliffs.warning(speed) is not None:
            self._seen.add(points_outward(self._reckoned, self._underneath))
        elif not speed and self._dock and self._localiser.fusion.pose.distance_to(self._dock.point) < AT_THE_DOCK:
            dock = self._reckoned.outward(*self._localiser.fusion.pose.inward(*self._dock))
            for back in np.linspace(0.0, DOCK_APRON, 5):
                self._seen.add(points_outward(dock.outward(-back, 0.0), self._underneath))

    def _see(self, view: FloorView, now: float) -> None:
        labels, optics, has_void = view
        pose = self._localiser.fusion.pose
        marks = self._marks
        _, _, self.sure_range, farthest = optics
        reach = min(self.sure_range, seen_floor.FARTHEST)
        self._seen.add(cells_showing(labels, optics, FLOOR, reach, self._reckoned[:], seen_floor.CELL))
        if not self._localiser.lost:
            marks.remove(lambda points: shown_at_each(labels, optics, points_inward(pose, points)) == FLOOR)
        if has_void:
            marks.add(cells_showing(labels, optics, VOID, farthest, pose[:], drop_marks.CELL), now)
            if (labels[-1] == VOID).any():
                marks.add(points_outward(pose, self._presumed(view)), now, FELT_MEMORY if self.cliffs else math.inf)

    def _presumed(self, view: FloorView) -> Points:
        """A drop that runs out of the bottom of the picture may reach as far as the floor that has been seen."""
        columns = np.flatnonzero(view.labels[-1] == VOID)
        lefts = ((view.labels.shape[1] - 1) / 2 - columns) / view.optics[0]
        aheads = np.arange(view.nearest, 0.0, -STEP)
        points = aheads[:, None] * np.column_stack([np.ones(len(lefts)), lefts])[:, None]  # by column and distance
        is_seen = self._seen.has(points_outward(self._reckoned, points))
        points = points[~np.logical_or.accumulate(is_seen, axis=1)]
        return points[_gaps(points, self._outline) > CLEAR_OF_OUTLINE]
