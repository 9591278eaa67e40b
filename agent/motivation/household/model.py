"""The model of the household, with no body: the running agent and the goal-level simulator both live by it."""

from collections.abc import Callable, Collection, Mapping

from ....core.calendar import DAY
from ....core.geometry import clamp
from .profile import PersonProfile
from .weekly import SLOT, LearntChance

ANYONE = ""  # in place of a name: someone unrecognised in an observation, and anyone at all in a forecast

WORTH_TRYING = 0.55  # the hopeful chance of a welcome below which a person is left in peace
MAY_BE_IN = 0.25  # the chance below which a person is not counted on
FONDNESS = 0.5  # by how much full warmth raises a person's claim to be approached
SILENCE = 0.6  # of an observation, since people also miss a question at a good time
SAID_OUTRIGHT = 3.0  # observations
MOST_PEOPLE = 40


class HouseholdModel:
    """Who is in, where, and whether company is welcome, by the time of the week.

    An observation is of the present, which `now` gives as a local time (see `weekly`). A forecast is for any local
    time. Time in which nothing is observed teaches nothing.

    Attributes:
        rooms: Those of the home.
        profiles: By name. That of `ANYONE` pools all observations.
        revision: It grows whenever there is something new to store.
    """

    def __init__(self, now: Callable[[], float], rooms: Collection[str] = ()) -> None:
        self.now = now
        self.rooms = rooms
        self.profiles = {ANYONE: PersonProfile()}
        self.revision = 0
        self._slot: int | None = None
        self._looked_in: set[str] = set()
        self._saw_a_stranger = False  # who may have been any of them

    @property
    def names(self) -> list[str]:
        return [name for name in self.profiles if name != ANYONE]

    def saw(self, name: str, room: str | None = None) -> None:
        now = self.catch_up()
        self._saw_a_stranger |= name == ANYONE
        for profile in self._with_pool(name):
            profile.note_seen(now, room)

    def looked_in(self, room: str) -> None:
        """The robot has seen all of a room, and has told `saw` of everyone in it."""
        self.catch_up()
        self._looked_in.add(room)

    def missed(self, name: str = ANYONE) -> None:
        """A search of the whole home has not found this person, or has found nobody at all."""
        now = self.catch_up()
        for known, profile in self.profiles.items():
            if name in (ANYONE, known):
                profile.note_missed(now)

    def approached(self, name: str, was_welcome: bool, goal: str | None = None, weight: float = 1.0) -> None:
        """How a person took the robot's company. A `weight` below 1 is for a weak sign."""
        now = self.catch_up()
        for profile in self._with_pool(name):
            profile.note_approach(now, was_welcome, goal, weight)
        self.revision += 1

    def went_unanswered(self, name: str, goal: str) -> None:
        self.approached(name, False, goal, SILENCE)

    def was_turned_away(self, name: str, goal: str) -> None:
        """They have said that this is a bad time."""
        self.approached(name, False, goal, SAID_OUTRIGHT)

    def disliked(self, name: str, goal: str) -> None:
        """They have said that it is this goal that they do not want, whatever the hour, or how they took it before."""
        self.profiles[ANYONE].note_taste(goal, False, SAID_OUTRIGHT)
        self.profile_of(name).tastes[goal] = 0.0, SAID_OUTRIGHT
        self.revision += 1

    def warm_to(self, name: str, change: float) -> None:
        """Warmth moves by a share of what is left of the way to 1, or to -1."""
        profile = self.profile_of(name)
        profile.warmth = clamp(profile.warmth + change - abs(change) * profile.warmth, -1.0, 1.0)
        self.revision += 1

    def chance_in(self, when: float, name: str = ANYONE) -> LearntChance:
        return self._known(name).is_in(when)

    def whereabouts(self, when: float, name: str = ANYONE) -> Mapping[str, float]:
        """The chance of each room, if they are in."""
        return self._known(name).room_shares(when, self.rooms)

    def chance_welcome(self, when: float, name: str = ANYONE, goal: str | None = None) -> LearntChance:
        """If they are in. For `ANYONE`, it is how approaches have gone at that time, whoever was approached."""
        profile = self._known(name)
        if self.wants_distance(when, name):
            return LearntChance(0.0, 1.0)
        hour = profile.welcome.at(when)
        return LearntChance(hour.chance * profile.taste(goal).chance, hour.sureness) if goal else hour

    def wants_distance(self, when: float, name: str) -> bool:
        """Whether they, or someone for the whole household, have asked to be left alone then."""
        return self._known(name).wants_distance(when) or self.profiles[ANYONE].wants_distance(when)

    def has_requests(self, when: float) -> bool:
        """Whether anyone has asked to be left alone then."""
        return any(profile.wants_distance(when) for profile in self.profiles.values())

    def may_approach(self, when: float, name: str, goal: str | None = None, least: float = WORTH_TRYING) -> bool:
        profile = self._known(name)
        if self.wants_distance(when, name) or profile.welcome.at(when).hopeful < least:
            return False
        return goal is None or profile.taste(goal).hopeful >= least

    def whom_to_approach(self, when: float, goal: str | None = None, least: float = WORTH_TRYING) -> list[str]:
        """Those who may be approached, the best first: by being in, by welcoming it, and by the robot's warmth."""

        def claim(name: str) -> float:
            fondness = 1 + FONDNESS * self.profiles[name].warmth
            return self.chance_in(when, name).hopeful * self.chance_welcome(when, name, goal).hopeful * fondness

        return sorted((n for n in self.names if self.may_approach(when, n, goal, least)), key=claim, reverse=True)

    def objection(self, when: float, goal: str | None = None, least: float = WORTH_TRYING) -> str | None:
        """Why nobody should be approached for a goal then, in the robot's words. None if somebody may be.

        The words name nobody, and do not say who is in, since a visitor may hear them.
        """
        asked = "I was asked to keep my distance"
        if self.profiles[ANYONE].wants_distance(when):
            return asked
        names = self.names
        at_home = [name for name in names if self.profiles[name].is_in(when).chance >= MAY_BE_IN] or names
        willing = [name for name in at_home if self.may_approach(when, name, goal, least)]
        if at_home and all(self.profiles[name].wants_distance(when) for name in at_home):
            return asked
        if willing or not at_home:  # people who ignore the robot may never have been recognised, so the pool counts too
            if self.may_approach(when, ANYONE, goal, least):
                return None
            if any(self._is_an_exception(when, name, goal, least) for name in willing):
                return None
        if goal and self.objection(when, None, least) is None:
            return "it is seldom welcome"
        return "company is seldom welcome at this hour"

    def forget(self, name: str) -> None:
        """The pool goes too, since in a small household it is much the same as one person's profile."""
        if self.profiles.pop(name, None) is None:
            return
        pool = PersonProfile()
        if old := self.profiles.get(ANYONE):
            pool.unwanted_until = old.unwanted_until
            pool.unwanted_hours = old.unwanted_hours
        self.profiles[ANYONE] = pool
        self.revision += 1

    def profile_of(self, name: str) -> PersonProfile:
        """It is made if need be, and then the least seen of too many people makes room."""
        if name not in self.profiles:
            if len(self.profiles) > MOST_PEOPLE:
                del self.profiles[min(self.names, key=self._importance)]
            self.profiles[name] = PersonProfile()
        return self.profiles[name]

    def catch_up(self) -> float:
        """Count the slot that was being observed, if it is over. Returns the local time."""
        now = self.now()
        slot = int(now // SLOT)
        if self._slot is not None and slot != self._slot:
            is_new_day = now // DAY > self._slot * SLOT // DAY
            self.close_slot()
            for profile in self.profiles.values() if is_new_day else ():
                profile.begin_day(now)
        self._slot = slot
        return now

    def close_slot(self) -> None:
        """Count what has been observed in the present slot."""
        if self._slot is None:
            return
        looked_in = () if self._saw_a_stranger else self._looked_in
        for profile in self.profiles.values():
            profile.close_slot(self._slot * SLOT, looked_in, self.rooms)
        self._looked_in = set()
        self._saw_a_stranger = False
        self.revision += 1

    def _importance(self, name: str) -> tuple[bool, float]:
        profile = self.profiles[name]
        return bool(profile.unwanted_hours) or profile.unwanted_until > self.now(), sum(profile.presence.yes)

    def _is_an_exception(self, when: float, name: str, goal: str | None, least: float) -> bool:
        """Whether the pool's refusals are known to be other people's, and not this person's."""
        if any(not self.may_approach(when, other, goal, least) for other in self.names):
            return True
        own = self.chance_welcome(when, name, goal)
        return own.sureness > 0.2 and own.chance > self.chance_welcome(when, ANYONE, goal).chance + 0.1

    def _known(self, name: str) -> PersonProfile:
        return self.profiles.get(name) or _STRANGER

    def _with_pool(self, name: str) -> list[PersonProfile]:
        pool = self.profiles[ANYONE]
        return [pool] if name == ANYONE else [pool, self.profile_of(name)]


_STRANGER = PersonProfile()  # only ever read
