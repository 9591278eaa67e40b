"""Asking the camera which of the shapes in the scans are people."""

from ...core.pretrained import Unavailable
from ...core.worker import Pending, Worker
from ...hal.messages import Image
from ...perception.scene.objects import is_plain
from ...skills.body import Body
from .model_access import ModelAccess

LOOKS_EVERY = 4.0  # s
PHOTO_TAKES = 2.0  # s at most


class PersonSpotter:
    """Looks for people with the detector, on a robot that has no sensor for them.

    `wants_photo` holds for the cycle in which the body is to be asked for one.
    """

    def __init__(self, body: Body, models: ModelAccess, worker: Worker) -> None:
        self.wants_photo = False
        self._beliefs = body.beliefs
        self._camera = body.robot.camera
        self._models = models
        self._worker = worker
        self._look: Pending[None] | None = None
        self._photo: Image | None = None
        self._next_look = 0.0

    def attend(self, photo: Image | None) -> None:
        beliefs = self._beliefs
        camera = self._camera
        if not (beliefs.sightings and self._models.client and camera and camera.source is None):
            return
        self.wants_photo = False
        self._photo = photo
        due = self._look is None and beliefs.time >= self._next_look and beliefs.health.mode.name != "saving_energy"
        if due and any(abs(beliefs.pose.bearing_to(shape)) < camera.fov / 2 for shape in beliefs.sightings.view.shapes):
            self._look = self._look_for_people(camera.fov)
        if self._look and next(self._look, True):
            self._look = None
            self._next_look = beliefs.time + LOOKS_EVERY

    def _look_for_people(self, fov: float) -> Pending[None]:
        beliefs = self._beliefs
        client = self._models.client
        assert beliefs.sightings and client
        until = beliefs.time + PHOTO_TAKES
        self.wants_photo = True
        self._photo = None
        while self._photo is None and beliefs.time < until:
            yield
        if (photo := self._photo) is None or is_plain(photo):  # as in the dark, which says nothing
            return
        view = beliefs.sightings.view
        try:
            things = yield from self._worker.awaited(lambda: client.detect(photo))
        except Unavailable as cause:
            return self._models.note_once(f"It finds people by the lidar alone: {cause}.")
        beliefs.sightings.look(view, [thing.box for thing in things if thing.label == "person"], fov, beliefs.time)
