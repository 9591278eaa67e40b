"""Keeping the world model in the memory."""

from ...core.calendar import Calendar
from ...core.clock import Clock
from ...perception.beliefs import Beliefs
from ..memory.key_value_store import LONGEST_KEY, KeyValueStore
from ..memory.mentions import concerns

KEEPS_EVERY = 30.0  # s; what the robot has taken or delivered is kept at once


class WorldKeeper:
    """Fills the world model from the store at its first `attend`, and from then on writes what changes."""

    def __init__(self, store: KeyValueStore, calendar: Calendar, clock: Clock) -> None:
        self._store = store
        self._calendar = calendar
        self._clock = clock
        self._beliefs: Beliefs | None = None
        self._timer = clock.timer(0.0)
        self._moves = 0

    def attend(self, beliefs: Beliefs) -> None:
        if self._beliefs is None:
            self._beliefs = beliefs
            beliefs.world.restore(self._store, self._calendar.timestamp - beliefs.time, beliefs.time)
        if self._timer.expired or self._moves != beliefs.world.things.moves:
            self.keep()

    def keep(self) -> None:
        if (beliefs := self._beliefs) is None:
            return
        self._timer = self._clock.timer(KEEPS_EVERY)
        self._moves = beliefs.world.things.moves
        entries = beliefs.world.as_entries(self._calendar.timestamp - beliefs.time)
        for key in self._store.keys() - entries.keys():
            del self._store[key]
        self._store.update({key: one for key, one in entries.items() if key.isprintable() and len(key) <= LONGEST_KEY})

    def erase(self, subjects: list[str]) -> None:
        """Where someone has been, and what they were given."""
        if self._beliefs is None:
            return
        world = self._beliefs.world

        def is_meant(words: str) -> bool:
            return any(concerns(words, subject) for subject in subjects)

        for name in filter(is_meant, list(world.people.known)):
            world.people.forget(name)
        for thing in world.things.known:
            if is_meant(f"{thing.holder} {thing.came_from}".strip() or "-"):
                world.things.lose(thing)
        self.keep()
