"""What the robot remembers of its own days: the work that it did, where it went, and whom it met."""

import math
from collections.abc import Collection, Iterable
from typing import Literal, NamedTuple, get_args

from ....configs.reading.text import storable
from ....core.calendar import DAY, Calendar
from ....core.clock import Clock
from ....core.events import Event
from ....core.geometry import Point
from ....hal.messages import is_visitor
from ....skills.body import Body
from ...memory.key_value_store import KeyValueStore
from ...memory.mentions import concerns
from ...motivation.goals import GoalEnded
from ...tasks.alerts import AlertRaised
from ...tasks.help.call import is_call
from ...tasks.task import FINAL_STATUSES, TaskChanged, TaskRecord

KEPT_FOR = 8 * DAY  # s
LOOKS_EVERY, KEEPS_EVERY = 1.0, 60.0  # s; the end of a task is kept at once
PAGE = 600  # s of entries that are stored as one value, and in which a repeat is not noted again
MOST_ON_A_PAGE, MOST_TASKS_ON_A_PAGE = 40, 240  # of one kind
LONGEST_NAME, LONGEST_WORDS = 200, 300  # characters
AT_A_PLACE = 1.5  # m

# A task was "asked" for, or was "called" for as help, and at its end is a "task".
# Of "saw", the name is one that the person has answered to, or empty. Of "recognised", only a sensor gave it.
VisitorsKind = Literal["visitor", "introduced", "explained", "delivered", "enquired", "message"]
DiaryKind = Literal["asked", "called", "task", "alert", "goal", "went", "saw", "recognised", "heard"] | VisitorsKind
VISITORS_KINDS: tuple[VisitorsKind, ...] = get_args(VisitorsKind)
_OF_TASKS = ("asked", "called", "task")


class DiaryEntry(NamedTuple):
    """One thing that happened, at a POSIX time.

    `name` is a task's id, a goal, or a person. `place` is a room or the nearest place, which it was in or only near.
    `words` are a visitor's or an alert's. `about` is who a visitor said they are, or whom their message is for.
    """

    time: float
    kind: DiaryKind
    name: str = ""
    place: str = ""
    is_inside: bool = False
    words: str = ""
    about: str = ""


class Diary:
    """The entries of the last days. With a state folder, they outlast the run."""

    def __init__(self, store: KeyValueStore, calendar: Calendar, clock: Clock) -> None:
        self._store = store
        self._calendar = calendar
        self._clock = clock
        self._pages = {int(key): [DiaryEntry(*entry) for entry in page] for key, page in store.items()}
        self._noted_tasks = {one.name for one in self.entries(("asked", "called"))}
        self._changed: set[int] = set()
        self._looking = clock.timer(0.0)
        self._keeping = clock.timer(KEEPS_EVERY)
        self._place: str | None = None  # where the robot last was

    def entries(self, kinds: tuple[DiaryKind, ...], start: float = 0.0, end: float = float("inf")) -> list[DiaryEntry]:
        """Oldest first."""
        pages = (page for number, page in self._pages.items() if start - PAGE < number * PAGE < end)
        found = (one for page in pages for one in page if one.kind in kinds and start <= one.time < end)
        return sorted(found, key=lambda one: one.time)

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
        elif isinstance(event, AlertRaised):
            self._put(DiaryEntry(self._now, "alert", event.task, words=event.text[:LONGEST_WORDS]))

    def note_requests(self, records: Collection[TaskRecord]) -> None:
        """Given all the open tasks. Duties, and the occurrences of a repeating task, were not asked for."""
        for record in records:
            if record.id not in self._noted_tasks and record.source != "duty" and not record.series:
                self._put(DiaryEntry(round(record.created, 1), "called" if is_call(record) else "asked", record.id))
        self._noted_tasks = {record.id for record in records}

    def note_visitors_words(self, kind: VisitorsKind, visitor: str, words: str = "", about: str = "") -> bool:
        """False if there is no room for them. A message is kept at once."""
        words, about = (" ".join(storable(text[:LONGEST_WORDS]).split()) for text in (words, about))
        is_noted = self._put(DiaryEntry(self._now, kind, visitor, words=words, about=about))
        if kind == "message":
            self.keep()
        return is_noted

    def note_speaker(self, speaker: str | None, body: Body) -> None:
        """Only a resident's words show that someone is there. The others may type from anywhere."""
        if speaker and is_visitor(speaker):
            self.note_visitors_words("visitor", speaker)
        elif speaker:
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
        """Each sighting of these people, their visits, and words about them. The queue erases their tasks."""
        subjects = list(subjects)
        people = {one.name for one in self.entries(("saw", "recognised", "heard"))}
        meant = {name for subject in subjects for name in people if name and concerns(name, subject)}
        named = {one for subject in subjects for one in self._with_words_about(subject)}
        visits = {(one.name, one.time // DAY) for one in named if one.kind == "introduced"}
        for number, page in self._pages.items():
            kept = [
                one
                for one in page
                if one.name not in meant and one not in named and (one.name, one.time // DAY) not in visits
            ]
            if len(kept) < len(page):
                page[:] = kept
                self._changed.add(number)
        self.keep()

    def has_words_about(self, subject: str) -> bool:
        """Whether a visitor's name or words, or an alert, would be erased with it."""
        return bool(self._with_words_about(subject))

    def _with_words_about(self, subject: str) -> list[DiaryEntry]:
        worded = (one for one in self.entries(("alert", *VISITORS_KINDS)) if one.words or one.about)
        return [one for one in worded if concerns(one.about, subject) or concerns(one.words, subject)]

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

    @property
    def _now(self) -> float:
        return round(self._calendar.timestamp, 1)

    def _add(self, kind: DiaryKind, name: str, place: str = "", is_inside: bool = False) -> None:
        self._put(DiaryEntry(self._now, kind, name[:LONGEST_NAME], place, is_inside))

    def _put(self, entry: DiaryEntry) -> bool:
        """A sighting takes the place of the same one on its page, and a visitor's repeat is left out."""
        number = int(entry.time // PAGE)
        page = self._pages.setdefault(number, [])
        if entry.kind != "goal" and (same := [one for one in page if one[1:] == entry[1:]]):
            if entry.kind in VISITORS_KINDS:
                return True
            page.remove(same[0])
        most = MOST_TASKS_ON_A_PAGE if entry.kind in _OF_TASKS else MOST_ON_A_PAGE
        if sum(one.kind == entry.kind for one in page) >= most:
            return False
        page.append(entry)
        self._changed.add(number)
        return True


def _area(body: Body, point: Point) -> tuple[str, bool]:
    """The room or the nearest place, and whether the point is in it."""
    site = body.site
    if room := site.room_at(point):
        return room, True
    place = site.area_at(point)
    return place, bool(place) and math.dist(site.places[place].point, point) <= AT_A_PLACE
