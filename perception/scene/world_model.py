"""What the robot has found out about things and people, and the plain data in which that is kept."""

from collections.abc import Mapping
from typing import Any

from ...configs.maps.site import Site
from ...configs.schemas.robot import Robot
from .habits import Habits
from .identities import Identities, KnownPerson
from .tally import Tally
from .things import GoneThing, SeenThing, ThingTracker

_KEPT = ("number", "spot", "label", "colour", "holder", "mass", "came_from", "moved_for")


class WorldModel:
    """The `things` and the `people` that the robot knows of. It is told of none of them."""

    def __init__(self, robot: Robot, site: Site) -> None:
        self.things = ThingTracker(site, robot.thing_view)
        self.people = Identities()
        self._robot = robot
        self._site = site

    def as_entries(self, epoch: float) -> dict[str, Any]:
        """As JSON, in parts that change apart. `epoch` is the POSIX time at which the run's time was 0."""
        things = self.things
        entries: dict[str, Any] = {"numbered": things.numbered} if things.numbered else {}
        for thing in things.known:
            where = {"point": _rounded(thing.point), "size": _rounded(thing.size), "seen": round(epoch + thing.seen_at)}
            entries[f"thing {thing.number}"] = where | {key: getattr(thing, key) for key in _KEPT}
        for person in self.people.known.values():
            entries[f"person {person.name}"] = [_rounded(person.point), round(epoch + person.seen_at), person.is_sure]
        entries |= {f"gone {label}": [one.spot, round(epoch + one.seen_at)] for label, one in things.gone.items()}
        entries |= {f"looked {spot}": round(epoch + time) for spot, time in things.looked_at.items()}
        return entries | {f"spots {label}": weights for label, weights in things.habits.weights.items()}

    def restore(self, entries: Mapping[str, Any], epoch: float, now: float) -> None:
        """In place of all that it knows. Nothing is taken to have been seen since `now`, whatever the clock says."""

        def of(kind: str) -> dict[str, Any]:
            return {key.partition(" ")[2]: value for key, value in entries.items() if key.startswith(f"{kind} ")}

        def time(stamp: float) -> float:
            return min(stamp - epoch, now - 1.0)

        self.things = things = ThingTracker(self._site, self._robot.thing_view)
        self.people = people = Identities()
        spots = self._site.destinations
        things.numbered = entries.get("numbered", 0)
        kept = (one for one in of("thing").values() if one["holder"] or one["spot"] in spots)
        things.known = [_thing(one, time(one["seen"])) for one in kept]
        things.gone = {label: GoneThing(spot, time(seen)) for label, (spot, seen) in of("gone").items()}
        things.looked_at = {spot: time(stamp) for spot, stamp in of("looked").items()}
        things.habits = Habits(of("spots"))
        people.known = {
            name: KnownPerson(name, (x, y), time(seen), is_sure)
            for name, ((x, y), seen, is_sure) in of("person").items()
        }


def _thing(kept: Mapping[str, Any], seen_at: float) -> SeenThing:
    return SeenThing(
        point=tuple(kept["point"]),
        size=tuple(kept["size"]),
        seen_at=seen_at,
        labels=Tally(kept["label"]),
        colours=Tally(kept["colour"]),
        **{key: kept[key] for key in _KEPT},
    )


def _rounded(values: tuple[float, ...]) -> list[float]:
    return [round(value, 3) for value in values]
