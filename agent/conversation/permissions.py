"""Who may do what. Every meaning is checked here, and nowhere else, before its handler gets it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...configs.schemas.personality import VISITOR_RIGHTS, Personality, VisitorRight
from ...dialogue.understanding import meanings
from ...dialogue.understanding.emergencies.help_meanings import AboutHelp
from ...dialogue.understanding.meanings import Meaning
from ...dialogue.understanding.request_kinds import REQUEST_KINDS, STOP_KIND
from ...hal.messages import is_visitor
from ...perception.scene.descriptions import ONESELF
from ..runtime.overrides import Overrides
from ..tasks.steps import speaker_kind
from ..tasks.task import OPERATOR, TaskStep
from ..tasks.workload import Workload

SILENCE = ""  # a refusal for which there are no words
_HELD_BY_EMERGENCY_STOP = (meanings.AskToPause, meanings.AskToResume, meanings.Order)
_ORDERS = (meanings.Order, meanings.OrderForLater, meanings.UnsureOrder, meanings.OrderWithoutPlace)
_NEEDS_NO_RIGHT = (
    *(meanings.CallEmergency, meanings.AskToPause, meanings.AskToResume, meanings.Countermand, meanings.CallOff),
    *(meanings.Decline, meanings.SayAgain, meanings.Unintelligible, meanings.Overheard),
)
_RIGHTS: Mapping[VisitorRight, tuple[type[Meaning], ...]] = {
    "internet": (meanings.AskWeather, meanings.LookUp, meanings.AskRelated, meanings.AskNews),
    "music": (meanings.PlayMusic, meanings.StopMusic, meanings.ListMusic),
}
_MOVES = frozenset({"go", "come", "follow", "charge", "perform", "turn", "wait"})  # the actions of plain orders
_HANDLING = frozenset({"bring", "take", "put"})
_SOMEONES = re.compile(r"\w['\N{RIGHT SINGLE QUOTATION MARK}]s\b|\b(?:his|her|their)\b", re.IGNORECASE)


@dataclass(frozen=True)
class SpeakerRole:
    """What a kind of speaker may do. `refused` has the line with which each meaning that is barred is refused."""

    types: bool  # their words are always meant for the robot; those of others are only within earshot
    is_trusted: bool  # they share in the memory, and may end anyone's stop or pause
    paused_line: str = "paused"
    refused: Mapping[type[Meaning], str] = field(default_factory=dict)


OPERATOR_ROLE = SpeakerRole(types=True, is_trusted=True)
RESIDENT_ROLE = SpeakerRole(types=False, is_trusted=True, refused={meanings.AskToRelease: SILENCE})
VISITOR_ROLE = SpeakerRole(
    types=True,
    is_trusted=False,
    paused_line="paused_for_visitor",
    refused={
        meanings.Personal: "not_for_visitors",
        meanings.AskToRelease: "unable",
        meanings.AboutReminders: "not_allowed_for_visitors",
        meanings.TakePhoto: "not_allowed_for_visitors",
        meanings.DescribeView: "not_allowed_for_visitors",
        meanings.DescribePhoto: "not_allowed_for_visitors",
        meanings.Answer: "no_memory_for_visitors",
    },
)


def role_of(speaker: str | None) -> SpeakerRole:
    if speaker is None:
        return OPERATOR_ROLE
    return VISITOR_ROLE if is_visitor(speaker) else RESIDENT_ROLE


@dataclass(frozen=True)
class Permissions:
    """What each speaker may do, by their role, the personality's `visitors_may`, and who has stopped the robot."""

    personality: Personality
    overrides: Overrides
    work: Workload

    def rights_of(self, speaker: str | None) -> frozenset[VisitorRight]:
        """The memory, reminders and the camera are not among these, since they are for every trusted speaker."""
        return frozenset(VISITOR_RIGHTS) if role_of(speaker).is_trusted else self.personality.visitors_may

    def may_ask_for(self, action: str, speaker: str | None) -> bool:
        """Whether they may ever have this action done. `refusal` still judges each step."""
        declared = self.work.intake.checker.actions.get(action)
        if declared is None or speaker_kind(speaker or OPERATOR) not in declared.who:
            return False
        if role_of(speaker).is_trusted:
            return True
        return action not in ("remind", "ask") and _right_for_action(action) in self.rights_of(speaker)

    def refusal(self, meaning: Meaning, speaker: str | None) -> str | None:
        """The personality's line with which this is refused, or `SILENCE`. None if it may be done."""
        if isinstance(meaning, AboutHelp):
            return None
        role = role_of(speaker)
        if not role.is_trusted and changes_memory(meaning):
            return "no_memory_for_visitors"
        for barred, line in role.refused.items():
            if isinstance(meaning, barred):
                return line
        if not role.is_trusted:
            if isinstance(meaning, meanings.AskToPause) or _is_stop(meaning):
                return None
            if line := self._refusal_for_visitor(meaning, speaker):
                return line
        is_held = isinstance(meaning, _HELD_BY_EMERGENCY_STOP) or _moves_now(meaning)
        return "latched" if is_held and self.overrides.latched else None

    def _refusal_for_visitor(self, meaning: Meaning, visitor: str | None) -> str | None:
        if not _rights_for(meaning) <= self.rights_of(visitor):
            return "not_allowed_for_visitors"
        if isinstance(meaning, meanings.SpokenCommand):
            if meaning.seeks_people:
                return "no_people_for_visitors"
            if line := next(filter(None, map(_refusal_of_visitors_step, meaning.steps)), None):
                return line
        if isinstance(meaning, meanings.Countermand):
            has_work = any(one.by == visitor for one in self.work.agenda.queue.open.values())
            return None if has_work else "not_yours_to_cancel"
        overrides = self.overrides
        resumes = isinstance(meaning, meanings.AskToResume)
        if resumes and overrides.asked_to_pause and not overrides.is_paused_by_visitor:
            return "latched" if overrides.latched else VISITOR_ROLE.paused_line
        if (resumes or _moves_now(meaning)) and self.work.requests.is_stopped_by_household:
            return "stopped_for_visitor"
        return "paused" if _moves_now(meaning) and overrides.is_paused_by_visitor else None


