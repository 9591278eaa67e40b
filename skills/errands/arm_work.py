"""Taking a thing that the robot knows of, and putting one on a spot, from where the robot stands. Both go by sight."""

import math
from collections.abc import Callable, Generator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...core.geometry import Vector
from ...perception.scene.things import SeenThing
from ..body import Body
from ..cause import Cause
from ..contact import gripping
from ..contact.endings import Refusal
from ..contact.grasps import UP, Grasp, clear_of, grasps_of, release_at, underside, widest_thing
from ..contact.handling import UNSEEN_DROP, on_map
from ..contact.placing import clutter_round, cuboid_of, is_gone, releases_near, upset_things
from ..contact.planning.scene import Cuboid, PlanningScene, turn_about_z
from ..contact.skill import ArmSkill, Attempt, point_for

if TYPE_CHECKING:
    from ...perception.workspace.workspace import Workspace
    from ..contact.arm import Arm, Moves

SAME_PLACE = 0.04  # m between the middles that the detector and the depth camera give for one thing
SIZE_DOUBT, SIZE_SHARE = 0.015, 0.15  # m, and the share, by which their sizes may differ
NEARLY_AS_GOOD = 0.5  # of a grasp's cost, which is not worth a move of the base
CANNOT_PUT = 5.0  # the cost of a grasp in which the thing cannot be stood where it is to go
USUAL_PITCH, PITCH_COST = math.pi / 4, 0.4  # rad, at which tops of most heights are reached; and for a radian off it
PUTTING_FROM = ((0.55, 0.0), (0.47, 0.0), (0.63, 0.0), (0.52, 0.6))  # m to the thing, and rad that the tool is turned


class SightedWork(ArmSkill):
    """The base of a skill that looks, finds ways to do its work, and takes the best that the arm can reach.

    Attributes:
        box: That of the thing to be taken, once the camera has made it out.
        options: The ways that it last found, for choosing another place to stand if it fails as `OUT_OF_REACH`.
        upset: Where the things stood, on the map, that it has since seen to be knocked out of place.
    """

    needs = frozenset({"gripper"})

    def __init__(self) -> None:
        self.box: Cuboid | None = None
        self.options: list[Grasp] = []
        self.upset: list[Vector] = []
        self._before: Workspace | None = None

    def _look(self, body: Body, arm: "Arm", at: Vector) -> "Moves":
        try:
            yield from arm.look(point_for(body, np.array(at), "map"))
        except Refusal as refusal:
            raise Refusal(str(refusal), Cause.BREAKDOWN) from None
        self._before = self._before or arm.workspace

    def _look_back(self, body: Body, arm: "Arm", handled: Cuboid) -> "Moves":
        yield from arm.back_out()
        yield from arm.stow()
        yield from arm.sight.look()
        if self._before and not arm.sight.trouble:
            self.upset = [on_map(body, box.centre) for box in upset_things(self._before, arm.workspace, handled)]


class GraspThing(SightedWork):
    """Find a thing's box among the clutter, and lift it in a grasp that suits the `height` [m] where it is to stand.

    With no `height` it may go anywhere. One that `is_choosy` would rather be moved than make a poor grasp.
    """

    def __init__(self, thing: SeenThing, height: float | None, is_choosy: bool) -> None:
        super().__init__()
        self._thing = thing
        self._height = height
        self._is_choosy = is_choosy

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not (arm.orders.payload and self.box):
            yield from self._look(body, arm, self._thing.middle)
            try:
                yield from self._grasp(body, arm)
            except Refusal as refusal:
                if self.box and refusal.cause is not Cause.OUT_OF_REACH:
                    yield from self._look_back(body, arm, self.box)
                raise
        assert self.box
        yield from self._look_back(body, arm, self.box)
        if not arm.orders.payload:
            raise Refusal("it slipped out of the fingers", Cause.GRASP_FAILED)

    def _grasp(self, body: Body, arm: "Arm") -> "Moves":
        rough = self._rough_box(body)
        seen = _seen_box(arm.workspace, rough)
        box = seen or rough
        if 2 * box.half[:2].min() > widest_thing(arm.config.tool) + (0.0 if seen else SIZE_DOUBT):
            raise Refusal(f"it is too wide for the gripper, which opens {arm.config.tool.opening:g} m", Cause.TOO_WIDE)
        self.options = yield from arm.plan(partial(self._options, arm, box, arm.workspace, seen is not None))
        if seen is None:
            raise Refusal("the robot cannot get a clear view of it", Cause.OUT_OF_REACH)
        self.box = box
        if not (self.options or grasps_of(box, arm.config.tool)):
            raise Refusal("the fingers can get no hold on a thing so flat or so small", Cause.OUT_OF_REACH)
        if not self.options:
            raise Refusal("other things leave the fingers no room", Cause.OUT_OF_REACH)
        worst = self.options[0].cost + NEARLY_AS_GOOD if self._is_choosy else math.inf
        yield from gripping.take(arm, [grasp for grasp in self.options if grasp.cost <= worst])

    def _rough_box(self, body: Body) -> Cuboid:
        """As the detector has it, which is square to the map."""
        middle = point_for(body, np.array(self._thing.middle), "map")
        return Cuboid(middle, turn_about_z(-body.beliefs.pose.yaw), np.array(self._thing.size) / 2)

    def _options(
        self, arm: "Arm", box: Cuboid, workspace: "Workspace", is_seen: bool, scene: PlanningScene
    ) -> list[Grasp]:
        tool = arm.config.tool
        if not is_seen:  # enough to choose a place to look from
            return grasps_of(box._replace(half=np.minimum(box.half, (widest_thing(tool) / 2,) * 2 + (1,))), tool)
        grasps = clear_of(grasps_of(box, tool), clutter_round(workspace, box), tool)
        costed = (one._replace(cost=one.cost + self._cost_of_putting(arm, one, scene)) for one in grasps)
        return sorted(costed, key=lambda grasp: grasp.cost)

    def _cost_of_putting(self, arm: "Arm", grasp: Grasp, scene: PlanningScene) -> float:
        """A thing stands upright only at the pitch at which it was taken, and not every pitch reaches every height."""
        if self._height is None:
            return PITCH_COST * abs(math.asin(-grasp.axis[2]) - USUAL_PITCH)
        held = grasp.thing.in_frame(grasp.point, grasp.frame)
        bare = PlanningScene(scene.pose)
        for ahead, heading in PUTTING_FROM:
            release = release_at(held, np.array([ahead, 0.0, self._height]), heading)
            line = [release.point, release.standoff]
            if arm.planner.can_reach(bare, release.point + gripping.RAISED * UP, [release.axis], line, release.across):
                return 0.0
        return CANNOT_PUT


