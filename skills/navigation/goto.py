"""Going somewhere, and making sure of having arrived."""

import math
from contextlib import closing

import numpy as np
from numpy.typing import NDArray

from ...configs.maps.marked_place import MarkedPlace
from ...configs.reading.fields import Place
from ...core.errors import suggest
from ...core.geometry import Point, Points, format_point
from ...hal.messages import CYCLE
from ..body import Body
from ..ros_calls import hand_over
from ..skill import Cause, Outcome, Routine, Steps, until
from ..teleoperation.take_over import ask_to_be_freed
from .evidence import AMBIGUOUS, FINEST, confirm_arrival
from .failures import failure
from .journey import Journey
from .moves import face, leave_dock, settle
from .shunting import face_at
from .standing import is_vacant, stands_beside
from .telling_apart import tell_apart

APPROACHES = 3
MOST_STANDS = 8  # that it sets out for, where any of many would do
TAKEN = 100.0  # m of penalty for one where something has been sensed
MOST_DISPLACEMENTS = 5  # times that it sets out again after being carried or shoved
MOST_CHECKS = 3  # trips to where a room differs from its look-alikes
NEARLY_THERE = 1.0  # m

Destination = str | tuple[float, ...] | Place


def resolve(body: Body, goal: Destination, tolerance: float) -> tuple[Place, str] | Outcome:
    """A goal's place and what to call it, or else the failure that says why the robot cannot be there."""
    if isinstance(goal, MarkedPlace):
        place = goal.place
        name = f'"{goal}"'
    elif isinstance(goal, str):
        if (name := body.site.place_named(goal)) is None:
            hint = suggest(goal, body.site.destinations, "places")
            return Outcome(False, f'there is no place called "{goal}". {hint}', Cause.BAD_REQUEST)
        place = body.site.places[name]
        name = f'"{name}"'
    else:
        place = Place(*goal)  # pyright: ignore[reportArgumentType]
        name = format_point(place.point)
    if not (math.isfinite(place.x + place.y + (place.yaw or 0.0)) and 0 < tolerance < math.inf):
        return Outcome(
            False, f"cannot reach {name}: a goal must be finite, and its tolerance above 0", Cause.BAD_REQUEST
        )
    cause = body.site.obstruction(place.point)
    if cause and (tolerance <= body.robot.base.outer_radius + 0.1 or not body.site.grid.contains(place.point)):
        return Outcome(False, f"cannot reach {name}: it is {cause}", Cause.NO_WAY)
    return place, name


