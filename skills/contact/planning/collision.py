"""How near an arm and what it carries come to themselves and to their surroundings, at one pose."""

import math

import mujoco
import numpy as np
from numba import njit

from ....configs.schemas.robot import Robot
from ....core.arrays import Flags, Floats
from ....hal.bodies.arm_dynamics import Dynamics
from ....hal.bodies.arm_model import ARM_BIT, FINGERS, TOOL, ArmModel
from .ball_tree import BallTree, balls_at, gaps_of_balls
from .hit_memory import core_of
from .scene import Cuboid, PlanningScene, RememberedHit, from_map, turn_about_z
from .walls import wall_balls

CLEARANCE = 0.006  # m
POINT_RADIUS = 0.004  # m; a seen point stands for the surface between it and its neighbours
SLAB = 0.12  # m; half the width of what is taken to be solid round a point of work
BASE_HEIGHT = 0.11  # m
SUPPORT = 0.02  # m of the bottom of a held thing that may touch something, on a straight line
OWN_POINTS = 0.01  # m round a thing's box within which points are taken to be of that thing
BEYOND_TIP = 0.3  # m that a held thing may add to the arm's reach
FINGER = 0.008  # m; its thickness
HAND = 0.07  # m that the tool reaches from its own axis
MOST_FURNITURE = 10  # pieces within reach
HELD_BIT = 1 << 20
PARKED = (0.0, 0.0, -9.0)  # where what is not in use is kept
ITSELF, FIXTURES, OBSTACLES = range(3)  # the rows of `gaps`; fixtures are the floor, the base and the work surface

_GEOM = mujoco.mjtGeom
_HELD = "thymos held"


@njit("void(i4[:, :], f8[:], i8[::1], f8[:, ::1])", cache=True, nogil=True)
def _take_contacts(pairs: Floats, distances: Floats, rows: Floats, gaps: Floats) -> None:
    for contact in range(len(distances)):
        for side in range(2):
            ours, other = pairs[contact, side], pairs[contact, 1 - side]
            if rows[ours] == ITSELF:
                gaps[rows[other], ours] = min(gaps[rows[other], ours], distances[contact])


@njit("f8(f8[:, ::1], f8)", cache=True, nogil=True)
def _overlap(gaps: Floats, berth: float) -> float:
    total = 0.0
    for geom in range(gaps.shape[1]):
        total += max(0.0, -gaps[ITSELF, geom]) + max(0.0, CLEARANCE - gaps[FIXTURES, geom])
        total += max(0.0, CLEARANCE + berth - gaps[OBSTACLES, geom])
    return total


