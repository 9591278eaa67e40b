"""Asking the camera which of the shapes in the scans are people."""

from ...core.pretrained import Unavailable
from ...core.worker import Worker
from ...hal.messages import Image
from ...perception.scene.objects import is_plain
from ..conversation.context import Mind, Steps, awaited

LOOKS_EVERY = 4.0  # s
PHOTO_TAKES = 2.0  # s at most


class PersonSpotter:
    """`wants_photo` holds for the cycle in which the body is to be asked for one."""

    def __init__(self, mind: Mind, worker: Worker) -> None:
        self._mind, self._worker, self._camera = mind, worker, mind.body.robot.camera
        self._look: Steps[None] | None = None
        self._photo: Image | None = None
        self._next_look, self.wants_photo = 0.0, False

    def attend(self, photo: Image | None) -> None:
        beliefs, camera = self._mind.body.beliefs, self._camera
        if not (beliefs.sightings and self._mind.models and camera and camera.source is None):
            return
        self.wants_photo, self._photo = False, photo
        due = self._look is None and beliefs.time >= self._next_look and beliefs.health.mode.name != "saving_energy"
        if due and any(abs(beliefs.pose.bearing_to(shape)) < camera.fov / 2 for shape in beliefs.sightings.view.shapes):
            self._look = self._look_for_people(camera.fov)
        if self._look and next(self._look, True):
            self._look, self._next_look = None, beliefs.time + LOOKS_EVERY

    def _look_for_people(self, fov: float) -> Steps[None]:
        mind, beliefs = self._mind, self._mind.body.beliefs
        models = mind.models
        assert beliefs.sightings and models
        until, self.wants_photo, self._photo = beliefs.time + PHOTO_TAKES, True, None
        while self._photo is None and beliefs.time < until:
            yield
        if (photo := self._photo) is None or is_plain(photo):  # as in the dark, which says nothing
            return
        view = beliefs.sightings.view
        try:
            things = yield from awaited(self._worker, lambda: models.detect(photo))
        except Unavailable as cause:
            return mind.note_once(f"It finds people by the lidar alone: {cause}.")
        beliefs.sightings.look(view, [thing.box for thing in things if thing.label == "person"], fov, beliefs.time)
