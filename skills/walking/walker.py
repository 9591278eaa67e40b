"""The walking controller. It follows the base's command step by step, and stands when there is none."""

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.arrays import Floats
from ...core.geometry import Pose
from ...core.hinge_chain import TIP, forward
from ...hal.bodies.leg_messages import GRAVITY, STEP_TIME, TICK, LegModel, LegOutput, LegReadings
from ...hal.messages import STANDING, Command, Footing, Odometry
from ...perception.localisation.leg_odometry import LegOdometry, leg_forces, rolled
from ...perception.mapping.ground_type import GroundSense
from . import reflexes
from .gait_choice import CAREFUL_AFTER, FIRM, choose_manner
from .gaits import next_groups
from .posing import Posing
from .splines import JointSpline
from .stepping import LANDS, LEAST_MARGIN, LIFTS, Standing, Step, plan_step
from .support import belly_room, margin
from .surface import Surface
from .torso import HEIGHT, SHIFT, TWIST, UP, Torso, advanced, eased

KNOT = 4 * TICK  # s
TOUCH = 0.025  # of the robot's weight, on a foot that is on the ground
SNAG = 0.13  # of the weight, that a swinging leg's torques show when its shin has met something
FEELING, LIFTING = 0.4, 1.2  # torso heights a second: a late foot feels down, and one that stumbles lifts
LOADING_TIME = 0.08  # s
LATE = 1.15  # steps' times, after which the torso waits for the feet
LONGEST_WAIT = 1.5  # s for a foot to find the ground
BALKS = 24  # tries in a row that get nowhere, before the robot gives that as its reason
RETHINK_AFTER = 0.1  # s, when no step is possible
PROBES_FROM, PROBES_UNTIL = 0.2, 0.65  # shares of a step
MAP_BIAS = 0.008  # m by which noise raises the highest ground under the belly