class CollisionChecker:
    """A test of an arm's poses in one scene, which `stage` sets.

    MuJoCo measures the gaps to the arm itself, the fixtures and the furniture. Seen points, walls and remembered hits
    are balls in a tree.

    Attributes:
        levers: For each joint, the furthest that a part moves for a radian of it [m].
        checks: How many poses it has tested.
    """

    def __init__(self, arm: ArmModel, robot: Robot) -> None:
        self.dynamics = Dynamics(arm, _with_surroundings(arm, robot))
        self._model = model = self.dynamics.model
        self._data = data = self.dynamics.data
        model.opt.disableflags |= int(mujoco.mjtDisableBit.mjDSBL_MIDPHASE)  # its boxes would not follow a new size
        self._held = model.geom(_HELD).id
        self._slab, *self._furniture = np.flatnonzero(model.body_mocapid[model.geom_bodyid] >= 0).tolist()
        own = model.geom_contype != 0
        self._rows = np.where(own, ITSELF, FIXTURES).astype(np.int64)
        self._rows[self._furniture] = OBSTACLES
        self._links = np.flatnonzero(own & (model.body_weldid[model.geom_bodyid] != 0))
        self._links = self._links[self._links != self._held]
        self._moving = self._links
        self._shapes = np.array([_shape_of(model, geom) for geom in range(model.ngeom)])
        self._placed = (self._shapes, data.geom_xpos, data.geom_xmat)
        self._fingers = [(model.body(name).id, model.body(name).pos[1]) for name in FINGERS if arm.config.tool.gripper]
        chain = np.vstack([data.xanchor, self.dynamics.point])
        self._spans = np.cumsum(np.linalg.norm(np.diff(chain, axis=0), axis=1)[::-1])[::-1]
        self._shoulder = chain[0].copy()
        self.levers = self._spans
        self.checks = 0
        self._gaps = np.zeros((3, model.ngeom))
        self._scene = PlanningScene(arm.home)
        self._solid = self._guess = self._nothing = BallTree(np.zeros((0, 4)))
        self._margins = (0.0, 0.0)
        self._set_margins(0.0, CLEARANCE)

    def stage(self, scene: PlanningScene, touching: bool = False) -> None:
        """With `touching`, as on a straight tool line, what the tool is there to touch does not count."""
        old = self._scene
        self._scene = scene
        same_map = scene.site is old.site and scene.base == old.base
        if not same_map:
            self._place_furniture()
        if not (same_map and scene.obstacles is old.obstacles and scene.hits is old.hits):
            self._solid = BallTree(self._solid_balls())
        self._guess = self._nothing
        surface = None if touching else scene.surface
        self._data.mocap_pos[0] = surface.point if surface else PARKED
        mujoco.mju_quatZ2Vec(self._data.mocap_quat[0], surface.axis if surface else np.array([0.0, 0.0, 1.0]))
        for finger, open_at in self._fingers:
            self._model.body_pos[finger, 1] = math.copysign(min(abs(open_at), (FINGER + scene.opening) / 2), open_at)
        self._hold(scene.held and (_raised(scene.held) if touching else scene.held))
        self._solid.ignored[:] = self._points_of(scene.exempt) if touching and scene.exempt else False
        if scene.held:
            self.dynamics.place(scene.pose)
            self._solid.ignored |= self._points_of(scene.held.out_of_frame(self.dynamics.point, self.dynamics.frame))

    def suppose(self, balls: Floats, spared: list[Floats], room: float) -> None:
        """Take these balls to be solid too, until the next `stage`, but for those within `room` [m] of some poses."""
        for pose in spared:
            self.dynamics.place(pose)
            balls = balls[gaps_of_balls(*self._placed, self._moving, balls) > room]
        self._guess = BallTree(balls)

    def depth(self, pose: Floats, berth: float = 0.0) -> float:
        """How far the parts are inside what they should keep clear of, in all [m]. Obstacles get `berth` more room."""
        self._measure(pose, 0.0, CLEARANCE + berth)
        return _overlap(self._gaps, berth)

    def gaps(self, pose: Floats, within: float) -> Floats:
        """From each part to the arm itself, to the fixtures and to the obstacles [m]. None is over `within`."""
        self._measure(pose, within, within)
        return self._gaps[:, self._moving]

    def tilt(self) -> float:
        """Of the held thing from upright [rad], at the pose that was last tested."""
        return math.acos(min(1.0, max(-1.0, self._data.geom_xmat[self._held, 8]))) if self._scene.held else 0.0

    def gap_to(self, hit: RememberedHit) -> float:
        """From the nearest part [m], at the pose that was last placed."""
        return float(gaps_of_balls(*self._placed, self._moving, core_of(hit, self._scene.base)[None])[0])

    def extent(self) -> float:
        """How far the parts stick out from the robot's vertical axis [m], at the pose that was last tested."""
        shapes, centres, frames = (rows[self._moving] for rows in self._placed)
        signs = np.array(np.meshgrid(*[(-1, 1)] * 3)).reshape(3, -1).T
        corners = centres[:, None] + (signs * shapes[:, None, :3]) @ frames.reshape(-1, 3, 3).transpose(0, 2, 1)
        return float((np.hypot(corners[..., 0], corners[..., 1]) + shapes[:, 3:4]).max())

    def _measure(self, pose: Floats, own_margin: float, margin: float) -> None:
        data = self._data
        self.checks += 1
        if own_margin != self._margins[0] or not margin <= self._margins[1] < margin + 0.04:
            self._set_margins(own_margin, margin + 0.03)
        data.qpos[:] = pose
        mujoco.mj_kinematics(self._model, data)
        mujoco.mj_collision(self._model, data)
        self._gaps.fill(margin)
        if data.ncon:
            contacts = data.contact
            _take_contacts(contacts.geom, contacts.dist, self._rows, self._gaps)
        self._solid.lower(*self._placed, self._moving, self._gaps[OBSTACLES])
        self._guess.lower(*self._placed, self._moving, self._gaps[OBSTACLES])

    def _set_margins(self, own: float, furniture: float) -> None:
        """MuJoCo reports only the pairs that are within their margins."""
        self._margins = (own, furniture)
        self._model.geom_margin[:] = np.array([own, CLEARANCE, furniture])[self._rows]

    def _solid_balls(self) -> Floats:
        scene = self._scene
        reach = self._spans[0] + BEYOND_TIP
        near = np.linalg.norm(scene.obstacles - self._shoulder, axis=1) < reach
        walls = [wall_balls(scene.site, scene.base, self._shoulder, reach)] if scene.site else []
        cores = [core_of(hit, scene.base) for hit in scene.hits if hit.confirmed]
        return np.vstack([balls_at(scene.obstacles[near], POINT_RADIUS), *walls, *cores])

    def _points_of(self, thing: Cuboid) -> Flags:
        """Which of the solid balls are seen points of a thing."""
        balls = self._solid.balls
        shape = np.array([[*thing.half, OWN_POINTS, 0.0]])
        placed = np.array([thing.centre], float), np.array([thing.frame.ravel()], float)
        return (gaps_of_balls(shape, *placed, np.zeros(1, np.int64), balls) < -POINT_RADIUS) & (
            balls[:, 3] == POINT_RADIUS
        )

    def _place_furniture(self) -> None:
        base = self._scene.base
        known = self._scene.site.furniture.values() if self._scene.site else ()
        pieces = sorted(known, key=lambda piece: piece.distance_to(base.point))
        self._data.mocap_pos[1:] = PARKED
        for slot, (geom, piece) in enumerate(zip(self._furniture, pieces, strict=False), 1):
            x, y, half_x, half_y, radius = piece.shape
            half = piece.height / 2
            self._model.geom_type[geom] = _GEOM.mjGEOM_CYLINDER if radius else _GEOM.mjGEOM_BOX
            self._resize(geom, np.array([half_x + radius, half_y + radius, half]))
            if radius:
                self._model.geom_size[geom] = (radius, half, 0.0)
            self._data.mocap_pos[slot] = from_map(base, np.array([x, y, half]))
            mujoco.mju_mat2Quat(self._data.mocap_quat[slot], turn_about_z(-base.yaw).ravel())

    def _hold(self, held: Cuboid | None) -> None:
        model = self._model
        geom = self._held
        model.geom_contype[geom] = HELD_BIT if held else 0
        model.geom_conaffinity[geom] = ARM_BIT if held else 0
        self._moving = np.append(self._links, geom) if held else self._links
        width = HAND
        if held:
            model.geom_pos[geom] = held.centre + np.array([0.0, 0.0, self.dynamics.arm.config.tool.length])
            mujoco.mju_mat2Quat(model.geom_quat[geom], np.array(held.frame, float).ravel())
            self._resize(geom, held.half)
            self._shapes[geom, :3] = held.half
            width = max(width, float(np.linalg.norm(held.centre) + np.linalg.norm(held.half)))
        self.levers = self._spans + width

    def _resize(self, geom: int, half: Floats) -> None:
        self._model.geom_size[geom] = half
        self._model.geom_aabb[geom, 3:] = half
        self._model.geom_rbound[geom] = np.linalg.norm(half)


