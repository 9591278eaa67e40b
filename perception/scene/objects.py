"""What is in a picture, as plain data."""

from typing import NamedTuple

import numpy as np

from ...hal.messages import Image

Box = tuple[float, float, float, float]  # left, top, right and bottom, as shares of the picture

MOSTLY = 0.55  # of its middle that a thing must have of one colour
_HUES = {
    "red": 14,
    "orange": 40,
    "yellow": 68,
    "green": 165,
    "blue": 255,
    "purple": 295,
    "pink": 342,
}  # where each ends


class Detection(NamedTuple):
    """An object that was found in a picture.

    `label` is one of COCO's. `colour` is None unless it is plain.
    """

    label: str
    score: float
    box: Box
    colour: str | None = None


def colour_of(image: Image, box: Box) -> str | None:
    """Only a vivid one: white, grey, brown and black depend too much on the light."""
    height, width = image.shape[:2]
    left, top, right, bottom = box
    rows, columns = np.linspace(top, bottom, 32)[6:-6] * height, np.linspace(left, right, 32)[6:-6] * width
    patch = image[np.ix_(rows.astype(int).clip(0, height - 1), columns.astype(int).clip(0, width - 1))]
    red, green, blue = patch.reshape(-1, 3).T / 255
    hue = np.degrees(np.arctan2(3**0.5 * (green - blue), 2 * red - green - blue)) % 360
    value = np.maximum.reduce([red, green, blue])
    least = np.minimum.reduce([red, green, blue])
    warm = (hue > _HUES["red"]) & (hue < _HUES["yellow"])
    vivid = (value - least > np.where(warm, 0.7, 0.45) * value) & (value > np.where(warm, 0.7, 0.25))
    counts = np.bincount(np.searchsorted(list(_HUES.values()), hue[vivid]) % len(_HUES), minlength=len(_HUES))
    return list(_HUES)[counts.argmax()] if counts.max() >= MOSTLY * len(hue) else None


def shared(box: Box, other: Box) -> float:
    """The share of a box that lies within another."""
    width, height = min(box[2], other[2]) - max(box[0], other[0]), min(box[3], other[3]) - max(box[1], other[1])
    return max(0.0, width) * max(0.0, height) / max(1e-9, area(box))


def area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def relation(box: Box, other: Box) -> str | None:
    """Whether it is "on" or "near" the other, as far as a flat picture can tell."""
    if shared(box, other) > 0.6 and area(box) < 0.7 * area(other) and other[1] < box[3] < other[3]:
        return "on"
    gap = max(box[0] - other[2], other[0] - box[2], box[1] - other[3], other[1] - box[3])
    return "near" if gap < 0.03 else None


def is_plain(image: Image) -> bool:
    """Whether there is too little detail for anything to be found, as on a bare wall."""
    step = max(1, image.shape[1] // 160)
    grey = image[::step, ::step].mean(axis=2)
    return bool(((abs(np.diff(grey, axis=0))[:, 1:] > 6) & (abs(np.diff(grey, axis=1))[1:] > 6)).mean() < 0.012)
