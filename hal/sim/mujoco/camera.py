"""Pictures of the scene, where the system has the OpenGL for them."""

import ctypes.util
import importlib
import os
import sys
import warnings
from typing import Any

import mujoco
import numpy as np
from numpy.typing import NDArray


class NoPictures(Exception):
    """The error of a system that has no working OpenGL to draw with. Its text says why."""


def _open_context(width: int, height: int) -> Any:
    """The kind that `MUJOCO_GL` names; or else one that needs no display, if its library is there."""
    kinds = [kind for kind, library in (("osmesa", "OSMesa"), ("egl", "EGL")) if ctypes.util.find_library(library)]
    kind = os.environ.get("MUJOCO_GL", "").lower() or ("cgl" if sys.platform == "darwin" else [*kinds, "glfw"][0])
    if kind not in ("osmesa", "egl", "cgl", "glfw") or (kind == "glfw" and not os.environ.get("DISPLAY")):
        raise NoPictures("there is no OpenGL to draw with")
    try:
        with warnings.catch_warnings(action="error"):
            context = importlib.import_module(f"mujoco.{kind}").GLContext(width, height)
            context.make_current()
    except Exception as error:  # each binding fails in a way of its own
        raise NoPictures(f"OpenGL by {kind} does not start ({error})") from None
    return context


class SceneCamera:
    """A renderer of MuJoCo's scene, off the screen.

    Making one may raise `NoPictures`. Shadows cost ten times as much as all the rest.
    """

    def __init__(self, model: mujoco.MjModel, width: int, height: int, shadows: bool = False) -> None:
        self._model = model
        self._context = _open_context(width, height)
        model.vis.global_.offwidth = width
        model.vis.global_.offheight = height
        model.vis.quality.offsamples = 4 if shadows else 0
        try:
            self._painter = mujoco.MjrContext(model, mujoco.mjtFontScale.mjFONTSCALE_100)
        except mujoco.FatalError as error:
            raise NoPictures(str(error)) from None
        mujoco.mjr_setBuffer(mujoco.mjtFramebuffer.mjFB_OFFSCREEN, self._painter)
        self._scene = mujoco.MjvScene(model, model.ngeom + 16)
        self._frame = mujoco.MjrRect(0, 0, width, height)
        self._scene.flags[mujoco.mjtRndFlag.mjRND_SHADOW] = shadows
        self._scene.flags[mujoco.mjtRndFlag.mjRND_REFLECTION] = False
        self.options = mujoco.MjvOption()
        self.options.geomgroup[:] = 1
        self.options.sitegroup[:] = 0

    def take(self, data: mujoco.MjData, view: mujoco.MjvCamera) -> NDArray[np.uint8]:
        """Rows of red, green and blue, from the top."""
        self._context.make_current()
        mujoco.mjv_updateScene(self._model, data, self.options, None, view, mujoco.mjtCatBit.mjCAT_ALL, self._scene)
        mujoco.mjr_render(self._frame, self._scene, self._painter)
        image = np.empty((self._frame.height, self._frame.width, 3), np.uint8)
        mujoco.mjr_readPixels(image, None, self._frame, self._painter)
        return image[::-1]

    def close(self) -> None:
        self._context.make_current()
        self._painter.free()
        self._context.free()
