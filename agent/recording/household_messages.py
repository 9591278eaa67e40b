"""The messages about things, and about who people are."""

from ...configs.schemas.things import ROBOT
from ...hal.sim.colours import colour_in
from ...hal.sim.simulator import Looks, ThingTruth
from ..runtime.read_only_monitor import Monitor
from .world_messages import Message

_UNKNOWN = Looks(None, None, "standing", 0.0)


def things(monitor: Monitor) -> Message:
    is_in_fingers = monitor.robot.gripper and not (monitor.robot.carrier or monitor.is_real)
    return {"things": [_thing(thing, is_in_fingers) for thing in monitor.scene.things()]}


def names(monitor: Monitor) -> Message:
    """`people` has one for each pose of /people. The `remembered` are out of a real robot's sight."""
    scene = monitor.scene
    named = {point: name for name, point in scene.residents().items() if point}
    looks = scene.looks()
    people = [_person(name := named.get(point, ""), looks.get(name, _UNKNOWN)) for point in scene.people()]
    remembered = [
        {"name": one.name, "at": _rounded(one.point), "minutes": int((monitor.time - one.seen_at) // 60)}
        for one in (monitor.known_people() if monitor.is_real else ())
        if one.name not in named.values()
    ]
    return {"people": people, "remembered": remembered}


def _thing(thing: ThingTruth, is_in_fingers: bool) -> Message:
    """One that goes about with its holder has no `at`, so that the list is not written again at every step."""
    has_place = thing.holder is None or (thing.holder == ROBOT and is_in_fingers)
    return {
        "name": thing.name or "",
        "at": _rounded(thing.at) if has_place else [],
        "size": _rounded(thing.size),
        "colour": thing.colour or "",
        "paint": _paint(thing.colour),
        "on": thing.on or "",
        "holder": thing.holder or "",
    }


def _person(name: str, looks: Looks) -> Message:
    described = {"wears": looks.wears or "", "gesture": looks.gesture or "", "posture": looks.posture}
    return {"name": name, **described, "paint": _paint(looks.wears)}


def _paint(phrase: str | None) -> str:
    return "#" + bytes(colour).hex() if (colour := colour_in(phrase)) else ""


def _rounded(metres: tuple[float, ...]) -> list[float]:
    return [round(float(value), 3) for value in metres]
