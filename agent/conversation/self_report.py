"""The robot's account of itself, in its own words."""

import math
from dataclasses import dataclass

from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.request_kinds import GO_TO_KIND, STOP_KIND, Request
from ...skills.body import Body
from ..motivation.goals import Goals
from ..motivation.inner_state import InnerState
from ..motivation.manners import LEAD, spoken
from ..runtime.overrides import Overrides
from ..runtime.tree_ticker import TreeTicker
from ..tasks.help.call import CALL_FOR_HELP
from ..tasks.task import TaskRecord
from ..tasks.workload import Workload
from .accounts.wording import DeedWording
from .permissions import role_of

AT_A_PLACE = 1.5  # m
_NEEDS = {
    "belonging": "company",
    "esteem": "an audience",
    "self_actualisation": "a good talk",
    "curiosity": "something new",
    "wanderlust": "a change of scene",
    "hospitality": "someone to welcome",
    "pride": "someone to show round",
    "diligence": "a job to do",
    "tidiness": "something to tidy",
    "service": "someone to serve",
}
_PUBLIC_DEEDS = {  # by intent; any other work may name a person, a thing or a message
    "stop": "stop",
    "come": "go over to someone",
    "follow": "follow someone",
    "charge": "go and charge",
    "perform": "perform",
}


def in_metres(distance: float) -> str:
    return f"{round(distance)} metres" if distance >= 1.5 else "a metre"


@dataclass(frozen=True)
class SelfReport:
    """Sentences about how the robot is. `doing` changes nothing; the others draw lines from the phrasebook."""

    body: Body
    overrides: Overrides
    ticker: TreeTicker
    inner_state: InnerState
    goals: Goals
    work: Workload
    phrasebook: Phrasebook

    def doing(self, to: str | None = None) -> str:
        """What the robot is doing, and why. Of other people's tasks, a visitor is told at most a plain deed."""
        overrides = self.overrides
        if overrides.latched:
            return "I am standing still because my emergency stop is on."
        if overrides.steering:
            return "The operator is driving me."
        if overrides.paused:
            return "I am standing still because I was paused."
        if overrides.is_waiting:
            return "I am waiting a moment, because my emergency stop has just been released."
        if self.body.operator.status:
            return "My arm is at the operator's command."
        if self.ticker.status is None:
            return "I have only just woken up."
        mode = self.body.beliefs.health.mode
        if mode.name == "normal":
            return self._activity(to)
        excuse = self.phrasebook.first(f"mode_{mode.name}", why=mode.why)
        return excuse if mode.name == "stopped" else f"{self._activity(to)} {excuse}"

    def status(self, to: str | None) -> str:
        return f"{self.doing(to)} {self.battery()}"

    def battery(self) -> str:
        beliefs = self.body.beliefs
        line = "reply_battery_charging" if beliefs.charging else "reply_battery"
        return self.phrasebook.line(
            line if self.body.robot.battery else "reply_no_battery", level=f"{beliefs.battery:.0%}"
        )

    def location(self) -> str:
        beliefs = self.body.beliefs
        places = self.body.site.places
        if beliefs.lost or math.isinf(beliefs.localiser.distance_bound) or not places:
            return self.phrasebook.line("reply_lost")
        if room := self.body.site.room_at(beliefs.pose.point):
            return self.phrasebook.line("reply_where", place=room, distance=in_metres(0.0))
        distance, place = min((beliefs.pose.distance_to(one.point), name) for name, one in places.items())
        line = "reply_where" if distance <= AT_A_PLACE else "reply_where_about"
        return self.phrasebook.line(line, place=place, distance=in_metres(distance))

    def need(self) -> str:
        motivations = self.inner_state.drives.motivations
        needs = self.inner_state.personality.needs
        excess, need = max((motivations[name] - one.desired[1], name) for name, one in needs.items())
        line = "reply_need" if excess >= -LEAD else "reply_no_need"
        return self.phrasebook.line(line, need=needs[need].wants or _NEEDS.get(need, spoken(need)))

    def mood(self, line: str = "reply_mood") -> str:
        return self.phrasebook.line(line, mood="good" if self.inner_state.mood.positive else "low", need=self.need())

    def _activity(self, to: str | None) -> str:
        task = self.work.agenda.current
        request = self.work.requests.current
        is_own = task is not None and task.speaker == to and self.work.requests.stop is None
        if (request or task) and not (role_of(to).is_trusted or is_own):
            return _in_public(request)
        if request and request.intent == CALL_FOR_HELP:
            return "I am answering a call for help."
        if request:
            return self._on_request(request, task, to)
        if duty := self.work.agenda.duty:
            return f"I am seeing to my duty, {spoken(duty.duty)}, because {duty.why}."
        if sentence := self.goals.sentence(role_of(to).is_trusted):
            return sentence
        return (
            "I am turning in because these are my quiet hours." if self.work.duties.quiet else "I am following my tree."
        )

    def _on_request(self, request: Request, record: TaskRecord | None, to: str | None) -> str:
        """With no task in hand, the request is a stop, or one whose place it has reached and is staying at."""
        if request.kind is STOP_KIND:
            return self.phrasebook.first("am_stopped")
        if record is None:
            return self.phrasebook.first("am_staying", deed=_PUBLIC_DEEDS.get(request.intent, request.deed))
        task = self.work.agenda.queue.snapshot(record)
        wording = DeedWording(self.work.intake.checker, self.phrasebook, to)
        if doing := wording.under_way(task):
            return self.phrasebook.first("am_doing_as_asked", doing=doing, who=wording.asker(task))
        return self.phrasebook.first("am_asked_to", deed=wording.to_do(task, task.steps[task.steps_done :]))


def _in_public(request: Request | None) -> str:
    """The deed, and never the words in which it was asked for."""
    if request and request.kind is GO_TO_KIND:
        return f"I was asked to {request.deed}."
    if request and request.intent in _PUBLIC_DEEDS:
        return f"I was asked to {_PUBLIC_DEEDS[request.intent]}."
    return "I am seeing to something that I was asked to do."
