"""A seeded world for one command: what it needs, among things and people that it does not mean."""

import math
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from random import Random
from typing import Any, Literal

from gpsr_arena import DOCK, DOORS, START, Arena
from gpsr_reading import (
    ASKER,
    COLOURS,
    GARMENTS,
    GESTURES,
    POSTURES,
    Answer,
    Compare,
    CountPeople,
    CountThings,
    Describe,
    Fetch,
    Follow,
    Goal,
    Guide,
    MeetAgain,
    Who,
)

from thymos.configs.maps.tops import Top
from thymos.core.geometry import Point, Pose
from thymos.core.seeds import stream

ASKED_AT, TIME_LIMIT = 1.0, 900.0  # s
CLEAR_WIN = 1.15  # the least ratio between a superlative's winner and the next
APART, FROM_DOORS, FROM_HOLDERS, FROM_WALLS = 1.2, 1.3, 0.9, 0.4  # m, for someone who is standing about
AT = 0.8  # m from some furniture, within which "the person at" it is
ALONE, NEARLY_ALONE = 2.0, 1.2  # m from it, within which nobody else is. The second is for pieces that are neighbours.
QUESTIONS = {
    "What time is it?": "time",
    "What day is it today?": "today",
    "What day is it tomorrow?": "tomorrow",
    "What is your name?": "introduction",
    "Where are you?": "room",
}

Keys = dict[str, Any]
Mishap = Literal["", "absent", "elsewhere"]


@dataclass(frozen=True)
class Staged:
    """A scenario's keys, and the name of whoever plays each part in it.

    `displaced` is the thing's goal or the person that the `mishap` befell.
    """

    scenario: Keys
    cast: dict[Who, str]
    mishap: Mishap = ""
    displaced: Goal | Who | None = None


class _NoRoom(Exception):
    """The choices so far have left nowhere for something to lie, or for someone to stand."""


def merit(superlative: str, thing: Keys) -> float:
    """The thing with the most of this is the biggest, or the lightest. Size is volume, and thinness the least side."""
    volume = math.prod(thing["size"])
    measures = {"biggest": volume, "largest": volume, "smallest": 1 / volume, "thinnest": 1 / min(thing["size"])}
    return (measures | {"heaviest": thing["mass"], "lightest": 1 / thing["mass"]})[superlative]


def stage(arena: Arena, command: str, goals: list[Goal], seed: int, folder: Path, mishap: Mishap = "") -> Staged:
    """The arena's map is saved in the folder."""
    random = stream(seed, command)
    parts = list(dict.fromkeys(one for goal in goals for one in vars(goal).values() if isinstance(one, Who)))
    parts = [who for who in parts if who != ASKER]
    about_things = next((goal for goal in goals if isinstance(goal, Fetch | CountThings | Compare)), None)
    displaced = random.choice([about_things, *parts] if about_things else parts) if mishap else None
    for attempt in range(200):
        people = _People(arena, random, parts, displaced, mishap, ALONE if attempt < 30 else NEARLY_ALONE)
        try:
            things = _Things(arena, random).lay_out(about_things, mishap if displaced is about_things else "")
            people.gather(goals)
            break
        except _NoRoom:
            continue
    else:
        raise RuntimeError(f'there is no room for the things and people of "{command}".')
    scenario = {
        "format": 1,
        "personality": "courier",
        "backend": "flat",
        "date": str(date(2027, 1, 1) + timedelta(random.randrange(365))),
        "time_of_day": f"{random.randrange(9, 17):02}:{random.randrange(60):02}",
        "duration": ASKED_AT + TIME_LIMIT,
        "start": list(START),
        "events": [{"at": ASKED_AT, "say": command, "by": people.cast[ASKER]}],
        "world": arena.world(folder) | {"things": things, "people": people.everyone},
    }
    return Staged(scenario, people.cast, mishap, displaced)


