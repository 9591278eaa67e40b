"""Following a path while that is predicted to be safe, and handing over to an avoider while it is not."""

import math

import numpy as np

from ...core.geometry import points_inward, points_outward
from ...hal.messages import CYCLE
from ..body import Body
from ..skill import Cause, Steps
from . import rollouts, weighted_avoider
from .making_way import SOMEONE_IN_THE_WAY, WayAsker
from .path import Path
from .planner import PERSON_RADIUS
from .rollouts import Floats, predict, pursue, turn_rate
from .shunting import NO_ROOM, TRIES, shunt

THINK_EVERY = 2  # steps
LOOK_AHEAD = 3.0  # m, or this many seconds at full speed if that is farther
BLOCKING_GAP = 0.025  # m between the robot's side and a mark, on the path ahead
STANDOFF = 0.3  # m short of a blockage at which the robot waits
ARRIVED = 0.02  # m along the path
ESCAPE_SPEED = 0.6  # m/s that is allowed for getting out of the way, however near someone is
SAMPLES = 60  # random manoeuvres, beside the fixed ones
HYSTERESIS = 0.2  # the cost that the last choice is spared, so that equals do not take turns
STALLED_AFTER = 2.0  # s for which something that stands still has kept the robot from gaining `GAIN`
GAIN = 0.1  # m along the path, or three times as many radians towards its heading
NEW_ROUTE = 0.5  # m by which a new path is longer than what was left of the last
NEW_END = 0.15  # m by which its end has moved
WAITING_SPEED = 0.1  # m/s
SHUNTED_THERE = 0.08  # m from the end of a path, at which a shunt has arrived
IN_VIEW = 0.35  # rad from straight ahead

_FOLLOW = np.array([[0.0, 0.0, 0.0, 1.0]])
_NO_MAP = np.empty((0, 0), np.float32)


