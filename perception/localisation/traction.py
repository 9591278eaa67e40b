"""Checking the wheels against scans and images, and going by those while the wheels slip."""

import math
from typing import Any

from ...configs.schemas.robot import Base, Robot
from ...core.geometry import Pose, wrap
from ...hal.messages import MISSED, Odometry, Readings
from ..health.slip import STRETCH, STRETCH_TURN, SlipWatch, Stretch, slip_turn
from .fusion import Fusion
from .image_odometry import ImageOdometry
from .scan_odometry import ScanOdometry
from .view_odometry import ViewOdometry, ViewStep

NO_OPENCV = "Odometry from images is off: it needs OpenCV. Install it with: pip install 'thymos[camera]'"
SIDESLIP = 0.02  # m or rad, besides a share of the motion; more is a shove
LONGEST_STEP = 0.6  # m or rad between two views that are still matched
DEVIATIONS = 1.5  # of a match, that bound its error. Those deviations are several times the true ones.
LEAST_ERROR, LEAST_TURN_ERROR = 0.005, 0.001  # m and rad, that the bound of a match has besides
SCALE_ERROR = 0.005  # the share of the distance that it has too


class _Witness:
    """One kind of odometry, with how things stood at its last view, and at the start of its stretch and keyframe."""

    def __init__(self, odometry: ViewOdometry[Any], fusion: Fusion) -> None:
        self.odometry = odometry
        self.last = ViewStep(Pose(0.0, 0.0))
        self.wheels = Odometry(Pose(0.0, 0.0), 0.0, 0.0)
        self.reckoned = fusion.reckoned
        self.owed = Pose(0.0, 0.0)  # where it has the robot from the reckoned pose, while that is left uncorrected
        self.errors = fusion.summed_errors
        self.begin_stretch()
        self.anchor(fusion)

    def begin_stretch(self) -> None:
        self.stretch_start = self.wheels
        self.seen = Pose(0.0, 0.0)
        self.has_distance = True
        self.turn: float | None = 0.0

    def anchor(self, fusion: Fusion) -> None:
        self.bound = fusion.bound.copy()
        self.from_anchor = Pose(0.0, 0.0)
        self.unseen_distance = self.unseen_turn = 0.0  # the errors of what it has left to dead reckoning since


