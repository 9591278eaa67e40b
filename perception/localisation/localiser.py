"""Where the robot is: each source of fixes that it has, fed into one filter."""

import math
from typing import NamedTuple

from ...configs.maps.site import Site
from ...configs.schemas.robot import Robot
from ...core.geodesy import to_metres
from ...core.geometry import Points, Pose, clamp
from ...core.seeds import array_stream
from ...core.worker import Worker
from ...hal.messages import Readings, Scan
from ..health.modes import Health
from ..health.slip import SlipWatch
from ..mapping.mapper import Mapper
from .degeneracy import free_direction
from .displacement import DisplacementWatch, JumpWatch
from .freshness import ScanFreshness
from .furniture_matching import FurnitureMatcher
from .fusion import RECENT, Fusion
from .map_localiser import NARROW_VIEW, MapLocaliser
from .traction import Traction

SCAN_FIX = (0.03, 0.03, 0.012)  # standard deviations [m, m, rad] of a pose from a scan
FURNITURE_FIX = (0.05, 0.05, 0.03)  # the same, from the few returns that furniture with no walls gives
PLACED = (0.25, 0.25, 0.25)  # the same, of a pose that someone has given
BEACON_PERIOD = 0.5  # s between the fixes that the dock gives
LATELY = 10.0  # s
PRECISE = 0.15  # m; a pose that is surer than this needs no words about it
USUAL_BOUND = 0.2  # m; the ordinary margins serve up to this bound, which is nearly always far above the true error
WIDEST_MARGIN = 0.2  # m by which a larger bound widens them at the most


class _Doubts(NamedTuple):
    """How things stood before a view jumped, and stand again if it comes back."""

    jumped_at: float = -math.inf
    is_unproven: bool = False
    displacements: int = 0


