"""Files of lines: what a personality says, in each mood."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator

from ..reading.document import Table, place_of, read_document
from ..reading.fields import Identifier, listed, resolve
from ..reading.section import Section, check_format
from ..shipped import FOLDER, shipped


def _at_least_one(lines: tuple[str, ...]) -> tuple[str, ...]:
    if not lines:
        raise ValueError("expected at least one line.")
    return lines


Choices = Annotated[tuple[str, ...], BeforeValidator(listed), AfterValidator(_at_least_one)]


class MoodChoices(Section):
    """The ways to say one thing, in each mood."""

    positive: Choices
    negative: Choices | None = None

    @property
    def texts(self) -> tuple[str, ...]:
        return (*self.positive, *(self.negative or ()))

    def in_mood(self, is_positive: bool) -> tuple[str, ...]:
        return self.positive if is_positive else self.negative or self.positive


class Wording(MoodChoices):
    """One line.

    Attributes:
        voiced: Whether a voice may put it in its own words.
        optional: Whether a tree leaves it unsaid, rather than repeat it within a day.
    """

    voiced: bool = False
    optional: bool = False


def by_mood(value: Any) -> Any:
    """Wordings that are given with no mood are for both."""
    if isinstance(value, dict):
        return value
    table = Table(positive=value)
    table.where = place_of(value)
    return table


class LinesFile(Section):
    """A file of lines: the wording of each thing that a personality says, by its name."""

    format: int
    lines: dict[Identifier, Annotated[Wording, BeforeValidator(by_mood)]]


def load_lines(reference: Any) -> dict[str, Wording]:
    """The lines in a file, or in several, over the built-in ones for whatever they leave out."""
    lines: dict[str, Wording] = {}
    built_in = (FOLDER / "actions/lines.yaml", *sorted(FOLDER.glob("language/lines/*.yaml")), companion_lines())
    files = {resolve(one): one for one in (*built_in, *listed(reference))}
    for path, one in files.items():
        document = read_document(path, place_of(one) if place_of(one).file else None)
        check_format(document)
        lines |= LinesFile.read(document).lines
    return lines


def companion_lines() -> Path:
    return shipped("personality")["companion"].with_name("lines.yaml")
