"""What has been learnt of one person."""

import math
from collections.abc import Collection, Mapping, Sequence

from ....configs.schemas.routines import WeeklyHours
from ....core.calendar import DAY
from ....core.geometry import clamp
from .weekly import SLOT, Learning, LearntChance, WeeklyChance

PRESENCE = Learning(prior=0.6, prior_weight=0.3, displaces=0.3, kept_daily=0.92, kernel=(1.0, 0.35, 0.1))
ROOMS = Learning(prior=0.0, prior_weight=1.0, displaces=0.25, kept_daily=0.95, kernel=(1.0, 0.35, 0.1))
WELCOME = Learning(prior=0.75, prior_weight=1.2, displaces=0.12, kept_daily=0.95, kernel=(1.0, 0.55, 0.3, 0.1))
TASTE = Learning(prior=0.9, prior_weight=1.5, displaces=0.12, kept_daily=0.9)

NEWS_LASTS = 2400.0  # s over which a sighting, or a vain search, gives way to the routine
ANY_HOUR = 0.3  # what a room's average over the week counts for, beside its count at the hour
ANY_ROOM = 0.05  # observations that a room is worth when they were never seen there
MOST_EXPECTED = 0.8  # so that a firm belief that someone is in can still be shaken
LAST_ROOM, STAYS_FOR = 1.5, 1200.0  # observations that their last room is worth, and s over which that fades
WARMTH_KEPT_DAILY = 0.97
MOST_ROOMS, MOST_REQUESTS = 24, 20


class PersonProfile:
    """One person's hours, rooms and tastes.

    Attributes:
        tastes: For each goal, the approaches that were welcome, and all that count.
        warmth: How the robot feels about them, from -1 to 1.
        unwanted_until: The local time until which they have asked to be left alone. It may be infinite.
        unwanted_hours: The parts of the week for which they have.
    """

    def __init__(self) -> None:
        self.presence = WeeklyChance(PRESENCE)
        self.welcome = WeeklyChance(WELCOME)
        self.rooms: dict[str, WeeklyChance] = {}
        self.tastes: dict[str, tuple[float, float]] = {}
        self.warmth = 0.0
        self.unwanted_until = 0.0
        self.unwanted_hours: list[WeeklyHours] = []
        self._news: tuple[float, bool] | None = None  # when they were last found in or out, and which
        self._last_room: tuple[float, str] | None = None
        self._is_seen = False  # in the slot that is being observed
        self._is_missed = False
        self._seen_in: set[str] = set()

    def note_seen(self, when: float, room: str | None) -> None:
        self._news = when, True
        self._is_seen = True
        if room:
            self._seen_in.add(room)
            self._last_room = when, room

    def note_missed(self, when: float) -> None:
        self._news = when, False
        self._is_missed = True

    def close_slot(self, when: float, looked_in: Collection[str], rooms: Collection[str]) -> None:
        """Count a slot once, however often they were seen in it."""
        if self._is_seen:
            self.presence.note(when, True)
        elif self._is_missed:
            self.presence.note(when, False)
        elif looked_in:
            # With a chance d of seeing them and p that they are in, sightings come at the rate p d. A miss that
            # counts for d (1 - p) / (1 - p d) makes the counts settle at p, and counts for nothing if d is 0.
            # People are seen where the robot looks, which flatters those rooms, so none gets more than an even share.
            shares = self.room_shares(when, rooms)
            seeing = sum(min(share, 1 / len(shares)) for room, share in shares.items() if room in looked_in)
            expected = min(MOST_EXPECTED, self.presence.at(when).chance)
            self.presence.note(when, False, seeing * (1 - expected) / (1 - expected * seeing))
        for room in sorted(self._seen_in - self.rooms.keys()):
            if len(self.rooms) >= MOST_ROOMS:
                del self.rooms[min(self.rooms, key=lambda other: sum(self.rooms[other].yes))]
            self.rooms[room] = WeeklyChance(ROOMS)
        for room, counts in self.rooms.items() if self._seen_in else ():
            counts.note(when, room in self._seen_in)
        self._is_seen = self._is_missed = False
        self._seen_in = set()

    def begin_day(self, when: float) -> None:
        for counts in (self.presence, self.welcome, *self.rooms.values()):
            counts.begin_day(when)
        kept = TASTE.kept_daily
        self.tastes = {goal: (yes * kept, total * kept) for goal, (yes, total) in self.tastes.items()}
        self.warmth *= WARMTH_KEPT_DAILY

    def note_approach(self, when: float, was_welcome: bool, goal: str | None, weight: float) -> None:
        """A refusal tells against the hour as far as the goal is liked, and against the goal if the hour is good."""
        for_hour = for_goal = weight
        if not was_welcome:
            hour = self.welcome.at(when)
            for_hour *= self.taste(goal).chance if goal else 1.0
            for_goal *= hour.chance * hour.sureness
        self.welcome.note(when, was_welcome, for_hour)
        if goal:
            self.note_taste(goal, was_welcome, for_goal)

    def note_taste(self, goal: str, is_liked: bool, weight: float) -> None:
        yes, total = self.tastes.get(goal, (0.0, 0.0))
        kept = 1 - TASTE.displaces * weight
        self.tastes[goal] = yes * kept + weight * is_liked, total * kept + weight

    def keep_away_in(self, hours: Sequence[WeeklyHours]) -> None:
        self.unwanted_hours = [*(one for one in self.unwanted_hours if one not in hours), *hours][-MOST_REQUESTS:]

    def welcome_back(self, hours: Sequence[WeeklyHours], now: float) -> bool:
        """Drop the requests for distance that overlap these hours, or with none given, all. False if there was none."""
        week = [slot * SLOT for slot in range(round(7 * DAY / SLOT))]
        meant = [time for time in week if not hours or any(one.holds(time) for one in hours)]
        kept = [one for one in self.unwanted_hours if hours and not any(map(one.holds, meant))]
        had_asked = len(kept) < len(self.unwanted_hours) or now < self.unwanted_until
        self.unwanted_hours = kept
        self.unwanted_until = 0.0
        return had_asked

    def is_in(self, when: float) -> LearntChance:
        """The routine, corrected by how far the latest news departed from it."""
        usual = self.presence.at(when)
        if self._news is None or not 0 <= (age := when - self._news[0]) < 5 * NEWS_LASTS:
            return usual
        time, was_in = self._news
        freshness = math.exp(-age / NEWS_LASTS)
        chance = usual.chance + freshness * (was_in - self.presence.at(time).chance)
        return LearntChance(clamp(chance, 0.0, 1.0), max(usual.sureness, freshness))

    def room_shares(self, when: float, rooms: Collection[str]) -> Mapping[str, float]:
        weights = dict.fromkeys(rooms or self.rooms, ANY_ROOM)
        for room, counts in self.rooms.items():
            if room in weights:
                weights[room] += counts.counts(when)[0] + ANY_HOUR * sum(counts.yes) / len(counts.yes)
        if self._last_room and self._last_room[1] in weights and when >= self._last_room[0]:
            time, room = self._last_room
            weights[room] += LAST_ROOM * math.exp((time - when) / STAYS_FOR)
        total = sum(weights.values())
        return {room: weight / total for room, weight in weights.items()}

    def taste(self, goal: str) -> LearntChance:
        return TASTE.forecast(*self.tastes.get(goal, (0.0, 0.0)))

    def wants_distance(self, when: float) -> bool:
        return when < self.unwanted_until or any(hours.holds(when) for hours in self.unwanted_hours)
