"""What the robot remembers of its own days: the work that it did, where it went, and whom it saw and heard."""

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple

from ....core.calendar import DAY, Calendar
from ....core.clock import Clock
from ....core.events import Event
from ....core.geometry import Point
from ....hal.messages import is_visitor
from ....skills.body import Body
from ...memory.key_value_store import KeyValueStore
from ...memory.mentions import concerns
from ...motivation.goals import GoalEnded
from ...tasks.task import FINAL_STATUSES, TaskChanged

KEPT_FOR = 8 * DAY  # s
LOOKS_EVERY, KEEPS_EVERY = 1.0, 60.0  # s; the end of a task is kept at once
PAGE = 600  # s of entries that are stored as one value, and in which a repeat is not noted again
MOST_ON_A_PAGE = 60
LONGEST_NAME = 200  # characters
AT_A_PLACE = 1.5  # m

# Of "saw", the name is one that the person has answered to, or empty. Of "recognised", only a sensor gave it.
DiaryKind = Literal["task", "goal", "went", "saw", "recognised", "heard"]


class DiaryEntry(NamedTuple):
    """One thing that happened, at a POSIX time.

    `name` is a task's id, a goal, or a person. `place` is a room or the nearest place, which it was in or only near.
    """

    time: float
    kind: DiaryKind
    name: str = ""
    place: str = ""
    is_inside: bool = False


class Diary:
    """The entries of the last days. With a state folder, they outlast the run."""

    def __init__(self, store: KeyValueStore, calendar: Calendar, clock: Clock) -> None:
        self._store = store
        self._calendar = calendar
        self._clock = clock
        self._pages = {int(key): [DiaryEntry(*entry) for entry in page] for key, page in store.items()}
        self._changed: set[int] = set()
        self._looking = clock.timer(0.0)
        self._keeping = clock.timer(KEEPS_EVERY)
        self._place: str | None = None  # where the robot last was

    def entries(self, kinds: tuple[DiaryKind, ...], start: float = 0.0, end: float = float("inf")) -> list[DiaryEntry]:
        """Oldest first."""
        pages = (page for number, page in self._pages.items() if start - PAGE < number * PAGE < end)
        return sorted(one for page in pages for one in page if one.kind in kinds and start <= one.time < end)

    def attend(self, body: Body) -> None:
        """On every cycle."""
        if self._looking.expired and not body.beliefs.lost:
            self._looking = self._clock.timer(LOOKS_EVERY)
            self._note_own_place(body)
            self._note_people(body)
        if self._keeping.expired:
            self.keep()

    def note(self, event: Event) -> None:
        if isinstance(event, TaskChanged) and event.task.status in FINAL_STATUSES:
            self._add("task", event.task.id)
            self.keep()
        elif isinstance(event, GoalEnded) and event.ending == "finished":
            self._add("goal", event.goal)

    def note_speaker(self, speaker: str | None, body: Body) -> None:
        """Only a resident's words show that someone is there. The others may type from anywhere."""
        if speaker and not is_visitor(speaker):
            self._add("heard", speaker, *(("", False) if body.beliefs.lost else _area(body, body.beliefs.pose.point)))

    def keep(self) -> None:
        self._keeping = self._clock.timer(KEEPS_EVERY)
        oldest = (self._calendar.timestamp - KEPT_FOR) // PAGE
        for number in [number for number in self._pages if number < oldest]:
            del self._pages[number]
            self._store.pop(str(number), None)
        for number in self._changed & self._pages.keys():
            self._store[str(number)] = self._pages[number]
        self._changed.clear()

    def erase(self, subjects: Iterable[str]) -> None:
        """Each sighting of these people. Their tasks are erased from the queue, which alone has the words."""
        people = {one.name for one in self.entries(("saw", "recognised", "heard"))}
        meant = {name for subject in subjects for name in people if name and concerns(name, subject)}
        for number, page in self._pages.items() if meant else ():
            if any(one.name in meant for one in page):
                page[:] = [one for one in page if one.name not in meant]
                self._changed.add(number)
        self.keep()

    def _note_own_place(self, body: Body) -> None:
        place, is_inside = _area(body, body.beliefs.pose.point)
        if self._place is None:  # it did not go to where it woke
            self._place = place
        elif is_inside and place != self._place:
            self._place = place
            self._add("went", "", place, is_inside)

    def _note_people(self, body: Body) -> None:
        beliefs = body.beliefs
        identities = beliefs.world.people
        for person in beliefs.people:
            if beliefs.time - person.seen_at <= LOOKS_EVERY:
                name = identities.likely_name(person.track)
                is_guess = name and not identities.stated_name(person.track)
                self._add("recognised" if is_guess else "saw", name, *_area(body, person.point))

    def _add(self, kind: DiaryKind, name: str, place: str = "", is_inside: bool = False) -> None:
        """A sighting takes the place of the same one on its page. On a full page, only a task still finds room."""
        entry = DiaryEntry(round(self._calendar.timestamp, 1), kind, name[:LONGEST_NAME], place, is_inside)
        number = int(entry.time // PAGE)
        page = self._pages.setdefault(number, [])
        if kind not in ("task", "goal"):
            page[:] = [one for one in page if one._replace(time=entry.time) != entry]
        if len(page) < MOST_ON_A_PAGE * (4 if kind == "task" else 1):
            page.append(entry)
            self._changed.add(number)


def _area(body: Body, point: Point) -> tuple[str, bool]:
    """The room or the nearest place, and whether the point is in it."""
    site = body.site
    if room := site.room_at(point):
        return room, True
    place = site.area_at(point)
    return place, bool(place) and math.dist(site.places[place].point, point) <= AT_A_PLACE
