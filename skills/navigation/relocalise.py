"""Finding the robot again when it is lost: stand and look, and if one view is not enough, turn and wander."""

import math

import numpy as np

from ..body import Body
from ..skill import Outcome, Routine, Steps, until, wait
from .evidence import confirm_pose
from .moves import SCANNING_TURN, creep, turn_by

PATIENCE = 90.0  # s
FIRST_LOOK = 2.5  # s


class Relocalise(Routine):
    """Ends as soon as the robot knows where it is. It moves by the lidar alone, and never by the map."""

    parts = frozenset({"base"})

    def run(self, body: Body) -> Steps:
        timer = body.clock.timer(PATIENCE)
        while not timer.expired:
            yield from until(lambda: not body.beliefs.lost or timer.expired, self._wander(body))
            if outcome := (yield from confirm_pose(body)):
                return Outcome(True, f"the robot knows where it is{outcome.reason}")
            if not body.beliefs.lost:
                return outcome
        return Outcome(False, "the robot is lost")

    def _wander(self, body: Body) -> Steps:
        yield from wait(body, FIRST_LOOK)
        while True:
            if body.beliefs.health.ranger and body.beliefs.health.ranger.fov < 6:
                yield from turn_by(body, math.tau, SCANNING_TURN)
            points = body.beliefs.surroundings()
            headings = np.linspace(-math.pi, math.pi, 36, endpoint=False)
            if body.beliefs.health.ranger:
                headings = headings[np.abs(headings) <= body.beliefs.health.ranger.fov / 2]
            ahead = points[:, :1] * np.cos(headings) + points[:, 1:] * np.sin(headings)
            aside = points[:, 1:] * np.cos(headings) - points[:, :1] * np.sin(headings)
            width = body.robot.base.outer_radius + 0.1
            free = np.where((ahead > 0) & (np.abs(aside) < width), ahead, 4.0).min(axis=0, initial=4.0)
            best = int((free - 0.4 * np.abs(headings)).argmax())  # onward, so as not to pace to and fro
            yield from turn_by(body, float(headings[best]) if free[best] > 0.8 else math.pi / 2)
            if free[best] > 0.8:
                yield from creep(body, min(1.5, float(free[best]) - 0.5), 0.25)
            yield
