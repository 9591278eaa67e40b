"""Where the robot is: each source of fixes that it has, fed into one filter."""

import math

from ..configs.robot import Robot
from ..configs.world import Site
from ..core.geodesy import to_metres
from ..core.geometry import Points, Pose
from ..core.seeds import array_stream
from ..core.worker import Worker
from ..hal.messages import Readings
from .fusion import Fusion
from .map_localiser import MapLocaliser
from .mapping import Mapper

SCAN_FIX = (0.03, 0.03, 0.012)  # standard deviations [m, m, rad] of a pose from a scan
BEACON_PERIOD = 0.5  # s between the fixes that the dock gives
FIX_PATIENCE = 2.0  # s beyond an outside fix's own period


class Whereabouts:
    def __init__(self, robot: Robot, site: Site, start: Pose, worker: Worker, seed: int) -> None:
        self._robot, self._site = robot, site
        self.fusion = Fusion(robot, start)
        self.mapper: Mapper | None = None
        self.on_map: MapLocaliser | None = None
        self._fixed_at = self._beacon_at = 0.0
        if robot.localisation == "map" and site.kind == "mapped" and robot.ranger:
            noise, random = 0.04 + 2 * robot.base.odometry_noise, array_stream(seed, "particles")
            self.on_map = MapLocaliser(site.grid, start, noise, robot.ranger.fov, random, worker)

    @property
    def lost(self) -> bool:
        return self.on_map is not None and self.on_map.lost

    def starved(self, now: float) -> bool:
        """Whether the outside fix that the robot relies on has stopped coming."""
        source = self._robot.fixes
        return (
            self._robot.localisation == "external"
            and source is not None
            and now - self._fixed_at > FIX_PATIENCE + 1 / source.rate
        )

    def update(self, readings: Readings) -> None:
        robot, site, fusion, now = self._robot, self._site, self.fusion, readings.time
        fusion.move(readings)
        if robot.localisation == "odometry":
            return
        if readings.fix and (source := robot.fixes):
            fusion.fix("external", readings.fix, (source.noise, source.noise, source.yaw_noise))
            self._fixed_at = now if math.isfinite(sum(readings.fix)) else self._fixed_at
        if (gps := readings.gps) and site.datum:
            fusion.fix("gps", to_metres(gps.latitude, gps.longitude, site.datum), (gps.deviation, gps.deviation))
        alone = not (self.on_map or robot.fixes or self.mapper)  # then the dock is the one landmark that there is
        if alone and readings.beacon and site.dock and robot.beacon and now - self._beacon_at >= BEACON_PERIOD:
            self._beacon_at, noise = now, 2 * robot.beacon.noise
            fusion.fix("dock", site.dock.outward(*readings.beacon.inward(0.0, 0.0)), (1.5 * noise, 1.5 * noise, noise))

    def see(self, points: Points, now: float) -> bool:
        """Take in a scan's returns. True if the robot has just found itself again."""
        if self.on_map is None:
            return False
        was_lost = self.on_map.lost
        if pose := self.on_map.update(points, self.fusion.reckoned, now):
            self.fusion.put(pose, SCAN_FIX) if was_lost else self.fusion.fix("map", pose, SCAN_FIX)
        return was_lost and not self.on_map.lost
