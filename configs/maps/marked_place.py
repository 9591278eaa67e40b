"""A place that has been pointed at, and has no name."""

from typing import Self

from ..reading.fields import Place


class MarkedPlace(str):
    """A point on the map that can go wherever a place's name can. As text it is "marked spot"."""

    place: Place

    def __new__(cls, place: Place) -> Self:
        marked = super().__new__(cls, "marked spot")
        marked.place = place
        return marked
