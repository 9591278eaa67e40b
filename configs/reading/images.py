"""Users' images as greys."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps

from ...core.errors import Location, refuse
from ...core.grid import MOST_CELLS
from .text import require_file


def read_image(path: Path, named_at: Location, purpose: str) -> tuple[NDArray[Any], NDArray[np.bool_]]:
    """Each pixel's grey and whether it is opaque, with the bottom row first. White is 255, whatever the depth."""
    with _opened(path, named_at, purpose) as image:
        if image.mode.startswith("I"):  # 16 bits
            grey = np.asarray(image) / 257
            opaque = np.ones(grey.shape, np.bool_)
        else:
            pixels = np.asarray(image.convert("RGBA").convert("LA"))
            grey = pixels[..., 0]
            opaque = pixels[..., 1] == 255
    return np.ascontiguousarray(grey[::-1]), opaque[::-1]


def read_photo(path: Path, named_at: Location) -> Image.Image:
    with _opened(path, named_at, "a picture") as image:
        image.thumbnail((800, 800))
        return ImageOps.exif_transpose(image).convert("RGB")


@contextmanager
def _opened(path: Path, named_at: Location, purpose: str) -> Iterator[Image.Image]:
    require_file(path, named_at)
    try:
        with (
            warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning),
            Image.open(path) as image,
        ):
            if image.width * image.height > MOST_CELLS:
                raise ValueError(f"it has more than the limit of {MOST_CELLS:,} pixels")
            yield image
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        cause = (
            "it is not a PGM, PNG or other known image" if isinstance(error, Image.UnidentifiedImageError) else error
        )
        raise refuse(named_at, f"{path} cannot be read as {purpose}: {cause}.") from None