def changes_memory(meaning: Meaning) -> bool:
    return isinstance(meaning, meanings.Personal) and meaning.heard_as in ("remember", "forget")


def _is_stop(meaning: Meaning) -> bool:
    return isinstance(meaning, meanings.Order) and meaning.request.kind is STOP_KIND


def _moves_now(meaning: Meaning) -> bool:
    if isinstance(meaning, meanings.SpokenCommand):
        return meaning.delay is None
    return isinstance(meaning, meanings.Order)


def _right_for_action(action: str) -> VisitorRight:
    return "orders" if action in _MOVES else "things" if action in _HANDLING else "errands"


def _rights_for(meaning: Meaning) -> set[VisitorRight]:
    if isinstance(meaning, _NEEDS_NO_RIGHT):
        return set()
    if isinstance(meaning, _ORDERS):
        intent = meaning.request.intent
        return {"orders" if intent in REQUEST_KINDS else _right_for_action(intent)}
    if isinstance(meaning, meanings.SpokenCommand):
        return {_right_for_action(step["do"]) for step in meaning.steps} or {"errands"}
    return {right for right, kinds in _RIGHTS.items() if isinstance(meaning, kinds)} or {"chat"}


def _refusal_of_visitors_step(step: TaskStep) -> str | None:
    """A message may be taken to someone. Nothing may bring back where they are, what they say, or what is theirs."""
    action = step["do"]
    what = str(step.get("what", ""))
    if action == "remind":
        return VISITOR_ROLE.refused[meanings.AboutReminders]
    if action == "ask" or (action in ("follow", "guide") and what and what.casefold() not in ONESELF):
        return "no_people_for_visitors"
    return "not_for_visitors" if _SOMEONES.search(what) else None
