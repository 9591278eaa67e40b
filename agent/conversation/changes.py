"""What has changed in the rooms since the robot last looked, kept until it has asked someone."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import PIL.Image

from ...core.geometry import Pose
from ...core.worker import Pending, Worker
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.generation.questions import Question
from ...hal.messages import Image
from ...perception.scene.objects import Detection
from ...perception.scene.thing_changes import ChangeKind, ThingChange, ThingChangeFinder
from ...skills.body import Body
from ...skills.errands.carriers import load_of
from ...skills.errands.fetching import where_is
from ..models.model_client import ModelClient

CHECKS_EVERY = 1.0  # s
MOST_CHANGES, MOST_VIEWS, MOST_COMPARED = 10, 40, 3
NEWS_FOR = 86400.0  # s after which a change is dropped
SAME_VIEWPOINT = 0.3  # m; from further apart, near things shift against the background
SAME_HEADING = 0.5  # rad
VIEW_WIDTH = 320  # pixels


class NoticedChange(NamedTuple):
    """A change, when it was noticed [s], and whether someone has been asked about it."""

    change: ThingChange
    time: float
    is_asked: bool = False


class _View(NamedTuple):
    pose: Pose
    image: Image
    things: list[Detection]


class ChangeWatch:
    """Finds changes by the tracker of things, or on a robot with only a camera by comparing its views."""

    def __init__(self, body: Body, worker: Worker, phrasebook: Phrasebook) -> None:
        self.noticed: list[NoticedChange] = []  # the latest last
        self._body = body
        self._beliefs = body.beliefs
        self._worker = worker
        self._line = phrasebook.line
        self._has_tracker = body.robot.thing_detector is not None
        self._finder: ThingChangeFinder | None = None
        self._next_check = 0.0
        self._views: list[_View] = []

    def attend(self) -> None:
        beliefs = self._beliefs
        if not self._has_tracker or beliefs.time < self._next_check:
            return
        self._next_check = beliefs.time + CHECKS_EVERY
        if self._is_lifting():
            return
        if self._finder is None or self._finder.tracker is not beliefs.world.things:  # it is replaced on waking
            self._finder = ThingChangeFinder(beliefs.world.things)
        for change in self._finder.changes(beliefs.pose, beliefs.people_points(), beliefs.time):
            self._note(change)

    def has_looked_from(self, pose: Pose) -> bool:
        return bool(self._views_from(pose))

    def compare(self, client: ModelClient, image: Image, things: Sequence[Detection], pose: Pose) -> Pending[None]:
        """A view of the camera's with the last from there, whose place it takes. Raises `Unavailable`."""
        if self._has_tracker or self._beliefs.lost:
            return
        earlier = self._views_from(pose)[:MOST_COMPARED]

        def compare() -> tuple[_View, _View | None, list[tuple[ChangeKind, str]]]:
            view = _View(pose, _small(image), list(things))
            for old in earlier:
                if (found := client.call("compare_views", old.image, old.things, view.image, view.things)) is not None:
                    return view, old, found
            return view, None, []

        view, old, found = yield from self._worker.awaited(compare)
        room = self._body.site.area_at(pose.point)
        for kind, label in found:
            self._note(ThingChange(kind, label, room, room if kind == "moved" else ""))
        may_hide_things = any(thing.label == "person" for thing in things)
        if found or not (old and may_hide_things):
            self._views = [*(one for one in self._views[1 - MOST_VIEWS :] if one is not old), view]

    def latest(self, room: str = "") -> list[NoticedChange]:
        """The latest first."""
        site = self._body.site

        def room_of(spot: str) -> str:
            return site.area_at(site.furniture[spot].centre) if spot in site.furniture else spot

        fresh = [one for one in reversed(self.noticed) if self._beliefs.time - one.time < NEWS_FOR]
        return [one for one in fresh if not room or room in map(room_of, (one.change.spot, one.change.old_spot))]

    def in_words(self, change: ThingChange, name: str) -> str:
        where, old = (where_is(self._body, spot) if spot else "here" for spot in (change.spot, change.old_spot))
        is_shifted = change.kind == "moved" and where == old
        return self._line("change_shifted" if is_shifted else f"change_{change.kind}", thing=name, where=where, old=old)

    def ask_about(self, noticed: NoticedChange, name: str) -> Question:
        """It is then not asked about again."""
        self.noticed = [one._replace(is_asked=True) if one is noticed else one for one in self.noticed]
        return Question(self._line(f"change_ask_{noticed.change.kind}", thing=name), (noticed.change.label,))

    def forget(self) -> None:
        """The views may show anyone, and a change may tell of what they were given."""
        self.noticed = []
        self._views = []
        self._finder = None

    def _is_lifting(self) -> bool:
        """Whether its arm has hold of something that the tracker does not yet know to be on board."""
        body = self._body
        return body.robot.carries_by_arm and load_of(body) > 0 and self._beliefs.world.things.held is None

    def _views_from(self, pose: Pose) -> list[_View]:
        """The latest first. A webcam or a folder may show anything, whichever way a simulated body faces."""
        camera = self._body.robot.camera
        near = [view for view in reversed(self._views) if pose.distance_to(view.pose.point) <= SAME_VIEWPOINT]
        ahead = [view for view in near if abs(math.remainder(view.pose.yaw - pose.yaw, math.tau)) <= SAME_HEADING]
        return ahead or (near if camera and camera.source is not None else [])

    def _note(self, change: ThingChange) -> None:
        """It outdates what was noticed of that thing where it was. A thing that is back is no news."""
        spots = (change.spot, change.old_spot)
        outdated = [one for one in self.noticed if one.change.label == change.label and one.change.spot in spots]
        self.noticed = [one for one in self.noticed[1 - MOST_CHANGES :] if one not in outdated]
        if not any(not one.is_asked and {one.change.kind, change.kind} == {"new", "gone"} for one in outdated):
            self.noticed.append(NoticedChange(change, self._beliefs.time))


def _small(image: Image) -> Image:
    picture = PIL.Image.fromarray(image)
    picture.thumbnail((VIEW_WIDTH, VIEW_WIDTH))
    return np.asarray(picture)
