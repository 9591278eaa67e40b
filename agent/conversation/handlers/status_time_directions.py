"""Answers from what the robot knows by itself: its own state, its clock and its map."""

import datetime
import math
from zoneinfo import ZoneInfo, available_timezones

import numpy as np

from ....core.calendar import format_time_of_day
from ....core.geometry import Pose
from ....core.names import with_article
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import meanings
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.request_kinds import GO_TO_KIND, Request
from ....dialogue.understanding.sentences.sums import AskSum
from ....dialogue.understanding.sentences.unobservable import AskUnobservable
from ....skills.navigation.path import Path
from ....skills.navigation.planner import Costmap, plan
from ...motivation.manners import spoken
from ..context import ConversationContext
from ..self_report import AT_A_PLACE, in_metres
from .requests import guess_place

PASSES = 1.5  # m from a place, within which a way goes by it
_NEAR_DAYS = {-1: "Yesterday was", 0: "It is", 1: "Tomorrow is"}
_SIDES = ("ahead of me", "to my left", "behind me", "to my right")


class StatusTimeDirectionsHandlers:
    """The handlers of the questions that need no model and no service."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies
        self._places = context.body.site.places

    def status(self, meaning: meanings.AskStatus, speaker: str | None) -> None:
        report = self._context.self_report
        answers = {
            "doing": lambda: report.status(speaker),
            "battery": report.battery,
            "where": report.location,
            "needs": report.mood,
            "why": lambda: report.doing(speaker),
            "why_mood": lambda: report.mood("reply_why_mood"),
        }
        self._replies.say(answers[meaning.about]())

    def time(self, meaning: meanings.AskTime, speaker: str | None) -> Pending[None]:
        now = self._context.calendar.time_of_day
        if not (town := meaning.town):
            return self._replies.line("reply_time", time=format_time_of_day(now))
        zones = yield from self._context.think(available_timezones)
        zone = min((zone for zone in zones if plain(zone.rpartition("/")[2]) == plain(town)), default=None)
        if zone is None:
            return self._replies.line("reply_time_here", place=town.title(), time=format_time_of_day(now))
        there = self._context.calendar.zoned.astimezone(ZoneInfo(zone))
        self._replies.line("reply_time_there", place=spoken(town).title(), time=f"{there:%H:%M}")

    def date(self, meaning: meanings.AskDate, speaker: str | None) -> None:
        day = self._context.today + datetime.timedelta(meaning.days)
        when = _NEAR_DAYS.get(meaning.days, "That will be" if meaning.days > 0 else "That was")
        self._replies.line("reply_date", day=when, date=f"{day:%A} {day.day} {day:%B %Y}")
        if meaning.wants_count and meaning.days > 1:
            self._replies.line("reply_days_ahead", days=str(meaning.days))

    def sum(self, meaning: AskSum, speaker: str | None) -> None:
        self._replies.line("reply_no_sum" if meaning.result is None else "reply_sum", result=meaning.in_figures)

    def unobservable(self, meaning: AskUnobservable, speaker: str | None) -> None:
        self._replies.line("reply_cannot_tell")

    def team(self, meaning: meanings.AskTeam, speaker: str | None) -> None:
        self._replies.line(f"reply_team_{meaning.about}")

    def places(self, meaning: meanings.AskPlaces, speaker: str | None) -> None:
        self._replies.line("reply_places", places=listing(list(self._places)) or "no places")

    def directions(self, meaning: meanings.AskDirections, speaker: str | None) -> Pending[Meaning | None]:
        """If the way starts where the robot is, it offers to go."""
        context = self._context
        start = context.body.beliefs.pose
        site = context.body.site
        place = meaning.places[0] if meaning.places else (yield from guess_place(context, meaning.destination))
        if place and place not in self._places and (room := site.room_at(site.furniture[place].centre)):
            return self._replies.line("reply_furniture", furniture=place, room=room)
        if not place or place not in self._places:
            return self._replies.line("reply_off_map", places=listing(list(self._places)) or "no places")
        origin = meaning.places[-1] if len(meaning.places) > 1 else None
        if origin:
            start = Pose(*self._places[origin].point, 0.0)
        goal = self._places[place].point
        if start.distance_to(goal) < AT_A_PLACE:
            return self._replies.line("reply_there", place=place)
        costmap = Costmap.of(context.body)
        found = yield from context.think(lambda: plan(costmap, start, goal, 0.5))
        if isinstance(found, str):
            return self._replies.line("reply_no_way", place=place)
        through = self._by_way_of(found.path, place)
        if not origin:
            through += f", starting {_first_side(found.path, start)}"
        distance = in_metres(found.path.length)
        start_name = with_article(origin) if origin else "here"
        self._replies.line("reply_way", start=start_name, place=place, distance=distance, through=through)
        offer = meanings.UnsureOrder(Request(GO_TO_KIND.name, meaning.words, place))
        may_go = context.work.branches.serves(GO_TO_KIND.name) and context.permissions.refusal(offer, speaker) is None
        return offer if may_go and not origin else None

    def _by_way_of(self, path: Path, goal: str) -> str:
        gaps = {name: np.hypot(*(path.points - one.point).T) for name, one in self._places.items() if name != goal}
        passed = sorted((gap.argmin(), name) for name, gap in gaps.items() if gap.min() < PASSES <= gap[0])
        return f", by way of {listing([with_article(name) for _, name in passed])}" if passed else ""


def _first_side(path: Path, start: Pose) -> str:
    early_point = path.points[np.searchsorted(path.along, min(2.0, path.length / 2))]
    return _SIDES[round(start.bearing_to(tuple(early_point)) / (math.pi / 2)) % 4]
