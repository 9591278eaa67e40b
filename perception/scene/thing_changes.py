"""What is new, gone or moved among the things that the robot tracks, other than by its own hand."""

import math
from collections import Counter
from typing import Literal, NamedTuple

import numpy as np

from ...core.geometry import Point, Points, Pose
from .sight import passes
from .things import SeenThing, ThingTracker

SETTLES_IN = 5.0  # s for which a change must hold, since a thing that is seen askew is lost and found again
SAME_PLACE = 0.5  # m within which a thing has not moved
CELL, TURN = 0.25, 0.25  # m and rad, to which viewpoints are rounded
LOOKS_TO_BE_SURE = 3  # that should have shown a thing, for it to be new
LOOKS_AGE = 10.0  # s before a look counts, by which time all that it showed has been confirmed
CROWDED = 3.0  # m within which someone may have blocked a look
SCREENS_WITHIN, SCREENS_ASIDE = 0.7, 0.08  # m before a thing, and beside the line to it, where another may hide it
CLOSE, APART = 1.6, 0.4  # m; a thing must be missed from this close, or from two points this far apart
LIFTED_BY, LIFTED_WITHIN = 0.03, 1.0  # m above and from where it lay, at which a thing is seen in the fingers
MOST_VIEWPOINTS = 5000
MOST_MISSING = 20

ChangeKind = Literal["new", "gone", "moved"]
_Viewpoint = tuple[int, int, int]


class ThingChange(NamedTuple):
    """A thing that is new at `spot`, has gone from there, or has moved there from `old_spot`."""

    kind: ChangeKind
    label: str
    spot: str
    old_spot: str = ""


class _Doubt(NamedTuple):
    """A thing that was found or lost at this time [s].

    One that is found `is_new` if its place had been seen empty. One that is lost has been `missed_from` these points.
    """

    thing: SeenThing
    time: float
    is_new: bool = False
    missed_from: tuple[Point, ...] = ()


