"""The loose things of a world, and the ways of saying where one is."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Annotated

from pydantic import Field

from ...core.errors import Problem, suggest
from ..maps.layout import Furniture
from ..maps.tops import Top, rests_on
from ..reading.fields import VectorField, vector
from ..reading.section import Section

ROBOT = "robot"  # as the holder of a thing


class ThingPlace(Section):
    """Where a thing is: `on` a piece of furniture, or `with` a person or the robot."""

    on: str | None = None
    holder: str | None = Field(None, alias="with")

    def unknown_names(self, furniture: Mapping[str, Furniture], people: Collection[str]) -> Iterator[Problem]:
        if self.on is not None and self.on not in furniture:
            advice = suggest(self.on, furniture, "pieces of furniture")
            yield Problem(self.where("on"), f'there is no furniture called "{self.on}". {advice}')
        elif self.on is not None and not furniture[self.on].holds_things:
            yield Problem(self.where("on"), f'nothing can lie on "{self.on}", which has `holds_things: false`.')
        if self.holder not in (None, ROBOT, *people):
            advice = suggest(str(self.holder), people, "people")
            yield Problem(self.where("with"), f'nobody in the world is called "{self.holder}". {advice}')


class ThingPosition(ThingPlace):
    """A thing's place, which may also be given as `at`, the middle of its underside."""

    at: VectorField | None = None

    def problems(self) -> Iterator[Problem]:
        if sum(way is not None for way in (self.at, self.on, self.holder)) != 1:
            yield Problem(
                self.where(), "a thing's place is one of `at: [x, y, z]`, `on` furniture and `with` a person."
            )


class Thing(ThingPosition):
    """A loose box that a gripper can lift. Its `size` is in metres, and its `mass` in kilograms.

    `friction` is its coefficient against an arm's fingers. The robot is not told.
    """

    name: str | None = None
    size: Annotated[tuple[float, float, float], vector("size x, size y, size z", positive_from=0)] = (0.05, 0.05, 0.08)
    mass: Annotated[float, Field(ge=0.01, le=50)] = 0.2
    colour: str | None = None
    friction: Annotated[float, Field(ge=0.05, le=2)] = 1.0


def crowded_tops(things: Sequence[Thing], furniture: Mapping[str, Furniture]) -> Iterator[Problem]:
    """The first thing on each piece of furniture for which there is no room."""
    for name, piece in furniture.items():
        if laid := [thing for thing in things if thing.on == name]:
            fixed = [(thing.at, thing.size) for thing in things if thing.at and rests_on(piece, thing.at)]
            fitting = len(Top(piece).packed([thing.size for thing in laid], fixed))
            if fitting < len(laid):
                thing = laid[fitting]
                what = f'"{thing.name}"' if thing.name else "this thing"
                cause = "beside the other things there" if fitting or fixed else "since it is larger than the top"
                yield Problem(thing.where("on"), f'there is no room on "{name}" for {what}, {cause}.')
