"""The loose things of a world, and the ways of saying where one is."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Annotated

from pydantic import Field

from ...core.errors import Problem, suggest
from ..maps.layout import Furniture
from ..maps.tops import RESTS_WITHIN, Footprint, Top, is_over, rests_on
from ..reading.fields import VectorField, vector
from ..reading.section import Section

ROBOT = "robot"  # as the holder of a thing
TOUCHING = 0.002  # m by which things may overlap, and count as side by side or stacked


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


def overlapping_things(things: Sequence[Thing], furniture: Mapping[str, Furniture]) -> Iterator[Problem]:
    """A warning for each thing whose `at` is inside a piece of furniture, or makes it overlap an earlier thing."""
    earlier: list[tuple[str, Footprint]] = []
    for number, thing in enumerate(things, 1):
        if (at := thing.at) is None:
            continue
        what = f'"{thing.name}"' if thing.name else f"thing {number}"
        for name, piece in furniture.items():
            if is_over(piece, at[:2]) and at[2] < piece.height - RESTS_WITHIN:
                message = f'{what} is inside "{name}", whose top is {piece.height:g} m up.'
                yield Problem(thing.where("at"), message, "warning")
        box = (at, thing.size)
        if met := next((name for name, other in earlier if _overlap(box, other) > TOUCHING), None):
            yield Problem(thing.where("at"), f"{what} overlaps {met}.", "warning")
        earlier.append((what, box))


def _overlap(one: Footprint, other: Footprint) -> float:
    """How far [m] one box must move along an axis to be clear of the other."""
    (at, size), (other_at, other_size) = one, other
    sideways = [(size[axis] + other_size[axis]) / 2 - abs(at[axis] - other_at[axis]) for axis in (0, 1)]
    return min(*sideways, at[2] + size[2] - other_at[2], other_at[2] + other_size[2] - at[2])
