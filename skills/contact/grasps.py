"""Ways of holding an upright box between two fingers, from above, from the side or at a slant. It is all geometry."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...configs.schemas.arm import Tool
from ...core.arrays import Flags, Floats
from ...core.geometry import Pose
from ...hal.bodies.gripper_shape import FINGER_THICKNESS, FINGER_WIDTH, PALM, finger_length
from .planning.scene import Cuboid, from_map, turn_about_z

UP = np.array([0.0, 0.0, 1.0])
PITCHES = np.radians([0, 15, 30, 45, 60, 75, 90])  # of the tool, below the level
STANDOFF = 0.08  # m along the tool's axis, from which it goes in straight
FINGER_ROOM = 0.012  # m between each open finger and the thing
LEAST_FINGER_ROOM = 0.004  # m
PALM_ROOM = 0.01  # m between the palm and the thing
TOP_ROOM = 0.008  # m between the gripper and what the thing stands on
LEAST_CLEARANCE, AMPLE_CLEARANCE = 0.01, 0.03  # m between the gripper and other things
LEAST_OVERLAP = 0.08  # the share of a finger's pad that must be on the thing
LONGEST_LEVER = 0.055  # m, along the floor, from the pads to the thing's middle
HEIGHT_BAND = 0.03  # m between two grasps at one pitch that count as different
LEVER_COST = 40.0  # for a metre; the other costs are about 1 for a poor grasp
WRIST_RADIUS = 0.03  # m
WRIST_LENGTH = 0.07  # m behind the force sensor


class Grasp(NamedTuple):
    """A pose of the tool round a thing, in which to take it or to let it go. All is in the robot's frame.

    Attributes:
        point: The middle of the fingers' tips [m].
        axis: The way that the tool points.
        across: The way along which the fingers close.
        cost: Lower for a surer grasp.
    """

    thing: Cuboid
    point: Floats
    axis: Floats
    across: Floats
    cost: float = 0.0

    @property
    def frame(self) -> Floats:
        return np.column_stack([np.cross(self.across, self.axis), self.across, self.axis])

    @property
    def width(self) -> float:
        """Of the thing, between the fingers [m]."""
        return 2 * float(abs(self.across @ self.thing.frame) @ self.thing.half)

    @property
    def standoff(self) -> Floats:
        return self.point - STANDOFF * self.axis

    def opening(self, tool: Tool) -> float:
        return min(self.width + 2 * FINGER_ROOM, tool.opening)

    def seen_from(self, base: Pose) -> "Grasp":
        """As it would be for a robot that stood at a pose in this frame."""
        turn = turn_about_z(base.yaw)
        thing = self.thing.in_frame(np.array([base.x, base.y, 0.0]), turn)
        return Grasp(thing, from_map(base, self.point), self.axis @ turn, self.across @ turn, self.cost)


def widest_thing(tool: Tool) -> float:
    return tool.opening - 2 * LEAST_FINGER_ROOM


def underside(thing: Cuboid) -> Floats:
    return thing.centre - thing.half[2] * UP


def grasps_of(thing: Cuboid, tool: Tool) -> list[Grasp]:
    """Across each side that fits between the fingers, from either end and at each pitch. The best is first."""
    grasps = []
    for closing, along in ((0, 1), (1, 0)):
        if 2 * thing.half[closing] > widest_thing(tool):
            continue
        tightness = max(0.0, 1 - (tool.opening / 2 - thing.half[closing]) / FINGER_ROOM)
        for pitch in PITCHES.tolist():
            for (ahead, up), cost in _tips(thing.half[[along, 2]], pitch, tool):
                for way in (thing.frame[:, along], -thing.frame[:, along])[: 1 if pitch == PITCHES[-1] else 2]:
                    axis = math.cos(pitch) * way - math.sin(pitch) * UP
                    point = thing.centre + ahead * way + up * UP
                    grasps.append(Grasp(thing, point, axis, thing.frame[:, closing], cost + tightness))
    return sorted(grasps, key=lambda grasp: grasp.cost)


def release_at(held: Cuboid, bottom: Floats, heading: float) -> Grasp:
    """The pose in which a thing, `held` in the tool's frame, stands upright on a point, for a heading [rad]."""
    frame = held.frame.T
    ahead = frame[:, 2] if abs(frame[2, 2]) < 0.99 else frame[:, 0]
    turn = turn_about_z(heading - math.atan2(ahead[1], ahead[0]))
    frame = turn @ frame
    thing = Cuboid(bottom + held.half[2] * UP, turn, held.half)
    return Grasp(thing, thing.centre - frame @ held.centre, frame[:, 2], frame[:, 1])


