"""What the robot knows of itself and of people. It is read from here, and written through to any store."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from ...configs.reading.text import storable
from ...core.timekeeping import EndTime, Timekeeper
from ...dialogue.understanding.fixed_phrases import plain
from ..motivation.inner_state import Disposition
from ..motivation.mood import Feeling
from .fact_index import Fact, FactIndex
from .key_value_store import KeyValueStore
from .mentions import mentions
from .remarks import Remarks
from .store import Statement, Store
from .wording_keeper import remembered_wordings
from .writer import StoreWriter, Then

UNNAMED = ""  # an operator who has not given a name


class Acquaintance(NamedTuple):
    """Someone whom the robot has met, with when it first and last heard them [s on the calendar]."""

    name: str
    met: float
    heard: float
    operator: bool = False


class Past(NamedTuple):
    """How the last run left off. `end` is None for a robot that has never run."""

    end: EndTime | None
    disposition: Disposition
    due: Mapping[str, float]
    latched: bool = False  # whether the emergency stop was on

    @classmethod
    def of(cls, store: Store | None) -> "Past":
        if store is None:
            return cls(None, Disposition(), {})
        rows = store.rows
        end = None
        feeling = None
        for seconds, *felt in rows["moment"]:
            end = EndTime(seconds, *(rows["calendar"][0] if rows["calendar"] else ()))
            feeling = Feeling(*felt)
        disposition = Disposition(dict(rows["drives"]), dict(rows["preferences"]), feeling)
        return cls(end, disposition, dict(rows["duties"]), latched=bool(rows["emergency_stop"]))


class Memory:
    """The people and facts that the robot knows. Each change is passed to the writer, which reports when it is done.

    `pictures` has what was in the last photo of each kind. Each of the `erasers` is told what is forgotten: first
    names, and facts in full.
    """

    def __init__(
        self,
        store: Store | None,
        timekeeper: Timekeeper,
        writer: StoreWriter,
        erasers: Sequence[Callable[[list[str]], None]],
    ) -> None:
        self._timekeeper = timekeeper
        self._calendar = timekeeper.calendar
        self._writer = writer
        self._erasers = erasers
        self.people = {plain(row[0]): Acquaintance(*row) for row in store.rows["people"]} if store else {}
        self.index = FactIndex(Fact(*row) for row in (store.rows["facts"] if store else ()))
        self.remarks = Remarks(store, writer)
        self.said = remembered_wordings(store, writer, self._calendar)
        self.pictures = KeyValueStore("pictures", store, writer)
        self._secrets = KeyValueStore("secrets", store, writer)  # by the time of telling, which a new name leaves alone
        self._latched = bool(store and store.rows["emergency_stop"])

    @property
    def now(self) -> float:
        """A clock that has been set back may be before the robot's first day."""
        return max(0.0, self._calendar.now)

    @property
    def facts(self) -> list[Fact]:
        """The oldest first."""
        return self.index.facts

    @property
    def operator(self) -> str:
        return next((person.name for person in self.people.values() if person.operator), UNNAMED)

    def meet(self, name: str, as_operator: bool = False, renames: bool = False) -> None:
        now = self.now
        known = self.people.get(plain(name))
        person = known._replace(heard=now) if known else Acquaintance(name, now, now)
        statements: list[Statement] = []
        if as_operator:
            former = self.operator
            if known or not (former and (renames or mentions(name, former) or mentions(former, name))):
                former = UNNAMED  # anything but a longer or shorter form of their name is someone else's
            self.people.pop(plain(former), None)
            statements.append(("DELETE FROM people WHERE name = ?", (former,)))
            self.people = {key: other._replace(operator=False) for key, other in self.people.items()}
            if any(fact.teller == former for fact in self.facts):
                renamed = (fact._replace(teller=person.name) if fact.teller == former else fact for fact in self.facts)
                self.index = FactIndex(renamed)
            self.remarks.rename_teller(former, person.name)
            person = person._replace(operator=True)
            statements.append(("UPDATE people SET operator = 0", ()))
            statements.append(("UPDATE facts SET teller = ? WHERE teller = ?", (person.name, former)))
        self.people[plain(name)] = person
        self._writer.write([*statements, ("REPLACE INTO people VALUES (?, ?, ?, ?)", person)])

    def drop_person(self, name: str) -> None:
        self.people.pop(plain(name), None)
        self._writer.write([("DELETE FROM people WHERE name = ?", (name,))])

    def remember(self, teller: str, words: str, then: Then | None = None) -> Fact:
        fact = Fact(teller, storable(words), self.now)
        self.index.add(fact)
        self._writer.write([("INSERT INTO facts VALUES (?, ?, ?)", fact)], then)
        return fact

    def make_secret(self, facts: Iterable[Fact]) -> None:
        """They are then for their tellers alone."""
        for fact in facts:
            self._secrets[repr(float(fact.time))] = True

    def is_secret(self, fact: Fact) -> bool:
        return repr(float(fact.time)) in self._secrets

    def replace(self, old: Collection[Fact], new: Sequence[Fact]) -> None:
        self.index.remove(old)
        for fact in new:
            self.index.add(fact)
        statements: list[Statement] = [
            ("DELETE FROM facts WHERE teller = ? AND words = ? AND time = ?", f) for f in old
        ]
        self._writer.write([*statements, *(("INSERT INTO facts VALUES (?, ?, ?)", fact) for fact in new)])

    def erase(self, subjects: list[str], then: Then | None = None) -> None:
        """Have the erasers drop these first names and facts, and rebuild the file so that no trace stays in it."""
        for erase in self._erasers:
            erase(subjects)
        self._writer.write([], then, scrub=True)

    def keep(self, disposition: Disposition, due: Mapping[str, float], then: Then | None = None) -> None:
        """Rows for needs, goals and duties that the personality no longer has are left, in case they come back."""
        statements: list[Statement] = [
            ("DELETE FROM moment", ()),
            ("INSERT INTO moment VALUES (?, ?, ?, ?)", (self.now, *(disposition.feeling or (0, 0, 0)))),
            ("DELETE FROM calendar", ()),
            ("INSERT INTO calendar VALUES (?, ?)", (self._calendar.origin, self._timekeeper.is_by_wall)),
        ]
        due = {duty: max(0.0, time) for duty, time in due.items()}
        for table, rows in (("drives", disposition.drives), ("preferences", disposition.liking), ("duties", due)):
            statements += [(f"REPLACE INTO {table} VALUES (?, ?)", row) for row in rows.items()]
        self._writer.write(statements, then)

    def keep_emergency_stop(self, latched: bool) -> None:
        """Write whether it is on, if that has changed."""
        if latched == self._latched:
            return
        self._latched = latched
        statements: list[Statement] = [("DELETE FROM emergency_stop", ())]
        if latched:
            statements.append(("INSERT INTO emergency_stop VALUES (?)", (self.now,)))
        self._writer.write(statements, None)
