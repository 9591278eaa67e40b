"""Slow work, kept out of the control loop."""

import threading
from collections.abc import Callable, Generator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Generic, TypeVar

from .clock import Clock, Timer

T = TypeVar("T")
Pending = Generator[None, None, T]  # work that the loop steps; each yield lets a cycle pass


class Job(Generic[T]):
    """An answer that is on its way."""

    def __init__(self, future: Future[T], due: Timer, paced: bool) -> None:
        self._future = future
        self._due = due
        self._paced = paced

    def ready(self) -> bool:
        """A paced loop never waits here. An unpaced one does, so that the answer always comes at the same time."""
        if not self._due.expired:
            return False
        if not self._paced:
            wait([self._future])
        return self._future.done()

    def result(self) -> T:
        return self._future.result()


class Worker:
    """One thread that does jobs in order."""

    def __init__(self, clock: Clock, paced: bool) -> None:
        self._clock = clock
        self._paced = paced
        self._pool = ThreadPoolExecutor(1, "thymos-worker")

    def submit(self, work: Callable[[], T], delay: float) -> Job[T]:
        """Start work that reads nothing which the loop changes. Its answer comes no sooner than `delay` [s]."""
        return Job(self._pool.submit(work), self._clock.timer(delay), self._paced)

    def awaited(self, work: Callable[[], T]) -> Pending[T]:
        """Do such work, and let cycles pass until its answer has come."""
        job = self.submit(work, 0.0)
        while not job.ready():
            yield
        return job.result()

    def beside(self, work: Callable[[], T]) -> Job[T]:
        """Start such work in a thread of its own, so that it holds up neither the other jobs nor the program's end."""
        future = Future[T]()

        def run() -> None:
            try:
                future.set_result(work())
            except Exception as error:
                future.set_exception(error)

        threading.Thread(target=run, name="thymos-beside", daemon=True).start()
        return Job(future, self._clock.timer(0.0), self._paced)

    def close(self, finish: bool = False) -> None:
        """Drop the jobs that have not begun, or with `finish` wait for them all."""
        self._pool.shutdown(wait=finish, cancel_futures=not finish)
