"""Keeping the model of the household in the memory, as one entry for each person."""

import math
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ...configs.schemas.routines import WeeklyHours
from ...core.calendar import DAY, Calendar
from ...core.clock import Clock
from ..motivation.household.model import HouseholdModel
from ..motivation.household.profile import ROOMS, PersonProfile
from ..motivation.household.weekly import SLOTS_A_DAY, WeeklyChance, local_seconds
from .key_value_store import LONGEST_KEY, KeyValueStore
from .mentions import concerns

KEEPS_EVERY = 60.0  # s at most; a request for distance is kept at once

_Count = Annotated[float, Field(ge=0, le=1e6)]
_Week = Annotated[list[_Count], Field(min_length=2 * SLOTS_A_DAY, max_length=2 * SLOTS_A_DAY)]
_Counts = tuple[_Week, _Week]  # yes, and total
_TimeOfDay = Annotated[float, Field(ge=0, le=DAY)]


class _StoredProfile(BaseModel):
    """`unwanted_until` is None for "until further notice". Each of `unwanted_hours` is a start, an end and days."""

    model_config = ConfigDict(allow_inf_nan=False)

    format: Literal[1]
    presence: _Counts
    welcome: _Counts
    rooms: dict[str, _Counts]
    tastes: dict[str, tuple[_Count, _Count]]
    warmth: Annotated[float, Field(ge=-1, le=1)]
    unwanted_until: float | None
    unwanted_hours: list[tuple[_TimeOfDay, _TimeOfDay, list[int]]]


class HouseholdKeeper:
    """Reads the `model` from the store, and writes what changes.

    An entry that is damaged, or is from a later release, is not used and not overwritten. `unread` counts those.
    """

    def __init__(self, store: KeyValueStore, calendar: Calendar, clock: Clock) -> None:
        self.model = HouseholdModel(lambda: local_seconds(calendar.local))
        self._store = store
        self._clock = clock
        self._unread: set[str] = set()
        for name, entry in store.items():
            try:
                self.model.profiles[name] = _restored(_StoredProfile.model_validate(entry))
            except ValidationError:
                self._unread.add(name)
        self._revision = self.model.revision
        self._timer = clock.timer(0.0)
        self._waiting: list[str] = []

    @property
    def unread(self) -> int:
        return len(self._unread)

    def attend(self) -> None:
        """On every cycle. It writes at most one person in each, so as not to hold up a paced loop."""
        if self._waiting:
            self.keep_person(self._waiting.pop())
        elif self._revision != self.model.revision and self._timer.expired:
            self._revision = self.model.revision
            self._timer = self._clock.timer(KEEPS_EVERY)
            self._waiting = list({*self.model.profiles, *self._store})

    def keep_person(self, name: str) -> bool:
        """False if their entry may not be written."""
        if name in self._unread or not name.isprintable() or len(name) > LONGEST_KEY:
            return False
        if profile := self.model.profiles.get(name):
            self._store[name] = _as_entry(profile)
        else:
            self._store.pop(name, None)
        return True

    def close(self) -> None:
        """What has been seen in this half hour so far counts too."""
        self.model.close_slot()
        self._keep_all()

    def erase(self, subjects: list[str]) -> None:
        meant = [name for name in {*self.model.names, *self._store} if any(concerns(name, one) for one in subjects)]
        for name in meant:
            self._unread.discard(name)
            self.model.forget(name)
        if meant:
            self._keep_all()

    def _keep_all(self) -> None:
        for name in sorted({*self.model.profiles, *self._store}):
            self.keep_person(name)


def _as_entry(profile: PersonProfile) -> dict[str, object]:
    def counts(chance: WeeklyChance) -> list[list[float]]:
        return [[round(count, 3) or 0 for count in week] for week in (chance.yes, chance.total)]

    return {
        "format": 1,
        "presence": counts(profile.presence),
        "welcome": counts(profile.welcome),
        "rooms": {room: counts(chance) for room, chance in profile.rooms.items()},
        "tastes": profile.tastes,
        "warmth": profile.warmth,
        "unwanted_until": profile.unwanted_until if math.isfinite(profile.unwanted_until) else None,
        "unwanted_hours": [[*one.hours, sorted(one.days)] for one in profile.unwanted_hours],
    }


def _restored(stored: _StoredProfile) -> PersonProfile:
    profile = PersonProfile()
    profile.presence.restore(*stored.presence)
    profile.welcome.restore(*stored.welcome)
    for room, counts in stored.rooms.items():
        profile.rooms[room] = WeeklyChance(ROOMS)
        profile.rooms[room].restore(*counts)
    profile.tastes = {goal: (min(yes, total), total) for goal, (yes, total) in stored.tastes.items()}
    profile.warmth = stored.warmth
    profile.unwanted_until = math.inf if stored.unwanted_until is None else stored.unwanted_until
    profile.unwanted_hours = [WeeklyHours.of(start, end, days) for start, end, days in stored.unwanted_hours]
    return profile
