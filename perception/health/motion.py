"""Watching the odometry and the gyro. The first is predicted from the commands, and the second from the first."""

import math

from ...configs.schemas.robot import Robot
from ...core.geometry import Pose, clamp, wrap
from ...hal.messages import CYCLE, Imu, Odometry
from .residuals import UNEASY, Predictor, Run
from .slip import SlipWatch, slip_turn
from .watch import Failure, Watch

PATIENCE, PROBATION = 0.25, 1.0  # s
RUN = 10  # cycles
LAGS = (0.0, 0.15, 0.4, 1.0)  # s; a base answers a command as some mix of these
FLOOR = 0.04  # of the top velocity, that any residual may be
SHARE = 0.12  # of the predicted velocity, that it may be more
GROSS = 5.0  # times the tolerable, from which a residual is a spoof's and its sample is not used
UNANSWERED, UNANSWERED_ON_LEGS = 0.5, 5.0  # s of commands with no motion at all
CLAIMED = 0.06  # m that the velocities add up to, before the pose must have moved
CLAIMED_TURN = 0.04  # rad, the same, for a slow turn whose pose has not changed at all for `UNANSWERED`
GYRO_FLOOR = 0.015  # rad/s
EXCUSED = 1.5  # s
WITNESSED_RUN = 30  # cycles for which scans or images may show that it is the wheels which are wrong


class _Axis:
    """A predictor of the base's speed or of its turn rate, from the commands.

    `residual` is the last one, as a share of what is tolerable. `ramp` is the command, as the base can follow it.
    """

    def __init__(self, most: float, most_accel: float, walks: bool) -> None:
        self._most = most
        self._step = most_accel * CYCLE
        self._walks = walks
        self._predictor = Predictor([1.0, 0.0, 0.0, 0.0], 0.6)
        self.run = Run()
        self._lagged = [0.0] * len(LAGS)
        self._kept = [math.exp(-CYCLE / lag) if lag else 0.0 for lag in LAGS]
        self.wanted = self._next = self.ramp = self.residual = 0.0

    def measure(self, velocity: float, heeded: bool) -> None:
        command = self._next
        self._next = self.wanted
        if not (velocity or command or abs(self._lagged[-1]) > 1e-3):
            self.residual = self.run.length = 0
            return
        self.ramp = ramp = clamp(command, self.ramp - self._step, self.ramp + self._step)
        self._lagged = lagged = [ramp + kept * (old - ramp) for old, kept in zip(self._lagged, self._kept, strict=True)]
        self._predictor.inputs[:] = lagged
        predicted, doubt = self._predictor.predict()
        unsettled = abs(self.wanted - ramp) + abs(ramp - lagged[2])
        tolerable = FLOOR * self._most + SHARE * abs(predicted) + unsettled + 3 * doubt
        if self._walks:  # legs may rightly go more slowly than they are told
            predicted = 0.0
            tolerable = 3 * FLOOR * self._most + 2 * max(abs(self.wanted), *map(abs, lagged))
        self.residual = (velocity - predicted) / tolerable if heeded else 0.0
        self.run.add(self.residual)
        if heeded and velocity and not (self.run.length or self._walks):
            self._predictor.learn(velocity - predicted, FLOOR * self._most + unsettled)

    @property
    def asked(self) -> bool:
        return abs(self.ramp) > 0.15 * self._most


