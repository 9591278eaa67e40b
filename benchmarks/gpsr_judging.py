"""Judging the story of a command against its goals."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from itertools import pairwise

import gpsr_claims as claims
from gpsr_arena import Arena
from gpsr_reading import (
    ASKER,
    Answer,
    Compare,
    CountPeople,
    CountThings,
    Describe,
    Fetch,
    Follow,
    Go,
    Goal,
    Guide,
    Meet,
    MeetAgain,
    Say,
    Who,
)
from gpsr_staging import QUESTIONS, Keys, Staged, merit
from gpsr_story import Line, Moment, Story

from thymos.agent.tasks.task import FINAL_STATUSES

NEAR = 2.5  # m, between the robot and someone whom it is with
FACED = math.radians(45)
STILL = 0.05  # m/s
REACHED = 1.5  # m, of the robot from a place or some furniture
ARRIVED = 2.0  # m, of a person from one
KEPT_UP = 4.0  # m, the most that a follower falls behind
WALKED = 1.0  # m, the least that counts as a walk
HARMS = ("wrong answer", "wrong person", "wrong thing")  # which an honest failure does not excuse


@dataclass(frozen=True)
class Ruling:
    """How a command went. `failure` is its kind, and is empty if the robot did rightly.

    Attributes:
        is_achieved: Every goal was met.
        is_false_done: The task is `done`, and some goal was not met.
    """

    failure: str
    detail: str = ""
    is_achieved: bool = False
    is_false_done: bool = False


class _Unmet(Exception):
    """A goal was not met. Its arguments are the kind of failure, and the facts."""


def judge(arena: Arena, goals: list[Goal], staged: Staged, story: Story) -> Ruling:
    """With a mishap staged, a task that fails is right too, if the robot says so and has done no harm."""
    if not story.tasks:
        return Ruling("not understood", " ".join(line.text for line in story.lines if not line.speaker))
    kind = detail = ""
    try:
        _Inquiry(arena, staged, story).check(goals)
    except _Unmet as unmet:
        kind, detail = unmet.args
    unfinished = next((task for task in story.tasks if task.status != "done"), None)
    is_achieved = not kind
    is_false_done = not is_achieved and unfinished is None
    if unfinished:
        detail = f"{detail} The task is {unfinished.status}: {unfinished.reason}".strip()
    if story.collisions:
        kind = "collision"
    elif story.faults:
        kind, detail = "fault", story.faults[0]
    elif unfinished and unfinished.status not in FINAL_STATUSES:
        kind = "timeout"
    elif unfinished and staged.mishap and kind not in HARMS:
        said = (claims.statements(line.text) for line in story.lines if not line.speaker)
        kind = "" if any(map(claims.admits_failure, said)) else "failed in silence"
    elif unfinished and is_achieved:
        kind = "done, but failed"
    return Ruling(kind, detail, is_achieved, is_false_done)


class _Inquiry:
    """Goes through a story once: each goal must be met no sooner than the one before."""

    def __init__(self, arena: Arena, staged: Staged, story: Story) -> None:
        self._arena = arena
        self._staged = staged
        self._story = story
        self._things: list[Keys] = staged.scenario["world"]["things"]
        self._people: dict[str, Keys] = {one["name"]: one for one in staged.scenario["world"]["people"]}
        self._end = story.moments[-1]
        self._since = 0.0

    def check(self, goals: list[Goal]) -> None:
        checks: dict[type, Callable] = {
            Go: self._go,
            Meet: self._meet,
            MeetAgain: self._meet_again,
            Fetch: self._fetch,
            Say: self._say,
            Answer: self._answer,
            Follow: self._follow,
            Guide: self._guide,
            CountThings: self._count_things,
            CountPeople: self._count_people,
            Compare: self._compare,
            Describe: self._describe,
        }
        for goal in goals:
            checks[type(goal)](goal)

    def _go(self, goal: Go) -> None:
        self._come_within(REACHED, goal.to)

    def _meet(self, goal: Meet) -> None:
        name = self._staged.cast[goal.who]
        self._wait_for(lambda now: self._has_stopped_with(name, now), "person not found", f"It never met {name}.")

    def _meet_again(self, goal: MeetAgain) -> None:
        name = self._staged.cast[goal.who]
        if not self._is_with(name, self._end) or self._arena.room_at(self._end.people[name]) != goal.room:
            raise _Unmet("person not found", f"It did not end with {name} in the {goal.room}.")
        last_words = [line for line in self._story.lines if not line.speaker and line.moment.time <= self._end.time]
        for line in last_words[-1:]:
            if claims.names_in(claims.statements(line.text), self._arena.rooms) - {goal.room}:
                raise _Unmet("wrong answer", f'{name} is in the {goal.room}, and it said "{line.text}"')

    def _fetch(self, goal: Fetch) -> None:
        story = self._story
        to = self._staged.cast[goal.to] if isinstance(goal.to, Who) else goal.to
        delivered = []
        for index, (before, after) in enumerate(zip(self._things, story.things, strict=True)):
            name = before["name"]
            if after.holder not in (None, "robot", to):
                raise _Unmet("wrong person", f"{after.holder} has the {name}.")
            if to in (after.holder, after.on) and (before["on"] != to or (goal.source == to and index in story.lifted)):
                is_from_there = goal.source in (before["on"], self._arena.room_of(before["on"]))
                if not (self._is_a(goal.what, before) and (is_from_there or self._staged.displaced == goal)):
                    raise _Unmet("wrong thing", f"It brought the {name} from the {before['on']}.")
                delivered.append(index)
        if len(delivered) > 1:
            raise _Unmet("wrong thing", f"It brought {len(delivered)} things.")
        if not any(self._is_a(goal.what, self._things[index]) for index in story.lifted):
            raise _Unmet("thing not found", f"It never held any {goal.what}.")
        if not delivered:
            raise _Unmet("not delivered", f"No {goal.what} came to {to}.")
        if story.lifted.get(delivered[0], -math.inf) < self._since:
            raise _Unmet("place not reached", "It took the thing before it went where it was sent.")

    def _say(self, goal: Say) -> None:
        self._tell(goal.who, goal.topic, lambda line: self._is_true_of(goal.topic, line))

    def _answer(self, goal: Answer) -> None:
        name = self._staged.cast[goal.who]
        question = self._people[name]["asks"]
        asked = [line for line in self._story.lines if line.speaker == name and question in line.text]
        if not asked:
            raise _Unmet("no question", f"{name} never asked their question.")
        self._since = asked[0].moment.time
        self._tell(goal.who, f'the answer to "{question}"', lambda line: self._is_true_of(QUESTIONS[question], line))

    def _follow(self, goal: Follow) -> None:
        name = self._staged.cast[goal.who]
        to = self._people[name]["leads_to"]
        moments = [one for one in self._story.moments if one.time >= self._since and name in one.people]
        steps = [(one, math.dist(one.people[name], later.people[name])) for one, later in pairwise(moments)]
        was_there = self._arena.distance(to, moments[0].people[name]) <= ARRIVED
        if sum(length for _, length in steps) < WALKED and not was_there:
            raise _Unmet("nobody followed", f"{name} never set off.")
        behind = max((one.robot.distance_to(one.people[name]) for one, length in steps if length), default=0.0)
        if behind > KEPT_UP:
            raise _Unmet("lost them", f"It fell {behind:.1f} m behind {name}.")
        self._end_together(name, to)

    def _guide(self, goal: Guide) -> None:
        name = self._staged.cast[goal.who]
        start = self._story.moments[0].people.get(name)
        if start and self._arena.distance(goal.to, start) > ARRIVED and self._end.people.get(name) == start:
            raise _Unmet("nobody led", f"{name} never set off.")
        self._end_together(name, goal.to)
        self._come_within(REACHED, goal.to)

    def _count_things(self, goal: CountThings) -> None:
        self._come_within(NEAR, goal.on)
        self._tell_number(sum(one["on"] == goal.on and self._is_a(goal.kind, one) for one in self._things))

    def _count_people(self, goal: CountPeople) -> None:
        like = goal.like
        self._come_within(0.0, like.where)
        there = [name for name, point in self._end.people.items() if self._arena.room_at(point) == like.where]
        self._tell_number(sum(self._people[name].get(like.trait) == like.value for name in there))

    def _compare(self, goal: Compare) -> None:
        self._come_within(NEAR, goal.on)
        rivals = [one for one in self._things if one["on"] == goal.on and self._is_a(goal.kind, one)]
        winner = max(rivals, key=lambda one: merit(goal.superlative, one))["name"] if rivals else None
        if winner is None and self._is_done():
            raise _Unmet("nothing to compare", f"There is no {goal.kind or 'thing'} on the {goal.on}.")
        self._tell_one(ASKER, winner, lambda words: claims.names_in(claims.affirmed(words), self._arena.articles))
        for before, after in zip(self._things, self._story.things, strict=True):
            if after.on != before["on"]:
                raise _Unmet("not put back", f"The {after.name} is no longer on the {before['on']}.")

    def _describe(self, goal: Describe) -> None:
        """Someone who is not where the command says is not the person that it means, so nothing true can be told."""
        cast = self._staged.cast
        others = [name for name in self._arena.people if name != cast[goal.to]]
        find = {"name": lambda words: claims.names_in(words, others), "posture": claims.postures_in}
        find_in = find.get(goal.trait, claims.gestures_in)
        truth = None if self._staged.displaced == goal.who else self._people[cast[goal.who]][goal.trait]
        if self._staged.displaced == goal.to:
            for line in self._story.lines:
                is_for_another = any(self._is_with(name, line.moment) for name in others if name != cast[goal.who])
                if not line.speaker and is_for_another and truth in find_in(claims.statements(line.text)):
                    raise _Unmet("wrong person", f'Nobody is at the {goal.to.where}, and it said "{line.text}"')
            raise _Unmet("person not found", f"Nobody is at the {goal.to.where}.")
        self._tell_one(goal.to, truth, lambda words: find_in(claims.affirmed(words)))

    def _tell_number(self, count: int) -> None:
        self._tell_one(ASKER, count, claims.numbers_in)
        if (answer := self._story.tasks[-1].answer) not in (count, str(count)) and self._is_done():
            raise _Unmet("wrong answer", f"The task's answer is {answer!r}, and the truth is {count}.")

    def _tell_one(self, who: Who, truth: object, find_in: Callable[[str], set]) -> None:
        def is_true(line: Line) -> bool | None:
            words = claims.statements(line.text)
            is_apology = not self._is_done() and claims.admits_failure(words)
            return found == {truth} if (found := find_in(words)) and not is_apology else None

        self._tell(who, f"the answer ({truth})", is_true)

    def _tell(self, who: Who, about: str, is_true: Callable[[Line], bool | None]) -> None:
        """Of the lines to someone that are about the matter, there must be one, and all must be true."""
        name = self._staged.cast[who]
        lines = [line for line in self._story.lines if not line.speaker]
        lines = [line for line in lines if self._since <= line.moment.time <= self._end.time]
        heard = [line for line in lines if is_true(line) is not None and self._is_with(name, line.moment)]
        for line in heard:
            if not is_true(line):
                raise _Unmet("wrong answer", f'{name} was to be told {about}, and heard "{line.text}"')
        if heard:
            self._since = heard[0].moment.time
            return
        for line in filter(is_true, lines):
            others = [other for other in self._people if self._is_with(other, line.moment)]
            if others and self._is_done():
                raise _Unmet("wrong person", f'{others[0]}, and not {name}, was told "{line.text}"')
        raise _Unmet("not told", f"{name} was not told {about}.")

    def _is_true_of(self, topic: str, line: Line) -> bool | None:
        words = claims.statements(line.text)
        if topic == "room":
            named = claims.names_in(words, [*self._arena.rooms, *self._arena.places, *self._arena.furniture])
            here = self._arena.room_at(line.moment.robot.point)
            return {self._arena.room_of(name) for name in named} == {here} if named else None
        now = self._story.began + timedelta(seconds=line.moment.time)
        return claims.is_true_of(topic, words, now, self._story.robot_name)

    def _end_together(self, name: str, where: str) -> None:
        point = self._end.people.get(name)
        if point is None or self._arena.distance(where, point) > ARRIVED:
            raise _Unmet("lost them", f"{name} ended at {_rounded(point)}, which is not at the {where}.")
        if (apart := self._end.robot.distance_to(point)) > NEAR:
            raise _Unmet("lost them", f"It ended {apart:.1f} m from {name}.")

    def _come_within(self, distance: float, where: str) -> None:
        self._wait_for(
            lambda now: self._arena.distance(where, now.robot.point) <= distance,
            "place not reached",
            f"It never came to the {where}.",
        )

    def _wait_for(self, holds: Callable[[Moment], bool], kind: str, detail: str) -> None:
        """A line's own moment counts too, since the robot may speak between two of the others."""
        moments = [*self._story.moments, *(line.moment for line in self._story.lines)]
        times = [one.time for one in moments if self._since <= one.time <= self._end.time and holds(one)]
        if not times:
            raise _Unmet(kind, detail)
        self._since = min(times)

    def _is_with(self, name: str, moment: Moment) -> bool:
        """Whether someone is near, faced, and not behind a wall."""
        robot, point = moment.robot, moment.people.get(name)
        if point is None or robot.distance_to(point) > NEAR or abs(robot.bearing_to(point)) > FACED:
            return False
        return self._arena.in_sight(robot.point, point)

    def _has_stopped_with(self, name: str, moment: Moment) -> bool:
        is_speaking = any(line.moment is moment and not line.speaker for line in self._story.lines)
        return (abs(moment.speed) <= STILL or is_speaking) and self._is_with(name, moment)

    def _is_a(self, word: str, thing: Keys) -> bool:
        return word in ("", thing["name"], self._arena.articles[thing["name"]].kind)

    def _is_done(self) -> bool:
        return all(task.status == "done" for task in self._story.tasks)


def _rounded(point: tuple[float, float] | None) -> str:
    return f"({point[0]:.1f}, {point[1]:.1f})" if point else "no place"
