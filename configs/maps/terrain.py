"""Uneven ground, from an image in which black is the floor and white is the highest."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, PlainValidator
from scipy import ndimage

from ...core.errors import Problem
from ...core.geometry import Points
from ..reading.document import place_of
from ..reading.fields import Positive, resolve, vector
from ..reading.images import read_image
from ..reading.section import Section

FINEST = 0.01  # m between heights; a finer image is thinned, since each foot would touch dozens of facets

Friction = Annotated[float, Field(ge=0.05, le=2)]


def _shares(value: Any) -> NDArray[np.float64]:
    grey, _ = read_image(resolve(value), place_of(value), "heights")
    return grey / 255


class Terrain(Section):
    """Uneven ground in a world file, given as an image of heights.

    Attributes:
        bounds: Where it lies [m]. The corner pixels' centres lie on these corners.
        height: That of white [m].
    """

    image: Annotated[Any, PlainValidator(_shares)]
    bounds: Annotated[tuple[float, float, float, float], vector("xmin, ymin, xmax, ymax")]
    height: Positive
    friction: Friction | None = None

    def problems(self) -> Iterator[Problem]:
        left, bottom, right, top = self.bounds
        if min(right - left, top - bottom) < 2 * FINEST:
            yield Problem(self.where("bounds"), "bounds are [xmin, ymin, xmax, ymax], each maximum above its minimum.")

    @cached_property
    def shares(self) -> NDArray[np.float64]:
        """Of `height`, with the row at ymin first."""
        left, bottom, right, top = self.bounds
        sizes = zip(self.image.shape, (top - bottom, right - left), strict=True)
        ways = [
            np.linspace(0, pixels - 1, max(2, min(pixels, math.floor(size / FINEST + 1.5)))) for pixels, size in sizes
        ]
        return ndimage.map_coordinates(self.image, np.meshgrid(*ways, indexing="ij"), order=1, mode="nearest")

    def heights_at(self, points: Points) -> NDArray[np.float64]:
        left, bottom, right, top = self.bounds
        rows, columns = self.shares.shape
        cells = [
            (points[:, 1] - bottom) * ((rows - 1) / (top - bottom)),
            (points[:, 0] - left) * ((columns - 1) / (right - left)),
        ]
        return self.height * ndimage.map_coordinates(self.shares, cells, order=1)