class OdometryWatch(Watch):
    """The health monitor of the odometry, which it compares with the commands.

    `odometry` is what may be believed. It stands still while the real one is not, and never jumps.
    """

    def __init__(self, robot: Robot) -> None:
        super().__init__(PATIENCE, PROBATION)
        base = robot.base
        walks = robot.legs is not None
        self._axes = _Axis(base.max_speed, base.max_accel, walks), _Axis(base.max_turn, base.max_turn_accel, walks)
        self._radius = base.outer_radius
        self._predicts = robot.health.predictors
        self._walks = walks
        self._leap = 3 * base.max_speed, 3 * base.max_turn
        self._raw: Odometry | None = None
        self._anchor = Pose(0.0, 0.0)
        self._claimed = 0j
        self._unanswered = 0.0
        self._stale_for = self._stale_turn = 0.0
        self._excused_until = 0.0
        self._shifted = False
        self.odometry = Odometry(Pose(0.0, 0.0), 0.0, 0.0)

    @property
    def sure(self) -> bool:
        return not (self.failure or self._unanswered or self._axes[0].run.length or self._axes[1].run.length)

    @property
    def is_commanded(self) -> bool:
        return any(axis.wanted for axis in self._axes)

    def commanded(self, speed: float, turn: float) -> None:
        self._axes[0].wanted = speed
        self._axes[1].wanted = turn

    def excuse(self, now: float) -> None:
        """For a while the base may not do as it was told: it is held, or is being told by someone else."""
        self._excused_until = now + EXCUSED

    def update(self, odometry: Odometry | None, now: float) -> None:
        if odometry is None or not math.isfinite(sum(odometry.pose) + odometry.speed + odometry.turn):
            self.missed(now)
            self.odometry = Odometry(self.odometry.pose, 0.0, 0.0) if self.failure else self.odometry
            return
        before = self._raw
        self._raw = odometry
        seconds = now - self.heard_at
        self.heard_at = now
        heeded = now >= self._excused_until
        for axis, velocity in zip(self._axes, odometry[1:], strict=True):
            axis.measure(velocity, heeded and self._predicts)
        same = before is not None and odometry.pose == before.pose
        if failure := self._judge(odometry, same, heeded):
            self.fail(failure, now)
        longest = max(self._axes[0].run.length, self._axes[1].run.length)
        trusted = self.passed(now, longest >= UNEASY)
        if before is None or (same and trusted and not self._shifted):
            self.odometry = odometry
            return
        step = before.pose.inward(*odometry.pose)
        leapt = (
            math.hypot(step.x, step.y) > 0.1 + self._leap[0] * seconds or abs(step.yaw) > 0.3 + self._leap[1] * seconds
        )
        if leapt or not trusted:  # as when its driver has started again
            self.odometry = Odometry(self.odometry.pose, 0.0, 0.0)
            self._shifted = True
        elif self._shifted:
            self.odometry = odometry._replace(pose=self.odometry.pose if same else self.odometry.pose.outward(*step))
        else:
            self.odometry = odometry

    def _judge(self, odometry: Odometry, same: bool, heeded: bool) -> Failure | None:
        pose, speed, turn = odometry
        ahead, about = self._axes
        unanswered = same and heeded and not (speed or turn) and (ahead.asked or about.asked)
        self._unanswered = self._unanswered + CYCLE if unanswered else 0.0
        if self._unanswered > (UNANSWERED_ON_LEGS if self._walks else UNANSWERED):
            return "zeros"
        is_stale = same and bool(about.wanted) and not self._walks
        self._stale_for = self._stale_for + CYCLE if is_stale else 0.0
        self._stale_turn = self._stale_turn + turn * CYCLE if is_stale else 0.0
        if self._stale_for > UNANSWERED and abs(self._stale_turn) > CLAIMED_TURN:
            return "frozen"
        self._claimed += complex(speed, turn * self._radius) * CYCLE
        if abs(self._claimed) > CLAIMED:
            moved = math.hypot(self._anchor.distance_to(pose.point), wrap(pose.yaw - self._anchor.yaw) * self._radius)
            if moved <= (0.0 if self._walks else 0.2 * CLAIMED):
                self._anchor = pose
                self._claimed = 0j
                return "frozen"
            self._anchor = pose
            self._claimed = 0j
        for axis in self._axes:
            if axis.run.length >= RUN and not self._unanswered:
                return "spoofed" if abs(axis.residual) > GROSS / 2 else "drifting"
        return None


class GyroWatch(Watch):
    """The health monitor of the gyro, which it compares with the odometry's turn rate."""

    def __init__(self, robot: Robot, slip: SlipWatch) -> None:
        assert robot.imu
        super().__init__(2 * PATIENCE, PROBATION)
        self._slip = slip
        self._base = robot.base
        self._predictor = Predictor([0.5, 0.5, 0.0, 0.0], 0.1)
        self._run = Run()
        self._turns = (0.0, 0.0, 0.0)
        self._last = math.nan
        self._repeats = 0
        self._noisy = robot.imu.noise > 0
        self._predicts = robot.health.predictors
        sway = robot.base.max_turn * 1.5 if robot.legs else 0.0
        self._floor = GYRO_FLOOR + sway + 2 * (robot.imu.noise + robot.imu.bias)
        self._noise = robot.base.odometry_noise

    def trusts(self, imu: Imu | None, wheels: Odometry, wheels_sure: bool, now: float) -> bool:
        self._turns = turns = wheels.turn, self._turns[0], self._turns[1]
        if imu is None or not math.isfinite(imu.turn):
            self.missed(now)
            return False
        repeated = imu.turn == self._last and self._noisy
        self._last = imu.turn
        self.heard_at = now
        if not repeated:
            self._repeats = 0
        elif abs(wheels.turn) > 0.15:
            self._repeats += 1
        if self._repeats >= RUN / 2:
            self.fail("frozen" if imu.turn else "zeros", now)
        if not (self._predicts and wheels_sure):
            return self.passed(now, self.failure is not None)
        predicted = 0.0
        tolerable = self._floor
        if moving := wheels.speed or any(turns):
            self._predictor.inputs[:] = *turns, wheels.speed
            predicted, doubt = self._predictor.predict()
            slip = SHARE * abs(predicted) + self._noise * abs(wheels.speed)
            tolerable += slip + max(turns) - min(turns) + 3 * doubt
        by_slip = slip_turn(self._base, wheels.speed, wheels.turn)
        if self._slip.is_suspected:
            tolerable += by_slip
        self._run.add(residual := (imu.turn - predicted) / tolerable)
        may_be_slip = self._slip.has_witness and not (repeated or self.failure) and abs(imu.turn - predicted) < by_slip
        if moving and not (self._run.length or self.failure or repeated or self._slip.is_suspected):
            self._predictor.learn(imu.turn - predicted, tolerable)
        if self._run.length >= (WITNESSED_RUN if may_be_slip else RUN):
            if repeated:
                self.fail("frozen" if imu.turn else "zeros", now)
            else:
                self.fail("spoofed" if abs(residual) > GROSS / 2 else "drifting", now)
        stuck_still = repeated and self.failure is not None
        return self.passed(now, self._run.length >= UNEASY or stuck_still) and abs(residual) < GROSS
