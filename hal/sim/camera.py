"""A level camera's picture of the room, who stands in it and what hangs on its walls, drawn with no OpenGL."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import PIL.Image
from numba import njit
from numpy.typing import NDArray

from ...configs.schemas.robot import CameraSettings
from ...configs.schemas.world import World
from ...core.geometry import Point, Pose
from ...core.pretrained import installed
from ...core.seeds import array_stream
from ..messages import Image
from .drive import PERSON_RADIUS
from .floor import Floor
from .ray_casting import Floats, fan_to_shapes

REACH, CEILING, PERSON_HEIGHT = 20.0, 2.5, 1.7  # m
HANGS_OFF = 0.12  # m by which a picture may be behind its wall's cells, and still show
FLUSH = 0.005  # m; the same for a marker, behind an obstacle or a person
INK, PAPER = 30, 235  # the greys of a printed marker
PIXELS_A_CELL = 64  # of a marker, before it is scaled to the size at which it is seen
SPARE_DRAWS = 200_000
_WALL, _FLOOR, _ABOVE = (222, 216, 204), (150, 122, 96), (240, 240, 240)
_OBSTACLE, _PERSON = (115, 128, 166), (191, 89, 102)

Canvas = NDArray[np.float32]  # columns of pixels: red, green, blue, and how far ahead [m] what they show is


class Poster(NamedTuple):
    """A flat, upright image.

    Attributes:
        at: Where it is, and the way that it faces.
        height: That of its middle [m].
        slack: How far [m] it may be behind something other than a wall, and still show.
    """

    image: PIL.Image.Image
    at: Pose
    width: float
    height: float
    slack: float = HANGS_OFF


def marker_poster(world: World) -> Poster | None:
    """The dock's marker, where it really is. Without OpenCV there is none to draw."""
    marker = world.dock_marker
    if not (marker and world.true_dock and installed("camera")):
        return None
    from ..devices.markers import pattern_of

    cells, side = pattern_of(marker)
    greys = np.where(cells, PAPER, INK).astype(np.uint8).repeat(PIXELS_A_CELL, 0).repeat(PIXELS_A_CELL, 1)
    image = PIL.Image.fromarray(greys).convert("RGB")
    return Poster(image, marker.pose_on(world.true_dock), side, marker.height, FLUSH)


