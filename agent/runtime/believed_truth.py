"""On hardware there is no truth to be had. Pages, traces and summaries show what the robot believes instead."""

from ...configs.schemas.world import World
from ...core.geometry import Point
from ...hal.control.remote import Remote
from ...hal.messages import Appearance, Image
from ...hal.sim.simulator import FALLEN, ArmTruth, Looks, Scene, ThingTruth, Truth
from ...perception.beliefs import Beliefs
from ...perception.scene.people import Person


class BelievedTruth(Scene):
    """A scene that is made of a real robot's beliefs. A collision is a press of the bumper, or a blow to the arm."""

    def __init__(self, remote: Remote, beliefs: Beliefs) -> None:
        self._remote = remote
        self._beliefs = beliefs
        self._world = World.read({})
        self._collisions = self._bumped = self._falls = 0
        self._touching = self._down = self._moving = False

    @property
    def world(self) -> World:
        return self._world

    def view(self, width: int) -> Image | None:
        return self._remote.graph and self._remote.graph.camera.latest()

    def people(self) -> list[Point]:
        return [person.point for person in self._beliefs.people]

    def residents(self) -> dict[str, Point | None]:
        """Those who are in sight."""
        return {name: person.point for name, person in self._named().items()}

    def looks(self) -> dict[str, Looks]:
        looks = {}
        for name, person in self._named().items():
            seen = self._beliefs.world.people.appearance(person.track) or Appearance()
            looks[name] = Looks(seen.wears, seen.gesture, seen.posture or "standing", person.facing)
        return looks

    def things(self) -> list[ThingTruth]:
        """Those that the robot knows of, in no order."""
        furniture = self._remote.site.furniture
        truths = []
        for thing in self._beliefs.world.things.known:
            on = thing.spot if thing.spot in furniture and not thing.holder else None
            truths.append(ThingTruth(thing.label, thing.point, thing.size, thing.colour, on, thing.holder or None))
        return truths

    def truth(self) -> Truth:
        beliefs = self._beliefs
        state = self._beliefs.arm
        arm = None
        if beliefs.bumper is not None and not self._touching:
            if self._moving:
                self._collisions += 1
            else:
                self._bumped += 1
        roll, pitch = beliefs.footing.tilt if beliefs.footing else (0.0, 0.0)
        down = max(abs(roll), abs(pitch)) > FALLEN
        if down and not self._down:
            self._falls += 1
        self._touching = beliefs.bumper is not None
        self._down = down
        self._moving = bool(beliefs.speed or beliefs.turn)
        if state:
            x, y, z = state.point.tolist()
            force = float((state.force**2).sum() ** 0.5)
            moving = bool(abs(state.speeds).max() > 0.02)
            arm = ArmTruth((*beliefs.pose.outward(x, y).point, z), force, state.alarm, moving)
        elif self._remote.arm:
            arm = ArmTruth((0.0, 0.0, 0.0), 0.0, False, False)
        collisions = self._collisions + (state.impact.number if state and state.impact else 0)
        height = beliefs.footing.height if beliefs.footing else 0.0
        motion = beliefs.pose, beliefs.speed, beliefs.turn
        return Truth(*motion, beliefs.battery, collisions, self._bumped, self._falls, 0, height, roll, pitch, arm)

    def _named(self) -> dict[str, Person]:
        identities = self._beliefs.world.people
        return {name: person for person in self._beliefs.people if (name := identities.likely_name(person.track))}
