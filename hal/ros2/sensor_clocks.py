"""Each sensor's clock: its drift by arrival times, its offset from the odometry's by motion, and the correction."""

import itertools
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ...configs.schemas.robot import Robot
from .arrival_times import ArrivalEnvelope, Estimate
from .fields import pose_of, stamp_of, xyz
from .odometry_history import OLDEST
from .scans import Mount, by_rep_117, ray_time
from .sensed_turns import GyroTurns, PoseTurns, ScanTurns, Sweep
from .timekeeping import RosTime
from .turn_alignment import UNKNOWN_DRIFT, TurnAlignment, WheelHeadings

REFERENCE = "odom"  # the key of the topic on whose clock all the others are placed
CORRECTED = ("scan", "pose", "beacon", "people", "things")  # the others are used as they arrive, whatever their stamps
UPDATE_EVERY = 0.3  # s; one sensor is updated at a time, so that no cycle is held up for long
SIGMAS = 3.0  # standard deviations in each error that is given
NEGLIGIBLE = 0.005  # s; an offset must exceed its error by this much, to be corrected
AFTER_TURNING = 1.0  # s for which scans are still matched
HEADING_NOISE = 0.001  # rad, of a heading from scans or from a gyro
WINDOW, POSE_WINDOW = 3.0, 6.0  # s; noisy headings need a whole turn, with some of the straight before and after
OVERSPEED = 1.5  # times the robot's fastest turn, which is searched between two scans
STUCK = 3  # messages in a row with the stamp of the one before


class ClockReport(NamedTuple):
    """What is known of the clock that stamps one topic. None is not known. Each error is three standard deviations.

    Attributes:
        least_delay: From a stamp to its arrival here [s]. It is the latency less the clock's lead on ours.
        drift_ppm: How fast it gains on our clock, by arrival times.
        offset: How far its stamps are ahead of the odometry's for the same moment [s], by the robot's turns.
        correction: What is taken off its stamps [s].
        steps: How many times it has jumped.
    """

    least_delay: float | None = None
    drift_ppm: float | None = None
    drift_error_ppm: float | None = None
    offset: float | None = None
    offset_error: float | None = None
    correction: float = 0.0
    steps: int = 0


def is_significant(offset: Estimate | None) -> bool:
    return offset is not None and abs(offset.value) > SIGMAS * offset.deviation + NEGLIGIBLE