def _with_surroundings(arm: ArmModel, robot: Robot) -> mujoco.MjSpec:
    """The arm with its floor and base, and boxes to stand for the work surface, the furniture and what is held."""
    spec = arm.nominal()
    box = _GEOM.mjGEOM_BOX
    for geom in spec.geoms:
        if geom.conaffinity & ARM_BIT:  # such as a camera's post
            geom.conaffinity |= HELD_BIT
    solid = {"contype": 0, "conaffinity": ARM_BIT | HELD_BIT}
    spec.worldbody.add_geom(type=_GEOM.mjGEOM_PLANE, size=[0, 0, 1], **solid)
    if not robot.bolted:
        size = [robot.base.shape[0] + robot.base.shape[2], robot.base.half_width, BASE_HEIGHT]
        spec.worldbody.add_geom(type=box, size=size, **solid)
    spec.add_exclude(bodyname1="world", bodyname2=arm.links[0])
    slab = spec.worldbody.add_body(mocap=True, pos=PARKED)
    slab.add_geom(type=box, size=[SLAB, SLAB, 0.02], pos=[0, 0, 0.02], contype=0, conaffinity=ARM_BIT)
    for _ in range(MOST_FURNITURE):
        spec.worldbody.add_body(mocap=True, pos=PARKED).add_geom(type=box, size=[0.1] * 3, **solid)
    # It starts askew and off centre, or MuJoCo would take it always to share its body's frame.
    askew = {"pos": [0.01, 0.02, 0.3], "quat": [0.9, 0.1, 0.2, 0.3], "size": [0.01] * 3}
    spec.body(TOOL).add_geom(name=_HELD, type=box, mass=0, contype=HELD_BIT, conaffinity=ARM_BIT, **askew)
    return spec


def _shape_of(model: mujoco.MjModel, geom: int) -> list[float]:
    """As `ball_tree` describes shapes. A mesh is taken to fill the box round it."""
    radius, half, _ = model.geom_size[geom].tolist()
    kind = model.geom_type[geom]
    if kind == _GEOM.mjGEOM_SPHERE:
        return [0.0, 0.0, 0.0, radius, 0.0]
    if kind == _GEOM.mjGEOM_CAPSULE:
        return [0.0, 0.0, half, radius, 0.0]
    if kind == _GEOM.mjGEOM_CYLINDER:
        return [radius, radius, half, 0.0, 1.0]
    return [*(abs(model.geom_aabb[geom, :3]) + model.geom_aabb[geom, 3:]).tolist(), 0.0, 0.0]


def _raised(held: Cuboid) -> Cuboid:
    """Without its bottom, which may stand on something."""
    half = max(held.half[2] - SUPPORT / 2, 0.002)
    centre = held.centre + (SUPPORT + half - held.half[2]) * held.frame[:, 2]
    return Cuboid(centre, held.frame, np.array([*held.half[:2], half]))
