"""The conversation of each tab of the visitors' page."""

import threading
import time
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import count

from ...hal.messages import is_visitor, visitor_named

MOST_VISITS = 100  # beyond which the one that has been silent for longest is dropped
KEPT_LINES = 100  # of each
ENDS_AFTER = 900.0  # s of silence, so that whoever next takes up a shared tablet begins afresh

NumberedLine = tuple[int, str]  # an event's place in the session, and its JSON


@dataclass(eq=False)
class Visit:
    """One visitor's conversation. `active_at` is on the wall clock [s]."""

    speaker: str
    active_at: float
    lines: deque[NumberedLine] = field(default_factory=lambda: deque(maxlen=KEPT_LINES))


class Visits:
    """The visits, by the secret key that each tab has made for itself. Any thread may use it.

    No speaker is ever given out twice, nor one of `earlier_speakers`, who may have left tasks behind.
    """

    def __init__(self, earlier_speakers: Iterable[str], wall_clock: Callable[[], float] = time.monotonic) -> None:
        self._wall_clock = wall_clock
        self._visits: dict[str, Visit] = {}
        self._taken = set(filter(is_visitor, earlier_speakers))
        self._numbers = count(1)
        self._lock = threading.Lock()

    def find(self, tab: str) -> Visit | None:
        """None until that tab has spoken, and again once its visit has ended."""
        visit = self._visits.get(tab)
        return visit if visit and self._wall_clock() - visit.active_at < ENDS_AFTER else None

    def speaker_for(self, tab: str) -> str:
        """For words that the tab has just sent."""
        with self._lock:
            visit = self.find(tab) or Visit(self._new_speaker(), 0.0)
            visit.active_at = self._wall_clock()
            others = [(key, one) for key, one in self._visits.items() if key != tab]
            self._visits = dict([*others[1 - MOST_VISITS :], (tab, visit)])
            return visit.speaker

    def add(self, speaker: str, line: NumberedLine) -> None:
        """A line that this visitor said, or was told. One who is no tab's is a scenario's."""
        with self._lock:
            if visit := next((one for one in self._visits.values() if one.speaker == speaker), None):
                visit.lines.append(line)
            else:
                self._taken.add(speaker)

    def erase(self, is_meant: Callable[[str], bool]) -> None:
        with self._lock:
            for visit in self._visits.values():
                visit.lines = deque((line for line in visit.lines if not is_meant(line[1])), KEPT_LINES)

    def _new_speaker(self) -> str:
        return next(speaker for speaker in map(visitor_named, self._numbers) if speaker not in self._taken)