class PlaceThing(SightedWork):
    """Stand what is held on a free part of the surface at a point on the map, and see that it stays standing.

    `is_on_spot` tells which points on the map will do. `on_release` is told where it stands, as the fingers open.
    """

    def __init__(
        self, thing: SeenThing, near: Vector, is_on_spot: Callable[[Vector], bool], on_release: Callable[[Vector], None]
    ) -> None:
        super().__init__()
        self._thing = thing
        self._near = near
        self._is_on_spot = is_on_spot
        self._on_release = on_release
        self._release: Grasp | None = None

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if self._release is None:
            yield from self._look(body, arm, self._near)
            if not arm.orders.payload:
                raise Refusal("it slipped out of the fingers", Cause.HAND_EMPTY)
            arm.held = arm.held or gripping.guessed_load(arm, self._thing.size[2])
            self.options = yield from self._find_releases(body, arm, arm.held)
            self._release = yield from gripping.put(arm, self.options, doubt=doubt_of(self._thing))
            self._on_release(on_map(body, underside(self._release.thing)))
            yield from gripping.let_go(arm, self._release)
        yield from self._look_back(body, arm, self._release.thing)
        if self._has_fallen(arm.workspace, self._release.thing):
            raise Refusal(f"the {self._thing.label} fell over when it was let go")

    def _find_releases(self, body: Body, arm: "Arm", held: Cuboid) -> Generator[None, None, list[Grasp]]:
        near = point_for(body, np.array(self._near), "map")
        workspace = arm.workspace
        level = (one for one in workspace.surfaces if abs(one.height - near[2]) < SAME_PLACE)
        surfaces = [one for one in level if one.covers(near, 0.3)]
        found = yield from body.worker.awaited(
            lambda: [release for surface in surfaces for release in releases_near(workspace, surface, held, near)]
        )
        if not (releases := [one for one in found if self._is_on_spot(on_map(body, underside(one.thing)))]):
            raise Refusal("there is no room", Cause.OCCUPIED)
        return sorted(releases, key=lambda release: release.cost)

    def _has_fallen(self, workspace: "Workspace", box: Cuboid) -> bool:
        """Of a thing that the robot has never seen, it can only tell whether anything is there."""
        if self._thing.looks:
            height = min(2 * box.half[2], self._thing.size[2])
            return is_gone(
                workspace, Cuboid(underside(box) + height / 2 * UP, box.frame, np.append(box.half[:2], height / 2))
            )
        return bool(workspace.seen_free(underside(box) + 0.01 * UP)) and not workspace.thing_at(underside(box), 0.05)


def doubt_of(thing: SeenThing) -> float:
    """By how much [m] a thing may be shorter than the box in which it is held."""
    return 0.0 if thing.looks else UNSEEN_DROP


def _seen_box(workspace: "Workspace", rough: Cuboid) -> Cuboid | None:
    """The seen box that is where the detector has the thing, and as large: no neighbour, and no part of it."""
    thing = min(workspace.things, key=lambda one: math.dist(one.centre, rough.centre), default=None)
    if thing is None or math.dist(thing.centre, rough.centre) > SAME_PLACE:
        return None
    seen, told = (np.array([*sorted(size[:2]), size[2]]) for size in (thing.size, 2 * rough.half))
    doubt = (SIZE_DOUBT + SIZE_SHARE * told) * (0.4 if thing.partly_hidden else 1.0)
    return cuboid_of(thing) if (abs(seen - told) <= doubt).all() else None
