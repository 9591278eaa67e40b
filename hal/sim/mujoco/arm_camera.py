"""An arm's depth camera in MuJoCo. It casts a ray for each pixel, so it needs no OpenGL."""

from collections.abc import Container

import mujoco
import numpy as np

from ....configs.schemas.arm_camera import ArmCamera
from ....core.seeds import array_stream
from ...bodies.arm_camera import ArmDepth, camera_pose, pixel_rays
from ...bodies.arm_messages import ArmCommand
from ...lens import Lens
from .bodies import Chassis

NEAREST = 0.1  # m of depth, under which it gives no reading
CAMERA_FAULTS = ("arm_camera.silent", "arm_camera.frozen", "arm_camera.zeros")


class SimulatedArmCamera:
    """An arm's depth camera, which tilts with the chassis. It takes a picture only when one is asked for."""

    def __init__(
        self, model: mujoco.MjModel, data: mujoco.MjData, chassis: Chassis, camera: ArmCamera, seed: int
    ) -> None:
        self._model = model
        self._data = data
        self._camera = camera
        self._torso = data.body(chassis.torso)
        place, self._axes = camera_pose(camera)
        self._offset = place - (0.0, 0.0, chassis.height)
        self._lens = Lens.pinhole(camera.width, camera.height, camera.fov)
        self._random = array_stream(seed, "arm camera")
        self._asked = 0
        self._last: ArmDepth | None = None

    def answer(self, command: ArmCommand | None, faults: Container[str]) -> ArmDepth | None:
        """A picture if the command asks for a new one, as the present `faults` leave it."""
        if command is None or command.looks == self._asked:
            return None
        self._asked = command.looks
        if "arm_camera.silent" in faults:
            return None
        if "arm_camera.zeros" in faults:
            return ArmDepth(np.zeros((self._lens.height, self._lens.width)), self._lens)
        if self._last is None or "arm_camera.frozen" not in faults:
            self._last = self.take()
        return ArmDepth(*self._last)

    def take(self) -> ArmDepth:
        camera = self._camera
        frame = self._torso.xmat.reshape(3, 3)
        origin = self._torso.xpos + frame @ self._offset
        rays = pixel_rays(self._lens).reshape(-1, 3) @ (frame @ self._axes).T
        hit = np.empty(len(rays), np.int32)
        depths = np.empty(len(rays))  # MuJoCo gives them in lengths of each ray, which here is a metre of depth
        mujoco.mj_multiRay(
            self._model, self._data, origin, rays.ravel(), None, True, -1, hit, depths, None, len(rays), 1e6
        )
        depths += camera.noise * depths**2 * self._random.standard_normal(len(rays), np.float32)
        depths[depths < NEAREST] = np.nan
        depths[(hit < 0) | (depths > camera.range)] = np.inf
        return ArmDepth(depths.reshape(camera.height, camera.width), self._lens)
