"""Where to look first: by where a thing belongs and has been found, and by where a person is at this hour."""

import math
from collections.abc import Collection, Iterable

from ...perception.scene.descriptions import ThingDescription, describe_thing
from ..body import Body
from ..navigation.standing import point_before

ANY_TOP, ANY_FLOOR = 0.1, 0.002  # the weight of a spot with nothing for it
BELONGS, FOUND_BEFORE = 3.0, 2.0
CHANGES_IN = 3600.0  # s after which an empty spot is about as likely again as it was
FLOORS_WITHIN = 420.0  # s from the start of a search
LOOK_COSTS = 4.0  # m of driving that take as long as a look
ANY_AREA = 0.03  # the chance that is added for a person in every area, since routines are not always kept


def worth_a_look(body: Body, name: str, area: str, distance: float) -> float:
    """The chance of finding a person in an area, for the time that it takes. An empty name is anyone's."""
    return (ANY_AREA + body.expectations.whereabouts(name).get(area, 0.0)) / (distance + LOOK_COSTS)


def tops_in(body: Body, where: Collection[str]) -> list[str]:
    """The furniture that holds things, of or in these spots. With none given, all of it."""
    site = body.site
    tops = [name for name, piece in site.furniture.items() if piece.holds_things]
    return [name for name in tops if not where or name in where or site.area_at(site.point_of(name)) in where]


def spots_in(body: Body, where: Collection[str]) -> list[str]:
    """Those tops, and the floors."""
    site = body.site
    floors = [name for name in (where or site.rooms or site.places) if name not in site.furniture]
    return tops_in(body, where) + floors


def scopes_of(body: Body, wanted: ThingDescription, first: Collection[str]) -> list[list[str]]:
    """The spots to search, in rounds. Where it is said to be may be wrong; but "the cup on the desk" is only there."""
    scopes = [wanted.where] if wanted.where else [*filter(None, [first]), ()]
    return [spots_in(body, scope) for scope in scopes]


def left_to_search(body: Body, spots: Iterable[str], searched: Collection[str], began: float) -> list[str]:
    """A floor takes minutes and seldom has anything on it, so a long search is finished on the tops alone."""
    has_time = body.clock.now - began < FLOORS_WITHIN
    return [spot for spot in spots if spot not in searched and (has_time or spot in body.site.furniture)]


def belongs_on(body: Body, wanted: ThingDescription, spot: str) -> bool:
    site = body.site
    for kept in site.furniture[spot].keeps if spot in site.furniture else ():
        labels = [kept, *(" ".join(label) for label in describe_thing(kept, site).labels)]
        if wanted.words and any(map(wanted.could_be, labels)):
            return True
    return False


def likeliest(body: Body, wanted: ThingDescription, spots: Iterable[str]) -> str | None:
    """The spot with the most chance for the time that it takes. None if there is no way to any."""
    things = body.beliefs.world.things
    worth = {}
    for spot in spots:
        if (point := point_before(body, spot)) is None:
            continue
        chance = ANY_TOP if spot in body.site.furniture else ANY_FLOOR
        chance += BELONGS * belongs_on(body, wanted, spot) + FOUND_BEFORE * things.habits.weight(wanted.could_be, spot)
        age = body.beliefs.time - things.looked_at.get(spot, -math.inf)
        chance *= 1.02 - math.exp(-age / CHANGES_IN)
        if math.isfinite(distance := body.ways.distance(body.beliefs.pose.point, point)):
            worth[spot] = chance / (distance + LOOK_COSTS)
    return max(worth, key=worth.__getitem__, default=None)
