"""Where the robot is: each source of fixes that it has, fed into one filter."""

from ...configs.maps.site import Site
from ...configs.schemas.robot import Robot
from ...core.geodesy import to_metres
from ...core.geometry import Points, Pose
from ...core.seeds import array_stream
from ...core.worker import Worker
from ...hal.messages import Readings
from ..mapping.mapper import Mapper
from .furniture_matching import FurnitureMatcher
from .fusion import Fusion
from .map_localiser import MapLocaliser

SCAN_FIX = (0.03, 0.03, 0.012)  # standard deviations [m, m, rad] of a pose from a scan
FURNITURE_FIX = (0.05, 0.05, 0.03)  # the same, from the few returns that furniture with no walls gives
PLACED = (0.25, 0.25, 0.25)  # the same, of a pose that someone has given
BEACON_PERIOD = 0.5  # s between the fixes that the dock gives


class Localiser:
    """The robot's localisation, which feeds each source of fixes that it has into one filter.

    Attributes:
        fusion: That filter.
        mapper: There while a map is being built.
        on_map: There if scans are matched to a given map.
    """

    def __init__(self, robot: Robot, site: Site, start: Pose, worker: Worker, seed: int) -> None:
        self._robot = robot
        self._site = site
        self.fusion = Fusion(robot, start)
        self.mapper: Mapper | None = None
        self.on_map: MapLocaliser | None = None
        self._by_furniture: FurnitureMatcher | None = None
        self._beacon_at = 0.0
        if robot.localisation == "map" and site.kind == "mapped" and robot.ranger:
            noise = 0.04 + 2 * robot.base.odometry_noise
            random = array_stream(seed, "particles")
            self.on_map = MapLocaliser(site.grid, start, noise, robot.ranger.fov, random, worker)
        elif robot.localisation == "map" and site.kind == "bounded" and site.furniture:
            self._by_furniture = FurnitureMatcher(site.grid)

    @property
    def lost(self) -> bool:
        return self.on_map is not None and self.on_map.lost

    def update(self, readings: Readings) -> None:
        robot = self._robot
        site = self._site
        fusion = self.fusion
        now = readings.time
        fusion.move(readings)
        if robot.localisation == "odometry":
            return
        if readings.fix and (source := robot.fixes):
            fusion.fix("external", readings.fix, (source.noise, source.noise, source.yaw_noise))
        if (gps := readings.gps) and site.datum:
            fusion.fix("gps", to_metres(gps.latitude, gps.longitude, site.datum), (gps.deviation, gps.deviation))
        alone = not (self.on_map or robot.fixes or self.mapper)  # then landmarks are few, and the dock is one
        if alone and readings.beacon and site.dock and robot.beacon and now - self._beacon_at >= BEACON_PERIOD:
            self._beacon_at = now
            noise = 2 * robot.beacon.noise
            fusion.fix("dock", site.dock.outward(*readings.beacon.inward(0.0, 0.0)), (1.5 * noise, 1.5 * noise, noise))

    def put(self, pose: Pose) -> None:
        """Take someone's word for where the robot is."""
        self.fusion.put(pose, PLACED)
        if self.on_map:
            self.on_map.put(pose, self.fusion.reckoned)

    def see(self, points: Points, fov: float, now: float) -> bool:
        """Take in a scan's returns. True if the robot has just found itself again."""
        if self._by_furniture and not self.mapper and (pose := self._by_furniture.match(points, self.fusion.pose, now)):
            self.fusion.fix("furniture", pose, FURNITURE_FIX)
        if self.on_map is None:
            return False
        was_lost = self.on_map.lost
        self.on_map.fov = fov
        if pose := self.on_map.update(points, self.fusion.reckoned, now):
            if was_lost:
                self.fusion.put(pose, SCAN_FIX)
            else:
                self.fusion.fix("map", pose, SCAN_FIX)
        return was_lost and not self.on_map.lost