class SensorClocks:
    """The clocks of a robot's sensors, which it estimates from their messages as they arrive.

    `mount_of` gives the mount of a message's sensor from its key, or None if that is not known yet.
    """

    def __init__(self, robot: Robot, time: RosTime, mount_of: Callable[[str, Any], Mount | None]) -> None:
        self._robot = robot
        self._time = time
        self._mount_of = mount_of
        self._simulated = time.simulated
        self._envelopes: dict[str, ArrivalEnvelope] = {}
        self._wheels = WheelHeadings()
        self._scans = ScanTurns(OVERSPEED * robot.base.max_turn)
        self._gyro = GyroTurns()
        self._poses = PoseTurns()
        pose_noise = max(HEADING_NOISE, robot.fixes.yaw_noise if robot.fixes else 0.0)
        self._alignments = {
            "scan": TurnAlignment(HEADING_NOISE, WINDOW),
            "imu": TurnAlignment(HEADING_NOISE, WINDOW),
            "pose": TurnAlignment(pose_noise, POSE_WINDOW),
        }
        self._in_turn = itertools.cycle(self._alignments)
        self._updated_at = -math.inf

    def take(self, key: str, message: Any) -> None:
        """A message with a header, as it arrives. One that is malformed tells nothing, and raises nothing."""
        stamp = stamp_of(message)
        self.note_arrival(key, stamp)
        if not stamp:
            return
        seconds = stamp / 1e9
        if key == REFERENCE:
            self._wheels.add(seconds, pose_of(message.pose.pose).yaw)
            if abs(self._time.arrival() - self._updated_at) >= UPDATE_EVERY:
                self._update(next(self._in_turn))
        elif key == "pose":
            self._alignments[key].add(self._poses.add(seconds, pose_of(message.pose.pose).yaw))
        elif key == "imu":
            rates = (self._mount_of(key, message) or Mount.of(None)).matrix @ xyz(message.angular_velocity)
            self._alignments[key].add(self._gyro.add(seconds, float(rates[2])))
        elif key == "scan" and self._wheels.turned_within(AFTER_TURNING) and (sweep := self._sweep(message)):
            self._alignments[key].add(self._scans.add(sweep))

    def note_arrival(self, key: str, stamp: int) -> None:
        """For a message whose stamp [ns] is not in a header. Zero is no stamp."""
        if self._simulated != self._time.simulated:  # the earlier arrivals were timed by another clock
            self._simulated = self._time.simulated
            self._envelopes.clear()
        if not stamp:
            return
        if key not in self._envelopes:
            self._envelopes[key] = ArrivalEnvelope()
        envelope = self._envelopes[key]
        steps = envelope.steps
        envelope.add(stamp / 1e9, self._time.arrival())
        if envelope.steps > steps:
            for sensor, alignment in self._alignments.items():
                if key in (sensor, REFERENCE):
                    alignment.forget()

    def corrected(self, key: str, stamp: int) -> int:
        """A stamp [ns] as the odometry's clock would have written it. Zero stays zero."""
        if not (stamp and self._robot.ros.correct_clocks):
            return stamp
        if (correction := self.by_motion(key)) is None:
            is_plausible = self._wheels.times and abs(stamp / 1e9 - self._wheels.times[-1]) < OLDEST
            correction = 0.0 if is_plausible else self._by_arrivals(key)
        return stamp - round(correction * 1e9)

    def by_motion(self, key: str) -> float | None:
        """The offset [s], if turns have shown beyond doubt that there is one.

        A drift carries an offset forward, but never starts one: a latency that creeps up looks just the same.
        """
        alignment = self._alignments.get(key)
        if alignment and alignment.offset and is_significant(alignment.offset) and is_significant(alignment.latest):
            return alignment.offset.value
        return None

    def shows_turns(self, key: str) -> bool:
        return key in self._alignments

    def contradicts_wheels(self, key: str) -> bool:
        """Whether the robot has turned, and this sensor's turns have fitted the wheels' at no offset."""
        return key in self._alignments and self._alignments[key].misfits >= 2

    def is_stuck(self, key: str) -> bool:
        return key in self._envelopes and self._envelopes[key].repeats >= STUCK

    def report(self, key: str) -> ClockReport:
        if (envelope := self._envelopes.get(key)) is None or self.is_stuck(key):
            return ClockReport()
        report = ClockReport(envelope.least_delay(self._time.arrival()), steps=envelope.steps)
        if drift := envelope.drift:
            report = report._replace(drift_ppm=drift.value * 1e6, drift_error_ppm=SIGMAS * drift.deviation * 1e6)
        if key in self._alignments and (offset := self._alignments[key].offset):
            report = report._replace(offset=offset.value, offset_error=SIGMAS * offset.deviation)
        if self._robot.ros.correct_clocks and key in CORRECTED:
            report = report._replace(correction=self.by_motion(key) or self._by_arrivals(key))
        return report

    def _by_arrivals(self, key: str) -> float:
        """Only for stamps that are too far off to be used as they are. Nearer ones may be right, and merely late."""
        rough = self._rough_offset(key)
        return rough if rough is not None and abs(rough) >= OLDEST else 0.0

    def _rough_offset(self, key: str) -> float | None:
        """What the offset would be, if the sensor had the odometry's least latency."""
        if not (key in self._envelopes and REFERENCE in self._envelopes):
            return None
        now = self._time.arrival()
        theirs, wheels = (self._envelopes[one].least_delay(now) for one in (key, REFERENCE))
        return None if theirs is None or wheels is None else wheels - theirs

    def _update(self, key: str) -> None:
        self._updated_at = now = self._time.arrival()
        if (rough := self._rough_offset(key)) is None:
            return
        theirs, wheels = self._envelopes[key].drift, self._envelopes[REFERENCE].drift
        drift = UNKNOWN_DRIFT
        if theirs and wheels:
            drift = Estimate(theirs.value - wheels.value, math.hypot(theirs.deviation, wheels.deviation))
        self._alignments[key].update(now, self._wheels, rough, drift)

    def _sweep(self, message: Any) -> Sweep | None:
        laser = self._robot.ros.scan
        mount = self._mount_of("scan", message)
        if mount is None or len(message.ranges) < 2 or not 1e-5 < abs(message.angle_increment) < 1:
            return None
        ranges = by_rep_117(message, laser)
        is_clear_of_body = ranges > self._robot.base.outer_radius + math.hypot(*mount.position[:2])
        is_mirrored = laser.clockwise != bool(mount.matrix[2, 2] < 0)
        between = ray_time(message)
        return Sweep(
            stamp_of(message) / 1e9 + between * (len(ranges) - 1) / 2,
            np.where(is_clear_of_body & np.isfinite(ranges), ranges, np.nan),
            -message.angle_increment if is_mirrored else message.angle_increment,
            between,
        )