class Walker:
    """The walking controller, which turns the base's command into the servos' angles. Call it on each tick.

    Plans are made in a frame of their own, which is kept level by the IMU and drifts like any odometry.
    """

    def __init__(self, legs: LegModel, robot: Robot) -> None:
        self._legs = legs
        self._walking = robot.walking
        base = robot.base
        self._accel = np.array([base.max_accel, base.max_accel, base.max_turn_accel])
        self._path = Pose(0.0, 0.0)
        self._velocity = np.zeros(3)
        self._carriage = self._from = np.array([0, 0, legs.height, 0, 0, 0])
        self._torso = self._last_torso = Torso.of(self._path, self._carriage)
        self._feet = self._torso.outward(legs.feet)
        self._spline = JointSpline(legs.rest)
        self._sag = np.zeros((6, 3))
        self._last_sag = np.zeros((6, 3))
        self._step: Step | None = None
        self._manner = FIRM
        self._posing = Posing(legs)
        self._phase = self._pace = 0.0
        self._waited = 0.0  # s since a step began or ended
        self._aloft: dict[int, float] = {}  # leg: how far its reflexes have taken it above its plan
        self._bearing = np.ones(6)
        self._loads = np.zeros(6)
        self._excess = np.zeros(6)
        self._down = self._snagged = np.zeros(6, np.bool_)
        self._swung_at = [0] * 6
        self._balks = 0
        self._prober: int | None = None
        self._seen: Surface | None = None
        self._odometry = LegOdometry(legs)
        self._ground = GroundSense(legs)
        self._reported = Odometry(Pose(0.0, 0.0), 0.0, 0.0)
        self._sway = (0.0, 0.0)
        self._still_for = 0.0

    def __call__(self, readings: LegReadings, command: Command) -> LegOutput:
        legs = self._legs
        spline = self._spline
        self._down = readings.loads > TOUCH * legs.mass * GRAVITY
        self._excess += (readings.loads - self._loads - self._excess) * TICK / KNOT
        if readings.heights and self._walking.footholds:
            x, y, z = self._last_torso.position.tolist()
            self._seen = Surface(readings.heights, Pose(x, y, self._yaw), z, legs.radius + 3 * legs.reach)
        if spline.left < TICK / 2:
            self._report(readings)
            self._decide(readings, command)
            self._next_knot()
        if self._step:
            self._ground.feel(readings, self._prober)
            if self._walking.reflexes:
                self._touch_down(self._step, readings.angles)
        spline.advance(TICK)
        sag = self._sag + spline.left / KNOT * (self._last_sag - self._sag)
        targets = spline.angles + sag + legs.servo.damping / legs.servo.stiffness * spline.speeds
        trouble = "there is no foothold ahead" if self._balks >= BALKS else None
        state = self._odometry.height, self._ground.kind, self._manner.gait, trouble, self._sway
        return LegOutput(targets, self._reported, Footing(readings.tilt, *state))

    @property
    def _yaw(self) -> float:
        return self._path.yaw + float(self._posing.offset[TWIST])

    def _decide(self, readings: LegReadings, command: Command) -> None:
        legs = self._legs
        posing = self._posing
        wanted = np.array([command.speed, command.sideways, command.turn])
        posture = STANDING if wanted.any() or self._step else command.posture or posing.posture
        posing.ease(posture, KNOT, self._room_to_sit, lambda offset: self._reaches(self._carriage + offset))
        self._snagged = leg_forces(legs, readings.angles, readings.torques)[:, 2] > SNAG * legs.mass * GRAVITY
        if self._walking.reflexes and not posing.low:
            self._feel(readings.tilt)
        self._waited += KNOT
        if self._step and 0 < self._phase < LIFTS and self._waited >= LONGEST_WAIT / 2 and self._aloft:
            self._think_again(self._step)
        if self._step and self._is_over(self._step):
            self._step = None
            self._waited = 0.0
        if self._step is None and wanted.any():
            if self._waited >= 0 and posing.upright:
                self._begin_step(readings.tilt, wanted)
        elif self._step is None and command.posture:
            self._square_up()
        if self._step:
            self._move_torso(self._step, wanted)
            self._move_feet(self._step)
        else:
            self._velocity = np.zeros(3)
            if self._waited >= 3:
                self._balks = 0

    def _next_knot(self) -> None:
        legs = self._legs
        torso = Torso.of(self._path, self._carriage + self._posing.offset)
        self._last_torso = self._torso
        self._torso = torso
        angles = legs.solve(torso.inward(self._feet))[0]
        axes = forward(legs.chains, angles)[0][:, :3] @ torso.frame.T
        self._feet[:, :2] += rolled(legs, axes, angles - self._spline.knot) * (self._bearing > 0)[:, None]
        self._spline.extend(angles, KNOT)
        self._loads = self._posing.borne * reflexes.shared_loads(legs, torso, self._feet, self._bearing)
        forces = self._loads[:, None] * UP
        self._prober = None
        if self._aloft and self._manner.probes and PROBES_FROM < self._phase < PROBES_UNTIL:
            share = float(np.sin(np.pi * (self._phase - PROBES_FROM) / (PROBES_UNTIL - PROBES_FROM)))
            squeeze, lightest = reflexes.probe(self._feet, self._loads)
            forces = forces + share * squeeze
            self._prober = lightest if share > 0.8 else None
        self._last_sag = self._sag
        self._sag = reflexes.sag(legs, torso, angles, forces)

    def _is_over(self, step: Step) -> bool:
        landed = self._phase >= 1 - 1e-9 and not self._aloft and self._bearing.min() >= 1
        return bool(landed and (self._down[list(step.swings)].all() or self._phase > 2 or not self._walking.reflexes))

    def _begin_step(self, tilt: tuple[float, float], wanted: Floats) -> None:
        legs = self._legs
        walking = self._walking
        height = self._carriage[HEIGHT]
        felt = self._ground.kind
        number = max(self._swung_at) + 1
        manner = choose_manner(legs, walking, self._seen, felt, height, self._manner.gait, self._balks, number - 1)
        tilt = tilt if walking.reflexes else (0.0, 0.0)
        now = Standing(self._path, self._carriage, self._feet, self._velocity, tilt, self._swung_at)
        self._step = step = plan_step(legs, now, wanted, manner, walking, self._surface())
        self._manner = manner
        self._from = self._carriage
        self._phase = 0.0
        self._waited = 0.0
        for leg in step.swings if step else next_groups(manner.gait, self._swung_at)[0]:  # those that cannot, pass
            self._swung_at[leg] = number
        if step is None:
            self._balks += 1
            self._waited = -RETHINK_AFTER
            self._square_up()
        elif step.swings:
            self._balks = self._balks + 1 if step.balked else 0
            self._aloft = dict.fromkeys(step.swings, 0.0)

    def _think_again(self, step: Step) -> None:
        """A foot that was to bear weight has found no ground. Nothing lifts, and it is the next to be moved."""
        lost = [leg for leg in range(6) if not (self._down[leg] or leg in step.swings)]
        if lost and self._balks < CAREFUL_AFTER + 2:
            self._swung_at[lost[0]] = min(self._swung_at) - 1
            self._step = None
            self._aloft = {}
            self._bearing = np.ones(6)
            self._balks = max(self._balks + 1, CAREFUL_AFTER)

    def _square_up(self) -> None:
        """Bring the torso back onto the path, with every foot down."""
        if self._carriage[SHIFT].any() and self._reaches(carriage := self._carriage * (0, 0, 1, 1, 1, 1)):
            self._step = Step({}, carriage, 0.0, 1.0)
            self._from = self._carriage
            self._phase = 0.0

    def _move_torso(self, step: Step, wanted: Floats) -> None:
        """Time passes at the step's pace. It stands still before the legs lift, until all the others are down."""
        unsure = 0 < self._phase < LIFTS and not all(self._down[leg] or leg in step.swings for leg in range(6))
        self._pace = 0.0 if unsure and self._walking.reflexes and self._waited < LONGEST_WAIT / 2 else step.pace
        late = self._phase >= LATE
        self._phase = self._phase + self._pace * KNOT / STEP_TIME
        most = self._accel * self._manner.stride * KNOT * (3 if late else 1)
        target = np.zeros(3) if late else step.share * wanted
        self._velocity = self._velocity + np.clip(target - self._velocity, -most, most)
        self._carriage = step.carriage + (1 - eased(self._phase)) * (self._from - step.carriage)
        if self._overreaches(path := advanced(self._path, self._velocity, self._pace * KNOT)):
            self._velocity = np.zeros(3)
        else:
            self._path = path

    def _move_feet(self, step: Step) -> None:
        share = (self._phase - LIFTS) / (LANDS - LIFTS)
        unit = self._legs.height * KNOT if self._walking.reflexes else 0.0
        gives_up = not self._walking.reflexes or (self._phase - 1) * STEP_TIME / step.pace > LONGEST_WAIT
        self._bearing = np.minimum(1.0, self._bearing + KNOT / LOADING_TIME)
        for leg in tuple(self._aloft):
            swing = step.swings[leg]
            self._bearing[leg] = max(0.0, 1 - self._phase / LIFTS)
            on_shin = self._walking.reflexes and share > 0.2 and self._snagged[leg] and not self._down[leg]
            if on_shin and share > swing.arrives:
                del self._aloft[leg]
                continue
            if share > swing.arrives:
                if self._aloft[leg] > 0:
                    self._aloft[leg] -= unit * LIFTING
                elif share >= 1:
                    self._aloft[leg] -= unit * FEELING
            elif on_shin or (share > 0.3 and self._down[leg]):
                self._aloft[leg] += unit * (FEELING if on_shin else LIFTING)
            if share > 0:
                self._feet[leg] = swing.at(share) + self._aloft[leg] * UP
            if share >= 1 and (gives_up or not self._solve(leg, self._feet[leg] + 0.01 * UP)[1]):
                del self._aloft[leg]

    def _touch_down(self, step: Step, angles: Floats) -> None:
        """A foot that is over its foothold and meets the ground stays there, be that early or late."""
        spline = self._spline
        share = (self._phase - spline.left * self._pace / STEP_TIME - LIFTS) / (LANDS - LIFTS)
        for leg in [leg for leg in self._aloft if self._down[leg] and share > step.swings[leg].arrives]:
            del self._aloft[leg]
            spline.angles[leg] = angles[leg]
            tip = forward(self._legs.chains, angles)[0][leg, TIP]
            before, after = self._last_torso.outward(tip), self._torso.outward(tip)
            self._feet[leg] = after + spline.left / KNOT * (before - after)
            spline.divert(leg, self._solve(leg, self._feet[leg])[0])

    def _feel(self, tilt: tuple[float, float]) -> None:
        """Level the torso, share the load, and press down any foot that has lost the ground."""
        legs = self._legs
        torso = self._torso
        planted = np.array([leg not in self._aloft for leg in range(6)])
        rates = reflexes.levelling(torso, self._yaw, tilt, self._feet)
        rates += reflexes.yielding(legs, torso, self._feet, self._bearing * planted, self._excess)
        rates -= FEELING * legs.height * (~self._down & ~self._snagged & (self._bearing >= 1))
        if self._step is None and self._waited > 1 and abs(rates).max() < 0.06 * legs.height:
            return  # at rest it does not fidget with the noise
        moved = self._feet + KNOT * (rates * planted)[:, None] * UP
        self._feet = np.where(legs.solve(torso.inward(moved))[1][:, None], moved, self._feet)

    def _overreaches(self, path: Pose) -> bool:
        """Whether going on would drag a foot or lose balance, as it may if the command has changed during the step."""
        legs = self._legs
        standing = np.array([leg not in self._aloft for leg in range(6)])
        stays = Torso.of(self._path, self._carriage)
        goes = Torso.of(path, self._carriage)
        feet = goes.inward(self._feet)
        if (beyond := ~legs.solve(feet)[1] & standing).any():
            astray = [np.linalg.norm(one - legs.feet, axis=1)[beyond] for one in (feet, stays.inward(self._feet))]
            if (astray[0] > astray[1]).any():
                return True
        if not self._walking.support_planning:
            return False
        left = margin(legs, goes, self._feet[standing])
        return left < 0.7 * LEAST_MARGIN * legs.height and left < margin(legs, stays, self._feet[standing])

    def _solve(self, leg: int, foot: Floats) -> tuple[Floats, bool]:
        angles, within = self._legs.solve(self._torso.inward(foot[None]), leg)
        return angles[0], bool(within[0])

    def _reaches(self, carriage: Floats) -> bool:
        return bool(self._legs.solve(Torso.of(self._path, carriage).inward(self._feet), ease=0.1)[1].all())

    def _room_to_sit(self) -> float:
        room = belly_room(self._legs, Torso.of(self._path, self._carriage), self._surface())
        return room + MAP_BIAS if self._seen else room

    def _surface(self) -> Surface:
        legs = self._legs
        return self._seen or Surface.level(self._path, self._feet - legs.foot_radius * UP, legs.radius + 3 * legs.reach)

    def _report(self, readings: LegReadings) -> None:
        """The pose is measured. The speeds are the path's, since the torso's own sway with each step."""
        self._still_for = 0.0 if self._step or abs(self._spline.speeds).max() > 0.05 else self._still_for + KNOT
        if self._still_for < 0.3:
            self._odometry.update(readings.angles, readings.tilt, self._down & (self._bearing > 0))
        self._sway = x, y = Pose(0.0, 0.0, self._yaw).inward(*self._carriage[SHIFT].tolist()).point
        ahead, _, turn = (self._velocity * self._pace).tolist()
        self._reported = Odometry(self._odometry.pose.outward(-x, -y), ahead, turn)