class Localiser:
    """The robot's localisation, which feeds each source of fixes that it has into one filter.

    Attributes:
        fusion: That filter.
        traction: The odometry from scans and images.
        mapper: There while a map is being built.
        on_map: There if scans are matched to a given map.
    """

    def __init__(self, robot: Robot, site: Site, start: Pose, worker: Worker, seed: int, slip: SlipWatch) -> None:
        self._robot = robot
        self._site = site
        self.fusion = Fusion(robot, start)
        self.traction = Traction(robot, self.fusion, slip)
        self.mapper: Mapper | None = None
        self.on_map: MapLocaliser | None = None
        self._by_furniture: FurnitureMatcher | None = None
        self._beacon_at = 0.0
        self._jumps = JumpWatch()
        self._freshness = ScanFreshness()
        self._before_jump = _Doubts()
        self._displacement = DisplacementWatch()
        self._displacements = self._upsets = 0
        self._displaced_at = self._unexplained_at = self._jumped_at = -math.inf
        self._scanned_at = -math.inf
        self._now = 0.0
        if robot.localisation == "map" and site.kind == "mapped" and robot.ranger:
            noise = 0.04 + 2 * robot.base.odometry_noise
            random = array_stream(seed, "particles")
            self.on_map = MapLocaliser(site.grid, start, noise, robot.ranger.fov, random, worker)
        elif robot.localisation == "map" and site.kind == "bounded" and site.furniture:
            self._by_furniture = FurnitureMatcher(site.grid)

    @property
    def lost(self) -> bool:
        return self.on_map is not None and self.on_map.lost

    @property
    def displacements(self) -> int:
        """How many times the robot has been found to be carried or shoved."""
        return self._displacements + self.fusion.restarts + (self.on_map.displacements if self.on_map else 0)

    @property
    def upsets(self) -> int:
        """The same, with the times at which it only may have been, or its wheels may have slipped unmeasured."""
        return self.displacements + self._upsets + self.traction.guesses

    @property
    def was_upset_by_slip(self) -> bool:
        """Whether slip that nothing measured is the likeliest cause of the last of the `upsets`."""
        guessed_at = self.traction.guessed_at
        is_latest = guessed_at > max(self._unexplained_at, self._jumped_at, self._displaced_at, self._now - LATELY)
        return is_latest or self.traction.is_guessing

    @property
    def is_adrift(self) -> bool:
        """Whether the robot was moved while it had no map, and has had no fix since."""
        return self._displaced_at > self._last_fix_at

    @property
    def distance_bound(self) -> float:
        """The most [m] that the robot can be from where it believes. It is infinite once that cannot be said."""
        return math.inf if self._is_unbounded else self.fusion.distance_bound

    @property
    def angle_bound(self) -> float:
        """The same [rad], of its heading."""
        return math.inf if self._is_unbounded else self.fusion.angle_bound

    @property
    def extra_margin(self) -> float:
        """How much farther [m] to keep from what is known only by the map."""
        return clamp(self.distance_bound - USUAL_BOUND, 0.0, WIDEST_MARGIN)

    @property
    def is_contradicted(self) -> bool:
        """Whether a sensor has shown motion that the wheels did not count, and no fix has come since."""
        return max(self._unexplained_at, self._jumped_at) > self._last_fix_at

    @property
    def has_recent_fix(self) -> bool:
        return self._now - self._last_fix_at <= RECENT

    @property
    def _last_fix_at(self) -> float:
        return max(self.fusion.fixed_at.values(), default=-math.inf)

    @property
    def _is_unbounded(self) -> bool:
        """On a map, a faulty gyro does not unbound the pose in the moments between two fixes."""
        if self.on_map:
            return self.lost or self.on_map.is_unproven or (self.is_contradicted and not self.has_recent_fix)
        return self.is_contradicted or self.is_adrift

    def doubt_dead_reckoning(self, now: float, is_shove: bool = False) -> None:
        """A sensor shows motion that the wheels do not. It `is_shove` if a second one bears that out."""
        self._count_upset(now)
        self._unexplained_at = now
        if is_shove and not (self.on_map or self.is_adrift):
            self._note_displacement(now)

    def _count_upset(self, now: float) -> None:
        if now - max(self._unexplained_at, self._jumped_at) > RECENT:
            self._upsets += 1

    def _note_displacement(self, now: float) -> None:
        self._displacements += 1
        self._displaced_at = now

    def ask_for_evidence(self) -> None:
        """The next scan is to be matched, whether or not the robot moves."""
        if self.on_map:
            self.on_map.match_next_scan()
            self.on_map.seek_look_alikes()

    def is_confirmed(self, now: float, has_outside_pose: bool) -> bool:
        """Whether this very cycle's readings bear the pose out, as far as the robot's sensors can."""
        if self._is_unbounded or self.is_contradicted:
            return False
        if self.on_map and (self.on_map.is_in_doubt or self.fusion.disputes("map")):
            return False
        return self.has_fresh_reading(now, has_outside_pose)

    def has_fresh_reading(self, now: float, has_outside_pose: bool) -> bool:
        """Whether a reading has come in this very cycle that would have shown the robot to be moved."""
        fusion = self.fusion
        if self._displacement.is_suspected:
            return False
        if has_outside_pose and not self.on_map and self._robot.localisation != "odometry":
            return fusion.fixed_at.get("external") == now
        return self._scanned_at == now or self._robot.ranger is None

    def reservation(self) -> str:
        """Words that say how sure a confirmed pose is, to follow a claim about it. There are none if it is sure."""
        if self.on_map and self.on_map.has_look_alike:
            return ", though another place on the map looks the same"
        doubt = self.fusion.distance_bound
        if not self.has_recent_fix:
            return f", by dead reckoning, to within about {doubt:.2f} m"
        return f", to within about {doubt:.2f} m" if doubt > PRECISE else ""

    def update(self, readings: Readings, health: Health) -> None:
        robot = self._robot
        site = self._site
        fusion = self.fusion
        self._now = now = readings.time
        if readings.depth and health.depth_scan is None:  # it is not trusted
            readings = readings._replace(depth=None)
        if leapt_from := self.traction.update(readings, health.wheels.sure):
            self._jumps.correct(leapt_from, fusion.reckoned)
        if robot.localisation == "odometry":
            return
        if readings.fix and (source := robot.fixes):
            fusion.fix("external", readings.fix, (source.noise, source.noise, source.yaw_noise))
        if (gps := readings.gps) and site.datum:
            fusion.fix("gps", to_metres(gps.latitude, gps.longitude, site.datum), (gps.deviation, gps.deviation))
        if readings.beacon and robot.beacon and now - self._beacon_at >= BEACON_PERIOD:
            self._beacon_at = now
            noise = 2 * robot.beacon.noise
            self.see_dock(readings.beacon, 1.5 * noise, noise)

    def see_dock(self, docked: Pose, deviation: float, yaw_deviation: float) -> None:
        """Take in a sighting of the docked pose, in the robot's frame. It is a fix only where there is no other."""
        robot = self._robot
        alone = not (self.on_map or robot.fixes or self.mapper)  # then landmarks are few, and the dock is one
        if alone and (dock := self._site.dock) and robot.localisation != "odometry":
            self.fusion.fix("dock", dock.outward(*docked.inward(0.0, 0.0)), (deviation, deviation, yaw_deviation))

    def put(self, pose: Pose) -> None:
        """Take someone's word for where the robot is."""
        self.fusion.put(pose, PLACED)
        self._displaced_at = self._unexplained_at = self._jumped_at = -math.inf
        self._jumps.stop_waiting()
        if self.on_map:
            self.on_map.put(pose, self.fusion.reckoned)

    def see(self, scan: Scan, points: Points, has_movers: bool, fov: float, now: float) -> bool:
        """Take in a scan, and those of its returns that stand still. True if the robot has just found itself again."""
        fusion = self.fusion
        if self._freshness.is_fresh(scan, fusion.reckoned):
            self._scanned_at = now
        if self._by_furniture and not self.mapper and (pose := self._by_furniture.match(points, self.fusion.pose, now)):
            fusion.fix("furniture", pose, FURNITURE_FIX, self._by_furniture.free_direction(pose, points))
        is_level = self._robot.legs is None  # the scans of a robot that walks change as it tilts
        is_left_to_map = self.on_map is not None and fov > NARROW_VIEW
        has_jumped = self._watch_for_jumps(scan, points, now, is_heeded=is_level and not (is_left_to_map or has_movers))
        if self.on_map is None:
            if is_level and self._displacement.is_elsewhere(scan, fusion.reckoned, now):
                self._note_displacement(now)
            return False
        displacements = self.on_map.displacements
        was_lost = self.on_map.lost
        self.on_map.fov = fov
        if pose := self.on_map.update(points, fusion.reckoned, now, has_jumped):
            if was_lost or self.on_map.displacements > displacements:
                fusion.put(pose, SCAN_FIX)
            restarts = fusion.restarts
            fusion.fix("map", pose, SCAN_FIX, free_direction(self._site.grid.surfaces, pose, points))
            if fusion.restarts > restarts and fov <= NARROW_VIEW:  # the tracking has slid to another fit
                self.on_map.doubt()
        return was_lost and not self.on_map.lost

    def _watch_for_jumps(self, scan: Scan, points: Points, now: float, is_heeded: bool) -> bool:
        """Whether the view has jumped. A jump that is heeded puts the pose in doubt, unless the view comes back.

        One to a view that fits the map is only something that has gone, as a low box sinks out of a camera's view.
        """
        jumps = self._jumps
        on_map = self.on_map
        was_waiting = jumps.awaits_view
        has_jumped = jumps.has_jumped(scan, self.fusion.reckoned)
        if was_waiting and jumps.has_come_back(scan, self.fusion.reckoned):
            if self._before_jump.displacements == self.displacements:
                self._jumped_at = self._before_jump.jumped_at
                if on_map:
                    on_map.is_unproven &= self._before_jump.is_unproven
        elif has_jumped and is_heeded and not (on_map and on_map.bears_out(points, self.fusion.reckoned)):
            if not was_waiting:
                self._before_jump = _Doubts(self._jumped_at, bool(on_map and on_map.is_unproven), self.displacements)
            self._count_upset(now)
            self._jumped_at = now
            if on_map:
                on_map.doubt()
        elif not was_waiting:
            jumps.stop_waiting()
        return has_jumped
