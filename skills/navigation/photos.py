"""Photos for steering by. Each is taken at rest, so that neither blur nor the camera's delay can mislead."""

from typing import NamedTuple

import numpy as np
import PIL.Image

from ...core.geometry import Pose, wrap
from ...core.pretrained import Unavailable, require
from ...core.worker import Pending
from ...hal.lens import Lens
from ...hal.messages import Image
from ..body import Body

STEADYING = 0.3  # s at rest before a photo is asked for, which covers the delay of a camera's stream
PATIENCE = 8.0  # s for a photo
MOVED, TURNED = 0.005, 0.01  # m and rad, after which no working camera gives the very same picture
THUMBNAIL = 160  # pixels across


class PosedPhoto(NamedTuple):
    """A photo, the lens that took it, and the camera's pose then by dead reckoning."""

    image: Image
    lens: Lens
    eye: Pose


class Photographer:
    """Takes one skill's photos, from a simulator, ROS 2 or a webcam. With no OpenCV it raises `Unavailable`."""

    def __init__(self, body: Body) -> None:
        assert body.robot.camera
        require("camera")
        self._body = body
        self._settings = body.robot.camera
        self._last: PosedPhoto | None = None

    def take(self) -> Pending[PosedPhoto]:
        """Ends in the cycle in which the photo comes. Raises `Unavailable` if none does, or the camera is frozen."""
        body = self._body
        timer = body.clock.timer(PATIENCE)
        steady = body.clock.timer(STEADYING)
        pose = body.beliefs.reckoned
        while not timer.expired:
            image = None
            if steady.expired:
                image = yield from self._ask()
            else:
                yield
            if not body.still or _has_moved(pose, body.beliefs.reckoned):
                steady = body.clock.timer(STEADYING)
                pose = body.beliefs.reckoned
            elif image is not None and not (body.ros and body.ros.camera.awaits_calibration):
                return self._checked(PosedPhoto(image, self._lens(image), pose.outward(*self._settings.offset)))
        raise Unavailable("the camera gives no picture" if steady.expired else "the robot does not come to rest")

    def _ask(self) -> Pending[Image | None]:
        body = self._body
        if (source := self._settings.source) is None:
            body.demand.ask_for_photo()
            yield
            return body.beliefs.photo

        def from_source() -> Image:
            from ...hal.devices.cameras import StillCamera

            return StillCamera(source).take()

        job = body.worker.beside(from_source)
        timer = body.clock.timer(PATIENCE)
        while not (job.ready() or timer.expired):
            yield
        return job.result() if job.ready() else None

    def _lens(self, image: Image) -> Lens:
        height, width = image.shape[:2]
        ros = self._body.ros
        if ros and self._settings.source is None and (lens := ros.camera.lens()):
            return lens.resized(width, height)
        return Lens.pinhole(width, height, self._settings.fov)

    def _checked(self, photo: PosedPhoto) -> PosedPhoto:
        last = self._last
        if last and _has_moved(last.eye, photo.eye) and np.array_equal(last.image, photo.image):
            raise Unavailable("the camera's picture stays the same when the robot moves")
        self._last = photo
        return photo


def _has_moved(before: Pose, now: Pose) -> bool:
    return before.distance_to(now.point) > MOVED or abs(wrap(now.yaw - before.yaw)) > TURNED


def is_same_view(first: Image, second: Image) -> bool:
    """Whether two photos differ by less than a shift of half a thumbnail's pixel would make. It is quick."""
    if first.shape != second.shape:
        return False
    factor = max(1, first.shape[1] // THUMBNAIL)
    one, other = (np.asarray(PIL.Image.fromarray(image).reduce(factor).convert("F")) for image in (first, second))
    return bool(np.std(one - other) < 0.5 * np.std(np.diff(one, axis=1)))