class SimulatedCamera:
    """The robot's colour camera in a simulated world. Nothing is drawn until a picture is asked for."""

    def __init__(self, settings: CameraSettings, world: World, floor: Floor, seed: int) -> None:
        self._settings = settings
        self._floor = floor
        self._random = array_stream(seed, "camera")
        self._posters = [Poster(one.image, one.at, one.width, one.height) for one in world.pictures]
        if marker := marker_poster(world):
            self._posters.append(marker)

    def photograph(self, pose: Pose, people: Sequence[Point]) -> Image:
        """At the camera's own size, with its noise."""
        colours = self._draw(pose, people, self._settings.width, self._settings.height)
        noise = self._noise[self._random.integers(SPARE_DRAWS) :][: colours.size]
        return _as_image(colours + noise.reshape(colours.shape))

    def view(self, pose: Pose, people: Sequence[Point], width: int) -> Image:
        """For showing to people, at any size and with no noise."""
        height = max(1, width * self._settings.height // self._settings.width)
        return _as_image(self._draw(pose, people, width, height))

    @cached_property
    def _noise(self) -> NDArray[np.float32]:
        """Each picture takes a random stretch of this, since fresh draws for each are slow."""
        settings = self._settings
        count = 3 * settings.width * settings.height + SPARE_DRAWS
        return settings.noise * self._random.standard_normal(count, np.float32)

    def _draw(self, pose: Pose, people: Sequence[Point], width: int, height: int) -> NDArray[np.float32]:
        mount = self._settings.mount
        eye = pose.outward(*self._settings.offset)
        focal = width / 2 / math.tan(self._settings.fov / 2)
        lefts = ((width - 1) / 2 - np.arange(width)) / focal  # of each column's ray, for a metre ahead
        angles = np.arctan(lefts)
        canvas = np.empty((width, height, 4), np.float32)
        canvas[:] = np.where(np.arange(height)[:, None] < height / 2, (*_ABOVE, np.inf), (*_FLOOR, np.inf))
        walls = np.minimum(self._floor.ranges(eye, angles, REACH, math.inf), REACH)
        layers = [(walls, CEILING, _WALL)]
        layers += [(self._floor.ranges(eye, angles, REACH, top), top, _OBSTACLE) for top in self._floor.heights[::-1]]
        if people:
            ranges = np.full(width, np.inf)
            fan_to_shapes(np.array([(*at, 0.0, 0.0, PERSON_RADIUS) for at in people]), *eye, angles, ranges)
            layers.append((ranges, PERSON_HEIGHT, _PERSON))
        for ranges, top, colour in layers:
            _paint_uprights(canvas, ranges * np.cos(angles), top, np.array(colour, float), focal, mount)
        for poster in self._posters:
            _hang(canvas, walls * np.cos(angles), poster, eye, lefts, focal, mount)
        return np.ascontiguousarray(canvas[..., :3].swapaxes(0, 1))


def _as_image(colours: NDArray[np.floating]) -> Image:
    return (colours + 0.5).clip(0, 255).astype(np.uint8)


def _hang(canvas: Canvas, walls: Floats, poster: Poster, eye: Pose, lefts: Floats, focal: float, mount: float) -> None:
    x, y, yaw = poster.at.inward(*eye)  # x is out from the wall, and y is to the right of someone who looks at it
    if x <= 0:
        return
    edges = np.append(lefts + 0.5 / focal, lefts[-1] - 0.5 / focal)  # between the columns
    aheads = x / np.maximum(np.sin(yaw) * edges - np.cos(yaw), 1e-9)
    across = (y + aheads * (np.sin(yaw) + np.cos(yaw) * edges)) / poster.width + 0.5
    is_seen = (across[1:] > 0) & (across[:-1] < 1) & (np.maximum(aheads[1:], aheads[:-1]) < REACH)
    if not is_seen.any():
        return
    aheads = (aheads[1:] + aheads[:-1]) / 2
    image = poster.image
    shown = max(2, min(image.width, round(2 * focal * poster.width / aheads[is_seen].min())))
    pixels = np.array(image.resize((shown, max(2, shown * image.height // image.width)), PIL.Image.Resampling.BILINEAR))
    half = poster.width * image.height / image.width / 2
    above = poster.height - mount
    columns = np.flatnonzero(is_seen)
    _paint_poster(canvas, walls, pixels, columns, aheads, across, above + half, above - half, poster.slack, focal)


@njit("void(f4[:, :, ::1], f8[::1], f8, f8[::1], f8, f8)", cache=True)
def _paint_uprights(canvas: Canvas, aheads: Floats, top: float, colour: Floats, focal: float, mount: float) -> None:
    """In each column, something that reaches from the floor to `top` [m], wherever nothing nearer is shown."""
    rows = canvas.shape[1]
    for column in range(len(aheads)):
        ahead = max(aheads[column], 1e-3)
        if ahead > REACH:
            continue
        upper = rows / 2 - focal * (top - mount) / ahead
        lower = rows / 2 + focal * mount / ahead
        shade = 0.97**ahead
        for row in range(max(0, int(upper)), min(rows, math.ceil(lower))):
            if ahead < canvas[column, row, 3] - 1e-4:
                cover = min(lower, row + 1) - max(upper, row)
                for channel in range(3):
                    canvas[column, row, channel] += cover * (shade * colour[channel] - canvas[column, row, channel])
                canvas[column, row, 3] = ahead


@njit("f8(u1[:, :, ::1], f8, f8, i8)", cache=True)
def _sample(pixels: Image, down: float, across: float, channel: int) -> float:
    """Bilinear. `down` and `across` run from 0 to 1."""
    rows, columns, _ = pixels.shape
    y = min(max(down * rows - 0.5, 0.0), rows - 1.001)
    x = min(max(across * columns - 0.5, 0.0), columns - 1.001)
    row, column = int(y), int(x)
    share = x - column
    upper = (1 - share) * pixels[row, column, channel] + share * pixels[row, column + 1, channel]
    lower = (1 - share) * pixels[row + 1, column, channel] + share * pixels[row + 1, column + 1, channel]
    return upper + (y - row) * (lower - upper)


@njit("void(f4[:, :, ::1], f8[::1], u1[:, :, ::1], i8[:], f8[::1], f8[::1], f8, f8, f8, f8)", cache=True)
def _paint_poster(
    canvas: Canvas,
    walls: Floats,
    pixels: Image,
    columns: NDArray[np.intp],
    aheads: Floats,
    across: Floats,
    top: float,
    bottom: float,
    slack: float,
    focal: float,
) -> None:
    """`across` has where each column's edges fall on it. `top` and `bottom` are heights above the camera [m]."""
    rows = canvas.shape[1]
    for column in columns:
        ahead = aheads[column]
        left, right = float(across[column]), float(across[column + 1])
        share = (min(right, 1.0) - max(left, 0.0)) / (right - left)
        upper = rows / 2 - focal * top / ahead
        lower = rows / 2 - focal * bottom / ahead
        for row in range(max(0, int(upper)), min(rows, math.ceil(lower))):
            shown = canvas[column, row, 3]
            if ahead < shown + (HANGS_OFF if shown > walls[column] - 1e-4 else slack):
                cover = share * (min(lower, row + 1) - max(upper, row))
                for channel in range(3):
                    colour = _sample(pixels, (row + 0.5 - upper) / (lower - upper), (left + right) / 2, channel)
                    canvas[column, row, channel] += cover * (colour - canvas[column, row, channel])