class GoTo(Routine):
    """Drive to a named place or piece of furniture, or to (x, y) or (x, y, yaw), and stop within `tolerance` [m].

    `yaw` is the way to face on arrival, in place of any that the goal has.
    """

    parts = frozenset({"base"})

    def __init__(self, goal: Destination, tolerance: float = 0.2, yaw: float | None = None) -> None:
        self._goal = goal
        self._tolerance = tolerance
        self._yaw = yaw

    def run(self, body: Body) -> Steps:
        goal = self._goal
        if isinstance(goal, str) and not body.site.place_named(goal) and (piece := body.site.furniture_named(goal)):
            return (yield from self._go_to_furniture(body, piece))
        if isinstance(resolved := resolve(body, self._goal, self._tolerance), Outcome):
            return resolved
        place, name = resolved
        if body.ros and (navigator := body.robot.ros.go_to):
            yield from leave_dock(body)
            outcome = yield from hand_over(body, navigator, True, **self._blanks(body, place))
            return (
                Outcome(True, f"reached {name}") if outcome else failure(body, f"cannot reach {name}: {outcome.reason}")
            )
        yaw = place.yaw if self._yaw is None else self._yaw
        if yaw is not None and not math.isfinite(yaw):
            return Outcome(False, f"cannot reach {name}: its yaw must be finite", Cause.BAD_REQUEST)
        outcome = yield from self._arrive(body, place.point, yaw)
        if outcome:
            return Outcome(True, f"reached {name}{outcome.reason}")
        return failure(body, f"cannot reach {name}: {outcome.reason}", outcome.cause)

    def _go_to_furniture(self, body: Body, name: str) -> Steps:
        piece = body.site.furniture[name]
        stands = stands_beside(body, piece)
        outcome = Outcome(False)
        for _ in range(APPROACHES):
            outcome = yield from go_to_any(body, stands, 3 * np.hypot(*(stands - piece.centre).T), self._tolerance)
            if not outcome:
                break
            pose = body.beliefs.pose
            yield from face(body, pose.yaw + pose.bearing_to(piece.centre) if self._yaw is None else self._yaw)
            if outcome := (yield from confirm_arrival(body, pose.point, FINEST)):
                return Outcome(True, f'reached "{name}"{outcome.reason}')
        return failure(body, f'cannot reach "{name}": {outcome.reason}', outcome.cause)

    def _arrive(self, body: Body, goal: Point, yaw: float | None) -> Steps:
        """It sets out again if it has not coasted to its goal as expected, or has been moved from there."""
        beliefs = body.beliefs
        first = beliefs.localiser.displacements
        approaches = checks = 0
        while True:
            if beliefs.lost or beliefs.pose.distance_to(goal) > min(self._tolerance / 2, FINEST):
                yield from leave_dock(body)
                if not (outcome := (yield from self._travel(body, goal, yaw))):
                    return outcome
            before = beliefs.localiser.displacements
            if yaw is not None and beliefs.pose.distance_to(goal) <= max(self._tolerance, FINEST):
                outcome = yield from face_at(body, beliefs.pose.point, yaw)
                if not outcome and beliefs.localiser.displacements == before:
                    return outcome
            outcome = yield from confirm_arrival(body, goal, self._tolerance, yaw)
            if outcome is AMBIGUOUS and checks < MOST_CHECKS and (yield from tell_apart(body)):
                checks += 1
                continue
            approaches += 1
            if outcome and (distance := beliefs.pose.distance_to(goal)) > self._tolerance:  # it is under `FINEST`
                if approaches < APPROACHES:
                    continue
                return Outcome(True, f", {distance:.2f} m from it{outcome.reason}")
            displacements = min(beliefs.localiser.displacements - first, MOST_DISPLACEMENTS)
            if outcome or outcome.cause is Cause.UNSURE or approaches >= APPROACHES + displacements:
                return outcome

    def _travel(self, body: Body, goal: Point, yaw: float | None) -> Steps:
        journey = _seeking_look_alikes(body, goal, Journey(body, goal, self._tolerance, yaw).run())
        outcome = yield from until(lambda: body.beliefs.localiser.is_adrift, journey)
        yield from settle(body)
        if outcome is not None and not outcome and (yield from ask_to_be_freed(body)):
            return (yield from self._travel(body, goal, yaw))
        return Outcome(True) if outcome is None else outcome

    def _blanks(self, body: Body, place: Place) -> dict[str, object]:
        """Nav2 always turns to a heading, so with none given it gets the one in which the place lies."""
        x = place.x
        y = place.y
        here = body.beliefs.pose
        yaw = next(yaw for yaw in (self._yaw, place.yaw, math.atan2(y - here.y, x - here.x)) if yaw is not None)
        pose = {"position": {"x": x, "y": y}, "orientation": {"z": math.sin(yaw / 2), "w": math.cos(yaw / 2)}}
        return {"x": x, "y": y, "yaw": yaw, "pose": {"header": {"frame_id": body.robot.ros.frames.map}, "pose": pose}}


def _seeking_look_alikes(body: Body, goal: Point, journey: Steps) -> Steps:
    """Places that look like its start or its goal are searched for on the way, so that it need not wait there."""
    beliefs = body.beliefs
    on_map = beliefs.localiser.on_map
    start = beliefs.reckoned.point
    has_set_out = False
    with closing(journey):
        while True:
            if on_map and not has_set_out and beliefs.reckoned.distance_to(start) > FINEST:
                has_set_out = True
                on_map.seek_look_alikes(even_if_known=True)
            elif on_map and has_set_out and beliefs.pose.distance_to(goal) < NEARLY_THERE:
                on_map.seek_look_alikes()
            try:
                next(journey)
            except StopIteration as end:
                return end.value
            yield


def go_to_any(body: Body, stands: Points, penalties: NDArray[np.float64] | float, tolerance: float) -> Steps:
    """Drive to the stand for which the way and its penalty [m] are least, and to another if that is barred."""
    penalties = np.zeros(len(stands)) + penalties
    reason = "there is no room for the robot there"
    failures = 0
    for _ in range(MOST_STANDS if len(stands) else 0):
        costs = body.ways.distances(body.beliefs.pose.point, stands) + penalties + TAKEN * ~is_vacant(body, stands)
        if failures == APPROACHES or not np.isfinite(costs.min()):
            break
        stand = stands[[costs.argmin()]]
        was_vacant = is_vacant(body, stand)[0]

        def is_taken(stand: Points = stand, was_vacant: bool = was_vacant) -> bool:
            return was_vacant and round(body.clock.now / CYCLE) % 10 == 0 and not is_vacant(body, stand)[0]

        outcome = yield from until(is_taken, GoTo(tuple(stand[0].tolist()), tolerance).run(body))
        if outcome:
            return outcome
        reason = "something is in the way" if outcome is None else outcome.reason.partition(": ")[2]
        if outcome is not None and outcome.cause is not Cause.NO_WAY:  # another stand would be no better
            return Outcome(False, reason, outcome.cause)
        if outcome is not None:
            failures += 1
            penalties[np.hypot(*(stands - stand[0]).T) < 0.4] = math.inf
    return Outcome(False, reason, Cause.NO_WAY)
