"""Personality files: needs, goals, mood, duties and manners."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal, get_args
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from pydantic import BeforeValidator, Field, PlainValidator

from ...core.calendar import DAY, Hours, parse_time_of_day
from ...core.errors import Problem, nearest, refuse, suggest
from ..reading.document import Table, locate, overlay
from ..reading.fields import Identifier, NonNegative, Share, Span, TimeOfDay, existing, listed, numbers, resolve
from ..reading.section import Section, show
from ..shipped import find, gather
from .actions import DeclaredAction, Parameter, built_in_actions
from .line_names import misspelt_lines
from .lines import Wording, companion_lines, load_lines
from .robot import Robot, load_robot
from .talk import INTENTS, Intent, Talk, Url
from .tasks import HIGHEST_PRIORITY
from .teleoperation import TeleoperationSettings
from .voice import SpeakingVoice, load_voice
from .work import WorkReward

ENERGY, REST = "energy", "rest"  # the needs that the body feeds
RULES = ("eager", "dominant", "random")  # the policies that need no file
_TOOL_NAMES = ("state", "cancel", "submit", "task")  # which stand beside the actions, as tools
POLICY_FILE = "policy.npz"
TEMPERAMENTS = {  # pleasure, arousal, dominance
    "sanguine": (0.3, 0.4, 0.2),
    "choleric": (-0.1, 0.6, 0.6),
    "melancholic": (-0.3, -0.4, -0.4),
    "phlegmatic": (0.2, -0.5, 0.1),
}

Signed = Annotated[float, Field(ge=-1, le=1)]
TreeFile = Annotated[Path, PlainValidator(lambda reference: find("tree", reference))]
RobotField = Annotated[Robot, PlainValidator(load_robot)]


def _desired(value: Any) -> tuple[float, float]:
    low, high = numbers(value, "low, high")
    if not 0 <= low < high <= 1:
        raise ValueError(f"[{low:g}, {high:g}] must have 0 <= low < high <= 1.")
    return low, high


def _without_removed(entries: Any) -> Any:
    """`name: null` takes out an inherited entry."""
    return (
        {name: entry for name, entry in entries.items() if entry is not None} if isinstance(entries, dict) else entries
    )


class Stimuli(Section):
    """What each stimulus adds to a motivation while it is present."""

    overheat: float = 0.0
    human: float = 0.0
    encouragement: float = 0.0


class Need(Section):
    """One of a personality's needs, whose drive runs from 0 to 1.

    Attributes:
        desired: The range within which the robot would keep its motivation.
        start: The drive at the start of a life.
        rises_in: The time [s] that the drive takes to rise from 0 to 1.
        mood_weight: How much it counts in the mood.
        wants: What the robot says that it could do with.
    """

    desired: Annotated[tuple[float, float], PlainValidator(_desired)] = (0.0, 0.6)
    start: Share = 0.2
    rises_in: Span = 3.5 * 3600
    stimuli: Stimuli = Field(default_factory=lambda: Stimuli.read({}))
    mood_weight: NonNegative = 1.0
    wants: str | None = None


class Goal(Section):
    """Something that the robot may choose to do, by running a tree.

    Attributes:
        meets: The need that it eases.
        relief: The share of that need's drive which is lost when the goal succeeds.
        called: What people may call it.
    """

    tree: TreeFile
    meets: str | None = None
    relief: Share = 0.0
    needs_company: bool = False
    called: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()


class Temperament(Section):
    """The point in the space of feelings to which the robot returns."""

    pleasure: Signed = 0.0
    arousal: Signed = 0.0
    dominance: Signed = 0.0


def _temperament(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if value not in TEMPERAMENTS:
        raise ValueError(f'there is no temperament called "{value}". {suggest(value, TEMPERAMENTS, "temperaments")}')
    return dict(zip(Temperament.key_names(), TEMPERAMENTS[value], strict=True))


class MoodSettings(Section):
    """A personality's `mood`: its temperament, and when the mood turns from positive to negative.

    `relaxes_in` is in seconds. `encouragement`, `emotion` and `pleasure` are weights; docs/methods.md has the formula.
    """

    temperament: Annotated[Temperament, BeforeValidator(_temperament)] = Field(
        default_factory=lambda: Temperament.read({})
    )
    relaxes_in: Span = 600.0
    threshold: float = 0.44
    hysteresis: NonNegative = 0.03
    encouragement: NonNegative = 0.15
    emotion: NonNegative = 0.05
    pleasure: NonNegative = 0.3


class Duty(Section):
    """A tree to run or a reminder to give, at times of day or at an interval.

    Attributes:
        at: The times of day [s after midnight].
        every: The interval [s].
        within: How late [s] it may still be begun.
        to: The person whom it is for.
        priority: It goes before the tasks that have a lower one.
    """

    tree: TreeFile | None = None
    remind: str | None = None
    to: str = ""
    priority: Annotated[int, Field(ge=-HIGHEST_PRIORITY, le=HIGHEST_PRIORITY)] = 0
    at: Annotated[tuple[TimeOfDay, ...], BeforeValidator(listed)] = ()
    every: Span | None = None
    within: Span = 3600.0

    def problems(self) -> Iterator[Problem]:
        if (self.tree is None) == (not self.remind):
            yield Problem(self.where(), "a duty has either a `tree` to run, or the words with which to `remind`.")
        if self.every and not 10 <= self.every <= 366 * DAY:
            yield Problem(self.where("every"), f"{self.every:g} s is not from 10 s to a year. Give a unit, as in 2h.")
        if (not self.at) == (self.every is None):
            yield Problem(self.where(), "a duty is done either `at` times of day, or at an interval: `every: 2h`.")


class AlertTarget(Section):
    """Somewhere that a personality's alerts are sent, besides the page."""

    webhook: Url