class Traction:
    """Odometry from scans and images. It feeds the `SlipWatch` and the pose bound, and while wheels slip the filter.

    Attributes:
        guesses: How many stretches the robot has gone on doubtful wheels, with nothing else to measure them.
        guessed_at: When the last of those ended [s].
        notices: What the user has yet to be told.
    """

    def __init__(self, robot: Robot, fusion: Fusion, slip: SlipWatch) -> None:
        self._fusion = fusion
        self._slip = slip
        self._robot = robot
        self._witnesses: list[_Witness] = []
        self._gyro_start: Pose | None = None  # the wheels' pose at the start of the gyro's stretch
        self._gyro_turn = self._gyro_seconds = self._time = 0.0
        self.notices: list[str] = []
        self.guesses = 0
        self.guessed_at = -math.inf
        self._guessed = 0.0  # m or rad, since the last that was counted
        self._is_watching = robot.health.predictors and not (robot.legs or robot.bolted)
        if not self._is_watching:
            return
        if robot.ranger:
            self._witnesses.append(_Witness(ScanOdometry(robot.ranger.noise), fusion))
        if robot.camera and robot.has_image_odometry:
            try:
                self._witnesses.append(_Witness(ImageOdometry(robot.camera), fusion))
            except ImportError:
                self.notices.append(NO_OPENCV)

    @property
    def goes_by(self) -> str | None:
        """What has last measured the distance: "scans", "images", or nothing."""
        return next((one.odometry.name for one in self._witnesses if one.last.has_distance), None)

    @property
    def is_guessing(self) -> bool:
        """Whether the wheels are in doubt, and no view measures the distance."""
        return (self._slip.is_suspected or self._slip.is_disputed) and self.goes_by is None

    @property
    def _sees_heading(self) -> bool:
        return any(one.last.own_turn is not None for one in self._witnesses)

    def do_without(self, name: str) -> None:
        """Leave out "scans" or "images", to measure what each is worth."""
        self._witnesses = [one for one in self._witnesses if one.odometry.name != name]

    def update(self, readings: Readings, wheels_sure: bool) -> Pose | None:
        """Move the filter by a cycle's readings. As slip is first suspected, it gives the reckoned pose uncorrected."""
        wheels = readings.odometry
        assert wheels
        fusion = self._fusion
        slip = self._slip
        was_suspected = slip.is_suspected
        fusion.move(readings, slip.grip if was_suspected else None, slip.is_disputed)
        if self.is_guessing:
            self._count_guesses(wheels, readings.time - self._time)
        self._ask_gyro(readings, wheels.pose)
        uncorrected = fusion.reckoned
        for witness in self._witnesses:
            if (view := witness.odometry.view_in(readings, fusion.reckoned)) is not None:
                self._look(witness, view, wheels, wheels_sure)
            elif was_suspected and max(map(abs, witness.wheels.pose.inward(*wheels.pose))) > LONGEST_STEP:
                witness.last = ViewStep(Pose(0.0, 0.0))  # its sensor has failed
        return uncorrected if slip.is_suspected and not was_suspected else None

    def _count_guesses(self, wheels: Odometry, seconds: float) -> None:
        knows_turn = self._sees_heading or (self._fusion.has_gyro and self._slip.is_suspected)
        self._guessed += max(abs(wheels.speed), 0.0 if knows_turn else abs(wheels.turn)) * seconds
        if self._guessed >= STRETCH:
            self._guessed = 0.0
            self.guesses += 1
            self.guessed_at = self._time

    def _ask_gyro(self, readings: Readings, wheels: Pose) -> None:
        seconds = readings.time - self._time
        self._time = readings.time
        start = self._gyro_start
        imu = self._robot.imu
        if start and readings.imu and imu and seconds < MISSED and wheels != start and self._is_watching:
            self._gyro_turn += readings.imu.turn * seconds
            self._gyro_seconds += seconds
            ahead, _, turned = start.inward(*wheels)
            if abs(ahead) < STRETCH and abs(turned) < STRETCH_TURN and self._gyro_seconds < 2:
                return
            drift = 3 * imu.bias * self._gyro_seconds + imu.noise * math.sqrt(seconds * self._gyro_seconds)
            swerve = max(0.0, abs(self._gyro_turn - turned) - drift)
            self._slip.judge_by_gyro(Stretch(ahead, turned, None, turned + swerve), self._sees_heading)
            if self._slip.gyro_agrees and not self._slip.has_witness:
                self._fusion.vouch_for_wheels()
        self._gyro_start = wheels
        self._gyro_turn = self._gyro_seconds = 0.0

    def _look(self, witness: _Witness, view: Any, wheels: Odometry, wheels_sure: bool) -> None:
        fusion = self._fusion
        odometry = witness.odometry
        if wheels.pose == witness.wheels.pose and (odometry.has_keyframe or fusion.still_for > 1):
            return
        counted = witness.stretch_start.pose.inward(*wheels.pose)
        ends_stretch = abs(counted.x) >= STRETCH or abs(counted.yaw) >= STRETCH_TURN
        is_at_rest = not (wheels.speed or wheels.turn)
        if not (ends_stretch or is_at_rest or odometry.needs_every_view or self._slip.is_suspected):
            return
        predicted = witness.reckoned.inward(*fusion.reckoned)
        step = self._step(witness, view, predicted, witness.wheels.pose.inward(*wheels.pose))
        witness.wheels = wheels
        witness.last = step
        witness.owed = predicted.inward(*witness.owed.outward(*step.motion))
        witness.seen = witness.seen.outward(*step.motion)
        witness.has_distance &= step.has_distance
        witness.turn = None if witness.turn is None or step.own_turn is None else witness.turn + step.own_turn
        self._slip.note_views(any(one.odometry.has_keyframe for one in self._witnesses), self._sees_heading)
        if ends_stretch:
            self._judge(witness, counted, wheels_sure)
        elif is_at_rest and not self._slip.is_suspected:
            witness.begin_stretch()
        if self._slip.is_suspected:
            self._correct(witness)
        witness.reckoned = fusion.reckoned
        self._narrow_bound(witness)

    def _step(self, witness: _Witness, view: Any, predicted: Pose, counted: Pose) -> ViewStep:
        """What slip cannot explain is a shove or a false match, and is left to the watches for those."""
        if max(map(abs, counted)) < LONGEST_STEP:
            step = witness.odometry.step(view, predicted, self._fusion.has_gyro)
            if _may_be_slip(self._robot.base, counted, step.motion):
                return step
        witness.odometry.restart(view)
        return ViewStep(predicted)

    def _judge(self, witness: _Witness, counted: Pose, wheels_sure: bool) -> None:
        slip = self._slip
        start, end = witness.stretch_start, witness.wheels
        stretch = Stretch(
            counted.x,
            counted.yaw,
            witness.seen.x if witness.has_distance else None,
            witness.turn,
            abs(end.speed - start.speed),
            abs(end.turn - start.turn),
        )
        was_suspected = slip.is_suspected
        slip.judge(witness.odometry.name, stretch, wheels_sure)
        witness.begin_stretch()
        if slip.is_suspected and not was_suspected:
            self._fusion.doubt_wheels()
        elif slip.bears_out(stretch):
            self._fusion.vouch_for_wheels()
            witness.owed = Pose(0.0, 0.0)

    def _correct(self, witness: _Witness) -> None:
        """Scans come first. Images add what those have not measured."""
        ahead, left, turned = witness.owed
        witness.owed = Pose(0.0, 0.0)
        for better in self._witnesses[: self._witnesses.index(witness)]:
            if better.last.has_distance:
                ahead = 0.0
            if better.last.has_heading:
                left = turned = 0.0
        self._fusion.shift(Pose(ahead, left, turned), self.goes_by is not None, self._sees_heading)

    def _narrow_bound(self, witness: _Witness) -> None:
        """The bound at the keyframe, moved by the match, holds the pose too. The smaller of the two is kept."""
        fusion = self._fusion
        step = witness.last
        distance_error, turn_error = (
            now - then for now, then in zip(fusion.summed_errors, witness.errors, strict=True)
        )
        witness.errors = fusion.summed_errors
        witness.from_anchor = moved = witness.from_anchor.outward(*step.motion)
        apart = math.hypot(moved.x, moved.y)
        witness.unseen_distance += 0.0 if step.has_distance else distance_error
        witness.unseen_turn += 0.0 if step.has_heading else turn_error
        is_valid = witness.bound.restarts == fusion.bound.restarts
        if is_valid and (step.has_distance or step.has_heading):
            error = LEAST_ERROR + (SCALE_ERROR + witness.unseen_turn) * apart + witness.unseen_distance
            error += DEVIATIONS * step.distance_deviation if step.has_distance else 0.0
            turn_error = witness.unseen_turn
            turn_error += LEAST_TURN_ERROR + DEVIATIONS * step.heading_deviation if step.has_heading else 0.0
            bound = witness.bound.copy()
            bound.move(moved, (error, error, turn_error))
            fusion.offer_bound(bound)
        if step.ends_keyframe or not is_valid:
            witness.anchor(fusion)


def _may_be_slip(base: Base, counted: Pose, seen: Pose) -> bool:
    """Whether wheels that counted this can have moved the body so: no farther, not backwards, and not to the side."""
    distance = math.hypot(counted.x, counted.y)
    is_between = abs(seen.x - counted.x / 2) <= 0.6 * distance + SIDESLIP
    is_in_line = abs(seen.y - counted.y) <= 0.2 * distance + SIDESLIP
    most_turn = abs(counted.yaw) + slip_turn(base, distance, 0.0) + SIDESLIP
    return is_between and is_in_line and abs(wrap(seen.yaw - counted.yaw)) <= most_turn
