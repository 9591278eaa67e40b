"""A thing that a goal speaks of, and where the robot believes it to be, or will look for it next."""

from collections.abc import Collection
from dataclasses import dataclass, field

from ...perception.scene.descriptions import ThingDescription
from ...perception.scene.things import ROBOT, SeenThing
from ...skills.body import Body
from ...skills.errands.fetching import differ
from ...skills.errands.likelihood import left_to_search, likeliest, scopes_of
from ...skills.errands.surveys import not_found
from ...skills.skill import Cause


@dataclass
class WantedThing:
    """One thing of a goal. After `locate`, it is a `thing` that has been seen, or is hoped to be on the `spot`.

    Attributes:
        number: That of the thing which is meant, for as long as that can be found.
        began: When the search began, by the body's clock [s].
        first: Where it is said to be, and `giver` who is said to have it.
        is_offered: Whether it is only what the giver holds out, and nothing else that fits.
        avoided: Where it is not to be taken from.
        rivals: Things that fit as well, if somebody must say which is meant.
        trouble: Why one that was found could not be taken, and `cause` the same for a program.
    """

    description: ThingDescription
    number: int = 0
    began: float = 0.0
    first: tuple[str, ...] = ()
    giver: str = ""
    is_offered: bool = False
    avoided: str = ""
    thing: SeenThing | None = None
    spot: str = ""
    rivals: list[SeenThing] = field(default_factory=list)
    searched: list[str] = field(default_factory=list)
    unseen: list[str] = field(default_factory=list)
    trouble: str = ""
    cause: Cause | None = None

    @property
    def entry(self) -> str:
        """As the built-in leaves are told of it."""
        description = self.description
        if self.thing:
            return f"{description.phrase} #{self.thing.number}"
        is_said = not description.owner or "'s" in description.phrase
        return description.phrase if is_said else f"{description.phrase} #{description.owner}"

    @property
    def why_missing(self) -> str:
        return self.trouble or not_found(self.description, self.searched, self.unseen).reason

    def locate(self, body: Body, goal: str, errand: str, barred: Collection[int]) -> None:
        """`goal` is the spot or the person that it is to end with. Whatever is there for this `errand` is the thing."""
        self.thing = None
        self.spot = ""
        self.rivals = []
        known = [one for one in body.beliefs.world.things.known if one.number not in barred]
        fitting = [one for one in known if self.description.fits(one)]
        free = [one for one in fitting if one.moved_for != errand]
        meant = [one for one in fitting if one.number == self.number]
        held = [one for one in free if one.holder == ROBOT]
        if self.first and not self.searched:
            held = [one for one in held if one.came_from in self._scopes(body)[0]]
        in_place = [one for one in free if one.spot == goal and not one.holder]
        if self.avoided or self.first or differ(free, self.description):
            in_place = []
        if self.is_offered:
            meant = [one for one in known if one.number == self.number and (one in fitting or one.moved_for == errand)]
            held = []
            in_place = []
        if settled := meant or held or in_place:
            self.thing = settled[0]
            self.number = self.thing.number if self.thing.holder == ROBOT else self.number
        elif not self.giver:
            self._search(body, [one for one in free if not one.holder])

    def has_turned_up(self, body: Body, errand: str, barred: Collection[int]) -> bool:
        """Whether it has been seen elsewhere, while the robot was on its way to look for it."""
        if self.thing or not self.spot:
            return False
        scope = next(spots for spots in self._scopes(body) if self.spot in spots)
        known = body.beliefs.world.things.known
        seen = (one for one in known if not one.holder and one.spot != self.spot and one.spot in scope)
        return any(one.number not in barred and one.moved_for != errand and self.description.fits(one) for one in seen)

    def _scopes(self, body: Body) -> list[list[str]]:
        scopes = scopes_of(body, self.description, self.first)
        return [[spot for spot in spots if spot != self.avoided] for spots in scopes]

    def _search(self, body: Body, fitting: list[SeenThing]) -> None:
        for spots in self._scopes(body):
            if there := [one for one in fitting if one.spot in spots]:
                self.rivals = there if differ(there, self.description) else []
                self.thing = min(there, key=lambda one: body.ways.distance(body.beliefs.pose.point, one.position))
                return
            if spot := likeliest(body, self.description, left_to_search(body, spots, self.searched, self.began)):
                self.spot = spot
                return