def _time_zone(value: Any) -> ZoneInfo:
    try:
        return ZoneInfo(str(value))
    except (ZoneInfoNotFoundError, ValueError, OSError):
        guess = nearest(str(value), available_timezones())
        advice = f'Did you mean "{guess}"?' if guess else "Write one such as Europe/London."
        raise ValueError(f"there is no time zone called {show(value)}. {advice}") from None


def _hours(value: Any) -> Hours | None:
    """`[]` takes inherited hours away."""
    if not isinstance(value, list | tuple) or len(value) not in (0, 2):
        raise ValueError(f"expected [from, until], as in [22:00, 07:00], or [] for none, but found {show(value)}.")
    hours = Hours(*map(parse_time_of_day, value)) if value else None
    if hours and hours.start == hours.end:
        raise ValueError("they begin and end at the same time. For none, write [].")
    return hours


VisitorRight = Literal["chat", "internet", "music", "orders", "errands", "things"]
VISITOR_RIGHTS: tuple[VisitorRight, ...] = get_args(VisitorRight)
_USUAL_RIGHTS: frozenset[VisitorRight] = frozenset(VISITOR_RIGHTS) - {"things"}  # or a stranger could ask for the keys


def _visitor_rights(value: Any) -> frozenset[VisitorRight]:
    rights = listed(value)
    for right in rights:
        if right not in VISITOR_RIGHTS:
            advice = suggest(str(right), VISITOR_RIGHTS, "choices")
            raise ValueError(f"{show(right)} is not something that visitors can be allowed. {advice}")
    return frozenset(one for one in VISITOR_RIGHTS if one in rights)


def _policy(value: Any) -> Path | str:
    if isinstance(value, str) and value in RULES:
        return str(value)
    if not (path := resolve(value)).suffix and not os.path.exists(path):
        raise ValueError(
            f'expected a policy\'s file, but found "{value}". {suggest(str(value), RULES, "other choices")}'
        )
    return existing(value)


