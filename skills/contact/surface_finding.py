"""Finding by sight the surface that a press or a wipe is meant for."""

import math
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...core.arrays import Floats
from ...perception.workspace.workspace import Workspace
from ..cause import Cause
from .endings import Refusal

BY_SIGHT = 0.06  # m that sight adds to `search`, either way
SIDEWAYS = 0.05  # m from the point within which a press takes the nearest surface
GRID = 0.005  # m between the lines that are tried
FLAT = 0.005  # m by which three of them in a row may bend, and still meet one surface
INSET = 0.015  # m from an edge at which it presses, if the surface is wide enough
STEEPEST = math.radians(30)
TOOL_RADIUS = 0.012  # m
BUTTON = 0.025  # m; something lower than this may be a button on a panel
TOLD_WELL = 0.01  # m
STROKE_STEP = 0.01  # m
LEDGE = 0.012  # m between two steps of a stroke, from which the surface has ended or something is on it

LYING_ON_IT = "something is lying on the surface there"
SURFACE_ENDS = "the surface ends before the stroke does"


class Target(NamedTuple):
    """Where to work.

    Attributes:
        point: On the surface [m].
        end: The other end of a stroke, or else the point again.
        is_seen: False if the camera cannot see it, so that these are as they were told.
    """

    point: Floats
    end: Floats
    is_seen: bool


def find_target(workspace: Workspace, point: Floats, axis: Floats, search: float, stroke: Floats | None) -> Target:
    """The surface that is nearest to a point, and faces a tool that comes along `axis`. It raises `Refusal`."""
    _refuse_things(workspace, point, point, axis, search + BY_SIGHT)
    seen = _nearest_surface(workspace, point, axis, search, SIDEWAYS if stroke is None else 0.0)
    start = point if seen is None else seen
    if stroke is None:
        return Target(start, start, seen is not None)
    _refuse_things(workspace, start, start + stroke, axis, search)
    return Target(start, _end_of_stroke(workspace, start, stroke, axis, search + BY_SIGHT), seen is not None)


def _nearest_surface(workspace: Workspace, point: Floats, axis: Floats, search: float, aside: float) -> Floats | None:
    """None if it may be there unseen."""
    span = search + BY_SIGHT
    middle = round(SIDEWAYS / GRID)
    across = GRID * (np.moveaxis(np.indices((2 * middle + 1,) * 2), 0, -1) - middle)
    offsets = across @ np.linalg.svd(axis[None])[2][1:]
    hits = workspace.first_surface((point - span * axis + offsets).reshape(-1, 3), axis, 2 * span)
    depths = hits.distances.reshape(across.shape[:2]) - span
    straight = float(depths[middle, middle])

    def is_empty(length: float) -> bool:
        return bool(workspace.first_surface(point - search * axis, axis, length).is_empty[0])

    if math.isnan(straight) and not is_empty(search):
        return None
    is_flat = _is_flat(depths)
    sideways = np.linalg.norm(across, axis=-1)
    distances = np.where(is_flat & (sideways <= aside), np.hypot(sideways, depths), np.inf)
    if distances.min() < np.inf:
        is_as_told = is_flat[middle, middle] and abs(straight) <= search
        best = (middle, middle) if is_as_told else _well_inside(is_flat, distances)
        patch = is_flat & (np.linalg.norm(across - across[best], axis=-1) <= INSET)
        _refuse_steep(across[patch], depths[patch])
        return point + offsets[best] + depths[best] * axis
    if not math.isnan(straight):
        return point + straight * axis
    if is_empty(2 * search):
        raise Refusal(f"it sees no surface within {span:g} m of that point", Cause.THING_GONE)
    return None


def _well_inside(is_flat: Floats, distances: Floats) -> tuple[int, int]:
    """The line to press along: on the nearest surface, the nearest of those that are best clear of its edges."""
    surfaces, _ = ndimage.label(is_flat)  # pyright: ignore[reportGeneralTypeIssues]
    is_nearest = (surfaces == surfaces.flat[distances.argmin()]) & (distances < np.inf)
    insets = np.minimum(GRID * np.asarray(ndimage.distance_transform_edt(is_flat)), INSET)
    is_inside = is_nearest & (insets >= insets[is_nearest].max())
    return divmod(int(np.where(is_inside, distances, np.inf).argmin()), len(distances))


def _is_flat(depths: Floats) -> Floats:
    """Whether each line meets one plane with its four neighbours."""
    padded = np.pad(depths, 1, mode="edge")
    pairs = (padded[:-2, 1:-1], padded[2:, 1:-1]), (padded[1:-1, :-2], padded[1:-1, 2:])
    return np.all([abs(one + other - 2 * depths) < FLAT for one, other in pairs], axis=0)


def _refuse_steep(across: Floats, depths: Floats) -> None:
    if len(depths) < 9:
        return
    slope = math.atan(np.hypot(*np.linalg.lstsq(across - across.mean(axis=0), depths - depths.mean())[0]))
    if slope > STEEPEST:
        reason = f"the surface there is {math.degrees(slope):.0f} degrees from square to that direction"
        raise Refusal(reason, Cause.BAD_REQUEST)


def _refuse_things(workspace: Workspace, start: Floats, end: Floats, axis: Floats, span: float) -> None:
    """A thing is in the way if the work is nearer to its foot than to its top. Otherwise its top is what is meant."""
    if axis[2] > -math.cos(math.pi / 4):
        return
    line = np.linspace(start, end, 2 + int(math.dist(start, end) / STROKE_STEP))
    for thing in workspace.things:
        is_over = thing.box.contains(np.column_stack([line[:, :2], np.full(len(line), thing.centre[2])]), TOOL_RADIUS)
        rises = line[is_over, 2] - thing.surface.height_at(line[is_over])
        lowest = -TOLD_WELL if thing.size[2] < BUTTON else -span
        if ((rises > lowest) & (rises < thing.size[2] / 2)).any():
            raise Refusal(LYING_ON_IT, Cause.OCCUPIED)


def _end_of_stroke(workspace: Workspace, start: Floats, stroke: Floats, axis: Floats, span: float) -> Floats:
    """On the surface, as far as that can be followed by sight."""
    line = np.linspace(start, start + stroke, 2 + int(np.linalg.norm(stroke) / STROKE_STEP))
    depth = 0.0
    is_following = False
    for point in line:
        (distance,), (is_empty,) = workspace.first_surface(point + (depth - span) * axis, axis, 2 * span)
        step = distance - span
        if is_empty or (is_following and step > LEDGE):
            raise Refusal(SURFACE_ENDS, Cause.BAD_REQUEST)
        if is_following and step < -LEDGE:
            raise Refusal(LYING_ON_IT, Cause.OCCUPIED)
        is_following = not math.isnan(step)
        depth += step if is_following else 0.0
    return line[-1] + depth * axis
