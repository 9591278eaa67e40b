"""What the robot knows of itself and of people. It is read from here, and written through to any store."""

import re
import sqlite3
from collections import deque
from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import NamedTuple

from ...core.calendar import Calendar
from ...core.errors import Location, refuse
from ...core.events import Events, Notice
from ...core.worker import Job, Worker
from ...dialogue.understanding.fixed_phrases import plain
from ..motivation.inner_state import Disposition
from ..motivation.mood import Feeling
from .store import Statement, Store

WRITE_DELAY = 0.1  # s after which an unpaced run takes a write as done
UNNAMED = ""  # an operator who has not given a name

Then = Callable[[bool], None]  # is told whether a write is safe on the disk


class Acquaintance(NamedTuple):
    """Someone whom the robot has met, with when it first and last heard them [s on the calendar]."""

    name: str
    met: float
    heard: float
    operator: bool = False


class Fact(NamedTuple):
    """Something that the robot was told, by whom, and when [s on the calendar]."""

    teller: str
    words: str
    time: float


class Past(NamedTuple):
    """How the last run left off. `time` is None for a robot that has never run."""

    time: float | None
    disposition: Disposition
    due: Mapping[str, float]
    latched: bool = False  # whether the emergency stop was on

    @classmethod
    def of(cls, store: Store | None) -> "Past":
        if store is None:
            return cls(None, Disposition(), {})
        rows = store.rows
        time, feeling = (rows["moment"][0][0], Feeling(*rows["moment"][0][1:])) if rows["moment"] else (None, None)
        disposition = Disposition(dict(rows["drives"]), dict(rows["preferences"]), feeling)
        return cls(time, disposition, dict(rows["duties"]), latched=bool(rows["emergency_stop"]))


def mentions(words: str, subject: str) -> bool:
    """As a whole word, as in "Ada's keys". A script with no capitals may have no spaces between words either."""
    edge = r"\b" if subject.lower() != subject.upper() else ""
    return re.search(f"{edge}{re.escape(plain(subject))}{edge}", plain(words)) is not None


def names(words: str, name: str) -> bool:
    """Whether words have a person's name or first name. Among capitals, "will" is not Will."""
    first = name.split()[0]
    return mentions(words, first) and (
        words[1:].islower() or first[0].upper() + first[1:].lower() in words or first.upper() in words
    )