class _Things:
    """Lays one to three things on each piece of furniture, and then those that a goal is about."""

    def __init__(self, arena: Arena, random: Random) -> None:
        self._arena = arena
        self._random = random

    def lay_out(self, goal: Fetch | CountThings | Compare | None, mishap: Mishap) -> list[Keys]:
        arena, random = self._arena, self._random
        meant = self._named(goal.what if isinstance(goal, Fetch) else goal.kind) if goal else []
        things = []
        for holder in arena.holders:
            kept = arena.furniture[holder].keeps
            names = self._named(kept[0] if kept else "")
            things += self._some(names, random.randint(1, 3 if kept else 2), holder)
        if isinstance(goal, Fetch):
            things = self._to_fetch(goal, meant, things, mishap)
        elif goal:
            things = self._to_look_at(goal, meant, things, mishap)
        random.shuffle(things)
        for holder in arena.holders:
            sizes = [one["size"] for one in things if one["on"] == holder]
            if len(Top(arena.furniture[holder]).packed(sizes, [])) < len(sizes):
                raise _NoRoom
        return things

    def _to_fetch(self, goal: Fetch, meant: list[str], things: list[Keys], mishap: Mishap) -> list[Keys]:
        arena, random = self._arena, self._random
        sources = arena.holders_in(goal.source) if goal.source in arena.rooms else [goal.source]
        others = [holder for holder in arena.holders if holder not in (*sources, goal.to)]
        # Others of the name or kind may stay where they are, as decoys, unless the point is that there are none.
        things = [one for one in things if one["name"] not in meant or (one["on"] in others and not mishap)]
        if mishap == "absent":
            return things
        holders = others if mishap else [holder for holder in sources if holder != goal.to] or sources
        return things + self._some(meant, 1, random.choice(holders))

    def _to_look_at(
        self, goal: CountThings | Compare, meant: list[str], things: list[Keys], mishap: Mishap
    ) -> list[Keys]:
        random = self._random
        things = [one for one in things if one["on"] != goal.on]
        if mishap == "absent" and goal.kind:
            things = [one for one in things if one["name"] not in meant]
        things += self._some([name for name in self._arena.articles if name not in meant], 2, goal.on)
        if mishap:
            return things
        if isinstance(goal, CountThings):
            count = random.choices(range(5), weights=(1, 2, 3, 3, 2))[0]
            return things + [self._thing(random.choice(meant), goal.on) for _ in range(count)]
        while True:
            rivals = self._some(meant, random.randint(2, 4) if goal.kind else random.randint(3, 5), goal.on)
            *_, second, first = sorted(merit(goal.superlative, one) for one in rivals)
            if first >= CLEAR_WIN * second:
                return things + rivals

    def _named(self, word: str) -> list[str]:
        """The names that a kind or a name covers, and with no word, all."""
        return [name for name, article in self._arena.articles.items() if word in ("", name, article.kind)]

    def _some(self, names: list[str], count: int, on: str) -> list[Keys]:
        return [self._thing(name, on) for name in self._random.sample(names, min(count, len(names)))]

    def _thing(self, name: str, on: str) -> Keys:
        article = self._arena.articles[name]
        scale = self._random.uniform(0.93, 1.07)
        mass = round(article.mass * self._random.uniform(0.85, 1.15), 3)
        return {"name": name, "on": on, "size": [round(side * scale, 4) for side in article.size], "mass": mass}


