"""Following a path while that is predicted to be safe, and handing over to an avoider while it is not."""

import math

import numpy as np

from ...core.geometry import points_inward, points_outward
from ...hal.messages import CYCLE
from ..body import Body
from . import rollouts, weighted_avoider
from .path import Path
from .rollouts import Floats, predict, pursue

THINK_EVERY = 2  # steps
LOOK_AHEAD = 3.0  # m, or this many seconds at full speed if that is farther
BLOCKING_GAP = 0.025  # m between the robot's side and a mark, on the path ahead
STANDOFF = 0.3  # m short of a blockage at which the robot waits
ARRIVED = 0.02  # m along the path
ESCAPE_SPEED = 0.6  # m/s that is allowed for getting out of the way, however near someone is
SAMPLES = 60  # random manoeuvres, beside the fixed ones
HYSTERESIS = 0.2  # the cost that the last choice is spared, so that equals do not take turns

_FOLLOW = np.array([[0.0, 0.0, 0.0, 1.0]])
_NO_MAP = np.empty((0, 0), np.float32)


class PathFollower:
    """A driver of the base along a path, which lets an avoider steer while following is predicted to be unsafe.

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
        self.take(path, trusted_for)

    def take(self, path: Path, trusted_for: float = math.inf) -> None:
        """Change to another path. Marks farther along it than `trusted_for` [m] are not taken to block it yet."""
        self.path = path
        self._reach = min(trusted_for, LOOK_AHEAD * max(1.0, self._body.robot.base.max_speed))
        self._body.demand.show_route(path)
        self._index = path.nearest(self._body.beliefs.pose.point, within=1.5)
        self._steps = 0
        self._dodge = None
        self.along = float(path.along[self._index])
        self.left = 0.0
        self.blocked = self.avoiding = False

    @property
    def arrived(self) -> bool:
        return self.path.length - self.along < ARRIVED

    @property
    def heading_error(self) -> float:
        return float(self._body.beliefs.pose.yaw - self.path.headings[self._index] + math.pi) % math.tau - math.pi

    def step(self) -> None:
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
        self._sent = speed, turn = self._dodge or (speed, turn)
        body.drive(speed / beliefs.speed_response.gain, turn / beliefs.turn_response.gain)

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
        crowded = nearest < model[rollouts.SPACE] + 0.1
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
