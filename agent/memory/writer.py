"""Writing to the store without holding up the loop. All that one cycle changes is one transaction."""

import sqlite3
import threading
from collections import deque
from collections.abc import Callable, Iterable
from functools import partial

from ...core.clock import Clock
from ...core.errors import Location, ThymosError, refuse
from ...core.events import Events, Notice
from ...core.worker import Job, Worker
from .store import Statement, Store

WRITE_DELAY = 0.1  # s after which an unpaced run takes a write as done
RETRIES_EVERY = 5.0  # s

Then = Callable[[bool], None]  # is told whether a write is safe on the disk


class NotStored(ThymosError):
    """Something could not be written to the memory, to a full disk say."""


class StoreWriter:
    """Gathers the loop's statements, and commits them in a thread of its own, in order.

    What cannot be written is kept, and goes first in the next write. With no store, every write is done at once.
    `trouble` is why the last write failed, or None.
    """

    def __init__(self, store: Store | None, clock: Clock, paced: bool, events: Events) -> None:
        self.trouble: str | None = None
        self.is_cut_off = False
        self._store = store
        self._clock = clock
        self._worker = Worker(clock, paced)
        self._events = events
        self._gathered: list[Statement] = []
        self._gathered_scrub = False
        self._is_awaited = False  # whether the loop wants to know how the gathered statements fare
        self._gathered_thens: list[Then] = []
        self._commits: deque[tuple[Job[str | None], list[Then]]] = deque()
        self._until_safe: list[Callable[[], None]] = []
        self._retry = clock.timer(0.0)
        self._handed_over: deque[tuple[list[Statement], bool]] = deque()  # each with whether to scrub after it
        self._store_lock = threading.Lock()
        self._scrub = False

    @property
    def is_busy(self) -> bool:
        """Whether anything waits to hear of a write."""
        return bool(self._gathered_thens) or any(thens for _, thens in self._commits)

    def write(self, statements: Iterable[Statement], then: Then | None = None, scrub: bool = False) -> None:
        """With `scrub`, nothing that is deleted lingers in the file."""
        if self._store:
            self._gathered += statements
            self._gathered_scrub |= scrub
            self._is_awaited = True
        if then:
            self.when_written(then)

    def write_in_passing(self, statement: Statement) -> None:
        """For what nothing depends on. Not even an unpaced run waits for it."""
        if self._store:
            self._gathered.append(statement)

    def when_written(self, then: Then) -> None:
        """After all that is being written, so that answers keep the order of their questions."""
        if self._is_awaited:
            self._gathered_thens.append(then)
        elif self._commits:
            self._commits[-1][1].append(then)
        else:
            then(self.trouble is None)

    def when_safe(self, then: Callable[[], None]) -> None:
        """Once all that was written so far is on the disk, however many tries that takes."""
        self.when_written(lambda safe: then() if safe else self._until_safe.append(then))

    def flush(self) -> None:
        """Hand what has been gathered to the thread. Call it when a cycle's changes are whole."""
        if self.trouble and not self._commits and self._retry.expired:
            self._is_awaited = True
        if not (self._store and (self._gathered or self._is_awaited)):
            return
        self._handed_over.append((self._gathered, self._gathered_scrub))
        job = self._worker.submit(partial(self._commit, self._store), WRITE_DELAY)
        if self._is_awaited:
            self._commits.append((job, self._gathered_thens))
        self._gathered = []
        self._gathered_thens = []
        self._gathered_scrub = False
        self._is_awaited = False

    def attend(self) -> None:
        """Report the writes that are over."""
        while self._commits and self._commits[0][0].ready():
            job, thens = self._commits.popleft()
            self._note(job.result())
            for then in thens:
                then(self.trouble is None)

    def write_now(self, statements: Iterable[Statement] = ()) -> None:
        """Commit all that was flushed, and then these, from any thread. If they fail, they are not tried again."""
        if self._store and (trouble := self._commit(self._store, list(statements))):
            raise NotStored(f"the memory cannot be written: {trouble}.")

    def close(self) -> None:
        """Wait for every write."""
        self.flush()
        self._worker.close(finish=True)
        if self._store and self._handed_over and (trouble := self._commit(self._store)):
            raise refuse(Location(self._store.path), f"the last changes to the memory were not written: {trouble}.")

    def cut_off(self) -> None:
        """As a power cut would: nothing more is written, or reported."""
        self._worker.close(finish=True)
        self.is_cut_off = True
        self._store = None
        self._commits.clear()
        self._gathered_thens = []
        self._is_awaited = False

    def _note(self, trouble: str | None) -> None:
        if self._store and trouble and trouble != self.trouble:
            self._events.emit(Notice(f"{self._store.path}: the memory cannot be written: {trouble}."))
        self.trouble = trouble
        self._retry = self._clock.timer(RETRIES_EVERY)
        if trouble is None:
            waiting = self._until_safe
            self._until_safe = []
            for then in waiting:
                then()

    def _commit(self, store: Store, extra: list[Statement] | None = None) -> str | None:
        """Gives what went wrong, if anything did."""
        with self._store_lock:
            batches = list(self._handed_over)
            statements = [statement for batch, _ in batches for statement in batch] + (extra or [])
            try:
                if statements:
                    store.write(statements)
                for _, scrub in batches:
                    self._handed_over.popleft()
                    self._scrub |= scrub
                if self._scrub and extra is None:  # a failure here must not refuse what has just been committed
                    store.scrub()
                    self._scrub = False
            except (sqlite3.Error, OSError) as error:
                return str(error)
        return None
