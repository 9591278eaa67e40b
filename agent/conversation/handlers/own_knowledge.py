"""Answers from what the robot knows: its own state, its clock and its map."""

import math
import re
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo, available_timezones

import numpy as np

from ....core.calendar import DAY, format_time_of_day
from ....core.geometry import Pose
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import slots
from ....dialogue.understanding.fixed_phrases import plain
from ....hal.messages import VISITOR
from ....skills.navigation.planner import Costmap, plan
from ...motivation.manners import LEAD, spoken
from ...tasks.requests import Request
from ..context import Mind, Steps
from .requests import Orders

AT_A_PLACE, PASSES = 1.5, 1.5  # m
_NEEDS = {
    "belonging": "company",
    "esteem": "an audience",
    "self_actualisation": "a good talk",
    "curiosity": "something new",
}
_ZONES = {"eastern": "New_York", "central": "Chicago", "mountain": "Denver", "pacific": "Los_Angeles"}


def _metres(distance: float) -> str:
    return f"{round(distance)} metres" if distance >= 1.5 else "a metre"


class Answers:
    def __init__(self, mind: Mind, orders: Orders) -> None:
        self._mind, self._orders, self._body = mind, orders, mind.body
        self._line, self._say = mind.replies.phrasebook.line, mind.replies.line

    @property
    def today(self) -> date:
        return self._mind.first_day + timedelta(self._mind.calendar.now // DAY)

    def battery(self) -> str:
        beliefs = self._body.beliefs
        line = "reply_battery_charging" if beliefs.charging else "reply_battery"
        return self._line(line if self._body.robot.battery else "reply_no_battery", level=f"{beliefs.battery:.0%}")

    def whereabouts(self) -> str:
        pose, places = self._body.beliefs.pose, self._body.site.places
        if self._body.beliefs.lost or not places:
            return self._line("reply_lost")
        distance, place = min((pose.distance_to(one.point), name) for name, one in places.items())
        return self._line(
            "reply_where" if distance <= AT_A_PLACE else "reply_where_about", place=place, distance=_metres(distance)
        )

    def need(self) -> str:
        inner_state = self._mind.inner_state
        over, need = max(
            (inner_state.drives.motivations[name] - one.desired[1], name)
            for name, one in inner_state.personality.needs.items()
        )
        return self._line("reply_need" if over >= -LEAD else "reply_no_need", need=_NEEDS.get(need, spoken(need)))

    def mood(self, line: str = "reply_mood") -> str:
        return self._line(line, mood="good" if self._mind.inner_state.mood.positive else "low", need=self.need())

    def status(self, topic: str) -> str:
        parts = {"status.battery": self.battery, "status.where": self.whereabouts, "status.needs": self.mood}
        return parts[topic]() if topic in parts else f"{self._mind.hearing.controls.account()} {self.battery()}"

    def blanks(self, speaker: str | None, text: str) -> dict[str, str]:
        """For small talk."""
        mind, talk, personality = self._mind, self._mind.talk, self._mind.inner_state.personality
        person = "" if speaker == VISITOR else speaker or mind.memory.operator
        deeds = ["go to a place" if one.intent == "go_to" else one.deed for one in self._orders.possible()]
        deeds += ["play music"] * bool(talk.music)
        known = {
            "the time": True,
            "the way": self._body.site.places,
            "what I see": self._body.robot.camera and mind.models,
        }
        known |= {"the weather": talk.weather, "the news": talk.news, "what Wikipedia says": talk.wikipedia}
        known |= {"what is in my notes": talk.notes and mind.models}
        outside = {
            "Open-Meteo": talk.weather,
            "Wikipedia": talk.wikipedia,
            "a chat server": not isinstance(talk.model, str | None),
        }
        services = listing([name for name, used in outside.items() if used])
        subjects = listing([name for name, can in known.items() if can])
        return {
            "name": personality.name,
            "character": personality.character or "A robot.",
            "person": person or "someone whose name you do not know",
            "you": f", {person.split()[0]}" if person else "",
            "it": slots.subject_of(text) if len(slots.subject_of(text).split()) < min(4, len(text.split())) else "that",
            "need": self.need(),
            "abilities": self._line(
                "reply_abilities", deeds=listing(list(dict.fromkeys(deeds))) or "stop", subjects=subjects
            ),
            "privacy": self._line("reply_not_private" if services else "reply_private", services=services),
        }

    def time(self, words: str) -> Steps[None]:
        now = self._mind.calendar.now
        named = next((city for zone, city in _ZONES.items() if zone in words.split()), None)
        if not (town := named or slots.town_in(words)):
            return self._say("reply_time", time=format_time_of_day(now))
        zones = yield from self._mind.think(available_timezones)
        zone = min((zone for zone in zones if plain(zone.rpartition("/")[2]) == plain(town)), default=None)
        if zone is None:
            return self._say("reply_time_here", place=town.title(), time=format_time_of_day(now))
        there = (datetime.combine(self.today, time()) + timedelta(seconds=now % DAY)).astimezone(ZoneInfo(zone))
        self._say("reply_time_there", place=spoken(town).title(), time=f"{there:%H:%M}")

    def date(self, words: str) -> None:
        days = 0 if re.match(r"is (?:it|today)\b", words) else slots.days_ahead(words, self.today.weekday()) or 0
        day = self.today + timedelta(days)
        when = "It is" if days == 0 else "That will be" if days > 0 else "That was"
        self._say("reply_date", day=when, date=f"{day:%A} {day.day} {day:%B %Y}")

    def directions(self, words: str, text: str) -> Steps[None]:
        places, pose = self._body.site.places, self._body.beliefs.pose
        named = slots.places_in(words, places)
        if not (place := named[0] if named else (yield from self._orders.guess_place(words))):
            return self._say("reply_off_map", places=listing(list(places)) or "no places")
        start = Pose(*places[named[-1]].point, 0.0) if len(named) > 1 else pose
        if start.distance_to(goal := places[place].point) < AT_A_PLACE:
            return self._say("reply_there", place=place)
        costmap = Costmap.of(self._body)
        if isinstance(found := (yield from self._mind.think(lambda: plan(costmap, start, goal, 0.5))), str):
            return self._say("reply_no_way", place=place)
        points, length = found.path.points, found.path.length
        gaps = {name: np.hypot(*(points - one.point).T) for name, one in places.items() if name != place}
        passed = sorted((gap.argmin(), name) for name, gap in gaps.items() if gap.min() < PASSES <= gap[0])
        bearing = start.bearing_to(tuple(points[np.searchsorted(found.path.along, min(2.0, length / 2))]))
        side = ("ahead of me", "to my left", "behind me", "to my right")[round(bearing / (math.pi / 2)) % 4]
        through = f", by way of {listing([f'the {name}' for _, name in passed])}" if passed else ""
        through += f", starting {side}" if start is pose else ""
        self._say(
            "reply_way",
            start="here" if start is pose else f"the {named[-1]}",
            place=place,
            distance=_metres(length),
            through=through,
        )
        if "go_to" in self._mind.requests.handled and start is pose:
            self._orders.ask_about(Request("go_to", text, place))