class PathFollower:
    """A driver of the base along a path, which lets an avoider steer while following is predicted to be unsafe.

    When it stalls in a tight spot, it shunts. It asks anyone who keeps it waiting to move.

    Attributes:
        along: How far along the path the robot is [m].
        left: How far to the left of it [m].
        blocked: True while marks lie on the path ahead.
        avoiding: True while an avoider steers.
    """

    def __init__(self, body: Body, path: Path, trusted_for: float = math.inf) -> None:
        self._body = body
        base = body.robot.base
        space = body.robot.navigation.personal_space
        limits = base.max_speed, base.max_turn, base.max_accel, base.max_turn_accel
        self._model = np.array([*limits, 0.0, 0.0, *base.shape, space, math.inf, math.inf])
        self._random = np.random.default_rng(0)
        self._sent = (body.beliefs.speed, body.beliefs.turn)
        self._manoeuvre: Floats | None = None
        self._spinning = False
        self._asker = WayAsker(body)
        self._shunt: Steps | None = None
        self._shunts_left = TRIES
        self._least_left = math.inf
        self._stalled_for = 0.0
        self._is_crowded = False
        self.path = path
        self.take(path, trusted_for)

    def take(self, path: Path, trusted_for: float = math.inf) -> None:
        """Change to another path. Marks farther along it than `trusted_for` [m] are not taken to block it yet."""
        has_new_end = math.dist(path.end, self.path.end) > NEW_END
        self.path = path
        self._reach = min(trusted_for, LOOK_AHEAD * max(1.0, self._body.robot.base.max_speed))
        self._body.demand.show_route(path)
        self._index = path.nearest(self._body.beliefs.pose.point, self._body.breadcrumbs.progress(path))
        self._steps = 0
        self._dodge = None
        self.along = float(path.along[self._index])
        self.left = 0.0
        self.blocked = self.avoiding = False
        self._shunt = None
        if has_new_end or path.length - self.along > self._least_left + NEW_ROUTE:
            self._least_left = math.inf

    @property
    def shunting(self) -> bool:
        """While it is, the robot may be far off the path, and another path to the same end is of no use."""
        return self._shunt is not None

    @property
    def hindrance(self) -> str | None:
        """What keeps the robot from going on, if it knows."""
        if self._asker.person:
            return SOMEONE_IN_THE_WAY
        if self.blocked:
            return self._body.beliefs.what_blocks()
        return None if self._shunts_left else NO_ROOM

    @property
    def arrived(self) -> bool:
        return self.path.length - self.along < ARRIVED and not self.shunting

    @property
    def heading_error(self) -> float:
        return float(self._body.beliefs.pose.yaw - self.path.headings[self._index] + math.pi) % math.tau - math.pi

    def step(self) -> None:
        body = self._body
        if self._shunt:
            self._step_shunt(self._shunt)
        else:
            self._drive()
            self._watch_headway()
        body.breadcrumbs.note(body.beliefs.time, body.beliefs.pose.point, self.path, self.along)

    def _watch_headway(self) -> None:
        body = self._body
        is_hindered = self.avoiding or body.is_blocked
        if self.blocked or (is_hindered and abs(body.beliefs.speed) < WAITING_SPEED):
            self._asker.wait(self.path.points[self._index :])
        else:
            self._asker.go_on(self.path.points[self._index :])
        left = self.path.length - self.along + abs(self.heading_error) / 3
        if left < self._least_left - GAIN:
            self._least_left = left
            self._stalled_for = 0.0
            self._shunts_left = TRIES
        elif is_hindered and not (self.blocked or self._is_crowded or self._asker.person or body.robot.legs):
            self._stalled_for += CYCLE
        if self._stalled_for > STALLED_AFTER and self._shunts_left:
            self._stalled_for = 0.0
            self._shunts_left -= 1
            self._shunt = shunt(body, self.path.leg_from(self._index))

    def _step_shunt(self, steps: Steps) -> None:
        try:
            next(steps)
        except StopIteration as end:
            self._shunt = self._manoeuvre = None
            self._sent = (0.0, 0.0)
            self._steps = 0
            pose = self._body.beliefs.pose
            leg = self.path.leg_from(self._index)
            self._index += leg.nearest(pose.point)
            if end.value and pose.distance_to(leg.end) < SHUNTED_THERE:
                self._index = int(np.searchsorted(self.path.along, self.path.along[self._index] + SHUNTED_THERE)) - 1
            self.along = float(self.path.along[self._index])
            self.left = 0.0
            if end.value.cause is Cause.NO_WAY:
                self._shunts_left = 0

    def _drive(self) -> None:
        body = self._body
        beliefs = body.beliefs
        model = self._model
        state = (*beliefs.pose, beliefs.speed, beliefs.turn)
        if self._steps % THINK_EVERY == 0:
            self._think(state)
        self._steps += 1
        pace = 1.0 if self._manoeuvre is None else float(self._manoeuvre[3])
        speed, turn, self._index, self._spinning, self.along, self.left = pursue(
            self.path.track, model, state, self._index, self._spinning, pace
        )
        if self._manoeuvre is not None and self._manoeuvre[2] > 0:
            speed, turn = self._manoeuvre[:2].tolist()
            self._manoeuvre[2] -= CYCLE
        if self.blocked and not (speed or turn or len(beliefs.movers())):
            turn = self._turn_to_look()
        self._sent = speed, turn = self._dodge or (speed, turn)
        body.drive(speed / beliefs.speed_response.gain, turn / beliefs.turn_response.gain)

    def _turn_to_look(self) -> float:
        """A robot that waits faces what it waits for, to see who that is and when they have gone."""
        beliefs = self._body.beliefs
        base = self._body.robot.base
        beyond = self._model[rollouts.STOP_AT] + STANDOFF + base.half_width + PERSON_RADIUS
        x, y = self.path.points[min(int(np.searchsorted(self.path.along, beyond)), len(self.path.track) - 1)].tolist()
        bearing = beliefs.pose.bearing_to((x, y))
        if abs(bearing) < IN_VIEW or self.along < self._model[rollouts.STOP_AT] - STANDOFF:
            return 0.0
        return turn_rate(bearing, base.max_turn / 2, base.max_turn_accel, beliefs.turn_response.lag)

    def _think(self, state: tuple[float, ...]) -> None:
        body = self._body
        beliefs = body.beliefs
        base = body.robot.base
        model = self._model
        pose = beliefs.pose
        marks = beliefs.obstacles.points()
        near = beliefs.movers()
        marks = rollouts.within(marks, state[0], state[1], self._reach + 1)
        model[rollouts.MAX_SPEED] = base.max_speed * min(1.0, beliefs.speed_response.gain)
        model[rollouts.MAX_TURN] = base.max_turn * min(1.0, beliefs.turn_response.gain)
        model[rollouts.SPEED_LAG] = beliefs.speed_response.lag
        model[rollouts.TURN_LAG] = beliefs.turn_response.lag
        blocked_at = self.path.blocked_at(marks, base.half_width + BLOCKING_GAP, self._index, self._reach)
        self.blocked = blocked_at < math.inf
        model[rollouts.STOP_AT] = min(blocked_at - STANDOFF, self.path.length)
        distances = [pose.distance_to(person.point) for person in beliefs.people]
        distances += [math.hypot(*mover[:2]) for mover in near.tolist()]
        considerate = 0.3 + 0.5 * max(0.0, min(distances, default=math.inf) - base.outer_radius - 0.6)
        model[rollouts.LIMIT] = min(considerate, min(body.liveliness, beliefs.health.mode.pace or 1.0) * base.max_speed)
        returns = beliefs.surroundings(still_only=True)
        reach = base.outer_radius + 0.3 + min(3.5, base.max_speed * rollouts.STEP * rollouts.STEPS)
        points = rollouts.touchable(returns, marks, *pose, reach)
        movers = near.copy()
        if len(near):
            movers[:, :2] = points_outward(pose, near[:, :2])
            movers[:, 2:4] = points_outward(pose._replace(x=0, y=0), near[:, 2:4])
        room = beliefs.room()
        field = _NO_MAP
        lattice = (0.0, 0.0, 0.0, 1.0)
        if room:
            field = room.metres
            lattice = (float(room.origin.x), float(room.origin.y), float(room.origin.yaw), room.resolution)
        scene = (self.path.track, model, state, self._sent, self._index, self._spinning, points, movers, field, lattice)
        _, touches, nearest = predict(_FOLLOW, *scene)[0].tolist()
        self._is_crowded = crowded = nearest < model[rollouts.SPACE] + 0.1
        self.avoiding = crowded or touches < 0.8 + abs(beliefs.speed) / base.max_accel
        self._dodge = None
        if crowded and body.robot.navigation.avoider == "weighted_sum":
            ahead = points_inward(pose, self.path.points[self._index :: 4])
            fov = body.beliefs.health.ranger.fov if body.beliefs.health.ranger else math.pi
            speed = min(base.max_speed, model[rollouts.LIMIT])
            self._manoeuvre = None
            self._dodge = weighted_avoider.steer(returns, near, ahead, speed, fov, base)
        elif self.avoiding:
            manoeuvres = self._manoeuvres()
            costs = predict(manoeuvres, *scene)[:, 0]
            costs[0] -= HYSTERESIS
            self._manoeuvre = manoeuvres[costs.argmin()]
        else:
            self._manoeuvre = None

    def _manoeuvres(self) -> Floats:
        """The last choice and its neighbours, waits and slow paces, and a fresh random spread."""
        ranger = self._body.beliefs.health.ranger
        fastest, sharpest = self._model[:2]
        random = self._random
        fastest = min(fastest, max(self._model[rollouts.LIMIT], ESCAPE_SPEED))
        slowest = -0.5 * min(fastest, 0.6) if ranger and ranger.fov > 6 else 0.0  # never back into what cannot be seen
        last = _FOLLOW[0] if self._manoeuvre is None else self._manoeuvre
        neighbours = last + random.normal(0, 1, (SAMPLES // 3, 4)) * (0.2 * fastest, 0.15 * sharpest, 0.3, 0.1)
        fixed = [(0, 0, seconds, 1) for seconds in (0.6, 1.2, 2.0, 3.0)] + [(0, 0, 0, pace) for pace in (1, 0.7, 0.4)]
        spread = random.uniform((slowest, -sharpest, 0.2, 0.5), (1.4 * fastest, sharpest, 2.5, 1.5), (SAMPLES, 4))
        spread[:, 1] /= np.maximum(1.0, spread[:, 2] * sharpest / 2)  # no manoeuvre turns through more than 2 rad
        manoeuvres = np.vstack([last, neighbours, fixed, spread]).clip(
            (slowest, -sharpest, 0, 0.2), (fastest, sharpest, 3, 1)
        )
        manoeuvres[(np.abs(manoeuvres[:, :2]) < (0.06, 0.2)).all(axis=1), :2] = 0.0  # to wait is to stand quite still
        return manoeuvres
