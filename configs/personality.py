"""Personality files: needs, goals, mood and words."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator

from ..core.errors import Problem, suggest
from .document import place_of, read_document
from .fields import Identifier, NonNegative, Share, Span, numbers, resolve
from .robot import Robot, load_robot
from .schema import Section, check_format
from .shipped import find, gather, shipped
from .text import require_file

ENERGY, REST = "energy", "rest"  # the needs that the body feeds

TreeFile = Annotated[Path, PlainValidator(lambda reference: find("tree", reference))]
RobotField = Annotated[Robot, PlainValidator(load_robot)]


def _desired(value: Any) -> tuple[float, float]:
    low, high = numbers(value, "low, high")
    if not 0 <= low < high <= 1:
        raise ValueError(f"[{low:g}, {high:g}] must have 0 <= low < high <= 1.")
    return low, high


def _plugin(value: Any) -> Path:
    path = resolve(value)
    require_file(path, place_of(value))
    return path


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
    desired: Annotated[tuple[float, float], PlainValidator(_desired)] = (0.0, 0.6)
    start: Share = 0.2
    rises_in: Span = 3.5 * 3600
    stimuli: Stimuli = Field(default_factory=lambda: Stimuli.read({}))
    mood_weight: NonNegative = 1.0


class Goal(Section):
    tree: TreeFile
    meets: str | None = None
    relief: Share = 0.0
    needs_company: bool = False


class Mood(Section):
    threshold: float = 0.44
    encouragement: NonNegative = 0.15
    emotion: NonNegative = 0.1


def _at_least_one(lines: tuple[str, ...]) -> tuple[str, ...]:
    if not lines:
        raise ValueError("expected at least one line.")
    return lines


Choices = Annotated[
    tuple[str, ...],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    AfterValidator(_at_least_one),
]


class Wording(Section):
    """The ways to say one thing, in each mood."""

    positive: Choices
    negative: Choices | None = None


def _wording(value: Any) -> Any:
    return value if isinstance(value, dict) else {"positive": value}


class LinesFile(Section):
    format: int
    lines: dict[Identifier, Annotated[Wording, BeforeValidator(_wording)]]


def load_lines(reference: Any) -> dict[str, Wording]:
    """The lines in a file, over the companion's for whatever it leaves out."""
    lines: dict[str, Wording] = {}
    for path in dict.fromkeys([_companion_lines(), resolve(reference)]):
        document = read_document(path, place_of(reference) if place_of(reference).file else None)
        check_format(document)
        lines |= LinesFile.read(document).lines
    return lines


def _companion_lines() -> Path:
    return shipped("personality")["companion"].with_name("lines.yaml")


class Personality(Section):
    """Who a robot is."""

    format: int = 1
    extends: str | Path | None = None
    name: str
    character: str = ""
    robot: RobotField = Field(default_factory=lambda: load_robot("rover"))
    tree: TreeFile = Field(default_factory=lambda: find("tree", "root"))
    needs: Annotated[dict[Identifier, Need], BeforeValidator(_without_removed)]
    goals: Annotated[dict[Identifier, Goal], BeforeValidator(_without_removed)]
    mood: Mood = Field(default_factory=lambda: Mood.read({}))
    lines: Annotated[dict[str, Wording], PlainValidator(load_lines)] = Field(
        default_factory=lambda: load_lines(_companion_lines())
    )
    plugins: tuple[Annotated[Path, PlainValidator(_plugin)], ...] = ()

    def problems(self) -> Iterator[Problem]:
        if not self.needs:
            yield Problem(self.where("needs"), "a personality has at least one need.")
        if all(goal.meets for goal in self.goals.values()):
            yield Problem(self.where("goals"), "add a goal with no `meets`, such as stand_by, for when all is well.")
        for name, goal in self.goals.items():
            if goal.meets is not None and goal.meets not in self.needs:
                advice = suggest(goal.meets, self.needs, "needs")
                yield Problem(goal.where("meets"), f'{name} meets "{goal.meets}", which is not a need. {advice}')
            elif goal.meets not in (None, ENERGY, REST) and goal.relief == 0:
                message = f"{name} would never ease {goal.meets}. Say how much it does, as in `relief: 0.5`."
                yield Problem(self.where("goals", name), message)

    def warnings(self) -> Iterator[Problem]:
        met = {goal.meets for goal in self.goals.values()}
        for name in self.needs:
            if name not in met:
                yield Problem(self.where("needs", name), f'no goal meets the need "{name}".', "warning")


def load_personality(reference: Any) -> Personality:
    """A personality from a shipped name, its folder or file, or its keys."""
    return reference if isinstance(reference, Personality) else Personality.read(gather("personality", reference))
