"""A world file as solids in MuJoCo: the floor, drops, terrain, walls, furniture, obstacles and people."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

import mujoco
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ....configs.maps.floor_plan import stamped
from ....configs.maps.layout import Upright
from ....configs.schemas.world import Obstacle, World
from ....core.arrays import Floats
from ....core.grid import FREE, Grid
from ...bodies.arm_model import ARM_BIT, PAD
from ...bodies.leg_messages import GRAVITY
from ..drive import PERSON_RADIUS

GROUND, WALLS, PEOPLE, ROBOT, THINGS = 0, 1, 2, 3, 5  # MuJoCo's groups of geoms
ANY = 0xFF  # the contact bits of every part of a robot
STEP = 0.0025  # s
WALL_HEIGHT, PERSON_HEIGHT = 1.5, 1.7  # m above the highest ground
TILE = 3.0  # m; walls are kept in bodies of this size, so that a ray or a foot can pass over most of them at once
SLAB = 0.5  # m of floor under the lowest ground
MOST_PEOPLE = 32
PAD_FRICTION = 0.3  # of a tool's end on an obstacle
SPRING_RATE = 500.0  # rad/s at which an obstacle with a stiffness rings: fast enough that its mass is not felt

_BOX = mujoco.mjtGeom.mjGEOM_BOX


def furnish_scene(spec: mujoco.MjSpec, world: World, people: int, arm: bool = False) -> None:
    """Add a world to a robot's spec. After compiling, `raise_terrain` gives the terrain its heights.

    Only for a robot with an `arm` do obstacles give.
    """
    option = spec.option
    pads = [geom.name for geom in spec.geoms if geom.name.endswith(PAD)]
    option.timestep = STEP
    option.gravity = [0, 0, -GRAVITY]
    option.integrator = mujoco.mjtIntegrator.mjINT_IMPLICITFAST
    option.cone = mujoco.mjtCone.mjCONE_ELLIPTIC
    option.impratio = 10  # or a foot creeps on any slope, however good its grip
    spec.worldbody.add_light(pos=[0, 0, 6], dir=[0.45, 0.35, -0.8], type=mujoco.mjtLightType.mjLIGHT_DIRECTIONAL)
    spec.stat.extent = 2.0
    spec.stat.center = [0, 0, 0]
    spec.visual.map.shadowclip = 0.6  # in extents, as are the next two
    spec.visual.map.zfar = 12
    spec.visual.map.znear = 0.02
    spec.visual.headlight.ambient = [0.3, 0.3, 0.3]
    _floor(spec, world)
    top = world.terrain.height if world.terrain else 0.0
    tiles: dict[tuple[int, int], list[tuple[float, ...]]] = defaultdict(list)
    for box in _wall_boxes(walls) if (walls := walls_of(world)) else ():
        tiles[int(box[0] // TILE), int(box[1] // TILE)].append(box)
    origin = world.grid.origin
    half = (WALL_HEIGHT + top) / 2
    for boxes in tiles.values():
        tile = spec.worldbody.add_body(pos=[origin.x, origin.y, 0], quat=about_z(origin.yaw))
        for x, y, half_x, half_y in boxes:
            _solid(tile, WALLS, (0.85, 0.83, 0.78), 0.3, type=_BOX, pos=[x, y, half], size=[half_x, half_y, half])
    solids = [(_obstacle(spec, one, world.friction, arm), one.stiffness) for one in world.obstacles]
    solids += [(_piece(spec, piece, world.friction), None) for piece in world.furniture.values()]
    for number, (geom, stiffness) in enumerate(solids):
        geom.name = f"thymos obstacle {number}"
        for pad in pads:  # MuJoCo makes a sliding contact hop, unless its friction is given little damping
            feel = {"solref": geom.solref, "solimp": geom.solimp, "friction": [PAD_FRICTION, PAD_FRICTION, 0, 0, 0]}
            drag = 2e5 / stiffness if stiffness else 3.0
            spec.add_pair(geomname1=pad, geomname2=geom.name, solreffriction=[0, -min(drag, 200.0)], **feel)
    for number in range(people):  # people are soft: touching one is counted, and only an arm feels it
        person = spec.worldbody.add_body(name=f"person {number}", mocap=True, pos=[0, 0, -10])
        size = [PERSON_RADIUS, (PERSON_HEIGHT + top) / 2, 0]
        colour = [0.75, 0.35, 0.4, 1]
        person.add_geom(
            type=mujoco.mjtGeom.mjGEOM_CYLINDER,
            size=size,
            pos=[0, 0, size[1]],
            group=PEOPLE,
            rgba=colour,
            contype=0,
            conaffinity=ARM_BIT if arm else 0,
            priority=3,
            solref=[0.1, 1],
            condim=1,
        )


def raise_terrain(model: mujoco.MjModel, world: World) -> None:
    """MuJoCo would stretch the heights to fill their range, if it were given them to compile."""
    if world.terrain:
        model.hfield("terrain").data[:] = world.terrain.shares


def about_z(yaw: float) -> list[float]:
    return [math.cos(yaw / 2), 0.0, 0.0, math.sin(yaw / 2)]


def walls_of(world: World) -> Grid | None:
    """The map without its furniture, which has heights of its own."""
    return stamped(world.grid, world.furniture.values(), FREE) if world.map else None


def ground_heights(world: World, points: Floats) -> Floats:
    heights = world.terrain.heights_at(points) if world.terrain else np.zeros(len(points))
    for drop in world.drops:
        inside = drop.outline.distances_to(points) < 0
        heights[inside] = np.minimum(heights[inside], -drop.depth)
    return heights


def top_heights(world: World, walls: Grid | None, points: Floats) -> Floats:
    """The true height at some points of the ground, or of any wall, furniture or obstacle that stands there."""
    heights = ground_heights(world, points)
    xs, ys = points.T
    low = points.min(axis=0)
    high = points.max(axis=0)
    for obstacle in (*world.obstacles, *world.furniture.values()):
        x, y, half_x, half_y, radius = obstacle.shape
        if (
            low[0] - half_x - radius < x < high[0] + half_x + radius
            and low[1] - half_y - radius < y < high[1] + half_y + radius
        ):
            inside = np.hypot(xs - x, ys - y) < radius if radius else (abs(xs - x) < half_x) & (abs(ys - y) < half_y)
            heights[inside] = np.maximum(heights[inside], obstacle.height)
    if grid := walls:
        x, y, yaw = grid.origin
        along = math.cos(yaw) * (xs - x) + math.sin(yaw) * (ys - y)
        across = math.cos(yaw) * (ys - y) - math.sin(yaw) * (xs - x)
        rows, columns = (
            (way / grid.resolution).astype(int).clip(0, size - 1)
            for way, size in zip((across, along), grid.cells.shape, strict=True)
        )
        heights[grid.cells[rows, columns] != FREE] += WALL_HEIGHT
    return heights


def _solid(
    body: mujoco.MjsBody, group: int, colour: tuple[float, ...], friction: float, **shape: object
) -> mujoco.MjsGeom:
    """Its friction is the one that counts, whatever touches it."""
    contact = {
        "contype": 0,
        "conaffinity": ANY,
        "priority": 1,
        "friction": [friction, 0.005, 0.0001],
        "solref": [0.015, 1],
    }
    return body.add_geom(group=group, rgba=[*colour, 1], **contact, **shape)


def _shape(upright: Upright, tilt: float = 0.0) -> dict[str, object]:
    """It tilts about the middle of its top, which then rises along x."""
    x, y, half_x, half_y, radius = upright.shape
    half = upright.height / 2
    kind, size = (mujoco.mjtGeom.mjGEOM_CYLINDER, [radius, half, 0]) if radius else (_BOX, [half_x, half_y, half])
    middle = [x + half * math.sin(tilt), y, half * (2 - math.cos(tilt))]
    return {"type": kind, "size": size, "pos": middle, "quat": [math.cos(tilt / 2), 0, -math.sin(tilt / 2), 0]}


def _piece(spec: mujoco.MjSpec, piece: Upright, friction: float) -> mujoco.MjsGeom:
    return _solid(spec.worldbody, WALLS, (0.62, 0.48, 0.34), friction, **_shape(piece))


def _obstacle(spec: mujoco.MjSpec, obstacle: Obstacle, friction: float, may_give: bool) -> mujoco.MjsGeom:
    """With a stiffness it is on springs."""
    shape = _shape(obstacle, obstacle.tilt)
    stiffness = obstacle.stiffness
    if stiffness is None or not may_give:
        return _solid(spec.worldbody, WALLS, (0.45, 0.5, 0.65), friction, **shape)
    body = spec.worldbody.add_body(gravcomp=1, sleep=mujoco.mjtSleepPolicy.mjSLEEP_NEVER)
    for axis in np.eye(3):
        spring = {"stiffness": stiffness, "damping": stiffness / SPRING_RATE}
        body.add_joint(type=mujoco.mjtJoint.mjJNT_SLIDE, axis=axis, **spring)
    geom = _solid(body, WALLS, (0.45, 0.5, 0.65), friction, mass=stiffness / SPRING_RATE**2, **shape)
    geom.priority = 3
    geom.solref = [0.002, 1]
    geom.solimp[:2] = 0.99
    return geom


def _floor(spec: mujoco.MjSpec, world: World) -> None:
    """Round terrain and drops the floor is slabs, so that a hole is real, and no foot stands on two grounds at once."""
    colour = (0.62, 0.6, 0.55)
    terrain = world.terrain
    if not (terrain or world.drops):
        _solid(spec.worldbody, GROUND, colour, world.friction, type=mujoco.mjtGeom.mjGEOM_PLANE, size=[0, 0, 1])
        return
    underside = -SLAB - max((drop.depth for drop in world.drops), default=0.0)
    for low, high in _slabs(world, underside):
        place = {"pos": (low + high) / 2, "size": (high - low) / 2}
        _solid(spec.worldbody, GROUND, colour, world.friction, type=_BOX, **place)
    if terrain is None:
        return
    left, bottom, right, top = terrain.bounds
    rows, columns = terrain.shares.shape
    size = [(right - left) / 2, (top - bottom) / 2, terrain.height, 0.5]
    spec.add_hfield(name="terrain", nrow=rows, ncol=columns, size=size, userdata=np.zeros(rows * columns))
    place = {"pos": [(left + right) / 2, (bottom + top) / 2, 0], "hfieldname": "terrain"}
    friction = terrain.friction or world.friction
    _solid(spec.worldbody, GROUND, (0.5, 0.6, 0.38), friction, type=mujoco.mjtGeom.mjGEOM_HFIELD, **place)


def _slabs(world: World, underside: float) -> Iterator[tuple[Floats, Floats]]:
    """The lowest and highest corners of boxes that make up the floor and the drops' bottoms, and leave out terrain."""
    holes = [(drop.bounds, -drop.depth) for drop in world.drops]
    if world.terrain:
        holes.append((world.terrain.bounds, -math.inf))
    far = max(20.0, 1.5 * max(world.grid.cells.shape) * world.grid.resolution)

    def cuts(axis: int) -> list[float]:
        edges = sorted({round(edge, 6) for bounds, _ in holes for edge in bounds[axis::2]})
        return [edges[0] - far, *edges, edges[-1] + far]

    def level(x: float, y: float) -> float:
        return min((z for (x0, y0, x1, y1), z in holes if x0 < x < x1 and y0 < y < y1), default=0.0)

    for left, right in pairwise(cuts(0)):
        cells = [(level((left + right) / 2, (bottom + top) / 2), bottom, top) for bottom, top in pairwise(cuts(1))]
        for height, (*run,) in groupby(cells, key=lambda cell: cell[0]):
            if height > underside:
                yield np.array([left, run[0][1], underside]), np.array([right, run[-1][2], height])


def _wall_boxes(walls: Grid) -> Iterator[tuple[float, float, float, float]]:
    """Centres and half sizes, in the map's own frame, of boxes that cover every solid cell that borders a free one."""
    solid = np.pad(walls.cells != FREE, 1, constant_values=True)
    size = walls.resolution
    bare: NDArray[np.bool_] = solid & ndimage.binary_dilation(~solid, np.ones((3, 3), np.bool_))
    longest = max(1, int(TILE / size))
    for row, column in np.argwhere(bare).tolist():
        if bare[row, column]:
            room = solid[row : row + longest, column : column + longest]
            widths = np.minimum.accumulate(np.cumprod(room, axis=1).sum(axis=1))
            covered = bare[row : row + longest, column : column + longest].cumsum(axis=0).cumsum(axis=1)
            tall = 1 + int(np.where(widths > 0, covered[np.arange(len(widths)), widths - 1], 0).argmax())
            wide = int(widths[tall - 1])
            bare[row : row + tall, column : column + wide] = False
            yield (column - 1 + wide / 2) * size, (row - 1 + tall / 2) * size, wide * size / 2, tall * size / 2
