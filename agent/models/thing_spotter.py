"""Finding things with the camera and the depth camera."""

from pathlib import Path

import numpy as np

from ...core.pretrained import Unavailable
from ...core.worker import Pending, Worker
from ...hal.messages import DepthImage, Image, Readings
from ...perception.scene.things_from_camera import sightings_of
from ...skills.body import Body
from .model_access import ModelAccess
from .model_client import ModelClient

FIRST_LOOKS = 12  # one after another wherever the robot stops, which is enough to tell that a thing has gone
LOOKS_EVERY = 5.0  # s between the looks that follow those
PHOTO_TAKES = 2.0  # s at most
DEPTH_LASTS = 0.6  # s for which a depth image may be paired with a photo
STILL = (0.02, 0.05)  # m/s and rad/s
DARK = 20  # of 255


class ThingSpotter:
    """Looks for things with the detector, on a robot whose `thing_detector` is `from_sensors`.

    It looks only while the robot stands, since the two cameras are not synchronised. `wants_photo` holds for the
    cycle in which the body is to be asked for one.
    """

    def __init__(self, body: Body, models: ModelAccess, worker: Worker) -> None:
        robot = body.robot
        detector = robot.thing_detector
        self._detector = detector if detector and detector.from_sensors else None
        self.wants_photo = False
        self._beliefs = body.beliefs
        self._camera = robot.camera
        self._models = models
        self._worker = worker
        self._look: Pending[None] | None = None
        self._photo: Image | None = None
        self._depth: tuple[float, DepthImage] | None = None  # the last since it stopped, with its time
        self._looks_here = 0
        self._next_look = 0.0

    def attend(self, readings: Readings) -> None:
        if self._detector is None:
            return
        self.wants_photo = False
        if (client := self._models.client) is None:
            return self._models.note_once("It cannot see things, since its models are off.")
        beliefs = self._beliefs
        self._photo = readings.photo
        if abs(beliefs.speed) > STILL[0] or abs(beliefs.turn) > STILL[1]:
            self._depth = None
            self._looks_here = 0
        elif readings.depth:
            self._depth = beliefs.time, readings.depth
        if self._look is None and self._is_due():
            self._looks_here += 1
            self._look = self._look_for_things(client)
        if self._look and next(self._look, True):
            self._look = None
            self._next_look = beliefs.time + LOOKS_EVERY

    def _is_due(self) -> bool:
        beliefs = self._beliefs
        if self._fresh_depth() is None or beliefs.lost:
            return False
        is_resting = beliefs.charging or beliefs.health.mode.name == "saving_energy"
        return self._looks_here < FIRST_LOOKS or (beliefs.time >= self._next_look and not is_resting)

    def _fresh_depth(self) -> DepthImage | None:
        return self._depth[1] if self._depth and self._beliefs.time - self._depth[0] <= DEPTH_LASTS else None

    def _look_for_things(self, client: ModelClient) -> Pending[None]:
        camera = self._camera
        detector = self._detector
        assert camera and detector
        try:
            photo = yield from self._take_photo(client, camera.source)
            depth = self._fresh_depth()
            pose = self._beliefs.pose
            has_moved = self._looks_here == 0
            if photo is None or depth is None or has_moved or not _shows_anything(photo, depth):
                return
            aspect = photo.shape[0] / photo.shape[1]
            sightings = yield from self._worker.awaited(
                lambda: sightings_of(client.detect(photo, confirm=False), aspect, camera, depth, detector.range)
            )
        except Unavailable as cause:
            return self._models.note_once(f"It cannot see things: {cause}.")
        self._beliefs.see_things(sightings, pose)

    def _take_photo(self, client: ModelClient, source: int | Path | None) -> Pending[Image | None]:
        if source is not None:
            named = source if isinstance(source, int) else str(source)
            return (yield from self._worker.awaited(lambda: client.call("photograph", named)))
        until = self._beliefs.time + PHOTO_TAKES
        self.wants_photo = True
        self._photo = None
        while self._photo is None and self._beliefs.time < until:
            yield
        return self._photo


def _shows_anything(photo: Image, depth: DepthImage) -> bool:
    """A dark photo or a blank depth image is no evidence that nothing is there."""
    return bool(photo[::8, ::8].mean() > DARK and np.any(depth.depths > 0))