def clear_of(grasps: list[Grasp], clutter: Floats, tool: Tool) -> list[Grasp]:
    """Those for which the open gripper misses the points of other things, on its way in too. The best is first."""
    clear = []
    for grasp in grasps:
        if (gap := _clearance(grasp, clutter, tool)) >= LEAST_CLEARANCE:
            clear.append(grasp._replace(cost=grasp.cost + max(0.0, 1 - gap / AMPLE_CLEARANCE)))
    return sorted(clear, key=lambda grasp: grasp.cost)


def gaps_to(box: Cuboid, points: Floats) -> Floats:
    """From a box to each point [m]; zero inside it."""
    return np.linalg.norm(np.maximum(abs((points - box.centre) @ box.frame) - box.half, 0.0), axis=1)


def _depth(tool: Tool) -> float:
    """From the fingers' tips to the bar that they slide on [m]."""
    return finger_length(tool) - FINGER_THICKNESS / 2


def _clearance(grasp: Grasp, clutter: Floats, tool: Tool) -> float:
    finger = _depth(tool)
    parts = [  # from and to how far behind the tips, and half the thickness and the width
        (0.0, finger, FINGER_WIDTH / 2, grasp.opening(tool) / 2 + FINGER_THICKNESS),
        (finger, finger + FINGER_THICKNESS, FINGER_WIDTH / 2, tool.opening / 2 + FINGER_THICKNESS),
        (finger, tool.length + WRIST_LENGTH, WRIST_RADIUS, PALM[1] / 2),
    ]
    frame = grasp.frame
    least = math.inf
    for front, back, thickness, width in parts:
        back += STANDOFF
        swept = Cuboid(
            grasp.point - (front + back) / 2 * grasp.axis, frame, np.array([thickness, width, (back - front) / 2])
        )
        least = min(least, float(gaps_to(swept, clutter).min(initial=math.inf)))
    return least


def _tips(half: Floats, pitch: float, tool: Tool) -> Iterator[tuple[Floats, float]]:
    """Where the tips may be on a face of these half sizes, from its middle, with the cost: the best at two heights."""
    axis = np.array([math.cos(pitch), -math.sin(pitch)])
    normal = np.array([math.sin(pitch), math.cos(pitch)])
    finger = _depth(tool)
    tips = _lattice(np.arange(-0.2, 0.05, 0.002), np.arange(-0.03, 0.13, 0.01)) @ np.array([axis, normal])
    corners = np.array([[0.0, FINGER_WIDTH / 2], [finger, PALM[0] / 2], [tool.length, WRIST_RADIUS]])
    lowest = tips[:, 1] - (corners @ [axis[1], normal[1]]).max()
    palm_half = np.array([tool.length / 2 + PALM_ROOM, PALM[0] / 2 + PALM_ROOM])
    palms = tips - (finger + tool.length / 2) * axis
    tips = tips[(lowest >= TOP_ROOM - half[1]) & _is_apart(half, palms, palm_half, np.array([axis, normal]))]
    pad = _lattice(np.linspace(-finger, -FINGER_THICKNESS / 2, 12), np.linspace(-1, 1, 5) * FINGER_WIDTH / 2)
    pads = tips[:, None] + pad @ np.array([axis, normal])
    is_on = np.asarray((abs(pads) - half).max(axis=2) <= 0)
    overlaps = is_on.mean(axis=1)
    middles = (pads * is_on[..., None]).sum(axis=1) / np.maximum(1, is_on.sum(axis=1))[:, None]
    levers = abs(middles[:, 0])
    costs = LEVER_COST * (levers + 0.2 * abs(middles[:, 1])) + 1 - overlaps
    costs[(overlaps < LEAST_OVERLAP) | (levers > LONGEST_LEVER)] = math.inf
    for _ in range(2):
        if not np.isfinite(costs).any():
            return
        best = int(costs.argmin())
        yield tips[best], float(costs[best])
        costs[tips[:, 1] < tips[best, 1] + HEIGHT_BAND] = math.inf


def _lattice(first: Floats, second: Floats) -> Floats:
    return np.stack(np.meshgrid(first, second), axis=-1).reshape(-1, 2)


def _is_apart(half: Floats, centres: Floats, other_half: Floats, other_axes: Floats) -> Flags:
    """Whether a rectangle at the origin misses a turned one at each centre, by the separating axis theorem."""
    ways = np.vstack([np.eye(2), other_axes])
    spans = abs(ways) @ half + abs(ways @ other_axes.T) @ other_half
    return np.asarray((abs(centres @ ways.T) - spans).max(axis=1) > 0)