class Personality(Section):
    """A personality file, which says who a robot is."""

    format: int = 1
    extends: str | Path | None = None
    name: str
    character: str = ""
    robot: RobotField = Field(default_factory=lambda: load_robot("rover"))
    tree: TreeFile = Field(default_factory=lambda: find("tree", "root"))
    needs: Annotated[dict[Identifier, Need], BeforeValidator(_without_removed)]
    goals: Annotated[dict[Identifier, Goal], BeforeValidator(_without_removed)]
    policy: Annotated[Path | str, PlainValidator(_policy)] | None = None
    duties: Annotated[dict[Identifier, Duty], BeforeValidator(_without_removed)] = Field(default_factory=dict)
    quiet_hours: Annotated[Hours | None, PlainValidator(_hours)] = None
    mood: MoodSettings = Field(default_factory=lambda: MoodSettings.read({}))
    work: WorkReward = Field(default_factory=lambda: WorkReward.read({}))
    lines: Annotated[dict[str, Wording], PlainValidator(load_lines)] = Field(
        default_factory=lambda: load_lines(companion_lines())
    )
    voice: Annotated[SpeakingVoice, PlainValidator(load_voice)] | None = None
    talk: Talk = Field(default_factory=lambda: Talk.read({}))
    intents: Annotated[dict[Identifier, Intent], BeforeValidator(_without_removed)] = Field(default_factory=dict)
    actions: Annotated[dict[Identifier, DeclaredAction], BeforeValidator(_without_removed)] = Field(
        default_factory=dict
    )
    alerts: Annotated[tuple[AlertTarget, ...], BeforeValidator(listed)] = ()
    teleoperation: TeleoperationSettings = Field(default_factory=lambda: TeleoperationSettings.read({}))
    visitors_may: Annotated[frozenset[VisitorRight], PlainValidator(_visitor_rights)] = _USUAL_RIGHTS
    time_zone: Annotated[ZoneInfo, PlainValidator(_time_zone)] | None = None
    plugins: tuple[Annotated[Path, PlainValidator(existing)], ...] = ()

    @property
    def own_actions(self) -> dict[str, DeclaredAction]:
        """Its `actions`, and its `intents` as actions that take a place."""
        place = {"place": Parameter.read({"type": "place", "default": ""})}
        return {
            self.action_of(name): DeclaredAction.model_construct(
                about=f'As in "{intent.examples[0]}".', parameters=place, tree=intent.tree
            )
            for name, intent in self.intents.items()
        } | self.actions

    @property
    def all_actions(self) -> dict[str, DeclaredAction]:
        return built_in_actions() | self.own_actions

    def action_of(self, intent: str) -> str:
        """The action of one of its `intents`. That has another name only if a built-in action has this one."""
        return f"own_{intent}" if intent in built_in_actions() else intent

    def problems(self) -> Iterator[Problem]:
        if not self.needs:
            yield Problem(self.where("needs"), "a personality has at least one need.")
        if all(goal.meets for goal in self.goals.values()):
            yield Problem(self.where("goals"), "add a goal with no `meets`, such as stand_by, for when all is well.")
        yield from self.work.problems_with(self.needs, (ENERGY, REST))
        for name in self.intents.keys() & INTENTS:
            yield Problem(self.where("intents", name), f'"{name}" is a built-in intent. Give this one another name.')
        for name in self.actions.keys() & {*self.intents, *INTENTS, *_TOOL_NAMES} - built_in_actions().keys():
            yield Problem(self.where("actions", name), f'"{name}" already has a meaning. Give this another name.')
        for name, goal in self.goals.items():
            if goal.meets is not None and self.as_written["needs"].get(goal.meets, 0) is None:
                message = f"the goal {name} meets this need. To take that out too, add `{name}: null` under goals."
                yield Problem(self.where("needs", goal.meets), message)
            elif goal.meets is not None and goal.meets not in self.needs:
                advice = suggest(goal.meets, self.needs, "needs")
                yield Problem(goal.where("meets"), f'{name} meets "{goal.meets}", which is not a need. {advice}')
            elif goal.meets not in (None, ENERGY, REST) and goal.relief == 0:
                message = f"{name} would never ease {goal.meets}. Say by what share it does, as in `relief: 0.5`."
                yield Problem(self.where("goals", name), message)

    def warnings(self) -> Iterator[Problem]:
        yield from misspelt_lines(self.lines, {*self.goals, *self.own_actions, *self.intents})
        met = {goal.meets for goal in self.goals.values()}
        for name in self.needs:
            if name not in met:
                yield Problem(self.where("needs", name), f'no goal meets the need "{name}".', "warning")


def load_personality(reference: Any) -> Personality:
    """A personality from a shipped name, its folder or file, or its keys."""
    if isinstance(reference, Personality):
        return reference
    return Personality.read(gather("personality", reference, _inherit, complete=_with_own_policy))


def _inherit(parent: dict[str, Any], child: dict[str, Any]) -> Table:
    for key in ("needs", "goals", "duties", "intents", "actions"):
        ours = child.get(key)
        theirs = parent.get(key) or {}
        for name in ours if isinstance(ours, dict) and isinstance(theirs, dict) else ():
            if child[key][name] is None and name not in theirs:
                message = (
                    f'there is no "{name}" to take out, and it has no keys of its own. {suggest(name, theirs, key)}'
                )
                raise refuse(locate(child, key, name), message)
    merged = overlay(parent, child)
    if parent.get("lines") and child.get("lines"):
        merged["lines"] = [*listed(parent["lines"]), *listed(child["lines"])]
    return merged


def _with_own_policy(keys: Table, file: Path) -> None:
    """A policy that was trained into a personality's folder needs no naming."""
    if file.name == "personality.yaml" and keys.get("policy") is None and file.with_name(POLICY_FILE).exists():
        keys["policy"] = file.with_name(POLICY_FILE).absolute()