class _People:
    """Casts a command's parts, the asker and some bystanders, and finds each somewhere to be."""

    def __init__(
        self, arena: Arena, random: Random, parts: list[Who], displaced: Goal | Who | None, mishap: Mishap, alone: float
    ) -> None:
        self.everyone: list[Keys] = []
        self.cast: dict[Who, str] = {}
        self._arena = arena
        self._random = random
        self._parts = parts
        self._displaced = displaced
        self._mishap = mishap
        self._alone = alone
        self._names = [name for name in arena.people if all(name != who.value for who in parts)]
        random.shuffle(self._names)

    def gather(self, goals: list[Goal]) -> None:
        random = self._random
        last = goals[-1]
        for who in self._parts:
            for _ in range(random.choices(range(4), (1, 3, 3, 2))[0] if isinstance(last, CountPeople) else 1):
                person = self._cast(who, last)
                self._direct(person, who, last)
        asker = self._add(self._stranger(), self._spot(self._arena.room_at(START.point) or "", beside_start=True))
        asker["at"][2] = round(Pose(*asker["at"][:2]).bearing_to(START.point), 2)
        self.cast[ASKER] = asker["name"]
        for who in self._parts:
            room = self._arena.room_of(who.where)
            if who.trait:
                for _ in range(random.randint(1, 2)):
                    self._add(self._stranger(nearly=who), self._spot(room))
            if who.trait not in ("", "name") and not self._mishap and random.random() < 0.5:
                self._add(self._stranger() | self._traits_of(who), self._spot(self._room_other_than(room)))
        lone_rooms = [who.where for who in self._parts if not who.trait]
        for _ in range(min(random.randint(2, 3), len(self._names))):
            self._add(self._stranger(), self._spot(self._room_other_than(*lone_rooms)))

    def _cast(self, who: Who, last: Goal) -> Keys:
        person = self._stranger() | self._traits_of(who)
        if isinstance(last, Describe) and last.trait == "gesture" and who == last.who:
            person |= self._traits_of(Who("gesture", self._random.choice(GESTURES)))
        if who != self._displaced:
            self._add(person, self._spot(who.where, part=who))
        else:
            rooms = (self._arena.room_of(one.where) for one in self._parts)
            self._add(person, self._spot(self._room_other_than(*rooms)))
            if self._mishap == "absent":
                person["away"] = [["06:00", "21:00"]]
        self.cast[who] = person["name"]
        return person

    def _direct(self, person: Keys, who: Who, last: Goal) -> None:
        """Give someone what they are to do."""
        room = self._arena.room_at(person["at"][:2]) or ""
        if isinstance(last, Answer):
            person["asks"] = self._random.choice(list(QUESTIONS))
        elif isinstance(last, Follow):
            person["leads_to"] = last.to or self._room_other_than(room)
        elif isinstance(last, MeetAgain):
            person |= {"visits": [last.room], "waits_to_be_met": True, "goes_out": 0}
        to = last.to if isinstance(last, Guide | Follow) else ""
        if to not in ("", who.where, room) and self._arena.distance(to, person["at"][:2]) <= self._alone:
            raise _NoRoom  # they would be there already

    def _traits_of(self, who: Who) -> Keys:
        if who.trait == "gesture":
            return {"gesture": who.value, "posture": "standing"}
        if who.value == "lying":
            return {"gesture": None, "posture": "lying"}
        return {who.trait: who.value} if who.trait else {}

    def _stranger(self, nearly: Who | None = None) -> Keys:
        """Someone whom no part describes. They may share the colour or the garment of one."""
        random = self._random
        while True:
            colour, garment = random.choice(COLOURS), random.choice(GARMENTS)
            if nearly and nearly.trait == "wears":
                its_colour, its_garment = nearly.value.split(" ", 1)
                colour, garment = random.choice([(its_colour, garment), (colour, its_garment)])
            posture = random.choices(POSTURES, (3, 5, 2))[0]
            gesture = random.choice(GESTURES) if posture != "lying" and random.random() < 0.5 else None
            person = {"wears": f"{colour} {garment}", "posture": posture, "gesture": gesture}
            if not any(_could_be_taken_for(person, who) for who in self._parts):
                return person

    def _add(self, person: Keys, spot: Point) -> Keys:
        if "name" not in person:
            if not self._names:
                raise _NoRoom
            person["name"] = self._names.pop()
        x0, y0, x1, y1 = self._arena.rooms[self._arena.room_at(spot) or ""].bounds
        heading = Pose(*spot).bearing_to(((x0 + x1) / 2, (y0 + y1) / 2)) + self._random.uniform(-1.5, 1.5)
        person["at"] = [*spot, round(heading, 2)]
        if person["gesture"] is None:
            del person["gesture"]
        self.everyone.append(person)
        return person

    def _room_other_than(self, *rooms: str) -> str:
        return self._random.choice([room for room in self._arena.rooms if room not in rooms])

    def _spot(self, where: str, part: Who | None = None, beside_start: bool = False) -> Point:
        arena = self._arena
        x0, y0, x1, y1 = arena.rooms[arena.room_of(where)].bounds
        for _ in range(1000):
            spot = round(self._random.uniform(x0, x1), 2), round(self._random.uniform(y0, y1), 2)
            if arena.distance(where, spot) > AT or (beside_start and START.distance_to(spot) > 1.8):
                continue
            if self._is_free(spot, part) and self._is_plainly_at(where, spot):
                return spot
        raise _NoRoom

    def _is_free(self, spot: Point, part: Who | None) -> bool:
        arena = self._arena
        taken = [START.point, DOCK.point, *(person["at"][:2] for person in self.everyone)]
        kept_clear = [
            who.where for who in self._parts if not who.trait and who != part and who.where not in arena.rooms
        ]
        return (
            arena.clearance(spot) >= FROM_WALLS
            and all(math.dist(spot, door) >= FROM_DOORS for door in DOORS)
            and all(math.dist(spot, other) >= APART for other in taken)
            and all(arena.distance(where, spot) >= self._alone for where in kept_clear)
        )

    def _is_plainly_at(self, where: str, spot: Point) -> bool:
        """Someone in a room is out of the way of its furniture. Someone at a piece is nearer to it than to another."""
        arena = self._arena
        if where in arena.rooms:
            clear_of_holders = all(arena.distance(holder, spot) >= FROM_HOLDERS for holder in arena.holders)
            return clear_of_holders and all(arena.distance(place, spot) >= FROM_HOLDERS for place in arena.places)
        distance = arena.distance(where, spot)
        others = (name for name in (*arena.furniture, *arena.places) if name != where)
        return distance >= FROM_WALLS and all(arena.distance(name, spot) >= distance + 0.3 for name in others)


def _could_be_taken_for(person: Keys, who: Who) -> bool:
    """A T-shirt is a shirt too, so neither is a decoy for the other."""
    value = person.get(who.trait)
    return bool(value) and value.replace(" t shirt", " shirt") == who.value.replace(" t shirt", " shirt")