class ThingChangeFinder:
    """Follows a tracker, about once a second. That loses a thing only when it should have been seen, and was not."""

    def __init__(self, tracker: ThingTracker) -> None:
        self.tracker = tracker
        self._known = set(tracker.known)
        self._looks = tracker.looks
        self._looked_at = dict(tracker.looked_at)
        self._recent: list[tuple[float, _Viewpoint]] = []
        self._viewpoints = Counter[_Viewpoint]()
        self._found: list[_Doubt] = []
        self._lost: list[_Doubt] = []
        self._missing: list[SeenThing] = []  # which have been reported as gone, and may turn up
        self._arrived: list[_Doubt] = []  # lately found, and perhaps still to be missed somewhere else
        self._doubles: set[SeenThing] = set()  # second records of what the robot was lifting

    def changes(self, pose: Pose, people: Points, now: float) -> list[ThingChange]:
        """Those that have become sure since the last call."""
        tracker = self.tracker
        self._doubles &= set(tracker.known)
        self._doubles |= {one for one in tracker.known if one not in self._known and _is_lifted(one, tracker.held)}
        known = set(tracker.known) - self._doubles
        # The tracker may lose a thing as the arm lifts it, and has it back once it is on board.
        self._lost = [one for one in self._lost if one.thing not in known]
        self._missing = [one for one in self._missing if one not in known]
        for thing in sorted(self._known - known, key=lambda one: one.number):
            if not thing.holder:
                self._lost = [*self._lost[-MOST_MISSING:], _Doubt(thing, now, missed_from=(pose.point,))]
        for thing in tracker.known:
            if thing in known and thing not in self._known and not (thing.holder or thing.came_from):
                self._found.append(_Doubt(thing, now, self._was_seen_empty(thing)))
        self._known = known
        self._found = [one for one in self._found if one.thing in known]
        changes = [*self._settle_found(now), *self._settle_lost(now)]
        self._note_look(pose, people, now)  # last, since what this look shows may not be confirmed yet
        return changes

    def _settle_found(self, now: float) -> list[ThingChange]:
        changes = []
        for found in [one for one in self._found if now - one.time >= SETTLES_IN]:
            self._found.remove(found)
            thing = found.thing
            absent = [one for one in (*self._missing, *(lost.thing for lost in self._lost)) if _is_alike(one, thing)]
            if old := min(absent, key=lambda one: math.dist(one.point, thing.point), default=None):
                was_reported = old in self._missing
                self._missing = [one for one in self._missing if one is not old]
                self._lost = [one for one in self._lost if one.thing is not old]
                if not _is_same_place(old, thing):
                    changes.append(ThingChange("moved", thing.label, thing.spot, old.spot))
                elif was_reported:
                    changes.append(ThingChange("new", thing.label, thing.spot))
            elif not self._has_twin(thing):
                self._arrived = [*self._arrived[-MOST_MISSING:], found]
                changes += [ThingChange("new", thing.label, thing.spot)] if found.is_new else []
        return changes

    def _settle_lost(self, now: float) -> list[ThingChange]:
        changes = []
        for lost in [one for one in self._lost if now - one.time >= SETTLES_IN]:
            old = lost.thing
            if not self._is_plainly_gone(lost) or any(_is_alike(old, one.thing) for one in self._found):
                continue
            self._lost.remove(lost)
            if self._has_twin(old):
                continue
            since = [one for one in self._arrived if one.time > old.seen_at and one.thing in self._known]
            if arrival := next((one for one in since if _is_alike(old, one.thing)), None):
                self._arrived.remove(arrival)
                changes.append(ThingChange("moved", old.label, arrival.thing.spot, old.spot))
            else:
                self._missing = [*self._missing[-MOST_MISSING:], old]
                changes.append(ThingChange("gone", old.label, old.spot))
        return changes

    def _has_twin(self, thing: SeenThing) -> bool:
        """An error in the robot's pose makes two of one thing."""
        return any(one is not thing and _is_alike(one, thing) and _is_same_place(one, thing) for one in self._known)

    def _is_plainly_gone(self, lost: _Doubt) -> bool:
        """From one distant point, it may be hidden by something that is not on the map."""
        eyes = [eye for eye in lost.missed_from if self._has_clear_line(eye, lost.thing)]
        return any(math.dist(eye, lost.thing.position) < CLOSE or math.dist(eye, eyes[0]) > APART for eye in eyes)

    def _has_clear_line(self, eye: Point, thing: SeenThing) -> bool:
        """With a wider margin than the tracker's, which now and then loses a small thing behind its neighbour."""
        near = [one for one in self._known if one is not thing and math.dist(one.point, thing.point) < SCREENS_WITHIN]
        screens = [one for one in near if not one.holder]
        if not screens:
            return True
        share, aside = passes(eye, np.array([thing.position]), np.array([one.position for one in screens]))
        return not np.any((share < 1) & (aside < [one.width / 2 + SCREENS_ASIDE for one in screens]))

    def _note_look(self, pose: Pose, people: Points, now: float) -> None:
        is_crowded = any(pose.distance_to(person) < CROWDED for person in people.tolist())
        if self.tracker.looks != self._looks and not is_crowded:
            self._recent.append((now, (round(pose.x / CELL), round(pose.y / CELL), round(pose.yaw / TURN))))
        for index, lost in enumerate(self._lost if self.tracker.looks != self._looks else ()):
            if self.tracker.in_plain_view([lost.thing], [], pose, people):
                self._lost[index] = lost._replace(missed_from=(*lost.missed_from[:LOOKS_TO_BE_SURE], pose.point))
        self._looks = self.tracker.looks
        self._viewpoints.update(viewpoint for time, viewpoint in self._recent if now - time >= LOOKS_AGE)
        self._recent = [(time, viewpoint) for time, viewpoint in self._recent if now - time < LOOKS_AGE]
        if len(self._viewpoints) > MOST_VIEWPOINTS:
            self._viewpoints = Counter(dict(list(self._viewpoints.items())[-MOST_VIEWPOINTS // 2 :]))
        self._looked_at |= {spot: time for spot, time in self.tracker.looked_at.items() if now - time >= LOOKS_AGE}

    def _was_seen_empty(self, thing: SeenThing) -> bool:
        if thing.spot in self._looked_at:
            return True
        screens = [*self._known, *self._missing, *(one.thing for one in self._lost)]
        looks = 0
        for (column, row, turn), count in self._viewpoints.items():
            pose = Pose(column * CELL, row * CELL, turn * TURN)
            # Rounding has shifted the pose, so the thing must be in view to either side of it too.
            sides = (Pose(pose.x, pose.y, pose.yaw + side * TURN / 2) for side in (-1, 1))
            if all(self.tracker.in_plain_view([thing], screens, one, np.zeros((0, 2))) for one in sides):
                looks += count if self._has_clear_line(pose.point, thing) else 0
            if looks >= LOOKS_TO_BE_SURE:
                return True
        return False


def _is_alike(one: SeenThing, other: SeenThing) -> bool:
    return one.label == other.label and (one.colour == other.colour or None in (one.colour, other.colour))


def _is_lifted(seen: SeenThing, held: SeenThing | None) -> bool:
    """Whether what is seen is the held thing itself, in the air."""
    if held is None or seen.holder or seen.came_from or not _is_alike(seen, held):
        return False
    return seen.point[2] > held.point[2] + LIFTED_BY and math.dist(seen.position, held.position) < LIFTED_WITHIN


def _is_same_place(one: SeenThing, other: SeenThing) -> bool:
    return math.dist(one.point, other.point) < SAME_PLACE