class Memory:
    """The people and facts that the robot knows.

    Writes are made in a thread of their own, in order, and `attend` reports each once it is done.
    """

    def __init__(self, store: Store | None, calendar: Calendar, worker: Worker, events: Events) -> None:
        self._store = store
        self._calendar = calendar
        self._worker = worker
        self._events = events
        self.people = {plain(row[0]): Acquaintance(*row) for row in store.rows["people"]} if store else {}
        self.facts = [Fact(*row) for row in store.rows["facts"]] if store else []
        self.kept_at = calendar.now  # when the disposition was last written
        self._latched = bool(store and store.rows["emergency_stop"])
        self._writes: deque[tuple[Job[str | None], Then | None]] = deque()
        self._unwritten: list[Statement] = []  # the writing thread's own
        self._scrub = False
        self._trouble: str | None = None

    @property
    def operator(self) -> str:
        return next((person.name for person in self.people.values() if person.operator), UNNAMED)

    def meet(self, name: str, as_operator: bool = False, then: Then | None = None) -> None:
        now = self._calendar.now
        known = self.people.get(plain(name))
        person = known._replace(heard=now) if known else Acquaintance(name, now, now)
        statements: list[Statement] = []
        if as_operator:
            former = self.operator
            if known or not (former and (mentions(name, former) or mentions(former, name))):
                former = UNNAMED  # anything but a longer or shorter form of their name is someone else's
            self.people.pop(plain(former), None)
            statements.append(("DELETE FROM people WHERE name = ?", (former,)))
            self.people = {key: other._replace(operator=False) for key, other in self.people.items()}
            self.facts = [fact._replace(teller=person.name) if fact.teller == former else fact for fact in self.facts]
            person = person._replace(operator=True)
            statements.append(("UPDATE people SET operator = 0", ()))
            statements.append(("UPDATE facts SET teller = ? WHERE teller = ?", (person.name, former)))
        self.people[plain(name)] = person
        self._write([*statements, ("REPLACE INTO people VALUES (?, ?, ?, ?)", person)], then)

    def remember(self, teller: str, words: str, then: Then | None) -> None:
        self.facts.append(fact := Fact(teller, words, self._calendar.now))
        self._write([("INSERT INTO facts VALUES (?, ?, ?)", fact)], then)

    def about(self, name: str) -> list[Fact]:
        """What someone has told, and what names them."""
        key = plain(name)
        return [fact for fact in self.facts if plain(fact.teller) == key or (key and names(fact.words, name))]

    def forget(self, name: str, then: Then) -> None:
        person = self.people.pop(plain(name), None)
        facts = set(self.about(name))
        self.facts = [fact for fact in self.facts if fact not in facts]
        statements: list[Statement] = [("DELETE FROM people WHERE name = ?", (person.name if person else name,))]
        statements += [("DELETE FROM facts WHERE teller = ? AND words = ?", fact[:2]) for fact in facts]
        self._write(statements, then, scrub=True)

    def strike(self, facts: Collection[Fact], then: Then) -> None:
        self.facts = [fact for fact in self.facts if fact not in facts]
        self._write(
            [("DELETE FROM facts WHERE teller = ? AND words = ?", fact[:2]) for fact in facts], then, scrub=True
        )

    @property
    def owes_a_reply(self) -> bool:
        return any(then for _, then in self._writes)

    def keep(self, disposition: Disposition, due: Mapping[str, float], then: Then | None = None) -> None:
        """Rows for needs, goals and duties that the personality no longer has are left, in case they come back."""
        self.kept_at = self._calendar.now
        statements: list[Statement] = [
            ("DELETE FROM moment", ()),
            ("INSERT INTO moment VALUES (?, ?, ?, ?)", (self._calendar.now, *(disposition.feeling or (0, 0, 0)))),
        ]
        for table, rows in (("drives", disposition.drives), ("preferences", disposition.liking), ("duties", due)):
            statements += [(f"REPLACE INTO {table} VALUES (?, ?)", row) for row in rows.items()]
        self._write(statements, then)

    def keep_emergency_stop(self, latched: bool) -> None:
        """Write whether it is on, if that has changed."""
        if latched == self._latched:
            return
        self._latched = latched
        statements: list[Statement] = [("DELETE FROM emergency_stop", ())]
        if latched:
            statements.append(("INSERT INTO emergency_stop VALUES (?)", (self._calendar.now,)))
        self._write(statements, None)

    def when_written(self, then: Then) -> None:
        """After all that is being written, so that answers keep the order of their questions."""
        if self._writes:
            self._writes.append((self._writes[-1][0], then))
        else:
            then(True)

    def attend(self) -> None:
        while self._writes and self._writes[0][0].ready():
            job, then = self._writes.popleft()
            trouble = job.result()
            if self._store and trouble and trouble != self._trouble:
                self._events.emit(Notice(f"{self._store.path}: the memory cannot be written: {trouble}."))
            self._trouble = trouble
            if then:
                then(trouble is None)

    def close(self) -> None:
        """Wait for every write."""
        self._worker.close(finish=True)
        if self._store and self._unwritten and (trouble := self._commit(self._store, [], False)):
            raise refuse(Location(self._store.path), f"the last changes to the memory were not written: {trouble}.")

    def _write(self, statements: list[Statement], then: Then | None, scrub: bool = False) -> None:
        if self._store:
            job = self._worker.submit(partial(self._commit, self._store, statements, scrub), WRITE_DELAY)
            self._writes.append((job, then))
        elif then:
            then(True)

    def _commit(self, store: Store, statements: list[Statement], scrub: bool) -> str | None:
        """What could not be written, to a full disk say, goes first in the next write."""
        self._unwritten += statements
        self._scrub |= scrub
        try:
            store.write(self._unwritten)
            self._unwritten = []
            if self._scrub:
                store.scrub()
                self._scrub = False
        except (sqlite3.Error, OSError) as error:
            return str(error)
        return None
